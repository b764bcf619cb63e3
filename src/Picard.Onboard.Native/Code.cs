namespace Picard.Onboard.Native;

/// <summary>The statuses that only C can get. They continue <see cref="Status"/>, with the numbers of picard.h.</summary>
internal static partial class Code
{
    public const Status NullPointer = (Status)100, BadHandle = (Status)101, BadSize = (Status)102, Busy = (Status)103;
    public const Status OutOfMemory = (Status)104, InternalError = (Status)105;

    /// <summary>The first of two checks that failed.</summary>
    public static Status Then(this Status first, Status second) => first == Status.Ok ? second : first;

    /// <summary>The compiler ends each of these with a zero byte, and they never move.</summary>
    public static ReadOnlySpan<byte> Name(Status status) => status switch
    {
        NullPointer => "null-pointer"u8,
        BadHandle => "bad-handle"u8,
        BadSize => "bad-size"u8,
        Busy => "busy"u8,
        OutOfMemory => "out-of-memory"u8,
        InternalError => "internal-error"u8,
        _ => LibraryName(status),
    };
}
