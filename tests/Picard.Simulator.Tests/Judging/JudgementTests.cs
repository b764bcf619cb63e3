using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Campaigns;
using Picard.Simulation.Flights;
using Picard.Simulation.Judging;
using Picard.Simulation.Truth;

namespace Picard.Simulator.Tests.Judging;

/// <summary>The runs here are forged, and have no expectations, as a run with random faults has none.</summary>
public sealed class JudgementTests : IDisposable
{
    private const double BurnTime = 290;

    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void A_chaser_at_rest_on_its_aim_passes() => Assert.Empty(Failures(Forge(Ending.Complete)));

    [Fact]
    public void A_completion_far_from_the_aim_fails()
    {
        Assert.Equal(Judgement.Completion, Assert.Single(Failures(Forge(Ending.Complete, offset: 101))).Subject);
        Assert.Empty(Failures(Forge(Ending.Cancelled, offset: 101)));
    }

    [Fact]
    public void A_completion_at_speed_past_the_aim_fails_unless_it_is_a_fly_by()
    {
        Assert.Equal(Judgement.Completion, Assert.Single(Failures(Forge(Ending.Complete, braking: -0.009))).Subject);
        Assert.Empty(Failures(Forge(Ending.Complete, braking: -0.009, last: Arrival.FlyBy)));
    }

    [Theory]
    [InlineData(0.3, "caused by the arrival burn at 290.0 s on bad navigation (0 m and 300 m/s off)")]
    [InlineData(0.0, "caused by the arrival burn at 290.0 s on sound navigation")]
    public void An_orbit_left_through_the_ground_fails_and_its_cause_is_named(double navigationError, string cause)
    {
        Finding failure = Assert.Single(Failures(Forge(Ending.Cancelled, braking: 0.3, navigationError: navigationError)));

        Assert.Equal(Judgement.OrbitLeft, failure.Subject);
        Assert.EndsWith(cause, failure.Found);
    }

    // 100 m/s lowers the far side of this orbit by 340 km, to under the least altitude of 100 km but above the ground.
    [Fact]
    public void A_complete_mission_must_leave_an_orbit_above_the_least_altitude()
    {
        Assert.Contains(Failures(Forge(Ending.Complete, braking: 0.1)), failure => failure.Subject == Judgement.OrbitLeft);
        Assert.Empty(Failures(Forge(Ending.Aborted, braking: 0.1)));
    }

    [Fact]
    public void An_impact_fails_and_its_cause_is_named()
    {
        Finding failure = Assert.Single(Failures(Forge(Ending.Impact, braking: 0.3, navigationError: 0.3)));

        Assert.Equal(Judgement.Impact, failure.Subject);
        Assert.Contains(Impacts.OnBadNavigation, failure.Found);
    }

    [Fact]
    public void An_impact_between_two_cycles_fails_a_run_and_a_campaign_with_random_faults()
    {
        string grazing = Bench.Hop
            .Replace("semi_major_axis = 6778", "semi_major_axis = 7000\neccentricity = 0.095\ntrue_anomaly_deg = 180")
            .Replace("= 20\ncorrections_s = [200]\narrival_s = 300", "= 6000\narrival_s = 8000")
            + "[onboard]\ncoast_period_s = 3600\n[[events]]\nat_s = 0\nkind = \"abort\"\n"
            + "[campaign]\nmin_faults = 1\nfaults = [\"engine-stop\"]\n[expect]\nending = \"aborted\"\n";
        (int code, string output, _) = Bench.Call("campaign", bench.Write(grazing), "--runs", "2", "--out", bench["c"]);

        Assert.Equal((1, 1), (code, bench.Run(grazing).Code));
        Assert.Equal("impact", bench.Json("run/summary.json").GetProperty("ending").GetString());
        Assert.Contains("0 of 2 runs passed", output);
        Assert.Contains("Hazards: 2 impacts, or orbits left too low\n", output);
    }

    [Fact]
    public void Impacts_and_untrue_completions_lead_the_worst_runs()
    {
        RunRow[] rows =
        [
            Row(0, "complete", 9e6, ""),
            Row(1, "complete", 8e6, "miss: 8000 km"),
            Row(2, "aborted", 1, "safety rules: a pulse after an abort at 1 s"),
            Row(3, "complete", 2, "miss: 2 m; completion: 2 m and 9 m/s from the aim"),
            Row(4, "impact", 0, ""),
            Row(5, "aborted", 0, "keep-out zone: entered at 1.0 s, after engine-stop"),
        ];
        var report = new CampaignReport(new(1, "", "", "", "", 1, rows.Length, 1), rows);

        Assert.Equal([4, 5, 3, 2, 1, 0], report.Worst.Select(row => row.Run));
        Assert.False(rows[4].Passed());

        static RunRow Row(int run, string ending, double miss, string failure) =>
            new(run, run, ending, miss, 0, 0, 0, 0, 0, "", "", failure, "");
    }

    private static Finding[] Failures(FlightResult flight) => [.. flight.Findings.Where(finding => !finding.Held)];

    // The chaser flies with the target, and takes one impulse against its motion. Lengths are in km, and speeds in km/s.
    private FlightResult Forge(
        Ending ending, double braking = 1e-9, double offset = 0, double navigationError = 0, Arrival last = Arrival.MatchTarget)
    {
        Scenario scenario = bench.Read(Bench.Hop) with { Expectations = null };
        var chaser = new Trajectory(scenario.Target! with { Mass = 500 }, scenario.Forces, stopsAtSurface: true);
        Knot before = chaser.Reach(BurnTime);
        Vec3 ahead = before.State.Velocity.Unit();
        State Faster(double speed) => before.State with { Velocity = before.State.Velocity + speed * ahead };
        chaser.Continue(before with { State = Faster(-braking) });

        var audit = new NavigationAudit(new());
        audit.Add(BurnTime, new(BurnTime, Faster(navigationError), 500), new(BurnTime, before.State, 500));
        var log = new FlightLog();
        log.AddPulse(new() { Burn = BurnKind.Arrival, Command = new(BurnTime, 0, -ahead, braking) }, Math.Abs(braking));

        double end = chaser.Reach(ending == Ending.Impact ? 6000 : scenario.Plan.Arrival).Time;
        var schedule = new Schedule(scenario.Plan with { Offset = new(0, 0, offset), LastBurn = last }, 0);
        return new(scenario, [schedule], ending, end, chaser, log)
        {
            Target = new(scenario.Target!, scenario.Forces),
            Navigation = audit,
        };
    }
}
