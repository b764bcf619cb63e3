using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Chebyshev;

/// <summary>
/// A small <see cref="ChebyshevGrid"/>, laid out for the hot loop. Its rows start <see cref="Pitch"/> doubles apart.
/// </summary>
/// <remarks>
/// The nodes are symmetric, so the integral splits into two products of a quarter of the size. With e and o the sums and the
/// differences of the values at opposite nodes, and S(x) the integral of the even part from 0,
/// <code>S = e A      O = o B      INT to x = O(x) + S(x) - S(-1)      INT to -x = O(x) - S(x) - S(-1)</code>
/// Every integral then rounds like the whole one. That suits a drift or a time, but not a solution that grows from almost
/// nothing.
/// </remarks>
internal sealed class SegmentGrid
{
    public const int Pitch = Column.Pitch;

    private const int Half = Pitch / 2;

    private readonly double[] nodes, fit;

    // Row j holds A for the first 16 nodes, then B.
    private readonly AlignedMemory folded;

    // Row k holds Legendre's polynomial of degree k at the nodes.
    private readonly AlignedMemory legendre;

    /// <param name="count">16, 24 or 32.</param>
    public SegmentGrid(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(count, Padded(Math.Clamp(count, Half, Pitch)));
        (Count, nodes, fit, folded) = (count, new double[count], new double[count * count], new(count / 2 * Pitch));
        Span<double> scratch = stackalloc double[Pitch * Pitch];
        Span2D<double> whole = scratch.AsSpan2D(count, count);
        ChebyshevOperators.Fill(nodes, new(fit, count, count), whole);

        legendre = new(Degrees * count);
        for (int i = 0; i < Degrees * count; i++) legendre.Span[i] = LegendrePolynomial.At(i / count, nodes[i % count]).Value;

        Span2D<double> table = folded.Span.AsSpan2D(count / 2, Pitch);
        for (int j = 0, last = count - 1; j < count / 2; j++)
        {
            for (int i = 0; i < Half; i++)
            {
                // Past the middle, entries are mirrored to the last bit, so it does not matter from which side a vector reaches a
                // node.
                int k = Math.Min(i, last - i);
                double even = (whole[j, k] + whole[last - j, k] - whole[j, last]) / 2;
                (table[j, i], table[j, Half + i]) = (k == i ? even : -even, (whole[j, k] - whole[last - j, k]) / 2);
            }
        }
    }

    public int Count { get; }

    /// <summary>
    /// A sampled force keeps the polynomials below this degree. A pass multiplies it by smooth functions of the path, and the
    /// last quarter of the degrees holds that product.
    /// </summary>
    public int Degrees => Count * 3 / 4;

    public ReadOnlySpan<double> Nodes => nodes;

    public long Bytes => (Count + fit.Length + folded.Span.Length + legendre.Span.Length) * sizeof(double);

    /// <summary>The constant tables, for checksums. For start-up only.</summary>
    public Memory<byte>[] Tables =>
        [nodes.AsMemory().AsBytes(), fit.AsMemory().AsBytes(), folded.Memory.AsBytes(), legendre.Memory.AsBytes()];

    private ReadOnlySpan2D<double> Fitting => ReadOnlySpan2D<double>.DangerousCreate(in fit[0], Count, Count, 0);

    public uint ChecksumOfConstants(uint before) =>
        legendre.ChecksumOfBounds(folded.ChecksumOfBounds(Crc32C.OfNumbers([Count], before)));

    public uint ChecksumOfTables(uint before) =>
        Crc32C.OfNumbers(legendre.Span, Crc32C.OfNumbers(folded.Span, Crc32C.OfNumbers(fit, Crc32C.OfNumbers(nodes, before))));

    /// <summary>Integrates each row of values from -1 to every node. The spans must not overlap.</summary>
    public void Integrate(ReadOnlySpan<double> rows, Span<double> integrals)
    {
        int done = 0;
        for (; done + Pitch < rows.Length; done += 2 * Pitch)
            IntegrateTwo(ref MemoryMarshal.GetReference(rows.Slice(done, 2 * Pitch)), ref integrals.Slice(done, 2 * Pitch)[0]);
        if (done < rows.Length)
            IntegrateOne(ref MemoryMarshal.GetReference(rows.Slice(done, Pitch)), ref integrals.Slice(done, Pitch)[0]);
    }

    /// <summary>The integral of one row from -1 to 1.</summary>
    public double Total(ReadOnlySpan<double> row)
    {
        // Four sums wait less for each other than one.
        ReadOnlySpan<double> table = folded.Span;
        double a = 0, b = 0, c = 0, d = 0;
        for (int j = 0, last = Count - 1; j < Count / 2; j += 2)
        {
            (double outer, double inner) = (table[j * Pitch], table[(j + 1) * Pitch]);
            (a, b) = (Math.FusedMultiplyAdd(outer, row[j], a), Math.FusedMultiplyAdd(outer, row[last - j], b));
            (c, d) = (Math.FusedMultiplyAdd(inner, row[j + 1], c), Math.FusedMultiplyAdd(inner, row[last - j - 1], d));
        }

        return -2 * (a + b + (c + d));
    }

    /// <summary>Turns each row of values into the coefficients of its interpolating series. The spans must not overlap.</summary>
    public void Fit(ReadOnlySpan<double> rows, Span<double> coefficients) => RowProduct.Apply(Fitting, rows, coefficients, Pitch);

    /// <summary>The same, for the first <see cref="Degrees"/> coefficients alone, or a few more.</summary>
    public void FitLow(ReadOnlySpan<double> rows, Span<double> coefficients) =>
        RowProduct.Apply(Fitting, Padded(Degrees), rows, coefficients, Pitch);

    /// <summary>Sums rows of the first Legendre coefficients, at most <see cref="Degrees"/> of them, at the nodes.</summary>
    public void SumLegendre(ReadOnlySpan<double> coefficients, int degrees, Span<double> values) => RowProduct.Apply(
        ReadOnlySpan2D<double>.DangerousCreate(in legendre.Span[..(degrees * Count)][0], degrees, Count, 0),
        coefficients, values, Pitch);

    /// <summary>The root sum of squares of the last two coefficients of four rows: what the nodes fail to resolve.</summary>
    public double TailOfFour(ReadOnlySpan<double> rows)
    {
        ReadOnlySpan2D<double> weights = Fitting;
        Vec4 last = default, lastButOne = default;
        for (int j = 0; j < Count; j++)
        {
            Vec4 values = new(rows[j], rows[Pitch + j], rows[2 * Pitch + j], rows[3 * Pitch + j]);
            last += weights[j, Count - 1] * values;
            lastButOne += weights[j, Count - 2] * values;
        }

        return Math.Sqrt(last.Dot(last) + lastButOne.Dot(lastButOne));
    }

    // Two vectors of S and of O for each of two rows: eight independent sums keep both multiply-add units busy.
    private void IntegrateTwo(ref double row, ref double integral)
    {
        Vector<double> firstStart = default, secondStart = default;
        nint count = Count;
        for (nint i = 0; i < count >> 1; i += 2 * Lanes.Count)
        {
            Vector<double> s0 = default, s1 = default, o0 = default, o1 = default;
            Vector<double> t0 = default, t1 = default, p0 = default, p1 = default;
            ref double weight = ref Unsafe.Add(ref MemoryMarshal.GetReference(folded.Span), i);
            ref double low = ref row, high = ref Unsafe.Add(ref row, count - 1);
            for (nint left = count >> 1; left != 0; left--)
            {
                Vector<double> a = All(low), b = All(high);
                Vector<double> c = All(Unsafe.Add(ref low, Pitch)), d = All(Unsafe.Add(ref high, Pitch));
                Vector<double> even = a + b, odd = a - b, nextEven = c + d, nextOdd = c - d;
                Accumulate(ref weight, 0, even, nextEven, ref s0, ref t0);
                Accumulate(ref weight, Lanes.Count, even, nextEven, ref s1, ref t1);
                Accumulate(ref weight, Half, odd, nextOdd, ref o0, ref p0);
                Accumulate(ref weight, Half + Lanes.Count, odd, nextOdd, ref o1, ref p1);
                weight = ref Unsafe.Add(ref weight, Pitch);
                low = ref Unsafe.Add(ref low, 1);
                high = ref Unsafe.Subtract(ref high, 1);
            }

            if (i == 0) (firstStart, secondStart) = (All(s0[0]), All(t0[0]));
            Unfold(s0, o0, firstStart, ref integral, i, count);
            Unfold(s1, o1, firstStart, ref integral, i + Lanes.Count, count);
            Unfold(t0, p0, secondStart, ref Unsafe.Add(ref integral, Pitch), i, count);
            Unfold(t1, p1, secondStart, ref Unsafe.Add(ref integral, Pitch), i + Lanes.Count, count);
        }
    }

    // Alternate nodes have sums of their own, for the same reason.
    private void IntegrateOne(ref double row, ref double integral)
    {
        Vector<double> start = default;
        nint count = Count;
        for (nint i = 0; i < count >> 1; i += 2 * Lanes.Count)
        {
            Vector<double> s0 = default, s1 = default, o0 = default, o1 = default;
            Vector<double> t0 = default, t1 = default, p0 = default, p1 = default;
            ref double weight = ref Unsafe.Add(ref MemoryMarshal.GetReference(folded.Span), i);
            ref double low = ref row, high = ref Unsafe.Add(ref row, count - 1);
            for (nint left = count >> 2; left != 0; left--)
            {
                Vector<double> a = All(low), b = All(high);
                Vector<double> c = All(Unsafe.Add(ref low, 1)), d = All(Unsafe.Subtract(ref high, 1));
                AccumulateTwo(ref weight, 0, a + b, ref s0, ref s1);
                AccumulateTwo(ref weight, Half, a - b, ref o0, ref o1);
                AccumulateTwo(ref weight, Pitch, c + d, ref t0, ref t1);
                AccumulateTwo(ref weight, Pitch + Half, c - d, ref p0, ref p1);
                weight = ref Unsafe.Add(ref weight, 2 * Pitch);
                low = ref Unsafe.Add(ref low, 2);
                high = ref Unsafe.Subtract(ref high, 2);
            }

            if (i == 0) start = All((s0 + t0)[0]);
            Unfold(s0 + t0, o0 + p0, start, ref integral, i, count);
            Unfold(s1 + t1, o1 + p1, start, ref integral, i + Lanes.Count, count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AccumulateTwo(
        ref double weights, int at, Vector<double> value, ref Vector<double> sum, ref Vector<double> next)
    {
        sum = Fma(Vector.LoadUnsafe(ref weights, (nuint)at), value, sum);
        next = Fma(Vector.LoadUnsafe(ref weights, (nuint)(at + Lanes.Count)), value, next);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(
        ref double weights, int at, Vector<double> first, Vector<double> second,
        ref Vector<double> firstSum, ref Vector<double> secondSum)
    {
        Vector<double> weight = Vector.LoadUnsafe(ref weights, (nuint)at);
        firstSum = Fma(weight, first, firstSum);
        secondSum = Fma(weight, second, secondSum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Unfold(
        Vector<double> even, Vector<double> odd, Vector<double> start, ref double integral, nint i, nint count)
    {
        (odd + (even - start)).StoreUnsafe(ref integral, (nuint)i);
        StoreBackward(odd - (even + start), ref Unsafe.Add(ref integral, count - 1 - i));
    }
}
