using Picard.Ground.Frames;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Ground.ElementSets.Wgs72;

namespace Picard.Ground.ElementSets;

/// <summary>
/// SGP4, by the equations of Hoots and Roehrich (1980) with the corrections of Vallado, Crawford, Hujsak and Kelso (2006).
/// Lengths are in Earth radii and times in minutes; theta is cos i, and beta is sqrt(1 - e^2). Threads may share one.
/// </summary>
internal sealed class Sgp4
{
    // From this period in minutes, the Sun, the Moon and the resonances count.
    private const double DeepPeriod = 225;

    // Drag may take the eccentricity a little below zero, where it is raised to the least.
    private const double LeastEccentricity = 1e-6, LostEccentricity = -1e-3;

    private const string Decayed = "the orbit has decayed", Lost = "its eccentricity has left the range from 0 to 1";

    private readonly MeanOrbit start, rates;
    private readonly double motion;
    private readonly PowerDrag drag;
    private readonly LunarSolar? bodies;
    private readonly Resonance? resonance;

    public Sgp4(MeanElements set)
    {
        start = new(set.Eccentricity, double.DegreesToRadians(set.InclinationDegrees), double.DegreesToRadians(set.NodeDegrees),
            double.DegreesToRadians(set.PerigeeDegrees), double.DegreesToRadians(set.AnomalyDegrees));
        double theta = Elementary.Cos(start.Inclination), beta2 = 1 - start.Eccentricity * start.Eccentricity;
        motion = BrouwersMotion(set.RevolutionsPerDay * Math.Tau / 1440, theta, beta2);
        rates = ZonalRates(motion, theta, beta2);

        bool isDeep = Math.Tau / motion >= DeepPeriod;
        drag = new(start, motion, set.DragTerm, isDeep);
        if (!isDeep) return;

        // The theory takes UTC for UT1 and for the time of its Sun and Moon.
        (long days, double seconds) = set.Epoch.SinceNoon2000;
        double fraction = (seconds - set.Epoch.TaiMinusUtc) / Epoch.SecondsPerDay;
        bodies = new(start, motion, days + fraction);
        resonance = Resonance.Of(start, motion, rates, bodies.Rates, SiderealTime.Mean1982(days, fraction));
    }

    /// <summary>The state in TEME, in km and km/s, so many minutes after the epoch. Returns why there is none, or null.</summary>
    public string? At(double minutes, out State state)
    {
        state = default;
        (MeanOrbit change, double shrinkage) = drag.After(minutes, start.Anomaly + rates.Anomaly * minutes);
        MeanOrbit mean = start.Plus(minutes, rates).Plus(minutes, bodies?.Rates ?? default);
        double n = motion;
        if (resonance is not null) (mean, n) = resonance.After(minutes, mean, change.Node);
        mean = mean.Plus(1, change);

        // Past the root of the decay's polynomial its square would grow again, and give an orbit that looks alive.
        if (!(shrinkage > 0 && n > 0)) return Decayed;
        if (mean.Eccentricity is not (>= LostEccentricity and < 1)) return Lost;

        mean = new(Math.Max(mean.Eccentricity, LeastEccentricity), mean.Inclination, mean.Node % Math.Tau,
            mean.Perigee % Math.Tau, mean.Anomaly % Math.Tau);
        if (bodies is not null) mean = bodies.WithPeriodics(minutes, mean);
        if (mean.Eccentricity is not (>= 0 and < 1)) return Lost;

        state = Osculating(AxisOf(n) * shrinkage * shrinkage, mean);
        return !state.IsFinite ? Lost : state.Position.Length < Radius ? Decayed : null;
    }

    // A set holds Kozai's mean motion, and the theory is Brouwer's.
    private static double BrouwersMotion(double kozai, double theta, double beta2)
    {
        double a1 = AxisOf(kozai), k = 0.75 * J2 * (3 * theta * theta - 1) / (beta2 * Math.Sqrt(beta2)), delta = k / (a1 * a1);
        double a0 = a1 * (1 - delta * (1.0 / 3 + delta * (1 + 134.0 / 81 * delta)));
        return kozai / (1 + k / (a0 * a0));
    }

    // To second order in J2, and first in J4.
    private static MeanOrbit ZonalRates(double n, double theta, double beta2)
    {
        double p = AxisOf(n) * beta2, t2 = theta * theta, t4 = t2 * t2;
        double first = 1.5 * J2 * n / (p * p), second = first * J2 / (2 * p * p), fourth = -15.0 / 32 * J4 * n / (p * p * p * p);
        return new(0, 0,
            Node: theta * (-first + second / 2 * (4 - 19 * t2) + 2 * fourth * (3 - 7 * t2)),
            Perigee: first / 2 * (5 * t2 - 1) + second / 16 * (7 - 114 * t2 + 395 * t4) + fourth * (3 - 36 * t2 + 49 * t4),
            Anomaly: n + Math.Sqrt(beta2) * (first / 2 * (3 * t2 - 1) + second / 16 * (13 - 78 * t2 + 137 * t4)));
    }

    // Adds J3's long-period terms to the eccentricity vector (ex, ey), solves Kepler's equation, and adds J2's short ones.
    private static State Osculating(double a, in MeanOrbit mean)
    {
        (double sinI, double theta) = Elementary.SinCos(mean.Inclination);
        (double sinW, double cosW) = Elementary.SinCos(mean.Perigee);
        double e = mean.Eccentricity, pear = -J3 / J2 * sinI / (2 * a * (1 - e * e)), ex = e * cosW, ey = e * sinW + pear;
        double longPeriod = pear / 2 * ex * (3 + 5 * theta) / Math.Max(1 + theta, 1.5e-12);
        (double sinE, double cosE) = SolveKepler((mean.Anomaly + mean.Perigee + longPeriod) % Math.Tau, ex, ey);

        double eCos = ex * cosE + ey * sinE, eSin = ex * sinE - ey * cosE, beta = Math.Sqrt(1 - ex * ex - ey * ey);
        double p = a * beta * beta, r = a * (1 - eCos), n = 1 / (a * Math.Sqrt(a));
        double sinU = a / r * (sinE - ey - ex * eSin / (1 + beta)), cosU = a / r * (cosE - ex + ey * eSin / (1 + beta));

        double sin2U = 2 * sinU * cosU, cos2U = 1 - 2 * sinU * sinU, k = J2 / (2 * p), t2 = theta * theta;
        double radius = r * (1 - 1.5 * k / p * beta * (3 * t2 - 1)) + k / 2 * (1 - t2) * cos2U;
        double radial = Math.Sqrt(a) * eSin / r - n * k * (1 - t2) * sin2U;
        double transverse = Math.Sqrt(p) / r + n * k * ((1 - t2) * cos2U + 1.5 * (3 * t2 - 1));
        Matrix3 axes = Axes.AboutZ(Elementary.Atan2(sinU, cosU) - k / (4 * p) * (7 * t2 - 1) * sin2U)
            * Axes.AboutX(mean.Inclination + 1.5 * k / p * theta * sinI * cos2U)
            * Axes.AboutZ(mean.Node + 1.5 * k / p * theta * sin2U);
        return new(Radius * radius * axes.X, Radius * Ke / 60 * (radial * axes.X + transverse * axes.Y));
    }

    // U = E - ex sin E + ey cos E, where E counts from the node. Newton's steps are capped, for orbits near a parabola.
    private static (double Sin, double Cos) SolveKepler(double u, double ex, double ey)
    {
        const int MostSteps = 30;
        double anomaly = u, step = 1;
        for (int count = 0; count < MostSteps && Math.Abs(step) > 1e-13; count++)
        {
            (double sin, double cos) = Elementary.SinCos(anomaly);
            step = (u - anomaly + ex * sin - ey * cos) / (1 - ex * cos - ey * sin);
            anomaly += Math.Clamp(step, -0.95, 0.95);
        }

        return Elementary.SinCos(anomaly);
    }
}
