using System.Runtime.InteropServices;

namespace Picard.Onboard.Guidance;

/// <summary>
/// What a burn must satisfy, in every cycle in which the engine fires. <c>new Limits()</c> holds the defaults.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
public readonly record struct Limits()
{
    /// <summary>The oldest navigation that is used, in s.</summary>
    [Field("s", Least = 0, Key = "max_navigation_age_s", KeyMost = 30 * 86400)]
    public double MaxNavigationAge { get; init; } = 5;

    /// <summary>The least height above the field's reference radius, in km.</summary>
    [Field("km", Least = 0, Key = "min_altitude_km", KeyMost = 1e7)]
    public double MinAltitude { get; init; } = 100;

    /// <summary>The most that the departure burn, or the arrival burn, may spend, in km/s.</summary>
    [Field("km/s", Above = 0, Key = "max_delta_v_m_s", KeyLeast = 1e-6, KeyMost = 1e5)]
    public double MaxDeltaV { get; init; } = 5;

    /// <summary>The most that one correction may spend, in km/s.</summary>
    [Field("km/s", Above = 0, Key = "max_correction_m_s", KeyLeast = 1e-6, KeyMost = 1e5)]
    public double MaxCorrection { get; init; } = 0.1;

    /// <summary>The worst miss allowed under the navigation's and the engine's errors, in km.</summary>
    [Field("km", Above = 0, Key = "max_miss_km", KeyMost = 1e7)]
    public double MaxMiss { get; init; } = 100;

    /// <summary>How many standard deviations of the navigation covariance are flown.</summary>
    [Field(Least = 0, Key = "sigmas", KeyMost = 100)]
    public double Sigmas { get; init; } = 3;

    /// <summary>How far the velocity to be gained may move from one cycle to the next, in km/s.</summary>
    [Field("km/s", Above = 0, Key = "steady_within_m_s", KeyLeast = 1e-6, KeyMost = 1e5)]
    public double SteadyWithin { get; init; } = 0.001;

    /// <summary>How many plans in a row must agree with the one before them.</summary>
    [Field(Least = 0, Most = 1000, Key = "steady_cycles", Bytes = 2)]
    public int SteadyCycles { get; init; } = 2;

    /// <summary>A burn is cancelled this long, and a period, after its time or its last pulse, in s.</summary>
    [Field("s", Least = 0, Key = "max_hold_s", KeyMost = 30 * 86400)]
    public double MaxHold { get; init; } = 30;

    /// <summary>The oldest report of a tracked target that is used, in s.</summary>
    [Field("s", Since = 2, Least = 0, Key = "max_target_age_s", KeyMost = 30 * 86400)]
    public double MaxTargetAge { get; init; } = 3600;

    /// <summary>
    /// A mission is complete only within this distance of the aim point, in km. With 0 it is the most miss allowed, and for a
    /// rendezvous no more than 0.1 km.
    /// </summary>
    [Field("km", Since = 2, Least = 0, Key = "arrival_miss_m", KeyMost = 1e10)]
    public double ArrivalMiss { get; init; }

    /// <summary>
    /// And only within this of the velocity wanted, in km/s. With 0 it is 0.1 m/s for a rendezvous and 1 m/s for a surface
    /// velocity, or what two least impulses give if that is more.
    /// </summary>
    [Field("km/s", Since = 2, Least = 0, Key = "arrival_speed_m_s", KeyMost = 1e5)]
    public double ArrivalSpeed { get; init; }

    /// <summary>Whether the orbit that the mission leaves may pass below the least altitude, as for an entry.</summary>
    [Field(Since = 2, Key = "allow_descent")]
    public bool AllowDescent { get; init; }
}
