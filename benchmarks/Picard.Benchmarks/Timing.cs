using System.Diagnostics;

namespace Picard.Benchmarks;

internal static class Timing
{
    // In microseconds. A longer run seldom fits in one time slice of a busy machine, so it is charged its processor time.
    private const double LongRun = 1000;

    private const int Turns = 5;

    /// <summary>
    /// The least time of so many runs, in microseconds. One reading of the clock is included, as it is for the peers.
    /// </summary>
    public static double Least(int runs, Action work)
    {
        double least = double.PositiveInfinity;
        for (int run = 0; run < runs; run++)
        {
            // Reading the processor time is a system call, which would disturb a short run.
            TimeSpan? used = least > LongRun ? Environment.CpuUsage.TotalTime : null;
            long start = Stopwatch.GetTimestamp();
            work();
            double elapsed = Microseconds(Stopwatch.GetTimestamp() - start);
            if (elapsed > LongRun && used is { } before)
                elapsed = Math.Min(elapsed, (Environment.CpuUsage.TotalTime - before).TotalMicroseconds);
            least = Math.Min(least, elapsed);
        }

        return least;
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

    /// <summary>
    /// Each side's least time for each case. The sides take turns, since a shared core slows down for seconds at a time.
    /// </summary>
    public static (double[] Ours, double[] Theirs) InTurns(Func<double[]> ours, Func<double[]> theirs)
    {
        (double[] mine, double[] other) = (ours(), theirs());
        for (int turn = 1; turn < Turns; turn++)
            (mine, other) = ([.. mine.Zip(ours(), Math.Min)], [.. other.Zip(theirs(), Math.Min)]);
        return (mine, other);
    }

    public static double Microseconds(long ticks) => ticks * 1e6 / Stopwatch.Frequency;

    /// <summary>NaN for no values.</summary>
    public static double Median(this IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted.Length == 0 ? double.NaN : (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }
}
