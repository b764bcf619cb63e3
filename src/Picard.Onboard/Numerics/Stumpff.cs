namespace Picard.Onboard.Numerics;

/// <summary>
/// Stumpff's functions c_k(z) = SUM (-z)^i / (k + 2i)!. With z = w^2 they are cos w, sin w / w, (1 - cos w) / w^2 and
/// (w - sin w) / w^3, and they pass smoothly through 0 to the hyperbolic forms.
/// </summary>
internal readonly record struct Stumpff(double C0, double C1, double C2, double C3)
{
    // Beyond |z| = 4, 1 - c1 loses under a bit. Within it, the first term left out is under 1e-18 of the sum.
    private const double SeriesUpTo = 4;

    // 1 / k!, from k = 25 down to 2.
    private static ReadOnlySpan<double> Terms =>
    [
        1 / 15511210043330985984000000.0, 1 / 620448401733239439360000.0, 1 / 25852016738884976640000.0,
        1 / 1124000727777607680000.0, 1 / 51090942171709440000.0, 1 / 2432902008176640000.0, 1 / 121645100408832000.0,
        1 / 6402373705728000.0, 1 / 355687428096000.0, 1 / 20922789888000.0, 1 / 1307674368000.0, 1 / 87178291200.0,
        1 / 6227020800.0, 1 / 479001600.0, 1 / 39916800.0, 1 / 3628800.0, 1 / 362880.0, 1 / 40320.0, 1 / 5040.0, 1 / 720.0,
        1 / 120.0, 1 / 24.0, 1 / 6.0, 1 / 2.0,
    ];

    public static Stumpff Of(double z)
    {
        if (Math.Abs(z) <= SeriesUpTo) return Series(z);

        double w = Math.Sqrt(Math.Abs(z));
        if (z > 0)
        {
            (double sin, double cos) = Elementary.SinCos(w);
            return new(cos, sin / w, (cos > 0 ? sin * sin / (1 + cos) : 1 - cos) / z, (1 - sin / w) / z);
        }

        double half = Elementary.Exp(w) / 2, cosh = half + 0.25 / half, c1 = (half - 0.25 / half) / w;
        return new(cosh, c1, (1 - cosh) / z, (1 - c1) / z);
    }

    private static Stumpff Series(double z)
    {
        ReadOnlySpan<double> terms = Terms;
        double c2 = 0, c3 = 0;
        for (int k = 0; k < terms.Length; k += 2)
        {
            c3 = Math.FusedMultiplyAdd(-z, c3, terms[k]);
            c2 = Math.FusedMultiplyAdd(-z, c2, terms[k + 1]);
        }

        return new(Math.FusedMultiplyAdd(-z, c2, 1), Math.FusedMultiplyAdd(-z, c3, 1), c2, c3);
    }
}
