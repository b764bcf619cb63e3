using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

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
    public double DensityKgPerM3(double time, Vec3 position) => Density(All(position.Dot(position)), All(position.Dot(axis)))[0];

    /// <summary>The density, from the square of the radius and the distance north of the equator's plane.</summary>
    internal static Vector<double> Density(Vector<double> radiusSquared, Vector<double> north)
    {
        // The height is taken along the radius, which is within 6 m of the geodetic height up to 1000 km.
        Vector<double> stretched = Vector.SquareRoot(Fma(SecondEccentricitySquared * north, north, radiusSquared));
        return Elementary.Exp(
            LogDensity(Vector.SquareRoot(radiusSquared) * (Vector<double>.One - All(EquatorialRadius) / stretched)));
    }

    /// <summary>A least-squares fit of ln rho by the height in km: a line, and four rounded changes of slope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vector<double> LogDensity(Vector<double> h) =>
        All(-16.229982) - 0.078938706 * h - 0.24763129 * Bend(h, 91, 20) + 0.30462046 * Bend(h, 100, 28)
        + 0.012748796 * Bend(h, 173, 139) + 0.0066665416 * Bend(h, 757, 193);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Bend(Vector<double> height, double at, double width) =>
        Vector.SquareRoot(Fma(height - All(at), height - All(at), All(width * width)));
}
