using System.Globalization;
using System.Text.RegularExpressions;
using Picard.Ground.Text;

namespace Picard.Ground.Time;

/// <summary>Reads the published tables of TAI - UTC. Each row is told by its form.</summary>
internal static partial class LeapSecondReader
{
    // Modified Julian days of 1900-01-01, from which NTP counts, and of 2200-01-01; and DateOnly's number for day 0.
    private const int NtpDay = 15020, EndDay = 124593, DayNumberOfZero = 678575;

    // So that UTC stays within a few minutes of TAI, as an epoch's arithmetic needs.
    private const int MostLater = 100;

    /// <summary>The steps after those that are built in: the day that begins with each, and TAI - UTC from then on.</summary>
    public static (int Day, int Offset)[] Read(TextFile file)
    {
        List<(int Day, int Offset)> later = [];
        int lastDay = 0;
        while (file.ReadLine() is { } line)
        {
            string text = line.Split('#')[0].Trim();
            MatchCollection rows = Row().Matches(text);
            if (rows.Count == 0 && lastDay > 0 && text is [>= '0' and <= '9', ..])
                throw file.Error($"not a row of a table of leap seconds: {InputException.Quote(text)}");

            foreach (Match row in rows)
            {
                (long day, int offset) = (DayOf(file, row), (int)Whole(row, "offset"));
                if (day < LeapSeconds.FirstDay) continue;
                if (day <= lastDay || day >= EndDay) throw file.Error("the dates must rise, and lie before 2200");

                lastDay = (int)day;
                if (day > LeapSeconds.LastBuiltIn) later.Add(Checked(file, lastDay, offset, later));
                else if (offset != LeapSeconds.On(lastDay))
                    throw file.Error($"TAI - UTC was {LeapSeconds.On(lastDay)} s on that day, not {offset}");
            }
        }

        return lastDay > 0 ? [.. later] : throw new InputException(
            file.Name, "not a table of leap seconds: Leap_Second.dat, leap-seconds.list, tai-utc.dat or a NAIF kernel");
    }

    private static (int Day, int Offset) Checked(TextFile file, int day, int offset, List<(int Day, int Offset)> before)
    {
        int previous = before is [.., var last] ? last.Offset : LeapSeconds.On(LeapSeconds.LastBuiltIn);
        if (before.Count == MostLater) throw file.Error($"more new leap seconds than the limit of {MostLater}");
        if (Math.Abs(offset - previous) != 1) throw file.Error($"TAI - UTC must step by 1 s, not from {previous} to {offset}");
        return DateOnly.FromDayNumber(day + DayNumberOfZero).Day == 1
            ? (day, offset)
            : throw file.Error("a leap second ends a month, so the row's day must be the first of one");
    }

    private static long DayOf(TextFile file, Match row)
    {
        if (row.Groups["mjd"].Success) return Whole(row, "mjd");
        if (row.Groups["jd"].Success) return Whole(row, "jd") - 2_400_000;
        if (row.Groups["ntp"].Success) return NtpDay + Whole(row, "ntp") / Epoch.SecondsPerDay;
        return DateOnly.TryParseExact(
            row.Groups["date"].ValueSpan, "yyyy-MMM-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date)
            ? date.DayNumber - DayNumberOfZero
            : throw file.Error($"{InputException.Quote(row.Groups["date"].ValueSpan)} is not a date");
    }

    private static long Whole(Match row, string field) => long.Parse(row.Groups[field].ValueSpan, CultureInfo.InvariantCulture);

    // In turn: the IERS's, NTP's, the USNO's and NAIF's.
    [GeneratedRegex(
        @"^(?<mjd>[0-9]{5,6})([.,]0*)?\s+[0-9]{1,2}\s+[0-9]{1,2}\s+[0-9]{4}\s+(?<offset>[0-9]{1,3})$"
        + @"|^(?<ntp>[0-9]{10})\s+(?<offset>[0-9]{1,3})$"
        + @"|=JD\s*(?<jd>[0-9]{7})[.,]5\s+TAI-UTC=\s*(?<offset>[0-9]{1,3})[.,]"
        + @"|\b(?<offset>[0-9]{1,3}),\s*@(?<date>[0-9]{4}-[A-Z]{3}-[0-9]{1,2})",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Row();
}
