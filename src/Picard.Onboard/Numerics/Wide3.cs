using System.Numerics;
using System.Runtime.CompilerServices;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Numerics;

/// <summary>A vector in three dimensions in each lane.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Wide3<T>(Vector<T> x, Vector<T> y, Vector<T> z)
{
    public readonly Vector<T> X = x, Y = y, Z = z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<T> operator +(in Wide3<T> a, in Wide3<T> b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<T> operator -(in Wide3<T> a, in Wide3<T> b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<T> operator *(Vector<T> k, in Wide3<T> a) => new(k * a.X, k * a.Y, k * a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<T> Dot(in Wide3<T> other) => Fma(X, other.X, Fma(Y, other.Y, Z * other.Z));
}
