using Picard.Onboard;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static Picard.Papers.OrbitEquation;
using static Picard.Papers.TestOrbit;

namespace Picard.Papers;

/// <summary>
/// The propagation of Wang, Yue, Dai and Atluri (2017) as they set it up: fixed steps and nodes, a straight line as the first
/// iterate, and the whole force model in every iteration.
/// </summary>
internal static class WangSteps
{
    public const double Tolerance = 1e-13;

    /// <summary>Their Table 2.</summary>
    public static readonly State Leo = new(new(-388.9, 7738.8, 673.6), new(-3.5794, 0, 6.1997)),
        Heo = new(new(4050, 0, -7014.8), new(0, 9.1464, 0)), Geo = new(new(42_164.172, 0, 0), new(0, 3.074660237, 0));

    /// <summary>Their Tables 3 and 4.</summary>
    public static Table Iterations(ForceModel forces)
    {
        Table table = new(
            "Orbit", "Nodes", "Step (s)", "Steps", "Iterations a step, order 0", "Order 1", "Order 2", "Cascade",
            "`SolveWithFeedback` 0, 1, 2", "Jacobi drift, order 1");
        (string, State, int, double, int)[] runs =
        [
            ("LEO", Leo, 19, 500, 16), ("HEO", Heo, 31, 500, 265), ("GEO", Geo, 25, 1000, 86),
            ("LEO", Leo, 251, 8000, 1), ("GEO", Geo, 256, 90_000, 1),
        ];
        foreach ((string name, State start, int nodes, double step, int steps) in runs)
        {
            var flown = new int?[] { 0, 1, 2, null }.Select(order => Fly(forces, order, start, nodes, step, steps)).ToArray();
            State[] states = [start, .. flown[1].States];
            Require(Invariants.JacobiDrift(forces, [.. states.Select((_, k) => k * step)], states, out double drift));

            PicardSolver solver = new(nodes);
            string General(int order) =>
                $"{states[..^1].Select((first, k) => BySolver(solver, forces, order, first, k * step, step)).Average():F1}";
            table.Add([
                name, nodes, step, steps, .. flown.Select(one => $"{(double)one.Iterations / steps:F1}"),
                string.Join(", ", Enumerable.Range(0, 3).Select(General)), Table.Error(drift)]);
        }

        return table;
    }

    /// <summary>The state after each step, by the formula of an order, or by the cascade if that is null.</summary>
    public static (State[] States, long Iterations) Fly(
        ForceModel forces, int? order, State start, int nodes, double step, int steps)
    {
        (ChebyshevGrid grid, var states, long iterations) = (new(nodes), new State[steps], 0);
        for (int k = 0; k < steps; k++)
        {
            State first = k == 0 ? start : states[k - 1];
            CartesianSegment segment = OnALine(forces, grid, order, first, k * step, step);
            Require(segment.Fly(first, Tolerance, double.PositiveInfinity, refresh: true, out Convergence result));
            (states[k], iterations) = (segment.Last, iterations + result.Iterations);
        }

        return (states, iterations);
    }

    /// <summary>A segment whose first iterate is uniform motion from a state. It lives in the shared workspace.</summary>
    public static CartesianSegment OnALine(
        ForceModel forces, ChebyshevGrid grid, int? order, State first, double time, double duration)
    {
        Require(Workspace.Open(Room, out Arena arena));
        CartesianSegment segment =
            new(forces, grid, new(time, forces.Gravity.Degree, IsVariable: false), order, new Work[1], ref arena);
        segment.Nodes.SetTimes(0, duration);
        for (int i = 0; i < grid.Stride; i++) segment[i] = Coast(first, segment.Nodes.Times[i]);
        return segment;
    }

    private static State Coast(State first, double elapsed) =>
        first with { Position = first.Position + elapsed * first.Velocity };

    // Only the count is wanted, so a series that the solver finds too short for the tolerance will do.
    private static int BySolver(PicardSolver solver, ForceModel forces, int order, State first, double time, double step)
    {
        (OrbitEquation equation, PicardPath path) = (new(forces), solver.CreatePath(1, 6));
        Guess(solver, path, time, time + step, at => Flatten(Coast(first, at - time)));
        PicardOptions options =
            new() { Tolerance = Tolerance, FirstIterate = FirstIterate.Warm, LeastScale = first.Velocity.Length };
        Conditions initial = Conditions.Initial(time, time + step, Flatten(first));
        Status status = solver.SolveWithFeedback(ref equation, order, initial, options, Room, path, out Convergence result);
        if (status != Status.OverCapacity) Require(status);
        return result.Iterations;
    }
}
