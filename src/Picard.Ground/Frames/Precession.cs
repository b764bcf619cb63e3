using Picard.Onboard.Numerics;
using static Picard.Ground.Frames.Axes;

namespace Picard.Ground.Frames;

/// <summary>
/// Where the Earth's equator lies in the GCRF, by IAU 2006/2000A (IERS Conventions 2010, chapter 5). Times are Julian
/// centuries of TT since J2000.
/// </summary>
internal static class Precession
{
    /// <summary>The frame bias, GCRF to EME2000: what is left of the precession at J2000.</summary>
    public static Matrix3 Bias { get; } = ToEquator(0, 0, 0);

    /// <summary>GCRF to the true equator and equinox of date.</summary>
    public static Matrix3 ToTrueOfDate(double t)
    {
        (double longitude, double obliquity) = Nutation.At(t);
        return ToEquator(t, longitude, obliquity);
    }

    /// <summary>GCRF to the intermediate frame, from whose x axis the Earth rotation angle counts.</summary>
    /// <param name="t">The time.</param>
    /// <param name="dx">The observed pole less the model's, in rad.</param>
    /// <param name="dy">Likewise.</param>
    public static Matrix3 ToIntermediate(double t, double dx, double dy)
    {
        // Equation 5.10, transposed.
        Vec3 pole = ToTrueOfDate(t).Z;
        double x = pole.X + dx, y = pole.Y + dy, z = Math.Sqrt(1 - x * x - y * y), a = 1 / (1 + z);
        var tilt = new Matrix3(new(1 - a * x * x, -a * x * y, -x), new(-a * x * y, 1 - a * y * y, -y), new(x, y, z));
        return AboutZ(x * y / 2 - OriginSeries(t)) * tilt;
    }

    // The angles of Fukushima and Williams (equation 5.40), with the nutation added.
    private static Matrix3 ToEquator(double t, double longitude, double obliquity)
    {
        double gamma = Angle(t, -0.052928, 10.556378, 0.4932044, -0.00031238, -0.000002788, 0.0000000260);
        double phi = Angle(t, 84381.412819, -46.811016, 0.0511268, 0.00053289, -0.000000440, -0.0000000176);
        double psi = Angle(t, -0.041775, 5038.481484, 1.5584175, -0.00018522, -0.000026452, -0.0000000148);
        double epsilon = Angle(t, 84381.406, -46.836769, -0.0001831, 0.00200340, -0.000000576, -0.0000000434);
        return AboutX(-epsilon - obliquity) * AboutZ(-psi - longitude) * AboutX(phi) * AboutZ(gamma);
    }

    // s + XY/2 in rad: the terms of table 5.2d above 3 microarcseconds.
    private static double OriginSeries(double t)
    {
        (double f, double d, double node) = Nutation.Lunar(t);
        double sun = 2 * (f - d + node);
        (double sinNode, double sinSun) = (Elementary.Sin(node), Elementary.Sin(sun));
        (double sinTwice, double cosTwice) = Elementary.SinCos(2 * node);
        double constant = 94.00 - 2640.73 * sinNode - 63.53 * sinTwice + 4.57 * sinSun
            - 11.75 * Elementary.Sin(sun + node) - 11.21 * Elementary.Sin(sun - node);
        double square = -122.68 + 743.52 * sinNode + 56.91 * sinSun + 9.84 * Elementary.Sin(2 * (f + node)) - 8.85 * sinTwice;
        return 1e-6 * Angle(
            t, constant, 3808.65 + 3.57 * cosTwice, square, -72574.11 - 23.42 * Elementary.Cos(node), 27.98, 15.62);
    }
}
