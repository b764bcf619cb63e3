using Picard.Onboard.Chebyshev;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>A segment's position and velocity between its nodes, at tau from -1 to 1.</summary>
internal readonly ref struct CartesianSeries
{
    // The radius is flat at its least, so a rough place gives a sharp value.
    private const int TurningSteps = 4;
    private const int Bisections = 54;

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
        double lowest = segment.First.Position.Length, sense = Math.CopySign(1, segment.Nodes.Times[^1]);
        for (int i = 1; i < grid.Count; i++)
        {
            (double tau, double radius) = (grid.Nodes[i], segment[i].Position.Length);
            (double before, double after) = (Climb(segment[i - 1]), Climb(segment[i]));
            if (sense * before < 0 && sense * after > 0)
            {
                tau = Turning(grid.Nodes[i - 1], before, tau, after);
                radius = Math.Min(radius, Sum(0, tau).Length);
            }

            if (radius < surface) return (surface, Crossing(grid.Nodes[i - 1], tau, surface));
            lowest = Math.Min(lowest, radius);
        }

        return (lowest, double.NaN);
    }

    private static double Climb(in State state) => state.Position.Dot(state.Velocity);

    // False position on r.v, which is nearly straight between two nodes.
    private double Turning(double left, double atLeft, double right, double atRight)
    {
        double tau = left;
        for (int step = 0; step < TurningSteps; step++)
        {
            tau = left + (right - left) * (atLeft / (atLeft - atRight));
            double climb = Climb(At(tau));
            if (climb * atLeft > 0) (left, atLeft) = (tau, climb);
            else (right, atRight) = (tau, climb);
        }

        return tau;
    }

    private double Crossing(double above, double below, double surface)
    {
        for (int step = 0; step < Bisections; step++)
        {
            double middle = 0.5 * (above + below);
            if (Sum(0, middle).Length < surface) below = middle;
            else above = middle;
        }

        return above;
    }

    private Vec3 Sum(int firstRow, double tau) => new(Row(firstRow, tau), Row(firstRow + 1, tau), Row(firstRow + 2, tau));

    private double Row(int row, double tau) => ChebyshevSeries.Evaluate(coefficients.Slice(row * grid.Stride, grid.Count), tau);
}
