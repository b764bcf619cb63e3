using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>A group of keywords, such as the header or one manoeuvre. Each may come once, in any order.</summary>
/// <param name="cursor">Where the statements come from.</param>
/// <param name="name">What errors call the group.</param>
/// <param name="keywords">Those that belong to it.</param>
internal sealed class Block(EntryCursor cursor, string name, string[] keywords)
{
    private readonly Dictionary<string, Entry> entries = [];
    private long firstLine = cursor.Next.Line;

    public List<string> Comments { get; } = [];

    /// <summary>Whether the next statement is one that this block has already had.</summary>
    public bool IsRepeated => entries.ContainsKey(cursor.Next.Keyword);

    /// <summary>Takes the next statement, and the comments before it, if it belongs here.</summary>
    public bool Accept()
    {
        Entry entry = cursor.Next;
        if (!keywords.Contains(entry.Keyword)) return false;
        if (IsRepeated)
            throw cursor.Error(entry.Line, $"{entry.Keyword} was already given on line {entries[entry.Keyword].Line}");

        if (entries.Count == 0) firstLine = entry.Line;
        cursor.MoveComments(Comments);
        entries.Add(entry.Keyword, cursor.Take());
        return true;
    }

    /// <summary>Takes statements for as long as they belong here.</summary>
    public Block AcceptAll()
    {
        while (Accept()) continue;
        return this;
    }

    public bool HasAny(params ReadOnlySpan<string> some)
    {
        foreach (string keyword in some)
        {
            if (OptionalText(keyword) is not null) return true;
        }

        return false;
    }

    public string? OptionalText(string keyword) =>
        entries.TryGetValue(keyword, out Entry entry) && entry.Value.Length > 0 ? entry.Value : null;

    public string Text(string keyword) => OptionalText(keyword) ?? throw Error(keyword, $"is missing from {name}");

    public double? OptionalNumber(string keyword, string unit) => HasAny(keyword) ? Number(keyword, unit) : null;

    /// <summary>A number. The standard fixes its unit, so any other in brackets is refused.</summary>
    public double Number(string keyword, string unit)
    {
        string text = Text(keyword);
        if (text.EndsWith(']') && text.LastIndexOf('[') is >= 0 and int open)
        {
            string given = text[(open + 1)..^1].Replace(" ", "").Replace("^", "**");
            if (!given.Equals(unit, StringComparison.OrdinalIgnoreCase))
                throw Error(keyword, $"is in {InputException.Quote(given)}, where the standard has [{unit}]");
            text = text[..open].TrimEnd();
        }

        return cursor.Number(entries[keyword] with { Value = text });
    }

    public Vec3 Vector(string[] components, string unit) =>
        new(Number(components[0], unit), Number(components[1], unit), Number(components[2], unit));

    public State State() => new(Vector(Keywords.Position, "km"), Vector(Keywords.Velocity, "km/s"));

    public Epoch? OptionalEpoch(string keyword, TimeScale scale) => HasAny(keyword) ? Epoch(keyword, scale) : null;

    public Epoch Epoch(string keyword, TimeScale scale) =>
        HasAny(keyword) ? cursor.Epoch(entries[keyword], scale) : throw Error(keyword, $"is missing from {name}");

    /// <summary>An error at the keyword's line, or at the block's if it is absent.</summary>
    public InputException Error(string keyword, string cause) =>
        cursor.Error(entries.TryGetValue(keyword, out Entry entry) ? entry.Line : firstLine, $"{keyword} {cause}");
}
