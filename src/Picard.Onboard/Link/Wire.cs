using System.Buffers.Binary;

namespace Picard.Onboard.Link;

/// <summary>
/// Moves big-endian values through a packet's body, in either direction. Writing stores the argument and returns it; reading
/// ignores the argument and returns what is stored. So one function gives a layout to both ends, and they cannot disagree.
/// </summary>
internal ref struct Wire
{
    // The NaN that arithmetic makes has its sign set on x64 and clear on arm64.
    private const long QuietNaN = 0x7FF8_0000_0000_0000;

    private readonly ReadOnlySpan<byte> source;
    private readonly Span<byte> sink;
    private bool malformed;

    private Wire(ReadOnlySpan<byte> source, Span<byte> sink, int version)
    {
        this.source = source;
        this.sink = sink;
        Version = version;
    }

    /// <summary>The version of the layout. Fields of a later one are not moved.</summary>
    public int Version { get; }

    /// <summary>The bytes moved so far.</summary>
    public int Position { get; private set; }

    /// <summary>Whether the body held exactly what was read.</summary>
    public readonly bool IsWhole => !malformed && Position == source.Length;

    public static Wire Reading(ReadOnlySpan<byte> body, int version) => new(body, default, version);

    public static Wire Writing(Span<byte> body, int version) => new(body, body, version);

    public int U8(int value) => (int)Move(value, 1);

    public int U16(int value) => (int)Move(value, 2);

    public uint U32(uint value) => (uint)Move(value, 4);

    public int I32(int value) => (int)U32((uint)value);

    public long I64(long value) => Move(value, 8);

    public double F64(double value) =>
        BitConverter.Int64BitsToDouble(Move(double.IsNaN(value) ? QuietNaN : BitConverter.DoubleToInt64Bits(value), 8));

    public bool Flag(bool value)
    {
        int stored = U8(value ? 1 : 0);
        malformed |= stored > 1;
        return stored == 1;
    }

    public Reason Text(Reason value)
    {
        Move(value);
        return value;
    }

    public Chunk Bytes(Chunk value)
    {
        Move(value);
        return value;
    }

    /// <summary>A count, then that many doubles, kept in <paramref name="values"/>. Returns the count.</summary>
    public int List(scoped Span<double> values, int count)
    {
        count = U8(count);
        if (count > values.Length)
        {
            malformed = true;
            return 0;
        }

        for (int i = 0; i < count; i++) values[i] = F64(values[i]);
        return count;
    }

    private void Move(scoped Span<byte> bytes)
    {
        if (bytes.Length > source.Length - Position)
        {
            malformed = true;
            return;
        }

        if (!sink.IsEmpty) bytes.CopyTo(sink[Position..]);
        source.Slice(Position, bytes.Length).CopyTo(bytes);
        Position += bytes.Length;
    }

    private long Move(long value, int size)
    {
        if (size > source.Length - Position)
        {
            malformed = true;
            return 0;
        }

        Span<byte> word = stackalloc byte[sizeof(long)];
        if (!sink.IsEmpty)
        {
            // A value too large for its field becomes the largest, which no range check accepts, and never a small one.
            if (size < sizeof(long)) value = (long)Math.Min((ulong)value, (1UL << (8 * size)) - 1);
            BinaryPrimitives.WriteInt64BigEndian(word, value);
            word[^size..].CopyTo(sink[Position..]);
        }

        word.Clear();
        source.Slice(Position, size).CopyTo(word[^size..]);
        Position += size;
        return BinaryPrimitives.ReadInt64BigEndian(word);
    }
}
