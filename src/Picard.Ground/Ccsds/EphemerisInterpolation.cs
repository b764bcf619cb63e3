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

    public static State At(EphemerisSegment segment, Epoch epoch)
    {
        IReadOnlyList<EphemerisPoint> points = segment.Points;
        int before = LastNotAfter(points, epoch);
        if (points[before].Epoch == epoch) return points[before].State;

        int degree = Math.Clamp(segment.InterpolationDegree ?? DefaultDegree, 1, MostDegree);
        string method = segment.Interpolation?.ToUpperInvariant() ?? "HERMITE";
        int count = Math.Min(points.Count, method switch
        {
            "HERMITE" => Math.Max(2, degree / 2 + 1),
            "LAGRANGE" => degree + 1,
            "LINEAR" => 2,
            _ => throw new NotSupportedException(
                $"the interpolation {segment.Interpolation} is not supported, only HERMITE, LAGRANGE and LINEAR"),
        });

        int first = Math.Clamp(before + 1 - count / 2, 0, points.Count - count);
        EphemerisPoint[] near = [.. Enumerable.Range(first, count).Select(index => points[index])];
        return method == "HERMITE"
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
