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
        Vector<double> x = -z, even = All(1 / 304888344611713860501504000000.0), odd = All(1 / 8841761993739701954543616000000.0);
        Next(x, ref even, ref odd, 403291461126605635584000000.0, 27);
        Next(x, ref even, ref odd, 620448401733239439360000.0, 25);
        Next(x, ref even, ref odd, 1124000727777607680000.0, 23);
        Next(x, ref even, ref odd, 2432902008176640000.0, 21);
        Next(x, ref even, ref odd, 6402373705728000.0, 19);
        Next(x, ref even, ref odd, 20922789888000.0, 17);
        Next(x, ref even, ref odd, 87178291200.0, 15);
        Next(x, ref even, ref odd, 479001600.0, 13);
        Next(x, ref even, ref odd, 3628800.0, 11);
        Next(x, ref even, ref odd, 40320.0, 9);
        Next(x, ref even, ref odd, 720.0, 7);
        Next(x, ref even, ref odd, 24.0, 5);
        Next(x, ref even, ref odd, 2.0, 3);
        Next(x, ref even, ref odd, 1.0, 1);
        c0 = even;
        c1 = odd;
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
    private static void Next(Vector<double> x, ref Vector<double> even, ref Vector<double> odd, double factorial, double n)
    {
        even = Vector.FusedMultiplyAdd(even, x, new Vector<double>(1 / factorial));
        odd = Vector.FusedMultiplyAdd(odd, x, new Vector<double>(1 / (factorial * n)));
    }
}
