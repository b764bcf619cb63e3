using System.Buffers.Binary;

namespace Picard.Onboard.Link;

/// <summary>
/// Finds packets in a byte stream, where each follows a sync marker. It follows every marker at once, so a cut packet cannot
/// hold up the next, and a marker inside a body does no harm. What lay between intact packets comes out too, split at its
/// markers, so that a stream's faults are counted just as the same datagrams' would be.
/// </summary>
/// <remarks>After each <see cref="Push"/>, call <see cref="TryTake"/> until it returns false.</remarks>
public sealed class Deframer
{
    /// <summary>The length of the sync marker.</summary>
    internal const int MarkerBytes = 4;

    /// <summary>The length of the longest packet with its marker.</summary>
    public const int MaxFrameBytes = MarkerBytes + SpacePacket.MaxBytes;

    private readonly byte[] buffer = new byte[2 * MaxFrameBytes];

    // Where the bytes after each marker start, oldest first.
    private readonly int[] starts = new int[2 * MaxFrameBytes / MarkerBytes];
    private int length, markers;
    private uint recent;

    // buffer[taken..ready] is waiting to come out. If it ends in an intact packet, that starts at `intact`.
    private int taken, ready, intact = -1;

    /// <summary>The attached sync marker of CCSDS 131.0-B.</summary>
    internal static ReadOnlySpan<byte> Marker => [0x1A, 0xCF, 0xFC, 0x1D];

    /// <summary>Writes a packet as it goes on a stream, into room for it and the marker; empty if that is too small.</summary>
    public static ReadOnlySpan<byte> Frame(ReadOnlySpan<byte> packet, Span<byte> room)
    {
        if (room.Length < MarkerBytes + packet.Length) return default;

        Marker.CopyTo(room);
        packet.CopyTo(room[MarkerBytes..]);
        return room[..(MarkerBytes + packet.Length)];
    }

    /// <summary>Takes in the stream's next byte.</summary>
    public void Push(byte next)
    {
        if (ready > 0) Discard();
        buffer[length++] = next;
        recent = (recent << 8) | next;

        for (int i = 0; i < markers; i++)
        {
            ReadOnlySpan<byte> candidate = buffer.AsSpan(starts[i]..length);
            if (SpacePacket.Inspect(candidate) != Verdict.Accepted) continue;

            (intact, ready) = (starts[i], length);
            return;
        }

        if (recent == BinaryPrimitives.ReadUInt32BigEndian(Marker)) Mark();
        if (length == buffer.Length) ready = OldestHope();
    }

    /// <summary>The next piece: an intact packet, or bytes that are not one. It is valid until the next push.</summary>
    public bool TryTake(out ReadOnlySpan<byte> piece)
    {
        ReadOnlySpan<byte> rest = buffer.AsSpan(taken..ready);
        int marker = rest.StartsWith(Marker) ? MarkerBytes : 0;
        piece = rest[marker..];
        int end = taken + marker == intact ? -1 : piece.IndexOf(Marker);
        if (end >= 0) piece = piece[..end];
        taken += marker + piece.Length;
        return !rest.IsEmpty;
    }

    private void Mark()
    {
        // A packet that lost only its last byte is, one time in 256, made whole by the first byte of this marker.
        if (length < MarkerBytes)
        {
            Marker.CopyTo(buffer);
            length = MarkerBytes;
        }

        starts[markers++] = length;
    }

    // The first byte that could still be part of a frame.
    private int OldestHope()
    {
        for (int i = 0; i < markers; i++)
        {
            if (length - starts[i] < SpacePacket.MaxBytes) return starts[i] - MarkerBytes;
        }

        return length - (MarkerBytes - 1);
    }

    private void Discard()
    {
        int kept = 0;
        for (int i = 0; i < markers; i++)
        {
            if (starts[i] - MarkerBytes >= ready) starts[kept++] = starts[i] - ready;
        }

        buffer.AsSpan(ready..length).CopyTo(buffer);
        (length, markers, taken, ready, intact) = (length - ready, kept, 0, 0, -1);
    }
}
