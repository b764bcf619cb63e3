using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>What is left of a burn, as one impulse that validation can fly, and the pulse that would begin it.</summary>
internal readonly record struct Plan
{
    /// <summary>The time of the impulse.</summary>
    public required double Time { get; init; }

    /// <summary>The vehicle just before it.</summary>
    public required State Before { get; init; }

    public required Vec3 ToGain { get; init; }

    /// <summary>When the arc after the impulse ends.</summary>
    public required double EndTime { get; init; }

    /// <summary>Where that arc should end, and how the aim point then moves.</summary>
    public required State Aim { get; init; }

    public required double CoastMiss { get; init; }

    public required double Ignition { get; init; }

    public required double CutOff { get; init; }

    public required Pulse Pulse { get; init; }
}
