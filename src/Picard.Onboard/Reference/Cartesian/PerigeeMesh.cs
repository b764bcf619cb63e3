using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// The segmentation of Junkins (2015): an odd number of equal steps of true anomaly, with a cut at
/// perigee. Nodes crowd at a segment's ends, so they crowd where the motion is fastest, and apogee is in the middle of a segment.
/// </summary>
internal struct PerigeeMesh
{
    // J2 swings the osculating perigee of a rounder orbit about, so there the cuts stay where they first were.
    private const double LeastEccentricity = 0.02;

    // Beyond this, and on open orbits, one step of anomaly spans too wide a range of radii.
    private const double MostEccentricity = 0.9;

    // The centre is at least 2/3 of r/v away in time, and a series converges slowly if its segment comes near it.
    private const double ShareOfTimeScale = 0.5;

    private Vec3 perigee;

    /// <summary>The time in which a state changes by about its own size, in s.</summary>
    public static double TimeScale(double mu, in State state)
    {
        double r = state.Position.Length;
        return r / Math.Sqrt(Math.Max(mu / r, state.Velocity.Dot(state.Velocity)));
    }

    public static double PerigeeRadius(double mu, in State state)
    {
        Vec3 momentum = state.Position.Cross(state.Velocity);
        return momentum.Dot(momentum) / (mu * (1 + state.Eccentricity(mu).Length));
    }

    /// <summary>The angle between two vectors, from 0 to pi.</summary>
    public static double Angle(Vec3 a, Vec3 b) => Elementary.Atan2(a.Cross(b).Length, a.Dot(b));

    /// <summary>The time from a state to the next cut, with the sign of <paramref name="sense"/>.</summary>
    /// <returns>Also which of the <paramref name="cuts"/> that is, or -1 where the orbit does not repeat.</returns>
    public (double Duration, int Cut) Next(double mu, in State state, double sense, int cuts)
    {
        (Vec3 r, Vec3 v) = (state.Position, sense * state.Velocity);
        Vec3 momentum = r.Cross(v), eccentricity = state.Eccentricity(mu);
        double spacing = Math.Tau / cuts;
        if (!(eccentricity.Length < MostEccentricity))
            return (sense * Math.Min(spacing, ShareOfTimeScale) * TimeScale(mu, state), -1);

        if (eccentricity.Length > LeastEccentricity) perigee = eccentricity;
        else if (perigee == Vec3.Zero) perigee = r;

        // A cut that is under a quarter of a step ahead is the one just made, seen from an orbit that has since changed.
        double place = Elementary.Atan2(momentum.Unit().Dot(perigee.Cross(r)), perigee.Dot(r)) / spacing;
        double next = Math.Floor(place + 1.25);
        return (sense * TimeToSweep(mu, r, v, momentum.Length, (next - place) * spacing), ((int)next + cuts) % cuts);
    }

    // With b = mu/a: tan(dE/2) = sqrt(b) r tan(angle/2) / (h - r.v tan(angle/2)), and then Kepler's equation in differences.
    private static double TimeToSweep(double mu, Vec3 r, Vec3 v, double momentum, double angle)
    {
        double radius = r.Length, b = 2 * mu / radius - v.Dot(v), root = Math.Sqrt(b), climb = r.Dot(v);
        (double sinHalf, double cosHalf) = Elementary.SinCos(0.5 * angle);
        double anomaly = 2 * Elementary.Atan2(root * radius * sinHalf, momentum * cosHalf - climb * sinHalf);
        (double sin, double cos) = Elementary.SinCos(anomaly);
        return (mu * (anomaly - sin) / root + root * radius * sin + climb * (1 - cos)) / b;
    }
}
