using Picard.Ground.Text;

namespace Picard.Ground.Tables;

/// <summary>
/// Streams a table as people save them: with commas, semicolons, tabs, bars or spaces, decimal points or commas, a title above
/// the header, and empty rows. A fault of the whole file throws; a fault of one row stays in that <see cref="Row"/>.
/// </summary>
internal sealed class TableReader
{
    // Rows looked at to learn the decimal mark, and lines that a quoted cell may span.
    private const int SampleRows = 256, LongestCell = 32;

    private readonly TextFile file;
    private readonly Header header;
    private readonly List<string> ahead = [], cells = [];
    private long rows;

    /// <summary>Reads as far as the header.</summary>
    public TableReader(TextFile file, IReadOnlyList<Column> columns)
    {
        this.file = file;
        header = Header.Find(file, columns);
        file.Warnings.AddRange(header.Doubts(file.Name, columns));
    }

    /// <summary>Every row that holds something, once.</summary>
    public IEnumerable<Row> Rows()
    {
        var sample = new List<Row>();
        while (sample.Count < SampleRows && Next() is { } row) sample.Add(row);
        char mark = DecimalMark(sample);
        foreach (Row row in sample) yield return row.With(mark);
        sample.Clear();
        while (Next() is { } row) yield return row.With(mark);
    }

    // The mark of the numbers that can be read in one way only, such as 0,5 and 1234.5. A point unless they, or a semicolon
    // between the cells, say otherwise.
    private char DecimalMark(List<Row> sample)
    {
        int points = 0, commas = 0;
        foreach (string cell in sample.SelectMany(row => header.NumberPlaces.Select(row.At)))
        {
            if (NumberText.CouldBeThousands(cell) || !NumberText.TryParse(cell, out _)) continue;
            if (cell.Contains('.')) points++;
            if (cell.Contains(',')) commas++;
        }

        return commas > points || (commas == points && header.Separator == ';') ? ',' : '.';
    }

    private Row? Next()
    {
        while (LineAhead(0) is { } text)
        {
            long line = file.Line - ahead.Count + 1;
            string? fault = ReadRecord(text);
            bool isComment = text.StartsWith('#') && (fault is not null || cells.Count < header.Count || cells[0] == "#");
            bool isFence = text.AsSpan().Trim() is "```";
            bool isHeading = header.IsRepeatedBy(cells) || (rows == 0 && header.IsUnits(cells));
            if (isComment || isFence || (fault is null && (isHeading || cells.TrueForAll(cell => cell.Length == 0)))) continue;

            if (++rows > Limits.Rows) throw file.Error($"the table has more than the limit of {Limits.Rows} rows");
            if (cells.FindLastIndex(cell => cell.Length > 0) >= header.Count)
            {
                fault ??= $"the row has {cells.Count} cells and the header {header.Count}"
                    + (header.Separator == ',' ? "; a comma inside a number or a name needs quotes" : "");
            }

            return new Row(header, [.. cells], rows, line, file.ShareRead, fault)
            {
                IsCutShort = ahead.Count == 0 && !file.LineWasEnded && cells.Count < header.Count,
            };
        }

        return null;
    }

    // A quoted cell may go on over the next lines. If it does not close there, the quote was a slip: this line fails alone.
    private string? ReadRecord(string first)
    {
        string record = first;
        int lines = 1;
        Cells.Quoting quoting = Cells.Split(record, header.Separator, cells);
        while (quoting == Cells.Quoting.Open && lines < LongestCell && LineAhead(lines++) is { } more
            && record.Length + more.Length < Limits.LineLength && !IsWholeRow(more))
        {
            record = $"{record}\n{more}";
            if (more.Contains('"')) quoting = Cells.Split(record, header.Separator, cells);
        }

        bool closed = quoting == Cells.Quoting.Closed;
        ahead.RemoveRange(0, closed ? lines : 1);
        if (!closed) Cells.Split(first.Replace("\"", ""), header.Separator, cells);
        return closed ? null : "a quote is not closed, or text follows it";
    }

    private bool IsWholeRow(string line) => !line.Contains('"') && line.AsSpan().Count(header.Separator) == header.Count - 1;

    private string? LineAhead(int index)
    {
        if (index == ahead.Count && file.ReadLine() is { } line) ahead.Add(line);
        return index < ahead.Count ? ahead[index] : null;
    }
}
