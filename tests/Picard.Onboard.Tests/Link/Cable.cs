using Picard.Onboard.Link;

namespace Picard.Onboard.Tests.Link;

/// <summary>A channel to flight software in this process, which keeps what was sent and can lose packets.</summary>
internal sealed class Cable(FlightSoftware software) : ILinkChannel
{
    private readonly Queue<byte[]> replies = [];

    public FlightSoftware Software { get; set; } = software;

    public List<byte[]> Commands { get; } = [];

    public List<byte[]> Replies { get; } = [];

    /// <summary>Asked once for each packet, in either direction.</summary>
    public Func<bool> Loses { get; set; } = () => false;

    public void Send(ReadOnlySpan<byte> packet)
    {
        Commands.Add(packet.ToArray());
        if (!Loses() && Deliver(packet) is { Length: > 0 } reply && !Loses()) Offer(reply);
    }

    public ReadOnlySpan<byte> Receive() => replies.TryDequeue(out byte[]? reply) ? reply : [];

    public void Offer(byte[] reply)
    {
        Replies.Add(reply);
        replies.Enqueue(reply);
    }

    /// <summary>Gives a packet straight to the flight software, which must not allocate.</summary>
    public byte[] Deliver(ReadOnlySpan<byte> packet)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        ReadOnlySpan<byte> reply = Software.Receive(packet);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        return reply.ToArray();
    }
}
