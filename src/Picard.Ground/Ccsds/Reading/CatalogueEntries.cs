using System.Text.Json;
using System.Text.RegularExpressions;
using Picard.Ground.Tables;
using Picard.Ground.Text;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>
/// Turns the JSON and the CSV in which CelesTrak and Space-Track serve OMMs into the statements of the KVN form. Keys that are
/// not the standard's are passed over, and metadata that is left out has SGP4's values.
/// </summary>
internal static partial class CatalogueEntries
{
    // JSON is held whole. This is some 10,000 sets.
    private const int MostJsonCharacters = 16 << 20;

    private static readonly string[] Keys = [.. ElementReader.MetadataKeywords, .. ElementReader.DataKeywords];

    private static readonly string[] Needed =
        ["EPOCH", "MEAN_MOTION", "ECCENTRICITY", "INCLINATION", "RA_OF_ASC_NODE", "ARG_OF_PERICENTER", "MEAN_ANOMALY", "BSTAR"];

    public static bool AreJson(TextFile file) => Json().IsMatch(file.Peek());

    // A table of states may have a column of mean motions too.
    public static bool AreTable(TextFile file) => TableHeader().IsMatch(file.Peek()) && !StateHeader().IsMatch(file.Peek());

    public static IEnumerable<Entry> OfTable(TextFile file)
    {
        Column[] columns = [.. Keys.Select(key => new Column(key, IsRequired: Needed.Contains(key)))];
        var table = new TableReader(file, columns);
        file.Warnings.Clear();
        bool isEmpty = true;
        foreach (Row row in table.Rows())
        {
            if (row.IsCutShort) row.Refuse("the file seems cut short in this row; if it is whole, end the line");
            if (row.Fault is { } fault) throw new InputException(file.Name, row.Line, fault);
            isEmpty = false;
            foreach (Entry entry in Message(row.Line, key => row.Text(columns[Array.IndexOf(Keys, key)]))) yield return entry;
        }

        if (isEmpty) throw new InputException(file.Name, "the table has an OMM's header, but no element set under it");
    }

    public static IEnumerable<Entry> OfJson(TextFile file)
    {
        using JsonDocument document = Parse(file);
        JsonElement root = document.RootElement;
        if (root.ValueKind == JsonValueKind.Array && root.GetArrayLength() == 0)
            throw new InputException(file.Name, "the JSON list is empty, so it holds no element set");

        foreach (JsonElement set in root.ValueKind == JsonValueKind.Array ? [.. root.EnumerateArray()] : new[] { root })
        {
            if (set.ValueKind != JsonValueKind.Object) throw new InputException(file.Name, "an OMM in JSON is an object of keys");
            ILookup<string, string> values = Values(file, set);
            if (Array.Find(Keys, key => values[key].Count() > 1) is { } twice)
                throw new InputException(file.Name, $"an element set has the key {twice} twice");
            foreach (Entry entry in Message(0, key => values[key].FirstOrDefault(""))) yield return entry;
        }
    }

    private static ILookup<string, string> Values(TextFile file, JsonElement set)
    {
        try
        {
            return set.EnumerateObject().ToLookup(key => key.Name, key => key.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        }
        catch (InvalidOperationException)
        {
            throw new InputException(file.Name, "a JSON string is not valid Unicode");
        }
    }

    private static JsonDocument Parse(TextFile file)
    {
        try
        {
            return JsonDocument.Parse(file.ReadToEnd(MostJsonCharacters));
        }
        catch (Exception error) when (error is JsonException or ArgumentException or InvalidOperationException)
        {
            throw new InputException(
                file.Name, (error as JsonException)?.LineNumber + 1 ?? 0, $"not valid JSON: {error.Message}");
        }
    }

    private static IEnumerable<Entry> Message(long line, Func<string, string> valueOf) =>
    [
        new(line, ElementReader.Version, "2.0"),
        .. from key in Keys
           let value = valueOf(key).Trim() is { Length: > 0 } given ? given : Usual(key)
           where value is not null
           select new Entry(line, key, value),
    ];

    private static string? Usual(string key) => key switch
    {
        "CENTER_NAME" => "EARTH",
        "REF_FRAME" => "TEME",
        "TIME_SYSTEM" => "UTC",
        "MEAN_ELEMENT_THEORY" => "SGP4",
        _ => null,
    };

    // An object with a key, alone or in a list, or an empty list.
    [GeneratedRegex(@"(^|[\r\n])(\[\s*)?\{\s*""\w+""\s*:|^\[\s*\]\s*$")]
    private static partial Regex Json();

    // One of these among other names is enough, so that a renamed column is refused by its name.
    [GeneratedRegex(
        @"\b(MEAN.?MOTION|RA.?OF.?ASC.?NODE|ARG.?OF.?PERICENTER)[ ""]*[,;\t|][ ""]*[A-Z]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TableHeader();

    [GeneratedRegex(@"\bv.?z\b.*\btof\b|\btof\b.*\bv.?z\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StateHeader();
}
