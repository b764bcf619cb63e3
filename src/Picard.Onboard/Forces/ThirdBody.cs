using Picard.Onboard.Numerics;

namespace Picard.Onboard.Forces;

/// <summary>What the <see cref="Sun"/> and the <see cref="Moon"/> share.</summary>
internal static class ThirdBody
{
    public const double Degree = Math.PI / 180;
    public const double SecondsInCentury = 36525 * 86400.0;

    // The obliquity of the ecliptic at J2000, 84381.406 arcseconds (IAU 2006).
    private const double SinObliquity = 0.397776969112606, CosObliquity = 0.9174821430652418;

    // The general precession in longitude, in degrees a century.
    private const double Precession = 1.39689;

    // The ecliptic turns by 47 arcseconds a century, about a line at 174.9 degrees of longitude.
    private const double EclipticTurn = 47.0 / 3600 * Degree, SinHinge = 0.0893, CosHinge = -0.9960;

    /// <summary>The pull of a body at <paramref name="body"/> on a vehicle, less its pull on the centre of the frame.</summary>
    public static Vec3 Pull(double mu, Vec3 body, Vec3 position)
    {
        Vec3 gap = body - position;
        return mu / (gap.Dot(gap) * gap.Length) * gap - mu / (body.Dot(body) * body.Length) * body;
    }

    /// <summary>
    /// Turns angles in degrees, on the mean ecliptic and equinox of the date, into a position on the J2000 equator.
    /// </summary>
    public static Vec3 FromEcliptic(double centuries, double longitude, double latitude, double distance)
    {
        (double sin, double cos) = Elementary.SinCos((longitude - Precession * centuries) * Degree);
        (double up, double level) = Elementary.SinCos(latitude * Degree);
        Vec3 ofDate = distance * new Vec3(level * cos, level * sin, up);
        Vec3 r = ofDate + EclipticTurn * centuries * new Vec3(CosHinge, SinHinge, 0).Cross(ofDate);
        return new(r.X, CosObliquity * r.Y - SinObliquity * r.Z, SinObliquity * r.Y + CosObliquity * r.Z);
    }

    /// <summary>Whether a date is within two centuries of J2000, where the series have been checked.</summary>
    public static bool Covers(double epoch) => Math.Abs(epoch) <= 2 * SecondsInCentury;

    /// <summary>Refuses an epoch that the series do not cover.</summary>
    public static double Checked(double epoch) => Covers(epoch)
        ? epoch
        : throw new ArgumentOutOfRangeException(nameof(epoch), "The epoch is in seconds of TT from J2000, from 1800 to 2200.");
}
