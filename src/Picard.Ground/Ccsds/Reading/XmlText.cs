using Picard.Ground.Text;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>
/// Streams a file to the XML parser. A whole message may stand on one line, so the limit on a line's length is put on the
/// distance from one tag to the next, which bounds both a value and a tag's attributes.
/// </summary>
internal sealed class XmlText(TextFile file) : TextReader
{
    private bool begun;
    private int sinceTag;
    private long line = 1;

    /// <summary>
    /// The blank lines at the head of the file, which the parser is spared: it would refuse a declaration after them.
    /// </summary>
    public long SkippedLines { get; private set; }

    public override int Read(char[] buffer, int index, int count)
    {
        Span<char> text = buffer.AsSpan(index, count);
        int length = file.Read(text), kept = 0;
        foreach (char c in text[..length])
        {
            if (c == '\n') line++;
            if (c == '<') (begun, sinceTag, SkippedLines) = (true, 0, begun ? SkippedLines : line - 1);
            if (++sinceTag > Limits.LineLength)
                throw new InputException(
                    file.Name, line, $"a tag and its value are longer than the limit of {Limits.LineLength} characters");
            if (begun) text[kept++] = c;
        }

        return kept > 0 || length == 0 ? kept : Read(buffer, index, count);
    }
}
