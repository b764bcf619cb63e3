using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>Announces a gravity field, whose coefficients follow.</summary>
/// <param name="Mu">The body's gravitational parameter, in km^3/s^2.</param>
/// <param name="Radius">The reference radius, which is also the surface, in km; 0 with degree 0 for a point mass.</param>
/// <param name="Degree">The degree N.</param>
internal readonly record struct FieldHeader(
    [property: Field("km^3/s^2", Above = 0)] double Mu,
    [property: Field("km", Least = 0)] double Radius,
    [property: Field(Bytes = 2)] int Degree)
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

    /// <summary>The forces on the vehicle besides gravity.</summary>
    [Field(Since = 2)]
    public ForceDescription Forces { get; init; } = new();
}

/// <summary>Whether a command was obeyed.</summary>
internal enum Outcome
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
}

/// <summary>What became of a command, and why it was refused; the reason is null if it was not.</summary>
internal readonly record struct Answer(Outcome Outcome, string? Reason)
{
    public static Answer Done => default;

    /// <summary>Done if there is no fault.</summary>
    public static Answer Unless(string? fault) => new(fault is null ? Outcome.Done : Outcome.BadValue, fault);
}

/// <summary>Packets since the last reset, by their verdict.</summary>
/// <param name="Accepted">Obeyed.</param>
/// <param name="Refused">Sound, but not obeyed.</param>
/// <param name="Cut">Shorter than the header says.</param>
/// <param name="Damaged">Longer than the header says, or with the wrong CRC.</param>
/// <param name="Repeated">With the last command's count.</param>
/// <param name="Late">With an earlier count.</param>
/// <param name="Unknown">Intact, but of another application, version, kind or layout.</param>
/// <param name="Lost">The counts that were skipped.</param>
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

/// <summary>A packet from the flight software. Only the parts that its kind has are set.</summary>
/// <param name="Kind">Ack, Telemetry or Health.</param>
/// <param name="Answers">The sequence count of the command that it answers.</param>
/// <param name="Counters">With that command counted.</param>
internal readonly record struct Reply(PacketKind Kind, [property: Field(Bytes = 2)] int Answers, LinkCounters Counters)
{
    /// <summary>Whether the command was obeyed.</summary>
    public Outcome Outcome { get; init; }

    /// <summary>Why it was not, for a person. It names the field at fault.</summary>
    [Field(Since = 2)]
    public Reason Reason { get; init; }

    public Telemetry Telemetry { get; init; }

    public Health Health { get; init; }

    /// <summary>False unless the bytes are an intact reply.</summary>
    public static bool TryRead(ReadOnlySpan<byte> bytes, out Reply reply)
    {
        reply = default;
        if (SpacePacket.Open(bytes, out SpacePacket packet) != Verdict.Accepted) return false;
        if (SpacePacket.IsCommand(packet.Kind)) return false;

        var wire = Wire.Reading(packet.Body, packet.Version);
        reply = wire.Move(new Reply(packet.Kind, 0, default));
        return wire.IsWhole;
    }
}
