using System.Text.RegularExpressions;
using Picard.Ground.Text;

namespace Picard.Ground.Frames;

/// <summary>
/// Reads STK's EOP.dat: the count of rows, and then rows of the MJD, x, y and UT1 - UTC, each of the last three with its error.
/// </summary>
internal static partial class StkOrientationReader
{
    private const int Fields = 7;

    /// <summary>Whether a file has such a row near its start. Nothing is consumed.</summary>
    public static bool Opens(TextFile file) => Row().IsMatch(file.Peek());

    public static IEnumerable<OrientationRow> Read(TextFile file)
    {
        List<OrientationRow> rows = [];
        int promised = 0;
        while (file.ReadLine() is { } line)
        {
            string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words is not [[>= '0' and <= '9', ..], ..]) continue;
            if (rows.Count == 0 && !Row().IsMatch(line))
            {
                if (words is [var word] && NumberText.TryParse(word, out double count)) promised = (int)count;
                continue;
            }

            if (words.Length != Fields) throw file.Error($"the row has {words.Length} fields, not {Fields}; it may be cut short");
            double[] n = SeriesReader.Numbers(file, words);

            // The file does not say where its predictions begin.
            rows.Add(new(file.Line, n[0], n[5], (n[1], n[3]), default) { IsPredicted = true });
        }

        if (rows.Count < promised) throw file.Error($"the file promises {promised} rows and has {rows.Count}; it is cut short");
        if (rows is [.., var last, var extra] && IsFiller(extra, last)) rows.RemoveAt(rows.Count - 1);
        return rows;
    }

    // STK is told what to do past the data by a last row of zeros, or by the last values again under a distant date.
    private static bool IsFiller(in OrientationRow row, in OrientationRow last) =>
        (row.Ut1MinusUtc, row.Pole) is (0, (0, 0))
        || (row.Day > last.Day + 1 && (row.Ut1MinusUtc, row.Pole) == (last.Ut1MinusUtc, last.Pole));

    [GeneratedRegex(@"(^|[\r\n])[ \t]*[0-9]{5}([.,]0*)?([ \t]+[-+]?[0-9]*[.,][0-9]+){6}[ \t]*($|[\r\n])")]
    private static partial Regex Row();
}
