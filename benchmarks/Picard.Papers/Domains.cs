using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Lambert;
using Picard.Onboard.Orbits;
using static Picard.Papers.OrbitEquation;
using static Picard.Papers.TestOrbit;

namespace Picard.Papers;

/// <summary>
/// How long an arc from perigee one interval of Picard iteration can hold (Woollands, Bani Younes and Junkins, 2015).
/// </summary>
internal static class Domains
{
    // The conic would be a fixed point from the start, so the first iterate is off it by about what J2 does.
    private const double Off = 1.001;

    private const int MostIterations = 1000;

    public static Table BoundaryValues(ForceModel forces)
    {
        Table table = new(
            "Orbit", "Cartesian, linear bound", "Cartesian, Kepler", "`cartesian-bvp`", "KS, Kepler", "`ks-bvp`",
            "`ks-bvp` fails at");
        (PicardSolver solver, CartesianBvp cartesian, KsBvp ks) = (new(96), new(), new());
        foreach (TestOrbit orbit in TestOrbit.Four)
        {
            int[] Solved(ILambertSolver method) =>
                [.. Enumerable.Range(1, 99).Where(k => orbit.Solve(method, forces, 0.01 * k, out _, out _) == Status.Ok)];
            int[] byKs = Solved(ks), gaps = [.. Enumerable.Range(1, byKs.Max()).Except(byKs)];
            table.Add(
                orbit.Name,
                $"{0.5 * Math.Pow(1 - orbit.Eccentricity, 1.5):F2}",
                Longest(0.01, periods => CartesianConverges(solver, orbit, forces, periods, isBoundary: true, 1e-10)),
                $"{0.01 * Solved(cartesian).Max():F2}",
                Longest(0.01, periods => KsConverges(solver, orbit, periods, isBoundary: true, 1e-10)),
                $"{0.01 * byKs.Max():F2}",
                gaps.Length == 0 ? "none below" : string.Join(", ", gaps.Select(percent => $"{0.01 * percent:F2}")));
        }

        return table;
    }

    public static Table InitialValues(ForceModel forces)
    {
        Table table = new("Orbit", "Cartesian, to 1e-10", "Cartesian, to 1e-5", "KS, to 1e-10", "KS, to 1e-5");
        PicardSolver solver = new(256);
        foreach (TestOrbit orbit in TestOrbit.Four)
        {
            string Cartesian(double tolerance) =>
                Longest(0.1, periods => CartesianConverges(solver, orbit, forces, periods, false, tolerance));
            string Ks(double tolerance) => Longest(0.1, periods => KsConverges(solver, orbit, periods, false, tolerance));
            table.Add(orbit.Name, Cartesian(1e-10), Cartesian(1e-5), Ks(1e-10), Ks(1e-5));
        }

        return table;
    }

    // In periods: the last step before the first failure.
    private static string Longest(double step, Func<double, bool> converges) =>
        (step * Enumerable.Range(1, 200).TakeWhile(k => converges(k * step)).Count()).ToString(step < 0.1 ? "F2" : "F1", null);

    private static bool CartesianConverges(
        PicardSolver solver, TestOrbit orbit, ForceModel forces, double periods, bool isBoundary, double tolerance)
    {
        State start = orbit.Start;
        OrbitEquation kepler = new(forces with { Gravity = GravityField.PointMass(Mu) });
        return Converges(
            solver, ref kepler, time => Flatten(OnConic(start, time)), periods * orbit.Period, isBoundary, tolerance);
    }

    private static bool KsConverges(PicardSolver solver, TestOrbit orbit, double periods, bool isBoundary, double tolerance)
    {
        double anomaly = 0, e = orbit.Eccentricity, p = Math.Sqrt(orbit.Axis * (1 - e)), q = Math.Sqrt(orbit.Axis * (1 + e));
        for (int step = 0; step < 200; step++) anomaly = Math.Tau * periods + e * Math.Sin(anomaly);

        Oscillator oscillator = default;
        double[] Exact(double at) =>
            [p * Math.Cos(at / 2), q * Math.Sin(at / 2), -p / 2 * Math.Sin(at / 2), q / 2 * Math.Cos(at / 2)];
        return Converges(solver, ref oscillator, Exact, anomaly, isBoundary, tolerance);
    }

    private static bool Converges<T>(
        PicardSolver solver, ref T equation, Func<double, double[]> exact, double end, bool isBoundary, double tolerance)
        where T : struct, IEquation
    {
        (double[] first, double[] last) = (exact(0), exact(end));
        int size = first.Length / 2;
        PicardPath path = solver.CreatePath(2, size);
        Guess(solver, path, 0, end, time => [.. exact(time).Select(value => Off * value)]);
        Conditions conditions = isBoundary
            ? Conditions.Boundary(0, end, first.AsSpan(0, size), last.AsSpan(0, size))
            : Conditions.Initial(0, end, first);
        PicardOptions options = new()
        {
            Tolerance = tolerance,
            MaxIterations = MostIterations,
            FirstIterate = FirstIterate.Warm,
            LeastScale = first.Max(),
        };
        if (solver.Solve(ref equation, conditions, options, Room, path, out _) != Status.Ok) return false;

        // A two-point iteration can settle on another arc between the same ends.
        double[] middle = new double[first.Length];
        Require(path.Evaluate(end / 2, middle));
        return middle.Zip(exact(end / 2), (ours, truth) => Math.Abs(ours - truth)).Max() < 0.01 * first.Max();
    }

    // Unperturbed KS motion in the plane of the orbit, against the eccentric anomaly.
    private readonly struct Oscillator : IEquation
    {
        public void Evaluate(double time, ReadOnlySpan<double> state, Span<double> derivative) =>
            (derivative[0], derivative[1]) = (-state[0] / 4, -state[1] / 4);
    }
}
