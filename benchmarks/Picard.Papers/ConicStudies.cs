using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using static Picard.Papers.TestOrbit;

namespace Picard.Papers;

/// <summary>The tests of De la Torre, Flores and Fantino (2018), with mu = 1, from a radius of 1 to a radius of 2.</summary>
internal static class ConicStudies
{
    // Theirs has 1000 steps a side. The reference here works in 31 digits, and is too slow for that.
    private const int Side = 300;

    // The tolerance on the time at which they report an average of five iterations.
    private const double TimingTolerance = 1e-9;

    private static readonly LeviCivita Solver = new();

    public static Table LimitCases()
    {
        Table table = new(
            "Orbit", "Angle", "Time", "Their z", "Our z", "Their v1", "Our v1", "Their v2", "Our v2", "Their iterations", "Ours");
        ForceModel point = new(GravityField.PointMass(1), BodyRotation.Earth(0));
        void Add(string orbit, int halfTurns, double time, string z, string v1, string v2, int iterations)
        {
            Transfer transfer = new(Vec3.UnitX, new(halfTurns == 1 ? -2 : 2, 0, 0), time)
            {
                Normal = halfTurns == 1 ? Vec3.UnitZ : Vec3.Zero,
                Direction = halfTurns == 0 ? Direction.ShortWay : Direction.LongWay,
            };
            Solution ours = default;
            Require(Solver.Solve(transfer, point, OrbitEquation.Room, ref ours));
            var plane = PlanarTransfer.Between(1, 1, 2, halfTurns * Math.PI);
            Require(Solver.FindZ(plane, time, 0, default, TimeRoot.Tolerance, out TimeRoot root));
            table.Add(
                orbit, 180 * halfTurns, Short(time), z, Short(root.Value), v1, Short(ours.DepartureVelocity), v2,
                Short(ours.ArrivalVelocity), iterations, root.Iterations);
        }

        Add("Ellipse", 0, Math.Tau, "1.828", "1.096, 0.000", "0.449, 0.000", 5);
        Add("Ellipse", 1, Math.Tau, "2.674", "0.053, 1.155", "0.053, -0.577", 4);
        Add("Ellipse", 2, Math.Tau, "7.114", "1.067, 0.000", "0.371, 0.000", 5);
        Add("Parabola", 0, (4 - Math.Sqrt(2)) / 3, "0.000", "1.414, 0.000", "1.000, 0.000", 1);
        Add("Parabola", 1, Math.Sqrt(6), "0.000", "-0.816, 1.155", "-0.816, -0.577", 1);
        Add("Hyperbola", 0, Math.PI / 10, "-0.103", "3.279, 0.000", "3.123, 0.000", 5);
        Add("Hyperbola", 1, Math.PI / 10, "-9.822", "-9.393, 1.155", "-9.393, -0.577", 3);
        return table;
    }

    public static Table Grids()
    {
        Table table = new(
            "Solver", "Grid", "Median error", "99th percentile", "Worst", "Mean iterations", "Most", "Mean to 1e-9",
            "Slopes to find the least time");
        (string, int, Branch)[] grids = [("BB", 0, default), ("BS", 1, Branch.LowEnergy), ("BL", 1, Branch.HighEnergy)];
        foreach ((string name, int revolutions, Branch branch) in grids)
        {
            List<(double Error, int Iterations)> inZ = [], inAnomaly = [], inX = [];
            List<int> rough = [], slopes = [];
            foreach ((Transfer transfer, PlanarTransfer plane) in Points(revolutions, branch))
            {
                LeviCivitaEquation equation = new(plane, revolutions);
                Require(Solver.FindZ(plane, transfer.FlightTime, revolutions, branch, TimeRoot.Tolerance, out TimeRoot z));
                Vec3 exact = Reference(transfer, 4 * (revolutions == 0 ? z.Value : Math.Pow(Math.Sqrt(z.Value) + Math.PI, 2)));
                double Error((double X, double Y) v) => (new Vec3(v.X, v.Y, 0) - exact).Length / exact.Length;
                inZ.Add((Error(equation.Velocity(z.Value, transfer.FlightTime)), z.Iterations));

                Require(Solver.FindZ(plane, transfer.FlightTime, revolutions, branch, TimingTolerance, out z));
                rough.Add(z.Iterations);
                if (revolutions > 0) slopes.Add(equation.Fastest().Iterations);

                Require(ConicLambert.Solve(1, transfer, out ConicSolution conic, out int steps));
                inX.Add((Error((conic.DepartureVelocity.X, conic.DepartureVelocity.Y)), steps));
                if (revolutions > 0 || z.Value <= 0) continue;

                Require(KsAnalytic.FindAnomaly(plane, transfer.FlightTime, out TimeRoot anomaly));
                inAnomaly.Add((Error(KsAnalytic.Velocity(plane, anomaly.Value)), anomaly.Iterations));
            }

            table.Add(["`levi-civita`", name, .. Summary(inZ), Mean(rough), Mean(slopes)]);
            if (inAnomaly.Count > 0) table.Add(["`ks-analytic`", $"{name}, ellipses", .. Summary(inAnomaly), "", ""]);
            table.Add(["`ConicLambert`", name, .. Summary(inX), "", ""]);
        }

        return table;
    }

    private static IEnumerable<(Transfer, PlanarTransfer)> Points(int revolutions, Branch branch)
    {
        for (int i = 0; i < Side; i++)
        {
            double angle = Math.Tau * (i + 0.5) / Side;
            (double sin, double cos) = Math.SinCos(angle);
            Transfer transfer = new(Vec3.UnitX, new(2 * cos, 2 * sin, 0), 1) { Revolutions = revolutions, Branch = branch };
            Require(ConicLambert.LeastTime(1, transfer, out double least));
            for (int j = 0; j < Side; j++)
            {
                double share = j / (Side - 1.0);
                double time = revolutions == 0 ? Math.Tau * Math.Pow(10, 6 * share - 3) : least + Math.Pow(10, 12 * share - 9);
                yield return (transfer with { FlightTime = time }, PlanarTransfer.Between(1, 1, 2, angle));
            }
        }
    }

    private static string[] Summary(List<(double Error, int Iterations)> runs)
    {
        double[] errors = [.. runs.Select(run => run.Error).Order()];
        List<int> counts = [.. runs.Select(run => run.Iterations)];
        return
        [
            Table.Error(Table.Median(errors)), Table.Error(errors[errors.Length * 99 / 100]), Table.Error(errors[^1]),
            Mean(counts), $"{counts.Max()}",
        ];
    }

    private static string Mean(List<int> counts) => counts.Count == 0 ? "" : $"{counts.Average():F1}";

    private static string Short(double value) => $"{Math.Round(value, 3) + 0.0:F3}";

    private static string Short(Vec3 v) => $"{Short(v.X)}, {Short(v.Y)}";

    // The universal-variable equations, which no solver here uses, by secant steps in double-double arithmetic:
    // y = r1 + r2 + A (z c3 - 1) / sqrt(c2), and t = (y / c2)^(3/2) c3 + A sqrt(y).
    private static Vec3 Reference(Transfer transfer, double guess)
    {
        DoubleDouble radius = DoubleDouble.Dot(transfer.To, transfer.To).Sqrt(), y;
        DoubleDouble a = Math.Sign(transfer.To.Y) * (radius + transfer.To.X).Sqrt();
        DoubleDouble Lateness(DoubleDouble z)
        {
            (DoubleDouble c2, DoubleDouble c3) = Stumpff(z);
            y = 1 + radius + a * (z * c3 - 1) / c2.Sqrt();
            return y / c2 * (y / c2).Sqrt() * c3 + a * y.Sqrt() - transfer.FlightTime;
        }

        DoubleDouble before = guess + 1e-12 * (1 + Math.Abs(guess)), now = guess, lateBefore = Lateness(before);
        DoubleDouble late = Lateness(now);
        for (int step = 0; !(Math.Abs(late.High) < 1e-22 * transfer.FlightTime); step++)
        {
            if (step == 20) throw new InvalidOperationException($"The reference did not converge for {transfer}.");
            (before, now) = (now, now - late * (now - before) / (late - lateBefore));
            (lateBefore, late) = (late, Lateness(now));
        }

        DoubleDouble g = a * y.Sqrt();
        return new(((transfer.To.X - (1 - y)) / g).High, (transfer.To.Y / g).High, 0);
    }

    // The series at z / 4^n, and n doublings of the angle.
    private static (DoubleDouble C2, DoubleDouble C3) Stumpff(DoubleDouble z)
    {
        int doublings = 0;
        for (; Math.Abs(z.High) > 0.25; doublings++) z *= 0.25;

        DoubleDouble c2 = 1, c3 = 1;
        for (int k = 24; k >= 4; k -= 2) (c2, c3) = (1 - z * c2 / (k * (k - 1.0)), 1 - z * c3 / (k * (k + 1.0)));
        (c2, c3) = (c2 / 2, c3 / 6);
        for (; doublings > 0; doublings--, z *= 4)
            (c2, c3) = ((1 - z * c3) * (1 - z * c3) * 0.5, (c2 + (1 - z * c2) * c3) * 0.25);
        return (c2, c3);
    }
}
