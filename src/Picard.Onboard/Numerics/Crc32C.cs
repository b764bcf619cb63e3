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

    /// <summary>The same for numbers.</summary>
    public static uint OfNumbers(ReadOnlySpan<double> numbers, uint before = 0) => Of(MemoryMarshal.AsBytes(numbers), before);
}
