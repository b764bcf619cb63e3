using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>
/// One pulse at full thrust, which ends within the cycle that commands it. The engine is off unless a command says otherwise,
/// so a cycle that never comes cannot leave it on. The default value commands nothing.
/// </summary>
/// <param name="Start">When the pulse starts, in s.</param>
/// <param name="Duration">How long it lasts, in s; 0 for an impulsive engine.</param>
/// <param name="Direction">Which way the vehicle is pushed: a unit vector in the inertial frame.</param>
/// <param name="DeltaV">What the pulse gives if the engine is as the settings say, in km/s.</param>
public readonly record struct EngineCommand(
    [property: Field("s")] double Start,
    [property: Field("s")] double Duration,
    Vec3 Direction,
    [property: Field("km/s")] double DeltaV)
{
    /// <summary>Whether there is a pulse.</summary>
    public bool Fires => DeltaV > 0;

    internal double End => Start + Duration;

    /// <summary>A microsecond is allowed for the rounding of a caller's clock.</summary>
    internal bool IsOverAt(double time) => !Fires || time >= End - 1e-6;
}
