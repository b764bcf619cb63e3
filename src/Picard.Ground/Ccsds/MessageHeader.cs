using Picard.Ground.Time;

namespace Picard.Ground.Ccsds;

/// <summary>Who made a message, and when.</summary>
/// <param name="Originator">The agency or operator.</param>
/// <param name="Created">CREATION_DATE, which is written in UTC.</param>
public sealed record MessageHeader(string Originator, Epoch Created)
{
    /// <summary>The format's version: 1, 2 or 3. Unless set it is 2, which most tools read.</summary>
    public int Version { get; init; } = 2;

    /// <summary>MESSAGE_ID, of version 3.</summary>
    public string? MessageId { get; init; }

    /// <summary>CLASSIFICATION, of version 3.</summary>
    public string? Classification { get; init; }

    /// <summary>The header's comments, one a line.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];

    /// <summary>The header of a message that we derive from others. Their markings carry over.</summary>
    internal static MessageHeader Derived(Epoch created, params OrbitMessage[] sources)
    {
        string[] markings = [.. sources.Select(source => source.Header.Classification).OfType<string>().Distinct()];
        return markings.Length == 0
            ? new("PICARD", created)
            : new("PICARD", created) { Version = 3, Classification = string.Join("; ", markings) };
    }
}
