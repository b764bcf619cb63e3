using Picard.Ground.Ccsds.Reading;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>
/// A CCSDS orbit data message (502.0-B): a <see cref="ParameterMessage"/>, an <see cref="EphemerisMessage"/> or an
/// <see cref="ElementMessage"/>.
/// </summary>
/// <param name="Header">Who made it, and when.</param>
public abstract record OrbitMessage(MessageHeader Header)
{
    /// <summary>Room for <see cref="EphemerisMessage.MostStates"/> with every digit and an acceleration.</summary>
    internal const int MostCharacters = 500_000_000;

    /// <summary>What was odd in the file without making it unusable, such as data that stop before their stated end.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The file that it was read from, which errors name.</summary>
    internal string Source { get; init; } = "the message";

    /// <summary>The metadata and the epoch of the first useable state.</summary>
    internal abstract (Metadata Metadata, Epoch Epoch) First { get; }

    /// <summary>Reads an OPM, an OEM or an OMM of version 1 to 3, as KVN or XML, or a TLE. The content tells which.</summary>
    /// <exception cref="InputException">The file is unusable; the message names the line and the cause.</exception>
    public static OrbitMessage Read(string path)
    {
        using TextFile file = TextFile.Open(path, MostCharacters);
        return MessageReader.Read(file);
    }

    /// <summary>The same from a stream, which is then closed.</summary>
    /// <param name="stream">It need not seek.</param>
    /// <param name="name">What errors and warnings call it.</param>
    /// <exception cref="InputException">The contents are unusable; the message names the line and the cause.</exception>
    public static OrbitMessage Read(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var file = new TextFile(stream, name, MostCharacters);
        return MessageReader.Read(file);
    }

    /// <summary>Writes the message as KVN, in numbers that read back exactly.</summary>
    /// <exception cref="ArgumentException">A number is not finite, or a part that the format requires is missing.</exception>
    public abstract void Write(TextWriter writer);

    /// <summary>The state that the message itself gives at an epoch, without a flight.</summary>
    /// <exception cref="InputException">It gives none there.</exception>
    internal abstract OwnState Lookup(Epoch epoch);
}

/// <summary>A state as a message gives it.</summary>
/// <param name="Metadata">Names its frame.</param>
/// <param name="State">In km and km/s.</param>
/// <param name="Caution">What a user should be told of it, if anything.</param>
internal readonly record struct OwnState(Metadata Metadata, State State, string? Caution = null);
