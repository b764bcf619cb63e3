using Picard.Ground.Text;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>Turns a file, KVN or XML, into statements.</summary>
internal static class Statements
{
    /// <summary>Whether a file opens as a message does. Nothing is consumed.</summary>
    public static bool Open(TextFile file) => IsXml(file) || file.Peek().Contains("CCSDS_O", StringComparison.OrdinalIgnoreCase);

    public static IEnumerable<Entry> Of(TextFile file) => IsXml(file) ? XmlEntries.Read(file) : Kvn(file);

    private static bool IsXml(TextFile file) => file.Peek().StartsWith('<');

    private static IEnumerable<Entry> Kvn(TextFile file)
    {
        bool begun = false;
        while (file.ReadLine() is { } line && (begun || file.Line <= Limits.HeaderLines))
        {
            if (string.IsNullOrWhiteSpace(line)) continue;

            // What stands above the version, such as a title or a mail's header, is no part of the message.
            Entry entry = InLine(file.Line, line.Trim());
            begun |= entry.IsVersion;
            if (begun) yield return entry;
        }
    }

    private static Entry InLine(long number, string line)
    {
        int length = Entry.Comment.Length;
        if (line.StartsWith(Entry.Comment, StringComparison.OrdinalIgnoreCase) && (line.Length == length || char.IsWhiteSpace(line[length])))
            return new(number, Entry.Comment, line[Math.Min(length + 1, line.Length)..]);

        if (line.IndexOf('=') is >= 0 and int equals)
            return new(number, line[..equals].TrimEnd().ToUpperInvariant(), line[(equals + 1)..].TrimStart());

        return line.All(c => char.IsAsciiLetter(c) || c == '_') ? new(number, line.ToUpperInvariant()) : new(number, Entry.Row, line);
    }
}
