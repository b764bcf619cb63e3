using Picard.Ground.Text;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Campaigns;

/// <summary>A campaign's statistics, as a page and in a few lines for the terminal.</summary>
internal sealed class CampaignReport(Campaign campaign, IReadOnlyList<RunRow> rows)
{
    private const int WorstShown = 10;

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
        if (misses.Length > 0)
            page.Plots(CampaignPlots.Histogram("Miss", "m", misses), CampaignPlots.Histogram("Delta-v", "m/s", deltaVs));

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

    private IEnumerable<string[]> Tally(Func<RunRow, string> words) =>
        rows.SelectMany(row => words(row).Split(' ', StringSplitOptions.RemoveEmptyEntries)).CountBy(word => word)
            .OrderByDescending(pair => pair.Value).Select(pair => new[] { pair.Key, $"{pair.Value}" });

    private string Repeat(RunRow row) =>
        Shell.Join("picard-sim", "run", campaign.Scenario, "--dispersed", "--seed", $"{row.Seed}", "--out", $"out/run-{row.Run}");
}
