using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>The vehicle when it may next fire, and the share of its thrust that its engine has been seen to give.</summary>
internal readonly record struct Vehicle(double Time, State State, double Mass, double ThrustShare = 1);

/// <summary>What is left of a burn, as one impulse that validation can fly.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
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

    /// <summary>Whether the burn is spread evenly until <see cref="EndTime"/>, and steers the position too.</summary>
    public bool Brakes { get; init; }

    /// <summary>For braking: from where a coast would end to the aim point, in km.</summary>
    public Vec3 ToMove { get; init; }

    /// <summary>Whether the arc ends at the next of the burns that guidance chose, and not at the arrival.</summary>
    public bool IsOneOfMany { get; init; }

    /// <summary>The sum of those burns, in km/s.</summary>
    public double Later { get; init; }

    /// <summary>Whether it is a correction that does not pay.</summary>
    public bool IsNeedless { get; init; }
}
