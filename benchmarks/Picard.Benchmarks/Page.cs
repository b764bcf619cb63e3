using Picard.Ground.Text;

namespace Picard.Benchmarks;

/// <summary>What one section measured.</summary>
/// <param name="Markdown">For the terminal and for the manual alike.</param>
/// <param name="Holds">False if a target was missed, or a flight rule broken.</param>
internal sealed record Figures(string Markdown, bool Holds = true)
{
    public (string File, string Svg)? Plot { get; init; }
}

/// <summary>
/// A page of the manual, whose figures stand between <c>&lt;!-- NAME --&gt;</c> and <c>&lt;!-- /NAME --&gt;</c>.
/// </summary>
internal sealed class Page
{
    private readonly string path;
    private readonly List<(string File, string Svg)> plots = [];
    private string text;

    /// <summary>Reads the page, and refuses it before anything is measured if a section has no place in it.</summary>
    public Page(string path, IEnumerable<string> sections)
    {
        (this.path, text) = (path, TextFile.ReadAll(path));
        foreach (string section in sections) Find(section);
    }

    public void Put(string section, Figures figures)
    {
        (int start, int end) = Find(section);
        text = $"{text[..start]}\n\n{figures.Markdown}\n\n{text[end..]}";
        if (figures.Plot is { } plot) plots.Add(plot);
    }

    public void Save()
    {
        foreach ((string file, string svg) in plots)
        {
            string beside = Path.GetFullPath(Path.Combine(path, "..", file));
            Directory.CreateDirectory(Path.GetDirectoryName(beside)!);
            OutputFile.Write(beside, svg);
        }

        OutputFile.Write(path, text);
    }

    private (int Start, int End) Find(string section)
    {
        string opening = $"<!-- {section} -->", closing = $"<!-- /{section} -->";
        int start = text.IndexOf(opening, StringComparison.Ordinal), end = text.IndexOf(closing, StringComparison.Ordinal);
        return start >= 0 && end > start
            ? (start + opening.Length, end)
            : throw new InputException(path, $"has no {opening} ... {closing}");
    }
}
