using Picard.Onboard.Chebyshev;
using Picard.Onboard.Integration;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Propagation;

/// <summary>
/// The correctional formulas of Wang, Yue, Dai and Atluri (2017), Table 1, for U = (r, v) and U' = F = (v, a). Each adds to U
/// the integral of the residual G = U' - F, weighted by a Taylor series in (tau - t) whose coefficients are T0 = -I, T1 = J and
/// T2 = (J' - J^2) / 2. J is the Jacobian of F under the central term.
/// </summary>
/// <remarks>
/// With K the integral from the start, d = -K G = U(0) + K F - U is the plain Picard correction. The table's moments of G are
/// repeated integrals, so the formula of order 2 is U + d + J K d + (J^2 - J') K K d, and the lower orders are its first terms.
/// This form never differentiates U, which would magnify its rounding by the square of the count of nodes.
/// </remarks>
internal readonly ref struct CorrectionFormula
{
    /// <summary>The order with which the paper solves its problems.</summary>
    public const int PaperOrder = 1;

    public const int HighestOrder = 2;

    private readonly int order, stride;
    private readonly double mu;

    // K d and K K d, in six rows each.
    private readonly Span<double> once, twice;

    /// <summary>Takes its rows from <paramref name="arena"/>, which the caller then checks.</summary>
    public CorrectionFormula(int order, double mu, ChebyshevGrid grid, scoped ref Arena arena)
    {
        (this.order, this.mu, stride) = (order, mu, grid.Stride);
        once = arena.Take(6 * stride);
        twice = arena.Take(6 * stride);
    }

    /// <summary>Writes the next iterate. Two positions as the conditions need <see cref="PaperOrder"/>.</summary>
    public void Apply(scoped in Collocation nodes, scoped in Conditions conditions)
    {
        double half = conditions.HalfLength;
        Span<double> next = nodes.Next;
        nodes.Grid.Integrate(nodes.State[(3 * stride)..], next[..(3 * stride)]);
        nodes.Grid.Integrate(nodes.Derivative, next[(3 * stride)..]);
        for (int row = 0; row < 6; row++)
        {
            // Between two positions, the first velocity is that of the iterate in hand.
            double first = row < conditions.AtStart.Length ? conditions.AtStart[row] : nodes.Row(row)[0];
            foreach (ref double value in next.Slice(row * stride, stride)) value = Math.FusedMultiplyAdd(half, value, first);
        }

        if (order == 0) return;

        Span<double> correction = twice;
        for (int i = 0; i < next.Length; i++) correction[i] = half * (next[i] - nodes.State[i]);
        nodes.Grid.Integrate(correction, once);
        if (order == HighestOrder) nodes.Grid.Integrate(once, twice);
        for (int node = 0; node < stride; node++) FeedBack(nodes, node, half);
        if (conditions.IsBoundary) MeetTheEnd(nodes, conditions);
    }

    // With W the gravity gradient, J (x, y) = (y, W x) and (J^2 - J') (x, y) = (W x, W y - W' x).
    private void FeedBack(scoped in Collocation nodes, int node, double half)
    {
        (Vec3 r, Vec3 v) = Pair(nodes.State, node);
        (Vec3 x, Vec3 y) = Pair(once, node);
        (Vec3 dr, Vec3 dv) = (y, Gradient(r, x));
        if (order == HighestOrder)
        {
            (x, y) = Pair(twice, node);
            dr += half * Gradient(r, x);
            dv += half * (Gradient(r, y) - GradientRate(r, v, x));
        }

        Add(nodes.Next, node, dr, dv);
    }

    // The formula leaves U(0) as it is. A change c of the first velocity adds (0, c) to d, and so (t c, c) to the iterate.
    private void MeetTheEnd(scoped in Collocation nodes, scoped in Conditions conditions)
    {
        int last = nodes.Grid.Count - 1;
        Vec3 target = new(conditions.AtEnd[0], conditions.AtEnd[1], conditions.AtEnd[2]);
        Vec3 change = (target - NodeRows.Read(nodes.Next, stride, last)) / (conditions.End - conditions.Start);
        for (int node = 0; node < stride; node++)
        {
            Add(nodes.Next, node, (nodes.Times[node] - conditions.Start) * change, change);
            if (node >= last) NodeRows.Write(target, stride, node, nodes.Next);
        }
    }

    private Vec3 Gradient(Vec3 r, Vec3 x)
    {
        double square = r.Dot(r);
        return mu / (square * Math.Sqrt(square)) * (3 * r.Dot(x) / square * r - x);
    }

    private Vec3 GradientRate(Vec3 r, Vec3 v, Vec3 x)
    {
        double square = r.Dot(r), climb = r.Dot(v), along = r.Dot(x);
        return 3 * mu / (square * square * Math.Sqrt(square))
            * (climb * x + along * v + (v.Dot(x) - 5 * along * climb / square) * r);
    }

    private (Vec3 First, Vec3 Second) Pair(scoped ReadOnlySpan<double> rows, int node) =>
        (NodeRows.Read(rows, stride, node), NodeRows.Read(rows[(3 * stride)..], stride, node));

    private void Add(scoped Span<double> rows, int node, Vec3 toFirst, Vec3 toSecond)
    {
        (Vec3 first, Vec3 second) = Pair(rows, node);
        NodeRows.Write(first + toFirst, stride, node, rows);
        NodeRows.Write(second + toSecond, stride, node, rows[(3 * stride)..]);
    }
}
