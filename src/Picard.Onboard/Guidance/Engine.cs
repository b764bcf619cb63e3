using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>An engine that is either on or off, and that can be pointed anywhere between two pulses.</summary>
/// <param name="Thrust">In kN, which is kg km/s^2. Positive infinity makes every burn an impulse.</param>
/// <param name="ExhaustSpeed">In km/s.</param>
/// <param name="DryMass">The vehicle's mass with no usable propellant, in kg.</param>
public readonly record struct Engine(double Thrust, double ExhaustSpeed, double DryMass)
{
    /// <summary>The smallest pulse, in kN s. A smaller one is never commanded.</summary>
    public double LeastImpulse { get; init; }

    /// <summary>The error in a burn's size that validation allows for, as a share of it; from 0 to under 1.</summary>
    public double SizeError { get; init; }

    /// <summary>The error in a burn's direction that validation allows for, in rad; from 0 to 1.</summary>
    public double PointingError { get; init; }

    internal string? Fault =>
        !(Thrust > 0) ? "The thrust must be positive."
        : !(Check.Positive(ExhaustSpeed) && Check.Positive(DryMass))
            ? "The exhaust speed and the dry mass must be positive and finite."
        : !Check.NotNegative(LeastImpulse) ? "The least impulse must be finite and not negative."
        : SizeError is not (>= 0 and < 1) ? "The engine's size error must be from 0 to under 1."
        : PointingError is not (>= 0 and <= 1) ? "The engine's pointing error must be from 0 to 1 rad."
        : null;

    /// <summary>The rocket equation: the kg that a change of velocity takes.</summary>
    internal double Propellant(double deltaV, double mass) => mass * (1 - Elementary.Exp(-deltaV / ExhaustSpeed));

    /// <summary>How long a change of velocity takes at full thrust, in s.</summary>
    internal double Duration(double deltaV, double mass) => Propellant(deltaV, mass) * ExhaustSpeed / Thrust;

    /// <summary>The most velocity that a time at full thrust gives, however little propellant there is.</summary>
    internal double Reach(double duration, double mass)
    {
        double left = 1 - Thrust * duration / (ExhaustSpeed * mass);
        return left > 0 ? -ExhaustSpeed * Elementary.Log(left) : double.PositiveInfinity;
    }

    /// <summary>
    /// The time from ignition to the mean instant of a burn's acceleration, where an equal impulse would stand.
    /// </summary>
    internal double Centroid(double deltaV, double mass)
    {
        // With x = dv / ve its share of the duration is 1 / (1 - exp(-x)) - 1 / x, which cancels badly for a small x.
        double x = deltaV / ExhaustSpeed;
        double share = x < 0.01 ? 0.5 + x / 12 : 1 / (1 - Elementary.Exp(-x)) - 1 / x;
        return share * Duration(deltaV, mass);
    }
}
