using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>Interpolates in a segment through the points nearest to an epoch, by Newton's divided differences.</summary>
internal static class EphemerisInterpolation
{
    /// <summary>Above this, a polynomial through even steps magnifies the rounding of its data past any use.</summary>
    public const int MostDegree = 31;

    public const int DefaultDegree = 7;

    public static State At(EphemerisSegment segment, Epoch epoch) => Through(segment.Points, epoch, () => RuleOf(segment));

    /// <summary>About how far off <see cref="At"/> is, in km: its distance from Hermite's of the next degree.</summary>
    public static double Doubt(EphemerisSegment segment, Epoch epoch)
    {
        (bool Hermite, int Count) Other() => RuleOf(segment) switch
        {
            (true, int count) => (true, count < segment.Points.Count ? count + 1 : count - 1),
            (false, int count) => (true, count / 2 + 1),
        };
        return (At(segment, epoch).Position - Through(segment.Points, epoch, Other).Position).Length;
    }

    // Whether the velocities shape the polynomial, and how many points it passes through.
    private static (bool Hermite, int Count) RuleOf(EphemerisSegment segment)
    {
        int degree = Math.Clamp(segment.InterpolationDegree ?? DefaultDegree, 1, MostDegree);
        string method = segment.Interpolation?.ToUpperInvariant() ?? "HERMITE";
        return (method == "HERMITE", Math.Min(segment.Points.Count, method switch
        {
            "HERMITE" => Math.Max(2, degree / 2 + 1),
            "LAGRANGE" => degree + 1,
            "LINEAR" => 2,
            _ => throw new NotSupportedException(
                $"the interpolation {InputException.Quote(method)} is not supported, only HERMITE, LAGRANGE and LINEAR"),
        }));
    }

    // At a point's own epoch no rule is needed, so one that is not supported does no harm there.
    private static State Through(IReadOnlyList<EphemerisPoint> points, Epoch epoch, Func<(bool Hermite, int Count)> rule)
    {
        int before = LastNotAfter(points, epoch);
        if (points[before].Epoch == epoch) return points[before].State;

        (bool hermite, int count) = rule();
        int first = Math.Clamp(before + 1 - count / 2, 0, points.Count - count);
        EphemerisPoint[] near = [.. Enumerable.Range(first, count).Select(index => points[index])];
        return hermite
            ? Polynomial([.. near.SelectMany(point => new[] { point, point })], epoch, state => state.Position)
            : new(Polynomial(near, epoch, state => state.Position).Position,
                Polynomial(near, epoch, state => state.Velocity).Position);
    }

    // The value and the slope at the epoch. Where a point is listed twice, its velocity is the slope there.
    private static State Polynomial(EphemerisPoint[] nodes, Epoch epoch, Func<State, Vec3> value)
    {
        Vec3[] differences = [.. nodes.Select(node => value(node.State))];
        for (int order = 1; order < nodes.Length; order++)
        {
            for (int i = nodes.Length - 1; i >= order; i--)
            {
                double width = nodes[i].Epoch - nodes[i - order].Epoch;
                differences[i] = width == 0 ? nodes[i].State.Velocity : (differences[i] - differences[i - 1]) / width;
            }
        }

        Vec3 sum = Vec3.Zero, slope = Vec3.Zero;
        for (int i = nodes.Length - 1; i >= 0; i--)
        {
            double time = epoch - nodes[i].Epoch;
            (sum, slope) = (time * sum + differences[i], time * slope + sum);
        }

        return new(sum, slope);
    }

    private static int LastNotAfter(IReadOnlyList<EphemerisPoint> points, Epoch epoch)
    {
        int low = 0, high = points.Count;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = points[middle].Epoch <= epoch ? (middle, high) : (low, middle);
        }

        return low;
    }
}
