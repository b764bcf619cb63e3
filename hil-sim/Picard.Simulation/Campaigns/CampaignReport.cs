using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Picard.Ground.Plots;
using Picard.Ground.Text;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Campaigns;

/// <summary>A campaign's statistics, as a page and in a few lines for the terminal.</summary>
internal sealed class CampaignReport(Campaign campaign, IReadOnlyList<RunRow> rows)
{
    private const int WorstShown = 10, Bins = 30;

    // A spread wider than this is drawn on a logarithmic scale.
    private const double WidestLinear = 100;

    private static readonly int[] Percents = [0, 5, 50, 95, 99, 100];
    private static readonly string[] PercentNames = ["Least", "5%", "Median", "95%", "99%", "Most"];

    // A flight that was called off has no miss worth the name, so the figures are those of the completed ones. In km and km/s.
    private readonly double[] misses = Completed(rows, row => row.MissM), deltaVs = Completed(rows, row => row.DeltaVMS);

    public bool Passed => rows.All(row => row.Passed());

    private IEnumerable<string[]> Percentiles => misses.Length == 0 ? [] :
    [
        ["Miss", .. Percents.Select(p => Units.Length(Percentile(misses, p)))],
        ["Speed error", .. Percents.Select(p => Units.Speed(Percentile(Completed(rows, row => row.SpeedErrorMS), p)))],
        ["Delta-v", .. Percents.Select(p => Units.Speed(Percentile(deltaVs, p)))],
    ];

    private IEnumerable<RunRow> Worst =>
        rows.OrderBy(row => row.Passed()).ThenBy(row => !IsComplete(row)).ThenByDescending(row => row.MissM).Take(WorstShown);

    /// <summary>By the nearest rank: the least value that so many percent of a sorted sample do not exceed.</summary>
    public static double Percentile(double[] sorted, int percent) =>
        sorted[Math.Max(0, (int)(((long)percent * sorted.Length + 99) / 100) - 1)];

    public void WriteAccount(TextWriter output)
    {
        output.WriteLine(
            InputException.Printable($"{campaign.Name}: {rows.Count(row => row.Passed())} of {rows.Count} runs passed"));
        output.WriteLine(InputException.Printable(
            $"Endings: {string.Join(", ", Tally(row => row.Ending).Select(end => $"{end[1]} {end[0]}"))}"));
        if (misses.Length > 0)
        {
            foreach (string[] line in Percentiles.Prepend(["Completed", .. PercentNames]))
                output.WriteLine($"  {line[0],-12}{string.Concat(line.Skip(1).Select(cell => $"{cell,13}"))}");
        }

        foreach (RunRow row in Worst.Where(row => !row.Passed()))
            output.WriteLine(InputException.Printable($"Run {row.Run} failed ({row.Failure}): {Repeat(row)}"));
    }

    public string ToHtml()
    {
        var page = new HtmlPage(campaign.Name, Passed);
        page.Paragraph($"A campaign of {Units.Count(rows.Count, "run")} from seed {campaign.Seed}. "
            + "The statistics are those of the completed flights. "
            + "A run with random faults passes if it keeps the safety rules.");
        page.Figures(
            ("Runs passed", $"{rows.Count(row => row.Passed())} of {rows.Count}"),
            ("Completed", $"{misses.Length}"),
            ("Median miss", Headline(misses, 50, Units.Length)),
            ("99% miss", Headline(misses, 99, Units.Length)),
            ("99% delta-v", Headline(deltaVs, 99, Units.Speed)));
        if (misses.Length > 0) page.Plots(Histogram("Miss", "m", misses), Histogram("Delta-v", "m/s", deltaVs));

        page.Table("Percentiles", ["", .. PercentNames], Percentiles);
        page.Table("Endings", ["Ending", "Runs"], Tally(row => row.Ending));
        page.Table("Refusals by reason", ["Reason", "Runs"], Tally(row => row.Refusals));
        page.Table("Worst runs", ["Run", "Miss", "What happened", "Command that repeats it"], Worst.Select(row => new[]
        {
            $"{row.Run}",
            row.MissM is { } miss ? Units.Length(miss / Units.Metres) : "",
            (row.Passed() ? row.Ending : $"FAILED, {row.Failure}")
                + (row.Events == "" ? "" : "; " + row.Events.Replace(" ", ", ")),
            Repeat(row),
        }), endsInCommands: true);
        return page.ToString();
    }

    private static bool IsComplete(RunRow row) => row.Ending == Words.Of(Scenarios.Ending.Complete);

    private static double[] Completed(IEnumerable<RunRow> rows, Func<RunRow, double?> metres) =>
        [.. rows.Where(IsComplete).Select(row => (metres(row) ?? 0) / Units.Metres).Order()];

    private static string Headline(double[] sorted, int percent, Func<double, string> show) =>
        sorted.Length == 0 ? "none" : show(Percentile(sorted, percent));

    private static PlotModel Histogram(string title, string unit, double[] sorted)
    {
        bool logarithmic = sorted[0] > 0 && sorted[^1] > WidestLinear * sorted[0];
        double[] values = [.. sorted.Select(km => logarithmic ? Math.Log10(km * Units.Metres) : km * Units.Metres)];
        double width = Math.Max(values[^1] - values[0], 1e-6 * Math.Max(1, Math.Abs(values[0]))) / Bins;

        var bars = new RectangleBarSeries { FillColor = Figure.Blue, StrokeColor = OxyColors.White, StrokeThickness = 0.5 };
        foreach ((int bin, int count) in values.CountBy(value => Math.Min((int)((value - values[0]) / width), Bins - 1)))
            bars.Items.Add(new(values[0] + bin * width, 0, values[0] + (bin + 1) * width, count));

        PlotModel plot = Figure.Create(title, logarithmic ? $"{unit}, on a logarithmic scale" : unit, "runs");
        if (logarithmic) (plot.Axes[0].MajorStep, plot.Axes[0].LabelFormatter) = (1, Decade);
        (plot.Axes[1].Minimum, plot.Axes[1].MinimumMajorStep, plot.Axes[1].MaximumPadding) = (0, 1, 0.05);
        foreach (Axis axis in plot.Axes) axis.MinorTickSize = 0;
        plot.Series.Add(bars);
        return plot;

        static string Decade(double power) => FormattableString.Invariant($"{Math.Pow(10, power):G6}");
    }

    private IEnumerable<string[]> Tally(Func<RunRow, string> words) =>
        rows.SelectMany(row => words(row).Split(' ', StringSplitOptions.RemoveEmptyEntries)).CountBy(word => word)
            .OrderByDescending(pair => pair.Value).Select(pair => new[] { pair.Key, $"{pair.Value}" });

    private string Repeat(RunRow row) =>
        Shell.Join("picard-sim", "run", campaign.Scenario, "--dispersed", "--seed", $"{row.Seed}", "--out", $"out/run-{row.Run}");
}
