using System.Buffers.Binary;

namespace Picard.Onboard.Link;

/// <summary>What a signed packet says of its place in the conversation.</summary>
/// <param name="Boot">Which start-up of the flight computer it belongs to.</param>
/// <param name="Session">Which of that start-up's sessions. The flight computer numbers them upwards.</param>
/// <param name="Counter">A command's number in its session, from 1. A reply has that of its command.</param>
internal readonly record struct Stamp(long Boot, long Session, long Counter);

/// <summary>The secret that both ends of an authenticated link share. Threads may share it.</summary>
public sealed class LinkKey
{
    /// <summary>The first half of the HMAC, as in RFC 4868.</summary>
    internal const int TagBytes = 16;

    /// <summary>What a signature adds to a packet: the stamp and the tag.</summary>
    internal const int SignatureBytes = 3 * sizeof(long) + TagBytes;

    private const int LeastBytes = 16, MostBytes = 128;

    private readonly byte[] secret;

    /// <summary>Keeps its own copy of a secret.</summary>
    /// <param name="secret">From 16 to 128 random bytes; 32 is the usual length.</param>
    /// <exception cref="ArgumentException">It has another length, or all its bytes are the same.</exception>
    public LinkKey(ReadOnlySpan<byte> secret) =>
        this.secret = Fault(secret) is { } fault ? throw new ArgumentException(fault, nameof(secret)) : secret.ToArray();

    /// <summary>Reads a secret from hexadecimal digits. White space is ignored.</summary>
    /// <exception cref="FormatException">The text is no usable key. The message shows nothing of it.</exception>
    public LinkKey(ReadOnlySpan<char> text)
    {
        Span<char> digits = new char[text.Length];
        int count = 0;
        foreach (char character in text)
        {
            if (char.IsAsciiHexDigit(character)) digits[count++] = character;
            else if (!char.IsWhiteSpace(character)) throw new FormatException("A key holds only hexadecimal digits.");
        }

        if (count % 2 != 0) throw new FormatException("A key has two hexadecimal digits for each byte.");
        secret = Convert.FromHexString(digits[..count]);
        if (Fault(secret) is { } fault) throw new FormatException(fault);
    }

    /// <summary>Writes an intact plain packet with its signature into <paramref name="room"/>.</summary>
    internal ReadOnlySpan<byte> Sign(ReadOnlySpan<byte> plain, Stamp stamp, Span<byte> room)
    {
        Span<byte> packet = room[..(plain.Length + SignatureBytes)];
        plain.CopyTo(packet);
        var wire = Wire.Writing(packet[(plain.Length - SpacePacket.CrcBytes)..], Versions.Latest);
        wire.I64(stamp.Boot);
        wire.I64(stamp.Session);
        wire.I64(stamp.Counter);

        // The tag covers the header as it will be sent.
        packet[SpacePacket.PrimaryHeaderBytes] |= SpacePacket.SignedBit;
        SpacePacket.Close(packet);
        Span<byte> tag = stackalloc byte[Sha256.Bytes];
        Sha256.Hmac(secret, packet[..^(TagBytes + SpacePacket.CrcBytes)], tag);
        tag[..TagBytes].CopyTo(packet[^(TagBytes + SpacePacket.CrcBytes)..]);
        return SpacePacket.Close(packet);
    }

    /// <summary>Checks a signed packet, and writes it as a plain one into <paramref name="room"/>.</summary>
    /// <returns>Accepted, cut, damaged, unsigned or forged.</returns>
    internal Verdict Verify(ReadOnlySpan<byte> packet, Span<byte> room, out ReadOnlySpan<byte> plain, out Stamp stamp)
    {
        plain = default;
        stamp = default;
        Verdict verdict = SpacePacket.Inspect(packet);
        if (verdict != Verdict.Accepted) return verdict;
        if ((packet[SpacePacket.PrimaryHeaderBytes] & SpacePacket.SignedBit) == 0) return Verdict.Unsigned;
        if (packet.Length < SpacePacket.LeastBytes + SignatureBytes) return Verdict.Forged;

        Span<byte> tag = stackalloc byte[Sha256.Bytes];
        Sha256.Hmac(secret, packet[..^(TagBytes + SpacePacket.CrcBytes)], tag);
        if (!AreSameTag(tag, packet[^(TagBytes + SpacePacket.CrcBytes)..])) return Verdict.Forged;

        var wire = Wire.Reading(packet[^(SignatureBytes + SpacePacket.CrcBytes)..], Versions.Latest);
        stamp = new(wire.I64(0), wire.I64(0), wire.I64(0));
        Span<byte> stripped = room[..(packet.Length - SignatureBytes)];
        packet[..stripped.Length].CopyTo(stripped);
        stripped[SpacePacket.PrimaryHeaderBytes] ^= SpacePacket.SignedBit;
        plain = SpacePacket.Close(stripped);
        return Verdict.Accepted;
    }

    // One comparison of all 128 bits, so that its time does not tell how much of a guess was right.
    private static bool AreSameTag(ReadOnlySpan<byte> a, ReadOnlySpan<byte> b) =>
        ((BinaryPrimitives.ReadUInt64BigEndian(a) ^ BinaryPrimitives.ReadUInt64BigEndian(b))
        | (BinaryPrimitives.ReadUInt64BigEndian(a[8..]) ^ BinaryPrimitives.ReadUInt64BigEndian(b[8..]))) == 0;

    private static string? Fault(ReadOnlySpan<byte> secret) =>
        secret.Length is < LeastBytes or > MostBytes ? "A key has from 16 to 128 bytes, which is 32 to 256 hexadecimal digits."
        : !secret.ContainsAnyExcept(secret[0]) ? "A key must be random, and this one repeats a single byte."
        : null;
}
