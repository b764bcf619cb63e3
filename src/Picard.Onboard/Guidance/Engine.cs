using System.Text.Json.Serialization;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>An engine that is either on or off.</summary>
/// <param name="Thrust">In kN, which is kg km/s^2. Positive infinity makes every burn an impulse.</param>
/// <param name="ExhaustSpeed">In km/s.</param>
/// <param name="DryMass">The vehicle's mass with no usable propellant, in kg.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public readonly record struct Engine(
    [property: Field("kN", Above = 0, Most = double.PositiveInfinity, Key = "engine.thrust_n", KeyLeast = 1e-6, KeyMost = 1e8)]
    double Thrust,
    [property: Field("km/s", Above = 0)] double ExhaustSpeed,
    [property: Field("kg", Above = 0)] double DryMass)
{
    /// <summary>The smallest pulse, in kN s. A smaller one is never commanded.</summary>
    [Field("kN s", Least = 0, Key = "engine.least_impulse_n_s", KeyMost = 1e9)]
    public double LeastImpulse { get; init; }

    /// <summary>The error in a burn's size that validation allows for, as a share of it.</summary>
    [Field(Least = 0, Below = 1, Key = "limits.size_error", KeyMost = 0.9)]
    public double SizeError { get; init; }

    /// <summary>The error in a burn's direction that validation allows for, in rad.</summary>
    [Field("rad", Least = 0, Most = 1, Key = "limits.pointing_error_deg", KeyMost = 45)]
    public double PointingError { get; init; }

    /// <summary>How fast the vehicle turns its engine, in rad/s; 0 for at once.</summary>
    [Field("rad/s", Since = 2, Least = 0, Key = "engine.slew_rate_deg_s", KeyMost = 360)]
    public double SlewRate { get; init; }

    /// <summary>How long after a slew the engine may be lit, in s.</summary>
    [Field("s", Since = 2, Least = 0, Most = 3600, Key = "engine.settling_time_s")]
    public double SettlingTime { get; init; }

    /// <summary>The longest that a slew takes, with its settling, in s.</summary>
    internal double SlewTime => (SlewRate > 0 ? Math.PI / SlewRate : 0) + SettlingTime;

    internal bool MustSlew => SlewTime > 0;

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
