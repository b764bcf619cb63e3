using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Picard.Onboard.Numerics;

/// <summary>A vector in four dimensions in each lane.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Wide4(Vector<double> a, Vector<double> b, Vector<double> c, Vector<double> d)
{
    public readonly Vector<double> A = a, B = b, C = c, D = d;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 All(in Vec4 v) => new(new(v.A), new(v.B), new(v.C), new(v.D));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 operator +(Wide4 p, Wide4 q) => new(p.A + q.A, p.B + q.B, p.C + q.C, p.D + q.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 operator -(Wide4 p, Wide4 q) => new(p.A - q.A, p.B - q.B, p.C - q.C, p.D - q.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 operator *(Vector<double> k, Wide4 p) => new(k * p.A, k * p.B, k * p.C, k * p.D);

    /// <summary>k p + q, rounded once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 Fma(Vector<double> k, Wide4 p, Wide4 q) => new(
        Vector.FusedMultiplyAdd(k, p.A, q.A),
        Vector.FusedMultiplyAdd(k, p.B, q.B),
        Vector.FusedMultiplyAdd(k, p.C, q.C),
        Vector.FusedMultiplyAdd(k, p.D, q.D));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Dot(Wide4 other) =>
        Vector.FusedMultiplyAdd(A, other.A, B * other.B) + Vector.FusedMultiplyAdd(C, other.C, D * other.D);
}

/// <summary>Four padded rows, one after the other, seen as a row of <see cref="Wide4"/>. The indexer is unchecked.</summary>
internal readonly ref struct FourRows
{
    private readonly ref Vector<double> first;
    private readonly nint width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourRows(Span<double> rows, int stride)
    {
        first = ref Unsafe.As<double, Vector<double>>(ref MemoryMarshal.GetReference(rows[..(4 * stride)]));
        width = (nint)((uint)stride / (uint)Vector<double>.Count);
    }

    public Wide4 this[nint i]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref Vector<double> a = ref Unsafe.Add(ref first, i);
            return new(a, Unsafe.Add(ref a, width), Unsafe.Add(ref a, 2 * width), Unsafe.Add(ref a, 3 * width));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            ref Vector<double> a = ref Unsafe.Add(ref first, i);
            a = value.A;
            Unsafe.Add(ref a, width) = value.B;
            Unsafe.Add(ref a, 2 * width) = value.C;
            Unsafe.Add(ref a, 3 * width) = value.D;
        }
    }
}
