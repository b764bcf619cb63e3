using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Frames;

/// <summary>
/// How the Moon and Mars turn in the ICRF, by the IAU's report of 2000 (Seidelmann and others, 2002). Later reports keep the
/// Moon's elements, and move Mars's meridian by under 0.01 degrees.
/// </summary>
public static class IauRotation
{
    private const double Degree = Math.PI / 180, DaysInCentury = 36525;

    // The Moon's rate is its mean over at least this long, in s, so that the meridian's rounding does not show in it.
    private const double ShortestSpan = 600;

    // For each of the Moon's 13 arguments: its value at J2000 and its gain in a day, then the amplitudes of its sine in the
    // pole's right ascension, of its cosine in the declination, and of its sine in the meridian. All in degrees.
    private static ReadOnlySpan<double> MoonTerms =>
    [
        125.045, -0.0529921, -3.8787, 1.5419, 3.5610,
        250.089, -0.1059842, -0.1204, 0.0239, 0.1208,
        260.008, 13.0120009, 0.0700, -0.0278, -0.0642,
        176.625, 13.3407154, -0.0172, 0.0068, 0.0158,
        357.529, 0.9856003, 0, 0, 0.0252,
        311.589, 26.4057084, 0.0072, -0.0029, -0.0066,
        134.963, 13.0649930, 0, 0.0009, -0.0047,
        276.617, 0.3287146, 0, 0, -0.0046,
        34.226, 1.7484877, 0, 0, 0.0028,
        15.134, -0.1589763, -0.0052, 0.0008, 0.0052,
        119.743, 0.0036096, 0, 0, 0.0040,
        239.961, 0.1643573, 0, 0, 0.0019,
        25.053, 12.9590088, 0.0043, -0.0009, -0.0044,
    ];

    /// <summary>
    /// The body's rotation for a force model, with the pole held where it is in the middle of a span. It is exact there; for each
    /// hour away it errs by up to 2e-5 rad about the Moon, and 2e-9 rad about Mars.
    /// </summary>
    /// <param name="body">The Moon or Mars.</param>
    /// <param name="start">Time 0 on the force model's clock.</param>
    /// <param name="duration">The span from there, in s, of either sign.</param>
    /// <exception cref="ArgumentOutOfRangeException">The body is another; the Earth has <see cref="EarthFrames"/>.</exception>
    public static BodyRotation Model(CentralBody body, Epoch start, double duration)
    {
        if (body is not (CentralBody.Moon or CentralBody.Mars)) throw new ArgumentOutOfRangeException(nameof(body));

        double middle = start - Epoch.J2000 + duration / 2, half = Math.Max(Math.Abs(duration), ShortestSpan) / 2;
        (double ascension, double declination, double meridian) = Elements(body, middle);

        // The meridian counts from the equator's node, so the node's own motion along that equator adds to the spin.
        var (before, after) = (Elements(body, middle - half), Elements(body, middle + half));
        double turned = after.Meridian - before.Meridian + (after.Ascension - before.Ascension) * Elementary.Sin(declination);
        double rate = turned / (2 * half);
        return new((meridian - rate * duration / 2) % Math.Tau, rate)
        {
            Orientation = Axes.AboutX(Math.PI / 2 - declination) * Axes.AboutZ(Math.PI / 2 + ascension),
        };
    }

    // In rad, at a date in seconds from J2000.
    private static (double Ascension, double Declination, double Meridian) Elements(CentralBody body, double date)
    {
        double d = date / Epoch.SecondsPerDay, t = d / DaysInCentury;
        if (body == CentralBody.Mars)
            return (Degree * (317.68143 - 0.1061 * t), Degree * (52.88650 - 0.0609 * t), Degree * (176.630 + 350.89198226 * d));

        double ascension = 269.9949 + 0.0031 * t, declination = 66.5392 + 0.0130 * t;
        double meridian = 38.3213 + d * (13.17635815 - 1.4e-12 * d);
        for (ReadOnlySpan<double> term = MoonTerms; !term.IsEmpty; term = term[5..])
        {
            (double sin, double cos) = Elementary.SinCos(Degree * (term[0] + term[1] * d));
            ascension += term[2] * sin;
            declination += term[3] * cos;
            meridian += term[4] * sin;
        }

        return (Degree * ascension, Degree * declination, Degree * meridian);
    }
}
