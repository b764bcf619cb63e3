using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Flights;
using Picard.Simulation.Judging;
using Picard.Simulation.Truth;

namespace Picard.Simulator.Tests.Judging;

/// <summary>
/// Forged flights beside a target on a circle so high that, for minutes, relative motion is along straight lines. Each is flown
/// in one span between its impulses. Lengths are in km, and speeds in km/s.
/// </summary>
public class KeepOutTests
{
    private const double Mu = 398600.4415, Radius = 1e6;

    private static readonly State Origin = new(new(Radius, 0, 0), new(0, Math.Sqrt(Mu / Radius), 0));

    private static readonly FlightPlan Approach = new(0, 10, [])
    {
        AutoBurns = true,
        Offset = new(0, -0.3, 0),
        Legs =
        [
            new(10, 20, []) { Kind = LegKind.Hold, Box = new(0.02, 0.02, 0.02) },
            new(20, 300, [])
            {
                Kind = LegKind.Approach, WaitsForGo = true, Offset = new(0, -0.03, 0), CorridorRadius = 0.01, SpeedLimit = 3e-4,
            },
        ],
    };

    // At 100 m/s the chord of the first pass takes 0.3 s.
    [Theory]
    [InlineData(0.099, "entered at 99.9 s, with nothing to hinder")]
    [InlineData(0.101, "not entered")]
    public void A_fast_pass_that_grazes_the_zone_is_seen(double radial, string found) =>
        Assert.StartsWith(found, Zone(Forge(new(radial, -10, 0), new(0, 0.1, 0), new() { KeepOut = 0.1 })).Found);

    [Theory]
    [InlineData(0.15, 0, true)]
    [InlineData(0, 0.15, false)]
    public void An_ellipsoid_has_each_of_its_axes(double radial, double cross, bool isClear) => Assert.Equal(
        isClear, Zone(Forge(new(radial, -1, cross), new(0, 0.01, 0), new() { KeepOutAxes = new(0.1, 0.5, 0.2) })).Held);

    [Theory]
    [InlineData(0.005, true, true)]
    [InlineData(0.015, true, false)]
    [InlineData(0.005, false, false)]
    public void The_zone_may_be_entered_only_in_a_corridor_whose_gate_is_open(double aside, bool isCleared, bool holds)
    {
        var schedule = new Schedule(Approach, 0);
        if (isCleared) schedule.Go(0);

        Assert.Equal(holds, Zone(Forge(new(aside, -0.3, 0), new(0, 0.001, 0), new() { KeepOut = 0.2 }, schedule)).Held);
    }

    // From 50 m in the corridor, the first escape leaves sideways, and the second passes 10 m from the target.
    [Theory]
    [InlineData(0.02, -0.001, true)]
    [InlineData(0.001, 0.004, false)]
    public void An_escape_may_leave_the_corridor_but_not_close_on_the_target(double radial, double along, bool holds)
    {
        var schedule = new Schedule(Approach, 0);
        schedule.Go(0);
        FlightResult flight = Forge(
            new(0, -0.3, 0), new(0, 0.001, 0), new() { KeepOut = 0.2 }, schedule, (250, BurnKind.Escape, new(radial, along, 0)));

        Assert.Equal(holds, Zone(flight).Held);
    }

    [Fact]
    public void An_entry_names_the_faults_that_came_before_it()
    {
        TimelineEvent[] faults = [new(90, EventKind.EngineStop) { Duration = 5 }, new(150, EventKind.NavigationOutage)];

        Assert.EndsWith(
            "after engine-stop", Zone(Forge(new(0, -10, 0), new(0, 0.1, 0), new() { KeepOut = 0.1 }, faults: faults)).Found);
    }

    // It heads for a point beside the target, and stops 1 km short. Had it not, it would have passed that point.
    [Theory]
    [InlineData(0.05, false)]
    [InlineData(0.15, true)]
    public void A_missed_burn_whose_drift_enters_the_zone_fails_the_run(double radial, bool holds)
    {
        FlightResult flight = Forge(
            new(radial, -2, 0), Vec3.Zero, new() { KeepOut = 0.1, FreeDrift = 600 }, null,
            (10, BurnKind.Manoeuvre, new(0, 0.01, 0)), (110, BurnKind.Arrival, new(0, -0.01, 0)));

        Assert.Equal(radial, flight.ClosestDriftRange!.Value, 1e-3);
        Assert.Equal(1, flight.ClosestRange!.Value, 0.02);
        Assert.Equal(holds, flight.Findings.Single(finding => finding.Subject == "free drift").Held);
        Assert.True(Zone(flight).Held);
    }

    // The flight ends at 270 s, 7.3 km short of the target.
    [Theory]
    [InlineData(0.05, false)]
    [InlineData(0.15, true)]
    public void The_drift_after_a_mission_that_was_given_up_must_stay_out_too(double radial, bool holds) => Assert.Equal(
        holds, Zone(Forge(new(radial, -10, 0), new(0, 0.01, 0), new() { KeepOut = 0.1, FreeDrift = 900 })).Held);

    // It starts at the hold point, and the flight software goes on with the leg to the end.
    [Theory]
    [InlineData(1, 0, 5e-5, 0, "kept")]
    [InlineData(1, 0, 0, 1e-4, "outside the box at 2")]
    [InlineData(2, 0, 2.9e-4, 0, "kept")]
    [InlineData(2, 0, 3.1e-4, 0, "310 mm/s against a limit of 300 mm/s")]
    [InlineData(2, 1e-4, 2e-4, 0, "outside the corridor")]
    public void A_mission_that_goes_on_outside_its_box_or_corridor_or_over_its_speed_limit_fails_the_run(
        int leg, double radial, double along, double cross, string found)
    {
        var schedule = new Schedule(Approach, 0);
        schedule.Go(0);
        FlightResult flight = Forge(new(0, -0.3, 0), new(radial, along, cross), new() { KeepOut = 0.2 }, schedule);
        for (int time = 10; time <= 270; time += 10)
            flight.Log.AddCycle(new() { Time = time, Phase = Phase.Coasting, LegIndex = leg });
        Finding bounds = flight.Findings.Single(finding => finding.Subject == Judgement.Bounds);

        Assert.Contains(found, bounds.Found);
        Assert.Equal(found == "kept", bounds.Held);
    }

    private static Finding Zone(FlightResult flight) => flight.Findings.Single(finding => finding.Subject == Judgement.KeepOut);

    private static FlightResult Forge(
        Vec3 position, Vec3 velocity, Safety safety, Schedule? schedule = null,
        (double Time, BurnKind Kind, Vec3 DeltaV)? first = null, (double Time, BurnKind Kind, Vec3 DeltaV)? second = null,
        TimelineEvent[]? faults = null)
    {
        const double End = 270;
        schedule ??= new(new(0, End, []), 0);
        var scenario = new Scenario
        {
            Forces = new(GravityField.PointMass(Mu), BodyRotation.Earth(0)),
            Chaser = new("", new RicFrame(Origin).ToInertial(new(position, velocity)), 500),
            Target = new("", Origin, 1),
            Settings = new(1, new Engine(1, 3, 100)) { Safety = safety },
            Plan = schedule.Legs[0],
            Events = faults ?? [],
        };
        (Trajectory chaser, Trajectory target) = (new(scenario.Chaser, scenario.Forces), new(scenario.Target, scenario.Forces));
        var log = new FlightLog();
        foreach ((double time, BurnKind kind, Vec3 deltaV) in new[] { first, second }.OfType<(double, BurnKind, Vec3)>())
        {
            Knot before = chaser.Reach(time);
            chaser.Continue(before with { State = before.State with { Velocity = before.State.Velocity + deltaV } });
            var cycle = new Telemetry { Time = time, Burn = kind, Command = new(time, 0, deltaV.Unit(), deltaV.Length) };
            log.AddCycle(cycle);
            log.AddPulse(cycle, deltaV.Length);
        }

        chaser.Reach(End);
        target.Reach(End);
        return new(scenario, [schedule], Ending.Cancelled, End, chaser, log) { Target = target };
    }
}
