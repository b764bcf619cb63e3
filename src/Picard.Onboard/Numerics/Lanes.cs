using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Picard.Onboard.Numerics;

/// <summary>
/// What the kernels need from <see cref="Vector{T}"/>. A lane holds one node or one problem and never meets its
/// neighbours, so the bits do not depend on the width.
/// </summary>
internal static class Lanes
{
    /// <summary>The doubles in the widest vector of any build. Rows of nodes are padded to a multiple of it.</summary>
    public const int Widest = 8;

    /// <summary>The doubles in a vector of this build.</summary>
    public static int Count => Vector<double>.Count;

    /// <summary>The length of a padded row that holds <paramref name="count"/> values.</summary>
    public static int Padded(int count) => (count + Widest - 1) / Widest * Widest;

    /// <summary>A padded row, seen as vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<double>> Of(Span<double> row) => MemoryMarshal.Cast<double, Vector<double>>(row);

    /// <inheritdoc cref="Of(Span{double})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<Vector<double>> Of(ReadOnlySpan<double> row) => MemoryMarshal.Cast<double, Vector<double>>(row);

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> All(double value) => new(value);

    /// <summary>Writes the lanes backward, the first at <paramref name="last"/>. Nothing is checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreBackward(Vector<double> values, ref double last)
    {
        for (int lane = 0; lane < Vector<double>.Count; lane++) Unsafe.Add(ref last, -lane) = values[lane];
    }

    /// <summary>The greatest value in any lane, or NaN. Unlike a sum, it does not depend on the order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Greatest(Vector<double> values)
    {
        double greatest = values[0];
        for (int i = 1; i < Vector<double>.Count; i++) greatest = Math.Max(greatest, values[i]);
        return greatest;
    }

    /// <summary>a b + c, rounded once, for doubles or floats.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> Fma<T>(Vector<T> a, Vector<T> b, Vector<T> c) => typeof(T) == typeof(double)
        ? Vector.FusedMultiplyAdd(a.As<T, double>(), b.As<T, double>(), c.As<T, double>()).As<double, T>()
        : Vector.FusedMultiplyAdd(a.As<T, float>(), b.As<T, float>(), c.As<T, float>()).As<float, T>();
}
