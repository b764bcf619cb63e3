using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>
/// The transfer-time equation of De la Torre, Flores and Fantino (2018), and its root by Newton's method. The unknown z is the
/// square of half the change of eccentric anomaly: under pi^2, and negative on a hyperbola. Numbers in brackets are the paper's.
/// </summary>
internal readonly struct LeviCivitaEquation(PlanarTransfer plane, int revolutions)
{
    /// <summary>The z at which the flight time is infinite.</summary>
    public const double Asymptote = Math.PI * Math.PI;

    // The long way round z has no lower bound. At this one the time is under 1e-10 of the parabola's, and no digit of it is left.
    private const double LeastZ = -2500;

    // The paper's tolerance on the z of the least flight time.
    private const double FastestTolerance = 1e-13;

    // Each move of the first interval halves its distance from an end of the domain.
    private const int MostMoves = 40;

    /// <summary>The flight time (84) and its derivative by z (89), with the root as in (87): (63) and (68) misprint it.</summary>
    public (double Time, double Slope) At(double z)
    {
        (Stumpff c, Stumpff c4z, double p, double q) = (Stumpff.Of(z), Stumpff.Of(4 * z), plane.P, plane.Q);
        (double fourth, double fifth) = HigherStumpff(4 * z, c4z);
        double dc0 = -0.5 * c.C1, dc1 = 0.5 * (c.C3 - c.C2);
        double dc2 = 2 * (2 * fourth - c4z.C3), dc3 = 2 * (3 * fifth - fourth);

        // Past the straight line of infinite speed V is negative. It counts as no time at all.
        double v = Math.Max(0, V(z, c)), r = R(c, c4z);
        double dr = 2 * p * dc3 + q * (c4z.C2 * dc1 + c.C1 * dc2 - 2 * c4z.C3 * dc0 - 2 * c.C0 * dc3);
        double tOverS = Math.Sqrt(2 * v / plane.Mu) / (c.C1 * c.C1 * c.C1);

        // The logarithmic derivative of T / S, from (91) and (92).
        double growth = -0.5 * q * dc0 / v - 3 * dc1 / c.C1;
        (double time, double slope) = (r * tOverS, (dr + r * growth) * tOverS);
        if (revolutions == 0) return (time, slope);

        // The whole periods U (88), from the semi-major axis (65), and their derivative (93).
        double axis = v / (2 * z * c.C1 * c.C1), u = Math.Tau * revolutions * axis * Math.Sqrt(axis / plane.Mu);
        return (time + u, slope - 1.5 * u * (q * dc0 / v + 1 / z + 2 * dc1 / c.C1));
    }

    /// <summary>The departure velocity 2 u' / A at the root for a flight time, from (43) and (44), in which s c1 is T.</summary>
    public (double Radial, double Transverse) Velocity(double z, double time)
    {
        // On a fast hyperbola the short way round V is a small difference, so there T is taken from (84).
        Stumpff c = Stumpff.Of(z);
        double t = z < 0 && plane.Q > 0
            ? time * c.C1 * c.C1 * c.C1 / R(c, Stumpff.Of(4 * z))
            : Math.Sqrt(2 * V(z, c) / plane.Mu);
        double scale = 2 / (plane.A * t);
        return (scale * Rise(z, c), scale * plane.C);
    }

    /// <summary>The domain of a transfer with no whole revolution. The short way round, it starts where V is zero.</summary>
    public RootBracket DirectDomain()
    {
        if (!(plane.Q > 0)) return new(LeastZ, Asymptote);

        // cosh w = P / Q, so sinh(w / 2) = x. For a small x the logarithm would lose the digits that asinh x = x keeps.
        double x = Math.Sqrt(0.5 * plane.SquaredGap / plane.Q);
        double w = 2 * (x < 1e-4 ? x : Elementary.Log(x + Math.Sqrt(1 + x * x)));
        return new(Math.Max(LeastZ, -w * w), Asymptote);
    }

    /// <summary>
    /// The z of the least flight time with whole revolutions: the zero of the slope, by regula falsi in the Illinois form. The
    /// iterations count the evaluations of the slope.
    /// </summary>
    public TimeRoot Fastest()
    {
        double a = 0.2 * Asymptote, b = 0.4 * Asymptote, atA = At(a).Slope, atB = At(b).Slope;
        int count = 2;
        for (; count < MostMoves && (atA > 0 || atB < 0); count++)
        {
            if (atA > 0)
            {
                (b, atB, a) = (a, atA, 0.5 * a);
                atA = At(a).Slope;
            }
            else
            {
                (a, atA, b) = (b, atB, 0.5 * (b + Asymptote));
                atB = At(b).Slope;
            }
        }

        // Where both ends are one point, the time is least at an end of the domain.
        if (atA > 0 || atB < 0) return new(atA > 0 ? a : b, count);

        for (; count < TimeRoot.MostIterations; count++)
        {
            double z = b - atB * (b - a) / (atB - atA);
            if (!(Math.Abs(z - b) > FastestTolerance)) break;

            double atZ = At(z).Slope;
            if (atZ * atB < 0) (a, atA) = (b, atB);
            else atA *= 0.5;
            (b, atB) = (z, atZ);
        }

        return new(b, count);
    }

    /// <summary>Newton's method, with each step that would leave the bounds brought back to the closer one.</summary>
    /// <param name="time">The flight time, in s.</param>
    /// <param name="z">The first guess, inside the bounds.</param>
    /// <param name="bounds">The domain, or one branch of it.</param>
    /// <param name="rises">Whether the time rises with z there.</param>
    /// <param name="tolerance">The error of the time at which to stop, as a share of it.</param>
    /// <param name="root">The last iterate.</param>
    public Status Solve(double time, double z, RootBracket bounds, bool rises, double tolerance, out TimeRoot root)
    {
        root = default;
        for (int count = 1; count <= TimeRoot.MostIterations; count++)
        {
            (double reached, double slope) = At(z);
            double lateness = reached - time, newton = z - lateness / slope;
            if (Math.Abs(lateness) <= tolerance * time)
            {
                root = new(bounds.Holds(newton) ? newton : z, count);
                return Status.Ok;
            }

            root = new(z, count);
            z = bounds.Step(z, rootIsAbove: rises != lateness > 0, double.IsFinite(slope) ? newton : double.NaN);
            if (RootBracket.AreOne(root.Value, z))
                return Math.Abs(lateness) <= TimeRoot.Stalled * time ? Status.Ok : Status.NotConverged;
        }

        return Status.NotConverged;
    }

    // (85), from the functions of z and of 4 z.
    private double R(in Stumpff c, in Stumpff c4z) => 2 * plane.P * c4z.C3 + plane.Q * (c.C1 * c4z.C2 - 2 * c.C0 * c4z.C3);

    // B - A c0.
    private double Rise(double z, in Stumpff c) => plane.B - plane.A + plane.A * z * c.C2;

    // V = P - Q c0. On an ellipse it is written as a sum of squares, by (61).
    private double V(double z, in Stumpff c) => z > 0
        ? Rise(z, c) * Rise(z, c) + plane.C * plane.C + plane.A * plane.A * z * c.C1 * c.C1
        : plane.SquaredGap + plane.Q * z * c.C2;

    // c4 and c5, by the recursion (74), or by the series (71) where that would cancel. Only the slope needs them.
    private static (double Fourth, double Fifth) HigherStumpff(double z, in Stumpff c) => Math.Abs(z) > 0.01
        ? ((0.5 - c.C2) / z, (1.0 / 6 - c.C3) / z)
        : ((1 - z / 30 * (1 - z / 56 * (1 - z / 90))) / 24, (1 - z / 42 * (1 - z / 72 * (1 - z / 110))) / 120);
}
