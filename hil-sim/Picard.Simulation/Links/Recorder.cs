using Picard.Onboard.Link;

namespace Picard.Simulation.Links;

/// <summary>
/// Records the packets that reached the flight software, so that a replay gives it the same. A command is held back until a
/// later reply shows whether it arrived: one that did not is left out, and one whose reply was lost is kept with none.
/// </summary>
internal sealed class Recorder(TrafficFile file, int apid)
{
    private readonly List<Sent> held = [];
    private long counted;

    /// <summary>Notes a command, or a packet that the flight software must drop.</summary>
    public void Add(ReadOnlySpan<byte> packet, bool isCommand)
    {
        SpacePacket.Open(packet, out SpacePacket opened, apid);
        held.Add(new(packet.ToArray(), isCommand ? opened.Sequence : null, opened.Kind));
    }

    /// <summary>Writes the command that a reply answers, and all before it that arrived.</summary>
    public void Answer(in Reply reply, ReadOnlySpan<byte> bytes)
    {
        (int answers, int? receipt) = (reply.Answers, reply.Health.Last?.Count);
        int answered = held.FindLastIndex(sent => sent.Count == answers);
        if (answered < 0) return;

        // The receipt names the last command that was not a Poll, and the counters say how many Polls came besides. A Reset
        // clears the counters, so no command before it matters, and its copies since are counted as repeated.
        int named = held.FindLastIndex(answered, sent => sent.Count is not null && sent.Count == receipt);
        bool wasReset = named >= 0 && held[named].Kind == PacketKind.Reset;
        long total = (long)reply.Counters.Accepted + reply.Counters.Refused;
        long polls = total - (wasReset ? 0 : counted) - (named < 0 ? 1 : 2), copies = wasReset ? reply.Counters.Repeated : 0;
        for (int i = 0; i < answered; i++)
        {
            bool hasArrived = held[i].Count is null || i == named || (!(wasReset && i < named) && held[i].Kind switch
            {
                PacketKind.Poll => polls-- > 0,
                PacketKind.Reset => copies-- > 0,
                _ => false,
            });
            if (hasArrived) file.Add(held[i].Bytes, []);
        }

        file.Add(held[answered].Bytes, bytes);
        held.RemoveRange(0, answered + 1);
        counted = total;
    }

    /// <summary>For a flight that failed: writes what is held up to the first command that got no answer.</summary>
    public void Flush()
    {
        foreach (Sent sent in held.Take(held.FindIndex(sent => sent.Count is not null) + 1)) file.Add(sent.Bytes, []);
        held.Clear();
    }

    private sealed record Sent(byte[] Bytes, int? Count, PacketKind Kind);
}
