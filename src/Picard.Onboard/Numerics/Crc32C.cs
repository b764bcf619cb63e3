using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Picard.Onboard.Numerics;

/// <summary>Castagnoli's CRC, as in iSCSI: the ASCII digits 123456789 give 0xE3069283.</summary>
internal static class Crc32C
{
    /// <summary>The CRC of <paramref name="bytes"/> after others whose CRC was <paramref name="before"/>.</summary>
    public static uint Of(ReadOnlySpan<byte> bytes, uint before = 0)
    {
        uint crc = ~before;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        foreach (byte last in bytes) crc = BitOperations.Crc32C(crc, last);
        return ~crc;
    }

    /// <summary>
    /// The CRC of the CRCs of every fourth word, which is three times as fast on a long run. The count is a multiple of four.
    /// </summary>
    public static uint OfInterleaved(ReadOnlySpan<ulong> words)
    {
        uint a = uint.MaxValue, b = a, c = a, d = a;
        for (; words.Length >= 4; words = words[4..])
        {
            (a, b) = (BitOperations.Crc32C(a, words[0]), BitOperations.Crc32C(b, words[1]));
            (c, d) = (BitOperations.Crc32C(c, words[2]), BitOperations.Crc32C(d, words[3]));
        }

        return Of(MemoryMarshal.AsBytes<uint>([a, b, c, d]));
    }

    /// <summary>The CRC of numbers' bytes.</summary>
    public static uint OfNumbers(ReadOnlySpan<double> numbers, uint before = 0) => Of(MemoryMarshal.AsBytes(numbers), before);
}
