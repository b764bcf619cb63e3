using Picard.Onboard.Numerics;

namespace Picard.Onboard.Forces;

/// <summary>
/// A smooth fit to the U.S. Standard Atmosphere of 1976, over the WGS 84 ellipsoid: within 2% of its table from 120 to 1000 km,
/// and 25% below. Above that it keeps falling. It knows nothing of the Sun, which moves the real density by a factor of ten at
/// 500 km.
/// </summary>
public sealed class StandardAtmosphere : IAtmosphere
{
    private const double EquatorialRadius = 6378.137, Flattening = 1 / 298.257223563;
    private const double SecondEccentricitySquared = 1 / ((1 - Flattening) * (1 - Flattening)) - 1;

    private readonly Vec3 axis;

    /// <summary>Takes the polar axis from the body's rotation.</summary>
    /// <exception cref="ArgumentException">The rotation is not one.</exception>
    public StandardAtmosphere(in BodyRotation rotation) => axis = rotation.IsValid
        ? rotation.Orientation.Z
        : throw new ArgumentException("The body's rotation is not set, or is not a rotation.", nameof(rotation));

    /// <inheritdoc/>
    public double DensityKgPerM3(double time, Vec3 position) => Density(position, axis);

    internal static double Density(Vec3 position, Vec3 axis)
    {
        // The height is taken along the radius, which is within 6 m of the geodetic height up to 1000 km.
        double r = position.Length, sine = position.Dot(axis) / r;
        double h = r - EquatorialRadius / Math.Sqrt(1 + SecondEccentricitySquared * sine * sine);

        // A least-squares fit of ln rho: a line, and four rounded changes of slope.
        return Elementary.Exp(-16.229982 - 0.078938706 * h - 0.24763129 * Bend(h, 91, 20) + 0.30462046 * Bend(h, 100, 28)
            + 0.012748796 * Bend(h, 173, 139) + 0.0066665416 * Bend(h, 757, 193));
    }

    private static double Bend(double height, double at, double width) =>
        Math.Sqrt((height - at) * (height - at) + width * width);
}
