using System.Numerics;
using System.Runtime.CompilerServices;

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
