using Picard.Onboard.Chebyshev;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>Dense output: a finished segment as Chebyshev series in tau, which runs from -1 to 1.</summary>
internal ref struct SegmentSeries(scoped ref Arena arena)
{
    // The first guess is within half the spacing of the nodes, and Newton's method doubles its digits.
    private const int NewtonSteps = 5, Halvings = 52;

    private readonly Span<double> coefficients = arena.Take(KsSegment.NodeRows * KsSegment.MostNodes);
    private ReadOnlySpan<double> nodes, times;
    private double half;
    private int count;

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

    /// <summary>The least radius up to tau, and where it lies.</summary>
    public readonly (double Radius, double Tau) LowestUpTo(double tau)
    {
        (double Radius, double Tau) lowest = Radius(tau) < Radius(-1) ? (Radius(tau), tau) : (Radius(-1), -1);
        bool wasFalling = IsFalling(-1);
        for (int i = 1; i < count && nodes[i - 1] < tau; i++)
        {
            (double before, double after) = (nodes[i - 1], Math.Min(nodes[i], tau));
            bool falls = IsFalling(after);
            if (wasFalling && !falls)
            {
                for (int k = 0; k < Halvings / 2; k++)
                {
                    double middle = (before + after) / 2;
                    (before, after) = IsFalling(middle) ? (middle, after) : (before, middle);
                }

                if (Radius(after) < lowest.Radius) lowest = (Radius(after), after);
            }

            wasFalling = falls;
        }

        return lowest;
    }

    /// <summary>Where the radius first falls to <paramref name="surface"/>, given a tau at which it is below.</summary>
    public readonly double Crossing(double surface, double below)
    {
        double above = -1;
        for (int i = 1; i < count && nodes[i] < below; i++)
        {
            if (Radius(nodes[i]) < surface) below = nodes[i];
            else above = nodes[i];
        }

        for (int k = 0; k < Halvings; k++)
            (above, below) = Radius((above + below) / 2) < surface ? (above, (above + below) / 2) : ((above + below) / 2, below);
        return above;
    }

    private readonly bool IsFalling(double tau) => half * Four(0, tau).Dot(Four(4, tau)) < 0;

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
