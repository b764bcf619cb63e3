namespace Picard.Onboard.Link;

/// <summary>What a packet's body is. Commands are below 128, and replies above.</summary>
public enum PacketKind
{
    /// <summary>Forgets everything, the counters too, as a power cycle would.</summary>
    [Packet(nameof(Command.Session))]
    Reset = 1,

    /// <summary>Announces a gravity field, whose coefficients follow.</summary>
    [Packet(nameof(Command.Field))]
    Field = 2,

    /// <summary>
    /// The field's next 1 to 60 pairs C, S, fully normalised. Send all (N + 1) (N + 2) / 2 in order; C(0,0) is taken as 1. The
    /// values are checked when the last arrives: each must be from -1 to 1. After that refusal, begin again from Field.
    /// </summary>
    [Packet(nameof(Command.First), List = "Pairs")]
    Coefficients = 3,

    /// <summary>Sets the cycle up on the field that was uploaded.</summary>
    [Packet(nameof(Command.Configuration))]
    Configure = 4,

    /// <summary>Starts a mission in place of any other. The times of up to 14 corrections follow it.</summary>
    [Packet(nameof(Command.Mission), List = "Corrections")]
    Mission = 5,

    /// <summary>Gives the mission up.</summary>
    [Packet]
    Abort = 6,

    /// <summary>Runs one cycle, with or without new navigation.</summary>
    [Packet(nameof(Command.Time), nameof(Command.Navigation))]
    Step = 7,

    /// <summary>Asks for the counters and the flight computer's health. It is answered at any point.</summary>
    [Packet]
    Poll = 8,

    /// <summary>
    /// For tests on the bench, and only if the configuration allows it. Up to 16 bits may be flipped, and a Reset puts them back.
    /// </summary>
    [Packet(nameof(Command.Bit))]
    FlipBit = 9,

    /// <summary>On a link with a key, asks for a session. It is always signed, and is outside the sequence.</summary>
    [Packet, Added(2)]
    Hello = 10,

    /// <summary>
    /// The next 1 to 120 numbers of the force tables, before Configure. They are checked when the last arrives. A packet whose
    /// first number is 0 begins them afresh.
    /// </summary>
    [Packet(nameof(Command.First), nameof(Command.Total), List = "Numbers"), Added(2)]
    Tables = 11,

    /// <summary>Changes the limits, the engine or any other setting in flight. The mission and the estimate stay.</summary>
    [Packet(nameof(Command.Settings)), Added(2)]
    Reconfigure = 12,

    /// <summary>The ground's word that the next navigation is right, even if it is outside the gate.</summary>
    [Packet, Added(2)]
    AcceptNavigation = 13,

    /// <summary>Asks for a chunk of the cycle's state. The one at byte 0 takes the snapshot that the others come from.</summary>
    [Packet(nameof(Command.First)), Added(2)]
    Save = 14,

    /// <summary>
    /// The next chunk of a saved state, in order from byte 0. With the last, the state is checked and restored.
    /// </summary>
    [Packet(nameof(Command.First), nameof(Command.Total), nameof(Command.Chunk)), Added(2)]
    Restore = 15,

    /// <summary>Adds a leg to the mission in flight. Of its target, only the offset is read.</summary>
    [Packet(nameof(Command.Mission), List = "Corrections"), Added(2)]
    AddLeg = 16,

    /// <summary>The ground's word that opens the mission's next gate.</summary>
    [Packet, Added(2)]
    Proceed = 17,

    /// <summary>Asks for one of the burns that guidance has chosen for the leg in hand, and not yet flown.</summary>
    [Packet(nameof(Command.First)), Added(2)]
    ListBurn = 18,

    /// <summary>The reply to a command that is refused, or that asks for nothing.</summary>
    [Packet(nameof(Reply.Answers), nameof(Reply.Counters), nameof(Reply.Outcome), nameof(Reply.Reason))]
    Ack = 129,

    /// <summary>The reply to Step. There is a pulse only if its delta-v is above 0.</summary>
    [Packet(nameof(Reply.Answers), nameof(Reply.Counters), nameof(Reply.Telemetry))]
    Telemetry = 130,

    /// <summary>The reply to Poll. The other replies are the same on every machine, bit for bit; this one need not be.</summary>
    [Packet(nameof(Reply.Answers), nameof(Reply.Counters), nameof(Reply.Health))]
    Health = 131,

    /// <summary>The reply to Hello. Its signature names the start-up and the new session.</summary>
    [Packet, Added(2)]
    Welcome = 132,

    /// <summary>The reply to Save.</summary>
    [Packet(nameof(Reply.Answers), nameof(Reply.Counters), nameof(Reply.Total), nameof(Reply.Chunk)), Added(2)]
    Saved = 133,

    /// <summary>The reply to ListBurn.</summary>
    [Packet(nameof(Reply.Answers), nameof(Reply.Counters), nameof(Reply.Total), nameof(Reply.Burn)), Added(2)]
    Burn = 134,
}
