using Picard.Onboard.Numerics;

namespace Picard.Onboard.Forces;

/// <summary>
/// The density of the air, for <see cref="Drag"/>. The rules of <see cref="IForce"/> hold: above all it must be smooth, since a
/// table with corners costs a Chebyshev series its accuracy.
/// </summary>
public interface IAtmosphere
{
    /// <summary>The density, in kg/m^3. One that is negative or not finite fails the call that asked for it.</summary>
    /// <param name="time">On the force model's clock, in s.</param>
    /// <param name="position">In the inertial frame, in km.</param>
    double DensityKgPerM3(double time, Vec3 position);
}
