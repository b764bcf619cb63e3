using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Numerics.Vector;
using static Picard.Onboard.Numerics.LaneLogic;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Lambert;

/// <summary>Simo's regularised time equation, one in each lane.</summary>
/// <remarks>
/// <para>
/// With P = r1 + r2, Q = 2 sqrt(r1 r2) cos(theta/2), D = P - Q c0(z) and the Stumpff functions of z = phi^2, where phi is half
/// the change of eccentric anomaly, the equation (de la Torre, Flores and Fantino, 2018) gathers into
/// <code>t sqrt(2 mu / D) = Q + D / (1 + c0) + D c3 / c1^3 + n pi D / sin^3 phi.</code>
/// On a short arc or a fast hyperbola D cancels, and no double z gives the velocity to many digits. So the unknown is
/// Lancaster's x, with x^2 = 1 - s / 2a, from which D and c0 follow without loss:
/// <code>
/// lambda = Q / 2s     e = 1 - x^2     y = sqrt(1 - lambda^2 e)     eta = y - lambda x     D = s eta^2     c0 = lambda + x eta
/// T = t sqrt(2 mu / s^3) = (1 + lambda) (y - x) / e + eta^3 c3 / c1^3 + n pi / e^1.5
/// </code>
/// No term is negative. x is below 1 on an ellipse and above it on a hyperbola.
/// </para>
/// </remarks>
internal readonly struct ConicTimeEquation
{
    // The largest cos(phi/2) at which the rational form of c3 / c1^3 holds to the last place.
    private const double RationalUpTo = 3;

    public readonly Vector<double> Lambda;

    /// <summary>c / s, which is 1 - lambda^2.</summary>
    public readonly Vector<double> Chord;

    /// <summary>n pi.</summary>
    public readonly Vector<double> Turns;

    private readonly Vector<double> onePlusLambda;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ConicTimeEquation(Vector<double> lambda, Vector<double> chord, Vector<double> revolutions)
    {
        Lambda = lambda;
        Chord = chord;
        Turns = revolutions * Math.PI;
        onePlusLambda = Select(Negative(lambda), Chord / (All(1) - lambda), All(1) + lambda);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Y(Vector<double> x) => SquareRoot(Fma(Lambda * x, Lambda * x, Chord));

    /// <summary>
    /// y + <paramref name="term"/>, where the term is lambda x or its opposite; the two sums multiply to c / s.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> SumOrDifference(Vector<double> y, Vector<double> term)
    {
        Vector<double> sum = y + Abs(term);
        return Select(Negative(term), Chord / sum, sum);
    }

    /// <summary>T and its first three derivatives. The k-th loses a factor e^-k of its accuracy near the parabola.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point At(Vector<double> x)
    {
        Vector<double> one = All(1), e = (one - x) * (one + x), overE = one / e;
        Vector<double> y = Y(x), eta = SumOrDifference(y, -Lambda * x);

        // q = cos(phi/2), in a form that keeps its accuracy as phi nears pi.
        Vector<double> q = SquareRoot(Fma(one + x, y, one + x)) * ((onePlusLambda + eta) * (All(0.5) / (one + y)));
        Vector<double> arc = StumpffTerm(eta, q);
        Vector<long> fast = Below(All(RationalUpTo), q);
        if (Any(fast)) arc = Select(fast, HyperbolicTerm(eta, e), arc);

        // y^2 - x^2 = e c / s
        Vector<double> sum = y + Abs(x), rest = onePlusLambda * Select(Negative(x), sum * overE, Chord / sum);
        Vector<long> circling = Positive(Turns);
        if (Any(circling)) rest = Select(circling, Fma(Turns * overE, SquareRoot(overE), rest), rest);

        // e T' = 3 x T - 2 (y - lambda^3 x) / y, and its derivatives.
        Vector<double> overY = one / y, ratio = Lambda * overY, bend = (Chord + Chord) * ratio * (ratio * ratio);
        Vector<double> time = arc + rest;
        Vector<double> first = Fma(x * 3, time, Fma(Lambda * x, Chord, eta) * (overY * -2)) * overE;
        Vector<double> second = Fma(x * 5, first, Fma(All(3), time, bend)) * overE;
        Vector<double> third = Fma(x * 7, second, Fma(All(8), first, bend * (ratio * ratio) * (x * -3))) * overE;
        return new(time, first, second, third, y);
    }

    // eta^3 c3 / c1^3. As a function of q, q^3 c3 / c1^3 = F(3, 1; 5/2; (1 - q) / 2) / 6 on every conic. This is the [10/11] Pade
    // approximant of that series, in powers of q: within 6e-18 from 0 to 3, and with no negative coefficient.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> StumpffTerm(Vector<double> eta, Vector<double> q)
    {
        Vector<double> q2 = q * q, q4 = q2 * q2, q8 = q4 * q4;
        Vector<double> above = Fma(
            q8,
            Fma(q2, All(5.635903806003651e-07), Line(0.001255197329584674, 4.545747230389806e-05, q)),
            Fma(
                q4,
                Fma(q2, Line(0.12424633586257941, 0.016720395656363213, q), Line(1.5377999414198629, 0.5544428726456259, q)),
                Fma(q2, Line(2.7853435270015945, 2.661146550845193, q), Line(0.39269908169872414, 1.6087903762220388, q))));
        Vector<double> below = Fma(
            q8,
            Fma(q2, Line(0.00018184700261693017, 2.254301685333845e-06, q), Line(0.06751069972153532, 0.00503178922013892, q)),
            Fma(
                q4,
                Fma(q2, Line(2.352781981608497, 0.5101738322850092, q), Line(13.196892702258053, 6.91655255267275, q)),
                Fma(q2, Line(12.430103431617491, 16.245720110652044, q), Line(1, 5.369990597125683, q))));
        return eta * eta * eta * above / (q2 * q * below);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Line(double constant, double slope, Vector<double> q) => Fma(All(slope), q, All(constant));

    // The same term from sinh phi = eta sqrt(-e), for the rare hyperbola that is too fast for the rational form.
    // It is inlined, logarithm and all, because a call would make the usual path keep its vectors in memory.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> HyperbolicTerm(Vector<double> eta, Vector<double> e)
    {
        Vector<double> root = SquareRoot(-e), sinh = eta * root, growth = sinh + SquareRoot(Fma(sinh, sinh, All(1)));

        // exp(phi) = 2^k m, with m from 1 to 2, and ln m = 2 atanh(u). The cast of k to a double is by its bits.
        Vector<long> doublings = AsVectorInt64(growth) >>> 52;
        Vector<double> k = AsVectorDouble(doublings | AsVectorInt64(All(1L << 52))) - All((1L << 52) + 1023);
        Vector<double> m = AsVectorDouble(AsVectorInt64(growth) - (doublings << 52) + AsVectorInt64(All(1)));
        Vector<double> u = (m - All(1)) / (m + All(1)), series = Vector<double>.Zero;
        for (int odd = 31; odd > 0; odd -= 2) series = Fma(series, u * u, All(2.0 / odd));
        return (Fma(series, u, k * 0.6931471805599453) / root - eta) / e;
    }

    /// <summary>T, its derivatives by x, and y.</summary>
    public readonly record struct Point(
        Vector<double> Time, Vector<double> First, Vector<double> Second, Vector<double> Third, Vector<double> Y);
}
