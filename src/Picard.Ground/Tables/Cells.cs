using System.Text;

namespace Picard.Ground.Tables;

/// <summary>
/// Splits a record as RFC 4180 does, but trims each cell. It works on one record at a time, unlike the CSV libraries, in which
/// a stray quote swallows every row after it.
/// </summary>
internal static class Cells
{
    /// <summary>How the quotes of a record stand.</summary>
    public enum Quoting
    {
        Closed,
        Open,
        Broken,
    }

    /// <summary>A space as the separator stands for any run of white space.</summary>
    public static Quoting Split(ReadOnlySpan<char> record, char separator, List<string> cells)
    {
        cells.Clear();
        if (separator == ' ') record = record.Trim();
        while (true)
        {
            record = SkipSpaces(record, separator == ' ' ? '\0' : separator);
            string? quoted = null;
            if (record.StartsWith('"') && (quoted = Unquote(ref record)) is null) return Quoting.Open;

            int end = separator == ' ' ? record.IndexOfAny(" \t\u00A0") : record.IndexOf(separator);
            ReadOnlySpan<char> plain = (end < 0 ? record : record[..end]).Trim();
            if (quoted is not null && !plain.IsEmpty) return Quoting.Broken;
            cells.Add(quoted?.Trim() ?? plain.ToString());
            if (end < 0) return Quoting.Closed;
            record = record[(end + 1)..];
        }
    }

    private static ReadOnlySpan<char> SkipSpaces(ReadOnlySpan<char> text, char separator)
    {
        while (!text.IsEmpty && text[0] != separator && char.IsWhiteSpace(text[0])) text = text[1..];
        return text;
    }

    private static string? Unquote(ref ReadOnlySpan<char> record)
    {
        var cell = new StringBuilder();
        do
        {
            int close = record[1..].IndexOf('"');
            if (close < 0) return null;
            cell.Append(record.Slice(1, close + 1));
            record = record[(close + 2)..];
        }
        while (record.StartsWith('"'));
        return cell.ToString(0, cell.Length - 1);
    }
}
