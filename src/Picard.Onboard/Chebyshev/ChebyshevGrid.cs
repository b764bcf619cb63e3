using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Chebyshev;

/// <summary>
/// Chebyshev-Gauss-Lobatto nodes on [-1, 1], in rising order, and the operators on values at them. Built at start-up and
/// then read-only. A row of values has <see cref="Stride"/> entries; those past <see cref="Count"/> are written, never read.
/// </summary>
internal sealed class ChebyshevGrid
{
    public const int MostNodes = 256;

    private readonly double[] nodes, integration, fit;

    public ChebyshevGrid(int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 3);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MostNodes);
        Count = count;
        Stride = Lanes.Padded(count);
        nodes = new double[Stride];
        integration = new double[count * Stride];
        fit = new double[count * Stride];

        for (int i = 0; i < Stride; i++) nodes[i] = Polynomial(1, Math.Min(i, count - 1));
        Span2D<double> toSeries = new(fit, count, Stride), toIntegral = new(integration, count, Stride);
        for (int j = 0; j < count; j++)
        {
            FitUnitValue(j, toSeries.GetRowSpan(j));
            IntegrateSeries(toSeries.GetRowSpan(j), toIntegral.GetRowSpan(j));
        }
    }

    public int Count { get; }

    public int Stride { get; }

    /// <summary>The nodes, as a padded row.</summary>
    public ReadOnlySpan<double> Nodes => nodes;

    /// <summary>Entry [j, i] is the weight of the value at node j in the integral from -1 to node i.</summary>
    public ReadOnlySpan2D<double> Integration => new(integration, Count, Stride);

    /// <summary>Entry [j, k] is the weight of the value at node j in the coefficient of T_k.</summary>
    public ReadOnlySpan2D<double> Fitting => new(fit, Count, Stride);

    /// <summary>The constant tables, for checksums and for counting bytes. For start-up only.</summary>
    public Memory<byte>[] Tables => [nodes.AsMemory().AsBytes(), integration.AsMemory().AsBytes(), fit.AsMemory().AsBytes()];

    /// <summary>Integrates each row of values from -1 to every node. The spans must not overlap.</summary>
    public void Integrate(ReadOnlySpan<double> rows, Span<double> integrals) => Apply(Integration, rows, integrals);

    /// <summary>Turns each row of values into the coefficients of its interpolating series. The spans must not overlap.</summary>
    public void Fit(ReadOnlySpan<double> rows, Span<double> coefficients) => Apply(Fitting, rows, coefficients);

    private void Apply(ReadOnlySpan2D<double> matrix, ReadOnlySpan<double> rows, Span<double> results)
    {
        results = results[..rows.Length];
        int done = 0;
        for (; done + 4 * Stride <= rows.Length; done += 4 * Stride) ApplyToFour(matrix, rows[done..], results[done..]);
        for (; done < rows.Length; done += Stride) ApplyToOne(matrix, rows.Slice(done, Stride), results[done..]);
    }

    private void ApplyToOne(ReadOnlySpan2D<double> matrix, ReadOnlySpan<double> row, Span<double> result)
    {
        for (int i = 0; i < Stride; i += Lanes.Count)
        {
            Vector<double> sum = default;
            for (int j = 0; j < Count; j++) sum = Lanes.Fma(new(matrix.GetRowSpan(j)[i..]), Lanes.All(row[j]), sum);
            sum.CopyTo(result[i..]);
        }
    }

    private void ApplyToFour(ReadOnlySpan2D<double> matrix, ReadOnlySpan<double> rows, Span<double> results)
    {
        for (int k = 0; k < 4; k++) ApplyToOne(matrix, rows.Slice(k * Stride, Stride), results[(k * Stride)..]);
        _ = Unsafe.IsNullRef(ref MemoryMarshal.GetReference(rows));
    }

    // T_k at node i is cos(k (M - i) pi / M), with M = Count - 1. Whole turns are taken out in integers, and the sine of the
    // complement keeps the nodes exactly symmetric.
    private double Polynomial(int k, int i)
    {
        int m = Count - 1, angle = k * (m - i) % (2 * m);
        return Elementary.Sin(Math.PI * (m - 2 * Math.Min(angle, 2 * m - angle)) / (2 * m));
    }

    // Discrete orthogonality: c_k = (2/M) SUM_j f_j T_k(x_j), with the first and last j and k at half weight.
    private void FitUnitValue(int j, Span<double> series)
    {
        for (int k = 0; k < Count; k++) series[k] = 2 * EndWeight(j) * EndWeight(k) * Polynomial(k, j) / (Count - 1);
    }

    private double EndWeight(int index) => index == 0 || index == Count - 1 ? 0.5 : 1;

    // The integral of SUM c_k T_k has the coefficients (c_{k-1} - c_{k+1}) / 2k, with c_0 counted twice.
    private void IntegrateSeries(ReadOnlySpan<double> series, Span<double> integral)
    {
        for (int k = Count; k >= 1; k--)
        {
            double coefficient = ((k == 1 ? 2 : 1) * series[k - 1] - (k + 1 < Count ? series[k + 1] : 0)) / (2 * k);
            for (int i = 0; i < Count; i++) integral[i] += coefficient * (Polynomial(k, i) - Polynomial(k, 0));
        }
    }
}
