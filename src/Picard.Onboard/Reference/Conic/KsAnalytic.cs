using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>
/// The analytic KS Lambert solver of Woollands, Bani Younes and Junkins (2015). In the plane of the transfer u is a harmonic
/// oscillator in the eccentric anomaly, so both ends and the change E of that anomaly fix the orbit. Secant steps find the E that
/// takes the flight time. It serves less than one revolution of an ellipse, about a point mass. In any other field it gives the
/// conic, with the miss that results.
/// </summary>
/// <param name="tolerance">The miss allowed, in km.</param>
public sealed class KsAnalytic(double tolerance = 1e-6) : VerifiedSolver(tolerance)
{
    // The secant's second point lies this share of the way from the first to the end of the domain.
    private const double FirstStep = 0.01;

    // After a step that lands near the asymptote, the secant crawls. So many steps that fail to halve the error show it.
    private const int MostIdleSteps = 3;

    private protected override bool IsForTwoBodies => true;

    /// <summary>Finds E, starting from the change of true anomaly.</summary>
    internal static Status FindAnomaly(in PlanarTransfer plane, double time, out TimeRoot root)
    {
        root = default;
        if (!(time > plane.ParabolicTime)) return Status.NotConverged;

        RootBracket bounds = new(0, Math.Tau);
        double anomaly = bounds.Admit(plane.Angle, inside: Math.PI), latenessBefore = 0, least = double.PositiveInfinity;
        for (int count = 1, idle = 0; count <= TimeRoot.MostIterations; count++)
        {
            double lateness = FlightTime(plane, anomaly) - time, before = root.Value;
            root = new(anomaly, count);
            if (Math.Abs(lateness) <= TimeRoot.Tolerance * time) return Status.Ok;

            double secant = count == 1
                ? anomaly + FirstStep * ((lateness < 0 ? Math.Tau : 0) - anomaly)
                : anomaly - lateness * (anomaly - before) / (lateness - latenessBefore);
            bool isNear = Math.Abs(lateness) <= TimeRoot.Stalled * time;
            if (isNear && (RootBracket.AreOne(anomaly, secant) || lateness == latenessBefore)) return Status.Ok;

            idle = Math.Abs(lateness) < 0.5 * least ? 0 : idle + 1;
            least = Math.Min(least, Math.Abs(lateness));
            bool crawls = idle >= MostIdleSteps || RootBracket.AreOne(anomaly, secant);
            anomaly = bounds.Step(anomaly, rootIsAbove: lateness < 0, crawls ? double.NaN : secant);
            latenessBefore = lateness;
            if (RootBracket.AreOne(root.Value, anomaly)) return isNear ? Status.Ok : Status.NotConverged;
        }

        return Status.NotConverged;
    }

    /// <summary>The departure velocity, 2 sqrt(mu alpha) L(u) u' / r: the first of their (26).</summary>
    internal static (double Radial, double Transverse) Velocity(in PlanarTransfer plane, double anomaly)
    {
        (double x, double y, double alpha) = Departure(plane, anomaly);
        double scale = 2 * Math.Sqrt(plane.Mu * alpha) / plane.A;
        return (scale * x, scale * y);
    }

    private protected override Status Refine(scoped in ConicStart problem, Arena arena, out Vec3 velocity)
    {
        velocity = default;
        if (problem.Revolutions > 0) return Status.NotConverged;

        var plane = PlanarTransfer.Of(problem);
        Status status = FindAnomaly(plane, problem.FlightTime, out TimeRoot anomaly);
        if (status == Status.Ok) velocity = PlanarTransfer.InSpace(problem, Velocity(plane, anomaly.Value));
        return status;
    }

    // u' = (u2 - u1 cos(E/2)) / (2 sin(E/2)) by their (32), and alpha = 1/a = 2 / (r + 4 u'.u') by their (18).
    private static (double X, double Y, double Alpha) Departure(in PlanarTransfer plane, double anomaly)
    {
        (double sin, double cos) = Elementary.SinCos(0.5 * anomaly);
        double x = (plane.B - plane.A * cos) / (2 * sin), y = plane.C / (2 * sin);
        return (x, y, 2 / (plane.A * plane.A + 4 * (x * x + y * y)));
    }

    // Their (31): sqrt(mu alpha^3) t = E - sin E + alpha r sin E + sqrt(alpha) sigma (1 - cos E), where sigma, which is
    // r.v / sqrt(mu), is 2 sqrt(alpha) u.u'. Stumpff's functions keep the digits of the differences near the parabola.
    private static double FlightTime(in PlanarTransfer plane, double e)
    {
        (double x, _, double alpha) = Departure(plane, e);
        Stumpff c = Stumpff.Of(e * e);
        double meanAnomaly = e * e * e * c.C3 + alpha * plane.A * e * (plane.A * c.C1 + 2 * x * e * c.C2);
        return meanAnomaly / (alpha * Math.Sqrt(plane.Mu * alpha));
    }
}
