using System.Net;
using System.Net.Sockets;
using Picard.Onboard.Link;

namespace Picard.FlightComputer;

/// <summary>
/// One packet in each datagram. The sender of the first intact reset is the peer, and all others are ignored. So that a new run
/// can follow one that has ended, another's reset takes over once the peer has been quiet.
/// </summary>
internal sealed class UdpTransport : ITransport
{
    private const int QuietMilliseconds = 3000;

    private readonly byte[] buffer = new byte[ushort.MaxValue];
    private readonly Socket socket;
    private readonly SocketAddress sender, peer;
    private readonly int quietMilliseconds;
    private long? lastHeard;

    public UdpTransport(string host, int port, int quietMilliseconds = QuietMilliseconds)
    {
        try
        {
            IPAddress address = IPAddress.TryParse(host, out IPAddress? literal) ? literal
                : Dns.GetHostAddresses(host).MinBy(found => found.AddressFamily) ?? throw new SocketException((int)SocketError.NoData);
            socket = new(address.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
            socket.Bind(new IPEndPoint(address, port));
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            socket?.Dispose();
            throw new UsageException($"cannot listen on udp:{host}:{port}: {error.Message}");
        }

        (sender, peer) = (new(socket.AddressFamily), new(socket.AddressFamily));
        this.quietMilliseconds = quietMilliseconds;
        Address = $"udp:{socket.LocalEndPoint}";
    }

    public string Address { get; }

    public ReadOnlySpan<byte> Receive()
    {
        while (true)
        {
            ReadOnlySpan<byte> datagram = buffer.AsSpan(0, socket.ReceiveFrom(buffer, SocketFlags.None, sender));
            long now = Environment.TickCount64;
            bool isFree = lastHeard is not { } heard || now - heard >= quietMilliseconds;
            if (isFree && FlightSoftware.IsReset(datagram))
            {
                peer.Size = sender.Size;
                sender.Buffer.CopyTo(peer.Buffer);
            }

            if (!sender.Equals(peer)) continue;

            lastHeard = now;
            return datagram;
        }
    }

    public void Send(ReadOnlySpan<byte> packet)
    {
        try
        {
            socket.SendTo(packet, SocketFlags.None, peer);
        }
        catch (SocketException)
        {
            // The route may come back, and the peer sees the gap in the sequence.
        }
    }

    public void Dispose() => socket.Dispose();
}
