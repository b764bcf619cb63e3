namespace Picard.Ground.ElementSets;

/// <summary>
/// Mean elements at one time inside SGP4, or their rates. Angles are in rad, and the unit of time is the minute.
/// </summary>
internal readonly record struct MeanOrbit(double Eccentricity, double Inclination, double Node, double Perigee, double Anomaly)
{
    public MeanOrbit Plus(double factor, in MeanOrbit other) => new(
        Eccentricity + factor * other.Eccentricity, Inclination + factor * other.Inclination, Node + factor * other.Node,
        Perigee + factor * other.Perigee, Anomaly + factor * other.Anomaly);
}

/// <summary>The Earth of WGS 72, to which element sets are fitted. Lengths in SGP4 are in its radii.</summary>
internal static class Wgs72
{
    /// <summary>In km^3/s^2 and km.</summary>
    public const double Mu = 398600.8, Radius = 6378.135;

    public const double J2 = 0.001082616, J3 = -0.00000253881, J4 = -0.00000165597;

    /// <summary>The mean motion at one radius, in rad/min.</summary>
    public static readonly double Ke = 60 / Math.Sqrt(Radius * Radius * Radius / Mu);

    /// <summary>The semi-major axis of a mean motion in rad/min.</summary>
    public static double AxisOf(double motion) => Onboard.Numerics.Elementary.Pow(Ke / motion, 2.0 / 3);
}
