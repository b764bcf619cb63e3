using Picard.Onboard.Numerics;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>
/// A transfer in the plane of Levi-Civita's u, the complex square root of the position. It runs from u1 = (A, 0) to u2 = (B, C),
/// with A = sqrt(r1), and B and C sqrt(r2) times the cosine and the sine of half the transfer angle.
/// </summary>
internal readonly record struct PlanarTransfer(double Mu, double A, double B, double C)
{
    /// <summary>r1 + r2.</summary>
    public double P => A * A + B * B + C * C;

    /// <summary>2 sqrt(r1 r2) cos(angle / 2), which is negative the long way round.</summary>
    public double Q => 2 * A * B;

    /// <summary>P - Q, formed so that it keeps its digits when the two points are close.</summary>
    public double SquaredGap => (B - A) * (B - A) + C * C;

    /// <summary>The transfer angle without the whole revolutions, from 0 to 2 pi.</summary>
    public double Angle => 2 * Elementary.Atan2(C, B);

    /// <summary>The flight time of the parabola, in s. A direct transfer that takes longer is an ellipse.</summary>
    public double ParabolicTime => (2 * P + Q) / 6 * Math.Sqrt(2 * SquaredGap / Mu);

    /// <summary>From two radii and a transfer angle of 0 to 2 pi.</summary>
    public static PlanarTransfer Between(double mu, double fromRadius, double toRadius, double angle)
    {
        (double sin, double cos) = Elementary.SinCos(0.5 * angle);
        return new(mu, Math.Sqrt(fromRadius), Math.Sqrt(toRadius) * cos, Math.Sqrt(toRadius) * sin);
    }

    /// <summary>Of its conic start this takes only which way round the transfer goes.</summary>
    public static PlanarTransfer Of(scoped in ConicStart problem)
    {
        PlanarTransfer shortWay =
            Between(problem.Mu, problem.From.Length, problem.To.Length, PerigeeMesh.Angle(problem.From, problem.To));
        bool isLongWay = problem.SweptAngle - Math.Tau * problem.Revolutions > Math.PI;
        return isLongWay ? shortWay with { B = -shortWay.B } : shortWay;
    }

    /// <summary>A departure velocity in space, from its radial and transverse parts.</summary>
    public static Vec3 InSpace(scoped in ConicStart problem, (double Radial, double Transverse) velocity)
    {
        // Motion along a line has no transverse direction, and needs none.
        Vec3 radial = problem.From.Unit(), across = radial.Cross(problem.Conic.Velocity).Cross(radial);
        return velocity.Radial * radial + (across.Length > 0 ? velocity.Transverse * across.Unit() : Vec3.Zero);
    }
}
