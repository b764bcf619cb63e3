using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;

namespace Picard.Simulation;

/// <summary>The pulses of one burn that reached the engine.</summary>
/// <param name="Kind">What it was for.</param>
/// <param name="Start">The start of its first pulse, in s.</param>
/// <param name="End">The end of its last, in s.</param>
/// <param name="Pulses">How many there were.</param>
/// <param name="DeltaV">The change of velocity that they truly gave, summed, in km/s.</param>
public sealed record FlownBurn(BurnKind Kind, double Start, double End, int Pulses, double DeltaV)
{
    /// <summary>Those changes as a vector, each in the chaser's radial, in-track and cross-track axes of its time.</summary>
    public Vec3 Ric { get; init; }

    /// <summary>What kind of leg it was flown in.</summary>
    public LegKind Leg { get; init; }

    /// <summary>Whether it is one of the many small pulses that steer a hold or an approach.</summary>
    internal bool IsSteering => Kind == BurnKind.Correction && Leg is LegKind.Hold or LegKind.Approach;
}
