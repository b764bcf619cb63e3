namespace Picard.Tests.Support;

/// <summary>Checks the first flight rule.</summary>
internal static class Heap
{
    /// <summary>Runs <paramref name="call"/> once, with no warm-up, and fails if it allocates.</summary>
    public static T WithoutAllocating<T>(Func<T> call)
    {
        T result = default!;
        Assert.Equal(0, BytesTakenBy(() => result = call()));
        return result;
    }

    public static long BytesTakenBy(Action call)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        call();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
