using Picard.Onboard.Link;

namespace Picard.Simulation.Links;

/// <summary>
/// The flight software in this process. It gets the same bytes as over a cable, and its use of the heap is measured.
/// </summary>
internal sealed class InProcessLink(FlightSoftware software) : ILink
{
    private readonly Queue<byte[]> replies = [];

    public string Name => "in process";

    public TimeSpan Patience => TimeSpan.Zero;

    public long AllocatedBytes { get; private set; }

    public void Send(ReadOnlySpan<byte> packet)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        ReadOnlySpan<byte> reply = software.Receive(packet);
        AllocatedBytes += GC.GetAllocatedBytesForCurrentThread() - before;
        if (!reply.IsEmpty) replies.Enqueue(reply.ToArray());
    }

    public ReadOnlySpan<byte> Receive(TimeSpan wait) => replies.TryDequeue(out byte[]? reply) ? reply : [];

    public void Dispose()
    {
    }
}
