using Picard.Ground.Sampling;
using Picard.Ground.Text;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Simulation.Links;
using Picard.Simulation.Scenarios;

namespace Picard.Simulation.Flights;

/// <summary>
/// The simulator's end of the protocol. The timeline's faults strike the cycle's packets here, and never a command.
/// </summary>
internal sealed class GroundStation(Scenario scenario, Conversation conversation)
{
    // A poll after this many unanswered packets keeps a fast sender from filling the receiver's buffer, and a gap in the
    // sequence from growing so long that the next packet looks late.
    private const int MostUnanswered = 16;

    // No version of the protocol has this kind.
    private const PacketKind NoSuchKind = (PacketKind)127;

    // A stream tells a cut packet from a damaged one only if it lacks more than the next sync marker and header supply.
    private const int LeastCut = 8;

    // Far above any release's, so that a faulty flight computer cannot ask for all memory.
    private const int MostSavedBytes = 1 << 24;

    private readonly CommandWriter writer = conversation.Commands;
    private readonly SeededRandom random = new((ulong)scenario.Seed, Streams.Link);
    private byte[] earlierCommand = [];
    private uint session;
    private int unanswered;
    private LinkCounters counters;
    private long droppedBeforeRestart;

    /// <summary>The settings that the flight software is given.</summary>
    public CycleSettings Settings { get; } = FlightBuild.SettingsFor(scenario);

    /// <summary>The packets that the flight software counted as dropped or lost.</summary>
    public long DroppedPackets => droppedBeforeRestart
        + counters.Cut + counters.Damaged + counters.Repeated + counters.Late + counters.Unknown + counters.Lost;

    /// <summary>Cycles the flight computer's power, and uploads its field and settings.</summary>
    public void StartUp()
    {
        droppedBeforeRestart = DroppedPackets;
        Require(writer.Reset(session++), "a reset");

        GravityField field = scenario.OnboardField;
        Require(writer.Field(new(field.Mu, field.Radius, field.Degree)), "the gravity field");
        IEnumerable<double> coefficients = Enumerable.Range(0, field.Degree + 1)
            .SelectMany(n => Enumerable.Range(0, n + 1).SelectMany(m => new[] { field.C(n, m), field.S(n, m) }));
        foreach ((int index, double[] pairs) in coefficients.Chunk(2 * FieldHeader.PairsPerPacket).Index())
            Require(writer.Coefficients(index * FieldHeader.PairsPerPacket, pairs), "the gravity coefficients");

        ReadOnlySpan<double> tables = scenario.OnboardTables is { } given ? given.Numbers : [];
        for (int first = 0; first < tables.Length; first += CommandWriter.NumbersPerPacket)
            Require(writer.Tables(first, tables), "the force tables");

        bool flips = scenario.Events.Any(e => e.Kind == EventKind.BitFlip);
        byte[] configure =
            writer.Configure(new(Settings, scenario.Forces.Rotation) { AllowBitFlips = flips, Forces = scenario.OnboardForces })
                .ToArray();
        Require(configure, "the settings");
        earlierCommand = configure;
    }

    /// <summary>This and the commands below return why the command was refused; null if it was obeyed.</summary>
    public string? Upload(in Mission mission, double[] corrections) => Objection(Ask(writer.Mission(mission, corrections)));

    public string? AddLeg(in Mission leg, double[] corrections) => Objection(Ask(writer.AddLeg(leg, corrections)));

    public string? Proceed() => Objection(Ask(writer.Proceed()));

    public string? AcceptNavigation() => Objection(Ask(writer.AcceptNavigation()));

    public string? Restore(byte[] state) => Objection(Note(conversation.Restore(state)));

    public string? Abort() => Objection(Ask(writer.Abort()));

    public string? FlipBit(uint bit) => Objection(Ask(writer.FlipBit(bit)));

    /// <summary>The cycle's saved state; null if it has none to give.</summary>
    public byte[]? Save()
    {
        byte[] state = new byte[Math.Clamp(Ask(writer.Poll()).Health.SavedBytes, 0, MostSavedBytes)];
        Reply last = Note(conversation.Save(state));
        return last.Outcome == Outcome.Done ? state[..last.Total] : null;
    }

    /// <summary>What the flight software has allocated since its start-up, as it reports or as the link measured.</summary>
    public long AllocatedBytes() => Math.Max(Ask(writer.Poll()).Health.AllocatedBytes, conversation.AllocatedBytes);

    /// <summary>Runs one cycle through the faults that hold. Null if it, or its reply, never arrived.</summary>
    public Telemetry? Step(double time, in Navigation? navigation, Timeline faults)
    {
        if (unanswered >= MostUnanswered) Ask(writer.Poll());

        byte[] packet = writer.Step(time, navigation).ToArray();
        if (faults.Holds(EventKind.LostPackets)) unanswered++;
        else if (faults.Holds(EventKind.DamagedPackets)) Tell(WithFlippedBit(packet));
        else if (faults.Holds(EventKind.CutPackets)) Tell(packet.AsSpan(0, 1 + random.Below(packet.Length - LeastCut)));
        else return Deliver(packet, faults);
        return null;
    }

    private static string? Objection(in Reply reply) =>
        reply.Outcome == Outcome.Done ? null : $"{Words.Of(reply.Outcome)}. {reply.Reason}".TrimEnd(' ', '.');

    private Telemetry? Deliver(byte[] packet, Timeline faults)
    {
        Reply reply = Ask(packet);
        if (reply is { Kind: PacketKind.Ack, Outcome: Outcome.Done or Outcome.NoAnswer }) return null;
        if (reply.Kind != PacketKind.Telemetry)
            throw new IOException($"the flight computer refused a cycle: {Objection(reply)}");

        if (faults.Holds(EventKind.RepeatedPackets)) Tell(packet);
        if (faults.Holds(EventKind.LatePackets)) Tell(earlierCommand);
        if (faults.Holds(EventKind.UnknownPackets))
            Tell(SpacePacket.Seal(new byte[SpacePacket.MaxBytes], NoSuchKind, writer.Sequence + 1, 0, apid: writer.Apid));
        earlierCommand = packet;
        return reply.Telemetry;
    }

    private byte[] WithFlippedBit(byte[] packet)
    {
        packet[random.Below(packet.Length)] ^= (byte)(1 << random.Below(8));
        return packet;
    }

    private void Require(ReadOnlySpan<byte> command, string what)
    {
        if (Objection(Ask(command)) is { } why) throw new InputException($"the flight computer refused {what}: {why}");
    }

    private Reply Ask(ReadOnlySpan<byte> command) => Note(conversation.Ask(command));

    private Reply Note(Reply reply)
    {
        unanswered = 0;
        if (reply.Outcome != Outcome.NoAnswer) counters = reply.Counters;
        return reply;
    }

    private void Tell(ReadOnlySpan<byte> packet)
    {
        conversation.Tell(packet);
        unanswered++;
    }
}
