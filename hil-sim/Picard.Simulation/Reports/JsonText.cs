using System.Text;
using System.Text.Json;
using Picard.Ground.Text;

namespace Picard.Simulation.Reports;

/// <summary>Writes and reads the simulator's JSON files alike: indented, with LF, and with the format's version first.</summary>
internal static class JsonText
{
    public const int Version = 1;

    public static string Of(Action<Utf8JsonWriter> writeMembers)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteNumber("version", Version);
            writeMembers(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.ToArray()) + "\n";
    }

    /// <summary>Reads a file of this version. Whatever <paramref name="read"/> finds missing or mistyped is damage.</summary>
    /// <exception cref="InputException">It is damaged, or of another version.</exception>
    public static T Read<T>(string path, Func<JsonElement, T> read)
    {
        try
        {
            using TextFile file = TextFile.Open(path, int.MaxValue / 2);
            using JsonDocument json = JsonDocument.Parse(file.ReadToEnd());
            string version = json.RootElement.GetProperty("version").GetRawText();
            return version == $"{Version}"
                ? read(json.RootElement)
                : throw new InputException(path, $"its format has version {InputException.Quote(version)}, not {Version}");
        }
        catch (Exception error) when (
            error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(path, "it is damaged, or is not picard-sim's: remove it");
        }
    }

    /// <summary>Writes an array with an object for each item.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
