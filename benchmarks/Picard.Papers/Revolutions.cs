using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Simulation.Truth;
using static Picard.Papers.OrbitEquation;
using static Picard.Papers.TestOrbit;

namespace Picard.Papers;

/// <summary>Transfers along the test orbits, as Woollands, Read, Probe and Junkins (2017) make them.</summary>
internal static class Revolutions
{
    private static readonly Propagator Propagator = new(new() { Tolerance = 1e-15 });

    public static Table UpToSeven(ForceModel forces)
    {
        Table table = new(
            "Orbit", "Solved", "Worst miss (mm)", "Worst miss / radius", "Flights, median", "Flights, most",
            "Passes in the full field");
        ParticularSolutions solver = new(tolerance: 1e-7);
        foreach (TestOrbit shape in TestOrbit.Four)
        {
            List<(double Miss, double Radius, Work Work)> solved = [];
            int tried = 0;
            foreach (int degrees in new[] { 0, 10, 30 })
            {
                for (int revolutions = 0; revolutions <= 7; revolutions++, tried++)
                {
                    TestOrbit orbit = shape with { Inclination = double.DegreesToRadians(degrees) };
                    if (orbit.Solve(solver, forces, revolutions + 0.2, out Transfer transfer, out Solution solution) == Status.Ok)
                        solved.Add((TrueMiss(transfer, solution.DepartureVelocity, forces), transfer.To.Length, solution.Work));
                }
            }

            table.Add(
                shape.Name, $"{solved.Count} of {tried}", $"{1e6 * solved.Max(one => one.Miss):F3}",
                Table.Error(solved.Max(one => one.Miss / one.Radius)),
                Table.Median(solved.Select(one => (double)one.Work.Sweeps)),
                solved.Max(one => one.Work.Sweeps),
                $"{100.0 * solved.Sum(one => one.Work.FieldEvaluations) / solved.Sum(one => one.Work.NodePasses):F0}%");
        }

        return table;
    }

    /// <summary>Solves for the arc that an orbit flies in some periods, given only its ends.</summary>
    public static Status Solve(
        this TestOrbit orbit, ILambertSolver solver, ForceModel forces, double periods, out Transfer transfer,
        out Solution solution)
    {
        State start = orbit.Start;
        Require(Propagator.Propagate(start, 0, periods * orbit.Period, forces, Room, out Arc end));
        Transfer low = new(start.Position, end.State.Position, end.Time)
        {
            Revolutions = (int)periods,
            Normal = start.Position.Cross(start.Velocity),
        };
        double Gap(Transfer candidate) => ConicLambert.Solve(Mu, candidate, out ConicSolution conic) == Status.Ok
            ? (conic.DepartureVelocity - start.Velocity).Length
            : double.PositiveInfinity;

        (transfer, solution) = (new[] { low, low with { Branch = Branch.HighEnergy } }.MinBy(Gap), default);
        return solver.Solve(transfer, forces, Room, ref solution);
    }

    /// <summary>By the simulator's Runge-Kutta integrator, in km.</summary>
    public static double TrueMiss(Transfer transfer, Vec3 departure, ForceModel forces) =>
        (TruthIntegrator.Fly(new(transfer.From, departure), 0, transfer.FlightTime, forces).Position - transfer.To).Length;
}
