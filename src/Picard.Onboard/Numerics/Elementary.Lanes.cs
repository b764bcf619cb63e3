using System.Numerics;
using System.Runtime.CompilerServices;
using static Picard.Onboard.Numerics.LaneLogic;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Numerics;

// The same functions with a value in each lane, and without a branch.
public static partial class Elementary
{
    // Adding 1.5 x 2^52 rounds a small number to a whole one, and leaves that in the sum's lowest bits.
    private const double Rounder = 6755399441055744;

    private const int MantissaBits = 52;

    /// <summary>e raised to x, with x held under 700; 0 below -700.</summary>
    internal static Vector<double> Exp(Vector<double> x)
    {
        Vector<long> vanishes = Below(x, All(-700));
        x = Select(vanishes, default, Select(Below(All(700), x), All(700), x));
        Vector<double> rounded = x * All(1 / Ln2High) + All(Rounder), doublings = rounded - All(Rounder);
        Vector<double> r = Fma(-doublings, All(Ln2Low), Fma(-doublings, All(Ln2High), x));
        Vector<long> power = (Vector.AsVectorInt64(rounded) << MantissaBits) + Vector.AsVectorInt64(Vector<double>.One);
        return Select(vanishes, default, Horner(ExpTerms, r) * Vector.AsVectorDouble(power));
    }

    /// <summary>The natural logarithm of a positive, normal number; NaN for zero or less.</summary>
    internal static Vector<double> Log(Vector<double> x)
    {
        // Counting from the bits of sqrt(1/2) leaves a mantissa between that and sqrt(2). The bias keeps the count positive.
        const long RootOfHalf = 0x3FE6A09E667F3BCD, Bias = 1024;
        Vector<long> bits = Vector.AsVectorInt64(x);
        Vector<long> exponent =
            ((bits + new Vector<long>((Bias << MantissaBits) - RootOfHalf)) >>> MantissaBits) - new Vector<long>(Bias);
        Vector<double> doublings = Vector.AsVectorDouble(exponent + Vector.AsVectorInt64(All(Rounder))) - All(Rounder);
        Vector<double> f = Vector.AsVectorDouble(bits - (exponent << MantissaBits)) - Vector<double>.One, s = f / (All(2) + f);
        Vector<double> log = Fma(s, 2 * s * s * Horner(OddReciprocals, s * s) - f, f);
        return Select(Positive(x), Fma(doublings, All(Ln2High), Fma(doublings, All(Ln2Low), log)), All(double.NaN));
    }

    /// <summary>The sine and cosine of an angle in rad, good to 2e-15 and 4e-17 of the angle.</summary>
    internal static void SinCos(Vector<double> angle, out Vector<double> sin, out Vector<double> cos)
    {
        Vector<double> turned = Fma(Vector.Round(angle * All(1 / Math.Tau)), All(-Math.Tau), angle);
        Oscillator.Series(turned * turned, out cos, out Vector<double> sinc);
        sin = turned * sinc;
    }

    /// <summary>The angle of the point (x, y) for y of 0 or more: from 0 to pi rad. NaN at the origin.</summary>
    internal static Vector<double> Atan2(Vector<double> y, Vector<double> x)
    {
        // Turning back by the nearest multiple of pi/4 and then halving leaves a tangent of at most 0.2.
        const double TanOfEighth = 0.41421356237309503;
        Vector<double> along = Vector.Abs(x);
        Vector<long> isFlat = AtMost(y, TanOfEighth * along), isSteep = AtMost(along, TanOfEighth * y);
        Vector<double> up = Select(isFlat, y, Select(isSteep, -along, y - along));
        Vector<double> level = Select(isFlat, along, Select(isSteep, y, y + along));
        Vector<double> s = up / (level + Vector.SquareRoot(Fma(up, up, level * level)));
        Vector<double> angle = Select(isFlat, default, Select(isSteep, All(HalfPi1), All(HalfPi1 / 2)))
            + 2 * Fma(-s * s * s, Horner(OddReciprocals, -s * s), s);
        return Select(Negative(x), All(Math.PI) - angle, angle);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Horner(ReadOnlySpan<double> highestFirst, Vector<double> x)
    {
        Vector<double> sum = All(highestFirst[0]);
        foreach (double term in highestFirst[1..]) sum = Fma(sum, x, All(term));
        return sum;
    }
}
