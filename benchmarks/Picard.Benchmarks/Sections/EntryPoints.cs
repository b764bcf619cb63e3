using System.Runtime.CompilerServices;

namespace Picard.Benchmarks.Sections;

/// <summary>The time, the stack and the heap that each of the <see cref="Workloads"/> takes.</summary>
internal static class EntryPoints
{
    private const int PaintedBytes = 256 * 1024;
    private const byte Paint = 0xA5;

    public static Figures Measure(Bench bench)
    {
        var table = new Table("Call", "Time", "Stack", "Allocated");
        var scene = new Workloads.Scene(bench.Field);
        long total = 0;
        foreach ((string name, Func<Workloads.Scene, Action> prepare) in Workloads.All)
        {
            Action call = prepare(scene);
            long before = GC.GetAllocatedBytesForCurrentThread();
            long depth = StackDepth(call), allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            table.Add($"`{name}`", Table.Time(Timing.InLoop(call)), $"{depth / 1024.0:F1} KiB", $"{allocated} B");
            total += allocated;
        }

        return new($"{table}", total == 0);
    }

    /// <summary>
    /// Paints the stack below this frame, makes the call, and counts the bytes down to the deepest that it wrote.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static unsafe long StackDepth(Action call)
    {
        byte top = 0;
        byte* deepest = PaintStack();
        call();
        while (*deepest == Paint) deepest++;
        return &top - deepest;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static unsafe byte* PaintStack()
    {
        byte* bottom = stackalloc byte[PaintedBytes];
        new Span<byte>(bottom, PaintedBytes).Fill(Paint);
        return bottom;
    }
}
