using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Simulation.Judging;
using Picard.Simulation.Truth;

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
        (string, string)[] ranges =
        [
            .. flight.ClosestRange is { } flown ? new[] { ("Closest, flown", Units.Length(flown)) } : [],
            .. flight.ClosestDriftRange is { } drifting ? new[] { ("Closest, drifting", Units.Length(drifting)) } : [],
        ];
        page.Figures(
        [
            ("Ending", Words.Of(flight.Ending)),
            ("Miss", Units.Length(flight.Miss)),
            ("Speed error", Units.Speed(flight.SpeedError)),
            ("Delta-v", Units.Speed(flight.DeltaV)),
            .. ranges,
            (lowest, Units.Length(flight.LowestAltitude)),
            ("Allocated in flight", Units.Count(flight.AllocatedBytes, "byte")),
        ]);

        var plots = new FlightPlots(flight);
        page.Plots(plots.All());
        page.Paragraph("Paths, distances and burns are the truth's; the predictions are the flight software's."
            + (flight.Drifts.Count > 0
                ? " A drift is the coast that would follow a missed burn. One view alone may show it over a zone that it passes."
                : "")
            + (flight.Scenario.Events.Count > 0 ? " Dashed lines mark events, and shading the time that a fault lasts." : ""));

        page.Table("Expectations", ["Subject", "Wanted", "Found", "Held"],
            flight.Findings.Select(f => new[] { f.Subject, f.Wanted, f.Found, f.Held ? "yes" : "NO" }));
        page.Table(
            "Burns, as the truth took them",
            ["Burn", "Start (UTC)", "From", "Lasts", "Pulses", "Delta-v", "Radial (m/s)", "In-track (m/s)", "Cross-track (m/s)"],
            Account.Grouped(flight.Burns).Select(b => new[]
            {
                Account.Name(b), Utc(flight, b.Start), Units.Time(b.Start), Units.Time(b.End - b.Start), $"{b.Pulses}",
                Units.Speed(b.DeltaV), Component(b.Ric.X), Component(b.Ric.Y), Component(b.Ric.Z),
            }));
        if (flight.Closest is { } closest)
        {
            page.Table("Closest approaches", ["Path", "Range", "Time (UTC)", "Time"], flight.Drifts
                .Select(drift => Approach(flight, Name(drift), drift.Closest)).Prepend(Approach(flight, "flown", closest)));
        }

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
            ["Periapsis of the orbit left", Units.Length(flight.PeriapsisLeft)],
            ["Scenario SHA-256", flight.Scenario.Digest ?? "none: it was flown from code"],
            ["Telemetry SHA-256", flight.TelemetrySha256],
            ["Build", BuildRecord.ThisProgram],
        ]);
        return page.ToString();
    }

    private static string Name(FreeDrift drift) =>
        drift.Missed is { } burn ? $"without the {Words.Of(burn.Kind)} burn at {Units.Time(burn.Start)}" : "after the flight";

    private static string[] Approach(FlightResult flight, string path, ClosestApproach closest) =>
        [path, Units.Length(closest.Range), Utc(flight, closest.Time), Units.Time(closest.Time)];

    // To the millisecond.
    private static string Utc(FlightResult flight, double time) =>
        flight.Scenario.Epoch.AddSeconds(time).ToString(TimeScale.Utc)[.."2026-01-01T00:00:00.000".Length];

    private static string Component(double kmPerSecond) => FormattableString.Invariant($"{kmPerSecond * Units.Metres:0.0000}");
}
