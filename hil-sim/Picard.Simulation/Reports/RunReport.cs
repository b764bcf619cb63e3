using Picard.Ground.Text;

namespace Picard.Simulation.Reports;

/// <summary>A run's report.html.</summary>
internal static class RunReport
{
    public static string Of(FlightResult flight)
    {
        var page = new HtmlPage(flight.Scenario.Name, flight.Passed);
        page.Paragraph(flight.Scenario.Description);
        page.Paragraph(Account.Setting(flight.Scenario));
        foreach (Finding failed in flight.Findings.Where(finding => !finding.Held))
            page.Alert($"Failed on {failed.Subject}: found {failed.Found}, wanted {failed.Wanted}.");

        string lowest = flight.Scenario.Forces.Gravity.Radius > 0 ? "Lowest altitude" : "Lowest radius";
        page.Figures(
            ("Ending", Words.Of(flight.Ending)),
            ("Miss", Units.Length(flight.Miss)),
            ("Speed error", Units.Speed(flight.SpeedError)),
            ("Delta-v", Units.Speed(flight.DeltaV)),
            (lowest, Units.Length(flight.LowestAltitude)),
            ("Allocated in flight", Units.Count(flight.AllocatedBytes, "byte")));

        var plots = new FlightPlots(flight);
        page.Plots(plots.All());
        page.Paragraph("Paths, distances and burns are the truth's; the predictions are the flight software's."
            + (flight.Scenario.Events.Count > 0 ? " Dashed lines mark events, and shading the time that a fault lasts." : ""));

        page.Table("Expectations", ["Subject", "Wanted", "Found", "Held"],
            flight.Findings.Select(f => new[] { f.Subject, f.Wanted, f.Found, f.Held ? "yes" : "NO" }));
        page.Table("Burns", ["Burn", "From", "To", "Pulses", "True delta-v"], flight.Log.Burns.Select(b => new[]
        {
            Words.Of(b.Kind), Units.Time(b.Start), Units.Time(b.End), $"{b.Pulses}", Units.Speed(b.DeltaV),
        }));
        page.Table("Events", ["Time", "Event"], flight.Log.Notes.Select(note => new[] { Units.Time(note.Time), note.Text }));
        page.Table("Refusals", ["Burn", "From", "To", "Cycles", "Reasons", "Cancels"], flight.Log.Refusals.Select(r => new[]
        {
            Words.Of(r.Burn), Units.Time(r.Start), Units.Time(r.End), $"{r.Cycles}", r.Cause, Units.Count(r.Cancelled, "burn"),
        }));
        page.Table("Record", [],
        [
            ["Time 0", $"{flight.Scenario.Epoch}"],
            ["Cycles", $"{flight.Log.Cycles.Count}"],
            ["Packets dropped or lost", $"{flight.DroppedPackets}"],
            ["The link", Account.Describe(flight.Losses)],
            ["Propellant burnt", FormattableString.Invariant($"{flight.Propellant:0.###} kg")],
            ["Closest to the target", flight.ClosestRange is { } range ? Units.Length(range) : "there is none"],
            ["Periapsis of the orbit left", Units.Length(flight.PeriapsisLeft)],
            ["Scenario SHA-256", flight.Scenario.Digest ?? "none: it was flown from code"],
            ["Telemetry SHA-256", flight.TelemetrySha256],
            ["Build", BuildRecord.ThisProgram],
        ]);
        return page.ToString();
    }
}
