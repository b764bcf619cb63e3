namespace Picard.Onboard.Guidance;

/// <summary>
/// What a burn must satisfy, in every cycle in which the engine fires. <c>new Limits()</c> holds the defaults.
/// </summary>
public readonly record struct Limits()
{
    /// <summary>The oldest navigation that is used, in s. 5 unless set.</summary>
    public double MaxNavigationAge { get; init; } = 5;

    /// <summary>The least height above the field's reference radius, in km. 100 unless set.</summary>
    public double MinAltitude { get; init; } = 100;

    /// <summary>The most that the departure burn, or the arrival burn, may spend, in km/s. 5 unless set.</summary>
    public double MaxDeltaV { get; init; } = 5;

    /// <summary>The most that one correction may spend, in km/s. 0.1 unless set.</summary>
    public double MaxCorrection { get; init; } = 0.1;

    /// <summary>The worst miss allowed under the navigation's and the engine's errors, in km. 100 unless set.</summary>
    public double MaxMiss { get; init; } = 100;

    /// <summary>How many standard deviations of the navigation covariance are flown. 3 unless set.</summary>
    public double Sigmas { get; init; } = 3;

    /// <summary>How far the velocity to be gained may move from one cycle to the next, in km/s. 0.001 unless set.</summary>
    public double SteadyWithin { get; init; } = 0.001;

    /// <summary>How many plans in a row must agree with the one before them; from 0 to 1000. 2 unless set.</summary>
    public int SteadyCycles { get; init; } = 2;

    /// <summary>A burn is cancelled this long, and a period, after its time or its last pulse, in s. 30 unless set.</summary>
    public double MaxHold { get; init; } = 30;

    internal string? Fault =>
        !Check.Positive(MaxDeltaV) ? "MaxDeltaV must be positive and finite."
        : !Check.Positive(MaxCorrection) ? "MaxCorrection must be positive and finite."
        : !Check.Positive(MaxMiss) ? "MaxMiss must be positive and finite."
        : !Check.Positive(SteadyWithin) ? "SteadyWithin must be positive and finite."
        : !Check.NotNegative(MaxNavigationAge) ? "MaxNavigationAge must be finite and not negative."
        : !Check.NotNegative(MinAltitude) ? "MinAltitude must be finite and not negative."
        : !Check.NotNegative(Sigmas) ? "Sigmas must be finite and not negative."
        : !Check.NotNegative(MaxHold) ? "MaxHold must be finite and not negative."
        : SteadyCycles is < 0 or > 1000 ? "SteadyCycles must be from 0 to 1000."
        : null;
}
