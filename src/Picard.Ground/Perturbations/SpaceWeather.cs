using System.Globalization;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;

namespace Picard.Ground.Perturbations;

/// <summary>Solar flux and geomagnetic activity by day, from CelesTrak's space-weather file: its text form or its CSV.</summary>
public sealed class SpaceWeather
{
    // The monthly forecast gives no Ap. This is about its mean over a solar cycle.
    private const double UsualAp = 15;

    // A reading above this was taken in a flare, and says nothing of the day's heating; the 81-day mean stands in for it.
    private const double Flare = 400;

    // The monthly forecast can start two months after the daily one ends.
    private const int LongestGap = 62;

    // The file of 2025 has 3.4 million characters.
    private const int MostCharacters = 50_000_000;

    private static readonly Column DateColumn = new("date", null, true), ApColumn = new("apavg", "");
    private static readonly Column FluxColumn = new("f10.7obs", "", true), MeanColumn = new("f10.7obscenter81", "", true);

    private readonly string path;
    private readonly List<Reading> readings = [];

    private SpaceWeather(string path) => this.path = path;

    /// <summary>The file's name, without its folder.</summary>
    public string Name => Path.GetFileName(path);

    /// <summary>Reads a file such as SW-All.txt or SW-Last5Years.csv, gzipped or not.</summary>
    /// <exception cref="InputException">The file is unusable.</exception>
    public static SpaceWeather Read(string path)
    {
        using TextFile file = TextFile.Open(path, MostCharacters);
        return Read(file);
    }

    /// <summary>NRLMSISE-00's indices on the day of UTC that holds an epoch.</summary>
    /// <exception cref="InputException">The file lacks that day or the one before.</exception>
    public SolarActivity On(Epoch epoch) => On(DateOnly.FromDateTime(epoch.Date), _ => { });

    internal static SpaceWeather Read(TextFile file)
    {
        var weather = new SpaceWeather(file.Name);
        if (file.Peek().Contains("F10.7_OBS", StringComparison.OrdinalIgnoreCase)) weather.ReadTable(file);
        else weather.ReadColumns(file);
        return weather.readings.Count > 0
            ? weather
            : throw new InputException(
                file.Name, "this is not a space-weather file of CelesTrak's: it has no day after BEGIN OBSERVED");
    }

    /// <summary>Whether <see cref="On(DateOnly, Action{string})"/> has an answer.</summary>
    internal bool Holds(DateOnly day) => Find(day) is not null && Find(day.AddDays(-1)) is not null;

    internal SolarActivity On(DateOnly day, Action<string> warn)
    {
        Reading today = Find(day) ?? throw Missing(day), before = Find(day.AddDays(-1)) ?? throw Missing(day.AddDays(-1));
        if (today.Day != day || today.Ap is null)
            warn($"{path} has only a monthly forecast for some of these days, with no Ap, so {UsualAp} is taken");
        if (before.Flux > Flare) warn($"{path}: the flux of {before.Day:O} was read in a flare, so its 81-day mean is taken");
        return new(before.Flux > Flare ? before.Mean : before.Flux, today.Mean, today.Day == day ? today.Ap ?? UsualAp : UsualAp);
    }

    // The day's own reading, or that of the month's forecast; never one from before a gap among the daily readings.
    private Reading? Find(DateOnly day)
    {
        int index = readings.BinarySearch(new(day, 0, 0, null), Comparer<Reading>.Create((a, b) => a.Day.CompareTo(b.Day)));
        if (index >= 0) return readings[index];
        if (~index == 0) return null;

        Reading last = readings[~index - 1];
        bool isForecast = ~index < readings.Count
            ? readings[~index].Ap is null && day.DayNumber - last.Day.DayNumber <= LongestGap
            : last.Ap is null && (last.Day.Year, last.Day.Month) == (day.Year, day.Month);
        return isForecast ? last : null;
    }

    private InputException Missing(DateOnly day) =>
        new(path, $"the file has no space weather for {day:O}: it runs from {readings[0].Day:O} to {readings[^1].Day:O}");

    // The text form has fixed columns, and its monthly rows leave most of them blank.
    private void ReadColumns(TextFile file)
    {
        bool isInside = false;
        while (file.ReadLine() is { } line)
        {
            if (line.StartsWith("BEGIN ", StringComparison.Ordinal) || line.StartsWith("END ", StringComparison.Ordinal))
            {
                isInside = line[0] == 'B';
            }
            else if (isInside && !string.IsNullOrWhiteSpace(line) && line[0] != '#')
            {
                if (line.TrimEnd().Length != 130) throw file.Error("a day's line must have 130 columns; is the file cut short?");
                double? Cell(Range columns, string name) => string.IsNullOrWhiteSpace(line[columns]) ? null
                    : NumberText.TryParse(line[columns], out double value) ? value
                    : throw file.Error($"{name} is {InputException.Quote(line[columns].Trim())}, which is not a number");
                Add(line[..10].Replace(' ', '-'), Cell(112..118, "the flux"), Cell(118..124, "the mean flux"), Cell(78..82, "Ap"),
                    file.Line);
            }
        }
    }

    private void ReadTable(TextFile file)
    {
        foreach (Row row in new TableReader(file, [DateColumn, ApColumn, FluxColumn, MeanColumn]).Rows())
        {
            (double? flux, double? mean, double? ap) = (row.Real(FluxColumn), row.Real(MeanColumn), row.Real(ApColumn));
            if (row.Fault is { } fault) throw new InputException(path, row.Line, fault);
            Add(row.Text(DateColumn), flux, mean, ap, row.Line);
        }
    }

    private void Add(string date, double? flux, double? mean, double? ap, long line)
    {
        InputException Error(string cause) => new(path, line, cause);
        if (!DateOnly.TryParseExact(date, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day))
            throw Error($"{InputException.Quote(date)} is not a date like 2024-02-16");
        if (readings.Count > 0 && day <= readings[^1].Day) throw Error($"{day:O} does not follow {readings[^1].Day:O}");
        if (flux is not (>= 50 and <= 2000) || mean is not (>= 50 and <= Flare))
            throw Error("the observed solar flux must be from 50 to 2000, and its 81-day mean from 50 to 400");
        if (ap is < 0 or > 400) throw Error("Ap must be from 0 to 400");
        readings.Add(new(day, flux.Value, mean.Value, ap));
    }

    private readonly record struct Reading(DateOnly Day, double Flux, double Mean, double? Ap);
}
