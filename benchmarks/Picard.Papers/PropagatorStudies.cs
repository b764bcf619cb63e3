using Picard.Onboard;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static Picard.Papers.OrbitEquation;
using static Picard.Papers.TestOrbit;

namespace Picard.Papers;

/// <summary>The cost and the tuning of the propagators on the six test orbits (Junkins, 2015).</summary>
internal static class PropagatorStudies
{
    private const int Periods = 10;

    private static readonly ChebyshevGrid[] Grids = CartesianFlight.CreateGrids();

    public static Table Evaluations(ForceModel forces)
    {
        Table table = new(
            "Orbit", "Passes a node, warm", "Hot", "Full evaluations a node", "At a tolerance of 1e-11",
            "Without variable fidelity", "Terms left by radial truncation");
        foreach (TestOrbit orbit in TestOrbit.Six)
        {
            Flown usual = Fly(orbit, forces, new()), warm = Fly(orbit, forces, new(), new() { NoHotStart = true });
            Flown exact = Fly(orbit, forces, new() { VariableFidelity = false });
            Flown whole = Fly(orbit, forces, new() { RadialTruncation = false });
            Flown loose = Fly(orbit, forces, new() { Tolerance = 1e-11 });
            table.Add(
                orbit.Name, $"{(double)warm.Work.NodePasses / warm.Nodes:F1}",
                $"{(double)usual.Work.NodePasses / usual.Nodes:F1}",
                $"{(double)usual.Work.FieldEvaluations / usual.Nodes:F1}",
                $"{(double)loose.Work.FieldEvaluations / loose.Nodes:F1}",
                $"{(double)exact.Work.FieldEvaluations / exact.Nodes:F1}",
                $"{100.0 * usual.Work.FieldTerms / whole.Work.FieldTerms:F0}%");
        }

        return table;
    }

    /// <summary>
    /// Tries every count of segments and of nodes. The best is the cheapest whose end and whose Jacobi integral, between the
    /// nodes too, are each as good as the automatic choice's or within the tolerance.
    /// </summary>
    public static Table MeshSearch(ForceModel forces)
    {
        Table table = new(
            "Orbit", "Automatic: segments x nodes", "Evaluations", "Error", "Best: segments x nodes", "Evaluations",
            "Automatic / best", "KS: evaluations", "Error");
        (Propagator reference, Propagator ks) = (new(new() { Tolerance = 1e-16 }), new(new()));
        double tolerance = PropagatorOptions.Default.Tolerance;
        foreach (TestOrbit orbit in Six)
        {
            Require(reference.Propagate(orbit.Start, 0, Periods * orbit.Period, forces, Room, out Arc truth));
            Require(ks.Propagate(orbit.Start, 0, Periods * orbit.Period, forces, Room, out Arc regular));
            double Error(State end) => (end.Position - truth.State.Position).Length / (orbit.Axis * Periods);

            Flown automatic = Fly(orbit, forces, new());
            Flown best = (
                from cuts in Enumerable.Range(1, 6).Select(k => 2 * k + 1)
                from grid in Grids
                select Fly(orbit, forces, new(), new() { Cuts = cuts, Nodes = grid.Count }))
                .Append(automatic)
                .Where(one => Error(one.End) <= Math.Max(Error(automatic.End), tolerance))
                .Where(one => one.Drift <= Math.Max(automatic.Drift, tolerance))
                .MinBy(one => one.Work.FieldEvaluations)!;
            table.Add(
                orbit.Name, automatic.Mesh, automatic.Work.FieldEvaluations / Periods, Table.Error(Error(automatic.End)),
                best.Mesh, best.Work.FieldEvaluations / Periods,
                $"{(double)automatic.Work.FieldEvaluations / best.Work.FieldEvaluations:F2}",
                regular.Work.FieldEvaluations / Periods, Table.Error(Error(regular.State)));
        }

        return table;
    }

    private static Flown Fly(TestOrbit orbit, ForceModel forces, PropagatorOptions options, CartesianTuning tuning = default)
    {
        Require(Workspace.Open(Room, out Arena arena));
        CartesianFlight flight = new(Grids, forces, options, tuning, orbit.Start, 0, Periods * orbit.Period, arena);
        (List<double> times, List<State> states, int segments) = ([0], [orbit.Start], 0);
        for (; !flight.IsDone; segments++)
        {
            Require(flight.Advance());
            for (int k = 6; k >= 0; k--)
            {
                times.Add(flight.Elapsed - k * flight.Step / 7);
                states.Add(flight.At(times[^1]));
            }
        }

        Require(Invariants.JacobiDrift(forces, [.. times], [.. states], out double drift));
        return new(flight.State, drift, flight.Work, flight.Nodes, $"{flight.Cuts} x {(double)flight.Nodes / segments:F0}");
    }

    private sealed record Flown(State End, double Drift, Work Work, int Nodes, string Mesh);
}
