using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Forces;
using Picard.Simulator.Truth;

namespace Picard.Onboard.Tests.Propagation;

public sealed class CartesianPropagatorTests
{
    private static readonly CartesianPropagator Propagator = new(PropagatorOptions.Default);
    private static readonly ForceModel Earth = Fields.Earth;
    private static readonly State Low = new(new(6800, 300, 500), new(-0.4, 4.6, 6.1));

    private readonly Workspace workspace = new WorkspacePool(new Capacity(256)).Get();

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
        Assert.Equal(Status.Ok, Propagator.Propagate(start, 300, duration, Earth, workspace, out Arc end));
        Assert.InRange(Invariants.RelativeError(end.State, TruthIntegrator.Fly(start, 300, duration, Earth)), 0, 1e-12);
        Assert.Equal(300 + duration, end.Time);
    }

    [Fact]
    public void Cuts_fall_at_perigee_and_at_equal_steps_of_true_anomaly()
    {
        const double Mu = 398600;
        new Elements(12_000, 0.7, 1, 2, 3, 0.4).ToState(Mu, out State state);
        PerigeeMesh mesh = default;
        for (int k = 1; k <= 7; k++)
        {
            (double step, int cut) = mesh.Next(Mu, state, 1, cuts: 5);
            Kepler.Propagate(Mu, state, step, out state);
            Elements.FromState(Mu, state, out Elements elements);
            Assert.Equal(k % 5, cut);
            Assert.Equal(0, Math.IEEERemainder(elements.TrueAnomaly - k * Math.Tau / 5, Math.Tau), 1e-12);
        }
    }

    [Fact]
    public void Dense_output_and_the_transition_matrix_follow_the_truth_about_a_tilted_axis_with_drag()
    {
        (double sin, double cos) = Math.SinCos(0.4);
        BodyRotation tilted = Earth.Rotation with { Orientation = new(Vec3.UnitX, new(0, cos, sin), new(0, -sin, cos)) };
        ForceModel forces = new(Earth.Gravity.Truncate(8), tilted) { Extra = new Drag(0.5, tilted) };
        double[] times = [10, 10.5, 1234.5, 4000, 4000, 7000];
        var states = new State[times.Length];

        Assert.Equal(Status.Ok, Propagator.Sample(Low, 10, times, forces, workspace, states, out _));
        for (int i = 0; i < times.Length; i++)
            Assert.InRange(Invariants.RelativeError(states[i], TruthIntegrator.Fly(Low, 10, times[i] - 10, forces)), 0, 1e-12);

        Assert.Equal(Status.Ok, Propagator.Propagate(Low, 10, 6990, forces, workspace, out _, out Transition transition));
        State nudge = new(new(1e-3, -2e-3, 1.5e-3), new(2e-6, 1e-6, -3e-6));
        State ahead = TruthIntegrator.Fly(new(Low.Position + nudge.Position, Low.Velocity + nudge.Velocity), 10, 6990, forces);
        State behind = TruthIntegrator.Fly(new(Low.Position - nudge.Position, Low.Velocity - nudge.Velocity), 10, 6990, forces);
        State change = new(0.5 * (ahead.Position - behind.Position), 0.5 * (ahead.Velocity - behind.Velocity));
        Assert.InRange(Invariants.RelativeError(transition.Apply(nudge), change), 0, 1e-7);
    }

    [Theory]
    [InlineData(-0.01, Status.Impact)]
    [InlineData(0.01, Status.Ok)]
    public void A_perigee_ten_metres_from_the_surface_is_told_between_the_nodes(double height, Status expected)
    {
        ForceModel sphere = Earth with { Gravity = Earth.Gravity.Truncate(0) };
        double perigee = sphere.Gravity.Radius + height;
        new Elements(perigee * 2.5, 1.5, 1, 2, 3, -1).ToState(sphere.Gravity.Mu, out State start);

        Assert.Equal(expected, Propagator.Propagate(start, 0, 3000, sphere, workspace, out Arc end));
        Assert.Equal(Math.Max(perigee, sphere.Gravity.Radius), end.LowestRadius, 1e-6);
        Assert.InRange(Invariants.RelativeError(end.State, TruthIntegrator.Fly(start, 0, end.Time, sphere)), 0, 1e-12);
        if (expected == Status.Impact) Assert.Equal(sphere.Gravity.Radius, end.State.Position.Length, 1e-8);
    }

    [Fact]
    public void A_fall_from_rest_ends_at_the_surface()
    {
        Assert.Equal(
            Status.Impact, Propagator.Propagate(Low with { Velocity = Vec3.Zero }, 0, 5000, Earth, workspace, out Arc end));
        Assert.Equal(Earth.Gravity.Radius, end.State.Position.Length, 1e-8);
    }

    [Fact]
    public void Each_saving_can_be_turned_off_and_changes_only_the_work()
    {
        State high = new(new(12_000, 0, 0), new(0, 4.5, 5.5));
        Arc Fly(PropagatorOptions options)
        {
            Assert.Equal(Status.Ok, new CartesianPropagator(options).Propagate(high, 0, 30_000, Earth, workspace, out Arc end));
            return end;
        }

        Arc both = Fly(new()), whole = Fly(new() { RadialTruncation = false }), exact = Fly(new() { VariableFidelity = false });
        Assert.InRange(
            Invariants.RelativeError(both.State, whole.State) + Invariants.RelativeError(both.State, exact.State), 0, 2e-12);
        Assert.True(whole.Work.FieldTerms > 1.5 * both.Work.FieldTerms);
        Assert.True(exact.Work.FieldEvaluations > 3 * both.Work.FieldEvaluations);
    }

    [Fact]
    public void Every_outcome_has_its_status_and_none_allocates()
    {
        CartesianPropagator brief = new(new() { MaxSegments = 2 });
        (ForceModel earth, State low, Arc end) = (Earth, Low, default);
        Status Fly(State start, double duration, ForceModel forces) =>
            Heap.WithoutAllocating(() => brief.Propagate(start, 0, duration, forces, workspace, out end, out _));

        Assert.Equal(Status.Ok, Fly(low, 1000, earth));
        Arc fresh = end;
        workspace.Memory.Fill(double.NaN);
        Assert.Equal(Status.Ok, Fly(low, 1000, earth));
        Assert.Equal(fresh, end);
        Assert.Equal(Status.Ok, Fly(low, 0, earth));
        Assert.Equal(low, end.State);
        Assert.Equal(Status.OverCapacity, Fly(low, 1e5, earth));
        Assert.Equal(Status.BadInput, Fly(low, double.NaN, earth));
        Assert.Equal(Status.BadInput, Fly(default, 1, earth));
        Assert.Equal(Status.BadInput, Fly(low, 1, default));
        Assert.Equal(Status.BadInput, brief.Sample(low, 0, [2, 1], earth, workspace, new State[2], out _));
    }
}
