using System.Numerics;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>The Sun's pull on a vehicle that orbits the Earth. The inertial frame must be the GCRF or EME2000.</summary>
/// <param name="epoch">The date at which the force model's clock reads 0, in seconds of TT from J2000.</param>
/// <exception cref="ArgumentOutOfRangeException">The epoch is not between 1800 and 2200.</exception>
public sealed class Sun(double epoch) : IForce
{
    /// <summary>The gravitational parameter, in km^3/s^2.</summary>
    public const double Mu = 1.32712440041e11;

    private const double SemiMajorAxis = 1.000001018 * ThirdBody.Au;

    private readonly double epoch = ThirdBody.Checked(epoch);

    /// <summary>Where the Sun is from the Earth's centre, in km: within 45 arcseconds and 0.01% of its distance.</summary>
    /// <param name="time">On the force model's clock, in s.</param>
    public Vec3 Position(double time) => At(All(epoch + time)).Lane(0);

    /// <inheritdoc/>
    public Vec3 Acceleration(double time, in State state) => ThirdBody.Pull(Mu, Position(time), state.Position);

    /// <summary>The position at dates in seconds of TT from J2000.</summary>
    internal static Wide3<double> At(Vector<double> date)
    {
        // A slowly changing ellipse, with the mean elements of Meeus (1998), and the equation of the centre to e^3.
        Vector<double> t = date / ThirdBody.SecondsInCentury, one = Vector<double>.One;
        Vector<double> e = ThirdBody.Trend(t, 0.016708634, -0.000042037);
        Vector<double> mean = ThirdBody.Trend(t, 280.46646, 36000.76983, 0.0003032);
        Turn anomaly = Turn.OfDegrees(ThirdBody.Trend(t, 357.52911, 35999.05029));
        (Vector<double> sin, Vector<double> cos) = (anomaly.Sin, anomaly.Cos);
        Vector<double> centre = e * sin * (All(2) + e * (2.5 * cos + e * (All(3) - 13.0 / 3 * sin * sin)));
        Vector<double> distance = SemiMajorAxis * (one - e * (cos - e * sin * sin * (one + 1.5 * e * cos)));
        return ThirdBody.FromEcliptic(t, mean + centre / ThirdBody.Degree, new(one, default), distance);
    }
}
