using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Link;

/// <summary>A packet's share of a saved state, held without the heap. The last is padded with zeros.</summary>
[InlineArray(Bytes)]
public struct Chunk : IEquatable<Chunk>
{
    /// <summary>Its length.</summary>
    public const int Bytes = 896;

    private byte first;

    /// <summary>Keeps as many of the first bytes as fit.</summary>
    public Chunk(ReadOnlySpan<byte> bytes)
    {
        this = default;
        bytes[..Math.Min(bytes.Length, Bytes)].CopyTo(this);
    }

    /// <summary>The bytes in Base64, as a serializer keeps them. This allocates.</summary>
    public string Base64
    {
        readonly get => Convert.ToBase64String(this);
        init => this = new(Convert.FromBase64String(value));
    }

    /// <summary>Whether the bytes are the same.</summary>
    public static bool operator ==(Chunk left, Chunk right) => left.Equals(right);

    /// <summary>Whether the bytes differ.</summary>
    public static bool operator !=(Chunk left, Chunk right) => !left.Equals(right);

    /// <summary>Copies as many of its first bytes as fit.</summary>
    public readonly void CopyInto(Span<byte> room) => ((ReadOnlySpan<byte>)this)[..Math.Min(room.Length, Bytes)].CopyTo(room);

    /// <inheritdoc/>
    public readonly bool Equals(Chunk other) => ((ReadOnlySpan<byte>)this).SequenceEqual(other);

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is Chunk other && Equals(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode() => (int)Crc32C.Of(this);
}
