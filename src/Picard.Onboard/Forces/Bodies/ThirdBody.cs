using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>What the third bodies share.</summary>
internal static class ThirdBody
{
    public const double Degree = Math.PI / 180;
    public const double SecondsInCentury = 36525 * 86400.0;

    /// <summary>The astronomical unit, in km.</summary>
    public const double Au = 149597870.7;

    // The obliquity of the ecliptic at J2000, 84381.406 arcseconds (IAU 2006).
    private const double SinObliquity = 0.397776969112606, CosObliquity = 0.9174821430652418;

    // The general precession in longitude, in degrees a century.
    private const double Precession = 1.39689;

    // The ecliptic turns by 47 arcseconds a century, about a line at 174.9 degrees of longitude.
    private const double EclipticTurn = 47.0 / 3600 * Degree, SinHinge = 0.0893, CosHinge = -0.9960;

    /// <summary>The pull of a body at s on a vehicle at r, less its pull on the centre of the frame.</summary>
    /// <remarks>
    /// With d = s - r and q = r.(r - 2 s) / s^2 it is -mu (r + f s) / d^3, where f = d^3 / s^3 - 1 = q (3 + 3 q + q^2) / (1 +
    /// d^3 / s^3). That form (Battin, 1987) never subtracts the two pulls, which agree to four digits for the Sun.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<double> Pull(double mu, in Wide3<double> s, in Wide3<double> r)
    {
        Wide3<double> d = s - r;
        Vector<double> s2 = s.Dot(s), d2 = d.Dot(d), s1 = Vector.SquareRoot(s2), d3 = d2 * Vector.SquareRoot(d2);

        // In terms of k = q s^2, f = k (3 s^2 d^2 + k^2) / (s^3 (s^3 + d^3)), so one division serves.
        Vector<double> k = -r.Dot(s + d), s3 = s1 * s2, below = s3 * (s3 + d3), scale = All(-mu) / (below * d3);
        return scale * below * r + scale * k * Fma(3 * s2, d2, k * k) * s;
    }

    /// <summary>The same for one vehicle.</summary>
    public static Vec3 Pull(double mu, Vec3 body, Vec3 position) => Pull(mu, Wide3.All(body), Wide3.All(position)).Lane(0);

    /// <summary>
    /// Turns angles in degrees, on the mean ecliptic and equinox of the date, into a position on the J2000 equator.
    /// </summary>
    public static Wide3<double> FromEcliptic(
        Vector<double> centuries, Vector<double> longitude, in Turn latitude, Vector<double> distance)
    {
        Turn along = Turn.OfDegrees(longitude - Precession * centuries);
        Vector<double> level = distance * latitude.Cos, x = level * along.Cos, y = level * along.Sin, z = distance * latitude.Sin;
        Vector<double> tilt = EclipticTurn * centuries;
        return ToEquator(new(x + SinHinge * tilt * z, y - CosHinge * tilt * z, z + tilt * (CosHinge * y - SinHinge * x)));
    }

    /// <summary>From the ecliptic of J2000 to its equator.</summary>
    public static Wide3<double> ToEquator(in Wide3<double> r) =>
        new(r.X, CosObliquity * r.Y - SinObliquity * r.Z, SinObliquity * r.Y + CosObliquity * r.Z);

    /// <summary>a + b t + c t^2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Trend(Vector<double> t, double a, double b, double c = 0) =>
        Fma(Fma(All(c), t, All(b)), t, All(a));

    /// <summary>Whether a date is within two centuries of J2000, where the series have been checked.</summary>
    public static bool Covers(double epoch) => Math.Abs(epoch) <= 2 * SecondsInCentury;

    /// <summary>Refuses an epoch that the series do not cover.</summary>
    public static double Checked(double epoch) => Covers(epoch)
        ? epoch
        : throw new ArgumentOutOfRangeException(nameof(epoch), "The epoch is in seconds of TT from J2000, from 1800 to 2200.");
}
