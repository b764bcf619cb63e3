using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Orbits;

/// <summary>
/// A state in the variables of Kustaanheimo and Stiefel (1965). With dt = r ds and a prime for d/ds,
/// <code>
/// x = L(u) u     r = u.u     v = 2 L(u) u' / r     L(u) = | u1 -u2 -u3  u4 |
///                                                         | u2  u1 -u4 -u3 |
///                                                         | u3  u4  u1  u2 |
/// </code>
/// </summary>
/// <param name="U">u, in km^(1/2).</param>
/// <param name="Rate">u'.</param>
/// <param name="Binding">h = mu/r - v^2/2, positive on an ellipse, in km^2/s^2.</param>
/// <param name="Time">In s, from an origin of the caller's.</param>
internal readonly record struct KsState(Vec4 U, Vec4 Rate, double Binding, double Time)
{
    public double Radius
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => U.Dot(U);
    }

    /// <summary>dr/ds.</summary>
    public double RadiusRate => 2 * U.Dot(Rate);

    public Vec3 Position => L(U, U);

    public State Cartesian => new(Position, 2 / Radius * L(U, Rate));

    /// <summary>One of the circle of u that give this state, at time 0.</summary>
    public static KsState From(in State state, double mu) =>
        From(Root(state.Position), state.Velocity, EscapeSpeedSquared(state.Position, mu));

    /// <summary>One of the circle of u that give a position.</summary>
    public static Vec4 Root(Vec3 x)
    {
        double root = Math.Sqrt((x.Length + Math.Abs(x.X)) / 2), k = 0.5 / root;
        return x.X >= 0 ? new(root, k * x.Y, k * x.Z, 0) : new(k * x.Y, root, 0, k * x.Z);
    }

    /// <summary>The state at time 0 whose u is nearest to another. L^T(u) x + r u projects u on the circle of x.</summary>
    public static KsState Near(in State state, Vec4 near, double mu)
    {
        double r = state.Position.Length;
        Vec4 along = Lift(near, state.Position) + r * near;
        return From(Math.Sqrt(r / along.Dot(along)) * along, state.Velocity, EscapeSpeedSquared(state.Position, mu));
    }

    /// <summary>The state at time 0, given u and 2 mu / r, for many velocities at one position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static KsState From(Vec4 u, Vec3 v, DoubleDouble escapeSpeedSquared) =>
        new(u, 0.5 * Lift(u, v), (escapeSpeedSquared - DoubleDouble.Dot(v, v)).High / 2, 0);

    /// <summary>The angle swept on the way to a later state of one flight, up to a whole turn. u turns by half of it.</summary>
    public double AngleTo(in KsState later)
    {
        double along = U.Dot(later.U);
        return 2 * Elementary.Atan2(Math.Sqrt(Math.Max(0, Radius * later.Radius - along * along)), along);
    }

    /// <summary>The state after a fictitious time on the conic, where u is a harmonic oscillator.</summary>
    public KsState OnConic(double length)
    {
        // With u = a C + b S, t is the integral of a.a C^2 + 2 a.b C S + b.b S^2.
        (double cos, double c1, double c2, double c3) = Stumpff.Of(Binding / 2 * length * length);
        double sin = length * c1, sinSquared = length * length * length * (c2 + cos * c3) / 2;
        double time = Radius * (length + cos * sin) / 2 + U.Dot(Rate) * sin * sin + Rate.Dot(Rate) * sinSquared;
        return new(cos * U + sin * Rate, cos * Rate + -Binding / 2 * sin * U, Binding, Time + time);
    }

    /// <summary>2 mu / r. h sets the period, and on a long ellipse it is a small difference of large terms.</summary>
    public static DoubleDouble EscapeSpeedSquared(Vec3 position, double mu) =>
        2 * mu / DoubleDouble.Dot(position, position).Sqrt();

    /// <summary>L(u) u in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<double> Positions(Wide4 u) => new(
        Fma(u.A, u.A, u.D * u.D) - Fma(u.B, u.B, u.C * u.C), All(2) * Fma(u.A, u.B, -(u.C * u.D)), Height(u));

    /// <summary>L(u) w in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<double> Products(Wide4 u, Wide4 w) => new(
        Fma(u.A, w.A, u.D * w.D) - Fma(u.B, w.B, u.C * w.C),
        Fma(u.B, w.A, u.A * w.B) - Fma(u.D, w.C, u.C * w.D),
        Fma(u.C, w.A, u.A * w.C) + Fma(u.D, w.B, u.B * w.D));

    /// <summary>The z of L(u) u in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Height(Wide4 u) => All(2) * Fma(u.A, u.C, u.B * u.D);

    /// <summary>The transpose of L(u), applied to (x, y, z) in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 Lift(Wide4 u, Vector<double> x, Vector<double> y, Vector<double> z) => new(
        Fma(u.A, x, Fma(u.B, y, u.C * z)),
        Fma(-u.B, x, Fma(u.A, y, u.D * z)),
        Fma(u.A, z, -Fma(u.C, x, u.D * y)),
        Fma(-u.C, y, Fma(u.D, x, u.B * z)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec4 Lift(Vec4 u, Vec3 v) => new(
        u.A * v.X + u.B * v.Y + u.C * v.Z,
        u.A * v.Y - u.B * v.X + u.D * v.Z,
        u.A * v.Z - u.C * v.X - u.D * v.Y,
        u.D * v.X - u.C * v.Y + u.B * v.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 L(Vec4 u, Vec4 w) => new(
        u.A * w.A + u.D * w.D - (u.B * w.B + u.C * w.C),
        u.B * w.A + u.A * w.B - (u.D * w.C + u.C * w.D),
        u.C * w.A + u.A * w.C + (u.D * w.B + u.B * w.D));
}
