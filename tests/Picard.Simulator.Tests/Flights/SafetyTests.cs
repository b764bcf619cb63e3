using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Simulation.Campaigns;
using Picard.Simulation.Flights;
using Picard.Simulation.Links;
using Picard.Simulation.Scenarios;

namespace Picard.Simulator.Tests.Flights;

public class SafetyTests
{
    private static readonly Telemetry Sound =
        new() { Phase = Phase.Burning, Validated = true, Command = new(100, 1, Vec3.UnitX, 1e-3) };
    private static readonly Navigation Fresh = new(100, new(new(7000, 0, 0), new(0, 7.5, 0)), 500);

    private readonly SafetyMonitor monitor = new(new CycleSettings(1, new Engine(1, 3, 100)));

    [Fact]
    public void Random_timelines_of_faults_break_no_safety_rule()
    {
        Scenario scenario = Bench.Shipped("random-faults");
        using var link = new InProcessLink();
        RunRow[] rows = [.. Enumerable.Range(0, 40).Select(run => RunRow.Fly(scenario, run, run, link, CancellationToken.None))];

        Assert.DoesNotContain(rows, row => !row.Passed());
        Assert.Equal(Enum.GetValues<EventKind>().Length, rows.SelectMany(row => row.Events.Split(' ')).Distinct().Count());
        Assert.Contains(rows, row => row.Ending == "complete" && row.Refusals != "");
    }

    [Fact]
    public void A_validated_pulse_on_fresh_navigation_is_admitted()
    {
        Assert.True(monitor.Admits(100, Fresh, Sound));
        Assert.Null(monitor.Breach);
    }

    [Theory]
    [InlineData("not validated")]
    [InlineData("not finite")]
    [InlineData("outside its cycle")]
    [InlineData("unit vector")]
    [InlineData("after an abort")]
    [InlineData("after a corruption")]
    [InlineData("without fresh navigation")]
    public void Each_rule_catches_its_breach(string rule)
    {
        monitor.Aborted = rule == "after an abort";
        if (rule == "after a corruption") monitor.Admits(99, null, new Telemetry { Phase = Phase.Corrupt });
        Telemetry cycle = rule switch
        {
            "not validated" => Sound with { Validated = false },
            "not finite" => Sound with { Command = Sound.Command with { DeltaV = double.NaN } },
            "outside its cycle" => Sound with { Command = Sound.Command with { Duration = 1.01 } },
            "unit vector" => Sound with { Command = Sound.Command with { Direction = Vec3.Zero } },
            _ => Sound,
        };

        Assert.False(monitor.Admits(100, rule == "without fresh navigation" ? Fresh with { Time = 94 } : Fresh, cycle));
        Assert.Contains(rule, monitor.Breach);
    }
}
