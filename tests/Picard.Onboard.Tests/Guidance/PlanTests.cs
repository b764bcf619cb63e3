using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>What the second cycle plans, from the chaser's first state.</summary>
public class PlanTests
{
    private static readonly CycleSettings Settings = new(1, Impulsive) { Limits = new() { SteadyCycles = 0 } };
    private static readonly Vec3 Normal = Below.Position.Cross(Below.Velocity).Unit();

    [Fact]
    public void The_coast_miss_is_the_distance_that_would_be_left_with_no_burn()
    {
        Vec3 apart = Coast(Above, ArrivalTime) - Coast(Below, ArrivalTime);

        Assert.Equal(apart.Length, Plan(new TestFlight().Mission).CoastMiss, 1e-6);
    }

    // Conic targeting makes the same coasts, and runs no round.
    [Fact]
    public void The_routines_round_is_counted()
    {
        Mission mission = new TestFlight().Mission;
        (Telemetry cold, Telemetry warm) = TwoPlans(mission, Settings);
        (Telemetry first, Telemetry second) = TwoPlans(mission, Settings with { Targeting = Targeting.Conic });

        Assert.InRange(cold.Work.Sweeps - first.Work.Sweeps, Settings.Budget.ZonalSteps + Settings.Budget.FullFieldSteps, 100);

        // The next round flies the kept arc once.
        Assert.Equal(1, warm.Work.Sweeps - second.Work.Sweeps);
    }

    [Fact]
    public void A_normal_against_the_orbit_turns_the_vehicle_round()
    {
        Telemetry report = Plan(new(Destination.Point(Circular(6778, -2, 0.9).Position), 0, 1768) { Normal = -Normal });

        Assert.Equal(2, report.VelocityToGain.Length / Below.Velocity.Length, 0.01);
    }

    [Fact]
    public void A_short_hop_steers_across_the_plane_too()
    {
        Telemetry report = Plan(new(Destination.Point(Coast(Below, 50) + 0.5 * Normal), 0, 50));

        Assert.Equal(0.5 / 50, report.VelocityToGain.Dot(Normal), 1e-4);
    }

    [Theory]
    [InlineData(2760)]
    [InlineData(5500)]
    public void Near_a_half_or_a_whole_turn_the_plane_is_kept_and_the_miss_across_it_shown(double time)
    {
        Telemetry report = Plan(new(Destination.Point(Coast(Below, time) + 0.5 * Normal), 0, time));

        Assert.True(report.Planned);
        Assert.Equal(0, report.VelocityToGain.Dot(Normal), 1e-9);
        Assert.Equal(0.5, report.PlannedMiss, 0.05);
    }

    [Fact]
    public void A_wild_state_that_lies_half_a_turn_from_the_target_does_not_fix_the_plane()
    {
        var cycle = new GuidanceCycle(Settings, Model, Capacity.For(2, 8));
        cycle.Start(new(Destination.Point(Coast(Below, 2000) + 0.5 * Normal), 10, 2000));
        cycle.Step(-1, new(-1, Circular(6778, -0.88, 0.9), FullMass));

        Telemetry report = Enumerable.Range(0, 5).Select(time => cycle.Step(time, new(time, Flown(time), FullMass))).ToList()[^1];

        Assert.True(report.Planned);
        Assert.InRange(report.PlannedMiss, 0, 1e-5);
    }

    [Fact]
    public void A_half_turn_answers_to_the_tolerance_too()
    {
        Mission mission = new TestFlight().Mission with { DepartureTime = 0, ArrivalTime = 2760 };

        Assert.Equal(Status.NotConverged, Plan(mission, Settings with { Budget = new() { Tolerance = 1e-30 } }).PlanStatus);
    }

    [Fact]
    public void An_offset_goes_up_ahead_and_along_the_orbit_normal()
    {
        State body = new(new(7000, 0, 0), new(0, 7, 0));

        Assert.Equal(new(7001, 2, 3), new Mission(Destination.Orbit(body, 0, new(1, 2, 3)), 0, 1).AimBeside(1, body).Position);
    }

    [Fact]
    public void Over_the_pole_east_is_the_y_axis()
    {
        Mission mission = new() { Arrival = Arrival.SurfaceVelocity, SurfaceVelocity = new(1, 2, 3) };

        Assert.Equal(new(-2, 1, 3), mission.FinalVelocity(Model.Rotation, new(7000 * Vec3.UnitZ, default), default));
    }

    [Fact]
    public void A_burn_straight_up_can_be_tilted()
    {
        CycleSettings settings = new(1, Impulsive with { PointingError = 0.1 });
        State after = Below with { Velocity = Below.Velocity + 0.01 * Vec3.UnitX };
        var cycle = new GuidanceCycle(settings with { Limits = Settings.Limits }, Model, Capacity.For(1, 8));
        cycle.Start(new(Destination.Point(Coast(after, 10)), 0, 10));

        Assert.Equal(0.1 * 0.01 * 10, cycle.Step(0, new(0, Below, FullMass)).DispersedMiss, 1e-4);
    }

    private static State Flown(double time) => TruthIntegrator.Fly(Below, 0, time, Model);

    private static Vec3 Coast(State state, double time) => TruthIntegrator.Fly(state, 0, time, Model).Position;

    private static Telemetry Plan(Mission mission, CycleSettings? settings = null) =>
        TwoPlans(mission, settings ?? Settings).Second;

    private static (Telemetry First, Telemetry Second) TwoPlans(Mission mission, CycleSettings settings)
    {
        var cycle = new GuidanceCycle(settings, Model, Capacity.For(2, 8));
        Assert.Equal(Status.Ok, cycle.Start(mission));
        Telemetry first = cycle.Step(-1, new(-1, TruthIntegrator.Fly(Below, 0, -1, Model), FullMass));
        return (first, cycle.Step(0, new(0, Below, FullMass)));
    }
}
