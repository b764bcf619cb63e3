using System.Numerics;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>
/// The mass and the shape of a central body, which its air and its shadow have whatever the gravity field says.
/// </summary>
/// <param name="Mu">In km^3/s^2.</param>
/// <param name="Radius">At the equator, in km.</param>
/// <param name="Flattening">Of its ellipsoid.</param>
internal readonly record struct BodyFigure(double Mu, double Radius, double Flattening)
{
    /// <summary>WGS 84 for the Earth, and the figures of the IAU's working group for the others.</summary>
    public static BodyFigure Of(CentralBody body) => body switch
    {
        CentralBody.Earth => new(398600.4415, 6378.137, 1 / 298.257223563),
        CentralBody.Moon => new(Moon.Mu, 1737.4, 0),
        _ => new(42828.37, 3396.19, 1 - 3376.2 / 3396.19),
    };

    /// <summary>Whether a field with this gravitational parameter can be the body's.</summary>
    public bool Owns(double mu) => Math.Abs(mu - Mu) < 0.02 * Mu;

    /// <summary>The geodetic height in km and the latitude of positions in the equatorial frame, good to a millimetre.</summary>
    public Vector<double> Height(in Wide3<double> position, out Turn latitude)
    {
        // One step of Bowring's (1976) method from the parametric latitude. The height is stationary in the latitude.
        double polar = 1 - Flattening, e2 = 1 - polar * polar;
        Vector<double> p = Vector.SquareRoot(Fma(position.X, position.X, position.Y * position.Y)), z = position.Z;
        Turn u = Turn.Toward(polar * p, z);
        latitude = Turn.Toward(p - e2 * Radius * u.Cos * u.Cos * u.Cos, z + e2 * Radius / polar * u.Sin * u.Sin * u.Sin);
        return p * latitude.Cos + z * latitude.Sin
            - Radius * Vector.SquareRoot(Vector<double>.One - e2 * latitude.Sin * latitude.Sin);
    }
}
