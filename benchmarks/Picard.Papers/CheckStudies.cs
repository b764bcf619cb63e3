using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Simulation.Truth;
using static Picard.Papers.OrbitEquation;
using static Picard.Papers.TestOrbit;

namespace Picard.Papers;

/// <summary>The checks of a propagation in Junkins (2015): an integral, a manufactured solution and a round trip.</summary>
internal static class CheckStudies
{
    private const int ShortPeriods = 10, LongPeriods = 50;

    private static readonly TestOrbit[] Orbits = [.. Six, Molniya];
    private static readonly IPropagator[] Forms = [new Propagator(new()), new CartesianPropagator(new())];

    public static Table JacobiDrift(ForceModel forces)
    {
        Table table = new("Orbit", "Degree", "Orbits", "Jacobi drift, KS", "Cartesian");
        void Add(TestOrbit orbit, ForceModel field, int periods) => table.Add([
            orbit.Name, field.Gravity.Degree, periods,
            .. Forms.Select(form => Table.Error(orbit.JacobiDrift(form, field, periods, Room)))]);

        ForceModel usual = forces with { Gravity = forces.Gravity.Truncate(Math.Min(40, forces.Gravity.Degree)) };
        foreach (TestOrbit orbit in Orbits) Add(orbit, usual, LongPeriods);
        Add(Molniya, forces, 2 * LongPeriods);
        return table;
    }

    public static Table Manufactured(ForceModel forces)
    {
        Table table = new(
            "Orbit", "Series: added force / gravity", "Error, KS", "Cartesian", "Turning conic: added force / gravity",
            "Error, KS", "Cartesian");
        foreach (TestOrbit orbit in Orbits)
        {
            double duration = ShortPeriods * orbit.Period;
            IEnumerable<string> Cells(ManufacturedSolution solution)
            {
                double Added(double time)
                {
                    Require(solution.At(time, out State exact));
                    Vec3 real = forces.Acceleration(time, exact);
                    return (solution.Forces.Acceleration(time, exact) - real).Length / real.Length;
                }

                yield return Table.Error(Enumerable.Range(0, 1999).Max(k => Added(duration * k / 1999)));
                foreach (IPropagator form in Forms)
                {
                    Require(solution.Measure(form, duration, Room, out double error));
                    yield return Table.Error(error);
                }
            }

            table.Add([orbit.Name, .. Cells(new(forces, orbit.Start, 0, duration)), .. Cells(new(forces, orbit.Start, 0))]);
        }

        return table;
    }

    public static Table RoundTrips(ForceModel forces)
    {
        Table table = new(
            "Orbit", "Closure, KS", "Cartesian", "With moved nodes", "One coarse segment: true error", "Closure",
            "With moved nodes");
        CartesianPropagator moved = new(new(), movedNodes: true);
        CartesianTuning few = new() { Cuts = 3, Nodes = 16 };
        CartesianPropagator coarse = new(new(), few, movedNodes: false), coarseMoved = new(new(), few, movedNodes: true);
        foreach (TestOrbit orbit in Orbits)
        {
            double Closure(IPropagator outward, IPropagator homeward, double duration)
            {
                Require(Invariants.RoundTrip(outward, homeward, orbit.Start, 0, duration, forces, Room, out double closure));
                return closure;
            }

            double whole = LongPeriods * orbit.Period, brief = 0.9 * default(PerigeeMesh).Next(Mu, orbit.Start, 1, 3).Duration;
            Require(coarse.Propagate(orbit.Start, 0, brief, forces, Room, out Arc far));
            double[] errors =
            [
                Closure(Forms[0], Forms[0], whole), Closure(Forms[1], Forms[1], whole), Closure(Forms[1], moved, whole),
                Invariants.RelativeError(far.State, TruthIntegrator.Fly(orbit.Start, 0, brief, forces)),
                Closure(coarse, coarse, brief), Closure(coarse, coarseMoved, brief),
            ];
            table.Add([orbit.Name, .. errors.Select(Table.Error)]);
        }

        return table;
    }
}
