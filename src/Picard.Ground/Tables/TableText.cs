using System.Globalization;
using System.Text;
using Picard.Ground.Text;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Tables;

/// <summary>Builds rows of CSV: commas, LF, numbers that round-trip, and text that stays text in a spreadsheet.</summary>
internal sealed class TableText
{
    private readonly StringBuilder text = new();
    private bool inRow;

    public TableText Add(string cell)
    {
        // A spreadsheet runs a cell that begins like a formula, unless an apostrophe leads it.
        bool isFormula = cell.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]
            && !(cell[0] == '-' && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double n)
                && double.IsFinite(n));
        if (isFormula) cell = $"'{cell}";
        if (cell.Any(char.IsControl)) cell = string.Join('\n', cell.Split('\n').Select(line => InputException.Printable(line)));

        // Semicolons too, at which a spreadsheet in a land of decimal commas would start a new cell.
        Next().Append(cell.AsSpan().ContainsAny(",;\"\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell);
        return this;
    }

    /// <summary>A number; the cell is empty for null and for what is not finite.</summary>
    public TableText Add(double? number)
    {
        Next();
        if (number is { } value && double.IsFinite(value)) text.Append(CultureInfo.InvariantCulture, $"{value:R}");
        return this;
    }

    public TableText Add(Vec3? vector) => Add(vector?.X).Add(vector?.Y).Add(vector?.Z);

    /// <summary>Leaves cells empty.</summary>
    public TableText Skip(int cells)
    {
        for (int i = 0; i < cells; i++) Next();
        return this;
    }

    public TableText EndRow()
    {
        text.Append('\n');
        inRow = false;
        return this;
    }

    public void WriteTo(TextWriter writer) => writer.Write(text);

    public override string ToString() => text.ToString();

    private StringBuilder Next()
    {
        if (inRow) text.Append(',');
        inRow = true;
        return text;
    }
}
