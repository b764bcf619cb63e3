using System.Text.Json.Serialization;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Orbits;

/// <summary>
/// The classical elements of any conic. An equatorial orbit has its node on +x, and a circular one its periapsis at the node, so
/// that every angle is defined and a state survives the round trip.
/// </summary>
/// <param name="SemiLatusRectum">p = a (1 - e^2), in km. Unlike a, it is finite on a parabola.</param>
/// <param name="Eccentricity">0 or more.</param>
/// <param name="Inclination">In rad, from 0 to pi.</param>
/// <param name="AscendingNode">The right ascension of the ascending node, in rad.</param>
/// <param name="ArgumentOfPeriapsis">In rad from the node, along the motion.</param>
/// <param name="TrueAnomaly">In rad from periapsis, along the motion.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public readonly record struct Elements(
    double SemiLatusRectum, double Eccentricity, double Inclination, double AscendingNode, double ArgumentOfPeriapsis,
    double TrueAnomaly)
{
    // An eccentricity, or the sine of an angle, that the rounding of a state could give alone.
    private const double Rounding = 1.0 / (1L << 48);

    /// <summary>In km; negative on a hyperbola, infinite on a parabola.</summary>
    public double SemiMajorAxis => SemiLatusRectum / ((1 - Eccentricity) * (1 + Eccentricity));

    /// <summary>The least distance from the centre, in km.</summary>
    public double PeriapsisRadius => SemiLatusRectum / (1 + Eccentricity);

    /// <summary>The osculating elements of a state, with the last three angles from 0 up to 2 pi.</summary>
    /// <param name="mu">The gravitational parameter, in km^3/s^2.</param>
    /// <param name="state">Anywhere but the centre.</param>
    /// <param name="elements">Zero unless the status is <see cref="Status.Ok"/>.</param>
    /// <returns>
    /// <see cref="Status.Ok"/>, <see cref="Status.BadInput"/>, or <see cref="Status.Ambiguous"/> for motion so near a line that
    /// p / r is lost in rounding.
    /// </returns>
    public static Status FromState(double mu, in State state, out Elements elements)
    {
        elements = default;
        Vec3 position = state.Position, h = DoubleDouble.Cross(position, state.Velocity);
        double r = position.Length, p = h.Dot(h) / mu;
        if (!(mu > 0 && r > 0 && double.IsFinite(mu + r + p / r))) return Status.BadInput;

        double eCos = p / r - 1, eSin = position.Dot(state.Velocity) / r * (h.Length / mu);
        double e = Math.Sqrt(eCos * eCos + eSin * eSin);
        if (!double.IsFinite(e)) return Status.BadInput;
        if (p / r <= Rounding * Math.Max(1, e)) return Status.Ambiguous;

        double tilt = Math.Sqrt(h.X * h.X + h.Y * h.Y);
        Vec3 node = tilt > Rounding * h.Length ? new(-h.Y / tilt, h.X / tilt, 0) : Vec3.UnitX;
        double latitude = Elementary.Atan2(position.Dot(h.Unit().Cross(node)), position.Dot(node));
        double anomaly = e > Rounding ? Elementary.Atan2(eSin, eCos) : latitude;
        elements = new(
            p, e, Elementary.Atan2(tilt, h.Z), Wrap(Elementary.Atan2(node.Y, node.X)), Wrap(latitude - anomaly), Wrap(anomaly));
        return Status.Ok;
    }

    /// <summary>The state that these elements describe.</summary>
    /// <param name="mu">The gravitational parameter, in km^3/s^2.</param>
    /// <param name="state">Zero unless the status is <see cref="Status.Ok"/>.</param>
    /// <returns>
    /// <see cref="Status.Ok"/>, or <see cref="Status.BadInput"/>, also for an anomaly beyond a hyperbola's asymptotes.
    /// </returns>
    public Status ToState(double mu, out State state)
    {
        (double sinNode, double cosNode) = Elementary.SinCos(AscendingNode);
        (double sinTilt, double cosTilt) = Elementary.SinCos(Inclination);
        (double sinLatitude, double cosLatitude) = Elementary.SinCos(ArgumentOfPeriapsis + TrueAnomaly);
        (double sinAnomaly, double cosAnomaly) = Elementary.SinCos(TrueAnomaly);

        Vec3 node = new(cosNode, sinNode, 0), ahead = new(-sinNode * cosTilt, cosNode * cosTilt, sinTilt);
        Vec3 radial = cosLatitude * node + sinLatitude * ahead, transverse = cosLatitude * ahead - sinLatitude * node;
        double pOverR = Math.FusedMultiplyAdd(Eccentricity, cosAnomaly, 1), speed = Math.Sqrt(mu / SemiLatusRectum);
        var result =
            new State(SemiLatusRectum / pOverR * radial, speed * (Eccentricity * sinAnomaly * radial + pOverR * transverse));

        bool valid = mu > 0 && Eccentricity >= 0 && pOverR > 0 && result.IsFinite;
        state = valid ? result : default;
        return valid ? Status.Ok : Status.BadInput;
    }

    private static double Wrap(double angle)
    {
        double wrapped = angle < 0 ? angle + Math.Tau : angle;
        return wrapped > 0 && wrapped < Math.Tau ? wrapped : 0;
    }
}
