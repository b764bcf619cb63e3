using System.Runtime.CompilerServices;
using System.Text;

namespace Picard.Onboard.Link;

/// <summary>Why a command was refused, for a person: a short ASCII text that is held without the heap.</summary>
[InlineArray(Bytes)]
public struct Reason : IEquatable<Reason>
{
    /// <summary>The room for the text. It is padded with zeros, of which there is at least one.</summary>
    public const int Bytes = 160;

    private byte first;

    /// <summary>Keeps as much of a text as fits. A character that is not printable ASCII becomes a question mark.</summary>
    public Reason(ReadOnlySpan<char> text)
    {
        this = default;
        for (int i = 0; i < Math.Min(text.Length, Bytes - 1); i++) this[i] = Printable(text[i]);
    }

    /// <summary>The text, as a serializer keeps it. Reading it allocates.</summary>
    public string Text
    {
        readonly get => ToString();
        init => this = new(value);
    }

    /// <summary>Whether the texts are the same.</summary>
    public static bool operator ==(Reason left, Reason right) => left.Equals(right);

    /// <summary>Whether the texts differ.</summary>
    public static bool operator !=(Reason left, Reason right) => !left.Equals(right);

    /// <inheritdoc/>
    public readonly bool Equals(Reason other) => ((ReadOnlySpan<byte>)this).SequenceEqual(other);

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is Reason other && Equals(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode() => (int)Numerics.Crc32C.Of(this);

    /// <summary>The text, with nothing that a terminal would obey. This allocates.</summary>
    public override readonly string ToString()
    {
        Span<byte> text = stackalloc byte[Bytes];
        int length = 0;
        for (; length < Bytes && this[length] != 0; length++) text[length] = Printable((char)this[length]);
        return Encoding.ASCII.GetString(text[..length]);
    }

    private static byte Printable(char character) => (byte)(character is >= ' ' and <= '~' ? character : '?');
}
