using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Simulation.Flights;
using Picard.Simulation.Judging;
using Picard.Simulation.Truth;

namespace Picard.Simulator.Tests.Judging;

/// <summary>Forged pulses in a mission of legs: two transfers round a drift, then a hold, a gate and an approach.</summary>
public class LegTests
{
    private static readonly CycleSettings Settings = new(1, new Engine(1, 3, 100))
    {
        Limits = new() { MaxCorrection = 0.003, MaxDeltaV = 0.005 },
        Safety = new() { KeepOut = 0.2 },
    };

    private static readonly FlightPlan Plan = new(0, 1000, [])
    {
        AutoBurns = true,
        NoBurnWindows = new(new Window(400, 500)),
        Legs =
        [
            new(1000, 2000, []) { Kind = LegKind.Drift },
            new(2100, 3000, [2500]),
            new(3000, 4000, []) { Kind = LegKind.Hold },
            new(4000, 5000, []) { Kind = LegKind.Approach, WaitsForGo = true },
        ],
    };

    private readonly Schedule schedule = new(Plan, 0);
    private SafetyMonitor monitor;
    private int burns;

    public LegTests() => monitor = Watching(Settings);

    [Fact]
    public void Each_leg_has_its_burns_and_later_times_slip_by_the_wait_at_a_gate()
    {
        Assert.True(Fire(300, 0, BurnKind.Manoeuvre) && Fire(700, 0, BurnKind.Manoeuvre) && Fire(1000, 0, BurnKind.Arrival));
        Assert.True(Fire(2100, 2, BurnKind.Departure) && Fire(3000, 2, BurnKind.Arrival) && Fire(4500, 3, BurnKind.Correction));
        Assert.True(schedule.Go(4600));
        Assert.True(Fire(5500, 4, BurnKind.Correction), monitor.Breach);
        Assert.Equal((4600, 5600, false), (schedule.StartOf(4), schedule.End, schedule.Go(4700)));
    }

    [Theory]
    [InlineData(450, 0, BurnKind.Manoeuvre, "a window that allows none")]
    [InlineData(1500, 0, BurnKind.Manoeuvre, "has expired")]
    [InlineData(1500, 1, BurnKind.Correction, "no burn that is left")]
    [InlineData(2300, 2, BurnKind.Manoeuvre, "no burn that is left")]
    [InlineData(2300, 2, BurnKind.Correction, "before its burn is due")]
    [InlineData(2300, 3, BurnKind.Correction, "before its burn is due")]
    [InlineData(4500, 4, BurnKind.Correction, "a gate that is shut")]
    [InlineData(4500, 5, BurnKind.Correction, "no burn that is left")]
    public void A_pulse_that_its_leg_does_not_allow_is_caught(double time, int leg, BurnKind kind, string rule)
    {
        Assert.False(Fire(time, leg, kind));
        Assert.Contains(rule, monitor.Breach);
    }

    [Fact]
    public void A_mission_cannot_be_complete_while_a_gate_is_shut() =>
        Assert.False(monitor.Admits(6000, 500, new() { Time = 6000, Phase = Phase.Complete }));

    [Fact]
    public void An_escape_may_fire_after_an_abort_and_with_no_navigation_but_within_its_cap_and_with_nothing_after_it()
    {
        monitor.Aborted = true;
        Assert.True(monitor.Admits(450, 500, Pulse(450, 0, BurnKind.Escape)) && Fire(451, 0, BurnKind.Escape, goesOn: true));
        Assert.False(Fire(452, 0, BurnKind.Escape, goesOn: true));

        monitor.Aborted = false;
        Assert.False(Fire(600, 0, BurnKind.Manoeuvre));
    }

    [Fact]
    public void There_is_no_escape_without_a_zone()
    {
        monitor = Watching(Settings with { Safety = default });

        Assert.False(Fire(300, 0, BurnKind.Escape));
    }

    [Fact]
    public void A_pulse_from_a_vehicle_that_has_not_turned_is_caught()
    {
        monitor = Watching(Settings with { Engine = Settings.Engine with { SlewRate = 0.01 } });

        Assert.False(Fire(300, 0, BurnKind.Manoeuvre));
        Assert.Contains("turned and settled", monitor.Breach);
    }

    private SafetyMonitor Watching(CycleSettings settings)
    {
        var made = new SafetyMonitor(settings, new ThrustAxis(settings.Engine));
        made.Begin(schedule);
        return made;
    }

    private Telemetry Pulse(double time, int leg, BurnKind kind) => new()
    {
        Time = time,
        Phase = Phase.Burning,
        LegIndex = leg,
        Burn = kind,
        BurnIndex = burns,
        Command = new(time, 1, Vec3.UnitX, 2e-3),
    };

    private bool Fire(double time, int leg, BurnKind kind, bool goesOn = false)
    {
        if (!goesOn) burns++;
        monitor.Deliver(new Navigation(time, new(new(7000, 0, 0), new(0, 7.5, 0)), 500));
        return monitor.Admits(time, 500, Pulse(time, leg, kind));
    }
}
