using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Judging;

/// <summary>Holds a flight against its scenario's expectations, and against the rules that bind every run.</summary>
internal static class Judgement
{
    /// <summary>The subjects of the rules that bind every run, the gravest first. Campaigns rank their runs by these.</summary>
    public const string Impact = "impact", OrbitLeft = "orbit left", KeepOut = "keep-out zone";

    /// <inheritdoc cref="Impact"/>
    public const string Completion = "completion", Safety = "safety rules", Bounds = "leg bounds";

    public static IReadOnlyList<Finding> Of(FlightResult flight) =>
    [
        .. flight.Scenario.Expectations is { } expected ? Judge(flight, expected) : [],
        .. new[] { Impacts.Flown(flight), Impacts.Left(flight), JudgeCompletion(flight) }.OfType<Finding>(),
        .. new[] { Judging.KeepOut.Flown(flight), Judging.KeepOut.Drifts(flight), LegBounds.Flown(flight) }.OfType<Finding>(),
        new(Safety, "none broken", flight.Breach ?? "none broken", flight.Breach is null),
        new("allocated", "0 bytes", Units.Count(flight.AllocatedBytes, "byte"), flight.AllocatedBytes == 0),
    ];

    // A fly-by asks for no velocity, a hold only for its box, and a drift for nothing.
    private static Finding? JudgeCompletion(FlightResult flight)
    {
        if (flight.Ending != Ending.Complete || flight.Plan.Kind == LegKind.Drift) return null;

        StateSize limit = flight.Scenario.Settings.ArrivalLimits(flight.Plan.LastBurn, flight.Chaser.At(flight.EndTime).Mass);
        List<Finding> parts = [AtMost("", limit.Position + flight.Plan.Box.Length, flight.Miss, Units.Length)];
        if (flight.Plan is { LastBurn: not Arrival.FlyBy, Kind: not LegKind.Hold })
            parts.Add(AtMost("", limit.Velocity, flight.SpeedError, Units.Speed));
        return new(
            Completion,
            string.Join(" and ", parts.Select(part => part.Wanted)),
            string.Join(" and ", parts.Select(part => part.Found)) + " from the aim",
            parts.All(part => part.Held));
    }

    private static IEnumerable<Finding> Judge(FlightResult flight, Expectations expected)
    {
        yield return new("ending", Words.Of(expected.Ending), Words.Of(flight.Ending), flight.Ending == expected.Ending);
        if (expected.MostMiss is { } mostMiss) yield return AtMost("miss", mostMiss, flight.Miss, Units.Length);
        if (expected.LeastMiss is { } leastMiss) yield return AtLeast("miss", leastMiss, flight.Miss, Units.Length);
        if (expected.MostSpeedError is { } speed) yield return AtMost("speed error", speed, flight.SpeedError, Units.Speed);
        if (expected.MostDeltaV is { } deltaV) yield return AtMost("delta-v", deltaV, flight.DeltaV, Units.Speed);
        if (expected.LeastAltitude is { } altitude)
            yield return AtLeast("altitude", altitude, flight.LowestAltitude, Units.Length);
        if (expected.LeastRange is { } range) yield return AtLeast("range", range, flight.ClosestRange ?? 0, Units.Length);
        if (expected.LeastPeriapsisLeft is { } periapsis)
            yield return AtLeast("periapsis left", periapsis, flight.PeriapsisLeft, Units.Length);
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
