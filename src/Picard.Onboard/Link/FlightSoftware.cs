using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;

namespace Picard.Onboard.Link;

/// <summary>
/// The whole flight program but its transport: a packet in, at most one packet out. The replies depend on the packets alone, and
/// after the constructor nothing allocates or throws.
/// </summary>
internal sealed class FlightSoftware
{
    public const int DefaultDegree = 120, DefaultRevolutions = 24;

    private const int MostFlips = 16;

    private readonly byte[] outgoing = new byte[SpacePacket.MaxBytes];
    private readonly uint[] flips = new uint[MostFlips];
    private readonly FieldUpload upload;
    private readonly GuidanceCycle cycle;
    private LinkCounters counters;
    private Configuration? configuration;
    private uint session;
    private int? lastSequence;
    private int replies, flipCount;

    /// <param name="maxDegree">The highest degree that an uploaded field may have.</param>
    /// <param name="revolutions">The most turns that a transfer in that field may sweep.</param>
    public FlightSoftware(int maxDegree = DefaultDegree, int revolutions = DefaultRevolutions)
    {
        upload = new(maxDegree);
        cycle = new(upload.Field, Capacity.For(revolutions, maxDegree));
    }

    /// <summary>What the host has measured since start-up, for <see cref="Health"/>.</summary>
    public long AllocatedBytes { get; set; }

    public long HeldBytes => cycle.Bytes + upload.Bytes;

    /// <summary>Whether the bytes are an intact reset, with which a conversation begins.</summary>
    public static bool IsReset(ReadOnlySpan<byte> bytes) =>
        SpacePacket.Open(bytes, out SpacePacket packet) == Verdict.Accepted && packet.Kind == PacketKind.Reset;

    /// <summary>The reply, which is valid until the next call; empty if the packet is dropped.</summary>
    public ReadOnlySpan<byte> Receive(ReadOnlySpan<byte> bytes)
    {
        Span<double> list = stackalloc double[Command.MostValues];
        Command command = default;
        Verdict verdict = SpacePacket.Open(bytes, out SpacePacket packet);
        if (verdict == Verdict.Accepted)
            verdict = Command.TryRead(packet, list, out command) ? Place(packet.Sequence, in command) : Verdict.Unknown;
        if (verdict != Verdict.Accepted)
        {
            counters = counters.Counting(verdict);
            return default;
        }

        lastSequence = packet.Sequence;
        Reply reply = Obey(in command, list[..command.Count]);
        counters = counters.Counting(reply.Outcome == Outcome.Done ? Verdict.Accepted : Verdict.Refused);

        Wire wire = SpacePacket.Begin(outgoing, packet.Version);
        wire.Move(reply with { Answers = packet.Sequence, Counters = counters });
        return SpacePacket.Seal(outgoing, reply.Kind, replies++, wire.Position, packet.Version);
    }

    private static Reply Ack(Answer answer) =>
        new() { Kind = PacketKind.Ack, Outcome = answer.Outcome, Reason = new(answer.Reason) };

    // A count up to half the range ahead of the last is new, and any other is old. A reset goes by its session instead.
    private Verdict Place(int sequence, in Command command)
    {
        if (command.Kind == PacketKind.Reset)
        {
            if (command.Session == 0 || command.Session > session) return Verdict.Accepted;
            return command.Session == session ? Verdict.Repeated : Verdict.Late;
        }

        int ahead = lastSequence is { } last ? (sequence - last) & SpacePacket.SequenceMask : 1;
        if (ahead == 0) return Verdict.Repeated;
        if (ahead > SpacePacket.SequenceMask / 2) return Verdict.Late;

        counters = counters with { Lost = counters.Lost + (uint)ahead - 1 };
        return Verdict.Accepted;
    }

    private Reply Obey(in Command command, ReadOnlySpan<double> list) => (command.Kind, Running: configuration.HasValue) switch
    {
        (PacketKind.Reset, _) => Ack(Reset(command.Session)),
        (PacketKind.Poll, bool running) =>
            new() { Kind = PacketKind.Health, Health = new(AllocatedBytes, HeldBytes, running ? cycle.MostWork : default) },
        (PacketKind.Field, false) => Ack(upload.Begin(command.Field)),
        (PacketKind.Coefficients, false) => Ack(upload.Add((int)command.First, list)),
        (PacketKind.Configure, false) => Ack(Configure(command.Configuration)),
        (PacketKind.Mission, true) => Ack(Start(command.Mission, list)),
        (PacketKind.Abort, true) => Ack(Abort()),
        (PacketKind.FlipBit, true) => Ack(Flip(command.Bit)),
        (PacketKind.Step, true) =>
            new() { Kind = PacketKind.Telemetry, Telemetry = cycle.Step(command.Time, command.Navigation) },
        (_, true) => Ack(new(Outcome.OutOfOrder, "The flight computer is configured already; begin again from Reset.")),
        _ => Ack(new(Outcome.OutOfOrder, "The flight computer is not configured yet.")),
    };

    // A real power cycle would load the operators afresh. Undoing the flips gives the same, and leaves true corruption to be
    // found.
    private Answer Reset(uint number)
    {
        for (int i = 0; i < flipCount; i++) cycle.Scrubber.Flip(flips[i]);
        (session, configuration, counters, replies, flipCount) = (number, null, default, 0, 0);
        upload.Clear();
        return Answer.Done;
    }

    private Answer Configure(in Configuration given)
    {
        if (!upload.IsLoaded) return new(Outcome.OutOfOrder, "The gravity field has not been uploaded whole.");

        var forces = new ForceModel(upload.Field, given.Rotation) { Description = given.Forces };
        if ((given.Settings.Fault ?? forces.Fault) is { } fault) return new(Outcome.BadValue, fault);

        configuration = given;
        cycle.Restart(given.Settings, in forces);
        return Answer.Done;
    }

    private Answer Start(in Mission mission, ReadOnlySpan<double> corrections) =>
        cycle.Phase == Phase.Corrupt ? new(Outcome.OutOfOrder, "The tables are corrupt; begin again from Reset.")
        : cycle.Start(in mission, corrections) == Status.Ok ? Answer.Done : new(Outcome.BadValue, mission.FindFault(corrections));

    private Answer Abort()
    {
        cycle.Abort();
        return Answer.Done;
    }

    private Answer Flip(uint bit)
    {
        if (configuration is not { AllowBitFlips: true }) return new(Outcome.Forbidden, "AllowBitFlips is not set.");
        if (bit / 8 >= cycle.Scrubber.Bytes) return new(Outcome.BadValue, "The bit lies beyond the tables.");
        if (flipCount == MostFlips) return new(Outcome.OverCapacity, "At most 16 bits may be flipped.");

        flips[flipCount++] = bit;
        cycle.Scrubber.Flip(bit);
        return Answer.Done;
    }
}
