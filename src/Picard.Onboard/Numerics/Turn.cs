using System.Numerics;
using System.Runtime.CompilerServices;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Numerics;

/// <summary>An angle in each lane, as its cosine and sine.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Turn(Vector<double> cos, Vector<double> sin)
{
    public readonly Vector<double> Cos = cos, Sin = sin;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Turn operator +(in Turn a, in Turn b) =>
        new(Fma(a.Cos, b.Cos, -(a.Sin * b.Sin)), Fma(a.Sin, b.Cos, a.Cos * b.Sin));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Turn operator -(in Turn a) => new(a.Cos, -a.Sin);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Turn operator -(in Turn a, in Turn b) => a + -b;

    /// <summary>An angle in rad.</summary>
    public static Turn Of(Vector<double> angle)
    {
        Elementary.SinCos(angle, out Vector<double> sin, out Vector<double> cos);
        return new(cos, sin);
    }

    /// <summary>An angle in degrees.</summary>
    public static Turn OfDegrees(Vector<double> angle) => Of(Math.PI / 180 * angle);

    /// <summary>The angle of the point (x, y); 0 at the origin.</summary>
    public static Turn Toward(Vector<double> x, Vector<double> y)
    {
        Vector<double> length = Vector.SquareRoot(Fma(x, x, y * y));
        Vector<long> isOrigin = Vector.Equals(length, Vector<double>.Zero);
        return new(LaneLogic.Select(isOrigin, Vector<double>.One, x / length), LaneLogic.Select(isOrigin, default, y / length));
    }

    /// <summary>The cosine of this angle less a phase in rad.</summary>
    public Vector<double> CosFrom(double phase)
    {
        if (phase == 0) return Cos;

        (double sin, double cos) = Elementary.SinCos(phase);
        return cos * Cos + sin * Sin;
    }
}
