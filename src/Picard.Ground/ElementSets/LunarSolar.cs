using Picard.Ground.Frames;
using Picard.Onboard.Numerics;

namespace Picard.Ground.ElementSets;

/// <summary>
/// The Sun's and the Moon's pull on a deep-space element set, averaged over its orbit. Each element's rate is a quadratic form in
/// the body's direction, P cos f + Q sin f, which gives a secular term and terms in twice the body's anomaly f. In this file a
/// <see cref="MeanOrbit"/> of changes holds sin i dNode as its node, and dPerigee + cos i dNode as its perigee.
/// </summary>
internal sealed class LunarSolar
{
    // Of the obliquity, as the theory has it.
    private const double SinTilt = 0.39785416, CosTilt = 0.91744867;

    // In rad. Within the first of the equator the node has no secular rate; below the second, Lyddane's variables are used.
    private const double NearlyEquatorial = 5.2359877e-2, LowInclination = 0.2;

    private readonly Body[] bodies;

    /// <param name="start">The elements at the epoch.</param>
    /// <param name="motion">In rad/min.</param>
    /// <param name="date">The epoch, in days from J2000.</param>
    public LunarSolar(in MeanOrbit start, double motion, double date)
    {
        // The series count days from noon on the last day of 1899.
        double day = date + 36525;
        var sun = new Path(2.9864797e-6, 1.19459e-5, 0.01675, (6.2565837 + 0.017201977 * day) % Math.Tau,
            Plane((-0.98088458, 0.1945905), (SinTilt, CosTilt), (0, 1)));
        bodies = [new(sun, start, motion), new(MoonOn(day), start, motion)];

        MeanOrbit sum = bodies[0].Rates.Plus(1, bodies[1].Rates);
        (double sinI, double cosI) = Elementary.SinCos(start.Inclination);
        double node = start.Inclination is < NearlyEquatorial or > Math.PI - NearlyEquatorial ? 0 : sum.Node / sinI;
        Rates = sum with { Node = node, Perigee = sum.Perigee - cosI * node };
    }

    /// <summary>The secular rates of the elements themselves.</summary>
    public MeanOrbit Rates { get; }

    /// <summary>Adds the periodic terms, so many minutes after the epoch.</summary>
    public MeanOrbit WithPeriodics(double minutes, in MeanOrbit mean)
    {
        MeanOrbit change = bodies[0].Periodics(minutes).Plus(1, bodies[1].Periodics(minutes)), sum = mean.Plus(1, change);
        (double sinI, double cosI) = Elementary.SinCos(sum.Inclination);
        double node = mean.Node + change.Node / sinI, perigee = sum.Perigee;
        if (sum.Inclination < LowInclination)
        {
            // The change is made to the vector sin i (cos node, sin node), and to the mean longitude.
            double turn = Elementary.Atan2(change.Node, sinI + change.Inclination * cosI);
            (node, perigee) = (mean.Node + turn, perigee - change.Inclination * mean.Node * sinI);
        }

        sum = sum with { Node = node, Perigee = perigee - cosI * (node - mean.Node) };
        return sum.Inclination >= 0
            ? sum
            : sum with { Inclination = -sum.Inclination, Node = sum.Node + Math.PI, Perigee = sum.Perigee - Math.PI };
    }

    // The Moon's node and perigee are given on the ecliptic, and carried over to the equator.
    private static Path MoonOn(double day)
    {
        double node = (4.5236020 - 9.2422029e-4 * day) % Math.Tau, perigee = 5.8351514 + 0.0019443680 * day;
        (double sinNode, double cosNode) = Elementary.SinCos(node);
        double cosI = 0.91375164 - 0.03568096 * cosNode, sinI = Math.Sqrt(1 - cosI * cosI);
        double sinH = 0.089683511 * sinNode / sinI, cosH = Math.Sqrt(1 - sinH * sinH);
        double arc = Elementary.Atan2(SinTilt * sinNode / sinI, cosH * cosNode + CosTilt * sinH * sinNode);
        return new(4.7968065e-7, 1.5835218e-4, 0.0549, (4.7199672 + 0.22997150 * day - perigee) % Math.Tau,
            Plane(Elementary.SinCos(perigee + arc - node), (sinI, cosI), (sinH, cosH)));
    }

    // Towards a body's perigee, and a quarter turn on, from its argument of perigee, inclination and node.
    private static (Vec3 P, Vec3 Q) Plane((double Sin, double Cos) g, (double Sin, double Cos) i, (double Sin, double Cos) h)
    {
        Vec3 node = new(h.Cos, h.Sin, 0), across = new(-h.Sin * i.Cos, h.Cos * i.Cos, i.Sin);
        return (g.Cos * node + g.Sin * across, g.Cos * across - g.Sin * node);
    }

    // A body's strength and mean motion in rad/min, its eccentricity, its mean anomaly at the epoch, and its plane.
    private readonly record struct Path(
        double Strength, double Motion, double Eccentricity, double Anomaly, (Vec3 P, Vec3 Q) Plane);

    private sealed class Body
    {
        private readonly Path path;
        private readonly MeanOrbit withCos, withSin, constant;

        public Body(in Path path, in MeanOrbit orbit, double motion)
        {
            this.path = path;
            Matrix3 toPlane = Axes.AboutX(orbit.Inclination) * Axes.AboutZ(orbit.Node);
            (Vec3 p, Vec3 q) = (toPlane * path.Plane.P, toPlane * path.Plane.Q);
            double e = orbit.Eccentricity, k = path.Strength / motion;
            MeanOrbit pp = Form(p, p, orbit, k), qq = Form(q, q, orbit, k);
            constant = new(0, 0, 0, -6 * k * Math.Sqrt(1 - e * e), k * (14 + 6 * e * e));
            (withCos, withSin) = (Form(p, q, orbit, k).Plus(1, Form(q, p, orbit, k)), qq.Plus(-1, pp));
            Rates = default(MeanOrbit).Plus(path.Motion, pp.Plus(1, qq).Plus(1, constant));
        }

        public MeanOrbit Rates { get; }

        public MeanOrbit Periodics(double minutes)
        {
            double anomaly = path.Anomaly + path.Motion * minutes;
            (double sin, double cos) = Elementary.SinCos(anomaly + 2 * path.Eccentricity * Elementary.Sin(anomaly));
            return default(MeanOrbit).Plus(sin * sin - 0.5, withCos).Plus(-sin * cos, withSin)
                .Plus(3 * path.Eccentricity * sin, constant);
        }

        // For two directions in axes whose x is the satellite's node and whose z is its orbit normal.
        private static MeanOrbit Form(Vec3 u, Vec3 v, in MeanOrbit orbit, double k)
        {
            (double sin, double cos) = Elementary.SinCos(orbit.Perigee);
            double e = orbit.Eccentricity, e2 = e * e, beta = Math.Sqrt(1 - e2);
            (double uApse, double uSide) = (u.X * cos + u.Y * sin, u.Y * cos - u.X * sin);
            (double vApse, double vSide) = (v.X * cos + v.Y * sin, v.Y * cos - v.X * sin);
            double apsidal = 12 * uApse * vApse - 3 * uSide * vSide;
            return new(
                Eccentricity: -15 * k * e * beta * uApse * vSide,
                Inclination: 3 * k / beta * v.Z * (u.X + e2 * (4 * uApse * cos + uSide * sin)),
                Node: 3 * k / beta * v.Z * (u.Y + e2 * (4 * uApse * sin - uSide * cos)),
                Perigee: k * beta * apsidal,
                Anomaly: -k * (6 * (u.X * v.X + u.Y * v.Y) + (1 + e2) * apsidal));
        }
    }
}
