using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Perturbations;

/// <summary>Cuts from the ground's files the little that one flight needs. Dates are seconds of TT from J2000.</summary>
internal sealed class TableCutter
{
    // JPL's series of the Moon change every four days from this date. Ours change with them, and so reproduce them.
    private const double GridStart = -0.5 * Epoch.SecondsPerDay;

    // In s. It covers the rounding of a date, and TDB's difference from TT.
    private const double Margin = 0.01;

    private readonly double first, last;

    public TableCutter(double date, double duration)
    {
        (first, last) = (Math.Min(date, date + duration), Math.Max(date, date + duration));
        if (!(Epoch.J2000.CanAdd(first - Epoch.SecondsPerDay) && Epoch.J2000.CanAdd(last + 2 * Epoch.SecondsPerDay)))
            throw new InputException("the flight must lie between 1950 and 2199");
    }

    public ForceTablesBuilder Builder { get; } = new();

    /// <summary>
    /// From a file, or else from the built-in series; in the frame that <paramref name="axes"/> turn the ICRF into.
    /// </summary>
    public void AddEphemeris(JplEphemeris? file, CentralBody centre, Matrix3? axes = null)
    {
        file?.Require(centre, first);
        file?.Require(centre, last);
        double interval = ForceTablesBuilder.LongestInterval;
        double start = GridStart + interval * Math.Floor((first - Margin - GridStart) / interval);
        int count = (int)Math.Floor((last + Margin - start) / interval) + 1;
        if (file is not null && !(file.Holds(centre, start) && file.Holds(centre, start + count * interval)))
        {
            // The file ends within an interval of the grid, so the table keeps to the flight.
            (start, count) = (first - Margin, count + 1);
            interval = (last + Margin - start) / count;
        }

        Builder.WithEphemeris(centre, start, interval, count, (date, offset) =>
        {
            (Vec3 sun, Vec3 neighbour) = file?.PlacesAt(centre, date, offset) ?? BuiltInEphemeris.PlacesAt(centre, date + offset);
            return axes is { } turn ? (turn * sun, turn * neighbour) : (sun, neighbour);
        });
    }

    /// <summary>
    /// The flight's days, and one more at each end if the file has it, since each day passes smoothly into the next.
    /// </summary>
    public void AddWeather(SpaceWeather weather, Action<string> warn)
    {
        Epoch start = Epoch.J2000.AddSeconds(first);
        DateOnly from = DateOnly.FromDateTime(start.Date), to = DateOnly.FromDateTime(Epoch.J2000.AddSeconds(last).Date);
        List<SolarActivity> days = [];
        for (DateOnly day = from; day <= to; day = day.AddDays(1)) days.Add(weather.On(day, warn));

        SolarActivity Beside(DateOnly day, SolarActivity nearest) => weather.Holds(day) ? weather.On(day, _ => { }) : nearest;
        double midnight = first - start.Date.TimeOfDay.TotalSeconds;
        Builder.WithSpaceWeather(
            Math.Round(midnight, 3) - Epoch.SecondsPerDay,
            [Beside(from.AddDays(-1), days[0]), .. days, Beside(to.AddDays(1), days[^1])]);
    }
}
