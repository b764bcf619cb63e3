using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

/// <summary>Moves vectors into and out of lanes.</summary>
internal static class Wide3
{
    /// <summary>The same vector in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<double> All(Vec3 v) => new(new(v.X), new(v.Y), new(v.Z));

    /// <summary>The vector in one lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Lane(in this Wide3<double> v, int lane) => new(v.X[lane], v.Y[lane], v.Z[lane]);

    /// <summary>The vector of one node in a row of them.</summary>
    public static Vec3 Node(this Span<Wide3<double>> row, int node) => row[node / Count].Lane(node % Count);

    /// <summary>Adds to the vector of one node in a row of them.</summary>
    public static void AddToNode(this Span<Wide3<double>> row, int node, Vec3 v)
    {
        Span<double> block = MemoryMarshal.Cast<Wide3<double>, double>(row.Slice(node / Count, 1))[(node % Count)..];
        block[0] += v.X;
        block[Count] += v.Y;
        block[2 * Count] += v.Z;
    }

    /// <summary>The matrix applied in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<double> Times(in this Matrix3 m, in Wide3<double> v) =>
        new(All(m.X).Dot(v), All(m.Y).Dot(v), All(m.Z).Dot(v));
}
