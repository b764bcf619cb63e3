using System.Buffers.Binary;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Link;

/// <summary>What became of a packet.</summary>
internal enum Verdict
{
    /// <summary>Obeyed, and answered.</summary>
    Accepted,

    /// <summary>Sound, but not obeyed; the answer says why.</summary>
    Refused,

    /// <summary>Shorter than its header says. This and those below get no answer.</summary>
    Cut,

    /// <summary>Longer than its header says, or with the wrong CRC.</summary>
    Damaged,

    /// <summary>With the same sequence count as the last.</summary>
    Repeated,

    /// <summary>With a sequence count before the last.</summary>
    Late,

    /// <summary>Intact, but of another application, version, kind or layout.</summary>
    Unknown,

    /// <summary>With no signature, on a link with a key.</summary>
    Unsigned,

    /// <summary>With a signature that the key did not make.</summary>
    Forged,

    /// <summary>Signed with the key, but of an earlier start-up, session or counter.</summary>
    Replayed,
}

/// <summary>
/// A CCSDS space packet (133.0-B) whose data field is a version, a kind, a body and a CRC-32C of all before it.
/// </summary>
internal readonly ref struct SpacePacket(int version, PacketKind kind, int sequence, ReadOnlySpan<byte> body)
{
    public const int MaxBytes = 1024;
    public const int PrimaryHeaderBytes = 6, CrcBytes = 4;
    public const int LeastBytes = HeaderBytes + CrcBytes;

    /// <summary>It is set in the version's byte if a signature comes before the CRC.</summary>
    public const byte SignedBit = 0x80;

    /// <summary>Sequence counts have 14 bits.</summary>
    public const int SequenceMask = 0x3FFF;

    private const int HeaderBytes = PrimaryHeaderBytes + 2;

    // The first word is the packet version (0), the type bit, the secondary header flag (0) and the application's number.
    private const int CommandBit = 0x1000;

    // The one above it marks an idle packet.
    private const int MostApid = 0x7FE;
    private const int Unsegmented = 0xC000;

    public int Version { get; } = version;

    public PacketKind Kind { get; } = kind;

    public int Sequence { get; } = sequence;

    public ReadOnlySpan<byte> Body { get; } = body;

    /// <summary>The whole length that a primary header declares.</summary>
    public static int DeclaredBytes(ReadOnlySpan<byte> header) =>
        PrimaryHeaderBytes + BinaryPrimitives.ReadUInt16BigEndian(header[4..]) + 1;

    /// <summary>Checks the length and the CRC alone: accepted, cut or damaged.</summary>
    public static Verdict Inspect(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < LeastBytes || bytes.Length < DeclaredBytes(bytes)) return Verdict.Cut;

        bool intact = bytes.Length == DeclaredBytes(bytes) && bytes.Length <= MaxBytes
            && Crc32C.Of(bytes[..^CrcBytes]) == BinaryPrimitives.ReadUInt32BigEndian(bytes[^CrcBytes..]);
        return intact ? Verdict.Accepted : Verdict.Damaged;
    }

    /// <summary>Checks all but the body: accepted, cut, damaged or unknown.</summary>
    public static Verdict Open(ReadOnlySpan<byte> bytes, out SpacePacket packet, int apid = FlightOptions.DefaultApid)
    {
        packet = default;
        Verdict verdict = Inspect(bytes);
        if (verdict != Verdict.Accepted) return verdict;

        PacketKind kind = KindOf(bytes);
        int version = bytes[PrimaryHeaderBytes];
        int control = BinaryPrimitives.ReadUInt16BigEndian(bytes[2..]);
        if (BinaryPrimitives.ReadUInt16BigEndian(bytes) != FirstWord(kind, apid) || (control & Unsegmented) != Unsegmented
            || version < Layouts.Since(kind) || version > Versions.Latest)
        {
            return Verdict.Unknown;
        }

        packet = new(version, kind, control & SequenceMask, bytes[HeaderBytes..^CrcBytes]);
        return Verdict.Accepted;
    }

    /// <summary>Starts a packet's body in a buffer of <see cref="MaxBytes"/>.</summary>
    public static Wire Begin(Span<byte> buffer, int version = 1) =>
        Wire.Writing(buffer[HeaderBytes..(MaxBytes - CrcBytes)], version);

    /// <summary>Puts the header and the CRC round the body that <see cref="Begin"/> started.</summary>
    public static ReadOnlySpan<byte> Seal(Span<byte> buffer, PacketKind kind, int sequence, int bodyBytes, int version =
        1, int apid = FlightOptions.DefaultApid)
    {
        Span<byte> packet = buffer[..(HeaderBytes + bodyBytes + CrcBytes)];
        var header = Wire.Writing(packet, version);
        header.U16(FirstWord(kind, apid));
        header.U16(Unsegmented | (sequence & SequenceMask));
        header.U16(0);
        header.U8(version);
        header.U8((int)kind);
        return Close(packet);
    }

    /// <summary>Writes a packet's length into its header, and its CRC into its last bytes.</summary>
    public static ReadOnlySpan<byte> Close(Span<byte> packet)
    {
        BinaryPrimitives.WriteUInt16BigEndian(packet[4..], (ushort)(packet.Length - PrimaryHeaderBytes - 1));
        BinaryPrimitives.WriteUInt32BigEndian(packet[^CrcBytes..], Crc32C.Of(packet[..^CrcBytes]));
        return packet;
    }

    public static bool IsCommand(PacketKind kind) => (int)kind < 128;

    public static PacketKind KindOf(ReadOnlySpan<byte> intact) => (PacketKind)intact[PrimaryHeaderBytes + 1];

    /// <summary>For start-up.</summary>
    public static int CheckedApid(int apid) => apid is >= 0 and <= MostApid
        ? apid
        : throw new ArgumentOutOfRangeException(nameof(apid), "The APID must be from 0 to 2046.");

    private static int FirstWord(PacketKind kind, int apid) => IsCommand(kind) ? CommandBit | apid : apid;
}
