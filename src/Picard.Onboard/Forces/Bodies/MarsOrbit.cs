using System.Numerics;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Forces.ThirdBody;

namespace Picard.Onboard.Forces;

/// <summary>
/// Mars on a slowly changing ellipse, with the mean elements that Standish and Williams (1992) fitted for 1800 to 2050.
/// </summary>
internal static class MarsOrbit
{
    // At an eccentricity of 0.09, Newton's method from the mean anomaly is exact to rounding after this many steps.
    private const int KeplerSteps = 4;

    /// <summary>Where Mars is from the Sun, in km, at dates in seconds of TT from J2000.</summary>
    public static Wide3<double> At(Vector<double> date)
    {
        Vector<double> t = date / SecondsInCentury, one = Vector<double>.One;
        Vector<double> a = Au * Trend(t, 1.52371034, 0.00001847), e = Trend(t, 0.09339410, 0.00007882);
        Vector<double> perihelion = Trend(t, -23.94362959, 0.44441088), node = Trend(t, 49.55953891, -0.29257343);
        Vector<double> mean = Degree * (Trend(t, -4.55343205, 19140.30268499) - perihelion), eccentric = mean;
        Turn anomaly = Turn.Of(eccentric);
        for (int step = 0; step < KeplerSteps; step++)
        {
            eccentric -= (eccentric - e * anomaly.Sin - mean) / (one - e * anomaly.Cos);
            anomaly = Turn.Of(eccentric);
        }

        Turn fromNode =
            new Turn(a * (anomaly.Cos - e), a * Vector.SquareRoot(one - e * e) * anomaly.Sin) + Turn.OfDegrees(perihelion - node);
        Turn tilt = Turn.OfDegrees(Trend(t, 1.84969142, -0.00813131));
        Turn level = new Turn(fromNode.Cos, tilt.Cos * fromNode.Sin) + Turn.OfDegrees(node);
        return ToEquator(new(level.Cos, level.Sin, tilt.Sin * fromNode.Sin));
    }
}
