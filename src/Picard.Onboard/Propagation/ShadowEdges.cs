using System.Numerics;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Propagation;

/// <summary>Finds where a segment crosses the edges of the central body's penumbra and umbra, as values of tau.</summary>
/// <param name="grid">The segment's.</param>
/// <param name="places">Four rows at the nodes: the three members of a <see cref="ShadowPlace"/>, and zeros.</param>
/// <param name="series">Four rows of scratch space.</param>
/// <param name="radius">The body's, in km.</param>
internal ref struct ShadowEdges(SegmentGrid grid, ReadOnlySpan<double> places, Span<double> series, double radius)
{
    /// <summary>
    /// A segment is shorter than a turn, so it crosses each of the two cones at most four times, and grazes each twice.
    /// </summary>
    public const int Most = MostCrossings + 4;

    private const int Pitch = Column.Pitch, MostCrossings = Widest;

    // Each step fits a parabola, and from nodes a fifth of a radian apart three of them give nine digits.
    private const int Steps = 3;

    private readonly ReadOnlySpan<double> places = places;
    private readonly Span<double> series = series;
    private bool isFitted;

    /// <summary>
    /// Lists, in order, where the share of sunlight is not smooth: where a cone is crossed, or all but touched. Returns how many.
    /// </summary>
    public int Find(scoped Span<double> edges)
    {
        Span<double> cones = stackalloc double[2 * Pitch];
        Span<Bracket> brackets = stackalloc Bracket[MostCrossings];
        ReadOnlySpan<double> nodes = grid.Nodes;
        for (int i = 0; i < nodes.Length; i += Count) PutCones(AtNodes(i), cones[i..], cones[(Pitch + i)..]);

        int count = 0, crossings = 0;
        for (int cone = 0; cone < 2; cone++)
        {
            ReadOnlySpan<double> past = cones.Slice(cone * Pitch, nodes.Length);
            for (int i = 0; i < nodes.Length; i++)
            {
                (int before, int after) = (Math.Max(i - 1, 0), Math.Min(i + 1, nodes.Length - 1));
                if (past[i] < 0 != past[after] < 0)
                {
                    Keep(new(cone, nodes[i], past[i], nodes[after], past[after]), brackets, ref crossings);
                }
                else if (count < Most - MostCrossings && Graze(cone, past, i) is (double tau, double nearest))
                {
                    edges[count++] = tau;
                    Keep(new(cone, nodes[before], past[before], tau, nearest), brackets, ref crossings);
                    Keep(new(cone, tau, nearest, nodes[after], past[after]), brackets, ref crossings);
                }
            }
        }

        Solve(brackets[..crossings], edges[count..]);
        count += crossings;
        for (int i = 1; i < count; i++)
        {
            for (int k = i; k > 0 && edges[k] < edges[k - 1]; k--) (edges[k], edges[k - 1]) = (edges[k - 1], edges[k]);
        }

        return count;
    }

    /// <summary>The place at one vector of nodes, from the node of this number.</summary>
    public readonly ShadowPlace AtNodes(int first) =>
        new(new(places[first..]), new(places[(Pitch + first)..]), new(places[(2 * Pitch + first)..]));

    /// <summary>The place at a tau in each lane.</summary>
    public ShadowPlace At(Vector<double> tau)
    {
        if (!isFitted) grid.Fit(places, series);
        isFitted = true;

        // The even and the odd degrees each obey T(k + 2) = 2 T(2) T(k) - T(k - 2), and two recurrences wait less than one.
        Vector<double> twice = Fma(4 * tau, tau, All(-2)), even = Vector<double>.One, evenBefore = 0.5 * twice;
        Vector<double> odd = tau, oddBefore = tau;
        Vector<double> behind = default, across = default, distance = default;
        ReadOnlySpan<double> a = series[..grid.Count], b = series.Slice(Pitch, a.Length), c = series.Slice(2 * Pitch, a.Length);
        for (int k = 0; k + 1 < a.Length; k += 2)
        {
            behind += Fma(even, All(a[k]), odd * a[k + 1]);
            across += Fma(even, All(b[k]), odd * b[k + 1]);
            distance += Fma(even, All(c[k]), odd * c[k + 1]);
            (even, evenBefore) = (Fma(twice, even, -evenBefore), even);
            (odd, oddBefore) = (Fma(twice, odd, -oddBefore), odd);
        }

        return new(behind, across, distance);
    }

    private static void Keep(Bracket bracket, Span<Bracket> brackets, ref int count)
    {
        if (bracket.IsCrossed && count < brackets.Length) brackets[count++] = bracket;
    }

    // Where a parabola through three points turns.
    private static double Vertex(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        double before = (y[1] - y[0]) / (x[1] - x[0]), after = (y[2] - y[1]) / (x[2] - x[1]);
        return (x[0] + x[1]) / 2 - before * (x[2] - x[0]) / (2 * (after - before));
    }

    // On the Sun's side the cones are no shadow, so there both values are lifted clear of zero.
    private readonly void PutCones(in ShadowPlace place, scoped Span<double> penumbra, scoped Span<double> umbra)
    {
        Vector<double> lift = LaneLogic.Select(LaneLogic.Negative(place.Behind), 2 * place.Behind * place.Behind, default);
        (place.PastPenumbra(radius) + lift).CopyTo(penumbra);
        (place.PastUmbra(radius) + lift).CopyTo(umbra);
    }

    // Both cones' values, in two rows of the widest vector, at so many taus of such a row.
    private void Evaluate(scoped ReadOnlySpan<double> taus, int count, scoped Span<double> cones)
    {
        for (int i = 0; i < count; i += Count) PutCones(At(new(taus[i..])), cones[i..], cones[(Widest + i)..]);
    }

    // If node i is nearer a cone than its neighbours, and so near that the path may touch it between them: where it comes
    // nearest.
    private (double Tau, double Past)? Graze(int cone, scoped ReadOnlySpan<double> past, int i)
    {
        int before = Math.Max(i - 1, 0), after = Math.Min(i + 1, past.Length - 1), first = Math.Clamp(i - 1, 0, past.Length - 3);
        double side = past[i] < 0 ? -1 : 1, here = side * past[i];
        if (!((i == 0 || here < side * past[before]) && here <= side * past[after])) return null;
        if (!(here < side * (past[first] + past[first + 1] + past[first + 2]) - 3 * here)) return null;

        ReadOnlySpan<double> nodes = grid.Nodes;
        Span<double> taus = stackalloc double[Widest], cones = stackalloc double[2 * Widest];
        double tau = Vertex(nodes[first..], past[first..]), step = nodes[after] - nodes[before];
        for (int pass = 0; pass < Steps; pass++)
        {
            if (!(tau > nodes[before] && tau < nodes[after])) return null;

            step /= 16;
            (taus[0], taus[1], taus[2]) = (tau - step, tau, tau + step);
            Evaluate(taus, 3, cones);
            if (pass < Steps - 1) tau = Vertex(taus, cones[(cone * Widest)..]);
        }

        return (tau, cones[cone * Widest + 1]);
    }

    // All the crossings at once, one in each lane.
    private void Solve(scoped Span<Bracket> brackets, scoped Span<double> roots)
    {
        Span<double> taus = stackalloc double[Widest], cones = stackalloc double[2 * Widest];
        for (int step = 0; step < Steps && !brackets.IsEmpty; step++)
        {
            for (int i = 0; i < brackets.Length; i++) taus[i] = brackets[i].Root;
            Evaluate(taus, brackets.Length, cones);
            for (int i = 0; i < brackets.Length; i++) brackets[i].Narrow(taus[i], cones[brackets[i].Cone * Widest + i]);
        }

        for (int i = 0; i < brackets.Length; i++) roots[i] = brackets[i].Root;
    }

    // Two values of tau on opposite sides of a cone, and the second divided difference between them.
    private struct Bracket(int cone, double low, double atLow, double high, double atHigh)
    {
        private double bend;

        public readonly int Cone => cone;

        public readonly bool IsCrossed => atLow < 0 != atHigh < 0;

        /// <summary>Where the parabola through both ends crosses zero.</summary>
        public readonly double Root
        {
            get
            {
                double width = high - low, slope = (atHigh - atLow) / width, first = slope - bend * width;
                double step = -2 * atLow / (first + Math.CopySign(Math.Sqrt(first * first - 4 * bend * atLow), slope));
                return low + (step > 0 ? Math.Min(step, width) : 0);
            }
        }

        public void Narrow(double tau, double value)
        {
            if (!(tau > low && tau < high)) return;

            bend = ((atHigh - value) / (high - tau) - (value - atLow) / (tau - low)) / (high - low);
            if (value < 0 == atLow < 0) (low, atLow) = (tau, value);
            else (high, atHigh) = (tau, value);
        }
    }
}
