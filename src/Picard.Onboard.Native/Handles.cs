using System.Collections.Concurrent;

namespace Picard.Onboard.Native;

/// <summary>
/// The objects that C holds. A handle is a serial number, so one that is stale, made up or of another kind is refused where an
/// address would be followed. Finding one takes no lock and allocates nothing.
/// </summary>
internal static class Handles
{
    // No small integer and no address of a user's is a handle by chance.
    private const long First = 0x7069_6361_0000_0000;

    private static ConcurrentDictionary<long, object>? live;
    private static long issued;

    public static nint Add(object value)
    {
        long handle = First + 16 * Interlocked.Increment(ref issued);
        LazyInitializer.EnsureInitialized(ref live, () => new())[handle] = value;
        return (nint)handle;
    }

    public static Status Remove(nint handle) =>
        handle == 0 ? Code.NullPointer : live?.TryRemove(handle, out _) == true ? Status.Ok : Code.BadHandle;

    /// <summary><paramref name="value"/> is null unless the status is <see cref="Status.Ok"/>.</summary>
    public static Status Find<T>(nint handle, out T value)
        where T : class
    {
        object? found = null;
        live?.TryGetValue(handle, out found);
        value = (found as T)!;
        return handle == 0 ? Code.NullPointer : value is null ? Code.BadHandle : Status.Ok;
    }
}
