using System.Text.Json;
using System.Text.Json.Serialization;
using Picard.Ground.Text;

namespace Picard.Ground.Time;

/// <summary>
/// Keeps an <see cref="Epoch"/> in JSON as <c>"2024-02-16T12:00:37.000 TAI"</c>, which no later leap second can move. It reads
/// any scale. The serializer finds it by itself; it is public for the sake of generated serializers.
/// </summary>
public sealed class EpochJsonConverter : JsonConverter<Epoch>
{
    /// <inheritdoc/>
    public override Epoch Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        string text = reader.GetString() ?? "";
        int space = text.LastIndexOf(' ');
        try
        {
            return space > 0 && Words.Parse<TimeScale>(text[(space + 1)..]) is { } scale
                ? Epoch.Parse(text[..space], scale)
                : throw new FormatException("it must end with a time scale, such as UTC");
        }
        catch (FormatException error)
        {
            throw new JsonException($"{InputException.Quote(text)} is not an epoch: {error.Message}.", error);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Epoch value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WriteStringValue($"{value.ToString(TimeScale.Tai)} TAI");
    }
}
