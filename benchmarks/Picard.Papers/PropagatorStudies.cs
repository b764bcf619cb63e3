using Picard.Onboard;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Papers;

/// <summary>The cost, the tuning and the checks of the propagators on the six test orbits (Junkins, 2015).</summary>
internal static class PropagatorStudies
{
    private const int Periods = 10;

    private static readonly ChebyshevGrid[] Grids = CartesianFlight.CreateGrids();
    private static readonly Workspace Room = OrbitEquation.Workspace;

    public static Table Evaluations(ForceModel forces)
    {
        Table table = new(
            "Orbit", "Passes a node, warm", "Hot", "Full evaluations a node", "Without variable fidelity", "Terms left by radial truncation");
        foreach (TestOrbit orbit in TestOrbit.Six)
        {
            Flown usual = Fly(orbit, forces, new()), warm = Fly(orbit, forces, new(), new() { NoHotStart = true });
            Flown exact = Fly(orbit, forces, new() { VariableFidelity = false }), whole = Fly(orbit, forces, new() { RadialTruncation = false });
            table.Add(
                orbit.Name, $"{(double)warm.Work.NodePasses / warm.Nodes:F1}", $"{(double)usual.Work.NodePasses / usual.Nodes:F1}",
                $"{(double)usual.Work.FieldEvaluations / usual.Nodes:F1}", $"{(double)exact.Work.FieldEvaluations / exact.Nodes:F1}",
                $"{100.0 * usual.Work.FieldTerms / whole.Work.FieldTerms:F0}%");
        }

        return table;
    }

    /// <summary>Tries every count of segments and of nodes, for the cheapest that is as accurate as the automatic choice or the tolerance.</summary>
    public static Table MeshSearch(ForceModel forces)
    {
        Table table = new(
            "Orbit", "Automatic: segments x nodes", "Evaluations", "Error", "Best: segments x nodes", "Evaluations", "Automatic / best",
            "KS: evaluations", "Error");
        (Propagator reference, Propagator ks) = (new(new() { Tolerance = 1e-16 }), new(new()));
        foreach (TestOrbit orbit in TestOrbit.Six)
        {
            TestOrbit.Require(reference.Propagate(orbit.Start, 0, Periods * orbit.Period, forces, Room, out Arc truth));
            TestOrbit.Require(ks.Propagate(orbit.Start, 0, Periods * orbit.Period, forces, Room, out Arc regular));
            double Error(State end) => (end.Position - truth.State.Position).Length / (orbit.Axis * Periods);

            Flown automatic = Fly(orbit, forces, new());
            double allowed = Math.Max(Error(automatic.End), PropagatorOptions.Default.Tolerance);
            Flown best = (
                from cuts in Enumerable.Range(1, 6).Select(k => 2 * k + 1)
                from grid in Grids
                select Fly(orbit, forces, new(), new() { Cuts = cuts, Nodes = grid.Count }))
                .Append(automatic).Where(one => Error(one.End) <= allowed).MinBy(one => one.Work.FieldEvaluations)!;
            table.Add(
                orbit.Name, automatic.Mesh, automatic.Work.FieldEvaluations / Periods, Table.Error(Error(automatic.End)), best.Mesh,
                best.Work.FieldEvaluations / Periods, $"{(double)automatic.Work.FieldEvaluations / best.Work.FieldEvaluations:F2}",
                regular.Work.FieldEvaluations / Periods, Table.Error(Error(regular.State)));
        }

        return table;
    }

    public static Table Checks(ForceModel forces)
    {
        Table table = new("Orbit", "Jacobi drift, KS", "Cartesian", "Manufactured solution, KS", "Cartesian", "Round trip, KS", "Cartesian");
        IPropagator[] forms = [new Propagator(new()), new CartesianPropagator(new())];
        foreach (TestOrbit orbit in TestOrbit.Six.Append(TestOrbit.Molniya))
        {
            double Manufactured(IPropagator form)
            {
                TestOrbit.Require(new ManufacturedSolution(forces, orbit.Start, 0).Measure(form, Periods * orbit.Period, Room, out double error));
                return error;
            }

            double RoundTrip(IPropagator form)
            {
                TestOrbit.Require(Invariants.RoundTrip(form, form, orbit.Start, 0, 50 * orbit.Period, forces, Room, out double closure));
                return closure;
            }

            double[] errors = [.. forms.Select(form => orbit.JacobiDrift(form, forces, 50, Room)), .. forms.Select(Manufactured), .. forms.Select(RoundTrip)];
            table.Add([orbit.Name, .. errors.Select(Table.Error)]);
        }

        return table;
    }

    private static Flown Fly(TestOrbit orbit, ForceModel forces, PropagatorOptions options, CartesianTuning tuning = default)
    {
        TestOrbit.Require(Workspace.Open(Room, out Arena arena));
        CartesianFlight flight = new(Grids, forces, options, tuning, orbit.Start, 0, Periods * orbit.Period, arena);
        int segments = 0;
        for (; !flight.IsDone; segments++) TestOrbit.Require(flight.Advance());
        return new(flight.State, flight.Work, flight.Nodes, $"{flight.Cuts} x {(double)flight.Nodes / segments:F0}");
    }

    private sealed record Flown(State End, Work Work, int Nodes, string Mesh);
}
