using System.Text.RegularExpressions;

namespace Picard.Papers;

/// <summary>A study's result, as a Markdown table.</summary>
internal sealed class Table(params string[] header)
{
    private readonly List<string> lines = [Line(header), $"|{string.Concat(header.Select(_ => "---|"))}\n"];

    public static string Error(double value) => $"{value:0.0e0}";

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted.Length == 0 ? double.NaN : sorted[sorted.Length / 2];
    }

    public void Add(params object[] cells) => lines.Add(Line(cells));

    /// <summary>
    /// The page with this table in place of the one under a comment that holds the name; null if there is none.
    /// </summary>
    public string? PutIn(string page, string name)
    {
        Match old = Regex.Match(page, $@"(?<=<!-- {name} -->\n)(\|.*\n)*");
        return old.Success ? page[..old.Index] + this + page[(old.Index + old.Length)..] : null;
    }

    public override string ToString() => string.Concat(lines);

    private static string Line(IEnumerable<object> cells) => $"| {string.Join(" | ", cells)} |\n";
}
