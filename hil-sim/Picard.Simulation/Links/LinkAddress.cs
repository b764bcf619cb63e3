using System.Globalization;
using System.Net;
using System.Net.Sockets;
using Picard.Ground.Text;

namespace Picard.Simulation.Links;

/// <summary>Opens the link that a user names.</summary>
internal static class LinkAddress
{
    public const string Forms = "udp:HOST:PORT|serial:DEVICE";

    public static ILink Open(string address, TimeSpan patience)
    {
        try
        {
            return address.Split(':', 2) switch
            {
                ["udp", string peer] => new UdpLink(address, EndPoint(peer), patience),
                ["serial", { Length: > 0 } device] => new SerialLink(address, Existing(device), patience),
                _ => throw new InputException(
                    $"--link must be {Forms.Replace("|", " or ")}, not {InputException.Quote(address)}"),
            };
        }
        catch (Exception error) when (error is SocketException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot open {address}: {error.GetBaseException().Message}");
        }
        catch (DllNotFoundException)
        {
            throw new InputException($"cannot open {address}: libSystem.IO.Ports.Native must lie beside picard-sim");
        }
    }

    private static string Existing(string device) =>
        OperatingSystem.IsWindows() || File.Exists(device) ? device : throw new IOException("there is no such device");

    private static IPEndPoint EndPoint(string peer)
    {
        int colon = peer.LastIndexOf(':');
        bool isPort = ushort.TryParse(peer.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out ushort port);
        if (colon < 1 || !isPort || port == 0)
            throw new InputException(
                $"--link needs udp:HOST:PORT with a port from 1 to 65535, not {InputException.Quote($"udp:{peer}")}");

        string host = peer[..colon];
        return new(IPAddress.TryParse(host, out IPAddress? literal) ? literal : Resolve(host), port);
    }

    private static IPAddress Resolve(string host) =>
        Dns.GetHostAddresses(host).MinBy(found => found.AddressFamily) ?? throw new IOException("the host has no address");
}
