using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>Whether a command was obeyed.</summary>
public enum Outcome
{
    /// <summary>It was obeyed.</summary>
    Done = 0,

    /// <summary>A value is not finite, or is outside its range.</summary>
    BadValue = 1,

    /// <summary>The command does not belong at this point of the start-up, or comes after a corruption.</summary>
    OutOfOrder = 2,

    /// <summary>It needs more room than the flight computer set aside.</summary>
    OverCapacity = 3,

    /// <summary>The configuration forbids it.</summary>
    Forbidden = 4,

    /// <summary>No reply came. Only a client says this; no packet does.</summary>
    [Added(2, Before = OutOfOrder)]
    NoAnswer = 5,
}

/// <summary>Packets since the last reset, by what became of them.</summary>
/// <param name="Accepted">Obeyed.</param>
/// <param name="Refused">Sound, but not obeyed.</param>
/// <param name="Cut">Shorter than the header says.</param>
/// <param name="Damaged">Longer than the header says, or with the wrong CRC.</param>
/// <param name="Repeated">With the last command's count.</param>
/// <param name="Late">With an earlier count.</param>
/// <param name="Unknown">Intact, but of another application, version, kind or layout.</param>
/// <param name="Lost">The counts that were skipped.</param>
public readonly record struct LinkCounters(
    uint Accepted, uint Refused, uint Cut, uint Damaged, uint Repeated, uint Late, uint Unknown, uint Lost)
{
    /// <summary>With no signature, on a link with a key.</summary>
    [Field(Since = 2)]
    public uint NotSigned { get; init; }

    /// <summary>With a signature that the key did not make.</summary>
    [Field(Since = 2)]
    public uint Forged { get; init; }

    /// <summary>Signed with the key, but of an earlier start-up, session or counter.</summary>
    [Field(Since = 2)]
    public uint Replayed { get; init; }

    internal LinkCounters Counting(Verdict verdict) => verdict switch
    {
        Verdict.Accepted => this with { Accepted = Accepted + 1 },
        Verdict.Refused => this with { Refused = Refused + 1 },
        Verdict.Cut => this with { Cut = Cut + 1 },
        Verdict.Damaged => this with { Damaged = Damaged + 1 },
        Verdict.Repeated => this with { Repeated = Repeated + 1 },
        Verdict.Late => this with { Late = Late + 1 },
        Verdict.Unsigned => this with { NotSigned = NotSigned + 1 },
        Verdict.Forged => this with { Forged = Forged + 1 },
        Verdict.Replayed => this with { Replayed = Replayed + 1 },
        _ => this with { Unknown = Unknown + 1 },
    };
}

/// <summary>What became of a command.</summary>
/// <param name="Count">Its sequence count.</param>
/// <param name="Kind">Its kind.</param>
/// <param name="Outcome">Whether it was obeyed.</param>
/// <param name="Reason">Why it was not.</param>
public readonly record struct Receipt([property: Field(Bytes = 2)] int Count, PacketKind Kind, Outcome Outcome, Reason Reason);

/// <summary>Facts about the flight computer, which may differ from one to another.</summary>
/// <param name="AllocatedBytes">What it has allocated since its start-up.</param>
/// <param name="HeldBytes">What the cycle's tables and workspace hold.</param>
/// <param name="MostWork">The bound on one cycle's work; zero until it is configured.</param>
public readonly record struct Health(long AllocatedBytes, long HeldBytes, Work MostWork)
{
    /// <summary>The last command but a Poll that was answered, if it is within the last 8191 counts.</summary>
    [Field(Since = 2)]
    public Receipt? Last { get; init; }

    /// <summary>The most operations that a Step may count; 0 until it is configured.</summary>
    [Field(Since = 2)]
    public long WorkAllowance { get; init; }

    /// <summary>
    /// The least allowance with which any transfer within its capacity can be planned; 0 until it is configured.
    /// </summary>
    [Field(Since = 2)]
    public long LeastWorkAllowance { get; init; }

    /// <summary>The most bytes that its saved state can have.</summary>
    [Field(Since = 2)]
    public int SavedBytes { get; init; }
}

/// <summary>A packet from the flight software. Only the parts that its kind has are set.</summary>
/// <param name="Kind">Which reply it is.</param>
/// <param name="Answers">The sequence count of the command that it answers.</param>
/// <param name="Counters">With that command counted.</param>
public readonly record struct Reply(PacketKind Kind, [property: Field(Bytes = 2)] int Answers, LinkCounters Counters)
{
    /// <summary>Whether the command was obeyed.</summary>
    public Outcome Outcome { get; init; }

    /// <summary>Why it was not, for a person. It names the field at fault.</summary>
    [Field(Since = 2)]
    public Reason Reason { get; init; }

    /// <summary>What a Step commands, and why.</summary>
    public Telemetry Telemetry { get; init; }

    /// <summary>What a Poll asked for.</summary>
    public Health Health { get; init; }

    /// <summary>How many there are in all: bytes of the saved state, or chosen burns.</summary>
    public int Total { get; init; }

    /// <summary>The saved state's bytes from the one that a Save asked for on, padded with zeros.</summary>
    public Chunk Chunk { get; init; }

    /// <summary>The burn that a ListBurn asked for; absent if there are not so many.</summary>
    public PlannedBurn? Burn { get; init; }

    /// <summary>False unless the bytes are an intact reply of any version, with no signature, from that application.</summary>
    public static bool TryRead(ReadOnlySpan<byte> bytes, out Reply reply, int apid = FlightOptions.DefaultApid)
    {
        reply = default;
        if (SpacePacket.Open(bytes, out SpacePacket packet, apid) != Verdict.Accepted) return false;
        if (SpacePacket.IsCommand(packet.Kind) || packet.Kind == PacketKind.Welcome) return false;

        var wire = Wire.Reading(packet.Body, packet.Version);
        reply = wire.Move(new Reply(packet.Kind, 0, default));
        return wire.IsWhole;
    }
}
