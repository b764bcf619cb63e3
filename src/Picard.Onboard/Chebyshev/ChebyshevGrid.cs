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

        // Written as a sine, the nodes are exactly symmetric.
        for (int i = 0; i < Stride; i++) nodes[i] = Elementary.Sin(Math.PI * (2 * Math.Min(i, count - 1) - (count - 1)) / (2 * (count - 1)));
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
    public ReadOnlySpan2D<double> Integration => AsMatrix(integration);

    /// <summary>Entry [j, k] is the weight of the value at node j in the coefficient of T_k.</summary>
    public ReadOnlySpan2D<double> Fitting => AsMatrix(fit);

    public long Bytes => ((long)nodes.Length + integration.Length + fit.Length) * sizeof(double);

    /// <summary>The constant tables, for checksums. For start-up only.</summary>
    public Memory<byte>[] Tables => [nodes.AsMemory().AsBytes(), integration.AsMemory().AsBytes(), fit.AsMemory().AsBytes()];

    /// <summary>Integrates each row of values from -1 to every node. The spans must not overlap.</summary>
    public void Integrate(ReadOnlySpan<double> rows, Span<double> integrals) => Apply(Integration, rows, integrals);

    /// <summary>The integral of one row from -1 to 1.</summary>
    public double Total(ReadOnlySpan<double> row)
    {
        // The weights are symmetric, so one pass from both ends serves; two sums halve the wait for each other.
        ReadOnlySpan2D<double> weights = Integration;
        int last = Count - 1;
        double rising = 0, falling = 0;
        for (int j = 0; 2 * j < last; j++)
        {
            double weight = weights.DangerousGetReferenceAt(j, last);
            (rising, falling) = (Math.FusedMultiplyAdd(weight, row[j], rising), Math.FusedMultiplyAdd(weight, row[last - j], falling));
        }

        return rising + falling + (last % 2 == 0 ? weights[last / 2, last] * row[last / 2] : 0);
    }

    /// <summary>Turns each row of values into the coefficients of its interpolating series. The spans must not overlap.</summary>
    public void Fit(ReadOnlySpan<double> rows, Span<double> coefficients) => Apply(Fitting, rows, coefficients);

    /// <summary>About how far the mean of a row of vectors is from the mean of the function that they sample.</summary>
    /// <remarks>
    /// The quadrature mistakes degree 2N for a constant. Its size is extrapolated from degrees N/2 and N, as a geometric series.
    /// That can be as little as a tenth of the error where the series is slowest, at a jump.
    /// </remarks>
    public double Aliased(Span<Wide3<double>> row)
    {
        double middle = PairAt(Count / 2, row), last = PairAt(Count - 1, row), decay = last < middle ? last / middle : 1;
        return 10 * last * decay * decay;
    }

    /// <summary>The root sum of squares of the last two coefficients of four rows: what the nodes fail to resolve.</summary>
    public double TailOfFour(ReadOnlySpan<double> rows)
    {
        ReadOnlySpan2D<double> weights = Fitting;
        int stride = Stride;
        Vec4 last = default, lastButOne = default;
        for (int j = 0; j < Count; j++)
        {
            Vec4 values = new(rows[j], rows[stride + j], rows[2 * stride + j], rows[3 * stride + j]);
            last += weights[j, Count - 1] * values;
            lastButOne += weights[j, Count - 2] * values;
        }

        return Math.Sqrt(last.Dot(last) + lastButOne.Dot(lastButOne));
    }

    // Two neighbouring coefficients, since a function that is even or odd lacks one of them.
    private double PairAt(int degree, Span<Wide3<double>> row)
    {
        Vec3 upper = default, lower = default;
        for (int j = 0; j < Count; j++)
            (upper, lower) = (upper + Fitting[j, degree] * row.Node(j), lower + Fitting[j, degree - 1] * row.Node(j));
        return Math.Sqrt(upper.Dot(upper) + lower.Dot(lower));
    }

    // The checked constructor would cost as much as a short product.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan2D<double> AsMatrix(double[] table) => ReadOnlySpan2D<double>.DangerousCreate(in table[0], Count, Stride, 0);

    // Every result is summed over j in rising order, so the blocking changes no bit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Apply(ReadOnlySpan2D<double> matrix, ReadOnlySpan<double> rows, Span<double> results)
    {
        ref Vector<double> weights = ref Unsafe.As<double, Vector<double>>(ref matrix.DangerousGetReference());
        int done = 0;
        for (; done + 4 * Stride <= rows.Length; done += 4 * Stride)
            ApplyToFour(ref weights, rows.Slice(done, 4 * Stride), Lanes.Of(results.Slice(done, 4 * Stride)));
        for (; done < rows.Length; done += Stride)
            ApplyToOne(ref weights, rows.Slice(done, Stride), Lanes.Of(results.Slice(done, Stride)));
    }

    // Four vectors of results at a time. Near the end of a row some of the four are the same one.
    private void ApplyToOne(ref Vector<double> weights, ReadOnlySpan<double> row, Span<Vector<double>> result)
    {
        int width = result.Length;
        for (int i = 0; i < width; i += 4)
        {
            nint i1 = Math.Min(i + 1, width - 1), i2 = Math.Min(i + 2, width - 1), i3 = Math.Min(i + 3, width - 1);
            Vector<double> a = default, b = default, c = default, d = default;
            ref Vector<double> w = ref weights;
            foreach (double value in row[..Count])
            {
                Vector<double> f = Lanes.All(value);
                a = Lanes.Fma(Unsafe.Add(ref w, i), f, a);
                b = Lanes.Fma(Unsafe.Add(ref w, i1), f, b);
                c = Lanes.Fma(Unsafe.Add(ref w, i2), f, c);
                d = Lanes.Fma(Unsafe.Add(ref w, i3), f, d);
                w = ref Unsafe.Add(ref w, width);
            }

            (result[i], result[(int)i1], result[(int)i2], result[(int)i3]) = (a, b, c, d);
        }
    }

    // Two vectors of four rows at a time: eight independent sums keep both multiply-add units busy.
    private void ApplyToFour(ref Vector<double> weights, ReadOnlySpan<double> rows, Span<Vector<double>> results)
    {
        int width = results.Length / 4;
        nint stride = Stride, twice = 2 * stride, thrice = 3 * stride;
        for (int i = 0; i < width; i += 2)
        {
            int next = Math.Min(1, width - 1 - i);
            Vector<double> a0 = default, a1 = default, b0 = default, b1 = default, c0 = default, c1 = default, d0 = default, d1 = default;
            ref Vector<double> w = ref Unsafe.Add(ref weights, i);
            ref double value = ref MemoryMarshal.GetReference(rows);
            for (int left = Count; left > 0; left--)
            {
                Vector<double> w0 = w, w1 = Unsafe.Add(ref w, next);
                Vector<double> a = Lanes.All(value), b = Lanes.All(Unsafe.Add(ref value, stride));
                Vector<double> c = Lanes.All(Unsafe.Add(ref value, twice)), d = Lanes.All(Unsafe.Add(ref value, thrice));
                a0 = Lanes.Fma(w0, a, a0);
                a1 = Lanes.Fma(w1, a, a1);
                b0 = Lanes.Fma(w0, b, b0);
                b1 = Lanes.Fma(w1, b, b1);
                c0 = Lanes.Fma(w0, c, c0);
                c1 = Lanes.Fma(w1, c, c1);
                d0 = Lanes.Fma(w0, d, d0);
                d1 = Lanes.Fma(w1, d, d1);
                w = ref Unsafe.Add(ref w, width);
                value = ref Unsafe.Add(ref value, 1);
            }

            (results[i], results[width + i], results[2 * width + i], results[3 * width + i]) = (a0, b0, c0, d0);
            int k = i + next;
            (results[k], results[width + k], results[2 * width + k], results[3 * width + k]) = (a1, b1, c1, d1);
        }
    }

    // T_k at node i is cos(k (M - i) pi / M), with M = Count - 1, and so up to its sign another node.
    private double Polynomial(int k, int i)
    {
        int m = Count - 1, angle = k * (m - i) % (2 * m);
        return nodes[m - Math.Min(angle, 2 * m - angle)];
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
