using Picard.Onboard;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static Picard.Papers.OrbitEquation;
using static Picard.Papers.TestOrbit;

namespace Picard.Papers;

/// <summary>The transfers of Wang, Yue, Dai and Atluri (2017), under J2 alone.</summary>
internal static class WangTransfers
{
    private static readonly Vec3 HighStart = new(-14_000, 21_000, 24_249);

    /// <summary>Their Tables 7 and 8: 64 nodes, both ends held, and a straight line to start from.</summary>
    public static Table ByFeedback(ForceModel earth)
    {
        ForceModel forces = earth with { Gravity = earth.Gravity.Zonal(2) };
        Table table = new(
            "Transfer", "Whose", "v1 (m/s)", "v2 (m/s)", "Miss when flown (m)", "Iterations: order 1", "Cascade");
        void Add(string name, Transfer transfer, Vec3 theirDeparture, Vec3 theirArrival)
        {
            void Row(string whose, Vec3 v1, Vec3 v2, object withFeedback, object without) => table.Add(
                name, whose, Metres(v1), Metres(v2), Table.Error(1e3 * Revolutions.TrueMiss(transfer, v1, forces)), withFeedback,
                without);

            (Vec3 Departure, Vec3 Arrival, int Iterations) Join(int? order)
            {
                State line = new(transfer.From, (transfer.To - transfer.From) / transfer.FlightTime);
                CartesianSegment segment = WangSteps.OnALine(forces, new(64), order, line, 0, transfer.FlightTime);
                Require(segment.Join(
                    transfer.From, transfer.To, WangSteps.Tolerance, double.PositiveInfinity, out Convergence result));
                return (segment.First.Velocity, segment.Last.Velocity, result.Iterations);
            }

            (Vec3 departure, Vec3 arrival, int iterations) = Join(CorrectionFormula.PaperOrder);
            Row("Theirs", theirDeparture / 1e3, theirArrival / 1e3, "not given", "");
            Row("Ours", departure, arrival, iterations, Join(null).Iterations);
        }

        Add("LEO", new(new(-388.9, 7738.8, 673.6), new(-3651.5, -4215.2, 6310.3), 2500),
            new(-3579.396550, 0.008964, 6199.705320), new(1798.099253, -5510.306049, -3124.253368));
        Add("HEO", new(HighStart, new(-31_497, -462, 54_554), 25_000),
            new(-1687.308996, -0.025078, 2922.606386), new(20.559111, -1124.689391, -35.693697));
        return table;
    }

    /// <summary>
    /// Their Table 9: by growth alone, with their intervals, 13 nodes and their starts; and by <see cref="FishScale"/>.
    /// </summary>
    public static Table ByFishScales(ForceModel earth)
    {
        ForceModel forces = earth with { Gravity = earth.Gravity.Zonal(2) };
        Table table = new(
            "Transfer", "v1 (m/s)", "Growths", "Miss when flown (m)", "Growth alone: v1 error (m/s) after 1", "15", "30", "300");
        void Add(string name, Transfer transfer, int intervals, bool fromLine)
        {
            Solution solution = default;
            Require(new FishScale().Solve(transfer, forces, Room, ref solution));
            List<Vec3> grown = GrowAlone(transfer, forces, intervals, fromLine);
            double[] errors = [.. grown.Select(v1 => 1e3 * (v1 - solution.DepartureVelocity).Length)];
            table.Add(
                name, Metres(solution.DepartureVelocity), solution.Work.Sweeps / 2,
                Table.Error(1e3 * Revolutions.TrueMiss(transfer, solution.DepartureVelocity, forces)),
                Table.Error(errors[0]), Table.Error(errors[14]), Table.Error(errors[29]), Table.Error(errors[299]));
        }

        Add("HEO", new(HighStart, new(-12_572, -20_930, 21_772), 50_000) { Direction = Direction.ShortWay }, 2, fromLine: true);
        Add(
            "Two revolutions",
            new(new(42_164.172, 0, 0), new(35_737.110, 22_375.813, 0), 180_000) { Revolutions = 2, Branch = Branch.HighEnergy },
            10, fromLine: false);
        return table;
    }

    private static List<Vec3> GrowAlone(Transfer transfer, ForceModel forces, int intervals, bool fromLine)
    {
        Require(ConicLambert.Solve(forces.Gravity.Mu, transfer, out ConicSolution conic));
        Require(Workspace.Open(Room, out Arena arena));
        ConicStart problem = new(transfer, conic, forces, 1e-6, new Work[1]);
        double[] times = [.. Enumerable.Range(0, 2 * intervals + 1).Select(k => transfer.FlightTime * k / (2 * intervals))];
        Vec3[] knots = [.. times.Select(time => fromLine
            ? transfer.From + time / transfer.FlightTime * (transfer.To - transfer.From)
            : OnConic(new(transfer.From, conic.DepartureVelocity), time).Position)];
        knots[^1] = transfer.To;

        (ChebyshevGrid[] grids, List<Vec3> departures) = ([new(13)], []);
        for (int growth = 0; growth < 300; growth++)
        {
            Require(FishScale.Grow(grids, problem, arena, times, knots, out State departure));
            departures.Add(departure.Velocity);
        }

        return departures;
    }

    private static string Metres(Vec3 v) => $"{1e3 * v.X:F3}, {1e3 * v.Y:F3}, {1e3 * v.Z:F3}";
}
