using Picard.Onboard.Numerics;

namespace Picard.Ground.Frames;

/// <summary>Rotations of the coordinate axes, anticlockwise by an angle in rad: R1, R2 and R3 of the IERS Conventions.</summary>
internal static class Axes
{
    /// <summary>One arcsecond, in rad.</summary>
    public const double Arcsecond = Math.PI / (180 * 3600);

    public static Matrix3 AboutX(double angle)
    {
        (double sin, double cos) = Elementary.SinCos(angle);
        return new(Vec3.UnitX, new(0, cos, sin), new(0, -sin, cos));
    }

    public static Matrix3 AboutY(double angle)
    {
        (double sin, double cos) = Elementary.SinCos(angle);
        return new(new(cos, 0, -sin), Vec3.UnitY, new(sin, 0, cos));
    }

    public static Matrix3 AboutZ(double angle)
    {
        (double sin, double cos) = Elementary.SinCos(angle);
        return new(new(cos, sin, 0), new(-sin, cos, 0), Vec3.UnitZ);
    }

    /// <summary>A polynomial in t whose coefficients are in arcseconds, lowest power first; in rad, within one turn.</summary>
    public static double Angle(double t, params ReadOnlySpan<double> arcseconds)
    {
        double sum = 0;
        for (int power = arcseconds.Length - 1; power >= 0; power--) sum = sum * t + arcseconds[power];
        return sum % (360 * 3600) * Arcsecond;
    }
}
