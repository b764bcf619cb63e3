using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>A place on the reference orbit: its true anomaly f and its argument of latitude u.</summary>
internal readonly record struct Place(double CosF, double SinF, double CosU, double SinU);

/// <summary>What a unit impulse along each of the RIC axes does to the elements.</summary>
internal readonly record struct ImpulseEffect(RelativeElements Radial, RelativeElements InTrack, RelativeElements CrossTrack)
{
    public RelativeElements Of(Vec3 deltaV) => deltaV.X * Radial + deltaV.Y * InTrack + deltaV.Z * CrossTrack;

    /// <summary>The gradient, by the impulse, of the elements' product with some weights.</summary>
    public Vec3 Gradient(in RelativeElements weights) =>
        new(Radial.Dot(in weights), InTrack.Dot(in weights), CrossTrack.Dot(in weights));
}

/// <summary>
/// Relative motion about any ellipse, linear in the relative elements, with J2's drift of the node and of the periapsis.
/// </summary>
/// <remarks>
/// The semi-major axis is that of the energy with J2's potential. It has no short-period terms, and the mean anomaly moves at its
/// Keplerian rate. With k = 3/4 J2 n (R/p)^2, the node moves at -2 k cos i and the periapsis at k (5 cos^2 i - 1).
/// </remarks>
internal readonly struct RelativeModel
{
    /// <summary>The operations counted for one <see cref="PlaceAt"/> and its use, and for one <see cref="ElementsOf"/>.</summary>
    public const long PlaceCost = 8000, ElementsCost = 16_000;

    // Newton's steps from the usual start reach a microradian in these, up to an eccentricity of 0.99.
    private const int MostKeplerSteps = 12;

    private readonly double mu, oblateness, epoch, axis, e, eta, k, cosI, meanAnomaly, periapsis;
    private readonly Vec3 pole, node, normal;

    /// <summary>The model about an orbit through this state. It is not finite unless that is an ellipse.</summary>
    public RelativeModel(in OblateBody body, in State reference, double time)
    {
        (mu, oblateness, pole, epoch) = (body.Mu, body.J2 * body.Radius * body.Radius, body.Pole, time);
        normal = reference.Position.Cross(reference.Velocity).Unit();
        node = pole.Cross(normal).Length > 1e-9 ? pole.Cross(normal).Unit() : reference.Position.Unit();
        cosI = pole.Dot(normal);
        axis = SemiMajorAxis(in reference);
        Rate = Math.Sqrt(mu / axis) / axis;

        Vec3 eccentricity = Eccentricity(in reference);
        e = eccentricity.Length;
        eta = Math.Sqrt(1 - e * e);
        periapsis = Elementary.Atan2(eccentricity.Dot(normal.Cross(node)), eccentricity.Dot(node));
        k = 0.75 * Rate * oblateness / (axis * axis * eta * eta * eta * eta);
        meanAnomaly = ElementsOf(in reference, time).Lambda;
    }

    /// <summary>The mean motion, in rad/s.</summary>
    public double Rate { get; }

    public double Period => Math.Tau / Rate;

    /// <summary>The mean speed, in km/s, which turns elements into about the impulses that would change them.</summary>
    public double Speed => Rate * axis;

    /// <summary>The angular rate at the periapsis, in rad/s.</summary>
    public double FastestRate => Rate * eta / ((1 - e) * (1 - e));

    public bool IsValid => double.IsFinite(meanAnomaly + k) && e < 0.99;

    private double PeriapsisRate => k * (5 * cosI * cosI - 1);

    public RelativeElements Between(in State vehicle, in State target, double time) =>
        (ElementsOf(in vehicle, time) - ElementsOf(in target, time)).Wrapped;

    /// <summary>How far a state's mean longitude is ahead of the reference's, in rad.</summary>
    public double Lead(in State state, double time) => ElementsOf(in state, time).Lambda - (meanAnomaly + Rate * (time - epoch));

    /// <summary>The elements after a coast of either sign.</summary>
    public RelativeElements Drift(in RelativeElements x, double duration)
    {
        // The changes of the periapsis's rate, with the node's share of it, and of the node's rate times sin i.
        double square = cosI * cosI, sin2I = 2 * cosI * Math.Sqrt(Math.Max(0, 1 - square));
        double bySize = 4 * e * x.Ex / (eta * eta) - 3.5 * x.A;
        double turning = k * ((3 * square - 1) * bySize - 4 * sin2I * x.Ix);
        double tilting = k * (2 * (1 - square) * x.Ix - sin2I * bySize);
        return x + duration * new RelativeElements(0, turning - 1.5 * Rate * x.A, 0, e * turning, 0, tilting);
    }

    /// <summary>Where a craft is that leads the reference by a mean longitude.</summary>
    public Place PlaceAt(double time, double lead = 0)
    {
        (double sin, double cos) = Elementary.SinCos(EccentricAnomaly(time, lead));
        (double sinF, double cosF) = (eta * sin / (1 - e * cos), (cos - e) / (1 - e * cos));
        (sin, cos) = Elementary.SinCos(periapsis + PeriapsisRate * (time - epoch));
        return new(cosF, sinF, cosF * cos - sinF * sin, sinF * cos + cosF * sin);
    }

    /// <summary>It counts whole turns from the model's epoch.</summary>
    public double EccentricAnomaly(double time, double lead = 0)
    {
        double mean = meanAnomaly + Rate * (time - epoch) + lead, turns = Math.Tau * Math.Round(mean / Math.Tau);
        mean -= turns;
        double anomaly = mean + Math.CopySign(0.85 * e, mean), step = 1;
        for (int i = 0; i < MostKeplerSteps && Math.Abs(step) > 1e-3; i++, anomaly -= step)
        {
            (double sin, double cos) = Elementary.SinCos(anomaly);
            step = (anomaly - e * sin - mean) / (1 - e * cos);
        }

        return anomaly + turns;
    }

    public double TimeOf(double eccentricAnomaly) =>
        epoch + (eccentricAnomaly - e * Elementary.Sin(eccentricAnomaly) - meanAnomaly) / Rate;

    /// <summary>Gauss's equations, for an impulse at a place, and then a coast of either sign.</summary>
    public ImpulseEffect Effect(in Place at, double duration)
    {
        // With w = 1 + e cos f the radius is p / w, and p / h = eta / speed.
        (double cos, double sin, double w, double unit) = (at.CosF, at.SinF, 1 + e * at.CosF, eta / Speed);
        double size = 2 * unit / (eta * eta), lag = e / (1 + eta);
        double radialEy = -unit * cos, inTrackEy = unit * (w + 1) * sin / w;
        return new(
            Drift(new(size * e * sin, lag * radialEy - 2 * eta * unit / w, unit * sin, radialEy, 0, 0), duration),
            Drift(new(size * w, lag * inTrackEy, unit * ((w + 1) * cos + e) / w, inTrackEy, 0, 0), duration),
            Drift(new(0, 0, 0, 0, unit * at.CosU / w, unit * at.SinU / w), duration));
    }

    /// <summary>The offset from the reference at one of its places, in km along its RIC axes.</summary>
    public Vec3 Position(in RelativeElements x, in Place at)
    {
        (double cos, double sin, double w) = (at.CosF, at.SinF, 1 + e * at.CosF);
        double r = axis * eta * eta / w, cube = eta * eta * eta;
        double radial = r * x.A + axis * (sin * (e * x.Lambda - x.Ey) / eta - cos * x.Ex);
        double angle =
            (w * w * x.Lambda + (1 + w) * (eta * sin * x.Ex - cos * x.Ey) - e * x.Ey * (1 + eta * eta / (1 + eta))) / cube;
        return new(radial, r * angle, r * (x.Ix * at.SinU - x.Iy * at.CosU));
    }

    /// <summary>No offset of these elements is larger, in km.</summary>
    public double MostDistance(in RelativeElements x) => axis * (1 + e) / (eta * eta * eta) * (Math.Abs(x.Lambda) + Swing(in x));

    /// <summary>Nor does it move faster, in km/s.</summary>
    public double MostSpeed(in RelativeElements x) => axis * FastestRate / eta * (2 * e * Math.Abs(x.Lambda) + Swing(in x));

    private static double Swing(in RelativeElements x) =>
        1.5 * Math.Abs(x.A) + 2 * Math.Sqrt(x.Ex * x.Ex + x.Ey * x.Ey) + Math.Sqrt(x.Ix * x.Ix + x.Iy * x.Iy);

    // The elements in the reference's axes of that time. Only differences of them mean anything.
    private RelativeElements ElementsOf(in State state, double time)
    {
        (double sin, double cos) = Elementary.SinCos(-2 * k * cosI * (time - epoch));
        Vec3 line = Turned(node, sin, cos), across = Turned(normal, sin, cos).Cross(line);
        (sin, cos) = Elementary.SinCos(periapsis + PeriapsisRate * (time - epoch));
        Vec3 first = cos * line + sin * across, second = cos * across - sin * line;

        // With c = e cos f and s = e sin f: E - f = -2 atan(s / (1 + eta + c)), and e sin E = eta s / (1 + c).
        Vec3 eccentricity = Eccentricity(in state), up = state.Position.Unit(), own = up.Cross(state.Velocity).Unit();
        double c = eccentricity.Dot(up), s = eccentricity.Cross(up).Dot(own), root = Math.Sqrt(1 - c * c - s * s);
        double longitude =
            Elementary.Atan2(up.Dot(second), up.Dot(first)) - 2 * Elementary.Atan2(s, 1 + root + c) - root * s / (1 + c);
        return new(
            SemiMajorAxis(in state) / axis, longitude, eccentricity.Dot(first), eccentricity.Dot(second), -own.Dot(across),
                own.Dot(line));
    }

    private Vec3 Turned(Vec3 v, double sin, double cos) => cos * v + sin * pole.Cross(v) + (1 - cos) * pole.Dot(v) * pole;

    private Vec3 Eccentricity(in State state) =>
        state.Velocity.Cross(state.Position.Cross(state.Velocity)) / mu - state.Position.Unit();

    private double SemiMajorAxis(in State state)
    {
        double r = state.Position.Length, sine = pole.Dot(state.Position) / r;
        return 1 / ((2 + oblateness / (r * r) * (1 - 3 * sine * sine)) / r - state.Velocity.Dot(state.Velocity) / mu);
    }
}
