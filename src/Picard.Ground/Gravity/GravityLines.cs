using System.Buffers;
using Picard.Ground.Text;

namespace Picard.Ground.Gravity;

/// <summary>
/// A gravity file as lines of fields. The head of the file can be read more than once, to tell its format; the rest is streamed
/// and allocates nothing.
/// </summary>
internal sealed class GravityLines
{
    private const int MostFields = 16;

    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789");

    private readonly TextFile file;
    private readonly List<string> head = [];
    private readonly Range[] fields = new Range[MostFields];
    private readonly char[] text = new char[Limits.LineLength];

    public GravityLines(TextFile file)
    {
        this.file = file;
        while (head.Count < Limits.HeaderLines && file.ReadLine() is { } line) head.Add(line);
    }

    public string FileName => file.Name;

    public long Line { get; private set; }

    /// <summary>How many fields the line has; 0 only past the file's end.</summary>
    public int Count { get; private set; }

    /// <summary>Whether the file stops in this line, with no line end.</summary>
    public bool IsUnended => Line == file.Line && !file.LineWasEnded;

    /// <summary>A field, or nothing past the last.</summary>
    public ReadOnlySpan<char> this[int index] => index < Count ? text.AsSpan(fields[index]) : [];

    /// <summary>Goes to the first line of the head that passes a test; if none does, to before the file's first line.</summary>
    public bool Find(Func<GravityLines, bool> test)
    {
        for (Line = 1; Line <= head.Count; Line++)
        {
            if (Split(head[(int)Line - 1]) && test(this)) return true;
        }

        Line = 0;
        return false;
    }

    /// <summary>Goes to the next line that is neither empty nor a comment.</summary>
    public bool Next()
    {
        while (true)
        {
            ReadOnlySpan<char> line;
            if (Line < head.Count) line = head[(int)Line];
            else if (!file.TryReadLine(out line)) return Split([]);
            Line++;
            if (Split(line)) return true;
        }
    }

    public bool Is(string keyword) => this[0].Equals(keyword, StringComparison.OrdinalIgnoreCase);

    public bool StartsWith(string keyword) => this[0].StartsWith(keyword, StringComparison.OrdinalIgnoreCase);

    public bool IsNumber(int index) => NumberText.TryParse(this[index], decimalComma: true, out _);

    public bool IsWhole(int index) => this[index] is { Length: > 0 and < 10 } digits && !digits.ContainsAnyExcept(Digits);

    public double Number(int index, string what) =>
        NumberText.TryParse(this[index], decimalComma: true, out double value) ? value : throw Wrong(index, what, "a number");

    public int Whole(int index, string what) => IsWhole(index)
        ? int.Parse(this[index], System.Globalization.CultureInfo.InvariantCulture)
        : throw Wrong(index, what, "a whole number");

    /// <summary>Makes two fields of one, where fixed columns touch.</summary>
    public void Cut(int index, int length)
    {
        Count = Math.Min(Count + 1, MostFields);
        Array.Copy(fields, index, fields, index + 1, Count - index - 1);
        int cut = fields[index].Start.Value + length;
        (fields[index], fields[index + 1]) = (fields[index].Start..cut, cut..fields[index].End);
    }

    public InputException Error(string cause) => new(file.Name, Line, cause);

    private InputException Wrong(int index, string what, string kind) =>
        Error(index < Count ? $"{what} is {InputException.Quote(this[index])}, which is not {kind}" : $"the line has no {what}");

    private bool Split(ReadOnlySpan<char> line)
    {
        line = line.Trim();
        line.CopyTo(text);

        // A comma separates, unless the line has another separator and no decimal point.
        bool commaSeparates = line.Contains(',') && !line.Contains(';') && (line.Contains(", ", StringComparison.Ordinal)
            || !line.ContainsAny(' ', '\t') || (line.Contains('.') && line.Count(',') >= 3));
        int start = 0;
        Count = 0;
        for (int i = 0; i <= line.Length && Count < MostFields; i++)
        {
            bool gap =
                i == line.Length || char.IsWhiteSpace(line[i]) || line[i] is ';' or '"' || (line[i] == ',' && commaSeparates);

            // In fixed columns a minus sign may be all that stands between two numbers.
            bool touch = !gap && line[i] == '-' && i > start && char.IsAsciiDigit(line[i - 1])
                && line[start..i].ContainsAny(".,") && !char.IsLetter(line[start]);
            if (!gap && !touch) continue;
            if (i > start) fields[Count++] = start..i;
            start = gap ? i + 1 : i;
        }

        return Count > 0 && line[0] is not ('#' or '%' or '!') && !line.StartsWith("//");
    }
}
