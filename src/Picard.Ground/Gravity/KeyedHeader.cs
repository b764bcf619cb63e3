using Picard.Ground.Text;

namespace Picard.Ground.Gravity;

/// <summary>Lines of a key and its value. Free prose may stand among them, so the last line that names a key counts.</summary>
/// <param name="lines">The file. A look-up leaves it on the key's line.</param>
/// <param name="begin">The line before the header's first.</param>
/// <param name="end">The line after its last.</param>
internal sealed class KeyedHeader(GravityLines lines, long begin, long end)
{
    /// <summary>All that follows a key on its line.</summary>
    public string? Text(string key) => GoTo(line => line.Is(key))
        ? string.Join(' ', Enumerable.Range(1, lines.Count - 1).Select(field => lines[field].ToString()))
        : null;

    /// <summary>The choice that a key's value begins with, however its words are joined; failing that, the value.</summary>
    public string? Choice(string key, params string[] choices) => Text(key) is { } text
        ? Array.Find(choices, choice => Words.Fold(text).StartsWith(Words.Fold(choice), StringComparison.Ordinal)) ?? text
        : null;

    public int? Whole(string key) => GoTo(line => line.Is(key)) ? lines.Whole(1, key) : null;

    public double Number(string key, Func<GravityLines, bool>? names = null) => GoTo(names ?? (line => line.Is(key)))
        ? lines.Number(1, key)
        : throw Missing(key);

    public InputException Missing(string key) => new(lines.FileName, end, $"the header has no {key}");

    /// <summary>Goes to the line after the header's last.</summary>
    public void Leave() => lines.Find(line => line.Line == end);

    private bool GoTo(Func<GravityLines, bool> names)
    {
        long last = 0;
        lines.Find(line =>
        {
            if (line.Line > begin && line.Line < end && line.Count > 1 && names(line)) last = line.Line;
            return line.Line >= end;
        });
        return last > 0 && lines.Find(line => line.Line == last);
    }
}
