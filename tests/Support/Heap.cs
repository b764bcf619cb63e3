namespace Picard.Tests.Support;

/// <summary>Checks the first flight rule.</summary>
internal static class Heap
{
    /// <summary>Runs <paramref name="call"/> once, with no warm-up, and fails if it allocates.</summary>
    public static T WithoutAllocating<T>(Func<T> call)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        T result = call();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        return result;
    }
}
