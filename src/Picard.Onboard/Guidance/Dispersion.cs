using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>One way in which a plan may turn out.</summary>
/// <param name="After">The vehicle just after the impulse.</param>
/// <param name="AimShift">How far the aim point then is from where the plan has it, in km.</param>
internal readonly record struct Trial(State After, Vec3 AimShift);

/// <summary>What the errors of navigation and of the engine mean for a plan.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct WorstCases
{
    /// <summary>The farthest on each side, and the lowest by two searches.</summary>
    public const int Most = 4;

    public Trials Flights;

    public int Count;

    /// <summary>The Mahalanobis distance, squared, of the velocity to be gained from none at all.</summary>
    public double Significance;

    /// <summary>The standard deviation of the velocity to be gained, roughly, in km/s.</summary>
    public double Noise;

    public void Add(in Trial trial) => Flights[Count++] = trial;

    [InlineArray(Most)]
    public struct Trials
    {
        private Trial first;
    }
}

/// <summary>
/// Maps the errors of navigation and of the engine through the state transition matrix, to find the few flights of a plan that
/// are worst. The engine's errors are put on all that is left of the burn, as if no later cycle would correct them.
/// </summary>
internal ref struct Dispersion
{
    /// <summary>The operations counted for <see cref="Analyse"/>.</summary>
    public const long Cost = Estimate.ErrorsCost + (4 + Samples) * (ConicTransition.Cost + 5000) + 150_000;

    private const int Errors = Estimate.ErrorCount;

    // The places in the last revolution at which the radius is tried. The worst is within a 24th of a turn of one of them.
    private const int Samples = 12;

    // In km. Smaller errors are lowest where the plan is.
    private const double MovesLowestPoint = 0.2;

    // Where the iteration is slow, the directions that it chooses between are about equally bad.
    private const int Steps = 8;

    private readonly ref readonly Plan plan;
    private readonly ref readonly CycleSettings settings;
    private readonly double mu;
    private readonly State after;
    private readonly Transition toEnd;
    private ErrorList vehicle, target;

    public Dispersion(in Plan plan, in Estimate estimate, in CycleSettings settings, double mu)
    {
        this.plan = ref plan;
        this.settings = ref settings;
        this.mu = mu;
        after = plan.Before with { Velocity = plan.Before.Velocity + plan.ToGain };
        toEnd = ConicTransition.Of(mu, in after, plan.EndTime - plan.Time);

        // The vehicle's errors are kept at the impulse, and the target's at the end.
        estimate.Errors(vehicle, target);
        Transition toImpulse = ConicTransition.Of(mu, in estimate.Vehicle.State, plan.Time - estimate.Time);
        Transition ofTarget = estimate.Target.Reports == 0
            ? default
            : ConicTransition.Of(mu, in estimate.Target.State, plan.EndTime - estimate.Time);
        for (int i = 0; i < Errors; i++) (vehicle[i], target[i]) = (toImpulse.Apply(vehicle[i]), ofTarget.Apply(target[i]));
    }

    /// <param name="nominal">The plan's own flight.</param>
    /// <param name="steersVelocity">Whether the burn is for the velocity at the end, and not for the position.</param>
    public readonly WorstCases Analyse(in Coast nominal, bool steersVelocity)
    {
        Span<Vec3> shifts = stackalloc Vec3[Errors], drifts = stackalloc Vec3[Errors], ownShifts = stackalloc Vec3[Errors];
        for (int i = 0; i < Errors; i++)
        {
            State own = toEnd.Apply(vehicle[i]);
            (shifts[i], drifts[i], ownShifts[i]) =
                (own.Position - target[i].Position, own.Velocity - target[i].Velocity, own.Position);
        }

        Matrix3 sensitivity = toEnd.PositionByVelocity;
        double duration = Math.Max(plan.EndTime - plan.Time, settings.Period), sigmas = settings.Limits.Sigmas;
        var cases = new WorstCases
        {
            Significance = steersVelocity ? Significance(plan.ToGain, drifts) : Significance(sensitivity * plan.ToGain, shifts),
            Noise = steersVelocity ? ErrorEllipsoid.Largest(drifts) : ErrorEllipsoid.Largest(shifts) / duration,
        };

        double engineError = (settings.Engine.SizeError + settings.Engine.PointingError) * plan.ToGain.Length;
        double ownReach = sigmas * ErrorEllipsoid.Largest(ownShifts) + engineError * sensitivity.Norm;
        if (ownReach + sigmas * ErrorEllipsoid.Largest(shifts) == 0) return cases;

        Vec3 worst = WorstDirection(nominal.State.Position - plan.Aim.Position, shifts);
        cases.Add(Extreme(worst, shifts, in sensitivity, out _));
        cases.Add(Extreme(-worst, shifts, in sensitivity, out _));
        cases.Add(LowestAt(nominal.LowestTime, out _));
        if (!(ownReach < MovesLowestPoint)) cases.Add(LowestAnywhere());
        return cases;
    }

    private static double Significance(Vec3 change, ReadOnlySpan<Vec3> errors)
    {
        // A trace of variance in every direction keeps the matrix regular where navigation is exact.
        double least = 1e-9 * change.Dot(change);
        Matrix3 covariance = default(Matrix3).PlusDiagonal(least);
        foreach (Vec3 error in errors) covariance = covariance.PlusOuter(error);
        double square = change.Dot(covariance.Inverse() * change);
        return least == 0 ? 0 : square >= 0 ? square : double.MaxValue;
    }

    // The miss is largest where its own direction is the one that the errors were chosen for. Each start leads to such a place.
    private readonly Vec3 WorstDirection(Vec3 plannedMiss, scoped ReadOnlySpan<Vec3> shifts)
    {
        (Vec3 worst, double farthest) = (Vec3.UnitX, 0);
        for (int start = 0; start < 6; start++)
        {
            Vec3 direction = (start < 3 ? 1 : -1) * Transition.Unit(start % 3).Position;
            for (int step = 0; step < Steps; step++)
            {
                Extreme(direction, shifts, toEnd.PositionByVelocity, out Vec3 moved);
                Vec3 miss = plannedMiss + moved;
                if (!(miss.Length > 0)) break;

                direction = miss.Unit();
                if (miss.Length > farthest) (worst, farthest) = (direction, miss.Length);
            }
        }

        return worst;
    }

    private readonly Trial LowestAnywhere()
    {
        double alpha = after.InverseAxis(mu);
        double span =
            Math.Min(plan.EndTime - plan.Time, alpha > 0 ? Math.Tau / (alpha * Math.Sqrt(mu * alpha)) : double.MaxValue);
        Trial lowest = LowestAt(plan.EndTime, out double least);
        for (int i = 1; i < Samples; i++)
        {
            Trial trial = LowestAt(plan.EndTime - span * i / Samples, out double radius);
            if (radius < least) (lowest, least) = (trial, radius);
        }

        return lowest;
    }

    private readonly Trial LowestAt(double time, out double radius)
    {
        Transition transition = ConicTransition.Of(mu, in after, time - plan.Time);
        Kepler.Propagate(mu, in after, time - plan.Time, out State then);
        Span<Vec3> shifts = stackalloc Vec3[Errors];
        for (int i = 0; i < Errors; i++) shifts[i] = transition.Apply(vehicle[i]).Position;
        Trial trial = Extreme(-then.Position.Unit(), shifts, transition.PositionByVelocity, out Vec3 moved);
        radius = then.Position.Length + moved.Dot(then.Position.Unit());
        return trial;
    }

    // The errors that move a position farthest along a direction. A NaN stays, so that the flight fails.
    private readonly Trial Extreme(Vec3 direction, scoped ReadOnlySpan<Vec3> shifts, in Matrix3 sensitivity, out Vec3 moved)
    {
        double square = 0;
        foreach (Vec3 shift in shifts) square += shift.Dot(direction) * shift.Dot(direction);
        double scale = square == 0 ? 0 : settings.Limits.Sigmas / Math.Sqrt(square);

        Vec3 burnError = WorstBurn(sensitivity.TransposeTimes(direction)) - plan.ToGain, aimShift = Vec3.Zero;
        State start = after with { Velocity = after.Velocity + burnError };
        moved = sensitivity * burnError;
        for (int i = 0; i < Errors; i++)
        {
            double weight = scale * shifts[i].Dot(direction);
            start = start.Plus(weight, vehicle[i]);
            moved += weight * shifts[i];
            aimShift += weight * target[i].Position;
        }

        return new(start, aimShift);
    }

    // The burn, within the engine's errors, that has the most along a gradient.
    private readonly Vec3 WorstBurn(Vec3 gradient)
    {
        Engine engine = settings.Engine;
        if (plan.ToGain == Vec3.Zero || gradient == Vec3.Zero) return plan.ToGain;

        Vec3 axis = plan.ToGain.Unit(), wanted = gradient.Unit(), side = axis.Cross(wanted).Cross(axis);
        if (side.Length < 1e-6) side = axis.Cross(Math.Abs(axis.Z) < 0.5 ? Vec3.UnitZ : Vec3.UnitX);
        (double sin, double cos) = Elementary.SinCos(engine.PointingError);
        Vec3 tilted = wanted.Dot(axis) > cos ? wanted : cos * axis + sin * side.Unit();
        return (tilted.Dot(wanted) > 0 ? 1 + engine.SizeError : 1 - engine.SizeError) * plan.ToGain.Length * tilted;
    }

    [InlineArray(Errors)]
    private struct ErrorList
    {
        private State first;
    }
}
