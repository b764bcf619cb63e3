namespace Picard.Ground.Text;

/// <summary>A file or an option that cannot be used. The message reads <c>FILE:LINE: cause</c>.</summary>
public sealed class InputException : Exception
{
    private const int LongestQuote = 60;

    /// <summary>A fault on one line of a file.</summary>
    /// <param name="file">The path as the user gave it, or null when no file is at fault.</param>
    /// <param name="line">Counted from 1, or 0 when no one line is at fault.</param>
    /// <param name="cause">What is wrong and, where it is known, how to mend it.</param>
    public InputException(string? file, long line, string cause)
        : base(file is null ? cause : line > 0 ? $"{file}:{line}: {cause}" : $"{file}: {cause}")
    {
        File = file;
        Line = line;
        Cause = cause;
    }

    /// <summary>A fault of a file as a whole.</summary>
    public InputException(string file, string cause) : this(file, 0, cause)
    {
    }

    /// <summary>A fault that lies in no file, such as a wrong option.</summary>
    public InputException(string cause) : this(null, 0, cause)
    {
    }

    /// <summary>The file at fault, if any.</summary>
    public string? File { get; }

    /// <summary>The line at fault, counted from 1; 0 for none.</summary>
    public long Line { get; }

    /// <summary>The message without its place.</summary>
    public string Cause { get; }

    /// <summary>A user's text, fit to stand in a message: quoted, short, and with nothing that a terminal would obey.</summary>
    internal static string Quote(ReadOnlySpan<char> text) =>
        text.Length > LongestQuote ? $"'{Printable(text[..LongestQuote])}...'" : $"'{Printable(text)}'";

    internal static string Printable(ReadOnlySpan<char> text) =>
        string.Concat(text.ToString().Select(c => char.IsControl(c) || c >= '\uFFFE' ? '?' : c));
}
