using System.Text.RegularExpressions;
using Picard.Ground.Text;

namespace Picard.Ground.Frames;

/// <summary>
/// Reads the IERS's finals2000A files. Their columns are fixed, but the fields are found by their order and their flags, so
/// that a file whose spaces an editor has changed reads the same.
/// </summary>
internal static partial class FinalsReader
{
    private const string Number = "(?>[-+]?[0-9]*[.,][0-9]+)";

    public static IEnumerable<OrientationRow> Read(TextFile file)
    {
        bool hasBegun = false;
        while (file.ReadLine() is { } line)
        {
            if (string.IsNullOrWhiteSpace(line) || line.StartsWith('#')) continue;

            Match row = Row().Match(line);
            if (!row.Success && !hasBegun && file.Line <= Limits.HeaderLines && !char.IsAsciiDigit(line.TrimStart()[0])) continue;
            if (!row.Success) throw file.Error($"not a row of an IERS finals2000A file: {InputException.Quote(line)}");

            // The days past the last prediction are listed with no values.
            hasBegun = true;
            if (row.Groups["ut1"].Success) yield return RowOf(file, row);
        }
    }

    private static OrientationRow RowOf(TextFile file, Match row)
    {
        return new(file.Line, Field("day"), Field("ut1"), (Field("x"), Field("y")), (Field("dx") / 1000, Field("dy") / 1000))
        {
            IsPredicted = row.Groups["flag"].Value is "P" or "p",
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
        + $@"(?<flag>[IP])(?>\s*)(?<ut1>{Number})(?>\s+){Number}(?>((?>\s*){Number}){{0,2}})"
        + $@"((?>\s+)[IP](?>\s*)(?<dx>{Number})(?>\s+){Number}(?>\s+)(?<dy>{Number})(\s|$)|(?!\s*[IP]\s*\S)(\s|$)))",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Row();
}
