using System.Text;
using Org.BouncyCastle.Crypto.Digests;

namespace Picard.Simulation;

/// <summary>A running SHA-256. The one in .NET needs OpenSSL, and aborts the program on a machine that lacks it.</summary>
internal sealed class Sha256
{
    private readonly Sha256Digest digest = new();

    /// <summary>The hash of all that has been added so far.</summary>
    public byte[] Bytes
    {
        get
        {
            byte[] hash = new byte[digest.GetDigestSize()];
            new Sha256Digest(digest).DoFinal(hash);
            return hash;
        }
    }

    public string Hex => Convert.ToHexStringLower(Bytes);

    public Sha256 Add(ReadOnlySpan<byte> bytes)
    {
        digest.BlockUpdate(bytes);
        return this;
    }

    public Sha256 Add(string text) => Add(Encoding.UTF8.GetBytes(text));

    public Sha256 Add(Stream stream)
    {
        Span<byte> buffer = stackalloc byte[4096];
        for (int count; (count = stream.Read(buffer)) > 0;) Add(buffer[..count]);
        return this;
    }
}
