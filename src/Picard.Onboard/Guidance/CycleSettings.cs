using Picard.Onboard.Lambert;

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

    /// <summary>The tolerance and the iteration counts of each cycle's round.</summary>
    public Budget Budget { get; init; } = Budget.Default;

    /// <summary>
    /// How often a burn may be relit to remove what navigation shows after a cut-off; from 0 to 100. 2 unless set.
    /// </summary>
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

    /// <summary>What is wrong with the settings; null if nothing is.</summary>
    internal string? Fault =>
        Period is not (>= 0.001 and <= 3600) ? "The period must be from 0.001 to 3600 s."
        : Targeting is not (Targeting.FullField or Targeting.Conic) ? "The targeting is neither full-field nor conic."
        : !Budget.IsValid ? "The budget needs a positive tolerance, and counts within their ranges."
        : Trims is < 0 or > 100 ? "The trims must number from 0 to 100."
        : BrakingThrottle is not (>= 0.1 and <= 1) ? "The braking throttle must be from 0.1 to 1."
        : HalfTurnCone is not (>= 0 and <= 0.5) ? "The half-turn cone must be from 0 to 0.5 rad."
        : Engine.Thrust > 0 && Engine.LeastImpulse > Engine.Thrust * Period ? "The least impulse must fit in one period."
        : Engine.Fault ?? Limits.Fault;
}
