using System.Diagnostics;

namespace Picard.Benchmarks;

internal static class Timing
{
    /// <summary>
    /// The least time of so many runs, in microseconds. One reading of the clock is included, as it is for the peers.
    /// </summary>
    public static double Least(int runs, Action work)
    {
        long least = long.MaxValue;
        for (int run = 0; run < runs; run++)
        {
            long start = Stopwatch.GetTimestamp();
            work();
            least = Math.Min(least, Stopwatch.GetTimestamp() - start);
        }

        return Microseconds(least);
    }

    /// <summary>The time of one call among enough in a row that the clock does not count, in microseconds.</summary>
    public static double InLoop(Action work)
    {
        int calls = (int)Math.Ceiling(100 / Math.Max(Least(3, work), 0.01));
        return Least(30, () =>
        {
            for (int call = 0; call < calls; call++) work();
        }) / calls;
    }

    public static double Microseconds(long ticks) => ticks * 1e6 / Stopwatch.Frequency;

    /// <summary>NaN for no values.</summary>
    public static double Median(this IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted.Length == 0 ? double.NaN : (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }
}
