using System.Globalization;
using System.Text.RegularExpressions;
using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Ground.Frames;

/// <summary>
/// Reads the IERS's finals2000A files. Their columns are fixed, but the fields are found by their order and their flags, so
/// that a file whose spaces an editor has changed reads the same.
/// </summary>
internal static partial class FinalsReader
{
    // Two centuries of rows, of 188 characters each, are a quarter of this.
    public const int MostCharacters = 64 << 20;

    // dX and dY stay within a few milliarcseconds; the IAU 1980 files hold offsets of up to 120 in the same columns.
    private const double MostOffsetMilliarcseconds = 25;

    private const string Number = "(?>[-+]?[0-9]*[.,][0-9]+)";

    public static EarthOrientation Read(TextFile file)
    {
        List<Epoch> epochs = [];
        List<EarthAngles> rows = [];
        int lastDay = 0;
        while (file.ReadLine() is { } line)
        {
            if (string.IsNullOrWhiteSpace(line)) continue;

            Match row = Row().Match(line);
            if (!row.Success && rows.Count == 0 && file.Line <= Limits.HeaderLines && !char.IsAsciiDigit(line.TrimStart()[0]))
                continue;
            if (!row.Success) throw file.Error($"not a row of an IERS finals2000A file: {InputException.Quote(line)}");

            // The days past the last prediction are listed with no values.
            if (!row.Groups["ut1"].Success) continue;

            int day = int.Parse(row.Groups["day"].ValueSpan, CultureInfo.InvariantCulture);
            if (rows.Count > 0 && day != lastDay + 1)
                throw file.Error($"day {day} follows day {lastDay}; every day must be there, in order");

            EarthAngles angles = Angles(file, row, day);
            if (rows.Count > 0 && Math.Abs(angles.Ut1MinusTai - rows[^1].Ut1MinusTai) > 0.5)
                throw file.Error("UT1 - UTC does not follow the leap seconds that this release knows, the last of them in 2016");

            lastDay = day;
            epochs.Add(Epoch.StartOfDay(day, TimeScale.Utc));
            rows.Add(angles);
        }

        return rows.Count >= 2
            ? new(file.Name, [.. epochs], [.. rows])
            : throw new InputException(file.Name, "not an IERS finals2000A file with at least two days of values");
    }

    private static EarthAngles Angles(TextFile file, Match row, int day)
    {
        (double ut1, double x, double y, double dx, double dy) = (Field("ut1"), Field("x"), Field("y"), Field("dx"), Field("dy"));
        if (day < LeapSeconds.FirstDay) throw file.Error("the day is before 1972");
        if (!EarthOrientation.IsPlausible(ut1, x, y))
            throw file.Error("UT1 - UTC must be within 1 s, and the pole within 1 arcsecond");
        if (Math.Max(Math.Abs(dx), Math.Abs(dy)) > MostOffsetMilliarcseconds)
            throw file.Error("the celestial pole's offsets are those of IAU 1980; use finals2000A, not finals");

        return new(ut1 - LeapSeconds.On(day), x * Axes.Arcsecond, y * Axes.Arcsecond)
        {
            OffsetX = dx / 1000 * Axes.Arcsecond,
            OffsetY = dy / 1000 * Axes.Arcsecond,
        };

        double Field(string name) =>
            !row.Groups[name].Success ? 0
            : NumberText.TryParse(row.Groups[name].ValueSpan, decimalComma: true, out double value) ? value
            : throw file.Error($"{InputException.Quote(row.Groups[name].ValueSpan)} is not a number");
    }

    // The date; the modified Julian day; a flag, then x and y with their errors; a flag, UT1 - UTC and its error; perhaps the
    // length of day and its error; perhaps a flag, then dX, its error and dY. What follows is Bulletin B.
    [GeneratedRegex(
        @"^(?>\s*)[0-9]{1,2}(?>\s*)[0-9]{1,2}(?>\s*)[0-9]{1,2}(?>\s+)(?<day>[0-9]{5})[.,]00(?>\s*)"
        + $@"($|[IP](?>\s*)(?<x>{Number})(?>\s+){Number}(?>\s*)(?<y>{Number})(?>\s+){Number}(?>\s+)"
        + $@"[IP](?>\s*)(?<ut1>{Number})(?>\s+){Number}(?>((?>\s*){Number}){{0,2}})"
        + $@"((?>\s+)[IP](?>\s*)(?<dx>{Number})(?>\s+){Number}(?>\s+)(?<dy>{Number})(\s|$)|(?!\s*[IP]\s*\S)(\s|$)))",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Row();
}
