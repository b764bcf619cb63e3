using System.Globalization;
using System.Text.RegularExpressions;
using Picard.Ground.Ccsds;
using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Ground.ElementSets;

/// <summary>
/// Reads two-line element sets, with or without a line for the name. The columns are fixed, but the fields are found by their
/// form, so a set whose spaces a web page or an editor has changed reads the same.
/// </summary>
internal static partial class TwoLineReader
{
    // The format's columns, the checksum included, and the longest name that is kept.
    private const int Width = 69, LongestName = 80;

    // From this year of the century on, a set is of the 1900s.
    private const int FirstYear = 57;

    private const string Catalogue = @"\s+(?<number>[0-9A-Z]?[0-9]{1,4})", Decimal = "[0-9]*[.,][0-9]+";
    private const string Power = @"[-+]?[0-9]{1,5}[-+ ]?[0-9]";
    private const RegexOptions Options = RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Whether a file holds the first line of a set near its start. Nothing is consumed.</summary>
    public static bool Opens(TextFile file) => Opening().IsMatch(file.Peek());

    /// <summary>Every set in the file.</summary>
    public static IEnumerable<ElementMessage> Read(TextFile file)
    {
        string? name = null;
        while (NextLine(file) is { } line)
        {
            if (Numbered().Match(line) is not { Success: true } kind)
            {
                name = line.StartsWith("0 ", StringComparison.Ordinal) ? line[2..].Trim() : line;
                continue;
            }

            if (kind.ValueSpan[0] == '2') throw file.Error("line 2 of an element set has no line 1 before it");
            Match first = Fields(file, line, First(), 1);
            (Epoch epoch, double drag) = (EpochOf(file, first), Exponential(first, "drag"));
            if (first.Groups["type"].Value == "4") throw file.Error("this set is for SGP4-XP, which is not supported");

            Match second = Fields(file, NextLine(file) ?? throw file.Error("the file is cut short before line 2"), Second(), 2);
            if (NumberOf(first) != NumberOf(second)) throw file.Error("lines 1 and 2 have different catalogue numbers");

            var elements = new MeanElements(
                epoch, Number(second, "motion"), Number(second, "eccentricity", "0."), Number(second, "inclination"),
                Number(second, "node"), Number(second, "perigee"), Number(second, "anomaly"), drag)
            {
                Number = NumberOf(first),
                MotionRate = Number(first, "rate"),
                MotionCurvature = Exponential(first, "curvature"),
            };
            if (elements.Fault is { } fault) throw file.Error(fault);
            yield return new(new(Keywords.Unknown, epoch), MetadataOf(first, name), elements);
            name = null;
        }
    }

    private static string? NextLine(TextFile file)
    {
        while (file.TryReadLine(out ReadOnlySpan<char> line))
        {
            line = line.Trim().Trim('"');
            if (!line.IsEmpty && line[0] != '#' && line is not "```") return line.ToString().Replace('\u2212', '-');
        }

        return null;
    }

    private static Match Fields(TextFile file, string line, Regex form, int which)
    {
        // In the fixed columns, the point of the epoch or of the mean motion has its place. What follows them is a remark.
        bool isFixed = line.Length >= Width - 1 && line[which == 1 ? 23 : 54] is '.' or ',';
        if (isFixed && line.Length > Width && char.IsWhiteSpace(line[Width])) line = line[..Width];
        if (line.Length > 2 * Width || form.Match(line) is not { Success: true } fields)
            throw file.Error($"not line {which} of an element set, or one that is cut short: {InputException.Quote(line)}");

        // Each digit counts as itself and each minus sign as 1.
        int sum = line[..^1].Sum(c => char.IsAsciiDigit(c) ? c - '0' : c == '-' ? 1 : 0) % 10;
        if (isFixed && line.Length == Width - 1)
        {
            if (file.Warnings.Count == 0) file.Warnings.Add(file.Error("the line has no checksum, so it is not checked").Message);
        }
        else if (line[^1] - '0' != sum)
        {
            throw file.Error($"the checksum is {line[^1]}, but the line adds up to {sum}: it was changed or cut short");
        }

        return fields;
    }

    private static Epoch EpochOf(TextFile file, Match first)
    {
        int year = YearOf(first, "year"), day = (int)Number(first, "day");
        if (year < 1972) throw file.Error($"the epoch is in {year}, and UTC is supported from 1972");
        if (day > new DateOnly(year, 12, 31).DayOfYear + 1) throw file.Error($"the year {year} has no day {day}");

        var midnight = new DateTimeOffset(year, 1, 1, 0, 0, 0, TimeSpan.Zero).AddDays(day - 1);
        return midnight.Year >= 1972
            ? Epoch.From(midnight).AddSeconds(Number(first, "fraction", "0.") * Epoch.SecondsPerDay)
            : throw file.Error("UTC is supported from 1972");
    }

    private static Metadata MetadataOf(Match first, string? name)
    {
        string number = NumberOf(first).ToString(CultureInfo.InvariantCulture);
        string id = first.Groups["launch"].Success
            ? FormattableString.Invariant($"{YearOf(first, "launched")}-{first.Groups["launch"].Value.ToUpperInvariant()}")
            : number;
        name = name is null ? number : InputException.Printable(name.AsSpan(0, Math.Min(name.Length, LongestName)));
        return new(name, id, "EARTH", "TEME", TimeScale.Utc);
    }

    // From 100,000 on, a letter stands for the first two digits; I and O are not used.
    private static int NumberOf(Match line)
    {
        string text = line.Groups["number"].Value.ToUpperInvariant();
        int letter = "ABCDEFGHJKLMNPQRSTUVWXYZ".IndexOf(text[0]);
        return (letter < 0 ? 0 : (10 + letter) * 10_000) + int.Parse(text.TrimStart(text[0] > '9' ? text[0] : ' '),
            CultureInfo.InvariantCulture);
    }

    private static int YearOf(Match line, string field) => (int)Number(line, field) is var year && year >= FirstYear
        ? 1900 + year
        : 2000 + year;

    private static double Number(Match line, string field, string before = "") =>
        double.Parse(before + line.Groups[field].Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    // -11606-4 is -0.11606e-4.
    private static double Exponential(Match line, string field)
    {
        string text = line.Groups[field].Value;
        if (text.Length == 0) return 0;
        string digits = text[..^1].Trim('+', '-', ' ').PadLeft(5, '0');
        return double.Parse(
            $"{(text[0] == '-' ? "-" : "")}0.{digits}e{(text[^2] == '-' ? "-" : "")}{text[^1]}", CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"(^|[\r\n])[ \t""]*1[ \t\u00A0]+[0-9A-Z]{1,6}[ \t\u00A0][^\r\n,]{0,16}[0-9][.,][0-9]{8}\s", Options)]
    private static partial Regex Opening();

    [GeneratedRegex($@"^[12]{Catalogue}[A-Z]?\s.*[.,]", Options)]
    private static partial Regex Numbered();

    [GeneratedRegex(
        $@"^1{Catalogue}[A-Z]?\s+((?<launched>[0-9]{{2}})(?<launch>[0-9]{{3}}[A-Z]{{0,3}})\s+|[0-9A-Z ]{{1,8}}\s+)?"
        + @"(?<year>[0-9]{2})\s*(?<day>[0-9]{1,3})[.,](?<fraction>[0-9]+)\s+"
        + $@"(?<rate>[-+]?{Decimal})\s+((?<curvature>{Power})\s+)?(?<drag>{Power})\s+((?<type>[0-9])\s+)?[0-9]{{1,5}}$", Options)]
    private static partial Regex First();

    [GeneratedRegex(
        $@"^2{Catalogue}\s+(?<inclination>{Decimal})\s+(?<node>{Decimal})\s+(?<eccentricity>[0-9]{{7}})\s+"
        + $@"(?<perigee>{Decimal})\s+(?<anomaly>{Decimal})\s+(?<motion>[0-9]{{0,2}}[.,][0-9]{{8}})\s*[0-9]{{1,6}}$", Options)]
    private static partial Regex Second();
}
