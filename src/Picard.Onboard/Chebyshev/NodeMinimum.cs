namespace Picard.Onboard.Chebyshev;

/// <summary>Finds the least value of a smooth function that is known, with its slope, at nodes.</summary>
internal static class NodeMinimum
{
    /// <summary>
    /// Where the slope turns upward between two nodes, the cubic through both stands in. Its error is d^4 / 384 times the fourth
    /// derivative for a spacing d: metres, for the radius of an orbit.
    /// </summary>
    public static double Of(ReadOnlySpan<double> nodes, ReadOnlySpan<double> values, ReadOnlySpan<double> slopes)
    {
        double least = Math.Min(values[0], values[nodes.Length - 1]);
        for (int i = 1; i < nodes.Length; i++)
        {
            if (!(slopes[i - 1] < 0 && slopes[i] >= 0)) continue;

            // The cubic is v + m x + b x^2 + c x^3 on [0, 1].
            double spacing = nodes[i] - nodes[i - 1], m = spacing * slopes[i - 1], rise = values[i] - values[i - 1];
            double c = m + spacing * slopes[i] - 2 * rise, b = rise - m - c;
            double x = Math.Clamp(-m / (b + Math.Sqrt(Math.Max(0, b * b - 3 * c * m))), 0, 1);
            least = Math.Min(least, values[i - 1] + x * (m + x * (b + x * c)));
        }

        return least;
    }
}
