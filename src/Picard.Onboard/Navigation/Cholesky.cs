namespace Picard.Onboard.Guidance;

/// <summary>The factor L of a symmetric matrix L L^T. Matrices are square, and held by rows.</summary>
internal static class Cholesky
{
    // A pivot under this share of its variance is rounding.
    private const double Rounding = 1e-13;

    /// <summary>Puts L in place of the lower triangle. A direction with no variance gets a column of zeros.</summary>
    public static void Factor(Span<double> matrix, int size)
    {
        for (int j = 0; j < size; j++)
        {
            double variance = matrix[j * size + j];
            for (int i = j; i < size; i++)
            {
                for (int k = 0; k < j; k++) matrix[i * size + j] -= matrix[i * size + k] * matrix[j * size + k];
            }

            double pivot = matrix[j * size + j], scale = pivot <= Rounding * variance ? 0 : 1 / Math.Sqrt(pivot);
            for (int i = j; i < size; i++) matrix[i * size + j] *= scale;
        }
    }

    /// <summary>Puts (L L^T)^-1 x in place of x.</summary>
    public static void Solve(ReadOnlySpan<double> factor, Span<double> x)
    {
        Whiten(factor, x);
        for (int size = x.Length, i = size - 1; i >= 0; i--)
        {
            for (int k = i + 1; k < size; k++) x[i] -= factor[k * size + i] * x[k];
            x[i] /= factor[i * size + i];
        }
    }

    /// <summary>Puts L^-1 x in place of x, and returns its square: the Mahalanobis distance of x, squared.</summary>
    public static double Whiten(ReadOnlySpan<double> factor, Span<double> x)
    {
        double square = 0;
        for (int i = 0, size = x.Length; i < size; i++)
        {
            for (int k = 0; k < i; k++) x[i] -= factor[i * size + k] * x[k];
            x[i] /= factor[i * size + i];
            square += x[i] * x[i];
        }

        return square;
    }
}
