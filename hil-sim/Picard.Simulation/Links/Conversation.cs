using System.Diagnostics;
using Picard.Onboard.Link;
using static System.FormattableString;

namespace Picard.Simulation.Links;

/// <summary>Lock-step over a link: each command is matched with its reply in bounded time, recorded, and hashed.</summary>
internal sealed class Conversation(ILink link, TrafficFile? recording, CancellationToken cancellation)
{
    /// <summary>How long one wait on the link lasts.</summary>
    public static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(200);

    private readonly Sha256 hash = new();
    private readonly long allocatedBefore = link.AllocatedBytes;
    private int sent;

    /// <summary>The SHA-256 of every reply so far, but for the health packets, which differ between machines.</summary>
    public string Digest => hash.Hex;

    /// <summary>What the link saw the flight software allocate in this conversation.</summary>
    public long AllocatedBytes => link.AllocatedBytes - allocatedBefore;

    /// <summary>Whether the flight computer has been heard at all.</summary>
    public bool WasAnswered { get; private set; }

    /// <summary>Sends a packet that the flight software must drop.</summary>
    public void Tell(ReadOnlySpan<byte> packet)
    {
        sent++;
        link.Send(packet);
        recording?.Add(packet, []);
    }

    /// <summary>Sends an intact command and waits for its reply. The first is sent again until the other end is up.</summary>
    /// <exception cref="IOException">The flight computer is silent.</exception>
    public Reply Ask(ReadOnlySpan<byte> command)
    {
        SpacePacket.Open(command, out SpacePacket asked);
        sent++;
        long start = Stopwatch.GetTimestamp(), lastSent = start;
        link.Send(command);
        do
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<byte> bytes = link.Receive(Slice);
            if (Reply.TryRead(bytes, out Reply reply) && reply.Answers == asked.Sequence)
            {
                WasAnswered = true;
                recording?.Add(command, bytes);
                if (reply.Kind != PacketKind.Health) hash.Add(bytes);
                return reply;
            }

            if (!WasAnswered && Stopwatch.GetElapsedTime(lastSent) >= Slice)
            {
                link.Send(command);
                lastSent = Stopwatch.GetTimestamp();
            }
        }
        while (Stopwatch.GetElapsedTime(start) < link.Patience);

        recording?.Add(command, []);
        throw new IOException(Invariant(
            $"the flight computer ({link.Name}) gave no answer to packet {sent} ({asked.Kind}) in {link.Patience.TotalSeconds} s")
            + (WasAnswered ? "" : "; is picard-flight listening there?"));
    }
}
