using System.Text.RegularExpressions;
using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Ground.Frames;

/// <summary>One day's Earth orientation as a file gives it. Angles are in arcseconds.</summary>
/// <param name="Line">Where it stands.</param>
/// <param name="Day">The modified Julian date in UTC.</param>
/// <param name="Ut1MinusUtc">In s.</param>
/// <param name="Pole">x and y.</param>
/// <param name="Offset">dX and dY of the celestial pole.</param>
internal readonly record struct OrientationRow(
    long Line, double Day, double Ut1MinusUtc, (double X, double Y) Pole, (double X, double Y) Offset)
{
    /// <summary>A prediction may have been made before a leap second was announced.</summary>
    public bool IsPredicted { get; init; }

    /// <summary>TAI - UTC in s, if the file states it.</summary>
    public double? TaiMinusUtc { get; init; }
}

/// <summary>Tells the formats of Earth orientation apart by their content, and checks the rows of any of them.</summary>
internal static partial class OrientationReader
{
    // Two centuries of rows, of 250 characters each, are under a third of this.
    public const int MostCharacters = 64 << 20;

    /// <summary>In arcseconds. dX and dY stay within a few thousandths; the offsets from IAU 1980 reach 0.12.</summary>
    public const double MostOffset = 0.025;

    // The modified Julian day of 2200-01-01.
    private const int EndDay = 124593;

    public static EarthOrientation Read(TextFile file)
    {
        IEnumerable<OrientationRow> days =
            OrientationTable.Opens(file) ? OrientationTable.Read(file)
            : SeriesRow().IsMatch(file.Peek()) ? SeriesReader.Read(file)
            : StkOrientationReader.Opens(file) ? StkOrientationReader.Read(file)
            : FinalsReader.Read(file);

        List<Epoch> epochs = [];
        List<EarthAngles> rows = [];
        (OrientationRow? last, int missedLeaps) = (null, 0);
        foreach (OrientationRow row in days.SkipWhile(row => row.Day is >= 0 and < LeapSeconds.FirstDay))
        {
            if (Fault(row, last) is { } fault) throw new InputException(file.Name, row.Line, fault);

            int day = (int)row.Day, known = LeapSeconds.On(day);
            if (last is { } before) missedLeaps += MissedLeap(file, before, row);
            if (row.TaiMinusUtc is { } stated && stated != known - missedLeaps)
                missedLeaps = row.IsPredicted && stated == known - 1 ? 1 : throw UnknownLeap(file, row);

            last = row;
            epochs.Add(Epoch.StartOfDay(day, TimeScale.Utc).AddSeconds((row.Day - day) * Epoch.SecondsPerDay));
            rows.Add(new(row.Ut1MinusUtc - (known - missedLeaps), row.Pole.X * Axes.Arcsecond, row.Pole.Y * Axes.Arcsecond)
            {
                OffsetX = row.Offset.X * Axes.Arcsecond,
                OffsetY = row.Offset.Y * Axes.Arcsecond,
            });
        }

        return rows.Count >= 2 ? new(file.Name, [.. epochs], [.. rows]) : throw new InputException(file.Name,
            "not Earth orientation for at least two days from 1972, as IERS finals2000A or C04, CelesTrak's or STK's, or CSV");
    }

    private static string? Fault(in OrientationRow row, OrientationRow? last) =>
        last is { } before && row.Day != before.Day + 1
            ? $"day {NumberText.Format(row.Day)} follows day {NumberText.Format(before.Day)}; every day must be there, in order"
        : row.Day is not (>= LeapSeconds.FirstDay and < EndDay) ? "the day is not a modified Julian date from 1972 to 2199"
        : !EarthOrientation.IsPlausible(row.Ut1MinusUtc / (row.IsPredicted ? 2 : 1), row.Pole.X, row.Pole.Y)
            ? "UT1 - UTC must be within 1 s, and the pole within 1 arcsecond"
        : Math.Max(Math.Abs(row.Offset.X), Math.Abs(row.Offset.Y)) > MostOffset
            ? "the celestial pole's offsets are those of IAU 1980; use the file for IAU 2000, such as finals2000A"
        : null;

    // UT1 - UTC steps at each leap second. A prediction that does not was made without it, and stays on the older UTC.
    private static int MissedLeap(TextFile file, in OrientationRow before, in OrientationRow row)
    {
        int leap = LeapSeconds.On((int)row.Day) - LeapSeconds.On((int)before.Day);
        double step = row.Ut1MinusUtc - before.Ut1MinusUtc;
        return Math.Abs(step - leap) <= 0.5 ? 0
            : row.IsPredicted && Math.Abs(step) <= 0.5 ? leap
            : throw UnknownLeap(file, row);
    }

    private static InputException UnknownLeap(TextFile file, in OrientationRow row) => new(file.Name, row.Line,
        "UT1 - UTC does not follow the leap seconds that are known; "
        + "give any after 2016 with --leap-seconds, or a scenario's leap_seconds");

    [GeneratedRegex(@"(^|[\r\n])[ \t]*[12][0-9]{3}[ \t]+[0-9]{1,2}[ \t]+[0-9]{1,2}[ \t]+([0-9]{1,2}[ \t]+)?[0-9]{5}")]
    private static partial Regex SeriesRow();
}
