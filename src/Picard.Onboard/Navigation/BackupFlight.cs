using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Flies a coast with no gravity table and no operator, for the escape after a corruption: J2 by the classical Runge-Kutta
/// method. What it leaves out of the field pulls nearly alike on two craft that are close.
/// </summary>
/// <param name="body">From the cycle's guarded state.</param>
/// <param name="others">A model whose forces besides the field are added; an empty one for none.</param>
internal readonly ref struct BackupFlight(in OblateBody body, in ForceModel others)
{
    // In rad. A step's error is about a millimetre in low orbit.
    private const double StepAngle = 0.03;

    // The operations counted for one acceleration under J2, with its share of the step.
    private const long StageCost = 300;

    // The other forces are evaluated in lanes, of which one is used.
    private const int UnusedLanes = 8;

    private readonly ref readonly OblateBody body = ref body;
    private readonly ref readonly ForceModel others = ref others;

    /// <summary>Goes as far as the meter lets it, and then says <see cref="Work.Exhausted"/>.</summary>
    public Status Coast(in State start, double from, double to, Dynamics meter, out Arc end)
    {
        long cost = 4 * (StageCost + SegmentForces.OperationsAt(in others, UnusedLanes));
        end = new(start, from, start.Position.Length, default);
        while (end.Time != to)
        {
            double radius = end.State.Position.Length, longest = StepAngle * radius * Math.Sqrt(radius / body.Mu);
            if (!(longest > 0 && end.State.IsFinite)) return Status.Diverged;
            if (!meter.TrySpend(cost)) return Work.Exhausted;

            double next = Math.Abs(to - end.Time) <= longest ? to : end.Time + Math.CopySign(longest, to - end.Time);
            State state = Step(end.State, end.Time, next - end.Time);
            end = new(state, next, Math.Min(end.LowestRadius, state.Position.Length), default);
            if (end.LowestRadius < body.Radius) return Status.Impact;
        }

        return end.State.IsFinite ? Status.Ok : Status.Diverged;
    }

    /// <summary>The same, read at some times, which rise.</summary>
    public Status Sample(
        in State start, double from, ReadOnlySpan<double> times, Span<State> states, Dynamics meter, out double lowest)
    {
        lowest = start.Position.Length;
        for (int i = 0; i < times.Length; i++)
        {
            Status status = Coast(i == 0 ? start : states[i - 1], i == 0 ? from : times[i - 1], times[i], meter, out Arc end);
            (states[i], lowest) = (end.State, Math.Min(lowest, end.LowestRadius));
            if (status != Status.Ok) return status;
        }

        return Status.Ok;
    }

    private State Step(in State x, double time, double h)
    {
        State k1 = Slope(time, in x), k2 = Slope(time + h / 2, x.Plus(h / 2, in k1));
        State k3 = Slope(time + h / 2, x.Plus(h / 2, in k2)), k4 = Slope(time + h, x.Plus(h, in k3));
        return x.Plus(h / 6, k1.Plus(2, in k2).Plus(2, in k3).Plus(1, in k4));
    }

    private State Slope(double time, in State x)
    {
        Vec3 rest = others.IsGravityAlone ? Vec3.Zero : others.OtherAcceleration(time, in x);
        return new(x.Velocity, body.Acceleration(x.Position) + rest);
    }
}
