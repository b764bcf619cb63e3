using System.Text.Json.Serialization;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Simulation.Flights;
using Picard.Simulation.Judging;
using Picard.Simulation.Links;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Campaigns;

/// <summary>
/// All that a campaign keeps of a run. Lists are words with spaces between, and a run that crashed has no figures.
/// </summary>
internal sealed record RunRow(
    int Run, long Seed, string Ending, double? MissM,
    [property: JsonPropertyName("speed_error_m_s")] double? SpeedErrorMS,
    [property: JsonPropertyName("delta_v_m_s")] double? DeltaVMS,
    double? LowestAltitudeKm, int? CancelledBurns, long? AllocatedBytes,
    string Events, string Refusals, string Failure, string TelemetrySha256,
    double? ClosestRangeM = null, double? ClosestDriftRangeM = null)
{
    public const string Header = "run,seed,passed,ending,miss_m,speed_error_m_s,delta_v_m_s,lowest_altitude_km,"
        + "cancelled_burns,allocated_bytes,events,refusals,failure,telemetry_sha256";

    /// <summary>The columns that follow in a campaign with a target. Those of the first release have none.</summary>
    public const string RangeHeader = ",closest_range_m,closest_drift_range_m";

    public const string Crashed = "crashed";

    /// <summary>Flies one run. A crash is a finding of the campaign, so it fails this run alone. A broken link is not.</summary>
    public static RunRow Fly(Scenario scenario, int run, FlightSetup setup, Connection connection)
    {
        long seed = scenario.Seed;
        string events = string.Join(' ', scenario.Events.Select(e => Words.Of(e.Kind)));
        try
        {
            FlightResult flight = Flight.Fly(scenario, setup, new Conversation(connection, scenario, null));
            IEnumerable<string> failures = flight.Findings.Where(f => !f.Held).Select(f => $"{f.Subject}: {f.Found}");
            return new(
                run, seed, Words.Of(flight.Ending), flight.Miss * Units.Metres, flight.SpeedError * Units.Metres,
                flight.DeltaV * Units.Metres, flight.LowestAltitude, flight.Log.CancelledBurns, flight.AllocatedBytes, events,
                string.Join(' ', Refusal.Split(flight.Log.Reasons).Select(Words.Of)), string.Join("; ", failures),
                flight.TelemetrySha256, flight.ClosestRange * Units.Metres, flight.ClosestDriftRange * Units.Metres);
        }
        catch (Exception error) when (
            error is not (OperationCanceledException or OutOfMemoryException) && (setup.Link is null || error is not IOException))
        {
            string failure = $"{error.GetType().Name}: {error.Message}";
            return new(run, seed, Crashed, null, null, null, null, null, null, events, "", failure, "");
        }
    }

    /// <summary>The first release stored an impact under random faults with no failure.</summary>
    public bool Passed() => Failure == "" && !HasImpact();

    /// <summary>Whether the chaser met the surface, or was left on an orbit that is too low.</summary>
    public bool HasImpact() => Ending == Words.Of(Simulation.Ending.Impact) || Failed(Judgement.OrbitLeft);

    /// <summary>Whether the finding on a subject did not hold.</summary>
    public bool Failed(string subject) => $"; {Failure}".Contains($"; {subject}: ", StringComparison.Ordinal);

    public TableText ToCsv(bool withRanges)
    {
        TableText row = new TableText()
            .Add(Run).Add(Seed).Add(Passed() ? "true" : "false").Add(Ending)
            .Add(MissM).Add(SpeedErrorMS).Add(DeltaVMS).Add(LowestAltitudeKm)
            .Add(CancelledBurns).Add(AllocatedBytes).Add(Events).Add(Refusals).Add(Failure).Add(TelemetrySha256);
        return (withRanges ? row.Add(ClosestRangeM).Add(ClosestDriftRangeM) : row).EndRow();
    }
}
