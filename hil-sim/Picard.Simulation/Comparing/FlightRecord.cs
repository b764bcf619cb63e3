using System.Text.Json;
using Picard.Ground.Ccsds;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Comparing;

/// <summary>A burn as a record keeps it, in s and km/s.</summary>
internal sealed record RecordedBurn(string Kind, double Start, double DeltaV);

/// <summary>A hold or a cancellation as a record keeps it. The text says which, of which burn, and why.</summary>
internal sealed record RecordedRefusal(string Text, double Start)
{
    public static RecordedRefusal Of(string burn, double start, string reasons, int cancelled) =>
        new($"{(burn == "none" ? "all burns" : burn)} {(cancelled > 0 ? "cancelled" : "held")} for {reasons}", start);
}

/// <summary>
/// What is compared of a flight, in km and s. It comes from a flight, from a run's folder or from a snapshot. Its kinds are
/// words, so that it holds those of any release.
/// </summary>
internal sealed record FlightRecord(
    string Ending, bool Passed, double EndTime, double Miss, double SpeedError, double DeltaV, double LowestAltitude,
    IReadOnlyList<RecordedBurn> Burns, IReadOnlyList<RecordedRefusal> Refusals)
{
    /// <summary>The chaser's position at a time; null where the record has none.</summary>
    public required Func<double, Vec3?> PositionAt { get; init; }

    /// <summary>The only times at which it has a position; null if it has one at any.</summary>
    public IReadOnlyList<double>? PathTimes { get; init; }

    public string Name { get; init; } = "";

    public string? TelemetrySha256 { get; init; }

    /// <summary>The build that flew it, if that is known.</summary>
    public string? Program { get; init; }

    public static FlightRecord Of(FlightResult flight) => new(
        Words.Of(flight.Ending), flight.Passed, flight.EndTime, flight.Miss, flight.SpeedError, flight.DeltaV,
        flight.LowestAltitude,
        [.. flight.Burns.Select(burn => new RecordedBurn(Words.Of(burn.Kind), burn.Start, burn.DeltaV))],
        [.. flight.Refusals.Select(r => RecordedRefusal.Of(Words.Of(r.Burn), r.Start, Refusal.Name(r.Reasons), r.Cancelled))])
    {
        PositionAt = time => flight.ChaserAt(time).Position,
        Name = flight.Scenario.Name,
        TelemetrySha256 = flight.TelemetrySha256,
        Program = BuildRecord.ThisProgram,
    };

    /// <summary>Reads the folder that a run of any release wrote.</summary>
    /// <exception cref="InputException">It holds no whole run.</exception>
    public static FlightRecord Read(string folder)
    {
        string summary = Path.Combine(folder, RunFolder.SummaryFile), path = Path.Combine(folder, RunFolder.ChaserFile);
        if (!File.Exists(summary))
            throw new InputException(folder, $"there is no {RunFolder.SummaryFile} here; name the folder that `run` wrote");

        var ephemeris = OrbitMessage.Read(path) as EphemerisMessage ?? throw new InputException(path, "this is not an OEM");
        Epoch start = ephemeris.Segments[0].Points[0].Epoch;
        FlightRecord record = JsonText.Read(summary, json => FromSummary(json, PositionAt));

        // A path that stops early would pass for the same as any other from there on.
        double covered = ephemeris.Segments[^1].Points[^1].Epoch - start;
        return covered >= record.EndTime - 1e-3
            ? record with { Program = BuildRecord.Find(folder)?.Program }
            : throw new InputException(path, $"it ends at {Units.Time(covered)}, before the run at {Units.Time(record.EndTime)}");

        Vec3? PositionAt(double time) => ephemeris.SegmentAt(start.AddSeconds(time))?.StateAt(start.AddSeconds(time)).Position;
    }

    private static FlightRecord FromSummary(JsonElement json, Func<double, Vec3?> positionAt) => new(
        Text(json, "ending"), json.GetProperty("passed").GetBoolean(), Time(json, "end_s"),
        Kilo(json, "miss_m"), Kilo(json, "speed_error_m_s"), Kilo(json, "delta_v_m_s"), Number(json, "lowest_altitude_km"),
        [.. json.GetProperty("burns").EnumerateArray().Select(burn =>
            new RecordedBurn(Text(burn, "kind"), Time(burn, "start_s"), Kilo(burn, "delta_v_m_s")))],
        [.. json.GetProperty("refusals").EnumerateArray().Select(refusal => RecordedRefusal.Of(
            Text(refusal, "burn"), Time(refusal, "start_s"), Text(refusal, "reasons"),
            refusal.GetProperty("cancelled_burns").GetInt32()))])
    {
        PositionAt = positionAt,
        Name = Text(json, "scenario"),
        TelemetrySha256 = Text(json, "telemetry_sha256"),
    };

    private static string Text(JsonElement json, string key) => json.GetProperty(key).GetString() ?? throw new FormatException();

    private static double Number(JsonElement json, string key) =>
        json.GetProperty(key).GetDouble() is var value && double.IsFinite(value) ? value : throw new FormatException();

    private static double Time(JsonElement json, string key) =>
        Number(json, key) is var time && time > -1 ? Math.Max(time, 0) : throw new FormatException();

    private static double Kilo(JsonElement json, string key) => Number(json, key) / Units.Metres;
}
