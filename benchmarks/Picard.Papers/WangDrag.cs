using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Simulation.Truth;
using static Picard.Papers.OrbitEquation;
using static Picard.Papers.TestOrbit;

namespace Picard.Papers;

/// <summary>
/// The study of Wang, Yue, Dai and Atluri (2017) with drag: their Table 6, and the cost beside a Runge-Kutta method.
/// </summary>
internal static class WangDrag
{
    private const int Periods = 3;

    // They give neither a date nor the Sun's activity. These are the start of 2017 and a description's defaults.
    private static readonly ForceDescription Air =
        new() { Epoch = 536_500_869.184, BallisticM2PerKg = 0.01, Density = DensityModel.Nrlmsise00 };

    public static Table ErrorRatios(ForceModel gravity)
    {
        ForceModel forces = gravity with { Description = Air };
        Table table = new(
            "Orbit", "Drag moves the end (m)", "Theirs: RK 12(10), feedback", "Feedback: position, velocity", "Runge-Kutta 8",
            "`Propagator`", "Evaluations: feedback", "Runge-Kutta 8", "`Propagator`");
        (string, State, int, double, string)[] runs =
        [
            ("LEO", new(new(-388.9, 7738.8, 673.6), new(-3.5794, 0, 6.1997)), 25, 500, "3e-14, 3e-14"),
            ("HEO", new(new(4050, 0, -7014.8), new(0, 9.1464, 0)), 31, 500, "2e-9, 6e-12"),
            ("GEO", new(new(42_164.172, 0, 0), new(0, 3.074660237, 0)), 25, 1000, "5e-13, 1e-13"),
        ];
        foreach ((string name, State start, int nodes, double step, string theirs) in runs)
        {
            double axis = 1 / (2 / start.Position.Length - start.Velocity.Dot(start.Velocity) / Mu);
            int steps = (int)Math.Round(Periods * Math.Tau * Math.Sqrt(axis * axis * axis / Mu) / step);
            double[] times = [.. Enumerable.Range(1, steps).Select(k => k * step)];

            // Their reference is the same method with half the step.
            (State[] whole, long evaluations) = ByFeedback(forces, start, nodes, step, steps);
            State[] halved = [.. ByFeedback(forces, start, nodes, step / 2, 2 * steps).States.Where((_, k) => k % 2 == 1)];
            string Ratio(State[] states, Func<State, Vec3> part) => Table.Error(
                Math.Sqrt(states.Zip(halved).Average(pair => Math.Pow((part(pair.First) - part(pair.Second)).Length, 2)))
                / (halved.Max(state => part(state).Length) * Periods));

            (State at, var counted, var byPropagator) = (start, new Counted(forces), new State[steps]);
            State[] byRungeKutta = [.. times.Select(time => at = TruthIntegrator.Fly(at, time - step, step, forces))];
            TruthIntegrator.Fly(start, 0, times[^1], counted);
            Require(new Propagator(new()).Sample(start, 0, times, forces, Room, byPropagator, out Arc arc));
            double moved = (TruthIntegrator.Fly(start, 0, times[^1], gravity).Position - at.Position).Length;
            table.Add(
                name, Table.Error(1e3 * moved), theirs, $"{Ratio(whole, s => s.Position)}, {Ratio(whole, s => s.Velocity)}",
                Ratio(byRungeKutta, s => s.Position), Ratio(byPropagator, s => s.Position), evaluations, counted.Calls,
                arc.Work.FieldEvaluations);
        }

        return table;
    }

    private static (State[] States, long Evaluations) ByFeedback(
        ForceModel forces, State start, int nodes, double step, int steps)
    {
        (PicardSolver solver, OrbitEquation equation, long evaluations) = (new(nodes), new(forces), 0);
        (PicardPath path, var states) = (solver.CreatePath(1, 6), new State[steps]);
        PicardOptions options =
            new()
            {
                Tolerance = 1e-13,
                MaxIterations = 200,
                FirstIterate = FirstIterate.Warm,
                LeastScale =
                start.Velocity.Length
            };
        for (int k = 0; k < steps; k++)
        {
            (State first, double time) = (k == 0 ? start : states[k - 1], k * step);
            Guess(solver, path, time, time + step, at =>
                Flatten(first with { Position = first.Position + (at - time) * first.Velocity }));
            Conditions initial = Conditions.Initial(time, time + step, Flatten(first));
            Require(solver.SolveWithFeedback(ref equation, 1, initial, options, Room, path, out Convergence result));
            (states[k], evaluations) = (At(path, time + step), evaluations + result.Iterations * nodes);
        }

        return (states, evaluations);
    }

    private sealed class Counted(ForceModel forces) : IForce
    {
        public long Calls { get; private set; }

        public Vec3 Acceleration(double time, in State state)
        {
            Calls++;
            return forces.Acceleration(time, state);
        }
    }
}
