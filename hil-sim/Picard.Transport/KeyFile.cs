using Picard.Onboard.Link;

namespace Picard.Transport;

/// <summary>A link's key in a file: hexadecimal digits, such as <c>openssl rand -hex 32</c> writes.</summary>
public static class KeyFile
{
    // Far more than any key, so that a device or a wrong file is not read without end.
    private const int MostCharacters = 4096;

    /// <summary>Reads a key.</summary>
    /// <exception cref="IOException">
    /// The file cannot be read, or holds no key. The message names it, and shows none of it.
    /// </exception>
    public static LinkKey Read(string path)
    {
        try
        {
            if (Directory.Exists(path)) throw new IOException("It is a folder.");

            using var reader = new StreamReader(path);
            char[] text = new char[MostCharacters + 1];
            int length = reader.ReadBlock(text);
            return length > MostCharacters
                ? throw new FormatException("It is too long to be a key.")
                : new LinkKey(text.AsSpan(0, length));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or FormatException or ArgumentException)
        {
            throw new IOException($"cannot use the key in {path}: {error.Message}", error);
        }
    }
}
