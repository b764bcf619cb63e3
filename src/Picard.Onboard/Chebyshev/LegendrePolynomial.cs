namespace Picard.Onboard.Chebyshev;

/// <summary>Legendre's polynomials, for the tables that start-up builds.</summary>
internal static class LegendrePolynomial
{
    /// <summary>P_n(x) and P_{n-1}(x), by Bonnet's recurrence.</summary>
    public static (double Value, double Below) At(int n, double x)
    {
        (double value, double below) = (1, 0);
        for (int k = 0; k < n; k++) (value, below) = (((2 * k + 1) * x * value - k * below) / (k + 1), value);
        return (value, below);
    }
}
