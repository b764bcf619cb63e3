using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>The ellipsoid of a sum of independent errors in three dimensions.</summary>
internal static class ErrorEllipsoid
{
    // Where power iteration is slow, the directions that it chooses between are about equally bad.
    private const int Steps = 8;

    /// <summary>Its longest semi-axis: the largest standard deviation in any direction.</summary>
    public static double Largest(ReadOnlySpan<Vec3> errors)
    {
        (Vec3 direction, Matrix3 covariance) = (Vec3.Zero, default);
        foreach (Vec3 error in errors)
        {
            covariance = covariance.PlusOuter(error);
            direction = error.Dot(error) <= direction.Dot(direction) ? direction : error;
        }

        for (int step = 0; step < Steps && direction != Vec3.Zero; step++) direction = covariance * direction.Unit();
        return Math.Sqrt(direction.Length);
    }

    /// <summary>The standard deviation along a unit vector.</summary>
    public static double Along(Vec3 direction, ReadOnlySpan<Vec3> errors)
    {
        double variance = 0;
        foreach (Vec3 error in errors) variance += error.Dot(direction) * error.Dot(direction);
        return Math.Sqrt(variance);
    }

    /// <summary>A covariance with one more independent error.</summary>
    public static Matrix3 PlusOuter(this in Matrix3 m, Vec3 e) => new(m.X + e.X * e, m.Y + e.Y * e, m.Z + e.Z * e);

    /// <summary>A covariance with this variance more in every direction.</summary>
    public static Matrix3 PlusDiagonal(this in Matrix3 m, double variance) =>
        new(m.X + variance * Vec3.UnitX, m.Y + variance * Vec3.UnitY, m.Z + variance * Vec3.UnitZ);
}
