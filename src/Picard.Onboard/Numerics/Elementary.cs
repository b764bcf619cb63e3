namespace Picard.Onboard.Numerics;

/// <summary>
/// Elementary functions that give the same bits on every machine, which those of <see cref="Math"/> do not.
/// Use them in a force of your own. They are good to 2 units in the last place unless they say otherwise.
/// </summary>
public static partial class Elementary
{
    // pi/2 and ln 2, each as a sum of doubles.
    private const double HalfPi1 = 1.5707963267948966, HalfPi2 = 6.123233995736766e-17, HalfPi3 = -1.4973849048591698e-33;
    private const double Ln2High = 0.6931471805599453, Ln2Low = 2.3190468138462996e-17;

    // Taylor series, highest power first, each cut where the next term is under 1e-18 of the result.
    private static ReadOnlySpan<double> SinTerms =>
        [1 / 355687428096000.0, -1 / 1307674368000.0, 1 / 6227020800.0, -1 / 39916800.0, 1 / 362880.0, -1 / 5040.0, 1 / 120.0,
            -1 / 6.0];

    private static ReadOnlySpan<double> CosTerms =>
    [
        -1 / 6402373705728000.0, 1 / 20922789888000.0, -1 / 87178291200.0, 1 / 479001600.0, -1 / 3628800.0,
        1 / 40320.0, -1 / 720.0, 1 / 24.0, -1 / 2.0,
    ];

    private static ReadOnlySpan<double> ExpTerms =>
    [
        1 / 87178291200.0, 1 / 6227020800.0, 1 / 479001600.0, 1 / 39916800.0, 1 / 3628800.0, 1 / 362880.0, 1 / 40320.0,
        1 / 5040.0, 1 / 720.0, 1 / 120.0, 1 / 24.0, 1 / 6.0, 1 / 2.0, 1, 1,
    ];

    // atanh(s) = s + s^3 (1/3 + s^2/5 + ...), and the same with -s^2 for atan.
    private static ReadOnlySpan<double> OddReciprocals =>
        [1 / 23.0, 1 / 21.0, 1 / 19.0, 1 / 17.0, 1 / 15.0, 1 / 13.0, 1 / 11.0, 1 / 9.0, 1 / 7.0, 1 / 5.0, 1 / 3.0];

    // atan(k/4)
    private static ReadOnlySpan<double> AtanOfQuarters =>
        [0, 0.24497866312686414, 0.4636476090008061, 0.6435011087932844, 0.7853981633974483];

    /// <summary>The sine and cosine of an angle in rad. NaN beyond 1e15 rad, where a double resolves no angle.</summary>
    public static (double Sin, double Cos) SinCos(double angle)
    {
        if (!(Math.Abs(angle) <= 1e15)) return (double.NaN, double.NaN);

        double quarters = Math.Round(angle * (2 / Math.PI));
        double r = Math.FusedMultiplyAdd(-quarters, HalfPi1, angle);
        r = Math.FusedMultiplyAdd(-quarters, HalfPi2, r);
        r = Math.FusedMultiplyAdd(-quarters, HalfPi3, r);

        double square = r * r;
        double sin = Math.FusedMultiplyAdd(r * square, Horner(SinTerms, square), r);
        double cos = Math.FusedMultiplyAdd(square, Horner(CosTerms, square), 1);
        return ((long)quarters & 3) switch
        {
            0 => (sin, cos),
            1 => (cos, -sin),
            2 => (-sin, -cos),
            _ => (-cos, sin),
        };
    }

    /// <summary>The sine of an angle in rad.</summary>
    public static double Sin(double angle) => SinCos(angle).Sin;

    /// <summary>The cosine of an angle in rad.</summary>
    public static double Cos(double angle) => SinCos(angle).Cos;

    /// <summary>e raised to <paramref name="x"/>.</summary>
    public static double Exp(double x)
    {
        if (!(Math.Abs(x) < 746)) return x < 0 ? 0 : x * double.PositiveInfinity;

        double doublings = Math.Round(x * (1 / Ln2High));
        double r = Math.FusedMultiplyAdd(-doublings, Ln2Low, Math.FusedMultiplyAdd(-doublings, Ln2High, x));
        return Math.ScaleB(Horner(ExpTerms, r), (int)doublings);
    }

    /// <summary>The natural logarithm; NaN below zero.</summary>
    public static double Log(double x)
    {
        if (!(x > 0 && double.IsFinite(x))) return x == 0 ? double.NegativeInfinity : x > 0 ? x : double.NaN;

        int exponent = Math.ILogB(x);
        double m = Math.ScaleB(x, -exponent);
        if (m * m > 2) (m, exponent) = (m / 2, exponent + 1);

        // ln(1 + f) = 2 atanh(s) with s = f / (2 + f), and 2 s = f - s f keeps the leading term exact.
        double f = m - 1, s = f / (2 + f);
        double log = Math.FusedMultiplyAdd(s, 2 * s * s * Horner(OddReciprocals, s * s) - f, f);
        return Math.FusedMultiplyAdd(exponent, Ln2High, Math.FusedMultiplyAdd(exponent, Ln2Low, log));
    }

    /// <summary>The angle of the point (x, y), from -pi to pi rad. NaN if both are infinite.</summary>
    public static double Atan2(double y, double x)
    {
        double across = Math.Abs(y), along = Math.Abs(x);
        double t = across == 0 && along == 0 ? 0 : Math.Min(across, along) / Math.Max(across, along);
        if (double.IsNaN(t)) return double.NaN;

        int k = (int)(4 * t + 0.25);
        double s = (t - k / 4.0) / Math.FusedMultiplyAdd(t, k / 4.0, 1);
        double angle = AtanOfQuarters[k] + Math.FusedMultiplyAdd(-s * s * s, Horner(OddReciprocals, -s * s), s);
        if (across > along) angle = HalfPi1 - (angle - HalfPi2);
        if (double.IsNegative(x)) angle = 2 * HalfPi1 - (angle - 2 * HalfPi2);
        return Math.CopySign(angle, y);
    }

    /// <summary>
    /// A positive <paramref name="x"/> raised to <paramref name="y"/>, good to 2 + 2 |y ln x| units in the last place.
    /// </summary>
    public static double Pow(double x, double y) => Exp(y * Log(x));

    private static double Horner(ReadOnlySpan<double> highestFirst, double x)
    {
        double sum = highestFirst[0];
        foreach (double term in highestFirst[1..]) sum = Math.FusedMultiplyAdd(sum, x, term);
        return sum;
    }
}
