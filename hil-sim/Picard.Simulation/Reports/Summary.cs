using System.Text.Json;
using Picard.Ground.Text;
using Picard.Simulation.Flights;

namespace Picard.Simulation.Reports;

/// <summary>
/// summary.json: a flight's figures with every bit, and nothing that depends on the machine, the link or the clock.
/// </summary>
internal static class Summary
{
    public static string Of(FlightResult flight) => JsonText.Of(json =>
    {
        json.WriteString("scenario", flight.Scenario.Name);
        json.WriteNumber("seed", flight.Scenario.Seed);
        json.WriteBoolean("passed", flight.Passed);
        json.WriteString("ending", Words.Of(flight.Ending));
        json.WriteNumber("miss_m", flight.Miss * Units.Metres);
        json.WriteNumber("speed_error_m_s", flight.SpeedError * Units.Metres);
        json.WriteNumber("delta_v_m_s", flight.DeltaV * Units.Metres);
        json.WriteNumber("propellant_kg", flight.Propellant);
        json.WriteNumber("lowest_altitude_km", flight.LowestAltitude);
        json.WriteNumber("periapsis_left_km", flight.PeriapsisLeft);
        if (flight.ClosestRange is { } range) json.WriteNumber("closest_range_m", range * Units.Metres);
        if (flight.ClosestDriftRange is { } drift) json.WriteNumber("closest_drift_range_m", drift * Units.Metres);
        json.WriteNumber("end_s", flight.EndTime);
        json.WriteNumber("cycles", flight.Log.Cycles.Count);
        json.WriteNumber("cancelled_burns", flight.Log.CancelledBurns);
        json.WriteNumber("dropped_packets", flight.DroppedPackets);
        json.WriteNumber("lost_steps", flight.Losses.LostSteps);
        json.WriteNumber("lost_replies", flight.Losses.LostReplies);
        json.WriteNumber("late_replies", flight.Losses.LateReplies);
        json.WriteNumber("resent_commands", flight.Losses.Resent);
        json.WriteNumber("allocated_bytes", flight.AllocatedBytes);
        json.WriteNumber("work_bound", flight.WorkBound);
        json.WriteNumber("peak_work", flight.PeakWork);
        json.WriteString("telemetry_sha256", flight.TelemetrySha256);
        WriteLog(json, flight.Log);
        json.WriteObjects("expectations", flight.Findings, finding =>
        {
            json.WriteString("subject", finding.Subject);
            json.WriteString("wanted", finding.Wanted);
            json.WriteString("found", finding.Found);
            json.WriteBoolean("held", finding.Held);
        });
    });

    private static void WriteLog(Utf8JsonWriter json, FlightLog log)
    {
        json.WriteObjects("burns", log.Burns, burn =>
        {
            json.WriteString("kind", Words.Of(burn.Kind));
            json.WriteNumber("start_s", burn.Start);
            json.WriteNumber("end_s", burn.End);
            json.WriteNumber("pulses", burn.Pulses);
            json.WriteNumber("delta_v_m_s", burn.DeltaV * Units.Metres);
            json.WriteStartArray("ric_m_s");
            foreach (double part in new[] { burn.Ric.X, burn.Ric.Y, burn.Ric.Z }) json.WriteNumberValue(part * Units.Metres);
            json.WriteEndArray();
        });
        json.WriteObjects("refusals", log.Refusals, refusal =>
        {
            json.WriteString("burn", Words.Of(refusal.Burn));
            json.WriteNumber("start_s", refusal.Start);
            json.WriteNumber("end_s", refusal.End);
            json.WriteString("reasons", Refusal.Name(refusal.Reasons));
            json.WriteString("detail", refusal.Cause);
            json.WriteNumber("cancelled_burns", refusal.Cancelled);
        });
        json.WriteObjects("events", log.Notes, note =>
        {
            json.WriteNumber("time_s", note.Time);
            json.WriteString("text", note.Text);
        });
    }
}
