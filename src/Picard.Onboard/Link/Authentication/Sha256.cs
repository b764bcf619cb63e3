using System.Buffers.Binary;
using System.Numerics;

namespace Picard.Onboard.Link;

/// <summary>
/// SHA-256 (FIPS 180-4) and its HMAC (RFC 2104), on the stack. The runtime's own needs OpenSSL, which allocates. No branch and no
/// address depends on the bytes, so the time depends on their length alone.
/// </summary>
internal static class Sha256
{
    public const int Bytes = 32;

    private const int BlockBytes = 64;

    // The first 32 bits of the fractions of the square roots of the first 8 primes.
    private static ReadOnlySpan<uint> Initial =>
        [0x6A09E667, 0xBB67AE85, 0x3C6EF372, 0xA54FF53A, 0x510E527F, 0x9B05688C, 0x1F83D9AB, 0x5BE0CD19];

    // The same of the cube roots of the first 64.
    private static ReadOnlySpan<uint> RoundConstants =>
    [
        0x428A2F98, 0x71374491, 0xB5C0FBCF, 0xE9B5DBA5, 0x3956C25B, 0x59F111F1, 0x923F82A4, 0xAB1C5ED5,
        0xD807AA98, 0x12835B01, 0x243185BE, 0x550C7DC3, 0x72BE5D74, 0x80DEB1FE, 0x9BDC06A7, 0xC19BF174,
        0xE49B69C1, 0xEFBE4786, 0x0FC19DC6, 0x240CA1CC, 0x2DE92C6F, 0x4A7484AA, 0x5CB0A9DC, 0x76F988DA,
        0x983E5152, 0xA831C66D, 0xB00327C8, 0xBF597FC7, 0xC6E00BF3, 0xD5A79147, 0x06CA6351, 0x14292967,
        0x27B70A85, 0x2E1B2138, 0x4D2C6DFC, 0x53380D13, 0x650A7354, 0x766A0ABB, 0x81C2C92E, 0x92722C85,
        0xA2BFE8A1, 0xA81A664B, 0xC24B8B70, 0xC76C51A3, 0xD192E819, 0xD6990624, 0xF40E3585, 0x106AA070,
        0x19A4C116, 0x1E376C08, 0x2748774C, 0x34B0BCB5, 0x391C0CB3, 0x4ED8AA4A, 0x5B9CCA4F, 0x682E6FF3,
        0x748F82EE, 0x78A5636F, 0x84C87814, 0x8CC70208, 0x90BEFFFA, 0xA4506CEB, 0xBEF9A3F7, 0xC67178F2,
    ];

    /// <summary>H((key ^ opad) + H((key ^ ipad) + message)), into 32 bytes.</summary>
    public static void Hmac(ReadOnlySpan<byte> key, ReadOnlySpan<byte> message, Span<byte> tag)
    {
        const byte InnerPad = 0x36, OuterPad = 0x5C;
        Span<byte> block = stackalloc byte[BlockBytes], inner = stackalloc byte[Bytes];
        block.Clear();
        if (key.Length > BlockBytes) Hash([], key, block);
        else key.CopyTo(block);

        for (int i = 0; i < BlockBytes; i++) block[i] ^= InnerPad;
        Hash(block, message, inner);
        for (int i = 0; i < BlockBytes; i++) block[i] ^= InnerPad ^ OuterPad;
        Hash(block, inner, tag);
        block.Clear();
    }

    // The hash of one whole block, or of none, followed by a message.
    private static void Hash(ReadOnlySpan<byte> head, ReadOnlySpan<byte> message, Span<byte> digest)
    {
        Span<uint> state = stackalloc uint[8];
        Initial.CopyTo(state);
        long bits = 8L * (head.Length + message.Length);
        if (!head.IsEmpty) Compress(state, head);
        for (; message.Length >= BlockBytes; message = message[BlockBytes..]) Compress(state, message);

        // The padding is a one bit, zeros, and the length in 64 bits. It may need a second block.
        Span<byte> tail = stackalloc byte[message.Length < BlockBytes - sizeof(long) ? BlockBytes : 2 * BlockBytes];
        tail.Clear();
        message.CopyTo(tail);
        tail[message.Length] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(tail[^sizeof(long)..], bits);
        for (int i = 0; i < tail.Length; i += BlockBytes) Compress(state, tail[i..]);

        for (int i = 0; i < state.Length; i++) BinaryPrimitives.WriteUInt32BigEndian(digest[(4 * i)..], state[i]);
    }

    // Section 6.2.2, with its symbols.
    private static void Compress(Span<uint> state, ReadOnlySpan<byte> block)
    {
        Span<uint> w = stackalloc uint[64];
        for (int t = 0; t < 16; t++) w[t] = BinaryPrimitives.ReadUInt32BigEndian(block[(4 * t)..]);
        for (int t = 16; t < 64; t++) w[t] = SmallSigma(w[t - 2], 17, 19, 10) + w[t - 7] + SmallSigma(w[t - 15], 7, 18, 3)
            + w[t - 16];

        (uint a, uint b, uint c, uint d) = (state[0], state[1], state[2], state[3]);
        (uint e, uint f, uint g, uint h) = (state[4], state[5], state[6], state[7]);
        for (int t = 0; t < 64; t++)
        {
            uint t1 = h + BigSigma(e, 6, 11, 25) + ((e & f) ^ (~e & g)) + RoundConstants[t] + w[t];
            uint t2 = BigSigma(a, 2, 13, 22) + ((a & b) ^ (a & c) ^ (b & c));
            (h, g, f, e, d, c, b, a) = (g, f, e, d + t1, c, b, a, t1 + t2);
        }

        ReadOnlySpan<uint> sums = [a, b, c, d, e, f, g, h];
        for (int i = 0; i < state.Length; i++) state[i] += sums[i];
    }

    private static uint BigSigma(uint x, int i, int j, int k) =>
        BitOperations.RotateRight(x, i) ^ BitOperations.RotateRight(x, j) ^ BitOperations.RotateRight(x, k);

    private static uint SmallSigma(uint x, int i, int j, int shift) =>
        BitOperations.RotateRight(x, i) ^ BitOperations.RotateRight(x, j) ^ (x >> shift);
}
