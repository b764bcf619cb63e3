using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Simulation.Truth;

/// <summary>
/// Flies the truth by an adaptive Runge-Kutta method of order 8 in Cartesian coordinates. It shares no integration code with
/// the flight library, so guidance never marks its own work, and it uses only operations that round alike everywhere.
/// </summary>
internal static class TruthIntegrator
{
    /// <summary>Of the radius and the speed, in one step. With compensated sums it holds an orbit to 1e-3 mm.</summary>
    public const double Tolerance = 1e-16;

    // Of the embedded method's error. Without that bound, the rows of a density table cost up to 2 mm in three orbits.
    private const double CornerShare = 0.1;

    // Some 20,000 low orbits.
    private const int MostSteps = 10_000_000;

    // In s. Only a fall into a point mass needs shorter steps.
    private const double ShortestStep = 1e-11;

    /// <summary>The state after <paramref name="duration"/> s of either sign. The surface does not stop it.</summary>
    /// <exception cref="ArithmeticException">The motion is not finite, or the steps shrink to nothing.</exception>
    public static State Fly(
        in State start, double startTime, double duration, in ForceModel forces, Func<double, State, bool>? goesOn = null) =>
        Fly(in start, startTime, duration, new Coast(forces), goesOn);

    /// <summary>The same under any total acceleration, which must be smooth, or an <see cref="IEdgedForce"/>.</summary>
    /// <remarks><c>goesOn</c> is shown the time flown and the state after each step, and ends the flight with false.</remarks>
    public static State Fly<TForce>(
        in State start, double startTime, double duration, TForce force, Func<double, State, bool>? goesOn = null,
        double tolerance = Tolerance)
        where TForce : IForce
    {
        Span<State> slopes = stackalloc State[DormandPrince.Stages];
        State state = start, lost = default;
        double flown = 0;
        double step =
            Math.CopySign(0.02 * Math.Sqrt(start.Position.Length / force.Acceleration(startTime, in start).Length), duration);
        IEdgedForce? edged = force as IEdgedForce;
        for (int attempt = 0; flown != duration; attempt++)
        {
            if (edged is not null)
                step = Math.CopySign(Math.Min(Math.Abs(step), edged.LongestStep(startTime + flown, in state)), step);
            double end = Math.Abs(step) < Math.Abs(duration - flown) ? flown + step : duration;

            // The difference of the two times, not the step asked for, so that the steps add up to the duration exactly.
            step = end - flown;
            EvaluateStages(in state, startTime + flown, step, force, slopes);
            State mean = Combine(DormandPrince.Weights, slopes);
            double error = Error(in state, in mean, step, slopes, edged is { MayHaveCorners: true }) / tolerance;
            if (!double.IsFinite(error) || (Math.Abs(step) < ShortestStep && end != duration) || attempt == MostSteps)
                throw new ArithmeticException(
                    FormattableString.Invariant($"The truth cannot be flown past {startTime + flown} s."));

            if (error <= 1)
            {
                // Kahan's sum: what rounding drops from one step goes into the next.
                State change = Advance(in lost, step, in mean), next = Advance(in state, 1, in change);
                lost = Advance(in change, -1, Advance(in next, -1, in state));
                (state, flown) = (next, end);
                if (goesOn?.Invoke(flown, state) == false) break;
            }

            step *= Math.Clamp(0.9 / Math.Sqrt(Math.Sqrt(Math.Sqrt(error))), 0.2, 2);
        }

        return state;
    }

    private static void EvaluateStages<TForce>(in State state, double time, double step, TForce force, Span<State> slopes)
        where TForce : IForce
    {
        for (int stage = 0; stage < DormandPrince.Stages; stage++)
        {
            State at = stage == 0
                ? state
                : Advance(in state, step, Combine(DormandPrince.Row(stage), slopes, DormandPrince.Nodes[stage]));
            slopes[stage] = new(at.Velocity, force.Acceleration(time + DormandPrince.Nodes[stage] * step, in at));
        }
    }

    // The weights reach 43 and nearly cancel, so they multiply differences from the first slope, and their sum the slope itself.
    private static State Combine(ReadOnlySpan<double> weights, ReadOnlySpan<State> slopes, double sum = 1)
    {
        State rest = default;
        for (int i = 1; i < weights.Length; i++)
        {
            if (weights[i] != 0) rest = Advance(in rest, weights[i], Advance(in slopes[i], -1, in slopes[0]));
        }

        return Advance(in rest, sum, in slopes[0]);
    }

    // With e5 and e3 the errors of the embedded methods, e5^2 / sqrt(e5^2 + 0.01 e3^2) shrinks as the step's eighth power.
    // Across a corner the method is no better than the embedded one, so there e5 itself must be small too.
    private static double Error(in State state, in State mean, double step, ReadOnlySpan<State> slopes, bool mayHaveCorners)
    {
        double radius = state.Position.Length;
        double speedSquared = state.Velocity.Dot(state.Velocity) + radius * slopes[0].Velocity.Length;
        double fifth = Size(Combine(DormandPrince.FifthOrderError, slopes, 0));
        double third = Size(Advance(in mean, -1, Combine(DormandPrince.ThirdOrderWeights, slopes)));
        double smooth = fifth == 0 ? 0 : Math.Abs(step) * fifth / Math.Sqrt(fifth + 0.01 * third);
        return mayHaveCorners ? Math.Max(smooth, CornerShare * Math.Abs(step) * Math.Sqrt(fifth)) : smooth;

        double Size(State e) => e.Position.Dot(e.Position) / (radius * radius) + e.Velocity.Dot(e.Velocity) / speedSquared;
    }

    private static State Advance(in State from, double by, in State slope) =>
        new(from.Position + by * slope.Position, from.Velocity + by * slope.Velocity);

    private readonly struct Coast(ForceModel forces) : IEdgedForce
    {
        private readonly Surroundings others = new(forces);

        public bool MayHaveCorners => forces.MayHaveCorners;

        public double LongestStep(double time, in State state) => others.LongestStep(time, in state, Shadow.Overstep);

        public Vec3 Acceleration(double time, in State state) => forces.Acceleration(time, in state);
    }
}
