namespace Picard.Onboard.Guidance;

/// <summary>How the cycle finds a transfer.</summary>
public enum Targeting
{
    /// <summary>The guidance routine, in the whole force model.</summary>
    FullField = 0,

    /// <summary>The two-body solution, for comparison. Prediction and validation still use the whole force model.</summary>
    Conic = 1,
}

/// <summary>What stays the same from start-up on.</summary>
/// <param name="Period">The time that one command covers, in s; from 0.001 to 3600.</param>
/// <param name="Engine">The engine, as guidance believes it to be.</param>
public readonly record struct CycleSettings(double Period, Engine Engine)
{
    /// <summary>What every burn must satisfy.</summary>
    public Limits Limits { get; init; } = new();

    /// <summary>How transfers are found.</summary>
    public Targeting Targeting { get; init; }

    /// <summary>How many more pulses may follow a cut-off, to remove what navigation then shows; from 0 to 100. 2 unless set.</summary>
    public int Trims { get; init; } = 2;

    /// <summary>
    /// The share of full thrust at which a rendezvous is braked, from 0.1 to 1. The rest steers the position and makes up for a
    /// weak engine. 0.8 unless set.
    /// </summary>
    public double BrakingThrottle { get; init; } = 0.8;

    /// <summary>
    /// Within this angle of a multiple of 180 degrees, in rad, a burn keeps its plane and leaves the miss across that plane to a
    /// later correction. From 0 to 0.5; 0.1 unless set.
    /// </summary>
    public double HalfTurnCone { get; init; } = 0.1;

    internal bool IsValid =>
        Period is >= 0.001 and <= 3600 && Engine.IsValid && Limits.IsValid && Targeting is Targeting.FullField or Targeting.Conic
        && Trims is >= 0 and <= 100 && BrakingThrottle is >= 0.1 and <= 1 && HalfTurnCone is >= 0 and <= 0.5;
}
