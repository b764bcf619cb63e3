using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>Announces a gravity field, whose coefficients follow.</summary>
internal readonly record struct FieldHeader(double Mu, double Radius, int Degree)
{
    /// <summary>The most coefficient pairs in one packet.</summary>
    public const int PairsPerPacket = 60;

    public int Pairs => (Degree + 1) * (Degree + 2) / 2;
}

/// <summary>All that the cycle needs besides the field.</summary>
internal readonly record struct Configuration(CycleSettings Settings, BodyRotation Rotation)
{
    /// <summary>Whether <see cref="PacketKind.FlipBit"/> is obeyed. It is for tests on the bench.</summary>
    public bool AllowBitFlips { get; init; }
}

/// <summary>Whether a command was obeyed.</summary>
internal enum Outcome
{
    Done = 0,

    /// <summary>A value is not finite, or is outside its range.</summary>
    BadValue = 1,

    /// <summary>The command does not belong at this point of the start-up, or comes after a corruption.</summary>
    OutOfOrder = 2,

    /// <summary>It needs more room than the flight computer set aside.</summary>
    OverCapacity = 3,

    /// <summary>The configuration forbids it.</summary>
    Forbidden = 4,
}

/// <summary>Packets since the last reset, by their verdict. <paramref name="Lost"/> counts the gaps in the sequence.</summary>
internal readonly record struct LinkCounters(
    uint Accepted, uint Refused, uint Cut, uint Damaged, uint Repeated, uint Late, uint Unknown, uint Lost)
{
    public LinkCounters Counting(Verdict verdict) => verdict switch
    {
        Verdict.Accepted => this with { Accepted = Accepted + 1 },
        Verdict.Refused => this with { Refused = Refused + 1 },
        Verdict.Cut => this with { Cut = Cut + 1 },
        Verdict.Damaged => this with { Damaged = Damaged + 1 },
        Verdict.Repeated => this with { Repeated = Repeated + 1 },
        Verdict.Late => this with { Late = Late + 1 },
        _ => this with { Unknown = Unknown + 1 },
    };
}

/// <summary>Facts about the flight computer, which may differ from one to another.</summary>
/// <param name="AllocatedBytes">What it has allocated since its start-up.</param>
/// <param name="HeldBytes">What the cycle's tables and workspace hold.</param>
/// <param name="MostWork">The bound on one cycle's work; zero until it is configured.</param>
internal readonly record struct Health(long AllocatedBytes, long HeldBytes, Work MostWork);

/// <summary>A packet from the flight software. Of the last three parts, only the one that its kind names is set.</summary>
/// <param name="Kind">Ack, Telemetry or Health.</param>
/// <param name="Answers">The sequence count of the command that it answers.</param>
/// <param name="Counters">With that command counted.</param>
internal readonly record struct Reply(PacketKind Kind, int Answers, LinkCounters Counters)
{
    public Outcome Outcome { get; init; }

    public Telemetry Telemetry { get; init; }

    public Health Health { get; init; }

    /// <summary>False unless the bytes are an intact reply.</summary>
    public static bool TryRead(ReadOnlySpan<byte> bytes, out Reply reply)
    {
        reply = default;
        if (SpacePacket.Open(bytes, out SpacePacket packet) != Verdict.Accepted) return false;
        if (packet.Kind is < PacketKind.Ack or > PacketKind.Health) return false;

        var wire = Wire.Reading(packet.Body);
        reply = wire.Reply(new(packet.Kind, 0, default));
        return wire.IsWhole;
    }
}
