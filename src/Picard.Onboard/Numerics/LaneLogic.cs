using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Picard.Onboard.Numerics;

/// <summary>
/// Decisions taken lane by lane. A mask has every bit of a lane set where its condition holds, and no comparison with NaN holds.
/// Work may be skipped when no lane needs it, so long as its result is taken through <see cref="Select"/>.
/// </summary>
internal static class LaneLogic
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<long> Below(Vector<double> a, Vector<double> b) => Vector.LessThan(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Vector<long> AtMost(Vector<double> a, Vector<double> b) => Vector.LessThanOrEqual(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Vector<long> Negative(Vector<double> a) => Vector.LessThan(a, Vector<double>.Zero);

    [MethodImpl(AggressiveInlining)]
    public static Vector<long> Positive(Vector<double> a) => Vector.GreaterThan(a, Vector<double>.Zero);

    [MethodImpl(AggressiveInlining)]
    public static Vector<long> Between(Vector<double> low, Vector<double> a, Vector<double> high) =>
        Below(low, a) & Below(a, high);

    [MethodImpl(AggressiveInlining)]
    public static bool Any(Vector<long> mask) => mask != Vector<long>.Zero;

    [MethodImpl(AggressiveInlining)]
    public static Vector<double> Select(Vector<long> mask, Vector<double> then, Vector<double> otherwise) =>
        Vector.ConditionalSelect(mask, then, otherwise);

    /// <summary><paramref name="a"/>, with its sign turned where the mask holds.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<double> NegateWhere(Vector<long> mask, Vector<double> a) =>
        a ^ (Vector.AsVectorDouble(mask) & new Vector<double>(-0.0));

    /// <summary>One lane of a vector in memory, to read or to write. The caller keeps <paramref name="lane"/> in range.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref T Lane<T>(in Vector<T> vector, int lane) =>
        ref Unsafe.Add(ref Unsafe.As<Vector<T>, T>(ref Unsafe.AsRef(in vector)), lane);
}
