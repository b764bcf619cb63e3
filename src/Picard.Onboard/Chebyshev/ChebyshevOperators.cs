using CommunityToolkit.HighPerformance;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Chebyshev;

/// <summary>Works out the nodes and the matrices of a <see cref="ChebyshevGrid"/>, at start-up.</summary>
internal static class ChebyshevOperators
{
    /// <summary>Each matrix has a row for each node, and starts as zeros. Padding repeats the last node.</summary>
    public static void Fill(Span<double> nodes, Span2D<double> fitting, Span2D<double> integration)
    {
        // Written as a sine, the nodes are exactly symmetric.
        int count = fitting.Height, last = count - 1;
        for (int i = 0; i < nodes.Length; i++) nodes[i] = Elementary.Sin(Math.PI * (2 * Math.Min(i, last) - last) / (2 * last));
        for (int j = 0; j < count; j++)
        {
            FitUnitValue(nodes[..count], j, fitting.GetRowSpan(j));
            IntegrateSeries(nodes[..count], fitting.GetRowSpan(j), integration.GetRowSpan(j));
        }
    }

    /// <summary>Row j gets, at each point, the polynomial that is 1 at node j and 0 at the other nodes.</summary>
    public static void FillInterpolation(ReadOnlySpan<double> nodes, ReadOnlySpan<double> points, Span2D<double> interpolation)
    {
        Span<double> series = stackalloc double[nodes.Length];
        for (int j = 0; j < nodes.Length; j++)
        {
            FitUnitValue(nodes, j, series);
            for (int i = 0; i < points.Length; i++) interpolation[j, i] = ChebyshevSeries.Evaluate(series, points[i]);
        }
    }

    // T_k at node i is cos(k (M - i) pi / M), with M + 1 nodes, and so up to its sign another node.
    private static double Polynomial(ReadOnlySpan<double> nodes, int k, int i)
    {
        int m = nodes.Length - 1, angle = k * (m - i) % (2 * m);
        return nodes[m - Math.Min(angle, 2 * m - angle)];
    }

    // Discrete orthogonality: c_k = (2/M) SUM_j f_j T_k(x_j), with the first and last j and k at half weight.
    private static void FitUnitValue(ReadOnlySpan<double> nodes, int j, Span<double> series)
    {
        int m = nodes.Length - 1;
        for (int k = 0; k <= m; k++) series[k] = 2 * EndWeight(j, m) * EndWeight(k, m) * Polynomial(nodes, k, j) / m;
    }

    private static double EndWeight(int index, int last) => index == 0 || index == last ? 0.5 : 1;

    // The integral of SUM c_k T_k has the coefficients (c_{k-1} - c_{k+1}) / 2k, with c_0 counted twice.
    private static void IntegrateSeries(ReadOnlySpan<double> nodes, ReadOnlySpan<double> series, Span<double> integral)
    {
        int count = nodes.Length;
        for (int k = count; k >= 1; k--)
        {
            double coefficient = ((k == 1 ? 2 : 1) * series[k - 1] - (k + 1 < count ? series[k + 1] : 0)) / (2 * k);
            for (int i = 0; i < count; i++) integral[i] += coefficient * (Polynomial(nodes, k, i) - Polynomial(nodes, k, 0));
        }
    }
}
