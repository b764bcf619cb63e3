using Picard.Ground.Ccsds;
using Picard.Ground.Gravity;
using Picard.Ground.Time;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Simulation.Reports;

/// <summary>
/// A vehicle's true path as an OEM. Each change of thrust starts a segment, so that no reader interpolates across one.
/// </summary>
internal static class TruthEphemeris
{
    // Rows this far apart, in s, give a low orbit back to a millimetre by Lagrange's method of degree 7.
    private const double LongestStep = 20;

    // What that method needs, and the shortest span in which so many rows have different epochs.
    private const int LeastSteps = 7;
    private const double ShortestSegment = 1e-6;

    public static EphemerisMessage Of(FlightResult flight, Trajectory path)
    {
        Epoch start = flight.Scenario.Epoch;
        string centre = KnownBody.Of(flight.Scenario.Forces.Gravity.Mu)?.Name.Replace("the ", "").ToUpperInvariant() ?? "UNKNOWN";
        var metadata = new Metadata(path.Vehicle.Name, "UNKNOWN", centre, centre == "EARTH" ? "GCRF" : "ICRF", TimeScale.Utc);
        (Knot From, Knot To)[] spans =
            [.. SmoothSpans(path.Knots).Where(span => span.To.Time - span.From.Time >= ShortestSegment)];

        // The scenario's epoch stands in for the date of creation, so that a run's bytes repeat.
        return new(new MessageHeader("PICARD", start), spans.Length == 0
            ? [EphemerisSegment.Computed(metadata, [(start, path.Vehicle.State)])]
            : [.. spans.Select(span => EphemerisSegment.Computed(metadata, Rows(span.From, span.To)))]);

        IEnumerable<(Epoch, State)> Rows(Knot from, Knot to)
        {
            int steps = Math.Max(LeastSteps, (int)Math.Ceiling((to.Time - from.Time) / LongestStep));
            yield return (start.AddSeconds(from.Time), from.State);
            for (int i = 1; i < steps; i++)
            {
                Epoch epoch = start.AddSeconds(from.Time + (to.Time - from.Time) * i / steps);
                yield return (epoch, path.At(epoch - start).State);
            }

            yield return (start.AddSeconds(to.Time), to.State);
        }
    }

    // Two knots of one instant are the two sides of a change.
    private static IEnumerable<(Knot From, Knot To)> SmoothSpans(IReadOnlyList<Knot> knots)
    {
        Knot from = knots[0];
        for (int i = 1; i < knots.Count; i++)
        {
            if (knots[i].Time != knots[i - 1].Time) continue;

            yield return (from, knots[i - 1]);
            from = knots[i];
        }

        yield return (from, knots[^1]);
    }
}
