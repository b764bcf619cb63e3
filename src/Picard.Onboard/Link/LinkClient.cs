using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>What became of a command that a <see cref="LinkClient"/> sent.</summary>
public enum Delivery
{
    /// <summary>The flight computer stayed silent. The command may or may not have been obeyed.</summary>
    Silent = 0,

    /// <summary>Its reply came.</summary>
    Answered = 1,

    /// <summary>It arrived, and its reply was lost. An Ack with its outcome stands in; what it asked for is gone.</summary>
    ReplyLost = 2,

    /// <summary>A Step that never arrived. It is not sent again, as its time has passed.</summary>
    Lost = 3,
}

/// <summary>
/// The ground's end of the link. It matches each command with its reply, and recovers from lost packets so that no command is
/// obeyed twice. It allocates nothing after its constructor. One thread at a time may use it.
/// </summary>
public sealed class LinkClient
{
    private const int MostStrays = 64;

    private readonly byte[] asked = new byte[SpacePacket.MaxBytes];
    private readonly ILinkChannel channel;

    /// <summary>Talks over a channel. Recovery needs a flight computer that has version 2 of the link.</summary>
    /// <param name="channel">What carries the packets; a <see cref="SignedChannel"/> for a flight computer with a key.</param>
    /// <param name="commands">The writer of every command on that channel; null for one of the latest version.</param>
    public LinkClient(ILinkChannel channel, CommandWriter? commands = null)
    {
        ArgumentNullException.ThrowIfNull(channel);
        (this.channel, Commands) = (channel, commands ?? new());
    }

    /// <summary>Makes the packets for <see cref="Ask"/>.</summary>
    public CommandWriter Commands { get; }

    /// <summary>How many times it tries to learn what became of one command before it gives up. 8 unless set.</summary>
    public int Attempts { get; init; } = 8;

    /// <summary>How many times a command was sent again.</summary>
    public long Resent { get; private set; }

    /// <summary>How many commands arrived whose replies did not.</summary>
    public long LostReplies { get; private set; }

    /// <summary>How many Steps never arrived.</summary>
    public long LostSteps { get; private set; }

    /// <summary>Sends a command and waits for its reply. If none comes, it asks with a Poll what became of the command.</summary>
    /// <param name="command">The packet that <see cref="Commands"/> made last.</param>
    /// <param name="reply">Its outcome is <see cref="Outcome.NoAnswer"/> unless the command is known to have arrived.</param>
    public Delivery Ask(ReadOnlySpan<byte> command, out Reply reply)
    {
        if (SpacePacket.Open(command, out SpacePacket packet, Commands.Apid) != Verdict.Accepted)
            return Unanswered(Delivery.Silent, out reply);

        // The writer's own buffer is about to hold a Poll.
        (PacketKind kind, int first) = (packet.Kind, packet.Sequence);
        Span<byte> copy = asked.AsSpan(0, command.Length);
        command.CopyTo(copy);
        channel.Send(copy);
        if (TryAwait(first, out reply)) return Delivery.Answered;

        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            bool wasHeard = false;
            if (kind != PacketKind.Poll)
            {
                channel.Send(Commands.Enquiry());
                wasHeard = TryAwait(first, out reply);
            }

            if (wasHeard && reply.Kind != PacketKind.Health) return Delivery.Answered;
            if (wasHeard && reply.Health.Last is { } last && last.Kind == kind && IsSince(first, last.Count))
            {
                LostReplies++;
                reply = new(PacketKind.Ack, last.Count, reply.Counters) { Outcome = last.Outcome, Reason = last.Reason };
                return Delivery.ReplyLost;
            }

            if (wasHeard && kind == PacketKind.Step)
            {
                LostSteps++;
                return Unanswered(Delivery.Lost, out reply);
            }

            // Until a Reset has come, a Poll may go unanswered. A second Reset or Poll does no harm.
            if (!wasHeard && kind is not (PacketKind.Reset or PacketKind.Poll)) continue;

            Resent++;
            channel.Send(Commands.Renumber(copy));
            if (wasHeard) first = Commands.Sequence;
            if (TryAwait(first, out reply) && (reply.Kind == PacketKind.Health) == (kind == PacketKind.Poll))
                return Delivery.Answered;
        }

        return Unanswered(Delivery.Silent, out reply);
    }

    /// <summary>Resets the flight computer, uploads a force model, and configures the cycle.</summary>
    /// <param name="settings">The period, the engine and the limits.</param>
    /// <param name="forces">Its <see cref="ForceModel.Extra"/> cannot be sent, and is refused.</param>
    /// <param name="reply">The last reply, which says why if the start-up failed.</param>
    public bool StartUp(in CycleSettings settings, in ForceModel forces, out Reply reply)
    {
        string? fault = forces.Fault ?? (forces.Extra is null ? null : "A force of your own cannot be sent over the link.");
        if (fault is not null) return Refuse(Outcome.BadValue, fault, out reply);

        return Order(Commands.Reset(0), out reply) && Upload(forces.Gravity, out reply)
            && (forces.Tables is null || Upload(forces.Tables.Numbers, ref reply))
            && Order(Commands.Configure(new(settings, forces.Rotation) { Forces = forces.Description }), out reply);
    }

    /// <summary>Fetches the cycle's saved state. A program's own state is not in it.</summary>
    /// <param name="state">Room for it: <see cref="Health.SavedBytes"/> is enough.</param>
    /// <param name="reply">
    /// The last reply. It has the state's length as its <see cref="Reply.Total"/>, or says what failed.
    /// </param>
    public bool Save(Span<byte> state, out Reply reply)
    {
        for (int first = 0; ; first += Chunk.Bytes)
        {
            if (!Fetch(first, out reply)) return false;
            if (reply.Total > state.Length || reply.Total <= first)
                return Refuse(Outcome.OverCapacity, "The state does not fit in the room given.", out reply);

            reply.Chunk.CopyInto(state[first..reply.Total]);
            if (first + Chunk.Bytes >= reply.Total) return true;
        }
    }

    /// <summary>Has a configured flight computer carry on from a saved state. After a refusal its cycle is as it was.</summary>
    public bool Restore(ReadOnlySpan<byte> state, out Reply reply)
    {
        for (int first = 0; ; first += Chunk.Bytes)
        {
            if (!Order(Commands.Restore(first, state), out reply)) return false;
            if (first + Chunk.Bytes >= state.Length) return true;
        }
    }

    private static bool Refuse(Outcome outcome, string reason, out Reply reply)
    {
        reply = new(PacketKind.Ack, 0, default) { Outcome = outcome, Reason = new(reason) };
        return false;
    }

    private static Delivery Unanswered(Delivery delivery, out Reply reply)
    {
        Refuse(Outcome.NoAnswer, "No reply came.", out reply);
        return delivery;
    }

    // A chunk whose reply was lost is asked for again.
    private bool Fetch(int first, out Reply reply)
    {
        for (int attempt = 0; attempt <= Attempts; attempt++)
        {
            if (!Order(Commands.Save(first), out reply)) return false;
            if (reply.Kind == PacketKind.Saved) return true;
        }

        return Refuse(Outcome.NoAnswer, "No reply came.", out reply);
    }

    private bool Order(ReadOnlySpan<byte> command, out Reply reply)
    {
        Ask(command, out reply);
        return reply.Outcome == Outcome.Done;
    }

    private bool Upload(GravityField field, out Reply reply)
    {
        if (!Order(Commands.Field(new(field.Mu, field.Radius, field.Degree)), out reply)) return false;

        Span<double> pairs = stackalloc double[2 * FieldHeader.PairsPerPacket];
        int sent = 0, held = 0;
        for (int n = 0; n <= field.Degree; n++)
        {
            for (int m = 0; m <= n; m++)
            {
                (pairs[held], pairs[held + 1], held) = (field.C(n, m), field.S(n, m), held + 2);
                if (held < pairs.Length && m < field.Degree) continue;
                if (!Order(Commands.Coefficients(sent, pairs[..held]), out reply)) return false;

                (sent, held) = (sent + held / 2, 0);
            }
        }

        return true;
    }

    private bool Upload(ReadOnlySpan<double> tables, ref Reply reply)
    {
        for (int first = 0; first < tables.Length; first += CommandWriter.NumbersPerPacket)
        {
            if (!Order(Commands.Tables(first, tables), out reply)) return false;
        }

        return true;
    }

    // Whether a count is that of a packet written since the first.
    private bool IsSince(int first, int count) =>
        ((count - first) & SpacePacket.SequenceMask) <= ((Commands.Sequence - first) & SpacePacket.SequenceMask);

    private bool TryAwait(int first, out Reply reply)
    {
        reply = default;
        for (int i = 0; i < MostStrays; i++)
        {
            ReadOnlySpan<byte> bytes = channel.Receive();
            if (bytes.IsEmpty) break;
            if (Reply.TryRead(bytes, out reply, Commands.Apid) && IsSince(first, reply.Answers)) return true;
        }

        return false;
    }
}
