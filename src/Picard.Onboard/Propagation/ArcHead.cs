using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Propagation;

/// <summary>
/// The first minute or so of an arc, with the true field along it, as short Chebyshev series in tau. A projected force is right
/// only over its whole segment, so a vehicle that starts a little later is flown back through this to the mesh's own start.
/// </summary>
internal struct ArcHead
{
    /// <summary>The series hold cos(k tau) to 1e-6 up to this k.</summary>
    public const double MostWaves = 1.3;

    private const int Terms = 8, Time = 8, Offset = KsSegment.NodeRows;

    // The time is nearly linear in tau, so each step gains three digits or more.
    private const int NewtonSteps = 2;

    private Coefficients coefficients;
    private double half;

    /// <summary>In s.</summary>
    public double Duration { get; private set; }

    /// <summary>Fits a flown segment, whose nodes must be timed, and the offset at them.</summary>
    /// <param name="segment">It starts at time 0.</param>
    /// <param name="length">Its fictitious time.</param>
    /// <param name="offset">The field beyond J2-J6.</param>
    public void Fit(scoped in KsSegment segment, double length, scoped Span<Wide3<double>> offset)
    {
        Span<double> row = stackalloc double[Column.Pitch], series = stackalloc double[Column.Pitch];
        for (int k = 0; k < Offset + 3; k++)
        {
            for (int i = 0; i < segment.Grid.Count; i++)
            {
                Vec3 pull = offset.Node(i);
                row[i] = k < Offset ? segment.Nodes[k * Column.Pitch + i]
                    : k == Offset ? pull.X : k == Offset + 1 ? pull.Y : pull.Z;
            }

            segment.Grid.Fit(row, series);
            series[..Terms].CopyTo(coefficients[(k * Terms)..]);
        }

        (half, Duration) = (length / 2, Row(Time, 1));
    }

    /// <summary>The state at a time since the start, without h, and the fictitious time up to it.</summary>
    public readonly (KsState State, double Length) At(double time)
    {
        double tau = 2 * time / Duration - 1;
        for (int step = 0; step < NewtonSteps; step++)
        {
            Vec4 u = Four(0, tau);
            tau += (time - Row(Time, tau)) / (half * u.Dot(u));
        }

        return (new(Four(0, tau), Four(4, tau), 0, time), half * (tau + 1));
    }

    /// <summary>The offset at the nodes of a segment that runs back to the start from a fictitious time.</summary>
    public readonly void OffsetBackFrom(double length, SegmentGrid grid, scoped Span<Wide3<double>> offset)
    {
        ReadOnlySpan<Vector<double>> nodes = Of(grid.Nodes);
        Vector<double> scale = All(length / half / 2);
        for (int i = 0; i < nodes.Length; i++)
        {
            Vector<double> tau = Fma(scale, Vector<double>.One - nodes[i], All(-1)), before = tau, now = Vector<double>.One;
            Wide3<double> sum = default;
            for (int k = Offset * Terms; k < (Offset + 1) * Terms; k++)
            {
                sum += now * Wide3.All(new(coefficients[k], coefficients[k + Terms], coefficients[k + 2 * Terms]));
                (now, before) = (Fma(tau + tau, now, -before), now);
            }

            offset[i] = sum;
        }
    }

    private readonly Vec4 Four(int first, double tau) =>
        new(Row(first, tau), Row(first + 1, tau), Row(first + 2, tau), Row(first + 3, tau));

    private readonly double Row(int row, double tau) =>
        ChebyshevSeries.Evaluate(((ReadOnlySpan<double>)coefficients).Slice(row * Terms, Terms), tau);

    [InlineArray((Offset + 3) * Terms)]
    private struct Coefficients
    {
        private double first;
    }
}
