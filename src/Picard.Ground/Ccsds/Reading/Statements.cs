using System.Text.RegularExpressions;
using Picard.Ground.Text;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>Turns a file of any form into statements.</summary>
internal static partial class Statements
{
    /// <summary>Whether a file opens as a message does. Nothing is consumed.</summary>
    public static bool Open(TextFile file) =>
        IsXml(file) || Version().IsMatch(file.Peek()) || CatalogueEntries.AreJson(file) || CatalogueEntries.AreTable(file);

    public static IEnumerable<Entry> Of(TextFile file)
    {
        // A message is held whole, even when its file was opened with the wider limit of a table.
        long characters = 0;
        IEnumerable<Entry> entries = IsXml(file) ? XmlEntries.Read(file)
            : Version().IsMatch(file.Peek()) ? Kvn(file)
            : CatalogueEntries.AreJson(file) ? CatalogueEntries.OfJson(file)
            : CatalogueEntries.AreTable(file) ? CatalogueEntries.OfTable(file)
            : Kvn(file);
        foreach (Entry entry in entries)
        {
            characters += entry.Keyword.Length + entry.Value.Length;
            if (characters > OrbitMessage.MostCharacters)
                throw new InputException(
                    file.Name, entry.Line, $"the message is larger than the limit of {OrbitMessage.MostCharacters} characters");
            yield return entry;
        }
    }

    [GeneratedRegex(@"CCSDS_[A-Z]{3}_VERS[ \t]*=", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Version();

    private static bool IsXml(TextFile file) => file.Peek().StartsWith('<');

    private static IEnumerable<Entry> Kvn(TextFile file)
    {
        (bool begun, long commented) = (false, 0);
        while (file.TryReadLine(out ReadOnlySpan<char> line) && (begun || file.Line <= Limits.HeaderLines))
        {
            if (line.IsWhiteSpace()) continue;

            // What stands above the version, such as a title or a mail's header, is no part of the message.
            Entry entry = InLine(file.Line, line.Trim(), keepsComments: commented <= EntryCursor.MostCommentCharacters);
            begun |= entry.IsVersion;
            if (begun && entry.Keyword == Entry.Comment) commented += entry.Value.Length;
            if (begun) yield return entry;
        }
    }

    // A comment that would not be kept is not copied either.
    private static Entry InLine(long number, ReadOnlySpan<char> text, bool keepsComments)
    {
        int length = Entry.Comment.Length;
        if (text.StartsWith(Entry.Comment, StringComparison.OrdinalIgnoreCase)
            && (text.Length == length || char.IsWhiteSpace(text[length])))
            return new(number, Entry.Comment, keepsComments ? text[Math.Min(length + 1, text.Length)..].ToString() : "");

        string line = text.ToString();
        if (line.IndexOf('=') is >= 0 and int equals)
            return new(number, line[..equals].TrimEnd().ToUpperInvariant(), line[(equals + 1)..].TrimStart());

        return line.All(c => char.IsAsciiLetter(c) || c == '_')
            ? new(number, line.ToUpperInvariant())
            : new(number, Entry.Row, line);
    }
}
