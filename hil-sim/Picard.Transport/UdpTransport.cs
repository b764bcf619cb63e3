using System.Net;
using Picard.Onboard.Link;

namespace Picard.Transport;

/// <summary>
/// One packet in each datagram. On an open link the sender of the first reset that is obeyed is the peer, and all others are
/// ignored; so that a new run can follow one that has ended, another's reset is let through once the peer has been quiet. With a
/// key, the signature alone decides, and each reply goes to the sender of its command.
/// </summary>
internal sealed class UdpTransport : ITransport
{
    private const int QuietMilliseconds = 3000;

    private readonly byte[] buffer = new byte[ushort.MaxValue];
    private readonly Datagrams socket;
    private readonly SocketAddress sender, peer;
    private readonly int quietMilliseconds;
    private long? lastHeard;

    public UdpTransport(string host, int port, int quietMilliseconds = QuietMilliseconds)
    {
        socket = new(host, port);
        (sender, peer, this.quietMilliseconds) = (socket.NewAddress(), socket.NewAddress(), quietMilliseconds);
    }

    public string Address => socket.Address;

    public ReadOnlySpan<byte> Receive(FlightSoftware software)
    {
        while (true)
        {
            ReadOnlySpan<byte> datagram = buffer.AsSpan(0, socket.Receive(buffer, sender));
            if (software.HasKey || sender.Equals(peer))
            {
                lastHeard = Environment.TickCount64;
                return datagram;
            }

            bool isFree = lastHeard is not { } heard || Environment.TickCount64 - heard >= quietMilliseconds;
            if (isFree && software.IsReset(datagram)) return datagram;
        }
    }

    // Only an answer makes a peer, so a stray copy of an old reset, which gets none, cannot take the link away.
    public void Send(ReadOnlySpan<byte> packet)
    {
        (peer.Size, lastHeard) = (sender.Size, Environment.TickCount64);
        sender.Buffer.CopyTo(peer.Buffer);
        socket.Send(packet, peer);
    }

    public void Dispose() => socket.Dispose();
}
