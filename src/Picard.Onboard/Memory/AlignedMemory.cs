using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Memory;

/// <summary>Doubles that start on a cache line and stay there, so that no vector load straddles two.</summary>
internal readonly struct AlignedMemory
{
    private const int CacheLine = 64;

    private readonly double[] array;
    private readonly int start, length;

    public AlignedMemory(int doubles)
    {
        array = GC.AllocateArray<double>(doubles + CacheLine / sizeof(double), pinned: true);
        nint address = Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref MemoryMarshal.GetArrayDataReference(array));
        (start, length) = ((int)(-address & (CacheLine - 1)) / sizeof(double), doubles);
    }

    public Span<double> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), start), length);
    }

    public Memory<double> Memory => array.AsMemory(start, length);

    /// <summary>Covers where the doubles lie, which differs from one start-up to the next.</summary>
    public uint ChecksumOfBounds(uint before) => Crc32C.OfNumbers([start, length], before);
}
