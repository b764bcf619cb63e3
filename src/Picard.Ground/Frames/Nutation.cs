using Picard.Onboard.Numerics;
using static Picard.Ground.Frames.NutationSeries;

namespace Picard.Ground.Frames;

/// <summary>
/// The IAU 2000A nutation, adjusted to the IAU 2006 precession (IERS Conventions 2010, chapter 5). Times are Julian centuries
/// of TT since J2000.
/// </summary>
internal static class Nutation
{
    /// <summary>The nutation in longitude and in obliquity, in rad.</summary>
    public static (double Longitude, double Obliquity) At(double t)
    {
        (double f, double d, double node) = Lunar(t);
        ReadOnlySpan<double> arguments =
        [
            Axes.Angle(t, 485868.249036, 1717915923.2178, 31.8792, 0.051635, -0.00024470),
            Axes.Angle(t, 1287104.793048, 129596581.0481, -0.5532, 0.000136, -0.00001149),
            f, d, node,

            // The mean longitudes of Mercury to Neptune, and the general precession, in rad.
            4.402608842 + 2608.7903141574 * t, 3.176146697 + 1021.3285546211 * t, 1.753470314 + 628.3075849991 * t,
            6.203480913 + 334.0612426700 * t, 0.599546497 + 52.9690962641 * t, 0.874016757 + 21.3299104960 * t,
            5.481293872 + 7.4781598567 * t, 5.311886287 + 3.8133035638 * t, (0.02438175 + 0.00000538691 * t) * t,
        ];

        double longitude = 0, obliquity = 0;
        for (int row = Terms.Length - Columns; row >= 0; row -= Columns)
        {
            double phase = 0;
            for (int k = 0; k < Arguments; k++) phase += Terms[row + k] * arguments[k];
            (double sin, double cos) = Elementary.SinCos(phase);
            ReadOnlySpan<int> a = Terms.Slice(row + Arguments, Columns - Arguments);
            longitude += (a[0] + a[1] * t) * sin + a[2] * cos;
            obliquity += (a[3] + a[4] * t) * cos + a[5] * sin;
        }

        // IAU 2006 has another obliquity, and lets J2 fall with time.
        double scale = 1 - 2.7774e-6 * t, unit = 1e-7 * Axes.Arcsecond;
        return (longitude * (scale + 0.4697e-6) * unit, obliquity * scale * unit);
    }

    /// <summary>Three of Delaunay's arguments, in rad: the Moon's argument of latitude, its elongation and its node.</summary>
    public static (double F, double D, double Node) Lunar(double t) => (
        Axes.Angle(t, 335779.526232, 1739527262.8478, -12.7512, -0.001037, 0.00000417),
        Axes.Angle(t, 1072260.703692, 1602961601.2090, -6.3706, 0.006593, -0.00003169),
        Axes.Angle(t, 450160.398036, -6962890.5431, 7.4722, 0.007702, -0.00005939));
}
