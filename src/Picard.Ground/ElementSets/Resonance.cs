using Picard.Onboard.Numerics;

namespace Picard.Ground.ElementSets;

/// <summary>
/// The pull of the tesseral terms on an element set with one or two orbits a day. The mean motion n and the resonant longitude
/// L = M + k (node - sidereal time), plus the argument of perigee w where k is 1, are integrated from the epoch in fixed steps.
/// Each term adds D sin(a w + b L - phase) to the rate of n, where D holds Kaula's functions F(i) and G(e).
/// </summary>
internal sealed class Resonance
{
    // In minutes, and the Earth's spin in rad/min.
    private const double Step = 720, Spin = 4.37526908801129966e-3;

    private readonly Term[] terms;
    private readonly int orbitsPerDay;
    private readonly double motion, longitude, drift, perigee, perigeeRate, sidereal;

    private Resonance(
        int orbitsPerDay, in MeanOrbit start, double motion, in MeanOrbit zonal, in MeanOrbit bodies, double sidereal)
    {
        (this.orbitsPerDay, this.motion, this.sidereal) = (orbitsPerDay, motion, sidereal);
        (perigee, perigeeRate) = (start.Perigee, zonal.Perigee);
        MeanOrbit rates = zonal.Plus(1, bodies);
        longitude = (start.Anomaly + Lead(start, sidereal)) % Math.Tau;
        drift = rates.Anomaly + Lead(rates, Spin) - motion;

        (double sin, double cos) = Elementary.SinCos(start.Inclination);
        double a = Wgs72.AxisOf(motion);
        terms = orbitsPerDay == 1 ? Daily(start.Eccentricity, sin, cos) : TwiceDaily(start.Eccentricity, sin, cos);
        terms = Array.ConvertAll(
            terms, term => term with { Size = 3 * motion * motion * term.Size / Elementary.Pow(a, term.Degree) });
    }

    /// <summary>Null for an orbit that is not resonant. Rates are in rad/min, and the sidereal time is the epoch's.</summary>
    public static Resonance? Of(in MeanOrbit start, double motion, in MeanOrbit zonal, in MeanOrbit bodies, double sidereal) =>
        motion is > 0.0034906585 and < 0.0052359877 ? new(1, start, motion, zonal, bodies, sidereal)
        : motion is >= 8.26e-3 and <= 9.24e-3 && start.Eccentricity >= 0.5 ? new(2, start, motion, zonal, bodies, sidereal)
        : null;

    /// <summary>The elements with the resonant mean anomaly, and the mean motion, so many minutes after the epoch.</summary>
    /// <param name="minutes">Of either sign.</param>
    /// <param name="mean">The elements then, without drag.</param>
    /// <param name="nodeByDrag">What drag will add to the node.</param>
    public (MeanOrbit Mean, double Motion) After(double minutes, in MeanOrbit mean, double nodeByDrag)
    {
        (double angle, double n) = (longitude, motion);
        for (double time = 0; time != minutes;)
        {
            double step = Math.Clamp(minutes - time, -Step, Step), w = perigee + perigeeRate * time, rate = 0, slope = 0;
            foreach (Term term in terms)
            {
                (double sin, double cos) = Elementary.SinCos(term.Perigees * w + term.Longitudes * angle - term.Phase);
                (rate, slope) = (rate + term.Size * sin, slope + term.Longitudes * term.Size * cos);
            }

            (angle, n) = (angle + step * (n + drift + step / 2 * rate), n + step * (rate + step / 2 * slope * (n + drift)));
            time = Math.Abs(step) < Step ? minutes : time + step;
        }

        double lead = Lead(mean with { Node = mean.Node + nodeByDrag }, (sidereal + Spin * minutes) % Math.Tau);
        return (mean with { Anomaly = angle - lead }, n);
    }

    private static Term[] Daily(double e, double s, double c) =>
    [
        new(3, 2.1460748e-6 * (0.9375 * s * s * (1 + 3 * c) - 0.75 * (1 + c)) * (1 + 2 * e * e), 0, 1, 0.13130908),
        new(2, 2 * 1.7891679e-6 * 0.75 * (1 + c) * (1 + c) * Fit(e * e, 1, -2.5, 0.8125), 0, 2, 2 * 2.8843198),
        new(3, 3 * 2.2123015e-7 * 1.875 * (1 + c) * (1 + c) * (1 + c) * Fit(e * e, 1, -6, 6.60937), 0, 3, 3 * 0.37448087),
    ];

    // G(e) is fitted in pieces. Each pair of terms shares the size and the phase of one harmonic.
    private static Term[] TwiceDaily(double e, double s, double c)
    {
        const double Q22 = 1.7891679e-6, Q32 = 3.7393792e-7, Q44 = 2 * 7.3636953e-9, Q52 = 1.1428639e-7, Q54 = 2 * 2.1765803e-9;
        const double P22 = 5.7686396, P32 = 0.95240898, P44 = 1.8014998, P52 = 1.0508330, P54 = 4.4108898;
        bool isLow = e <= 0.65, isMiddle = e < 0.7;
        double g211 = isLow ? Fit(e, 3.616, -13.247, 16.29) : Fit(e, -72.099, 331.819, -508.738, 266.724);
        double g310 = isLow ? Fit(e, -19.302, 117.39, -228.419, 156.591) : Fit(e, -346.844, 1582.851, -2415.925, 1246.113);
        double g322 = isLow ? Fit(e, -18.9068, 109.7927, -214.6334, 146.5816) : Fit(e, -342.585, 1554.908, -2366.899, 1215.972);
        double g410 = isLow ? Fit(e, -41.122, 242.694, -471.094, 313.953) : Fit(e, -1052.797, 4758.686, -7193.992, 3651.957);
        double g422 = isLow ? Fit(e, -146.407, 841.88, -1629.014, 1083.435) : Fit(e, -3581.69, 16178.11, -24462.77, 12422.52);
        double g520 = isLow ? Fit(e, -532.114, 3017.977, -5740.032, 3708.276)
            : e <= 0.715 ? Fit(e, 1464.74, -4664.75, 3763.64) : Fit(e, -5149.66, 29936.92, -54087.36, 31324.56);
        double g521 =
            isMiddle ? Fit(e, -822.71072, 4568.6173, -8491.4146, 5337.524) : Fit(e, -51752.104, 218913.95, -309468.16, 146349.42);
        double g532 =
            isMiddle ? Fit(e, -853.666, 4690.25, -8624.77, 5341.4) : Fit(e, -40023.88, 170470.89, -242699.48, 115605.82);
        double g533 =
            isMiddle ? Fit(e, -919.2277, 4988.61, -9064.77, 5542.21) : Fit(e, -37995.78, 161616.52, -229838.2, 109377.94);

        double s2 = s * s, f220 = 0.75 * (1 + c) * (1 + c);
        return
        [
            new(2, Q22 * f220 * (-0.306 - 0.44 * (e - 0.64)), 2, 1, P22),
            new(2, Q22 * 1.5 * s2 * g211, 0, 1, P22),
            new(3, Q32 * 1.875 * s * Fit(c, 1, -2, -3) * g310, 1, 1, P32),
            new(3, Q32 * -1.875 * s * Fit(c, 1, 2, -3) * g322, -1, 1, P32),
            new(4, Q44 * 35 * s2 * f220 * g410, 2, 2, P44),
            new(4, Q44 * 39.375 * s2 * s2 * g422, 0, 2, P44),
            new(5, Q52 * 9.84375 * s * (s2 * Fit(c, 1, -2, -5) + 0.33333333 * Fit(c, -2, 4, 6)) * g520, 1, 1, P52),
            new(5, Q52 * s * (4.92187512 * s2 * Fit(c, -2, -4, 10) + 6.56250012 * Fit(c, 1, 2, -3)) * g532, -1, 1, P52),
            new(5, Q54 * 29.53125 * s * Fit(c, 2, -8, -12, 8, 10) * g521, 1, 2, P54),
            new(5, Q54 * 29.53125 * s * Fit(c, -2, -8, 12, 8, -10) * g533, -1, 2, P54),
        ];
    }

    // A polynomial, lowest power first.
    private static double Fit(double x, params ReadOnlySpan<double> coefficients)
    {
        double sum = 0;
        for (int power = coefficients.Length - 1; power >= 0; power--) sum = sum * x + coefficients[power];
        return sum;
    }

    // L less the mean anomaly; or, given rates, its rate.
    private double Lead(in MeanOrbit orbit, double siderealTime) =>
        orbitsPerDay * (orbit.Node - siderealTime) + (orbitsPerDay == 1 ? orbit.Perigee : 0);

    private readonly record struct Term(int Degree, double Size, int Perigees, int Longitudes, double Phase);
}
