using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Forces;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Reference;

/// <summary>The formulas and the results of Wang, Yue, Dai and Atluri (2017).</summary>
public sealed class FeedbackTests
{
    private static readonly ForceModel J2 = Fields.Earth with { Gravity = Fields.Egm96.Zonal(2) };
    private static readonly State Leo = new(new(-388.9, 7738.8, 673.6), new(-3.5794, 0, 6.1997));

    private readonly Workspace workspace = new WorkspacePool(new Capacity(512)).Get();

    // Table 1 as printed, on an iterate whose derivative is known: Simpson's rule for the moments of G, differences for J.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void One_iteration_is_the_formula_of_table_1(int order)
    {
        const double End = 0.9;
        static double[] U(double t) =>
            [1 + 0.2 * t - 0.1 * t * t, t, 0.3 * t * t, 0.2 - 0.4 * t, 1 - 0.2 * t * t, 0.5 * t];
        static double[] F(double[] u) => [.. u[3..], .. Sum((-Math.Pow(u[..3].Sum(x => x * x), -1.5), u[..3]))];
        static double[] G(double t) => Sum((500, U(t + 1e-3)), (-500, U(t - 1e-3)), (-1, F(U(t))));
        static double[] Moment(int power) => Sum([.. Enumerable.Range(0, 201).Select(k =>
            (End / 600 * (k % 200 == 0 ? 1 : 2 + 2 * (k % 2)) * Math.Pow(End * k / 200, power), G(End * k / 200)))]);
        static double[] J(double[] u, double[] x) => Sum((5e3, F(Sum((1, u), (1e-4, x)))), (-5e3, F(Sum((1, u), (-1e-4, x)))));

        // The rate of J is taken along the iterate's own velocity.
        double[] u = U(End), along = [.. u[3..], 0, 0, 0], first = Sum((1, Moment(1)), (-End, Moment(0)));
        double[] second = Sum((End * End, Moment(0)), (-2 * End, Moment(1)), (1, Moment(2)));
        double[] rate = Sum((500, J(Sum((1, u), (1e-3, along)), second)), (-500, J(Sum((1, u), (-1e-3, along)), second)));
        double[] wanted = Sum(
            (1, u), (-1, Moment(0)), (order >= 1 ? 1 : 0, J(u, first)),
            (order >= 2 ? 0.5 : 0, Sum((1, rate), (-1, J(u, J(u, second))))));

        Arena arena = new(workspace.Memory);
        ChebyshevGrid grid = new(21);
        CartesianSegment segment = new(
            J2 with { Gravity = GravityField.PointMass(1) }, grid, new(0, 0), order, new Work[1], ref arena);
        segment.Nodes.SetTimes(0, End);
        for (int i = 0; i < grid.Stride; i++) NodeRows.Write(U(segment.Nodes.Times[i]), i, segment.Nodes.State);
        segment.Nodes.Iterate(segment, segment, Conditions.Initial(0, End, U(0)), new() { MaxIterations = 1 }, out _);
        for (int k = 0; k < 6; k++) Assert.Equal(wanted[k], segment.Nodes.Row(k)[grid.Count - 1], 1e-6);
    }

    // Their Table 4 and Figure 2: 19 nodes over 500 s from a straight line take 10 to 15 iterations, and 5 to 7 with feedback.
    [Theory]
    [InlineData(0, 10, 15)]
    [InlineData(1, 5, 7)]
    public void A_short_step_takes_the_published_iterations(int order, int least, int most)
    {
        Arena arena = new(workspace.Memory);
        ChebyshevGrid grid = new(19);
        CartesianSegment segment = new(J2, grid, new(0, 2, IsVariable: false), order, new Work[1], ref arena);
        segment.Nodes.SetTimes(0, 500);
        for (int i = 0; i < grid.Stride; i++)
            segment[i] = Leo with { Position = Leo.Position + segment.Nodes.Times[i] * Leo.Velocity };

        Assert.Equal(Status.Ok, segment.Fly(Leo, 1e-13, double.PositiveInfinity, refresh: true, out Convergence result));
        Assert.InRange(result.Iterations, least, most);
        Assert.InRange(Invariants.RelativeError(segment.Last, TruthIntegrator.Fly(Leo, 0, 500, J2)), 0, 1e-13);
    }

    [Fact]
    public void Each_order_of_the_propagator_follows_the_truth_in_fewer_passes_than_the_last()
    {
        State truth = TruthIntegrator.Fly(Leo, 0, 8000, J2);
        long[] passes = [.. Enumerable.Range(0, 3).Select(order =>
        {
            Assert.Equal(Status.Ok, new FeedbackPropagator(new(), order).Propagate(Leo, 0, 8000, J2, workspace, out Arc end));
            Assert.InRange(Invariants.RelativeError(end.State, truth), 0, 1e-12);
            return end.Work.NodePasses;
        })];

        Assert.InRange((double)passes[0] / passes[1], 1.7, 2.1);
        Assert.InRange(passes[2], 1, passes[1] - 1);
        Assert.All([-1, 3], order => Assert.Throws<ArgumentOutOfRangeException>(() => new FeedbackPropagator(new(), order)));
    }

    // Their Tables 7 and 8. The positions are printed to 100 m and 1 km, which moves the velocities by up to 1 cm/s.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_published_transfers_have_the_published_velocities(bool inOneInterval)
    {
        VerifiedSolver solver = inOneInterval ? new FeedbackBvp() : new FishScale();
        void Expect(Transfer transfer, Vec3 departure, Vec3 arrival)
        {
            Solution found = default;
            Assert.Equal(Status.Ok, solver.Solve(transfer with { Direction = Direction.ShortWay }, J2, workspace, ref found));
            Assert.InRange((1e3 * found.DepartureVelocity - departure).Length, 0, 0.01);
            Assert.InRange((1e3 * found.ArrivalVelocity - arrival).Length, 0, 0.01);
        }

        Expect(
            new(Leo.Position, new(-3651.5, -4215.2, 6310.3), 2500),
            new(-3579.396550, 0.008964, 6199.705320), new(1798.099253, -5510.306049, -3124.253368));
        Expect(
            new(new(-14_000, 21_000, 24_249), new(-31_497, -462, 54_554), 25_000),
            new(-1687.308996, -0.025078, 2922.606386), new(20.559111, -1124.689391, -35.693697));
    }

    private static double[] Sum(params (double Weight, double[] Vector)[] terms) =>
        [.. terms[0].Vector.Select((_, k) => terms.Sum(term => term.Weight * term.Vector[k]))];
}
