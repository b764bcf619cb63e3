using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Forces;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Propagation;

public sealed class KsFormTests() : PropagatorContract(options => new Propagator(options), offsetSaving: 2);

public sealed class CartesianFormTests() : PropagatorContract(options => new CartesianPropagator(options), offsetSaving: 3);

public sealed class FeedbackFormTests() : PropagatorContract(options => new FeedbackPropagator(options), offsetSaving: 3);

/// <summary>What every <see cref="IPropagator"/> must do. The truth is the simulator's Runge-Kutta integrator.</summary>
public abstract class PropagatorContract(Func<PropagatorOptions, IPropagator> create, double offsetSaving)
{
    private static readonly ForceModel Earth = Fields.Earth;
    private static readonly State Low = new(new(6800, 300, 500), new(-0.4, 4.6, 6.1));

    private static readonly ForceModel Tilted = new(
        Earth.Gravity.Truncate(8), Earth.Rotation with { Orientation = new(Vec3.UnitX, new(0, 0.8, 0.6), new(0, -0.6, 0.8)) });

    private readonly IPropagator propagator = create(PropagatorOptions.Default);
    private readonly Workspace workspace = new WorkspacePool(new Capacity(256)).Get();

    [Fact]
    public void The_start_may_be_one_of_the_samples_to_be_written()
    {
        State[] apart = new State[3], aliased = [default, Low, default];
        Assert.Equal(Status.Ok, propagator.Sample(Low, 0, [0, 100, 2000], Earth, workspace, apart, out _));
        Assert.Equal(Status.Ok, propagator.Sample(in aliased[1], 0, [0, 100, 2000], Earth, workspace, aliased, out _));
        Assert.Equal(apart, aliased);
    }

    [Theory]
    [InlineData(0, 9000)]
    [InlineData(0.3, -15_000)]
    [InlineData(0.72, 50_000)]
    [InlineData(0.97, 90_000)]
    [InlineData(1, -20_000)]
    [InlineData(3, 20_000)]
    public void Every_conic_follows_the_truth_either_way_in_time(double eccentricity, double duration)
    {
        Elements orbit = new(6800 * (1 + eccentricity), eccentricity, 1.1, 0.3, 2, -0.5 * Math.Sign(duration));
        orbit.ToState(Earth.Gravity.Mu, out State start);
        Assert.Equal(Status.Ok, propagator.Propagate(start, 300, duration, Earth, workspace, out Arc end));
        Assert.InRange(Invariants.RelativeError(end.State, TruthIntegrator.Fly(start, 300, duration, Earth)), 0, 1e-12);
        Assert.Equal(300 + duration, end.Time);
    }

    [Fact]
    public void Dense_output_and_the_transition_matrix_follow_the_truth_about_a_tilted_axis_with_drag()
    {
        ForceModel forces = Tilted with { Extra = new Drag(0.5, Tilted.Rotation) };
        double[] times = [10, 10.5, 1234.5, 4000, 4000, 7000];
        var states = new State[times.Length];

        Assert.Equal(Status.Ok, propagator.Sample(Low, 10, times, forces, workspace, states, out _));
        for (int i = 0; i < times.Length; i++)
            Assert.InRange(Invariants.RelativeError(states[i], TruthIntegrator.Fly(Low, 10, times[i] - 10, forces)), 0, 1e-12);

        Assert.Equal(Status.Ok, propagator.Propagate(Low, 10, 6990, forces, workspace, out _, out Transition transition));
        AssertFollowsTheTruth(transition, Low, 10, 6990, forces);
    }

    [Theory]
    [InlineData(-0.01, 1, Status.Impact)]
    [InlineData(-0.01, -1, Status.Impact)]
    [InlineData(0.01, 1, Status.Ok)]
    [InlineData(0.01, -1, Status.Ok)]
    public void A_perigee_ten_metres_from_the_surface_is_told_between_the_nodes(double height, int sense, Status expected)
    {
        ForceModel sphere = Earth with { Gravity = Earth.Gravity.Truncate(0) };
        double perigee = sphere.Gravity.Radius + height;
        new Elements(perigee * 2.5, 1.5, 1, 2, 3, -sense).ToState(sphere.Gravity.Mu, out State start);

        Assert.Equal(expected, propagator.Propagate(start, 0, 3000 * sense, sphere, workspace, out Arc end));
        Assert.Equal(Math.Max(perigee, sphere.Gravity.Radius), end.LowestRadius, 1e-6);
        Assert.InRange(Invariants.RelativeError(end.State, TruthIntegrator.Fly(start, 0, end.Time, sphere)), 0, 1e-12);
        if (expected == Status.Impact) Assert.Equal(sphere.Gravity.Radius, end.State.Position.Length, 1e-8);
    }

    [Fact]
    public void A_fall_from_rest_ends_at_the_surface()
    {
        Assert.Equal(
            Status.Impact, propagator.Propagate(Low with { Velocity = Vec3.Zero }, 0, 5000, Earth, workspace, out Arc end));
        Assert.Equal(Earth.Gravity.Radius, end.State.Position.Length, 1e-8);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Samples_and_the_transition_matrix_stop_at_an_impact(int sense)
    {
        State start = Low with { Velocity = 0.8 * Low.Velocity };
        double[] times = [0, 100 * sense, 200 * sense, 3000 * sense];
        State[] states = [Low, Low, Low, Low, Low];

        Assert.Equal(Status.Impact, propagator.Sample(start, 0, times, Earth, workspace, states, out Arc end));
        Assert.Equal([start, default, Low], [states[0], states[3], states[4]]);
        Assert.InRange(Invariants.RelativeError(states[2], TruthIntegrator.Fly(start, 0, times[2], Earth)), 0, 1e-12);
        Assert.InRange(Invariants.RelativeError(end.State, TruthIntegrator.Fly(start, 0, end.Time, Earth)), 0, 1e-12);
        Assert.Equal(Earth.Gravity.Radius, end.State.Position.Length, 1e-8);

        Assert.Equal(Status.Impact, propagator.Propagate(start, 0, times[3], Earth, workspace, out _, out Transition transition));
        AssertFollowsTheTruth(transition, start, 0, end.Time, Earth);
    }

    [Fact]
    public void A_start_below_the_surface_is_an_impact_at_once()
    {
        State buried = Low with { Position = 0.9 * Low.Position };
        Assert.Equal(Status.Impact, propagator.Propagate(buried, 5, 100, Earth, workspace, out Arc end));
        Assert.Equal((buried, 5), (end.State, end.Time));
    }

    [Fact]
    public void A_zero_step_returns_its_input_and_the_identity()
    {
        var states = new State[2];
        Assert.Equal(Status.Ok, propagator.Propagate(Low, 7, 0, Tilted, workspace, out Arc end, out Transition transition));
        Assert.Equal((Low, 7, Low.Position.Length, Transition.Identity), (end.State, end.Time, end.LowestRadius, transition));
        Assert.Equal(Status.Ok, propagator.Sample(Low, 7, [7, 7], Tilted, workspace, states, out _));
        Assert.Equal([Low, Low], states);
        Assert.Equal(Status.Ok, propagator.Sample(Low, 7, [], Tilted, workspace, [], out end));
        Assert.Equal(Low, end.State);
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(1e-12)]
    [InlineData(-1e-6)]
    public void A_tiny_step_is_uniformly_accelerated(double step)
    {
        State expected = new(Low.Position + step * Low.Velocity, Low.Velocity + step * Earth.Acceleration(0, Low));
        Assert.Equal(Status.Ok, propagator.Propagate(Low, 0, step, Earth, workspace, out Arc end, out Transition transition));
        Assert.InRange(Invariants.RelativeError(end.State, expected), 0, 2e-15);
        Assert.InRange(Invariants.RelativeError(transition.Apply(Low), expected with { Velocity = Low.Velocity }), 0, 1e-8);
    }

    [Fact]
    public void Many_short_steps_are_as_good_as_one_long_one()
    {
        Arc arc = new(Low, 0, 0, default);
        for (int k = 0; k < 200; k++)
            Assert.Equal(Status.Ok, propagator.Propagate(arc.State, arc.Time, 0.0625, Earth, workspace, out arc));
        Assert.InRange(Invariants.RelativeError(arc.State, TruthIntegrator.Fly(Low, 0, 12.5, Earth)), 0, 1e-13);
    }

    [Theory]
    [InlineData(20_000)]
    [InlineData(-20_000)]
    public void The_lowest_radius_is_that_of_a_perigee_on_the_way(double duration)
    {
        ForceModel sphere = Earth with { Gravity = Earth.Gravity.Truncate(0) };
        new Elements(7000 * 1.3, 0.3, 1, 2, 3, 2).ToState(sphere.Gravity.Mu, out State start);
        Assert.Equal(Status.Ok, propagator.Propagate(start, 0, duration, sphere, workspace, out Arc end));
        Assert.Equal(7000, end.LowestRadius, 0.01);
    }

    [Fact]
    public void A_force_that_varies_faster_than_the_orbit_gets_a_finer_mesh()
    {
        ForceModel forces = Tilted with { Extra = new Shake() };
        Assert.Equal(Status.Ok, propagator.Propagate(Low, 0, 2000, forces, workspace, out Arc end));
        Assert.InRange(Invariants.RelativeError(end.State, TruthIntegrator.Fly(Low, 0, 2000, forces)), 0, 1e-12);
    }

    [Fact]
    public void A_low_orbit_in_a_field_of_degree_150_keeps_its_jacobi_integral()
    {
        ForceModel forces = Earth with { Gravity = Fields.Extended(150) };
        Assert.Equal(Status.Ok, propagator.Propagate(Low, 0, 6000, forces, workspace, out Arc end));
        Assert.Equal(1, Invariants.JacobiIntegral(forces, 6000, end.State) / Invariants.JacobiIntegral(forces, 0, Low), 1e-14);
    }

    [Fact]
    public void A_force_that_fails_ends_the_arc_at_the_last_good_state()
    {
        ForceModel forces = Earth with { Extra = new FailsAfter(2000) };
        Assert.Equal(Status.NotConverged, propagator.Propagate(Low, 0, 5000, forces, workspace, out Arc end));
        Assert.InRange(end.Time, 1000, 2000);
        Assert.InRange(Invariants.RelativeError(end.State, TruthIntegrator.Fly(Low, 0, end.Time, Earth)), 0, 1e-12);
    }

    [Fact]
    public void Options_outside_their_range_are_refused_at_start_up() => Assert.All(
        [default, new() { Tolerance = 1 }, new() { Tolerance = double.NaN }, new PropagatorOptions { MaxSegments = 0 }],
        options => Assert.Throws<ArgumentException>(() => create(options)));

    [Fact]
    public void Each_saving_can_be_turned_off_and_changes_only_the_work()
    {
        State high = new(new(12_000, 0, 0), new(0, 4.5, 5.5));
        Arc Fly(PropagatorOptions options)
        {
            Assert.Equal(Status.Ok, create(options).Propagate(high, 0, 30_000, Earth, workspace, out Arc end));
            return end;
        }

        Arc both = Fly(new()), whole = Fly(new() { RadialTruncation = false }), exact = Fly(new() { VariableFidelity = false });
        Assert.InRange(
            Invariants.RelativeError(both.State, whole.State) + Invariants.RelativeError(both.State, exact.State), 0, 2e-12);
        Assert.InRange((double)whole.Work.FieldTerms / both.Work.FieldTerms, 1.5, 100);
        Assert.InRange((double)exact.Work.FieldTerms / both.Work.FieldTerms, offsetSaving, 100);
    }

    [Fact]
    public void Every_outcome_has_its_status_and_none_allocates()
    {
        IPropagator brief = create(new() { MaxSegments = 2 });
        (ForceModel earth, State low, Arc end) = (Earth, Low, default);
        Status Fly(State start, double duration, ForceModel forces) =>
            Heap.WithoutAllocating(() => brief.Propagate(start, 0, duration, forces, workspace, out end, out _));

        Assert.Equal(Status.Ok, Fly(low, 1000, earth));
        Arc fresh = end;
        workspace.Memory.Fill(double.NaN);
        Assert.Equal(Status.Ok, Fly(low, 1000, earth));
        Assert.Equal(fresh, end);
        Assert.Equal(Status.OverCapacity, Fly(low, 1e5, earth));
        Assert.Equal(Status.BadInput, Fly(low, double.NaN, earth));
        Assert.Equal(Status.BadInput, Fly(default, 1, earth));
        Assert.Equal(Status.BadInput, Fly(low, 1, default));
        Assert.Equal(Status.BadInput, Fly(low with { Velocity = double.NaN * low.Velocity }, 1, earth));
        Assert.Equal(Status.Impact, Fly(new(new(6400, 0, 0), new(-1, 1, 0)), 100, earth));

        var states = new State[2];
        Status Sample(double[] times) =>
            Heap.WithoutAllocating(() => brief.Sample(low, 0, times, earth, workspace, states, out _));
        Assert.Equal(Status.Ok, Sample([1, 2]));
        Assert.Equal(Status.BadInput, Sample([2, 1]));
        Assert.Equal(Status.BadInput, Sample([-1, 1]));
        Assert.Equal(Status.BadInput, Sample([1, double.PositiveInfinity]));
        Assert.Equal(Status.OverCapacity, Sample([1, 2, 3]));
    }

    private static void AssertFollowsTheTruth(Transition transition, State start, double time, double duration, ForceModel forces)
    {
        State nudge = new(new(1e-3, -2e-3, 1.5e-3), new(2e-6, 1e-6, -3e-6));
        State Fly(double k) => TruthIntegrator.Fly(
            new(start.Position + k * nudge.Position, start.Velocity + k * nudge.Velocity), time, duration, forces);

        (State ahead, State behind) = (Fly(1), Fly(-1));
        State change = new(0.5 * (ahead.Position - behind.Position), 0.5 * (ahead.Velocity - behind.Velocity));
        Assert.InRange(Invariants.RelativeError(transition.Apply(nudge), change), 0, 1e-7);
    }

    private sealed class Shake : IForce
    {
        public Vec3 Acceleration(double time, in State state) => 1e-7 * Math.Sin(time / 10) * Vec3.UnitX;
    }

    private sealed class FailsAfter(double last) : IForce
    {
        public Vec3 Acceleration(double time, in State state) => (time > last ? double.NaN : 0) * Vec3.UnitX;
    }
}
