using Picard.Ground.Text;

namespace Picard.Ground.Frames;

/// <summary>
/// Reads Earth orientation from rows that begin with a year, a month and a day: the IERS's series 08, 14 and 20 C04, and the file
/// that CelesTrak and STK share. The fields of a row tell which.
/// </summary>
internal static class SeriesReader
{
    // CelesTrak's rows: the date, MJD, x, y, UT1 - UTC, LOD, dPsi, dEps, dX, dY and TAI - UTC.
    private const int CelesTrakFields = 13;

    // DateOnly's number for modified Julian day 0.
    private const int DayNumberOfZero = 678575;

    public static IEnumerable<OrientationRow> Read(TextFile file)
    {
        (int width, bool isPredicted, bool isOf1980) = (0, false, false);
        while (file.ReadLine() is { } line)
        {
            string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words is not [[>= '0' and <= '9', ..], ..] || (width == 0 && words.Length < 7))
            {
                if (Words.Fold(line) == "beginpredicted") isPredicted = true;
                if (width == 0 && Names(line, "dPsi") && !Names(line, "dX")) isOf1980 = true;
                continue;
            }

            if (width == 0 && !NumberText.TryParse(words[1], out _)) continue;
            if (width > 0 && words.Length != width)
                throw file.Error($"the row has {words.Length} fields and the first has {width}; it may be cut short");

            width = words.Length;
            yield return RowOf(file, Numbers(file, words), isOf1980) with { IsPredicted = isPredicted };
        }
    }

    /// <summary>The fields of the line that was last read.</summary>
    public static double[] Numbers(TextFile file, string[] words) =>
        Array.ConvertAll(words, word => NumberText.TryParse(word, decimalComma: true, out double value)
            ? value
            : throw file.Error($"{InputException.Quote(word)} is not a number"));

    private static bool Names(string line, string column) => line.Contains(column, StringComparison.OrdinalIgnoreCase);

    // The series 20 has the hour before the MJD, and dX and dY before the length of day. Offsets from IAU 1980 are left out.
    private static OrientationRow RowOf(TextFile file, double[] n, bool isOf1980)
    {
        bool hasHour = n[3] < 24, isCelesTrak = !hasHour && n.Length == CelesTrakFields;
        int day = hasHour ? 4 : 3, offsets = isCelesTrak ? 10 : 8;
        if (n.Length < day + 4) throw file.Error("the row needs the date, the MJD, x, y and UT1 - UTC");
        if (n[day] is not (>= 0 and < 200_000) || DateOnly.FromDayNumber((int)n[day] + DayNumberOfZero) is var date
            && (date.Year != n[0] || date.Month != n[1] || date.Day != n[2]))
            throw file.Error("the date and the modified Julian day disagree");

        bool hasOffsets = n.Length > offsets + 1 && (isCelesTrak || !isOf1980);
        return new(file.Line, n[day], n[day + 3], (n[day + 1], n[day + 2]), hasOffsets ? (n[offsets], n[offsets + 1]) : default)
        {
            TaiMinusUtc = isCelesTrak ? n[^1] : null,
        };
    }
}
