using Picard.Onboard.Chebyshev;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>Dense output: a finished segment as Chebyshev series in tau, from -1 to 1. As a quantity, its radius.</summary>
internal ref struct SegmentSeries(scoped ref Arena arena) : ISegmentQuantity
{
    // The first guess is within half the spacing of the nodes, and Newton's method doubles its digits.
    private const int NewtonSteps = 5;

    private readonly Span<double> coefficients = arena.Take(KsSegment.NodeRows * KsSegment.MostNodes);
    private ReadOnlySpan<double> nodes, times;
    private double half;
    private int count;

    public readonly ReadOnlySpan<double> Nodes => nodes;

    /// <summary>Fits the segment, whose nodes must then stay as they are.</summary>
    public void Fit(scoped in KsSegment segment, double length)
    {
        (count, half) = (segment.Grid.Count, length / 2);
        segment.TimeNodes();
        nodes = segment.Grid.Nodes;
        times = segment.Nodes[^KsSegment.MostNodes..];
        segment.Grid.Fit(segment.Nodes, coefficients);
    }

    /// <summary>The state at tau, with its time from the segment's start and no h.</summary>
    public readonly KsState At(double tau) => new(Four(0, tau), Four(4, tau), 0, Row(8, tau));

    /// <summary>Where the time from the segment's start is <paramref name="elapsed"/>; a little past the end will do.</summary>
    public readonly double TauAt(double elapsed)
    {
        int i = 1;
        while (i < count - 1 && Math.Abs(times[i]) < Math.Abs(elapsed)) i++;
        double tau = nodes[i - 1] + (nodes[i] - nodes[i - 1]) * (elapsed - times[i - 1]) / (times[i] - times[i - 1]);
        for (int step = 0; step < NewtonSteps; step++)
        {
            double change = (elapsed - Row(8, tau)) / (half * Radius(tau));
            tau += change;
            if (Math.Abs(change) < 1e-9) break;
        }

        return tau;
    }

    /// <summary>The radius, in km.</summary>
    readonly double ISegmentQuantity.At(double tau) => Radius(tau);

    readonly bool ISegmentQuantity.IsFalling(double tau) => half * Four(0, tau).Dot(Four(4, tau)) < 0;

    private readonly double Radius(double tau)
    {
        Vec4 u = Four(0, tau);
        return u.Dot(u);
    }

    private readonly Vec4 Four(int first, double tau) =>
        new(Row(first, tau), Row(first + 1, tau), Row(first + 2, tau), Row(first + 3, tau));

    private readonly double Row(int row, double tau) =>
        ChebyshevSeries.Evaluate(coefficients.Slice(row * KsSegment.MostNodes, count), tau);
}
