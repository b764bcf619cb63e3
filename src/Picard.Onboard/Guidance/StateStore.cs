using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Keeps the cycle's state twice, each copy with a checksum, so that a flipped bit is mended before it is used. Every call of the
/// cycle begins with <see cref="Open"/>, and one that changes the state ends with <see cref="Seal"/>.
/// </summary>
internal sealed class StateStore
{
    private Copy working, spare;

    /// <summary>The bytes of both copies.</summary>
    public static int Bytes => 2 * Unsafe.SizeOf<Copy>();

    /// <summary>The copy that can be trusted, without changing either.</summary>
    public ref readonly CycleState Trusted => ref working.IsIntact ? ref working.State : ref spare.State;

    /// <summary>The state as it was last sealed. If both copies are damaged, it is empty and marked as lost.</summary>
    public ref CycleState Open()
    {
        if (working.IsIntact) return ref working.State;

        if (spare.IsIntact) BytesOf(ref spare).CopyTo(BytesOf(ref working));
        else BytesOf(ref working).Clear();
        if (!spare.IsIntact) (working.State.IsCorrupt, working.State.IsLost) = (true, true);
        working.State.Repairs++;
        Seal();
        return ref working.State;
    }

    public void Seal()
    {
        working.Checksum = working.Sum;
        BytesOf(ref working).CopyTo(BytesOf(ref spare));
    }

    /// <summary>Undoes every change since the last <see cref="Seal"/>, if the spare copy is intact.</summary>
    public void Revert()
    {
        if (spare.IsIntact) BytesOf(ref spare).CopyTo(BytesOf(ref working));
    }

    /// <summary>Does what a cosmic ray would, to a bit counted from the start of the working copy.</summary>
    public bool TryFlip(uint bit)
    {
        int size = Unsafe.SizeOf<Copy>(), index = (int)(bit / 8);
        if (index < Bytes) BytesOf(ref index < size ? ref working : ref spare)[index % size] ^= (byte)(1 << (int)(bit % 8));
        return index < Bytes;
    }

    private static Span<byte> BytesOf(ref Copy copy) => MemoryMarshal.AsBytes(new Span<Copy>(ref copy));

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private struct Copy
    {
        public CycleState State;
        public uint Checksum;

        public readonly uint Sum => Crc32C.Of(MemoryMarshal.AsBytes(new ReadOnlySpan<CycleState>(in State)));

        public readonly bool IsIntact => Sum == Checksum;
    }
}
