using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Simulation.Flights;
using Picard.Simulation.Scenarios;

namespace Picard.Simulation.Reports;

/// <summary>One expectation, set beside what happened.</summary>
internal sealed record Finding(string Subject, string Wanted, string Found, bool Held);

/// <summary>Whether a flight kept the safety rules and met its scenario's expectations.</summary>
internal sealed class Judgement(FlightResult flight)
{
    public IReadOnlyList<Finding> Findings { get; } =
    [
        .. flight.Scenario.Expectations is { } expected ? Judge(flight, expected) : [],
        new("safety rules", "none broken", flight.Breach ?? "none broken", flight.Breach is null),
        new("allocated", "0 bytes", Units.Count(flight.AllocatedBytes, "byte"), flight.AllocatedBytes == 0),
    ];

    public bool Passed => Findings.All(finding => finding.Held);

    private static IEnumerable<Finding> Judge(FlightResult flight, Expectations expected)
    {
        yield return new("ending", Words.Of(expected.Ending), Words.Of(flight.Ending), flight.Ending == expected.Ending);
        if (expected.MostMiss is { } mostMiss) yield return AtMost("miss", mostMiss, flight.Miss, Units.Length);
        if (expected.LeastMiss is { } leastMiss) yield return AtLeast("miss", leastMiss, flight.Miss, Units.Length);
        if (expected.MostSpeedError is { } speed) yield return AtMost("speed error", speed, flight.SpeedError, Units.Speed);
        if (expected.MostDeltaV is { } deltaV) yield return AtMost("delta-v", deltaV, flight.DeltaV, Units.Speed);
        if (expected.LeastAltitude is { } altitude)
            yield return AtLeast("altitude", altitude, flight.LowestAltitude, Units.Length);
        if (expected.LeastDroppedPackets is { } dropped)
            yield return AtLeast("dropped packets", dropped, flight.DroppedPackets, NumberText.Format);
        if (expected.CancelledBurns is { } cancelled)
            yield return new(
                "cancelled burns", $"{cancelled}", $"{flight.Log.CancelledBurns}", flight.Log.CancelledBurns == cancelled);
        foreach (Refusals reason in expected.Refusals)
            yield return new("refusal", Words.Of(reason), Refusal.Name(flight.Log.Reasons), flight.Log.Reasons.HasFlag(reason));
    }

    private static Finding AtMost(string subject, double limit, double value, Func<double, string> show) =>
        new(subject, $"at most {show(limit)}", show(value), value <= limit);

    private static Finding AtLeast(string subject, double limit, double value, Func<double, string> show) =>
        new(subject, $"at least {show(limit)}", show(value), value >= limit);
}
