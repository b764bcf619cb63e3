using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>The pull of J2 to J6: the cheap model that every Picard pass evaluates afresh.</summary>
internal readonly struct ZonalTerms
{
    public const int Degree = 6;

    // mu J_n R^n
    private readonly double k2, k3, k4, k5, k6;

    public ZonalTerms(GravityField field) =>
        (k2, k3, k4, k5, k6) = (K(field, 2), K(field, 3), K(field, 4), K(field, 5), K(field, 6));

    /// <summary>
    /// The acceleration is Outward r/|r| - Southward z/|z|, in km/s^2. With u the sine of the latitude,
    /// Outward = SUM k_n P'_{n+1}(u) / r^(n+2) and Southward = SUM k_n P'_n(u) / r^(n+2).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pull(Vector<double> inverseRadius, Vector<double> u, out Vector<double> outward, out Vector<double> southward)
    {
        Vector<double> w = u * u;
        Vector<double> p2 = All(3) * u;
        Vector<double> p3 = Fma(All(15 / 2.0), w, All(-3 / 2.0));
        Vector<double> p4 = Fma(All(35 / 2.0), w, All(-15 / 2.0)) * u;
        Vector<double> p5 = Fma(Fma(All(315 / 8.0), w, All(-210 / 8.0)), w, All(15 / 8.0));
        Vector<double> p6 = Fma(Fma(All(693 / 8.0), w, All(-630 / 8.0)), w, All(105 / 8.0)) * u;
        Vector<double> p7 = Fma(Fma(Fma(All(3003 / 16.0), w, All(-3465 / 16.0)), w, All(945 / 16.0)), w, All(-35 / 16.0));

        Vector<double> q2 = inverseRadius * inverseRadius, q4 = q2 * q2, q5 = q4 * inverseRadius;
        Vector<double> t2 = All(k2) * q4, t3 = All(k3) * q5, t4 = All(k4) * q2 * q4, t5 = All(k5) * q2 * q5;
        Vector<double> t6 = All(k6) * q4 * q4;
        outward = Fma(t2, p3, Fma(t3, p4, Fma(t4, p5, Fma(t5, p6, t6 * p7))));
        southward = Fma(t2, p2, Fma(t3, p3, Fma(t4, p4, Fma(t5, p5, t6 * p6))));
    }

    /// <summary>The acceleration at points in a frame whose +z is the body's axis, in km/s^2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide3<double> Acceleration(in Wide3<double> position)
    {
        Vector<double> inverseRadius = Vector<double>.One / Vector.SquareRoot(position.Dot(position));
        Pull(inverseRadius, position.Z * inverseRadius, out Vector<double> outward, out Vector<double> southward);
        Wide3<double> radial = outward * inverseRadius * position;
        return new(radial.X, radial.Y, radial.Z - southward);
    }

    private static double K(GravityField field, int n)
    {
        double k = -field.Mu * Math.Sqrt(2 * n + 1) * field.C(n, 0);
        for (int i = 0; i < n; i++) k *= field.Radius;
        return k;
    }
}
