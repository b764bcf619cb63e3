namespace Picard.Onboard.Chebyshev;

/// <summary>A smooth quantity along one segment, such as a radius, a range or a depth in shadow, at tau from -1 to 1.</summary>
internal interface ISegmentQuantity
{
    double At(double tau);

    /// <summary>Whether it falls as tau rises.</summary>
    bool IsFalling(double tau);
}

/// <summary>Finds where a quantity is least, and where it first falls to a level. It may turn once between two nodes.</summary>
internal static class SeriesSearch
{
    // Enough to reach the last bit of tau. A quantity is flat at its least, so half as many give its value to the last bit.
    private const int Halvings = 52;

    /// <summary>The least value from -1 to <paramref name="last"/>, and where it lies.</summary>
    public static (double Value, double Tau) Least<T>(scoped in T quantity, scoped ReadOnlySpan<double> nodes, double last)
        where T : ISegmentQuantity, allows ref struct
    {
        (double atFirst, double atLast) = (quantity.At(-1), quantity.At(last));
        (double Value, double Tau) least = atLast < atFirst ? (atLast, last) : (atFirst, -1);
        bool wasFalling = quantity.IsFalling(-1);
        for (int i = 1; i < nodes.Length && nodes[i - 1] < last; i++)
        {
            (double before, double after) = (nodes[i - 1], Math.Min(nodes[i], last));
            bool falls = quantity.IsFalling(after);
            if (wasFalling && !falls)
            {
                for (int k = 0; k < Halvings / 2; k++)
                {
                    double middle = (before + after) / 2;
                    (before, after) = quantity.IsFalling(middle) ? (middle, after) : (before, middle);
                }

                double value = quantity.At(after);
                if (value < least.Value) least = (value, after);
            }

            wasFalling = falls;
        }

        return least;
    }

    /// <summary>Where the quantity first falls to <paramref name="level"/>, given a tau at which it is below.</summary>
    public static double Crossing<T>(scoped in T quantity, scoped ReadOnlySpan<double> nodes, double level, double below)
        where T : ISegmentQuantity, allows ref struct
    {
        double above = -1;
        for (int i = 1; i < nodes.Length && nodes[i] < below; i++)
        {
            if (quantity.At(nodes[i]) < level) below = nodes[i];
            else above = nodes[i];
        }

        for (int k = 0; k < Halvings; k++)
        {
            double middle = (above + below) / 2;
            (above, below) = quantity.At(middle) < level ? (above, middle) : (middle, below);
        }

        return above;
    }

    /// <summary>
    /// The least value from the nodes alone, which needs no series. Where the slope turns upward between two nodes, the cubic
    /// through both stands in. Its error is d^4 / 384 times the fourth derivative for a spacing d: metres, for an orbit's radius.
    /// </summary>
    /// <param name="nodes">In tau.</param>
    /// <param name="values">At the nodes.</param>
    /// <param name="slopes">At the nodes, by tau.</param>
    /// <param name="first">The value and the tau from which to search.</param>
    public static (double Value, double Tau) RoughLeast(
        ReadOnlySpan<double> nodes, ReadOnlySpan<double> values, ReadOnlySpan<double> slopes, (double Value, double Tau) first)
    {
        (double Value, double Tau) least = values[nodes.Length - 1] < first.Value ? (values[nodes.Length - 1], 1) : first;
        for (int i = 1; i < nodes.Length; i++)
        {
            if (!(slopes[i - 1] < 0 && slopes[i] >= 0)) continue;

            // The cubic is v + m x + b x^2 + c x^3 on [0, 1].
            double spacing = nodes[i] - nodes[i - 1], m = spacing * slopes[i - 1], rise = values[i] - values[i - 1];
            double c = m + spacing * slopes[i] - 2 * rise, b = rise - m - c;
            double x = Math.Clamp(-m / (b + Math.Sqrt(Math.Max(0, b * b - 3 * c * m))), 0, 1);
            double value = values[i - 1] + x * (m + x * (b + x * c));
            double tau = nodes[i - 1] + x * spacing;
            if (value < least.Value && tau >= first.Tau) least = (value, tau);
        }

        return least;
    }
}
