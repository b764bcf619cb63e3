using System.Runtime.CompilerServices;

namespace Picard.Onboard.Numerics;

/// <summary>
/// A number as the sum of two doubles, good to about 31 digits, for the few quantities whose rounding would grow.
/// </summary>
internal readonly record struct DoubleDouble(double High, double Low)
{
    /// <summary>2 pi.</summary>
    public static DoubleDouble Tau => new(Math.Tau, 2.4492935982947064e-16);

    public static implicit operator DoubleDouble(double value) => new(value, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        DoubleDouble high = Sum(a.High, b.High);
        return Sum(high.High, high.Low + (a.Low + b.Low));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + new DoubleDouble(-b.High, -b.Low);

    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        DoubleDouble high = Product(a.High, b.High);
        return Sum(high.High, high.Low + (a.High * b.Low + a.Low * b.High));
    }

    public static DoubleDouble operator /(DoubleDouble a, DoubleDouble b)
    {
        double first = a.High / b.High;
        return Sum(first, (a - b * first).High / b.High);
    }

    /// <summary>a + b, exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b, fromB = sum - a;
        return new(sum, (a - (sum - fromB)) + (b - fromB));
    }

    /// <summary>a b, exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Product(double a, double b) => new(a * b, Math.FusedMultiplyAdd(a, b, -(a * b)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Dot(Vec3 a, Vec3 b) => Product(a.X, b.X) + Product(a.Y, b.Y) + Product(a.Z, b.Z);

    /// <summary>a x b, each component rounded once however much of it cancels.</summary>
    public static Vec3 Cross(Vec3 a, Vec3 b) => new(
        (Product(a.Y, b.Z) - Product(a.Z, b.Y)).High,
        (Product(a.Z, b.X) - Product(a.X, b.Z)).High,
        (Product(a.X, b.Y) - Product(a.Y, b.X)).High);

    /// <summary>The square root of a positive number.</summary>
    public DoubleDouble Sqrt()
    {
        double root = Math.Sqrt(High);
        return Sum(root, (this - Product(root, root)).High / (2 * root));
    }
}
