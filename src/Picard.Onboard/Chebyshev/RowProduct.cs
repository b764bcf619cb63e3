using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Chebyshev;

/// <summary>
/// Rows of values times a matrix with padded rows. The order of each sum is the same at every vector width.
/// </summary>
internal static class RowProduct
{
    /// <summary>Multiplies rows that start <paramref name="pitch"/> doubles apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply(ReadOnlySpan2D<double> matrix, ReadOnlySpan<double> rows, Span<double> results, int pitch) =>
        Apply(matrix, Padded(matrix.Width), rows, results, pitch);

    /// <summary>The same with the matrix's first columns alone, a padded number of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply(ReadOnlySpan2D<double> matrix, int width, ReadOnlySpan<double> rows, Span<double> results, int pitch)
    {
        ref double weights = ref matrix.DangerousGetReference();
        int count = matrix.Height, stride = Padded(matrix.Width), done = 0;
        for (; done + 4 * pitch <= rows.Length; done += 4 * pitch)
        {
            ref double four = ref MemoryMarshal.GetReference(rows[done..]);
            OfFour(ref weights, count, stride, width, ref four, ref results.Slice(done, 4 * pitch)[0], pitch);
        }

        for (; done < rows.Length; done += pitch)
        {
            ref double one = ref MemoryMarshal.GetReference(rows.Slice(done, count));
            OfOne(ref weights, count, stride, width, ref one, ref results.Slice(done, pitch)[0]);
        }
    }

    // Four vectors of results at a time; near the end of a row some of the four are the same one. The even and the odd values
    // have sums of their own, since a multiply-add waits for the last one into the same sum.
    private static void OfOne(ref double weights, int count, nint stride, nint width, ref double row, ref double result)
    {
        for (nint i = 0; i < width; i += 4 * Count)
        {
            nint last = width - Count - i;
            nint i1 = Math.Min(Count, last), i2 = Math.Min(2 * Count, last), i3 = Math.Min(3 * Count, last);
            Wide4 even = default, odd = default;
            ref double w = ref Unsafe.Add(ref weights, i);
            for (nint j = 0; j < count; j += 2)
            {
                even = Wide4.Fma(All(Unsafe.Add(ref row, j)), Gather(ref w, i1, i2, i3), even);
                w = ref Unsafe.Add(ref w, stride);
                if (j + 1 == count) break;
                odd = Wide4.Fma(All(Unsafe.Add(ref row, j + 1)), Gather(ref w, i1, i2, i3), odd);
                w = ref Unsafe.Add(ref w, stride);
            }

            Scatter(even + odd, ref Unsafe.Add(ref result, i), i1, i2, i3);
        }
    }

    // Two vectors of four rows at a time: eight independent sums keep both multiply-add units busy.
    private static void OfFour(
        ref double weights, int count, nint stride, nint width, ref double rows, ref double results, nint pitch)
    {
        nint twice = 2 * pitch, thrice = 3 * pitch;
        for (nint i = 0; i < width; i += 2 * Count)
        {
            // Only the widest vectors can leave an odd one at the end of a row; it then serves as both.
            nint next = 2 * Count > Widest && i + Count == width ? 0 : Count;
            Vector<double> a0 = default, a1 = default, b0 = default, b1 = default;
            Vector<double> c0 = default, c1 = default, d0 = default, d1 = default;
            ref double w = ref Unsafe.Add(ref weights, i);
            ref double value = ref rows;
            for (int left = count; left != 0; left--)
            {
                Vector<double> w0 = Vector.LoadUnsafe(ref w), w1 = Vector.LoadUnsafe(ref w, (nuint)next);
                Vector<double> a = All(value), b = All(Unsafe.Add(ref value, pitch));
                Vector<double> c = All(Unsafe.Add(ref value, twice)), d = All(Unsafe.Add(ref value, thrice));
                a0 = Fma(w0, a, a0);
                a1 = Fma(w1, a, a1);
                b0 = Fma(w0, b, b0);
                b1 = Fma(w1, b, b1);
                c0 = Fma(w0, c, c0);
                c1 = Fma(w1, c, c1);
                d0 = Fma(w0, d, d0);
                d1 = Fma(w1, d, d1);
                w = ref Unsafe.Add(ref w, stride);
                value = ref Unsafe.Add(ref value, 1);
            }

            Scatter(new(a0, b0, c0, d0), ref Unsafe.Add(ref results, i), pitch, twice, thrice);
            Scatter(new(a1, b1, c1, d1), ref Unsafe.Add(ref results, i + next), pitch, twice, thrice);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide4 Gather(ref double a, nint b, nint c, nint d) => new(
        Vector.LoadUnsafe(ref a), Vector.LoadUnsafe(ref a, (nuint)b),
        Vector.LoadUnsafe(ref a, (nuint)c), Vector.LoadUnsafe(ref a, (nuint)d));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scatter(Wide4 value, ref double a, nint b, nint c, nint d)
    {
        value.A.StoreUnsafe(ref a);
        value.B.StoreUnsafe(ref a, (nuint)b);
        value.C.StoreUnsafe(ref a, (nuint)c);
        value.D.StoreUnsafe(ref a, (nuint)d);
    }
}
