using Picard.Onboard.Numerics;
using Picard.Simulation;
using Picard.Simulation.Comparing;
using Picard.Simulation.Reports;
using static Picard.Testing.SnapshotLines;

namespace Picard.Testing;

/// <summary>
/// A flight's snapshot. Its figures are rounded to a millimetre, a micrometre a second and a millisecond, so a change in the last
/// bits moves the line of hashes alone.
/// </summary>
internal static class FlightText
{
    private const string Kind = "flight";

    // The path is kept at equal steps up to the planned arrival, which no release changes.
    private const int PathSteps = 8;

    public static string Of(FlightResult flight, bool withBits)
    {
        var record = FlightRecord.Of(flight);
        IEnumerable<double> times = Enumerable.Range(1, PathSteps)
            .Select(step => Math.Floor(flight.Scenario.Plan.End * step / PathSteps * 1000) / 1000)
            .Where(time => time <= flight.EndTime).Distinct();
        return string.Join('\n', (string[])
        [
            Heading(Kind),
            Line("Ending", $"{record.Ending} at {record.EndTime:0.000} s, {(record.Passed ? "passed" : "failed")}"),
            Line("Miss", $"{record.Miss * Units.Metres:0.000} m"),
            Line("Speed error", $"{record.SpeedError * Units.Metres:0.000000} m/s"),
            Line("Delta-v", $"{record.DeltaV * Units.Metres:0.000000} m/s"),
            .. record.Burns.Select(b => Line("Burn", $"{b.Start:0.000} s: {b.Kind}, {b.DeltaV * Units.Metres:0.000000} m/s")),
            .. record.Refusals.Select(refusal => Line("Refusal", $"{refusal.Start:0.000} s: {refusal.Text}")),
            .. times.Select(time => PositionLine(time, flight.ChaserAt(time).Position)),
            .. withBits ? new[] { Line("Bits", $"telemetry {flight.TelemetrySha256}, truth {TruthDigest(flight)}") } : [],
        ]);
    }

    /// <summary>What sets a flight's text apart from the verified one; null if they agree within the tolerances.</summary>
    /// <exception cref="FormatException">The verified text is not a flight's snapshot.</exception>
    public static string? Difference(string verified, string received, Tolerances? within)
    {
        var comparison = new Comparison(Read(verified), Read(received), within);
        const string Order = "The verified flight is the first, and this one the second.";
        return !comparison.Agree ? $"{comparison}\n{Order}"
            : within is null ? $"The bits have changed, but not the physics. {comparison}"
            : null;
    }

    private static string PositionLine(double time, Vec3 at) =>
        Line("Position", $"{time:0.000} s: {at.X:0.000000} {at.Y:0.000000} {at.Z:0.000000} km");

    // The state and the mass at the end depend on every bit of the truth before them.
    private static string TruthDigest(FlightResult flight)
    {
        (Vec3 r, Vec3 v) = flight.ChaserAt(flight.EndTime);
        return Digest(r.X, r.Y, r.Z, v.X, v.Y, v.Z, flight.Propellant, flight.Miss, flight.DeltaV);
    }

    private static FlightRecord Read(string text)
    {
        var lines = new SnapshotLines(Kind, text);
        string[] end = lines.One("Ending", @"(\S+) at (\S+) s, (passed|failed)");
        Dictionary<double, Vec3> path = [];
        foreach (string[] at in lines.All("Position", @"(\S+) s: (\S+) (\S+) (\S+) km"))
            path[Number(at[0])] = new(Number(at[1]), Number(at[2]), Number(at[3]));

        return new(
            end[0], end[2] == "passed", Number(end[1]), Kilo("Miss", "m"), Kilo("Speed error", "m/s"), Kilo("Delta-v", "m/s"), 0,
            [.. lines.All("Burn", @"(\S+) s: (\S+), (\S+) m/s")
                .Select(burn => new RecordedBurn(burn[1], Number(burn[0]), Number(burn[2]) / Units.Metres))],
            [.. lines.All("Refusal", @"(\S+) s: (.+)").Select(refusal => new RecordedRefusal(refusal[1], Number(refusal[0])))])
        {
            PositionAt = time => path.TryGetValue(time, out Vec3 position) ? position : null,
            PathTimes = [.. path.Keys],
        };

        double Kilo(string label, string unit) => Number(lines.One(label, $@"(\S+) {unit}")[0]) / Units.Metres;
    }
}
