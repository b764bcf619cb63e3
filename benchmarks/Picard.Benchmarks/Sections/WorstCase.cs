using System.Diagnostics;
using Picard.Onboard;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using static Picard.Benchmarks.Table;

namespace Picard.Benchmarks.Sections;

/// <summary>What a flight computer must set aside: time for a cycle, stack and memory.</summary>
internal static class WorstCase
{
    private const long MostStateBytes = 256 * 1024;

    public static Figures Cycles(Bench bench)
    {
        var approach = new Approach(bench.Field);
        long[] ticks = new long[bench.Cycles], best = new long[Math.Min(approach.Length, bench.Cycles)];
        Array.Fill(best, long.MaxValue);
        bool[] fires = new bool[best.Length];
        (long operations, long before) = (0, GC.GetAllocatedBytesForCurrentThread());
        for (int i = 0; i < ticks.Length; i++)
        {
            long start = Stopwatch.GetTimestamp();
            Telemetry telemetry = approach.Step();
            ticks[i] = Stopwatch.GetTimestamp() - start;
            best[i % best.Length] = Math.Min(best[i % best.Length], ticks[i]);
            fires[i % best.Length] = telemetry.Command.Fires;
            operations = Math.Max(operations, telemetry.Operations);
        }

        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        long stack = EntryPoints.StackDepth(() =>
        {
            for (int i = 0; i < approach.Length; i++) approach.Step();
        });

        Array.Sort(ticks);
        string At(double share) => Time(Timing.Microseconds(ticks[(int)(share * (ticks.Length - 1))]));
        long allowance = approach.Cycle.WorkAllowance;
        var table = new Table($"Over {ticks.Length:N0} cycles", "");
        table.Add("Median", At(0.5));
        table.Add("99.9th percentile", At(0.999));
        table.Add("Maximum, with the operating system's interruptions", At(1));
        table.Add("The costliest cycle, in its least disturbed replay", Time(Timing.Microseconds(best.Max())));
        table.Add("The costliest that fires", Time(Timing.Microseconds(best.Where((_, i) => fires[i]).DefaultIfEmpty().Max())));
        table.Add("Most operations in a cycle, and the default allowance", $"{operations:N0} of {allowance:N0}");
        table.Add("The least allowance for this capacity", $"{approach.Cycle.LeastWorkAllowance:N0}");
        table.Add("Deepest stack", $"{stack / 1024.0:F1} KiB");
        table.Add("Allocated", $"{allocated} B");
        return new($"{table}", allocated == 0 && operations <= allowance);
    }

    public static Figures Footprint(Bench bench)
    {
        var approach = new Approach(bench.Field);
        long routine =
            bench.Field.Bytes + new GuidanceRoutine(Budget.Default).Bytes + Capacity.For(1, Earth.Degree).WorkspaceBytes;
        (double Listening, double Answered)[] starts = [.. Enumerable.Range(0, 9).Select(_ => ColdBoot.Time(approach))];

        var table = new Table("At 40x40, for one revolution", "");
        table.Add("The guidance routine's field, operators and workspace",
            $"{routine / 1024.0:F0} KiB (target {MostStateBytes / 1024})");
        table.Add("The whole cycle's", $"{approach.Cycle.Bytes / 1024.0:F0} KiB");
        table.Add("Its state besides: two copies, and the kept arc", $"{approach.Cycle.StateBytes / 1024.0:F0} KiB");
        table.Add("`picard-flight` on disk", $"{new FileInfo(Peers.PathOf(ColdBoot.Program)).Length / 1048576.0:F2} MiB");
        table.Add("From its launch until it listens", Time(starts.Select(start => start.Listening).Median()));
        table.Add("From its launch to its first plan, uploads included", Time(starts.Select(start => start.Answered).Median()));
        return new($"{table}", routine <= MostStateBytes);
    }
}
