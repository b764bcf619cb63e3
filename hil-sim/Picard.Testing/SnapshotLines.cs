using System.Globalization;
using System.Text.RegularExpressions;
using Picard.Simulation;

namespace Picard.Testing;

/// <summary>A snapshot's text: a heading with the format's version, then lines that each start with a label.</summary>
internal sealed class SnapshotLines
{
    private const int Version = 1, LabelWidth = 13;

    private readonly ILookup<string, string> values;

    /// <exception cref="FormatException">It is not a snapshot of this kind and version.</exception>
    public SnapshotLines(string kind, string text)
    {
        string[] lines =
            text.TrimStart('\uFEFF').Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (lines.FirstOrDefault() != Heading(kind)) throw new FormatException($"its first line is not '{Heading(kind)}'.");

        values = lines.Skip(1).Select(line => Regex.Split(line, @"\s{2,}|\t"))
            .ToLookup(parts => parts[0], parts => string.Join(' ', parts.Skip(1)));
    }

    public static string Heading(string kind) => $"Picard {kind} snapshot, version {Version}";

    /// <summary>A label and its value, in the invariant culture.</summary>
    public static string Line(string label, FormattableString value) =>
        $"{label.PadRight(LabelWidth)}{value.ToString(CultureInfo.InvariantCulture)}";

    /// <summary>A short hash of every bit of some numbers.</summary>
    public static string Digest(params IEnumerable<double> numbers) =>
        new Sha256().Add(string.Join(' ', numbers.Select(BitConverter.DoubleToUInt64Bits))).Hex[..16];

    public static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : throw new FormatException($"'{text}' is not a finite number.");

    /// <summary>The groups of a pattern, in each line that has a label.</summary>
    public string[][] All(string label, string pattern) =>
    [
        .. values[label].Select(value => Regex.Match(value, $"^{pattern}$") is { Success: true } match
            ? match.Groups.Values.Skip(1).Select(group => group.Value).ToArray()
            : throw new FormatException($"the line '{label}  {value}' has been changed.")),
    ];

    /// <summary>The same for a label that stands once.</summary>
    public string[] One(string label, string pattern) =>
        All(label, pattern) is [var groups] ? groups : throw new FormatException($"it needs just one line '{label}'.");
}
