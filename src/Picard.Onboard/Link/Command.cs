using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>
/// A packet to the flight software. Only the parts that its kind has are set; its list of doubles is kept beside it.
/// </summary>
internal readonly record struct Command(PacketKind Kind)
{
    /// <summary>The longest list.</summary>
    public const int MostValues = 2 * FieldHeader.PairsPerPacket;

    /// <summary>0 is always obeyed. Any other must be above the last one.</summary>
    public uint Session { get; init; }

    /// <summary>The index of the first item, from 0. The pair of degree n and order m is at n (n + 1) / 2 + m.</summary>
    public uint First { get; init; }

    /// <summary>How many items there are in all.</summary>
    public uint Total { get; init; }

    /// <summary>Which bit of the checksummed tables, laid end to end with the field's first.</summary>
    public uint Bit { get; init; }

    public FieldHeader Field { get; init; }

    public Configuration Configuration { get; init; }

    public CycleSettings Settings { get; init; }

    /// <summary>The saved state's bytes from the first on, padded with zeros.</summary>
    public Chunk Chunk { get; init; }

    public Mission Mission { get; init; }

    /// <summary>When the period that the command covers begins, in s.</summary>
    [Field("s")]
    public double Time { get; init; }

    [Field(Omitted = true)]
    public Navigation? Navigation { get; init; }

    /// <summary>The length of the list: coefficients, or the times of corrections.</summary>
    public int Count { get; init; }

    /// <summary>False unless the packet is of a command's kind, and its body has that kind's layout.</summary>
    public static bool TryRead(SpacePacket packet, Span<double> list, out Command command)
    {
        var wire = Wire.Reading(packet.Body, packet.Version);
        command = wire.Move(new Command(packet.Kind), list);
        return SpacePacket.IsCommand(packet.Kind) && packet.Kind != PacketKind.Hello && wire.IsWhole;
    }
}
