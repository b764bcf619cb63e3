using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using static System.FormattableString;

namespace Picard.Ground.Toml;

/// <summary>
/// One table of a TOML file. Every read checks the value's kind and range, and is remembered, so that
/// <see cref="RefuseUnread"/> can name a key that nothing asked for. Letter case does not matter.
/// </summary>
internal sealed class Section(string file, string title, int line)
{
    private readonly OrderedDictionary<string, TomlValue> values = new(StringComparer.OrdinalIgnoreCase);
    private readonly SortedSet<string> asked = new(StringComparer.OrdinalIgnoreCase);

    private string Place => title == "" ? "the top of the file" : $"[{title}]";

    public bool Has(string key) => Find(key) is not null;

    public bool IsText(string key) => Find(key)?.Value is string;

    public double? Number(string key, Bounds bounds) => Find(key) is { } value ? ToNumber(key, value, bounds) : null;

    public double RequiredNumber(string key, Bounds bounds) => Number(key, bounds) ?? throw Missing(key);

    public long? Whole(string key, long least, long most) => Find(key) switch
    {
        null => null,
        { Value: long whole } when whole >= least && whole <= most => whole,
        _ => throw Refuse(key, Invariant($"must be a whole number from {least} to {most}")),
    };

    public int? Count(string key, int least, int most) => (int?)Whole(key, least, most);

    public bool? Flag(string key) =>
        Find(key) is { } value ? value.Value as bool? ?? throw Refuse(key, "must be true or false") : null;

    public string? Text(string key) =>
        Find(key) is { } value ? value.Value as string ?? throw Refuse(key, "must be text in quotes") : null;

    /// <summary>A date in UTC, in quotes or not.</summary>
    public Epoch? Date(string key)
    {
        try
        {
            return Text(key) is { } text ? Epoch.Parse(text, TimeScale.Utc) : null;
        }
        catch (FormatException error)
        {
            throw Refuse(key, $"is not a UTC date and time like 2026-03-01T12:00:00: {error.Message}");
        }
    }

    /// <summary>A time in s. Given the date at time 0, it may be written as a date.</summary>
    public double RequiredTime(string key, Bounds bounds, Epoch? zero) =>
        zero is { } start && IsText(key) && Date(key)!.Value - start is var time
            ? bounds.Hold(time) ? time
                : throw Refuse(key, Invariant($"is {time} s from the epoch, {start}; that must be {bounds}"))
            : RequiredNumber(key, bounds);

    /// <summary>A member of an enumeration, written as <see cref="Words"/> spells it.</summary>
    public T? Choice<T>(string key) where T : struct, Enum => Find(key) is { } value ? ToChoice<T>(key, value) : null;

    public T[]? Choices<T>(string key) where T : struct, Enum => List(key)?.Select(item => ToChoice<T>(key, item)).ToArray();

    public double[]? Numbers(string key, Bounds bounds) => List(key)?.Select(item => ToNumber(key, item, bounds)).ToArray();

    public Vec3? Vector(string key, double largest) => Numbers(key, Bounds.Within(largest)) switch
    {
        null => null,
        [double x, double y, double z] => new Vec3(x, y, z),
        double[] other => throw Refuse(key, $"needs 3 numbers with decimal points, not {other.Length}"),
    };

    /// <summary>The table of that name; an empty one if there is none.</summary>
    public Section Table(string key) => Find(key) is { } value
        ? value.Value as Section ?? throw Refuse(key, $"must be a table: write [{key}]")
        : Child(key, line);

    public Section RequiredTable(string key) => Has(key) ? Table(key) : throw Missing(key);

    public IEnumerable<Section> Tables(string key) =>
        Find(key) is not { } value ? []
        : value.Value is List<TomlValue> items && items.TrueForAll(item => item.Value is Section)
            ? items.Select(item => (Section)item.Value)
        : throw Refuse(key, $"must be a list of tables: write [[{key}]]");

    /// <summary>The error for a value that cannot be, at its key's line, or at the table's if the key was left out.</summary>
    public InputException Refuse(string key, string cause) =>
        Error(values.TryGetValue(key, out TomlValue value) ? value.Line : line, $"{key} {cause}");

    /// <summary>
    /// The error for a key, or for a choice of keys, that must be given. A misspelling of one is named instead.
    /// </summary>
    public InputException Missing(params string[] keys) =>
        Misspelling(keys) is { } misspelt ? Unknown(misspelt) : Error(line, $"{Place} needs {string.Join(" or ", keys)}");

    /// <summary>Throws if a key that is absent seems to be misspelt, before its absence leads to some other error.</summary>
    public void RefuseMisspelt(string key)
    {
        if (Misspelling([key]) is { } misspelt) throw Unknown(misspelt);
    }

    public InputException Error(int at, string cause) => new(file, at, cause);

    /// <summary>Throws for the first key, here or in a table below, that was never read.</summary>
    public void RefuseUnread()
    {
        foreach ((string key, TomlValue value) in values)
        {
            if (!asked.Contains(key)) throw Unknown(key);
            foreach (TomlValue item in value.Value as List<TomlValue> ?? [value]) (item.Value as Section)?.RefuseUnread();
        }
    }

    public Section Child(string key, int at) => new(file, title == "" ? key : $"{title}.{key}", at);

    public void Add(string key, TomlValue value)
    {
        if (!values.TryAdd(key, value)) throw Error(value.Line, $"{key} is given twice; it is also on line {values[key].Line}");
    }

    public Section OpenTable(string key, int at)
    {
        if (values.GetValueOrDefault(key).Value is not Section section) Add(key, new(section = Child(key, at), at));
        return section;
    }

    public Section AppendTable(string key, int at)
    {
        if (values.GetValueOrDefault(key).Value is not List<TomlValue> items) Add(key, new(items = [], at));
        items.Add(new(Child(key, at), at));
        return (Section)items[^1].Value;
    }

    private string? Misspelling(string[] keys) =>
        values.Keys.FirstOrDefault(other => !asked.Contains(other) && keys.Any(key => Spelling.AreAlike(other, key)));

    private TomlValue? Find(string key)
    {
        asked.Add(key);
        return values.TryGetValue(key, out TomlValue value) ? value : null;
    }

    private List<TomlValue>? List(string key) =>
        Find(key) is { } value ? value.Value as List<TomlValue> ?? throw Refuse(key, "must be a list in [ ]") : null;

    private double ToNumber(string key, TomlValue value, Bounds bounds)
    {
        double number = value.Value switch
        {
            long whole => whole,
            double real => real,
            _ => throw Error(value.Line, $"{key} must be a number, without quotes"),
        };
        return bounds.Hold(number) ? number : throw Error(value.Line, Invariant($"{key} is {number}; it must be {bounds}"));
    }

    private T ToChoice<T>(string key, TomlValue value) where T : struct, Enum =>
        value.Value is string text && Words.Parse<T>(text) is { } choice
            ? choice
            : throw Error(value.Line, $"{key} must be one of: {Words.All<T>()}");

    private InputException Unknown(string key) => Error(
        values[key].Line,
        asked.FirstOrDefault(known => Spelling.AreAlike(known, key)) is { } meant
            ? $"unknown key {key} in {Place}; did you mean {meant}?"
            : $"unknown key {key} in {Place}; the keys here are {string.Join(", ", asked)}");
}
