using Picard.Onboard;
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

    /// <summary>
    /// Wang, Yue, Dai and Atluri (2017): their states, nodes and steps, in the first order and from a straight line.
    /// </summary>
    public static Table Feedback(ForceModel forces)
    {
        State leo = new(new(-388.9, 7738.8, 673.6), new(-3.5794, 0, 6.1997));
        State heo = new(new(4050, 0, -7014.8), new(0, 9.1464, 0));
        State geo = new(new(42_164.172, 0, 0), new(0, 3.074660237, 0));
        Table table = new(
            "Orbit", "Nodes", "Step (s)", "Steps", "Iterations a step, order 0", "Order 1", "Order 2", "Jacobi drift, order 1");
        (string, State, int, double, int)[] runs =
        [
            ("LEO", leo, 19, 500, 16), ("LEO", leo, 23, 500, 16), ("HEO", heo, 31, 500, 265), ("GEO", geo, 25, 1000, 86),
            ("LEO", leo, 251, 8000, 1), ("GEO", geo, 256, 90_000, 1),
        ];
        foreach ((string name, State start, int nodes, double step, int steps) in runs)
        {
            PicardSolver solver = new(nodes);
            var flown = Enumerable.Range(0, 3).Select(order => FlyInSteps(solver, forces, order, start, step, steps)).ToArray();
            table.Add(name, nodes, step, steps, flown[0].Mean, flown[1].Mean, flown[2].Mean, flown[1].Drift);
        }

        return table;
    }

    private static (string Mean, string Drift) FlyInSteps(
        PicardSolver solver, ForceModel forces, int order, State start, double step, int steps)
    {
        (OrbitEquation equation, PicardPath path, int iterations) = (new(forces), solver.CreatePath(1, 6), 0);
        List<State> states = [start];
        PicardOptions options = new()
        {
            Tolerance = Tolerance,
            MaxIterations = 200,
            FirstIterate = FirstIterate.Warm,
            LeastScale = start.Velocity.Length,
        };
        for (int k = 0; k < steps; k++)
        {
            (State first, double time) = (states[k], k * step);
            Guess(
                solver, path, time, time + step,
                at => Flatten(first with { Position = first.Position + (at - time) * first.Velocity }));
            Status status = solver.SolveWithFeedback(
                ref equation, order, Conditions.Initial(time, time + step, Flatten(first)), options, Room, path,
                out Convergence result);
            if (status != Status.Ok) return ($"{status}", "none");

            iterations += result.Iterations;
            states.Add(At(path, time + step));
        }

        Require(Invariants.JacobiDrift(forces, [.. states.Select((_, k) => k * step)], [.. states], out double drift));
        return ($"{(double)iterations / steps:F1}", Table.Error(drift));
    }
}
