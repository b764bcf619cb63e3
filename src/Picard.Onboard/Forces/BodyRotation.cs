using Picard.Onboard.Numerics;

namespace Picard.Onboard.Forces;

/// <summary>
/// How the body turns: body = PolarMotion Rz(Angle + Rate t) Orientation inertial. The default value is refused, so that no
/// body spins at a rate that nobody chose.
/// </summary>
/// <param name="Angle">Where the prime meridian stands at time 0, in rad east of the equatorial x axis.</param>
/// <param name="Rate">The spin, in rad/s.</param>
public readonly record struct BodyRotation(double Angle, double Rate)
{
    /// <summary>The Earth's nominal spin in WGS 84, in rad/s.</summary>
    public const double EarthRate = 7.292115e-5;

    // A rotation worked out in doubles is orthonormal to about 1e-15; 1e-12 of a radius is still under 0.1 mm in GEO.
    private const double OrthonormalWithin = 1e-12;

    /// <summary>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</summary>
    public Matrix3 Orientation { get; init; } = Matrix3.Identity;

    /// <summary>Turns spinning coordinates into the body's own. The identity unless set.</summary>
    public Matrix3 PolarMotion { get; init; } = Matrix3.Identity;

    /// <summary>The angular velocity in the inertial frame, in rad/s.</summary>
    public Vec3 Spin => Rate * Orientation.Z;

    internal bool IsValid =>
        double.IsFinite(Angle) && double.IsFinite(Rate) && IsRotation(Orientation) && IsRotation(PolarMotion);

    /// <summary>The Earth, spinning about +z.</summary>
    /// <param name="angle">Where the prime meridian stands at time 0, in rad.</param>
    public static BodyRotation Earth(double angle) => new(angle, EarthRate);

    /// <summary>The matrix that turns inertial coordinates into the body's at a time in s.</summary>
    public Matrix3 ToBody(double time)
    {
        (double sin, double cos) = Elementary.SinCos(Angle + Rate * time);
        return PolarMotion * new Matrix3(new(cos, sin, 0), new(-sin, cos, 0), Vec3.UnitZ) * Orientation;
    }

    private static bool IsRotation(in Matrix3 m) =>
        Math.Abs(m.X.Dot(m.X) - 1) + Math.Abs(m.Y.Dot(m.Y) - 1) + Math.Abs(m.X.Dot(m.Y)) < OrthonormalWithin
        && (m.X.Cross(m.Y) - m.Z).Dot(m.X.Cross(m.Y) - m.Z) < OrthonormalWithin * OrthonormalWithin;
}
