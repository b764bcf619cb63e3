using Picard.Ground.Sampling;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Tests.Forces;
using Picard.Onboard.Tests.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Reference;

/// <summary>The two-body solvers of De la Torre and others (2018) and of Woollands and others (2015).</summary>
public sealed class TwoBodyMethodTests
{
    private static readonly LeviCivita InZ = new();
    private static readonly KsAnalytic InAnomaly = new();

    private readonly Workspace workspace = new WorkspacePool(new Capacity(256)).Get();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Known_transfers_come_out_right_or_are_outside_the_domain(bool inZ)
    {
        foreach (ConicCase row in ConicCase.Read("Lambert/conic-lambert.csv").Where(row => row.Number("mu") > 0))
        {
            (Transfer transfer, double mu, Solution solution) = (row.Transfer, row.Number("mu"), default);
            double energyShare = Math.Pow(row.Vector("want_v1").Length, 2) * transfer.From.Length / (2 * mu);
            if (!inZ && Math.Abs(energyShare - 1) < 1e-12) continue;

            bool isOutside = !inZ && row.WantedStatus == Status.Ok && (transfer.Revolutions > 0 || energyShare > 1);
            Status status = Solver(inZ).Solve(transfer, PointMass(mu), workspace, ref solution);
            Assert.Equal((row["id"], isOutside ? Status.NotConverged : row.WantedStatus), (row["id"], status));
            if (status != Status.Ok) continue;

            row.Expect("v1", solution.DepartureVelocity);
            row.Expect("v2", solution.ArrivalVelocity);
        }
    }

    // Their Table 1. It omits the times, which here are those that give its z.
    [Theory]
    [InlineData(0, Math.Tau, 1.828, 5)]
    [InlineData(1, Math.Tau, 2.674, 4)]
    [InlineData(2, Math.Tau, 7.114, 5)]
    [InlineData(0, 0.8619288125423017, 0, 1)]
    [InlineData(1, 2.449489742783178, 0, 1)]
    [InlineData(0, Math.PI / 10, -0.103, 5)]
    [InlineData(1, Math.PI / 10, -9.822, 3)]
    public void The_limit_cases_have_the_published_z_in_at_most_one_iteration_more_than_published(
        int halfTurns, double time, double z, int iterations)
    {
        var plane = PlanarTransfer.Between(1, 1, 2, halfTurns * Math.PI);
        Assert.Equal(Status.Ok, InZ.FindZ(plane, time, 0, default, TimeRoot.Tolerance, out TimeRoot root));
        Assert.Equal(z, root.Value, 5e-4);
        Assert.InRange(root.Iterations, 1, iterations + 1);
    }

    [Fact]
    public void Two_points_of_an_orbit_give_back_its_anomaly_and_its_velocity()
    {
        var random = new SeededRandom(18);
        for (int i = 0; i < 6000; i++)
        {
            // With a = 1 and mu = 1. The points are by eccentric or hyperbolic anomaly, and the time is from Kepler's equation.
            bool closed = i % 3 > 0;
            double e = closed ? random.Uniform(0, 0.99) : 1 + ConicCase.Decades(random, -2, 2), sign = closed ? 1 : -1;
            int revolutions = closed && i % 2 == 0 ? (int)ConicCase.Decades(random, 0, 2) : 0;
            double from = random.Uniform(-3, 3), change = random.Uniform(0.01, closed ? 6.27 : 4);
            (double Radius, double Angle, double Time, double Climb) At(double w)
            {
                (double sin, double cos) = closed ? Math.SinCos(w) : (Math.Sinh(w), Math.Cosh(w));
                double angle = Math.Atan2(Math.Sqrt(Math.Abs(1 - e * e)) * sin, sign * (cos - e));
                return (sign * (1 - e * cos), angle, sign * (w - e * sin), e * sin);
            }

            var (first, last) = (At(from), At(from + change));
            var plane = PlanarTransfer.Between(1, first.Radius, last.Radius, (last.Angle - first.Angle + Math.Tau) % Math.Tau);
            double time = last.Time - first.Time + Math.Tau * revolutions, z = sign * change * change / 4;
            Vec3 wanted = new Vec3(first.Climb, Math.Sqrt(Math.Abs(1 - e * e)), 0) / first.Radius;
            void Expect((double Radial, double Transverse) v) =>
                Assert.InRange(ConicCase.Error(wanted, new(v.Radial, v.Transverse, 0)), 0, revolutions > 0 ? 1e-8 : 1e-10);
            double Root(Branch branch)
            {
                Assert.Equal(Status.Ok, InZ.FindZ(plane, time, revolutions, branch, TimeRoot.Tolerance, out TimeRoot root));
                return root.Value;
            }

            double found = new[] { Root(Branch.LowEnergy), Root(Branch.HighEnergy) }.MinBy(root => Math.Abs(root - z));
            Assert.Equal(z, found, 1e-8);
            Expect(new LeviCivitaEquation(plane, revolutions).Velocity(found, time));
            if (revolutions > 0) continue;

            Assert.Equal(closed ? Status.Ok : Status.NotConverged, KsAnalytic.FindAnomaly(plane, time, out TimeRoot anomaly));
            if (!closed) continue;

            Assert.Equal(change, anomaly.Value, 1e-10);
            Expect(KsAnalytic.Velocity(plane, anomaly.Value));
        }
    }

    [Theory]
    [InlineData(-3, 0)]
    [InlineData(1e-3, 0)]
    [InlineData(0.5, 2)]
    [InlineData(8, 2)]
    public void The_slope_is_the_derivative_of_the_time(double z, int revolutions)
    {
        LeviCivitaEquation equation = new(PlanarTransfer.Between(3, 1.5, 2.5, 4), revolutions);
        Assert.Equal(1, (equation.At(z + 1e-5).Time - equation.At(z - 1e-5).Time) / 2e-5 / equation.At(z).Slope, 1e-8);
    }

    // The least time of the first lies below the paper's first interval, and that of the last above it.
    [Theory]
    [InlineData(0.05, 1.01, 1)]
    [InlineData(2, 2, 3)]
    [InlineData(6.25, 1.01, 1)]
    public void The_least_time_is_that_of_lancasters_equation_and_no_shorter_one_has_a_root(double angle, double r2, int turns)
    {
        Transfer transfer = new(Vec3.UnitX, r2 * new Vec3(Math.Cos(angle), Math.Sin(angle), 0), 1) { Revolutions = turns };
        Assert.Equal(Status.Ok, ConicLambert.LeastTime(1, transfer, out double least));
        var plane = PlanarTransfer.Between(1, 1, r2, angle);
        LeviCivitaEquation equation = new(plane, turns);

        Assert.Equal(1, equation.At(equation.Fastest().Value).Time / least, 1e-13);
        Assert.Equal(Status.NoSolution, InZ.FindZ(plane, least * (1 - 1e-11), turns, default, TimeRoot.Tolerance, out _));
        Assert.Equal(Status.Ok, InZ.FindZ(plane, least * (1 + 1e-11), turns, default, TimeRoot.Tolerance, out _));
    }

    // From z = -0.4 the first Newton step for the long time lands far past pi^2. From z = 9 the steps pass the other bound.
    [Theory]
    [InlineData(-0.4, 1000)]
    [InlineData(9, 0.01)]
    public void A_step_out_of_the_domain_is_brought_back(double guess, double time)
    {
        LeviCivitaEquation equation = new(PlanarTransfer.Between(1, 1, 2, Math.PI / 2), 0);
        Assert.Equal(Status.Ok, equation.Solve(time, guess, equation.DirectDomain(), true, 1e-14, out TimeRoot root));
        Assert.Equal(Status.Ok, ConicLambert.Solve(1, new(Vec3.UnitX, 2 * Vec3.UnitY, time), out ConicSolution conic));
        (double radial, double transverse) = equation.Velocity(root.Value, time);
        Assert.InRange(ConicCase.Error(conic.DepartureVelocity, new(radial, transverse, 0)), 0, 1e-10);
    }

    // From the true anomaly, plain secant steps on these go out to near the asymptote and back, over and over.
    [Theory]
    [InlineData(1.5500629630431344, 0.6754246301271071, 5.500402409451679)]
    [InlineData(2.623200582157856, 1.3725719030381784, 6.230798193221001)]
    public void A_secant_that_crawls_is_helped_by_its_bounds(double angle, double r2, double parabolas)
    {
        var plane = PlanarTransfer.Between(1, 1, r2, angle);
        Assert.Equal(Status.Ok, KsAnalytic.FindAnomaly(plane, parabolas * plane.ParabolicTime, out TimeRoot anomaly));
        Assert.Equal(Status.Ok, InZ.FindZ(plane, parabolas * plane.ParabolicTime, 0, default, 1e-14, out TimeRoot z));
        Assert.Equal(2 * Math.Sqrt(z.Value), anomaly.Value, 1e-12);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_outcome_has_its_status_and_none_allocates(bool inZ)
    {
        (VerifiedSolver solver, Solution solution) = (Solver(inZ), default);
        (ForceModel earth, ForceModel point) = (Fields.Earth, PointMass(Fields.Earth.Gravity.Mu));
        Transfer plain = new(new(7000, 0, 0), new(0, 6000, 4000), 1500);
        Status Solve(Transfer transfer, ForceModel forces) =>
            Heap.WithoutAllocating(() => solver.Solve(transfer, forces, workspace, ref solution));

        Assert.Equal(Status.Ok, Solve(plain, point));
        Assert.Equal(Status.NoSolution, Solve(plain with { Revolutions = 2 }, point));
        Assert.Equal(Status.Ambiguous, Solve(plain with { To = new(0, 0, 7000) }, point));
        Assert.Equal(Status.BadInput, Solve(plain with { FlightTime = double.NaN }, point));
        Assert.Equal(Status.BadInput, Solve(plain, default));
        Assert.Equal(Status.NotConverged, Solve(plain with { FlightTime = 1e11 }, point));
        Assert.Equal(Status.Impact, Solve(plain with { To = new(-5000, 4000, 2000), FlightTime = 1850 }, earth));

        Assert.Equal(Status.NotConverged, Solve(plain, earth));
        Vec3 reached = TruthIntegrator.Fly(new(plain.From, solution.DepartureVelocity), 0, 1500, earth).Position;
        Assert.Equal((reached - plain.To).Length, solution.Miss, 1e-6);
    }

    private static VerifiedSolver Solver(bool inZ) => inZ ? InZ : InAnomaly;

    private static ForceModel PointMass(double mu) => new(GravityField.PointMass(mu), Fields.Earth.Rotation);
}
