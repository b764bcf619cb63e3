using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;

namespace Picard.Onboard.Link;

/// <summary>
/// The whole flight program but its transport: a packet in, at most one packet out. The replies depend on the packets alone, and
/// after the constructor nothing allocates or throws.
/// </summary>
public sealed class FlightSoftware
{
    internal const int DefaultDegree = 120, DefaultRevolutions = 24;

    private const int MostFlips = 16, MostTableNumbers = 1_000_000;

    private readonly byte[] outgoing = new byte[SpacePacket.MaxBytes];
    private readonly uint[] flips = new uint[MostFlips];
    private readonly FieldUpload upload;
    private readonly TableUpload tables;
    private readonly GuidanceCycle cycle;
    private readonly StateTransfer transfer;
    private readonly IFlightProgram program;
    private readonly Gatekeeper? gatekeeper;
    private readonly int apid;
    private LinkCounters counters;
    private Receipt? receipt;
    private Configuration? configuration;
    private uint session;
    private int? lastSequence;
    private int replies, flipCount;

    /// <summary>Sets all memory aside.</summary>
    /// <param name="options">Its room, its APID and its key; null for the defaults, and an open link.</param>
    /// <param name="program">Your own flight software; null for the plain guidance cycle.</param>
    /// <exception cref="ArgumentException">An option is outside its range, or there is a key and no boot number.</exception>
    public FlightSoftware(FlightOptions? options = null, IFlightProgram? program = null)
    {
        options ??= new();
        if (options is { Key: not null, Boot: 0 })
            throw new ArgumentException("A key needs a Boot number that no other start-up has had.", nameof(options));

        ArgumentOutOfRangeException.ThrowIfNegative(options.TableNumbers);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.TableNumbers, MostTableNumbers);
        apid = SpacePacket.CheckedApid(options.Apid);
        Capacity capacity = Capacity.For(options.Revolutions, options.MaxDegree);
        upload = new(options.MaxDegree);
        tables = new(options.TableNumbers);
        cycle = new(upload.Field, capacity);
        transfer = new(cycle);
        gatekeeper = options.Key is { } key ? new(key, options.Boot, apid) : null;
        this.program = program ?? new PlainCycle();
    }

    internal FlightSoftware(int maxDegree, int revolutions)
        : this(new FlightOptions { MaxDegree = maxDegree, Revolutions = revolutions })
    {
    }

    /// <summary>What the host has measured since start-up. It is reported in <see cref="Health"/>.</summary>
    public long AllocatedBytes { get; set; }

    /// <summary>The bytes of its tables and workspace.</summary>
    public long HeldBytes => cycle.Bytes + cycle.StateBytes + upload.Bytes + tables.Bytes + transfer.Bytes;

    /// <summary>Whether only signed commands are obeyed.</summary>
    public bool HasKey => gatekeeper is not null;

    /// <summary>Whether the bytes are an intact Reset, with which a conversation on an open link begins.</summary>
    public bool IsReset(ReadOnlySpan<byte> bytes) =>
        SpacePacket.Open(bytes, out SpacePacket packet, apid) == Verdict.Accepted && packet.Kind == PacketKind.Reset;

    /// <summary>Takes whatever bytes came as one packet, and obeys them if they are a sound command.</summary>
    /// <returns>The reply, which is valid until the next call; empty if the packet is dropped.</returns>
    public ReadOnlySpan<byte> Receive(ReadOnlySpan<byte> bytes)
    {
        if (gatekeeper is null) return ReceivePlain(bytes);

        Verdict verdict = gatekeeper.Admit(bytes, out ReadOnlySpan<byte> command, out ReadOnlySpan<byte> welcome);
        if (verdict != Verdict.Accepted) return Drop(verdict);
        if (!welcome.IsEmpty) return welcome;

        ReadOnlySpan<byte> reply = ReceivePlain(command);
        return reply.IsEmpty ? default : gatekeeper.Sign(reply);
    }

    private static Reply Ack(Answer answer) =>
        new() { Kind = PacketKind.Ack, Outcome = answer.Outcome, Reason = new(answer.Reason) };

    private static bool IsAhead(int count, int earlier) =>
        ((count - earlier) & SpacePacket.SequenceMask) <= SpacePacket.SequenceMask / 2;

    private ReadOnlySpan<byte> ReceivePlain(ReadOnlySpan<byte> bytes)
    {
        Span<double> list = stackalloc double[Command.MostValues];
        Command command = default;
        Verdict verdict = SpacePacket.Open(bytes, out SpacePacket packet, apid);
        if (verdict == Verdict.Accepted)
            verdict = Command.TryRead(packet, list, out command) ? Place(packet.Sequence, in command) : Verdict.Unknown;
        if (verdict != Verdict.Accepted) return Drop(verdict);

        // An old receipt is forgotten before its count can come round again.
        lastSequence = packet.Sequence;
        if (receipt is { } old && !IsAhead(packet.Sequence, old.Count)) receipt = null;

        Reply reply = Obey(in command, list[..command.Count]);
        counters = counters.Counting(reply.Outcome == Outcome.Done ? Verdict.Accepted : Verdict.Refused);
        if (command.Kind != PacketKind.Poll) receipt = new(packet.Sequence, command.Kind, reply.Outcome, reply.Reason);

        Wire wire = SpacePacket.Begin(outgoing, packet.Version);
        wire.Move(reply with { Answers = packet.Sequence, Counters = counters });
        return SpacePacket.Seal(outgoing, reply.Kind, replies++, wire.Position, packet.Version, apid);
    }

    private ReadOnlySpan<byte> Drop(Verdict verdict)
    {
        counters = counters.Counting(verdict);
        return default;
    }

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
        (PacketKind.Poll, bool running) => new() { Kind = PacketKind.Health, Health = Report(running) },
        (PacketKind.Field, false) => Ack(upload.Begin(command.Field)),
        (PacketKind.Coefficients, false) => Ack(upload.Add((int)command.First, list)),
        (PacketKind.Tables, false) => Ack(tables.Add(command.First, command.Total, list)),
        (PacketKind.Configure, false) => Ack(Configure(command.Configuration)),
        (PacketKind.Mission, true) => Ack(Start(command.Mission, list)),
        (PacketKind.AddLeg, true) => Ack(Answer.Unless(program.AddLeg(cycle, command.Mission, list))),
        (PacketKind.Proceed, true) => Ack(Proceed()),
        (PacketKind.ListBurn, true) => ListBurn(command.First),
        (PacketKind.Abort, true) => Ack(Abort()),
        (PacketKind.Reconfigure, true) => Ack(Answer.Unless(program.Reconfigure(cycle, command.Settings))),
        (PacketKind.AcceptNavigation, true) => Ack(AcceptNavigation()),
        (PacketKind.Save, true) => Save(command.First),
        (PacketKind.Restore, true) => Ack(transfer.Restore(command.First, command.Total, command.Chunk)),
        (PacketKind.FlipBit, true) => Ack(Flip(command.Bit)),
        (PacketKind.Step, true) =>
            new() { Kind = PacketKind.Telemetry, Telemetry = program.Step(cycle, command.Time, command.Navigation) },
        (_, true) => Ack(new(Outcome.OutOfOrder, "The flight computer is configured already; begin again from Reset.")),
        _ => Ack(new(Outcome.OutOfOrder, "The flight computer is not configured yet.")),
    };

    private Health Report(bool isRunning) => new(AllocatedBytes, HeldBytes, isRunning ? cycle.MostWork : default)
    {
        Last = receipt,
        SavedBytes = cycle.SavedBytes,
        WorkAllowance = isRunning ? cycle.WorkAllowance : 0,
        LeastWorkAllowance = isRunning ? cycle.LeastWorkAllowance : 0,
    };

    private Reply Save(uint first) => transfer.Save(first, out Chunk chunk) is { Outcome: not Outcome.Done } refusal
        ? Ack(refusal)
        : new() { Kind = PacketKind.Saved, Total = transfer.Saved, Chunk = chunk };

    // A real power cycle would load the operators afresh. Undoing the flips gives the same, and leaves true corruption to be
    // found.
    private Answer Reset(uint number)
    {
        for (int i = 0; i < flipCount; i++) cycle.FlipBit(flips[i]);
        (session, configuration, counters, replies, flipCount) = (number, null, default, 0, 0);
        upload.Clear();
        tables.Clear();
        transfer.Clear();
        return Answer.Done;
    }

    private Answer Configure(in Configuration given)
    {
        if (!upload.IsLoaded) return new(Outcome.OutOfOrder, "The gravity field has not been uploaded whole.");
        if (tables.IsUnfinished) return new(Outcome.OutOfOrder, "The force tables have not been uploaded whole.");

        var forces = new ForceModel(upload.Field, given.Rotation) { Description = given.Forces, Tables = tables.Tables };
        if (cycle.Restart(given.Settings, in forces) is { } fault) return new(Outcome.BadValue, fault);

        configuration = given;
        program.Configure(cycle, given.Settings, in forces);
        return Answer.Done;
    }

    private Answer Start(in Mission mission, ReadOnlySpan<double> corrections) =>
        cycle.Phase == Phase.Corrupt ? new(Outcome.OutOfOrder, "The tables are corrupt; begin again from Reset.")
        : Answer.Unless(program.Start(cycle, in mission, corrections));

    private Answer Proceed()
    {
        program.Proceed(cycle);
        return Answer.Done;
    }

    private Reply ListBurn(uint index)
    {
        Span<PlannedBurn> burns = stackalloc PlannedBurn[cycle.CopyBurns([])];
        int count = cycle.CopyBurns(burns);
        return new() { Kind = PacketKind.Burn, Total = count, Burn = index < count ? burns[(int)index] : null };
    }

    private Answer Abort()
    {
        program.Abort(cycle);
        return Answer.Done;
    }

    private Answer AcceptNavigation()
    {
        cycle.AcceptNavigation();
        return Answer.Done;
    }

    private Answer Flip(uint bit)
    {
        if (configuration is not { AllowBitFlips: true }) return new(Outcome.Forbidden, "AllowBitFlips is not set.");
        if (flipCount == MostFlips) return new(Outcome.OverCapacity, "At most 16 bits may be flipped.");
        if (!cycle.FlipBit(bit)) return new(Outcome.BadValue, "The bit lies beyond the state.");

        // The state mends itself, and a reset clears it.
        if (bit < GuidanceCycle.FirstStateBit) flips[flipCount++] = bit;
        return Answer.Done;
    }

    private sealed class PlainCycle : IFlightProgram;
}
