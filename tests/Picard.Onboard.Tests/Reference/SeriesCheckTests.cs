using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Forces;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Reference;

/// <summary>The round trip with moved nodes, and the manufactured solution from a converged series (Junkins, 2015).</summary>
public sealed class SeriesCheckTests
{
    private static readonly State Low = new(new(6800, 300, 500), new(-0.4, 4.6, 6.1));

    private static readonly ForceModel Tilted = new(
        Fields.Egm96.Truncate(12),
        Fields.Earth.Rotation with { Orientation = new(Vec3.UnitX, new(0, 0.8, 0.6), new(0, -0.6, 0.8)) });

    private readonly Workspace workspace = new WorkspacePool(new Capacity(256)).Get();

    // One segment of 16 nodes is too coarse for the field. Flown back on the same nodes, it undoes its own error.
    [Fact]
    public void Only_moved_nodes_show_the_error_of_a_coarse_series()
    {
        CartesianTuning coarse = new() { Cuts = 3, Nodes = 16 };
        CartesianPropagator same = new(new(), coarse, movedNodes: false), moved = new(new(), coarse, movedNodes: true);
        State start = new(new(6700, 0, 0), new(0, 4, 6.6));
        ForceModel forces = Fields.Earth;
        Assert.Equal(Status.Ok, same.Propagate(start, 0, 1500, forces, workspace, out Arc arc));
        double error = Invariants.RelativeError(arc.State, TruthIntegrator.Fly(start, 0, 1500, forces));

        Assert.Equal(Status.Ok, Invariants.RoundTrip(same, same, start, 0, 1500, forces, workspace, out double blind));
        Assert.Equal(Status.Ok, Invariants.RoundTrip(same, moved, start, 0, 1500, forces, workspace, out double seen));
        Assert.InRange(blind / error, 0, 0.01);
        Assert.InRange(seen / error, 0.2, 20);
    }

    [Fact]
    public void With_moved_nodes_the_propagator_evaluates_elsewhere_and_still_follows_the_truth()
    {
        HashSet<double> Times(bool movedNodes, double duration)
        {
            var log = new TimeLog();
            CartesianPropagator propagator = new(new(), movedNodes);
            Assert.Equal(Status.Ok, propagator.Propagate(Low, 0, duration, Tilted with { Extra = log }, workspace, out Arc arc));
            Assert.InRange(Invariants.RelativeError(arc.State, TruthIntegrator.Fly(Low, 0, duration, Tilted)), 0, 1e-12);
            return log.Times;
        }

        Assert.Equal([0, 200], Times(true, 200).Intersect(Times(false, 200)).Order());
        Assert.NotEmpty(Times(true, 12_000));
    }

    [Theory]
    [InlineData(9000)]
    [InlineData(-9000)]
    public void The_series_is_the_true_motion_and_needs_almost_no_added_force(double duration)
    {
        ForceModel forces = Tilted with { Extra = new Drag(0.1, Tilted.Rotation) };
        ManufacturedSolution solution = new(forces, Low, 20.1, duration);
        foreach (double share in new[] { 0, 0.123, 0.5, 0.87, 1 })
        {
            double time = 20.1 + share * duration;
            Assert.Equal(Status.Ok, solution.At(time, out State at));
            Assert.InRange(Invariants.RelativeError(at, TruthIntegrator.Fly(Low, 20.1, share * duration, forces)), 0, 1e-12);

            Vec3 real = forces.Acceleration(time, at);
            Assert.InRange((solution.Forces.Acceleration(time, at) - real).Length / real.Length, 0, 1e-12);
        }
    }

    [Fact]
    public void The_series_measures_the_true_error_of_a_propagator_without_allocating()
    {
        ManufacturedSolution solution = new(Tilted, Low, 0, 12_000);
        State truth = TruthIntegrator.Fly(Low, 0, 12_000, Tilted);
        IPropagator[] propagators =
            [new Propagator(new()), new CartesianPropagator(new()), new CartesianPropagator(new() { Tolerance = 1e-5 })];
        double[] errors = [.. propagators.Select(propagator =>
        {
            double error = 0;
            Assert.Equal(Status.Ok, Heap.WithoutAllocating(() => solution.Measure(propagator, 12_000, workspace, out error)));
            Assert.Equal(Status.Ok, propagator.Propagate(Low, 0, 12_000, Tilted, workspace, out Arc arc));
            Assert.Equal(Invariants.RelativeError(arc.State, truth), error, 1e-12);
            return error;
        })];

        Assert.InRange(errors[0] + errors[1], 0, 1e-12);
        Assert.InRange(errors[2], 1e-10, 1e-3);
    }

    [Fact]
    public void A_series_answers_only_within_its_flight_and_needs_one_that_ends_well()
    {
        ManufacturedSolution solution = new(Tilted, Low, 0, 500);
        Assert.All([-1, 501, double.NaN], time => Assert.Equal(Status.BadInput, solution.At(time, out _)));
        Assert.Equal(Status.BadInput, solution.Measure(new Propagator(new()), 501, workspace, out double error));
        Assert.Equal(double.PositiveInfinity, error);

        Assert.All(
            [0, double.NaN], bad => Assert.ThrowsAny<ArgumentException>(() => new ManufacturedSolution(Tilted, Low, 0, bad)));
        Assert.Throws<ArgumentException>(() => new ManufacturedSolution(default, Low, 0, 500));
        State falling = Low with { Velocity = 0.5 * Low.Velocity };
        Assert.Contains(
            "Impact", Assert.Throws<ArgumentException>(() => new ManufacturedSolution(Tilted, falling, 0, 5000)).Message);
    }

    private sealed class TimeLog : IForce
    {
        public HashSet<double> Times { get; } = [];

        public Vec3 Acceleration(double time, in State state)
        {
            Times.Add(time);
            return Vec3.Zero;
        }
    }
}
