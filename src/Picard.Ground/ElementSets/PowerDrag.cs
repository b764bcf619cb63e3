using Picard.Onboard.Numerics;
using static Picard.Ground.ElementSets.Wgs72;

namespace Picard.Ground.ElementSets;

/// <summary>
/// SGP4's drag, in a density that falls as ((q0 - s) / (r - s))^4. The symbols are those of Hoots and Roehrich (1980).
/// </summary>
internal sealed class PowerDrag
{
    // Heights in km: q0; the usual s and its least; and the perigee below which only the leading terms are kept.
    private const double Top = 120, UsualFloor = 78, LowestFloor = 20, LowPerigee = 220;

    // Below this, the terms that divide by the eccentricity are left out.
    private const double NearlyCircular = 1e-4;

    private readonly double motion, eta, startAnomaly, c1, c4, nodeTerm;

    // All zero where only the leading terms are kept.
    private readonly double c5, d2, d3, d4, l3, l4, l5, perigeeTerm, anomalyTerm;

    public PowerDrag(in MeanOrbit start, double n, double bStar, bool isDeep)
    {
        (double sinI, double theta) = Elementary.SinCos(start.Inclination);
        double a = AxisOf(n), e = start.Eccentricity, beta2 = 1 - e * e, perigee = (a * (1 - e) - 1) * Radius;
        double floor = Math.Clamp(perigee - UsualFloor, LowestFloor, UsualFloor), s = 1 + floor / Radius, xi = 1 / (a - s);
        (motion, eta, startAnomaly) = (n, a * e * xi, start.Anomaly);

        double eta2 = eta * eta, eEta = e * eta, psi2 = Math.Abs(1 - eta2), oblate = 3 * theta * theta - 1;
        double ratio = (Top - floor) / Radius * xi, density = bStar * ratio * ratio * ratio * ratio;
        double scale = density / (psi2 * psi2 * psi2 * Math.Sqrt(psi2));
        c1 = scale * n * (a * (1 + 1.5 * eta2 + eEta * (4 + eta2))
            + 0.375 * J2 * xi / psi2 * oblate * (8 + 3 * eta2 * (8 + eta2)));
        double coupling = -3 * oblate * (1 - 2 * eEta + eta2 * (1.5 - eEta / 2))
            + 0.75 * (1 - theta * theta) * (2 * eta2 - eEta * (1 + eta2)) * Elementary.Cos(2 * start.Perigee);
        c4 = 2 * n * scale * a * beta2 * (eta * (2 + eta2 / 2) + e * (0.5 + 2 * eta2) - J2 * xi / (a * psi2) * coupling);
        nodeTerm = -5.25 * J2 * n * theta / (a * a * beta2) * c1;
        if (isDeep || perigee < LowPerigee) return;

        c5 = 2 * scale * a * beta2 * (1 + 2.75 * (eta2 + eEta) + eEta * eta2);
        d2 = 4 * a * xi * c1 * c1;
        d3 = d2 * xi * c1 * (17 * a + s) / 3;
        d4 = d2 * a * xi * xi * c1 * c1 * (221 * a + 31 * s) / 6;
        l3 = d2 + 2 * c1 * c1;
        l4 = (3 * d3 + c1 * (12 * d2 + 10 * c1 * c1)) / 4;
        l5 = (3 * d4 + 12 * c1 * d3 + 6 * d2 * d2 + 15 * c1 * c1 * (2 * d2 + c1 * c1)) / 5;
        if (e <= NearlyCircular) return;

        perigeeTerm = -2 * density * xi * J3 / J2 * n * sinI / e * Elementary.Cos(start.Perigee);
        anomalyTerm = -2.0 / 3 * density / eEta;
    }

    /// <summary>The change of the elements, and the square root of the factor on the semi-major axis.</summary>
    /// <param name="t">Minutes from the epoch.</param>
    /// <param name="anomaly">The mean anomaly then, without drag.</param>
    public (MeanOrbit Change, double Shrinkage) After(double t, double anomaly)
    {
        double turn = perigeeTerm * t + anomalyTerm * (Cube(anomaly) - Cube(startAnomaly));
        double rounding = c4 * t + c5 * (Elementary.Sin((anomaly + turn) % Math.Tau) - Elementary.Sin(startAnomaly));
        double ahead = motion * t * t * (1.5 * c1 + t * (l3 + t * (l4 + t * l5)));
        return (new(-rounding, 0, nodeTerm * t * t, -turn, turn + ahead), 1 - t * (c1 + t * (d2 + t * (d3 + t * d4))));
    }

    private double Cube(double anomaly)
    {
        double x = 1 + eta * Elementary.Cos(anomaly % Math.Tau);
        return x * x * x;
    }
}
