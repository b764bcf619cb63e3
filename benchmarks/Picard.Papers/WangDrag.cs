using Picard.Onboard.Forces;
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
            ("LEO", WangSteps.Leo, 25, 500, "3e-14, 3e-14"),
            ("HEO", WangSteps.Heo, 31, 500, "2e-9, 6e-12"),
            ("GEO", WangSteps.Geo, 25, 1000, "5e-13, 1e-13"),
        ];
        foreach ((string name, State start, int nodes, double step, string theirs) in runs)
        {
            double axis = 1 / (2 / start.Position.Length - start.Velocity.Dot(start.Velocity) / Mu);
            int steps = (int)Math.Round(Periods * Math.Tau * Math.Sqrt(axis * axis * axis / Mu) / step);
            double[] times = [.. Enumerable.Range(1, steps).Select(k => k * step)];

            // Their reference is the same method with half the step.
            const int Order = CorrectionFormula.PaperOrder;
            (State[] whole, long iterations) = WangSteps.Fly(forces, Order, start, nodes, step, steps);
            State[] halved =
                [.. WangSteps.Fly(forces, Order, start, nodes, step / 2, 2 * steps).States.Where((_, k) => k % 2 == 1)];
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
                Ratio(byRungeKutta, s => s.Position), Ratio(byPropagator, s => s.Position), iterations * nodes, counted.Calls,
                arc.Work.FieldEvaluations);
        }

        return table;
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
