using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>The planes through r1 in which an arc of nearly a multiple of half a turn can reach r2 under J2.</summary>
/// <remarks>
/// With r, t and n the radial, transverse and normal axes at departure and z the pole, J2 pulls out of the plane by
/// -3 mu J2 R^2 / r^4 (z.n) (z.r cos f + z.t sin f). By Gauss's equations, after an angle A that leaves the arc out of it by
/// <code>D = -3 J2 (R/p)^2 r2 (z.n) (Ic z.r + Is z.t)      Ic, Is = INT (cos f, sin f) sin(A - f) p / r df</code>
/// A plane serves where D = r2.n. As the plane turns about r1 that has up to four roots, so no local method can be left to
/// find one.
/// </remarks>
internal readonly struct HalfTurnPlanes
{
    // A quarter of a turn either way, in steps of 3 degrees.
    private const int Steps = 30;

    // The share of D that the other harmonics and J2 squared may add.
    private const double Unmodelled = 0.05;

    private readonly Vec3 normal, transverse, pole, target;
    private readonly double radialPart, transversePart;

    /// <summary>The planes about the one that is nearest to <paramref name="preferred"/>.</summary>
    public HalfTurnPlanes(GravityField gravity, Vec3 pole, in Transfer transfer, in ConicSolution conic, Vec3 preferred)
    {
        Vec3 up = transfer.From.Unit(), velocity = conic.DepartureVelocity;
        (this.pole, target, transverse) = (pole, transfer.To, preferred.Cross(up).Unit());
        normal = up.Cross(transverse);

        double h = transfer.From.Cross(velocity).Length, p = h * h / gravity.Mu, angle = conic.SweptAngle(in transfer);
        double ratio = Math.Min(1, gravity.Radius / p), size = -3 * gravity.J2 * ratio * ratio * target.Length;
        (double sin, double cos) = Elementary.SinCos(angle);

        // The eccentricity's terms are taken at the multiple itself, where they vanish for whole turns.
        double odd = cos < 0 ? 1 : 0, ex = p / transfer.From.Length - 1, ey = -velocity.Dot(up) * h / gravity.Mu;
        radialPart = size * (angle * sin / 2 + odd * 2 * ex / 3) * pole.Dot(up);
        transversePart = size * ((sin - angle * cos) / 2 + odd * 4 * ey / 3);
    }

    /// <summary>Whether the preferred plane serves as well as this theory can tell.</summary>
    public bool PreferredServes => Math.Abs(Miss(normal, transverse)) <= Unmodelled * Math.Abs(transversePart);

    /// <summary>
    /// The normal of a plane that serves, counted from the nearest to the preferred one; zero if there are fewer.
    /// </summary>
    public Vec3 Nearest(int rank)
    {
        (double sin, double cos) = Elementary.SinCos(Math.PI / (2 * Steps));
        Span<Vec3> normals = [normal, normal], transverses = [transverse, transverse];
        for (int i = 0; i < 2 * Steps; i++)
        {
            Vec3 n = normals[i % 2], t = transverses[i % 2];
            sin = -sin;
            (normals[i % 2], transverses[i % 2]) = (cos * n - sin * t, cos * t + sin * n);
            double before = Miss(n, t), after = Miss(normals[i % 2], transverses[i % 2]);
            if (before < 0 != after < 0 && rank-- == 0) return n + before / (before - after) * (normals[i % 2] - n);
        }

        return Vec3.Zero;
    }

    private double Miss(Vec3 n, Vec3 t) => pole.Dot(n) * (radialPart + transversePart * pole.Dot(t)) - target.Dot(n);
}
