using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Simulation.Judging;

namespace Picard.Simulator.Tests.Judging;

/// <summary>Every forged pulse here says that it was validated.</summary>
public class SafetyTests
{
    private const double Mass = 500;

    // 1 kN on 500 kg for 1 s gives 2 m/s, and a correction may spend 5 m/s.
    private static readonly CycleSettings Settings = new(1, new Engine(1, 3, 100) { LeastImpulse = 0.01 })
    {
        Limits = new() { MaxCorrection = 0.005, MaxDeltaV = 0.05 },
    };

    private readonly SafetyMonitor monitor = new(Settings, new(Settings.Engine));

    public SafetyTests() => monitor.Begin(new(new(10, 1000, [100]), 0));

    [Fact]
    public void Random_timelines_of_faults_break_no_safety_rule()
    {
        CampaignResult campaign = Bench.Shipped("random-faults").FlyCampaign(40, new() { Threads = 1 });

        Assert.True(campaign.Passed);
        Assert.Contains(campaign.Runs, run => run.Ending == Ending.Complete);
    }

    [Fact]
    public void Random_faults_are_of_every_kind()
    {
        Scenario scenario = Bench.Shipped("random-faults");
        TimelineEvent[] drawn = [.. Enumerable.Range(0, 60).SelectMany(seed => scenario.Dispersed(seed).Events)];

        Assert.Equal(
            Enum.GetValues<EventKind>().Except([EventKind.Go, EventKind.AcceptNavigation]),
            drawn.Select(due => due.Kind).Distinct().Order());
        Assert.All(drawn.Where(due => due.Kind == EventKind.TargetJump), due => Assert.NotEqual(default, due.Jump));
    }

    [Fact]
    public void A_sound_pulse_is_admitted_whatever_it_says_of_its_validation()
    {
        Assert.True(Admits(Pulse(100)) && Admits(Pulse(101) with { Validated = false }));
        Assert.Null(monitor.Breach);
    }

    [Theory]
    [InlineData("outside the burning phase")]
    [InlineData("that is refused")]
    [InlineData("not finite")]
    [InlineData("outside its cycle")]
    [InlineData("unit vector")]
    [InlineData("after an abort")]
    [InlineData("after a corruption")]
    [InlineData("no mission in flight")]
    [InlineData("no burn that is left")]
    [InlineData("before its burn is due")]
    [InlineData("after its burn has expired")]
    [InlineData("minimum impulse bit")]
    [InlineData("complete before its arrival")]
    public void Each_rule_catches_its_breach(string rule)
    {
        Telemetry sound = Pulse(100);
        monitor.Aborted = rule == "after an abort";
        if (rule == "after a corruption") Admits(new Telemetry { Time = 99, Phase = Phase.Corrupt });
        if (rule == "no mission in flight") Admits(new Telemetry { Time = 99, Phase = Phase.Cancelled });
        Telemetry cycle = rule switch
        {
            "outside the burning phase" => sound with { Phase = Phase.Holding },
            "that is refused" => sound with { Refusals = Refusals.Unsteady },
            "not finite" => sound with { Command = sound.Command with { DeltaV = double.NaN } },
            "outside its cycle" => sound with { Command = sound.Command with { Duration = 1.01 } },
            "unit vector" => sound with { Command = sound.Command with { Direction = Vec3.Zero } },
            "no burn that is left" => sound with { Burn = BurnKind.Arrival },
            "before its burn is due" => sound with { Burn = BurnKind.Arrival, BurnIndex = 2 },
            "after its burn has expired" => sound with { Burn = BurnKind.Departure, BurnIndex = 0 },
            "minimum impulse bit" => sound with { Command = sound.Command with { Duration = 0.005 } },
            "complete before its arrival" => new() { Time = 100, Phase = Phase.Complete },
            _ => sound,
        };

        Assert.False(Admits(cycle));
        Assert.Contains(rule, monitor.Breach);
    }

    [Fact]
    public void A_pulse_on_old_navigation_is_caught()
    {
        Assert.False(Admits(Pulse(100), age: 6));
        Assert.Contains("without fresh navigation", monitor.Breach);
    }

    [Fact]
    public void Pulses_that_add_up_beyond_the_cap_are_caught_though_they_claim_to_be_small()
    {
        bool[] admitted = [.. Enumerable.Range(100, 3).Select(time => Admits(Pulse(time, claimed: 1e-6)))];

        Assert.Equal([true, true, false], admitted);
        Assert.Equal("a pulse beyond its burn's cap at 102 s", monitor.Breach);
    }

    [Fact]
    public void A_burn_cannot_go_back_to_an_earlier_one_for_a_new_allowance()
    {
        monitor.Begin(new(new(10, 1000, [100, 101]), 0) { HasDeparted = true });

        Assert.True(Admits(Pulse(100)));
        Assert.False(Admits(Pulse(101) with { BurnIndex = 0 }));
    }

    private static Telemetry Pulse(double time, double claimed = 2e-3) => new()
    {
        Time = time,
        Phase = Phase.Burning,
        Burn = BurnKind.Correction,
        BurnIndex = 1,
        Validated = true,
        Command = new(time, 1, Vec3.UnitX, claimed),
    };

    private bool Admits(Telemetry cycle, double age = 0)
    {
        monitor.Deliver(new Navigation(cycle.Time - age, new(new(7000, 0, 0), new(0, 7.5, 0)), Mass));
        return monitor.Admits(cycle.Time, Mass, cycle);
    }
}
