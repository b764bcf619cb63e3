using Picard.Onboard.Chebyshev;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>A segment's position and velocity between its nodes, at tau from -1 to 1.</summary>
internal readonly ref struct CartesianSeries
{
    private readonly ChebyshevGrid grid;
    private readonly Span<double> coefficients;

    public CartesianSeries(ChebyshevGrid grid, scoped ref Arena arena)
    {
        this.grid = grid;
        coefficients = arena.Take(6 * grid.Stride);
    }

    public void Fit(scoped in CartesianSegment segment) => grid.Fit(segment.Nodes.State, coefficients);

    public State At(double tau) => new(Sum(0, tau), Sum(3, tau));

    /// <summary>The least radius, and the first tau at which the arc is below <paramref name="surface"/>, or NaN.</summary>
    public (double Lowest, double Entry) Descent(scoped in CartesianSegment segment, double surface)
    {
        var radius = new Radius(this, segment.Nodes.Times[^1]);
        ReadOnlySpan<double> nodes = grid.Nodes[..grid.Count];
        (double lowest, double tau) = SeriesSearch.Least(in radius, nodes, 1);
        return lowest < surface ? (surface, SeriesSearch.Crossing(in radius, nodes, surface, tau)) : (lowest, double.NaN);
    }

    private Vec3 Sum(int firstRow, double tau) => new(Row(firstRow, tau), Row(firstRow + 1, tau), Row(firstRow + 2, tau));

    private double Row(int row, double tau) => ChebyshevSeries.Evaluate(coefficients.Slice(row * grid.Stride, grid.Count), tau);

    private readonly ref struct Radius(CartesianSeries series, double direction) : ISegmentQuantity
    {
        private readonly CartesianSeries series = series;

        public double At(double tau) => series.Sum(0, tau).Length;

        public bool IsFalling(double tau) => direction * series.Sum(0, tau).Dot(series.Sum(3, tau)) < 0;
    }
}
