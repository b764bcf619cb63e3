using System.Net.Sockets;
using Picard.Onboard.Link;

namespace Picard.Transport;

/// <summary>The ground's end of a UDP link, for a <see cref="LinkClient"/>. A port that nobody listens on is silent.</summary>
public sealed class UdpChannel : ILinkChannel, IDisposable
{
    private readonly byte[] buffer = new byte[ushort.MaxValue];
    private readonly Socket socket = new(SocketType.Dgram, ProtocolType.Udp);
    private readonly TimeSpan wait;

    /// <summary>Opens a socket that hears that flight computer alone.</summary>
    /// <param name="host">Its name or address.</param>
    /// <param name="port">Its port.</param>
    /// <param name="wait">
    /// How long <see cref="Receive"/> waits; longer than the slowest cycle takes, and at most 30 minutes.
    /// </param>
    /// <exception cref="SocketException">The host is unknown, or there is no route to it.</exception>
    public UdpChannel(string host, int port, TimeSpan wait)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(wait, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(wait, TimeSpan.FromMinutes(30));
        this.wait = wait;
        socket.Connect(Datagrams.Resolve(host), port);
    }

    /// <inheritdoc/>
    public void Send(ReadOnlySpan<byte> packet) => socket.Send(packet, SocketFlags.None, out _);

    /// <inheritdoc/>
    public ReadOnlySpan<byte> Receive()
    {
        // Word that the port is closed comes as an error, at once. Waiting on gives the other end its time to come up.
        for (int attempt = 0; attempt < 2 && socket.Poll(wait, SelectMode.SelectRead); attempt++)
        {
            int length = socket.Receive(buffer, SocketFlags.None, out SocketError error);
            if (error == SocketError.Success) return buffer.AsSpan(0, length);
        }

        return default;
    }

    /// <inheritdoc/>
    public void Dispose() => socket.Dispose();
}
