using System.Text.RegularExpressions;
using Picard.Ground.Text;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Tables;

/// <summary>
/// One row of a table. A cell that cannot be read gives its default and sets <see cref="Fault"/>, so read all, then look.
/// </summary>
internal sealed partial class Row(Header header, string[] cells, long number, long line, double share, string? fault)
{
    private char decimalMark;

    /// <summary>Counted from 1, over the rows that hold something.</summary>
    public long Number => number;

    public long Line => line;

    /// <summary>About how much of the file had been read at this row; 0 if its length is unknown.</summary>
    public double Share => share;

    /// <summary>Whether the file stops in this row, with no line end and fewer cells than the header.</summary>
    public bool IsCutShort { get; init; }

    /// <summary>The first thing found wrong.</summary>
    public string? Fault { get; private set; } = fault;

    /// <summary>A cell; empty if the table has no such column.</summary>
    public string Text(Column column) => At(header.PlaceOf(column));

    /// <summary>A finite number, or null for an empty cell.</summary>
    public double? Real(Column column)
    {
        string text = Text(column);
        if (text.Length == 0)
        {
            if (column.IsRequired) Refuse($"{column.Name} is empty");
            return null;
        }

        if (NumberText.CouldBeThousands(text) && text[^4] != decimalMark)
        {
            Refuse($"{column.Name} is {InputException.Quote(text)}, which may be thousands or a decimal; "
                + $"write {text.Remove(text.Length - 4, 1)} or {text.Replace(text[^4], decimalMark)}");
        }
        else if (NumberText.TryParse(text, decimalComma: true, out double value) || TryUngroup(text, out value))
        {
            return value;
        }

        Refuse($"{column.Name} is {InputException.Quote(text)}, which is not a finite number");
        return null;
    }

    public int? Whole(Column column)
    {
        double? value = Real(column);
        if (value is null || (value is >= 0 and <= int.MaxValue && double.IsInteger(value.Value))) return (int?)value;
        Refuse($"{column.Name} is {InputException.Quote(Text(column))}, which is not a whole number from 0 to {int.MaxValue}");
        return null;
    }

    /// <summary>Three columns, of which an empty one counts as 0.</summary>
    public Vec3 Vector(Column[] columns) => new(Real(columns[0]) ?? 0, Real(columns[1]) ?? 0, Real(columns[2]) ?? 0);

    public T? Choice<T>(Column column) where T : struct, Enum
    {
        string text = Text(column);
        if (text.Length == 0) return null;
        T? choice = Words.Parse<T>(text);
        if (choice is null) Refuse($"{column.Name} is {InputException.Quote(text)}, which is not one of {Words.All<T>()}");
        return choice;
    }

    public void Refuse(string cause) => Fault ??= cause;

    internal string At(int place) => place >= 0 && place < cells.Length ? cells[place] : "";

    internal Row With(char mark)
    {
        decimalMark = mark;
        return this;
    }

    // 7,000.5, 7.000,5, 7 000,5 and 7'000.5 can each be read in one way only.
    private static bool TryUngroup(string text, out double value)
    {
        value = 0;
        return Grouped().Match(text) is { Success: true } match
            && NumberText.TryParse(text.Replace(match.Groups["gap"].Value, ""), decimalComma: true, out value);
    }

    [GeneratedRegex(@"^[-+\u2212]?[1-9][0-9]{0,2}(?<gap>[,. '\u2019\u00A0\u202F\u2009])"
        + @"[0-9]{3}(\k<gap>[0-9]{3})*((?!\k<gap>)[.,][0-9]*)?$")]
    private static partial Regex Grouped();
}
