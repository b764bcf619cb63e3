using System.Numerics;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Forces;

/// <summary>
/// ln rho by height. Each row gives its value and two derivatives, a polynomial of degree 5 joins each row to the next, and a
/// straight line goes on beyond the ends.
/// </summary>
internal readonly ref struct DensityTable(ReadOnlySpan<double> numbers)
{
    /// <summary>The numbers in a row: the height in km, ln rho, its slope and its second derivative.</summary>
    public const int Width = 4;

    private readonly ReadOnlySpan<double> numbers = numbers;

    public bool IsEmpty => numbers.IsEmpty;

    /// <summary>Whether the heights rise, and the density falls above the last.</summary>
    public bool IsSound
    {
        get
        {
            for (int i = Width; i < numbers.Length; i += Width)
            {
                if (!(numbers[i] > numbers[i - Width])) return false;
            }

            return IsEmpty || (numbers.Length > Width && numbers[^2] < 0);
        }
    }

    /// <summary>Fills in the derivatives of rows that hold their heights and ln rho.</summary>
    /// <remarks>
    /// They are those of the parabola through a row and its neighbours. Where the slope changes sharply they are held back, as in
    /// Hyman's (1983) filter, since a curve that overshot would have the density rise between two rows where it falls.
    /// </remarks>
    public static void Smooth(Span<double> rows)
    {
        static double Slope(ReadOnlySpan<double> two) => (two[Width + 1] - two[1]) / (two[Width] - two[0]);
        (rows[2], rows[3], rows[^2], rows[^1]) = (Slope(rows), 0, Slope(rows[^(2 * Width)..]), 0);
        for (int i = Width; i + Width < rows.Length; i += Width)
        {
            double below = rows[i] - rows[i - Width], above = rows[i + Width] - rows[i];
            double before = Slope(rows[(i - Width)..]), after = Slope(rows[i..]);
            double gentler = before * after > 0 ? Math.Min(Math.Abs(before), Math.Abs(after)) : 0;
            rows[i + 2] = Math.Clamp((before * above + after * below) / (below + above), -1.5 * gentler, 1.5 * gentler);
            double mostBend = 2 * gentler / Math.Max(below, above);
            rows[i + 3] = Math.Clamp(2 * (after - before) / (below + above), -mostBend, mostBend);
        }
    }

    public Vector<double> LogDensity(Vector<double> height)
    {
        Vector<double> logs = default;
        for (int lane = 0; lane < Lanes.Count; lane++) LaneLogic.Lane(in logs, lane) = LogDensity(height[lane]);
        return logs;
    }

    private double LogDensity(double height)
    {
        int low = 0, high = numbers.Length / Width - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = height < numbers[Width * middle] ? (low, middle) : (middle, high);
        }

        ReadOnlySpan<double> a = numbers.Slice(Width * low, Width), b = numbers.Slice(Width * high, Width);
        if (height <= a[0]) return a[1] + a[2] * (height - a[0]);
        if (height >= b[0]) return b[1] + b[2] * (height - b[0]);

        // The lower row's parabola, and the three higher terms that bring it to the upper row's value and derivatives.
        double width = b[0] - a[0], x = (height - a[0]) / width, linear = a[2] * width, square = a[3] * width * width / 2;
        double value = b[1] - a[1] - linear - square, slope = b[2] * width - linear - 2 * square;
        double bend = b[3] * width * width / 2 - square;
        double higher =
            10 * value - 4 * slope + bend + x * (7 * slope - 15 * value - 2 * bend + x * (6 * value - 3 * slope + bend));
        return a[1] + x * (linear + x * (square + x * higher));
    }
}
