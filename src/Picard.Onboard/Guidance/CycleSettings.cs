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
/// <param name="Period">The time that one command covers, in s.</param>
/// <param name="Engine">The engine, as guidance believes it to be.</param>
public readonly record struct CycleSettings(
    [property: Field("s", Least = 0.001, Most = 3600, Key = "onboard.period_s")] double Period,
    [property: Field(C = "")] Engine Engine)
{
    /// <summary>What every burn must satisfy.</summary>
    [Field(C = "", Key = "limits")]
    public Limits Limits { get; init; } = new();

    /// <summary>How transfers are found.</summary>
    [Field(Key = "onboard.targeting")]
    public Targeting Targeting { get; init; }

    /// <summary>The tolerance and the iteration counts of each cycle's round.</summary>
    [Field(C = "", Key = "budget")]
    public Budget Budget { get; init; } = Budget.Default;

    /// <summary>How often a burn may be relit to remove what navigation shows after a cut-off.</summary>
    [Field(Least = 0, Most = 100, Key = "onboard.trims", Bytes = 1)]
    public int Trims { get; init; } = 2;

    /// <summary>
    /// The share of full thrust at which a rendezvous is braked. The rest steers the position and makes up for a weak engine.
    /// </summary>
    [Field(Least = 0.1, Most = 1, Key = "onboard.braking_throttle")]
    public double BrakingThrottle { get; init; } = 0.8;

    /// <summary>
    /// Within this angle of a multiple of 180 degrees, in rad, a burn keeps its plane and leaves the miss across that plane to a
    /// later correction.
    /// </summary>
    [Field("rad", Least = 0, Most = 0.5, Key = "onboard.half_turn_cone_deg", KeyMost = 28)]
    public double HalfTurnCone { get; init; } = 0.1;

    /// <summary>What is wrong with the settings; null if nothing is.</summary>
    internal string? Fault => this.RangeFault()
        ?? (Engine.LeastImpulse > Engine.Thrust * Period ? "Engine.LeastImpulse (least_impulse) must fit in one period." : null);
}
