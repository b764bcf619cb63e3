using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>
/// A cone about a straight approach, in the target's RIC axes. It widens back along the line without end, and reaches its own
/// radius past the end point. The default value is no corridor.
/// </summary>
/// <param name="End">The end point, in km.</param>
/// <param name="Back">The unit vector from there towards the start.</param>
/// <param name="Radius">At the end point, in km.</param>
/// <param name="Slope">The tangent of the half-angle.</param>
internal readonly record struct Corridor(Vec3 End, Vec3 Back, double Radius, double Slope)
{
    public bool Exists => Radius > 0;

    public static Corridor Between(Vec3 start, Vec3 end, double radius, double halfAngle)
    {
        (double sin, double cos) = Elementary.SinCos(halfAngle);
        return new(end, (start - end).Unit(), radius, sin / cos);
    }

    /// <summary>How far inside it an offset is, in km; negative outside.</summary>
    public double Depth(Vec3 offset)
    {
        double back = (offset - End).Dot(Back), aside = (offset - End - back * Back).Length;
        return Math.Min(back + Radius, (Radius + Slope * Math.Max(back, 0) - aside) / Math.Sqrt(1 + Slope * Slope));
    }
}

/// <summary>The keep-out ellipsoid about the target, and the ways through it that are open for a time.</summary>
/// <param name="Axes">Its semi-axes along the RIC axes, in km.</param>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Zone(Vec3 Axes)
{
    // The best separating plane is found to a few per cent in these.
    private const int Steps = 3;

    public Corridor Corridor { get; init; }

    /// <summary>For a vehicle that is already where it must not be: any range above this will do, in km. 0 for none.</summary>
    public double LeastRange { get; init; }

    /// <summary>Until when those two hold.</summary>
    public double OpenUntil { get; init; }

    public double Shortest => Math.Min(Axes.X, Math.Min(Axes.Y, Axes.Z));

    public double Longest => Math.Max(Axes.X, Math.Max(Axes.Y, Axes.Z));

    /// <summary>How far the zone reaches along a unit vector.</summary>
    public double Reach(Vec3 direction) => new Vec3(Axes.X * direction.X, Axes.Y * direction.Y, Axes.Z * direction.Z).Length;

    /// <summary>The outward normal nearest to an offset, which is not zero.</summary>
    public Vec3 Normal(Vec3 offset) => Scaled(Scaled(offset)).Unit();

    /// <summary>
    /// At least how far, in km, an offset is from where it must not be, with the worst of its errors. Negative there.
    /// </summary>
    /// <param name="time">When it is there.</param>
    /// <param name="offset">From the target.</param>
    /// <param name="errors">Independent errors, whose ellipsoid must stay clear too.</param>
    public double Clearance(double time, Vec3 offset, ReadOnlySpan<Vec3> errors)
    {
        double clearance = Shortest * Gap(Scaled(offset), errors);
        if (time > OpenUntil) return clearance;

        if (Corridor.Exists) clearance = Math.Max(clearance, Corridor.Depth(offset) - ErrorEllipsoid.Largest(errors));
        return LeastRange > 0 ? Math.Max(clearance, offset.Length - LeastRange) : clearance;
    }

    private Vec3 Scaled(Vec3 v) => new(v.X / Axes.X, v.Y / Axes.Y, v.Z / Axes.Z);

    // Between the unit sphere and the errors' ellipsoid C about q, a plane with normal u leaves u.q - sqrt(u.C u) - 1. Any
    // plane gives a lower bound, and the best has u along (C / sqrt(u.C u) + (1 + gap) I)^-1 q.
    private double Gap(Vec3 q, ReadOnlySpan<Vec3> errors)
    {
        if (errors.IsEmpty || q == Vec3.Zero) return q.Length - 1;

        Matrix3 c = default;
        foreach (Vec3 error in errors) c = c.PlusOuter(Scaled(error));
        (Vec3 u, double best) = (q.Unit(), double.NegativeInfinity);
        for (int step = 0; step <= Steps; step++)
        {
            double spread = Math.Sqrt(Math.Max(0, u.Dot(c * u))), gap = u.Dot(q) - spread - 1;
            if (gap > best || step == 0) best = gap;
            u = (c.PlusDiagonal(spread * (1 + Math.Max(best, 0))).Inverse() * q).Unit();
        }

        return best;
    }
}
