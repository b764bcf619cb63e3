using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// A converged Cartesian flight, kept as the Chebyshev series of its acceleration on each segment. The velocity and the position
/// are that series integrated term by term, so nothing is differentiated. The segments join to within rounding.
/// </summary>
internal sealed class ConvergedSeries : IExactMotion
{
    // About 100 MB of series.
    private const int MostSegments = 20_000;

    private readonly Segment[] segments;
    private readonly double duration, reach;
    private readonly Matrix3 toEquatorial;

    /// <summary>Flies, and keeps every segment. For start-up.</summary>
    /// <exception cref="ArgumentException">The flight does not reach its end.</exception>
    public ConvergedSeries(in ForceModel forces, in State start, double startTime, double duration)
    {
        if (duration == 0 || !double.IsFinite(startTime + duration))
            throw new ArgumentOutOfRangeException(nameof(duration), duration, "The duration must be finite, and not zero.");

        (this.duration, toEquatorial) = (duration, forces.Rotation.Orientation);

        // The end, taken as a time on the clock less the start's, may be rounded upwards.
        reach = Math.Max(Math.Abs(duration), Math.Abs(startTime + duration - startTime));

        // On the nodes of the propagator that it is to test, the series would hide that propagator's truncation.
        ChebyshevGrid[] grids = CartesianFlight.CreateGrids(movedNodes: true);
        CartesianFlight flight = new(
            grids, forces, new() { MaxSegments = MostSegments }, default,
            new(toEquatorial * start.Position, toEquatorial * start.Velocity), startTime, duration,
            new Arena(new double[CartesianFlight.MostDoubles]));

        var flown = new Segment[MostSegments];
        int count = 0;
        while (!flight.IsDone)
        {
            double from = flight.Elapsed;
            Status status = flight.State.Position.Length < forces.Gravity.Radius ? Status.Impact : flight.Advance();
            if (status != Status.Ok)
                throw new ArgumentException($"The flight that was to give the series ended early: {status}.", nameof(duration));
            flown[count++] = new(from, flight.Elapsed, flight.Before, flight.LastNodes);
        }

        segments = flown[..count];
    }

    public bool Covers(double elapsed) => elapsed / duration >= 0 && Math.Abs(elapsed) <= reach;

    public Status At(double elapsed, out State state, out Vec3 acceleration)
    {
        (state, acceleration) = (default, default);
        if (!Covers(elapsed)) return Status.BadInput;

        int low = 0;
        for (int high = segments.Length - 1; low < high;)
        {
            int middle = (low + high) / 2;
            if (Math.Abs(segments[middle].End) < Math.Abs(elapsed)) low = middle + 1;
            else high = middle;
        }

        (Vec3 r, Vec3 v, Vec3 a) = segments[low].At(elapsed);
        state = new(toEquatorial.TransposeTimes(r), toEquatorial.TransposeTimes(v));
        acceleration = toEquatorial.TransposeTimes(a);
        return Status.Ok;
    }

    private sealed class Segment
    {
        private readonly double start;
        private readonly int terms;

        // Three rows each of position, velocity and acceleration.
        private readonly double[] series;

        public Segment(double start, double end, in State first, scoped in Collocation nodes)
        {
            (this.start, End, terms) = (start, end, nodes.Grid.Count + 2);
            series = new double[9 * terms];
            double[] fitted = new double[nodes.Derivative.Length];
            nodes.Grid.Fit(nodes.Derivative, fitted);

            (Vec3 r, Vec3 v) = first;
            ReadOnlySpan<double> atStart = [r.X, r.Y, r.Z, v.X, v.Y, v.Z];
            for (int k = 0; k < 3; k++) fitted.AsSpan(k * nodes.Grid.Stride, nodes.Grid.Count).CopyTo(Row(6 + k));
            for (int row = 5; row >= 0; row--) Integrate(Row(row + 3), 0.5 * (end - start), atStart[row], Row(row));
        }

        public double End { get; }

        public (Vec3 Position, Vec3 Velocity, Vec3 Acceleration) At(double elapsed)
        {
            double tau = 2 * ((elapsed - start) / (End - start)) - 1;
            return (Sum(0, tau), Sum(3, tau), Sum(6, tau));
        }

        // The integral of SUM c_k T_k has the coefficients (c_{k-1} - c_{k+1}) / 2k, with c_0 counted twice.
        private static void Integrate(ReadOnlySpan<double> c, double half, double atStart, Span<double> integral)
        {
            for (int k = 1; k < c.Length; k++)
                integral[k] = half * ((k == 1 ? 2 : 1) * c[k - 1] - (k + 1 < c.Length ? c[k + 1] : 0)) / (2 * k);
            integral[0] = atStart - ChebyshevSeries.Evaluate(integral, -1);
        }

        private Span<double> Row(int row) => series.AsSpan(row * terms, terms);

        private Vec3 Sum(int firstRow, double tau) => new(
            ChebyshevSeries.Evaluate(Row(firstRow), tau), ChebyshevSeries.Evaluate(Row(firstRow + 1), tau),
            ChebyshevSeries.Evaluate(Row(firstRow + 2), tau));
    }
}
