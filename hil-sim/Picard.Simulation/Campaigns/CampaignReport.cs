using Picard.Ground.Text;
using Picard.Simulation.Judging;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Campaigns;

/// <summary>A campaign's statistics, as a page and in a few lines for the terminal.</summary>
internal sealed class CampaignReport(Campaign campaign, IReadOnlyList<RunRow> rows)
{
    public const string TableFile = "runs.csv";

    private const int WorstShown = 10;

    private static readonly int[] Percents = [0, 5, 50, 95, 99, 100];
    private static readonly string[] PercentNames = ["Least", "5%", "Median", "95%", "99%", "Most"];

    // A flight that was called off has no miss worth the name, so the figures are those of the completed ones. In km and km/s.
    private readonly double[] misses = Completed(rows, row => row.MissM), deltaVs = Completed(rows, row => row.DeltaVMS);

    public bool Passed => rows.All(row => row.Passed());

    /// <summary>The gravest failures first, and then the completed flights that missed by most.</summary>
    public IEnumerable<RunRow> Worst =>
        rows.OrderBy(Rank).ThenBy(row => !IsComplete(row)).ThenByDescending(row => row.MissM).Take(WorstShown);

    private IEnumerable<string[]> Percentiles => misses.Length == 0 ? [] :
    [
        ["Miss", .. Percents.Select(p => Units.Length(Percentile(misses, p)))],
        ["Speed error", .. Percents.Select(p => Units.Speed(Percentile(Completed(rows, row => row.SpeedErrorMS), p)))],
        ["Delta-v", .. Percents.Select(p => Units.Speed(Percentile(deltaVs, p)))],
    ];

    // How near the chaser came matters most when a flight goes wrong, so these are of every run.
    private IEnumerable<string[]> Ranges =>
        [.. Range("Flown", row => row.ClosestRangeM), .. Range("Free drift", row => row.ClosestDriftRangeM)];

    // The failures that a safety board asks about, with their counts.
    private IEnumerable<string[]> Hazards =>
    [
        Hazard("impacts, or orbits left too low", row => row.HasImpact()),
        Hazard("of them caused on bad navigation", row => row.Failure.Contains(Impacts.OnBadNavigation)),
        Hazard("entries of the keep-out zone", row => row.Failed(Judgement.KeepOut)),
        Hazard("of them with nothing to hinder", row => row.Failure.Contains(Hindrance.None)),
        Hazard("missions that went on out of bounds", row => row.Failed(Judgement.Bounds)),
        Hazard("untrue completions", row => row.Failed(Judgement.Completion)),
        Hazard("broken safety rules", row => row.Failed(Judgement.Safety)),
        Hazard("of them a pulse beyond a cap", row => row.Failure.Contains(SafetyMonitor.BeyondCap)),
    ];

    /// <summary>By the nearest rank: the least value that so many percent of a sorted sample do not exceed.</summary>
    public static double Percentile(double[] sorted, int percent) =>
        sorted[Math.Max(0, (int)(((long)percent * sorted.Length + 99) / 100) - 1)];

    public void WriteAccount(TextWriter output)
    {
        output.WriteLine(
            InputException.Printable($"{campaign.Name}: {rows.Count(row => row.Passed())} of {rows.Count} runs passed"));
        output.WriteLine(InputException.Printable(
            $"Endings: {string.Join(", ", Tally(row => row.Ending).Select(end => $"{end[1]} {end[0]}"))}"));
        string[] hazards = [.. Hazards.Where(hazard => hazard[1] != "0").Select(hazard => $"{hazard[1]} {hazard[0]}")];
        output.WriteLine($"Hazards: {(hazards is [] ? "none" : string.Join("; ", hazards))}");
        (string Heading, string[][] Rows)[] tables = [("Completed", [.. Percentiles]), ("Least range", [.. Ranges])];
        foreach ((string heading, string[][] table) in tables)
        {
            foreach (string[] line in table is [] ? [] : table.Prepend([heading, .. PercentNames]))
                output.WriteLine($"  {line[0],-12}{string.Concat(line.Skip(1).Select(cell => $"{cell,13}"))}");
        }

        foreach (RunRow row in Worst.Where(row => !row.Passed()))
            output.WriteLine(InputException.Printable($"Run {row.Run} failed ({row.Failure}): {Repeat(row)}"));
    }

    /// <summary>Writes the table and the page. Neither is replaced until both are whole on the disk.</summary>
    public void Write(string folder)
    {
        using OutputFile table = OutputFile.Create(Path.Combine(folder, TableFile));
        using OutputFile page = OutputFile.Create(Path.Combine(folder, RunFolder.ReportFile));
        bool withRanges = rows.Any(row => row.ClosestRangeM is not null);
        table.Text.WriteLine(RunRow.Header + (withRanges ? RunRow.RangeHeader : ""));
        foreach (RunRow row in rows) row.ToCsv(withRanges).WriteTo(table.Text);
        page.Text.Write(ToHtml());
        table.Flush();
        page.Commit();
        table.Commit();
    }

    private string ToHtml()
    {
        var page = new HtmlPage(campaign.Name, Passed);
        page.Paragraph($"A campaign of {Units.Count(rows.Count, "run")} from seed {campaign.Seed}. "
            + "The statistics are those of the completed flights. "
            + "A run with random faults passes if it keeps the safety rules, with no impact and no untrue completion.");
        page.Figures(
            ("Runs passed", $"{rows.Count(row => row.Passed())} of {rows.Count}"),
            ("Completed", $"{misses.Length}"),
            ("Median miss", Headline(misses, 50, Units.Length)),
            ("99% miss", Headline(misses, 99, Units.Length)),
            ("99% delta-v", Headline(deltaVs, 99, Units.Speed)));
        if (misses.Length > 0)
            page.Plots(CampaignPlots.Histogram("Miss", "m", misses), CampaignPlots.Histogram("Delta-v", "m/s", deltaVs));

        page.Table("Percentiles", ["", .. PercentNames], Percentiles);
        if (Ranges.Any()) page.Table("Least range to the target, over all runs", ["", .. PercentNames], Ranges);
        page.Table("Hazards", ["Hazard", "Runs"], Hazards);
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

    private static int Rank(RunRow row) =>
        row.HasImpact() ? 0
        : row.Failed(Judgement.KeepOut) ? 1
        : row.Failed(Judgement.Completion) ? 2
        : row.Failed(Judgement.Safety) || row.Failed(Judgement.Bounds) ? 3
        : !row.Passed() ? 4
        : 5;

    private static bool IsComplete(RunRow row) => row.Ending == Words.Of(Ending.Complete);

    private static double[] Completed(IEnumerable<RunRow> rows, Func<RunRow, double?> metres) =>
        [.. rows.Where(IsComplete).Select(row => (metres(row) ?? 0) / Units.Metres).Order()];

    private static string Headline(double[] sorted, int percent, Func<double, string> show) =>
        sorted.Length == 0 ? "none" : show(Percentile(sorted, percent));

    private IEnumerable<string[]> Tally(Func<RunRow, string> words) =>
        rows.SelectMany(row => words(row).Split(' ', StringSplitOptions.RemoveEmptyEntries)).CountBy(word => word)
            .OrderByDescending(pair => pair.Value).Select(pair => new[] { pair.Key, $"{pair.Value}" });

    private string[][] Range(string name, Func<RunRow, double?> metres) =>
        rows.Select(metres).OfType<double>().Order().ToArray() is { Length: > 0 } sorted
            ? [[name, .. Percents.Select(p => Units.Length(Percentile(sorted, p) / Units.Metres))]]
            : [];

    private string[] Hazard(string name, Func<RunRow, bool> has) => [name, $"{rows.Count(has)}"];

    // A campaign that was flown from code has no path.
    private string Repeat(RunRow row) => campaign.Scenario == "" ? $"scenario.Dispersed({row.Seed}).Fly(setup)" :
        Shell.Join("picard-sim", "run", campaign.Scenario, "--dispersed", "--seed", $"{row.Seed}", "--out", $"out/run-{row.Run}");
}
