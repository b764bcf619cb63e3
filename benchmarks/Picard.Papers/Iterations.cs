using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static Picard.Papers.OrbitEquation;
using static Picard.Papers.TestOrbit;

namespace Picard.Papers;

/// <summary>
/// The iterations that the <see cref="PicardSolver"/> needs on Cartesian motion, with the full field in every one.
/// </summary>
internal static class Iterations
{
    private const double Tolerance = 1e-13;

    /// <summary>
    /// Junkins (2015). The segment is the first third of a turn from the start, flown again on the second orbit.
    /// </summary>
    public static Table CascadeAndStarts(ForceModel forces)
    {
        Table table = new(
            "Orbit", "First order, cold", "Cascade, cold", "Cascade, warm", "Cascade, hot", "Error of the warm start",
            "Of the hot start");
        (PicardSolver solver, Propagator propagator, OrbitEquation equation) = (new(96), new(new()), new(forces));
        foreach (TestOrbit orbit in TestOrbit.Six)
        {
            // Both orbits must start the segment at the same place, and J2 shifts the time at which the second gets there.
            State first = orbit.Start, second = first;
            double step = default(PerigeeMesh).Next(Mu, first, 1, cuts: 3).Duration, later = orbit.Period;
            for (int correction = 0; correction < 3; correction++)
            {
                later -= (second.Position - first.Position).Dot(first.Velocity) / first.Velocity.Dot(first.Velocity);
                Require(propagator.Propagate(first, 0, later, forces, Room, out Arc arc));
                second = arc.State;
            }

            (int Count, State End) Fly(PicardPath path, State start, double time, FirstIterate from)
            {
                Guess(solver, path, time, time + step, at => Flatten(OnConic(start, at - time)));
                PicardOptions options =
                    new() { Tolerance = Tolerance, MaxIterations = 200, FirstIterate = from, LeastScale = 1 };
                Conditions initial = Conditions.Initial(time, time + step, Flatten(start));
                Require(solver.Solve(ref equation, initial, options, Room, path, out var result));
                return (result.Iterations, At(path, time + step));
            }

            PicardPath cascade = solver.CreatePath(2, 3);
            int plain = Fly(solver.CreatePath(1, 6), second, later, FirstIterate.Cold).Count;
            int cold = Fly(cascade, second, later, FirstIterate.Cold).Count;
            int warm = Fly(cascade, second, later, FirstIterate.Warm).Count;
            var departure = Fly(cascade, first, 0, FirstIterate.Warm).End.Position - OnConic(first, step).Position;
            (int hot, State end) = Fly(cascade, second, later, FirstIterate.Hot);
            var error = end.Position - OnConic(second, step).Position;
            table.Add(
                orbit.Name, plain, cold, warm, hot, Table.Error(error.Length / end.Position.Length),
                Table.Error((error - departure).Length / end.Position.Length));
        }

        return table;
    }
}
