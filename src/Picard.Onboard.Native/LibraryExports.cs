using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Picard.Onboard.Native;

/// <summary>The functions of picard.h that speak of the library as a whole.</summary>
internal static unsafe class LibraryExports
{
    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "version")]
    public static int Version() => typeof(LibraryExports).Assembly.GetName().Version is { } version
        ? (version.Major * 1000 + version.Minor) * 1000 + version.Build
        : 0;

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "status_name")]
    public static byte* StatusName(Status status) => (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(Code.Name(status)));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "allocated_bytes")]
    public static long AllocatedBytes() => GC.GetAllocatedBytesForCurrentThread();
}
