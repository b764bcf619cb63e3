using Picard.Ground.Ccsds;

namespace Picard.Ground.Perturbations;

/// <summary>How a vehicle takes the air and sunlight; null where that is not known.</summary>
/// <param name="BallisticM2PerKg">Cd A / m: the drag coefficient times the area over the mass.</param>
/// <param name="RadiationM2PerKg">Cr A / m: the radiation coefficient times the area over the mass.</param>
public readonly record struct VehicleSurface(double? BallisticM2PerKg = null, double? RadiationM2PerKg = null)
{
    /// <summary>What an OPM gives, for a mass in kg.</summary>
    internal static VehicleSurface Of(in SpacecraftParameters given, double? mass) => mass > 0
        ? new(given.DragCoefficient * given.DragArea / mass, given.RadiationCoefficient * given.RadiationArea / mass)
        : default;

    /// <summary>These values, and the other's where these are not known.</summary>
    internal VehicleSurface Or(VehicleSurface other) =>
        new(BallisticM2PerKg ?? other.BallisticM2PerKg, RadiationM2PerKg ?? other.RadiationM2PerKg);
}
