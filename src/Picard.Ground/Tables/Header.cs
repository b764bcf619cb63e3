using Picard.Ground.Text;

namespace Picard.Ground.Tables;

/// <summary>A table's header: its separator, and where each known column stands.</summary>
internal sealed class Header
{
    private const string Separators = ",;\t| ";

    private readonly Dictionary<Column, int> places = new(ReferenceEqualityComparer.Instance);
    private readonly List<string> names = [];
    private readonly long line;
    private readonly string? fault;

    private Header(string text, long line, char separator, IReadOnlyList<Column> columns)
    {
        (this.line, Separator) = (line, separator);
        Cells.Split(text.TrimStart('#'), separator, names);
        for (int place = 0; place < names.Count; place++)
        {
            string[] parts = names[place].Split(['(', '['], 2);
            string name = Words.Fold(parts[0]), unit = parts is [_, string rest] ? rest.TrimEnd(')', ']') : "";
            if (columns.FirstOrDefault(known => Words.Fold(known.Name) == name) is not { } column) continue;
            if (!places.TryAdd(column, place)) fault ??= $"the column {column.Name} is there twice";
            if (unit != "" && column.Unit is { Length: > 0 } wanted && Plain(unit) != Plain(wanted))
                fault ??= $"the column {column.Name} must be in {wanted}, not {InputException.Quote(unit)}";
        }
    }

    public char Separator { get; }

    public int Count => names.Count;

    /// <summary>The places of the known columns that hold numbers.</summary>
    public IEnumerable<int> NumberPlaces => places.Where(pair => pair.Key.Unit is not null).Select(pair => pair.Value);

    /// <summary>Reads up to the first line that names every required column. What stands above it is a title.</summary>
    public static Header Find(TextFile file, IReadOnlyList<Column> columns)
    {
        Header? nearest = null;
        while (file.Line < Limits.HeaderLines && file.ReadLine() is { } text)
        {
            Header header = Separators.Select(separator => new Header(text, file.Line, separator, columns))
                .MaxBy(candidate => candidate.places.Count)!;
            if (!header.Missing(columns).Any()) return header.fault is null ? header : throw file.Error(header.fault);
            if (header.places.Count > (nearest?.places.Count ?? 0)) nearest = header;
        }

        string required = string.Join(", ", columns.Where(column => column.IsRequired).Select(column => column.Name));
        throw nearest is not null
            ? new InputException(
                file.Name, nearest.line, $"the header has no column {string.Join(", ", nearest.Missing(columns))}")
            : new InputException(
                file.Name, 1, $"{(file.Line == 0 ? "the file is empty" : "no header")}; one line must name {required}");
    }

    /// <summary>A warning for each column that is absent, but that an unknown one may have been meant as.</summary>
    public IEnumerable<string> Doubts(string file, IReadOnlyList<Column> columns) =>
        from column in columns
        where !places.ContainsKey(column)
        from name in names.Where((_, place) => !places.ContainsValue(place))
        where LookAlikes.Are(Words.Fold(name.Split('(', '[')[0]), column.Name)
        select $"{file}:{line}: the column {InputException.Quote(name)} is ignored; if it is {column.Name}, give it that name";

    /// <summary>Where a column stands, or -1.</summary>
    public int PlaceOf(Column column) => places.GetValueOrDefault(column, -1);

    /// <summary>Whether a row is this header again, as where two files were joined.</summary>
    public bool IsRepeatedBy(List<string> cells) => cells.SequenceEqual(names, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a row gives each required column's own unit, or a dash, as some tables do under their header.</summary>
    public bool IsUnits(List<string> cells) => places.Where(pair => pair.Key.IsRequired).All(pair =>
        cells.ElementAtOrDefault(pair.Value) is { } cell
            && (cell == "-" || Plain(cell.Trim('(', ')', '[', ']')) == Plain(pair.Key.Unit ?? "")));

    private static string Plain(string unit) =>
        Words.Fold(unit).Replace("^", "").Replace("**", "").Replace('³', '3').Replace('²', '2')
            .Replace("seconds", "s").Replace("sec", "s").Replace("radians", "rad");

    private IEnumerable<string> Missing(IReadOnlyList<Column> columns) =>
        columns.Where(column => column.IsRequired && !places.ContainsKey(column)).Select(column => column.Name);
}
