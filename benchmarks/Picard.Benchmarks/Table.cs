namespace Picard.Benchmarks;

/// <summary>A Markdown table, padded so that it also reads well in a terminal.</summary>
internal sealed class Table(params string[] header)
{
    private readonly List<string[]> rows = [header];

    /// <summary>Three significant digits, without an exponent.</summary>
    public static string Number(double value) => value > 0 && double.IsFinite(value)
        ? value.ToString($"N{Math.Clamp(2 - (int)Math.Floor(Math.Log10(value)), 0, 6)}")
        : value == 0 ? "0" : "none";

    public static string Time(double microseconds) => microseconds switch
    {
        < 1 => $"{Number(microseconds * 1e3)} ns",
        < 1e3 => $"{Number(microseconds)} µs",
        double.PositiveInfinity or double.NaN => "none",
        _ => $"{Number(microseconds / 1e3)} ms",
    };

    public static string Millimetres(double km) => km switch
    {
        < 1e-9 => "under 0.001 mm",
        < double.PositiveInfinity => $"{km * 1e6:#,0.###} mm",
        _ => "none",
    };

    public void Add(params string[] cells) => rows.Add(cells);

    public override string ToString()
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        IEnumerable<string[]> lines = [rows[0], [.. widths.Select(width => new string('-', width))], .. rows.Skip(1)];
        string Padded(string[] line) => string.Join(" | ", line.Select((cell, i) => cell.PadRight(widths[i])));
        return string.Join('\n', lines.Select(line => $"| {Padded(line)} |"));
    }
}
