using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Numerics.Vector;
using static Picard.Onboard.Numerics.LaneLogic;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Lambert;

/// <summary>
/// Starting values for the root of a <see cref="ConicTimeEquation"/>, as a rule within 0.03, from arithmetic alone.
/// </summary>
internal static class ConicGuess
{
    /// <summary>The root with no whole revolution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Direct(in ConicTimeEquation equation, Vector<double> time)
    {
        // x = a / T + b + c T, through the points x = 0 and x = 1, with the asymptote of a straight line:
        // a = 1 - lambda |lambda|.
        // It is exact in the limit of a short arc. On the parabola T = 2 (1 - lambda^3) / 3, which is a + gap.
        Vector<long> longWay = Negative(equation.Lambda);
        Vector<double> l = Abs(equation.Lambda), shortGap = (All(1) - l) * (All(1) - l) * Fma(l, All(-2.0 / 3), All(-1.0 / 3));
        Vector<double> a = Select(longWay, All(2) - equation.Chord, equation.Chord);
        Vector<double> gap = Select(longWay, All(-2.0 / 3) - shortGap, shortGap);
        Vector<double> t0 = TimeAtZero(in equation), t1 = a + gap, span = t0 - t1;
        Vector<double> x = (t0 - time) * Fma(a * t1, span + time, t0 * (gap * time)) / (t0 * (t1 * time) * span);

        // Slow ellipses have the asymptote T = pi / (2 + 2x)^1.5; the last factor gives the slope -2 at x = 0.
        Vector<long> slow = Below(x, All(-0.15));
        if (!Any(slow)) return x;

        Vector<double> excess = time - t0, growth = Fma(excess * 0.9, (excess + All(5.8)) / (excess + All(7)), All(1));
        return Select(slow, PowerMinusTwoThirds(growth) - All(1), x);
    }

    /// <summary>Where T is least, with whole revolutions.</summary>
    public static Vector<double> Fastest(in ConicTimeEquation equation)
    {
        // T' = 0 where 3 x T = 2 (1 - lambda^3 x / y). The right side is about 2, except on a short arc, where it is c / (s x^2).
        Vector<double> time = equation.Turns + TimeAtZero(in equation), wide = All(2.0 / 3) / time;
        Vector<double> narrow = SquareRoot(PowerMinusTwoThirds(time * 3 / equation.Chord));
        return Select(Positive(equation.Lambda) & Below(narrow, wide), narrow, wide);
    }

    /// <summary>The root between <paramref name="fastest"/> and <paramref name="side"/>, which is -1 or 1.</summary>
    /// <param name="fastest">Where T is least.</param>
    /// <param name="ratio">The time over the least time.</param>
    /// <param name="side">The end of the branch.</param>
    public static Vector<double> OnBranch(Vector<double> fastest, Vector<double> ratio, Vector<double> side)
    {
        // Were T a number of periods alone, it would be least at 0 and grow as (1 - x^2)^-1.5.
        Vector<double> share = SquareRoot(Abs(All(1) - PowerMinusTwoThirds(ratio)));
        return Fma(share, side - fastest, fastest);
    }

    // T(0) = acos(lambda) + lambda sqrt(1 - lambda^2). The cubic is within 0.1% of acos(l) / sqrt(1 - l^2) + l from 0 to 1.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> TimeAtZero(in ConicTimeEquation equation)
    {
        Vector<double> l = Abs(equation.Lambda);
        Vector<double> cubic = Fma(l * l, Fma(l, All(-0.1869), All(0.5856)), Fma(l, All(0.0305), All(1.5708)));
        Vector<double> shortWay = SquareRoot(equation.Chord) * cubic;
        return Select(Negative(equation.Lambda), All(Math.PI) - shortWay, shortWay);
    }

    // z^(-2/3) for z of 1 or more, within 0.2% and closer near 1. A double's bits are nearly its logarithm, which gives a first
    // r; then r (r^3 z^2)^(-1/3) is expanded to second order.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> PowerMinusTwoThirds(Vector<double> z)
    {
        Vector<long> one = AsVectorInt64(All(1)), log = AsVectorInt64(z) - one, share = (log >>> 1) + (log >>> 3);
        share += share >>> 4;
        share += share >>> 8;
        Vector<double> r = AsVectorDouble(one - share), error = Fma(r * z, r * z * r, All(-1));
        return Fma(r * error, Fma(error, All(0.17), All(-1.0 / 3)), r);
    }
}
