using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>
/// A packet to the flight software. Only the parts that its kind has are set; its list of doubles is kept beside it.
/// </summary>
internal readonly record struct Command(PacketKind Kind)
{
    /// <summary>The longest list.</summary>
    public const int MostValues = 2 * FieldHeader.PairsPerPacket;

    /// <summary>A reset's session, the index of the first coefficient pair, or the bit to flip.</summary>
    public uint Number { get; init; }

    public FieldHeader Field { get; init; }

    public Configuration Configuration { get; init; }

    public Mission Mission { get; init; }

    public double Time { get; init; }

    public Navigation? Navigation { get; init; }

    /// <summary>The length of the list: coefficients, or the times of corrections.</summary>
    public int Count { get; init; }

    /// <summary>False unless the packet is of a command's kind, and its body has that kind's layout.</summary>
    public static bool TryRead(SpacePacket packet, Span<double> list, out Command command)
    {
        var wire = Wire.Reading(packet.Body);
        command = wire.Command(new(packet.Kind), list);
        return packet.Kind is >= PacketKind.Reset and <= PacketKind.FlipBit && wire.IsWhole;
    }
}
