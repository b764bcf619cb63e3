using System.Runtime.InteropServices;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Native;

/// <summary>picard_warm_start. The caller's memory may hold anything, so only what was sealed here is used.</summary>
[StructLayout(LayoutKind.Sequential, Size = 1024)]
internal struct WarmStart
{
    // Zeros have a checksum like any other contents, so the seal also says that there are contents.
    private const ulong Sealed = 1UL << 32;

    private ulong seal;
    private Solution solution;

    public readonly Solution Read() => seal == Seal() ? solution : default;

    public void Write(in Solution next)
    {
        solution = next;
        seal = Seal();
    }

    private readonly ulong Seal() => Sealed | Crc32C.Of(MemoryMarshal.AsBytes(new ReadOnlySpan<Solution>(in solution)));
}
