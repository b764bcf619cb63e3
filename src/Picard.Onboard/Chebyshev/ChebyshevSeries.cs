namespace Picard.Onboard.Chebyshev;

/// <summary>Sums of c_k T_k(x) on [-1, 1].</summary>
internal static class ChebyshevSeries
{
    /// <summary>The value at <paramref name="x"/>, by Clenshaw's recurrence.</summary>
    public static double Evaluate(ReadOnlySpan<double> coefficients, double x)
    {
        double next = 0, afterNext = 0;
        for (int k = coefficients.Length - 1; k >= 1; k--)
            (next, afterNext) = (Math.FusedMultiplyAdd(2 * x, next, coefficients[k] - afterNext), next);
        return Math.FusedMultiplyAdd(x, next, coefficients[0] - afterNext);
    }
}
