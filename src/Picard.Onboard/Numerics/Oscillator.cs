using System.Numerics;
using System.Runtime.CompilerServices;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Numerics;

/// <summary>The solutions of y'' + z y = 0 at 1, for either sign of z, in every lane and without a branch.</summary>
internal static class Oscillator
{
    /// <summary>
    /// Stumpff's c0 = cos(sqrt z) and c1 = sin(sqrt z) / sqrt z, by their Taylor series. The first term left out is under 1e-17
    /// for |z| up to pi^2, and under 1e-13 up to 18.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Series(Vector<double> z, out Vector<double> c0, out Vector<double> c1)
    {
        Wide4 both = Series(z, z);
        (c0, c1) = (both.A, both.B);
    }

    /// <summary>c0 and c1 of one z, and then of another. Four chains of products wait less for each other than two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 Series(Vector<double> z, Vector<double> otherZ)
    {
        Vector<double> x = -z, y = -otherZ;
        Vector<double> even = All(1 / 304888344611713860501504000000.0), odd = All(1 / 8841761993739701954543616000000.0);
        Wide4 sums = new(even, odd, even, odd);
        sums = Next(x, y, sums, 403291461126605635584000000.0, 27);
        sums = Next(x, y, sums, 620448401733239439360000.0, 25);
        sums = Next(x, y, sums, 1124000727777607680000.0, 23);
        sums = Next(x, y, sums, 2432902008176640000.0, 21);
        sums = Next(x, y, sums, 6402373705728000.0, 19);
        sums = Next(x, y, sums, 20922789888000.0, 17);
        sums = Next(x, y, sums, 87178291200.0, 15);
        sums = Next(x, y, sums, 479001600.0, 13);
        sums = Next(x, y, sums, 3628800.0, 11);
        sums = Next(x, y, sums, 40320.0, 9);
        sums = Next(x, y, sums, 720.0, 7);
        sums = Next(x, y, sums, 24.0, 5);
        sums = Next(x, y, sums, 2.0, 3);
        sums = Next(x, y, sums, 1.0, 1);
        return sums;
    }

    /// <summary>The cosine and sine of any angle, good to the angle's own rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CosSin(Vector<double> angle, out Vector<double> cos, out Vector<double> sin)
    {
        angle = Fma(Vector.Round(angle * All(1 / Math.Tau)), All(-Math.Tau), angle);
        Series(angle * angle, out cos, out Vector<double> c1);
        sin = angle * c1;
    }

    // One step of Horner's rule in both series, given (n - 1)! and n. Unrolled, so that the quotients are constants.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide4 Next(Vector<double> x, Vector<double> y, Wide4 sums, double factorial, double n)
    {
        Vector<double> even = new(1 / factorial), odd = new(1 / (factorial * n));
        return new(
            Vector.FusedMultiplyAdd(sums.A, x, even), Vector.FusedMultiplyAdd(sums.B, x, odd),
            Vector.FusedMultiplyAdd(sums.C, y, even), Vector.FusedMultiplyAdd(sums.D, y, odd));
    }
}
