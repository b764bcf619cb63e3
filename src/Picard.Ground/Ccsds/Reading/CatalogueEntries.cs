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

    public static bool AreJson(TextFile file) => file.Peek() is ['[' or '{', ..] && Json().IsMatch(file.Peek());

    public static bool AreTable(TextFile file) => TableHeader().IsMatch(file.Peek());

    public static IEnumerable<Entry> OfTable(TextFile file)
    {
        Column[] columns = [.. Keys.Select(key => new Column(Words.Fold(key), IsRequired: key is "EPOCH" or "MEAN_MOTION"))];
        var table = new TableReader(file, columns);
        file.Warnings.Clear();
        return table.Rows().SelectMany(row => row.Fault is { } fault
            ? throw new InputException(file.Name, row.Line, fault)
            : Message(row.Line, key => row.Text(columns[Array.IndexOf(Keys, key)])));
    }

    public static IEnumerable<Entry> OfJson(TextFile file)
    {
        using JsonDocument document = Parse(file);
        JsonElement root = document.RootElement;
        foreach (JsonElement set in root.ValueKind == JsonValueKind.Array ? [.. root.EnumerateArray()] : new[] { root })
        {
            if (set.ValueKind != JsonValueKind.Object) throw new InputException(file.Name, "an OMM in JSON is an object of keys");
            foreach (Entry entry in Message(0, key => set.TryGetProperty(key, out JsonElement value) ? Text(value) : ""))
                yield return entry;
        }

        string Text(JsonElement value)
        {
            try
            {
                return value.ToString();
            }
            catch (InvalidOperationException)
            {
                throw new InputException(file.Name, "a JSON string is not valid Unicode");
            }
        }
    }

    private static JsonDocument Parse(TextFile file)
    {
        try
        {
            return JsonDocument.Parse(file.ReadToEnd(MostJsonCharacters), new() { AllowDuplicateProperties = false });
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

    [GeneratedRegex(@"""MEAN_MOTION""\s*:")]
    private static partial Regex Json();

    [GeneratedRegex(@"[,;\t][ ""]*MEAN_MOTION[ ""]*[,;\t][ ""]*[A-Z]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TableHeader();
}
