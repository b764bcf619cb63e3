using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>The zone, the target's orbit and the uncertainty of the relative state: all that a drift is judged against.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Encounter
{
    /// <summary>The operations counted for making one.</summary>
    public const long Cost = Estimate.ErrorsCost + (2 * Estimate.ErrorCount + 4) * RelativeModel.ElementsCost;

    /// <summary>And for one <see cref="Clearance"/>.</summary>
    public const long ClearanceCost = 2 * RelativeModel.PlaceCost;

    public readonly RelativeModel Model;

    public Zone Zone;

    /// <summary>When the errors are as the estimate has them. They grow from then on.</summary>
    public double ErrorsFrom;

    /// <summary>Until when they count.</summary>
    public double ErrorsUntil;

    private readonly double errorReach, errorGrowth;
    private ErrorList errors;

    /// <param name="body">The central body.</param>
    /// <param name="estimate">It has both craft.</param>
    /// <param name="zone">About the target.</param>
    /// <param name="sigmas">How many standard deviations must stay clear.</param>
    public Encounter(in OblateBody body, in Estimate estimate, in Zone zone, double sigmas)
    {
        (State own, State other) = (estimate.Vehicle.State, estimate.Target.State);
        (Model, Zone, ErrorsFrom, ErrorsUntil) = (new(in body, in other, estimate.Time), zone, estimate.Time, double.MaxValue);

        Span<State> vehicle = stackalloc State[Estimate.ErrorCount], target = stackalloc State[Estimate.ErrorCount];
        estimate.Errors(vehicle, target);
        RelativeElements mean = Model.Between(in own, in other, estimate.Time);
        for (int i = 0; i < Estimate.ErrorCount; i++)
        {
            RelativeElements erring = Model.Between(own.Plus(1, vehicle[i]), other.Plus(1, target[i]), estimate.Time);
            errors[i] = sigmas * (erring - mean).Wrapped;
            errorReach += Model.MostDistance(errors[i]);
            errorGrowth += Model.MostDistance(Model.Drift(errors[i], 1) - errors[i]);
        }
    }

    /// <summary>No error of the offset is larger after a drift of this length, in km.</summary>
    public readonly double MostError(double duration) => errorReach + errorGrowth * Math.Abs(duration);

    /// <summary>The errors of the offset at a time, each at the full count of standard deviations.</summary>
    public readonly void ErrorsAt(double time, Span<Vec3> offsets)
    {
        Place place = Model.PlaceAt(time);
        for (int i = 0; i < offsets.Length; i++) offsets[i] = Model.Position(Model.Drift(errors[i], time - ErrorsFrom), in place);
    }

    /// <summary>As <see cref="Zone.Clearance"/>.</summary>
    public readonly double Clearance(double time, Vec3 offset)
    {
        if (time > ErrorsUntil) return Zone.Clearance(time, offset, []);

        // Far from the zone, a bound on the errors serves.
        double range = offset.Length, far = range - Zone.Longest - MostError(time - ErrorsFrom);
        if (far > 0.9 * range) return far;

        Span<Vec3> offsets = stackalloc Vec3[Estimate.ErrorCount];
        ErrorsAt(time, offsets);
        return Zone.Clearance(time, offset, offsets);
    }

    [InlineArray(Estimate.ErrorCount)]
    private struct ErrorList
    {
        private RelativeElements first;
    }
}

/// <summary>The least clearance of a drift so far, in km, with its time and the offset then.</summary>
internal readonly record struct ClosestPass(double Clearance, double Time, Vec3 Offset)
{
    public static ClosestPass None => new(double.MaxValue, 0, default);

    /// <summary>A NaN counts as deep inside.</summary>
    public ClosestPass With(double clearance, double time, Vec3 offset) =>
        clearance >= Clearance ? this : new(double.IsNaN(clearance) ? double.MinValue : clearance, time, offset);
}
