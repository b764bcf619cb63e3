using Picard.Ground.Sampling;
using Picard.Onboard.Link;
using Picard.Simulation.Scenarios;

namespace Picard.Simulation.Links;

/// <summary>
/// One flight's lock-step over a connection. Each command is matched with its reply in bounded time, recorded and hashed. The
/// link's client recovers from lost packets: the real link's, and those that the scenario loses at random.
/// </summary>
internal sealed class Conversation : ILinkChannel
{
    // The connection's patience ends a silence sooner. This bounds one that takes no time, at the highest share of loss.
    private const int MostAttempts = 64;

    private readonly Connection connection;
    private readonly LinkClient client;
    private readonly Recorder? recorder;
    private readonly SeededRandom random;
    private readonly Sha256 hash = new();
    private readonly double lossShare;
    private readonly long allocatedBefore;
    private (int Number, PacketKind Kind) asked;
    private int sent;
    private long lateReplies;
    private bool wasLastLost, isWaiting;

    public Conversation(Connection connection, Scenario scenario, TrafficFile? recording)
    {
        (this.connection, lossShare, allocatedBefore) = (connection, scenario.PacketLoss, connection.AllocatedBytes);
        client = new(this, new(apid: connection.Apid)) { Attempts = MostAttempts };
        recorder = recording is null ? null : new(recording, connection.Apid);
        random = new((ulong)scenario.Seed, Streams.Loss);
    }

    /// <summary>The writer of every command.</summary>
    public CommandWriter Commands => client.Commands;

    /// <summary>The SHA-256 of every reply so far, but for the health packets, which differ between machines.</summary>
    public string Digest => hash.Hex;

    /// <summary>What the link saw the flight software allocate in this conversation.</summary>
    public long AllocatedBytes => connection.AllocatedBytes - allocatedBefore;

    /// <summary>Whether the flight computer has been heard at all.</summary>
    public bool WasAnswered { get; private set; }

    public LinkLosses Losses => new()
    {
        LostSteps = client.LostSteps,
        LostReplies = client.LostReplies,
        Resent = client.Resent,
        LateReplies = lateReplies,
    };

    /// <summary>Sends a packet that the flight software must drop.</summary>
    public void Tell(ReadOnlySpan<byte> packet)
    {
        sent++;
        recorder?.Add(packet, isCommand: false);
        connection.Send(packet);
    }

    /// <summary>Sends the command that was made last, and waits for its reply. The first must be a Reset.</summary>
    /// <returns>
    /// An Ack stands in for a reply that was lost. Its outcome is <see cref="Outcome.NoAnswer"/> for a Step that never arrived.
    /// </returns>
    /// <exception cref="IOException">The flight computer is silent.</exception>
    public Reply Ask(ReadOnlySpan<byte> command)
    {
        if (!WasAnswered) return Greet(command);

        Delivery delivery = client.Ask(command, out Reply reply);
        return delivery == Delivery.Silent ? throw connection.Silence(asked.Number, asked.Kind) : reply;
    }

    /// <summary>Fetches the cycle's saved state, and returns the last reply.</summary>
    public Reply Save(Span<byte> state)
    {
        client.Save(state, out Reply reply);
        return reply;
    }

    /// <summary>Gives the cycle a saved state, and returns the last reply.</summary>
    public Reply Restore(ReadOnlySpan<byte> state)
    {
        client.Restore(state, out Reply reply);
        return reply;
    }

    /// <summary>Brings the recording up to the failure of a flight.</summary>
    public void Flush() => recorder?.Flush();

    void ILinkChannel.Send(ReadOnlySpan<byte> packet)
    {
        sent++;
        if (!isWaiting) Await(SpacePacket.KindOf(packet));
        recorder?.Add(packet, isCommand: true);
        wasLastLost = IsLost();
        if (!wasLastLost) connection.Send(packet);
    }

    // A packet that the scenario loses is not waited for, so its loss costs no time, and the flight is the same on any link.
    ReadOnlySpan<byte> ILinkChannel.Receive()
    {
        ReadOnlySpan<byte> bytes = wasLastLost ? default : connection.Receive();
        if (!wasLastLost && bytes.IsEmpty && connection.IsOutOfPatience) throw connection.Silence(asked.Number, asked.Kind);

        // A copy of the first Reset's reply may straggle in, and must take no random number.
        bool isAwaited = Reply.TryRead(bytes, out Reply reply, connection.Apid) && IsRecent(reply.Answers);
        if (!isAwaited) return bytes;
        if (IsLost()) return default;

        if (reply.Answers != Commands.Sequence && reply.Kind != PacketKind.Health) lateReplies++;
        isWaiting = false;
        Keep(in reply, bytes);
        return bytes;
    }

    private void Await(PacketKind kind)
    {
        (asked, isWaiting) = ((sent, kind), true);
        connection.Expect();
    }

    private bool IsLost() => lossShare > 0 && random.Uniform() < lossShare;

    // Whether a count is that of the command in hand, or of a packet since.
    private bool IsRecent(int count) => ((Commands.Sequence - count) & SpacePacket.SequenceMask) <= sent - asked.Number;

    private Reply Greet(ReadOnlySpan<byte> reset)
    {
        sent++;
        recorder?.Add(reset, isCommand: true);
        byte[] bytes = connection.Greet(reset);
        Reply.TryRead(bytes, out Reply reply, connection.Apid);
        WasAnswered = true;
        Keep(in reply, bytes);
        return reply;
    }

    private void Keep(in Reply reply, ReadOnlySpan<byte> bytes)
    {
        recorder?.Answer(in reply, bytes);
        if (reply.Kind != PacketKind.Health) hash.Add(bytes);
    }
}
