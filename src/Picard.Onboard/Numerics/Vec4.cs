using System.Runtime.CompilerServices;

namespace Picard.Onboard.Numerics;

/// <summary>A vector in four dimensions.</summary>
internal readonly record struct Vec4(double A, double B, double C, double D)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec4 operator +(Vec4 p, Vec4 q) => new(p.A + q.A, p.B + q.B, p.C + q.C, p.D + q.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec4 operator *(double k, Vec4 p) => new(k * p.A, k * p.B, k * p.C, k * p.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Vec4 other) => A * other.A + B * other.B + (C * other.C + D * other.D);
}
