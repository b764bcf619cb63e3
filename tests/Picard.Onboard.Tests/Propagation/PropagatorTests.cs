using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Forces;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Propagation;

/// <summary>What only the KS propagator promises.</summary>
public sealed class PropagatorTests
{
    private static readonly Propagator Propagator = new(PropagatorOptions.Default);
    private static readonly ForceModel Earth = Fields.Earth;
    private static readonly State Low = new(new(6800, 300, 500), new(-0.4, 4.6, 6.1));

    private readonly Workspace workspace = new WorkspacePool(new Capacity(256)).Get();

    [Theory]
    [InlineData(1e-5)]
    [InlineData(1e-8)]
    [InlineData(1e-11)]
    [InlineData(1e-13)]
    public void The_error_over_an_orbit_is_about_the_tolerance_or_less(double tolerance)
    {
        var propagator = new Propagator(new() { Tolerance = tolerance });
        var random = new Random(1);
        for (int i = 0; i < 12; i++)
        {
            double e = i < 6 ? 0.01 : 0.75 * random.NextDouble(), size = (6650 + 1500 * random.NextDouble()) / (1 - e);
            new Elements(size * (1 - e * e), e, 3 * random.NextDouble(), i, 2 * i, 3 * i)
                .ToState(Earth.Gravity.Mu, out State start);
            double period = Math.Tau * Math.Sqrt(size * size * size / Earth.Gravity.Mu);
            Assert.Equal(Status.Ok, propagator.Propagate(start, 0, period, Earth, workspace, out Arc end));
            State truth = TruthIntegrator.Fly(start, 0, period, Earth);
            Assert.InRange((end.State.Position - truth.Position).Length / size, 0, 2 * tolerance);
        }
    }

    [Fact]
    public void A_thousand_orbits_of_a_point_mass_run_in_the_least_workspace_and_stay_on_the_conic()
    {
        ForceModel pointMass = Earth with { Gravity = GravityField.PointMass(Earth.Gravity.Mu) };
        Assert.Equal(Status.Ok, Propagator.Propagate(Low, 0, 6e6, pointMass, workspace, out Arc end));
        Kepler.Propagate(Earth.Gravity.Mu, Low, 6e6, out State conic);

        // Each segment rounds the orbit's size, and so its period: a random walk, times the distance flown (Brouwer, 1937).
        const int Segments = 4000;
        double walk = 2.2e-16 * Math.Sqrt(Segments) * 1.5 * Low.Velocity.Length * 6e6;
        Assert.InRange((end.State.Position - conic.Position).Length, 0, 2 * walk);
    }

    [Fact]
    public void Samples_run_backward_and_are_zero_past_an_impact()
    {
        State slow = Low with { Velocity = 0.5 * Low.Velocity };
        var states = new State[3];
        Assert.Equal(Status.Impact, Propagator.Sample(slow, 50, [50, -100, -3000], Earth, workspace, states, out Arc end));
        Assert.Equal((slow, default), (states[0], states[2]));
        Assert.InRange((states[1].Position - TruthIntegrator.Fly(slow, 50, -150, Earth).Position).Length, 0, 1e-9);
        Assert.Equal(Earth.Gravity.Radius, TruthIntegrator.Fly(slow, 50, end.Time - 50, Earth).Position.Length, 1e-8);
        Assert.Equal(Status.OverCapacity, Propagator.Sample(slow, 0, [1, 2], Earth, workspace, states.AsSpan(0, 1), out _));
    }

    [Fact]
    public void The_work_never_passes_what_was_stated_even_under_a_force_that_cannot_be_resolved()
    {
        var propagator = new Propagator(new() { MaxSegments = 20 });
        Work most = propagator.MostWork(36);
        foreach (ForceModel forces in (ForceModel[])[Earth, Earth with { Extra = new Chatter(1e-4) },
            Earth with { Extra = new Chatter(double.NaN) }])
        {
            Assert.Equal(Status.OverCapacity, propagator.Propagate(Low, 0, 1e6, forces, workspace, out Arc end));
            Assert.True(end.State.IsFinite);
            Assert.InRange(end.Work.NodePasses, 1, most.NodePasses);
            Assert.InRange(end.Work.FieldTerms, 1, most.FieldTerms);
        }

        Assert.Equal(Status.NotConverged,
            Propagator.Propagate(Low, 0, 1e6, Earth with { Extra = new Chatter(double.NaN) }, workspace, out _));
    }

    [Theory]
    [InlineData(0.9, 0, 3e-7)]
    [InlineData(0.9, 4e-5, 3e-7)]
    [InlineData(12, 0, 1e-5)]
    public void The_transition_matrix_follows_the_truth_in_smooth_and_rough_fields(double turns, double roughness, double within)
    {
        var random = new Random(2);
        double[] Terms() => [.. Enumerable.Range(0, 91).Select(i => i < 3 ? 0 : roughness * (random.NextDouble() - 0.5))];
        GravityField field = roughness > 0 ? new(Earth.Gravity.Mu, 6378, 12, Terms(), Terms()) : Earth.Gravity.Truncate(12);
        (ForceModel forces, double duration) = (Earth with { Gravity = field }, turns * 5600);
        State nudge = new(new(1e-4, -2e-4, 1.5e-4), new(2e-7, 1e-7, -3e-7));
        State Fly(double k) =>
            TruthIntegrator.Fly(new(Low.Position + k * nudge.Position, Low.Velocity + k * nudge.Velocity), 0, duration, forces);

        Assert.Equal(Status.Ok, Propagator.Propagate(Low, 0, duration, forces, workspace, out _, out Transition transition));
        Vec3 change = 0.05 * (Fly(10).Position - Fly(-10).Position);
        Assert.InRange((transition.Apply(nudge).Position - change).Length, 0, within * change.Length);
    }

    [Fact]
    public void A_coast_that_stops_at_its_limit_of_work_goes_on_from_its_last_segment()
    {
        Propagator.Propagate(Low, 0, 20_000, Earth, workspace, out Arc whole);
        (Arc part, Status status, long limit) = (new(Low, 0, 0, default), Work.Exhausted, whole.Work.Operations / 4);
        int calls = 0;
        for (; status == Work.Exhausted && calls < 10; calls++)
        {
            status = Propagator.Propagate(
                part.State, part.Time, 20_000 - part.Time, Earth, Propagator.Options, workspace, limit, out part);
            Assert.InRange(part.Work.Operations, 1, limit);
        }

        Assert.Equal((Status.Ok, true), (status, calls >= 4));
        Assert.InRange((part.State.Position - whole.State.Position).Length, 0, 1e-8);
    }

    [Theory]
    [InlineData(-3000, 9000)]
    [InlineData(3000, -3100)]
    public void The_time_of_the_lowest_radius_is_that_of_perigee(double start, double duration)
    {
        State first = TruthIntegrator.Fly(new(new(6000, 0, 3000), new(0, 9.5, 0)), 0, start, Earth);
        Assert.Equal(Status.Ok, Propagator.Propagate(first, start, duration, Earth, workspace, out Arc end));
        Assert.Equal(0, end.LowestTime, 0.1);
    }

    private sealed class Chatter(double size) : IForce
    {
        public Vec3 Acceleration(double time, in State state) => size * Math.Sin(1e3 * time) * Vec3.UnitX;
    }
}
