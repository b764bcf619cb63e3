using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>The solar flux of the day before and its 81-day mean, in solar flux units, and the daily Ap; in each lane.</summary>
internal readonly record struct Activity(Vector<double> Flux, Vector<double> MeanFlux, Vector<double> Ap);

/// <summary>
/// The expansion G of Hedin (1987, 1991), by which NRLMSISE-00 varies each temperature and density with the place, the season,
/// the time of day and the Sun's activity. Each quantity has a row of coefficients, and each term its fixed columns in that row.
/// </summary>
/// <remarks>
/// Every term is a sum of Legendre functions P(n, m) of the sine of the latitude, times a wave of order m in the local time or in
/// the longitude, or a wave in the season or in universal time. The magnetic terms use the daily Ap.
/// </remarks>
internal readonly struct MsisExpansion
{
    // The model's own rounded rates: rad for a day of the year, an hour of local time, a second of the day, and a degree.
    private const double PerDay = 1.72142e-2, PerHour = 0.2618, PerSecond = 7.2722e-5, PerDegree = 1.74533e-2;

    private const int Degrees = 8, Orders = 4;

    private readonly Functions legendre;
    private readonly Turn year, halfYear, day, halfDay, thirdDay, longitude, universal;

    // The flux less its mean, the mean less 150, and Ap less 4.
    private readonly Vector<double> daily, mean, storm;

    public MsisExpansion(in Turn latitude, in Turn longitude, in Turn localTime, Vector<double> dayOfYear, in Activity activity)
    {
        (this.longitude, day, universal, year) = (longitude, localTime, localTime - longitude, Turn.Of(PerDay * dayOfYear));
        (halfYear, halfDay) = (year + year, day + day);
        thirdDay = halfDay + day;
        (daily, mean, storm) = (activity.Flux - activity.MeanFlux, activity.MeanFlux - All(150), activity.Ap - All(4));

        // P(m, m) = (2m - 1)!! cos^m, and (n - m) P(n, m) = (2n - 1) sin P(n - 1, m) - (n + m - 1) P(n - 2, m).
        Vector<double> sectoral = Vector<double>.One;
        for (int m = 0; m < Orders; sectoral *= (2 * m + 1) * latitude.Cos, m++)
        {
            Vector<double> before = default, last = legendre[m * Degrees + m] = sectoral;
            for (int n = m + 1; n < Degrees; n++)
            {
                (before, last) = (last, (2.0 * n - 1) / (n - m) * latitude.Sin * last - (n + m - 1.0) / (n - m) * before);
                legendre[m * Degrees + n] = last;
            }
        }
    }

    /// <summary>The mean flux less 150.</summary>
    public Vector<double> MeanFluxExcess => mean;

    private Vector<double> SinLatitude => legendre[1];

    /// <summary>The annual wave that peaks on a day of the year, with opposite signs in the two hemispheres.</summary>
    public Vector<double> Summer(double peakDay) => SinLatitude * Annual(peakDay);

    /// <summary>The response to Ap, which saturates at the rate and to the slope that a row of 150 gives.</summary>
    public Vector<double> Magnetic(ReadOnlySpan<double> p) =>
        storm + (p[44] - 1) * (storm + (Elementary.Exp(-p[43] * storm) - Vector<double>.One) / p[43]);

    /// <summary>G for the thermosphere, from a row of 150.</summary>
    public Vector<double> Upper(ReadOnlySpan<double> p)
    {
        Vector<double> one = Vector<double>.One, season = Annual(p[13]);
        Vector<double> flux = daily * (All(p[19]) + p[20] * daily);
        Vector<double> solar = flux + p[19] * p[59] * daily * mean + mean * (All(p[21]) + p[29] * mean + Sum(2, 0, p[14]));
        Vector<double> steady = Sum(2, 0, p[1], p[2], p[22]) + Sum(1, 0, p[26]);
        Vector<double> seasons = p[18] * Annual(p[31]) + Sum(0, 0, p[15], p[16]) * Semiannual(p[17])
            + (one + flux + p[47] * mean) * Sum(1, 0, p[9], p[10]) * season + Sum(1, 0, p[37]) * Semiannual(p[38]);
        Vector<double> terdiurnal = (Sum(3, 3, p[39]) + Sum(4, 3, p[93], p[46]) * season) * thirdDay.Sin
            + (Sum(3, 3, p[40]) + Sum(4, 3, p[94], p[48]) * season) * thirdDay.Cos;
        Vector<double> tides = (one + flux + p[49] * mean) * (DiurnalAndSemidiurnal(p, season) + terdiurnal);
        return All(p[30]) + solar + steady + seasons + tides + ByLongitude(p, season) + Magnetic(p) * InStorm(p, season);
    }

    /// <summary>G for the temperatures below 120 km, from a row of 100 and a value of <see cref="Magnetic"/>.</summary>
    public Vector<double> Lower(ReadOnlySpan<double> p, Vector<double> magnetic)
    {
        Vector<double> season = Annual(p[13]);
        Vector<double> steady = p[21] * mean + Sum(2, 0, p[1], p[2], p[22]) + Sum(1, 0, p[26], p[14], p[59]);
        Vector<double> seasons =
            Sum(0, 0, p[18], p[47], p[29]) * Annual(p[31]) + Sum(0, 0, p[15], p[16], p[30]) * Semiannual(p[17])
            + Sum(1, 0, p[9], p[10], p[20]) * season + Sum(1, 0, p[37]) * Semiannual(p[38]);
        Vector<double> tides =
            DiurnalAndSemidiurnal(p, season) + Sum(3, 3, p[39]) * thirdDay.Sin + Sum(3, 3, p[40]) * thirdDay.Cos;
        Vector<double> wave = (Sum(2, 1, p[64], p[65], p[66]) + Sum(1, 1, p[74], p[75], p[76])) * longitude.Cos
            + (Sum(2, 1, p[90], p[91], p[92]) + Sum(1, 1, p[77], p[78], p[79])) * longitude.Sin;
        Vector<double> waveBySeason = Vector<double>.One + SinLatitude * (p[80] * Annual(p[81]) + p[85] * Semiannual(p[86]))
            + p[83] * Annual(p[84]) + p[87] * Semiannual(p[88]);
        return steady + seasons + tides + waveBySeason * wave + magnetic * Sum(0, 0, p[32], p[45]);
    }

    private Vector<double> DiurnalAndSemidiurnal(ReadOnlySpan<double> p, Vector<double> season) =>
        (Sum(1, 1, p[3], p[4], p[27]) + Sum(2, 1, p[11]) * season) * day.Cos
        + (Sum(1, 1, p[6], p[7], p[28]) + Sum(2, 1, p[12]) * season) * day.Sin
        + (Sum(2, 2, p[5], p[41]) + Sum(3, 2, p[23], p[35]) * season) * halfDay.Cos
        + (Sum(2, 2, p[8], p[42]) + Sum(3, 2, p[33], p[36]) * season) * halfDay.Sin;

    // The waves in longitude, in universal time, and in both.
    private Vector<double> ByLongitude(ReadOnlySpan<double> p, Vector<double> season)
    {
        Vector<double> one = Vector<double>.One;
        Vector<double> even =
            Sum(2, 1, p[64], p[65], p[66]) + Sum(1, 1, p[103], p[104], p[105]) + Sum(1, 1, p[109], p[110], p[111]) * season;
        Vector<double> odd =
            Sum(2, 1, p[90], p[91], p[92]) + Sum(1, 1, p[106], p[107], p[108]) + Sum(1, 1, p[112], p[113], p[114]) * season;
        Vector<double> byTime = (one + p[95] * SinLatitude) * (one + p[81] * mean) * (one + p[119] * SinLatitude * season)
            * Sum(1, 0, p[68], p[69], p[70]) * universal.CosFrom(PerSecond * p[71]);
        Vector<double> byBoth =
            (one + p[137] * mean) * Sum(3, 2, p[76], p[77], p[78]) * (day + longitude).CosFrom(PerSecond * p[79]);
        return (one + p[80] * mean) * (even * longitude.Cos + odd * longitude.Sin) + byTime + byBoth;
    }

    // All that the magnetic activity multiplies.
    private Vector<double> InStorm(ReadOnlySpan<double> p, Vector<double> season) =>
        Sum(0, 0, p[32], p[45], p[34]) + Sum(1, 0, p[100], p[101], p[102]) * season
        + Sum(1, 1, p[121], p[122], p[123]) * day.CosFrom(PerHour * p[124])
        + (Vector<double>.One + p[120] * SinLatitude) * Sum(2, 1, p[60], p[61], p[62]) * longitude.CosFrom(PerDegree * p[63])
        + Sum(1, 1, p[115], p[116], p[117]) * season * longitude.CosFrom(PerDegree * p[118])
        + Sum(1, 0, p[83], p[84], p[85]) * universal.CosFrom(PerSecond * p[75]);

    private Vector<double> Annual(double peakDay) => year.CosFrom(PerDay * peakDay);

    private Vector<double> Semiannual(double peakDay) => halfYear.CosFrom(2 * PerDay * peakDay);

    // a P(n, m) + b P(n + 2, m) + c P(n + 4, m)
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Sum(int n, int m, double a, double b, double c) =>
        Fma(All(c), legendre[m * Degrees + n + 4], Sum(n, m, a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Sum(int n, int m, double a, double b) => Fma(All(b), legendre[m * Degrees + n + 2], Sum(n, m, a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Sum(int n, int m, double a) => a * legendre[m * Degrees + n];

    [InlineArray(Orders * Degrees)]
    private struct Functions
    {
        private Vector<double> first;
    }
}
