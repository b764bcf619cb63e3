using Picard.Simulation.Reports;

namespace Picard.Simulation.Comparing;

/// <summary>The page of <c>picard-sim compare</c>.</summary>
internal static class ComparisonPage
{
    public static string Of(Comparison comparison, string firstName, string secondName)
    {
        (FlightRecord a, FlightRecord b, Tolerances within) = (comparison.First, comparison.Second, comparison.Tolerances);
        var page = new HtmlPage(
            a.Name == b.Name ? a.Name : $"{a.Name}, then {b.Name}", comparison.Agree, comparison.Agree ? "agree" : "differ");
        if (comparison.Agree) page.Paragraph(comparison.Verdict);
        else page.Alert(comparison.Verdict);

        page.Paragraph($"The first flight is {firstName}, and the second {secondName}. The tolerances are "
            + $"{Units.Length(within.Position)}, {Units.Speed(within.Speed)} and {Units.Time(within.Time)}.");
        page.Plots(ComparisonPlots.All(comparison));
        page.Table("Differences", ["Time", "Difference"],
            comparison.Differences.Select(found => new[] { Units.Time(found.Time), found.Text }));
        page.Table("Both flights", ["", "First", "Second"],
        [
            Row("Ending", flight => $"{flight.Ending}, {(flight.Passed ? "passed" : "failed")}"),
            Row("End", flight => Units.Time(flight.EndTime)),
            Row("Miss", flight => Units.Length(flight.Miss)),
            Row("Speed error", flight => Units.Speed(flight.SpeedError)),
            Row("Delta-v", flight => Units.Speed(flight.DeltaV)),
            Row("Lowest altitude", flight => Units.Length(flight.LowestAltitude)),
            Row("Burns", flight => $"{flight.Burns.Count}"),
            Row("Refusals", flight => $"{flight.Refusals.Count}"),
            Row("Telemetry SHA-256", flight => string.Concat((flight.TelemetrySha256 ?? "").Take(16))),
            Row("Build", flight => flight.Program ?? "not recorded"),
        ]);
        return page.ToString();

        string[] Row(string label, Func<FlightRecord, string> cell) => [label, cell(a), cell(b)];
    }
}
