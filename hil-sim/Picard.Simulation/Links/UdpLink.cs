using System.Net;
using System.Net.Sockets;
using Picard.Onboard.Link;

namespace Picard.Simulation.Links;

/// <summary>One packet in each datagram. The socket is connected, so it hears the flight computer alone.</summary>
internal sealed class UdpLink : ILink
{
    private readonly Socket socket;
    private readonly byte[] buffer = new byte[2 * SpacePacket.MaxBytes];

    public UdpLink(string name, IPEndPoint peer, TimeSpan patience)
    {
        (Name, Patience) = (name, patience);
        socket = new Socket(peer.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        socket.Connect(peer);
    }

    public string Name { get; }

    public TimeSpan Patience { get; }

    public void Send(ReadOnlySpan<byte> packet)
    {
        try
        {
            socket.Send(packet);
        }
        catch (SocketException error)
        {
            ThrowUnlessSilence(error);
        }
    }

    public ReadOnlySpan<byte> Receive(TimeSpan wait)
    {
        try
        {
            if (socket.Poll(wait, SelectMode.SelectRead)) return buffer.AsSpan(0, socket.Receive(buffer));
        }
        catch (SocketException error)
        {
            ThrowUnlessSilence(error);
            Thread.Sleep(wait);
        }

        return [];
    }

    public void Dispose() => socket.Dispose();

    // A closed port answers with a refusal. The flight computer may not be up yet, so that counts as silence.
    private void ThrowUnlessSilence(SocketException error)
    {
        if (error.SocketErrorCode is not (SocketError.ConnectionRefused or SocketError.ConnectionReset))
            throw new IOException($"{Name}: {error.Message}", error);
    }
}
