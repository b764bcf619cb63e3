using System.Runtime.InteropServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>The central body as a point mass and J2, in plain numbers that need no table.</summary>
/// <param name="Mu">In km^3/s^2.</param>
/// <param name="Radius">Of the surface, in km.</param>
/// <param name="J2">Unnormalised.</param>
/// <param name="Pole">The spin axis, in the inertial frame.</param>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct OblateBody(double Mu, double Radius, double J2, Vec3 Pole)
{
    public static OblateBody Of(in ForceModel forces) =>
        new(forces.Gravity.Mu, forces.Gravity.Radius, forces.Gravity.J2, forces.Rotation.Orientation.Z);

    /// <summary>With s the sine of the latitude, a = -mu / r^3 (r + 3/2 J2 (R/r)^2 ((1 - 5 s^2) r + 2 (r.pole) pole)).</summary>
    public Vec3 Acceleration(Vec3 position)
    {
        double square = position.Dot(position), height = position.Dot(Pole), flat = 1.5 * J2 * Radius * Radius / square;
        return -Mu / (square * Math.Sqrt(square))
            * ((1 + flat * (1 - 5 * height * height / square)) * position + 2 * flat * height * Pole);
    }
}
