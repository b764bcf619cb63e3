using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>Interpolates in a segment: by the rule that it names where its rows bear that out, or else by the best one.</summary>
internal static class EphemerisInterpolation
{
    /// <summary>Above this, a polynomial through even steps magnifies the rounding of its data past any use.</summary>
    public const int MostDegree = 31;

    public const int DefaultDegree = 7;

    // In km and km/s: a named rule that is this near to the best estimate is as good.
    private const double SamePosition = 1e-6, SameVelocity = 1e-9;

    // In km and km/s. The ISS's ephemeris, at four minutes a row, interpolates ten times better than this.
    private const double MostPositionDoubt = 0.01, MostVelocityDoubt = 1e-5;

    /// <summary>The state at an epoch within the rows, and what a user should be told of it, if anything.</summary>
    /// <exception cref="NotSupportedException">The epoch is between rows, and the segment names an unknown rule.</exception>
    public static (State State, string? Caution) At(EphemerisSegment segment, Epoch epoch)
    {
        int before = RunSearch.LastNotAfter(segment.Points, epoch);
        if (segment.Points[before].Epoch == epoch) return (segment.Points[before].State, null);

        (State best, double position, double velocity) = RunSearch.Best(segment, before, epoch);
        string? caution = null;
        if (segment.Interpolation?.ToUpperInvariant() is { } method)
        {
            State named = ByRule(segment, method, before, epoch);
            (double away, double faster) = ((named.Position - best.Position).Length, (named.Velocity - best.Velocity).Length);
            if (method == "LINEAR") (best, position, velocity) = (named, Math.Max(position, away), Math.Max(velocity, faster));
            else if (away <= SamePosition && faster <= SameVelocity) best = named;
            else if (away > position + MostPositionDoubt)
                caution = $"near {epoch}, {method} of degree {DegreeOf(segment)} errs by {Size(away, faster)}, so it is not used";
        }

        if (position > MostPositionDoubt || velocity > MostVelocityDoubt)
        {
            caution = $"near {epoch} its states are too far apart or too rough to interpolate well, or hide a burn: "
                + $"the state may be off by {Size(position, velocity)}";
        }

        return (KvnWriter.Rounded(best), caution);
    }

    private static string Size(double km, double kmPerSecond) =>
        FormattableString.Invariant($"{km:0.###} km and {1000 * kmPerSecond:0.###} m/s");

    private static int DegreeOf(EphemerisSegment segment) =>
        Math.Clamp(segment.InterpolationDegree ?? DefaultDegree, 1, MostDegree);

    private static State ByRule(EphemerisSegment segment, string method, int before, Epoch epoch)
    {
        int count = Math.Min(segment.Points.Count, method switch
        {
            "HERMITE" => Math.Max(2, DegreeOf(segment) / 2 + 1),
            "LAGRANGE" => DegreeOf(segment) + 1,
            "LINEAR" => 2,
            _ => throw new NotSupportedException(
                $"the interpolation {InputException.Quote(method)} is not supported, only HERMITE, LAGRANGE and LINEAR"),
        });
        int first = Math.Clamp(before + 1 - count / 2, 0, segment.Points.Count - count);
        EphemerisPoint[] rows = [.. Enumerable.Range(first, count).Select(index => segment.Points[index])];
        return new Tableau(rows, epoch, method == "HERMITE", count)[0, count - 1];
    }
}
