using Picard.Onboard.Numerics;
using Head = Picard.Onboard.Forces.ForceTables.Head;

namespace Picard.Onboard.Forces;

/// <summary>NRLMSISE-00's indices for one day.</summary>
/// <param name="F107">The observed solar flux at 10.7 cm on the day before, in solar flux units.</param>
/// <param name="F107Mean">The mean of the observed flux over the 81 days about the day.</param>
/// <param name="Ap">The day's geomagnetic index.</param>
public readonly record struct SolarActivity(double F107, double F107Mean, double Ap);

/// <summary>Makes <see cref="ForceTables"/>, on the ground or at start-up. Dates are seconds of TT from J2000.</summary>
public sealed class ForceTablesBuilder
{
    /// <summary>The longest interval over which a series holds the Moon to a millimetre, in s: four days.</summary>
    public const double LongestInterval = 4 * 86400;

    private const int MostIntervals = 40_000;

    private readonly double[] head = new double[(int)Head.Length];
    private double[] ephemeris = [], weather = [], air = [];

    /// <summary>Fits Chebyshev series to the third bodies' paths, over equal intervals.</summary>
    /// <param name="centre">The body from which the places count.</param>
    /// <param name="start">The first date.</param>
    /// <param name="interval">In s, up to <see cref="LongestInterval"/>.</param>
    /// <param name="intervals">How many, from 1 to 40,000.</param>
    /// <param name="placesAt">
    /// Given a date as two parts to be added, the Sun's place and the Moon's, or about another centre the Earth's; in km, in the
    /// inertial frame.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The interval or the count is outside its range.</exception>
    public ForceTablesBuilder WithEphemeris(
        CentralBody centre, double start, double interval, int intervals,
        Func<double, double, (Vec3 Sun, Vec3 Neighbour)> placesAt)
    {
        ArgumentNullException.ThrowIfNull(placesAt);
        if (!(interval is > 0 and <= LongestInterval && intervals is > 0 and <= MostIntervals))
            throw new ArgumentOutOfRangeException(nameof(interval), "An ephemeris has 1 to 40,000 intervals of up to four days.");

        double[] fitted = new double[intervals * EphemerisTable.Width];
        for (int i = 0; i < intervals; i++)
        {
            for (int k = 0; k < EphemerisTable.Terms; k++)
            {
                double x = Elementary.Cos(Math.PI * (k + 0.5) / EphemerisTable.Terms);
                (Vec3 sun, Vec3 neighbour) = placesAt(start + (i + 0.5) * interval, x * interval / 2);
                BodyPlaces.Fit(
                    sun, neighbour, x, EphemerisTable.Terms, fitted.AsSpan(i * EphemerisTable.Width, EphemerisTable.Width));
            }
        }

        (ephemeris, head[(int)Head.Centre], head[(int)Head.EphemerisIntervals]) = (fitted, (int)centre, intervals);
        (head[(int)Head.EphemerisStart], head[(int)Head.EphemerisInterval]) = (start, interval);
        return this;
    }

    /// <summary>
    /// Gives NRLMSISE-00 its indices day by day. Within three hours of midnight they pass smoothly into the next day's.
    /// </summary>
    /// <param name="start">The date at which the first day begins.</param>
    /// <param name="days">One after another.</param>
    public ForceTablesBuilder WithSpaceWeather(double start, ReadOnlySpan<SolarActivity> days)
    {
        weather = new double[days.Length * WeatherTable.Width];
        for (int i = 0; i < days.Length; i++) (weather[3 * i], weather[3 * i + 1], weather[3 * i + 2]) = days[i];
        (head[(int)Head.WeatherStart], head[(int)Head.WeatherDays]) = (start, days.Length);
        return this;
    }

    /// <summary>
    /// Smooths a table of densities by a curve through their logarithms, which meets every row and has no corner.
    /// Beyond the first and the last row the density goes on exponentially.
    /// </summary>
    /// <param name="heights">Above the central body's ellipsoid, in km; two or more, rising.</param>
    /// <param name="densitiesKgPerM3">One for each, above 0.</param>
    /// <exception cref="ArgumentException">
    /// The rows are too few, do not pair up, or hold a density that is not above 0.
    /// </exception>
    public ForceTablesBuilder WithDensity(ReadOnlySpan<double> heights, ReadOnlySpan<double> densitiesKgPerM3)
    {
        if (heights.Length < 2 || heights.Length != densitiesKgPerM3.Length)
            throw new ArgumentException("A density table needs two or more heights, and a density for each.", nameof(heights));

        double[] rows = new double[heights.Length * DensityTable.Width];
        for (int i = 0; i < heights.Length; i++)
        {
            if (!(densitiesKgPerM3[i] > 0) || (i > 0 && !(heights[i] > heights[i - 1])))
                throw new ArgumentException("The heights must rise, and every density be above 0.", nameof(heights));
            rows[DensityTable.Width * i] = heights[i];
            rows[DensityTable.Width * i + 1] = Elementary.Log(densitiesKgPerM3[i]);
        }

        DensityTable.Smooth(rows);
        (air, head[(int)Head.DensityRows]) = (rows, heights.Length);
        return this;
    }

    /// <summary>The tables, with their checksum.</summary>
    /// <exception cref="ArgumentException">A value that was given is outside its range.</exception>
    public ForceTables Build()
    {
        double[] numbers = new double[head.Length + ephemeris.Length + weather.Length + air.Length];
        head.CopyTo(numbers, 0);
        ephemeris.CopyTo(numbers, head.Length);
        weather.CopyTo(numbers, head.Length + ephemeris.Length);
        air.CopyTo(numbers, numbers.Length - air.Length);
        numbers[(int)Head.Version] = ForceTables.Version;
        numbers[(int)Head.Checksum] = ForceTables.Checksum(numbers);
        return new(numbers);
    }
}
