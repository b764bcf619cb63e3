using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>Rechecks constant tables against the checksums that they had at start-up, a slice of each at a time.</summary>
internal sealed class Scrubber
{
    /// <summary>Every bit is checked once in this many cycles.</summary>
    public const int Slices = 8;

    private readonly Memory<byte>[] tables;
    private readonly uint[] checksums;
    private int slice;

    public Scrubber(Memory<byte>[] tables)
    {
        this.tables = tables;
        checksums = new uint[tables.Length * Slices];
        foreach (Memory<byte> table in tables) Bytes += table.Length;
        Seal(tables.Length);
    }

    public long Bytes { get; }

    /// <summary>Takes the first tables, as they now are, to be right, and starts again from the first slice.</summary>
    public void Seal(int count)
    {
        for (int i = 0; i < count * Slices; i++) checksums[i] = Checksum(i / Slices, i % Slices);
        slice = 0;
    }

    /// <summary>Checks the next slices of every table.</summary>
    public bool AreIntact(int slices)
    {
        bool intact = true;
        for (int i = 0; i < slices; i++, slice = (slice + 1) % Slices)
        {
            for (int table = 0; table < tables.Length; table++)
                intact &= checksums[table * Slices + slice] == Checksum(table, slice);
        }

        return intact;
    }

    /// <summary>Does what a cosmic ray would, to a bit counted from the start of the first table.</summary>
    public void Flip(long bit)
    {
        long index = bit / 8;
        foreach (Memory<byte> table in tables)
        {
            if (index >= 0 && index < table.Length) table.Span[(int)index] ^= (byte)(1 << (int)(bit % 8));
            index -= table.Length;
        }
    }

    private uint Checksum(int table, int part)
    {
        ReadOnlySpan<byte> bytes = tables[table].Span;
        return Crc32C.Of(bytes[(int)((long)bytes.Length * part / Slices)..(int)((long)bytes.Length * (part + 1) / Slices)]);
    }
}
