namespace Picard.Onboard.Guidance;

/// <summary>How navigation is screened and filtered. <c>new Screening()</c> holds the defaults.</summary>
public readonly record struct Screening()
{
    /// <summary>
    /// Whether reports come from a filter of your own. One that passes the gate then replaces the estimate and its covariance.
    /// </summary>
    [Field(Since = 2, Key = "bypass_filter")]
    public bool BypassFilter { get; init; }

    /// <summary>A report more standard deviations than this from the prediction is not used.</summary>
    [Field(Since = 2, Least = 5, Most = 1e6, Key = "gate_sigmas", C = "gate_sigmas")]
    public double Gate { get; init; } = 7;

    /// <summary>How long such reports must agree with one another to be taken as a real change, in s.</summary>
    [Field("s", Since = 2, Least = 0, Key = "persistence_s", KeyMost = 30 * 86400)]
    public double Persistence { get; init; } = 120;

    /// <summary>
    /// The most that the onboard force model may leave out, in km/s^2. It sizes the gate and the process noise.
    /// </summary>
    [Field("km/s^2", Since = 2, Least = 1e-15, Most = 1e-3, Key = "unmodelled_acceleration_m_s2")]
    public double UnmodelledAcceleration { get; init; } = 1e-6;
}
