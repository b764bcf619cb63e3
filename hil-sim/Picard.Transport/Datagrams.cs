using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace Picard.Transport;

/// <summary>
/// A bound UDP socket. <see cref="Socket"/> allocates on its first receive and for every failure, so on Linux the C library
/// moves the bytes.
/// </summary>
internal sealed class Datagrams : IDisposable
{
    private readonly Socket socket;
    private readonly int file;

    public Datagrams(string host, int port)
    {
        try
        {
            IPAddress address = Resolve(host);
            socket = new(address.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
            socket.Bind(new IPEndPoint(address, port));
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            socket?.Dispose();
            throw new UsageException($"cannot listen on udp:{host}:{port}: {error.Message}");
        }

        (file, Address) = ((int)socket.Handle, $"udp:{socket.LocalEndPoint}");
        if (!OperatingSystem.IsLinux()) return;

        // The runtime allocates when it binds a native call, at its first use. These name no socket, and move no bytes.
        int size = 0;
        Posix.ReceiveFrom(-1, [], 0, 0, [], ref size);
        Posix.SendTo(-1, [], 0, 0, [], 0);
    }

    public string Address { get; }

    /// <summary>A host's address; its IPv4 one if it has both kinds.</summary>
    public static IPAddress Resolve(string host) => IPAddress.TryParse(host, out IPAddress? literal) ? literal
        : Dns.GetHostAddresses(host).MinBy(found => found.AddressFamily) ?? throw new SocketException((int)SocketError.NoData);

    public SocketAddress NewAddress() => new(socket.AddressFamily);

    /// <summary>Waits for a datagram, and returns its length.</summary>
    public int Receive(Span<byte> buffer, SocketAddress sender)
    {
        while (OperatingSystem.IsLinux())
        {
            int size = sender.Size;
            nint length = Posix.ReceiveFrom(file, buffer, buffer.Length, 0, sender.Buffer.Span, ref size);
            if (length >= 0) return (int)length;
            if (Marshal.GetLastPInvokeError() != Posix.Interrupted) throw Gone(Marshal.GetLastPInvokeErrorMessage());
        }

        while (true)
        {
            try
            {
                return socket.ReceiveFrom(buffer, SocketFlags.None, sender);
            }
            catch (SocketException error)
            {
                // Windows reports here that an earlier reply found its port closed.
                if (error.SocketErrorCode != SocketError.ConnectionReset) throw Gone(error.Message);
            }
        }
    }

    public void Send(ReadOnlySpan<byte> packet, SocketAddress peer)
    {
        // Inside a try block the JIT would build a new stub for the native call, and allocate.
        if (OperatingSystem.IsLinux())
        {
            Posix.SendTo(file, packet, packet.Length, 0, peer.Buffer.Span, peer.Size);
            return;
        }

        try
        {
            socket.SendTo(packet, SocketFlags.None, peer);
        }
        catch (SocketException)
        {
            // A failure is let pass on every system: the route may come back, and the peer sees the gap in the sequence.
        }
    }

    public void Dispose() => socket.Dispose();

    private IOException Gone(string cause) => new($"{Address} is gone: {cause}");
}
