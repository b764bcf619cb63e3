using System.IO.Ports;
using Picard.Onboard.Link;

namespace Picard.Simulation.Links;

/// <summary>Packets behind sync markers on a serial line at 115200 baud, 8N1.</summary>
internal sealed class SerialLink : ILink
{
    private const int Baud = 115200;

    private readonly SerialPort port;
    private readonly Deframer deframer = new();
    private readonly byte[] outgoing = new byte[Deframer.MaxFrameBytes], incoming = new byte[Deframer.MaxFrameBytes];
    private int pushed, received;

    public SerialLink(string name, string device, TimeSpan patience)
    {
        (Name, Patience) = (name, patience);
        port = new SerialPort(device, Baud) { WriteTimeout = Milliseconds(patience) };
        port.Open();
    }

    public string Name { get; }

    public TimeSpan Patience { get; }

    public void Send(ReadOnlySpan<byte> packet)
    {
        try
        {
            port.Write(outgoing, 0, Deframer.Frame(packet, outgoing).Length);
        }
        catch (Exception error) when (error is TimeoutException or IOException or InvalidOperationException)
        {
            throw new IOException($"the flight computer on {Name} takes no more bytes: {error.Message}", error);
        }
    }

    public ReadOnlySpan<byte> Receive(TimeSpan wait)
    {
        if (pushed == received) (pushed, received) = (0, Read(wait));

        ReadOnlySpan<byte> piece;
        while (!deframer.TryTake(out piece) && pushed < received) deframer.Push(incoming[pushed++]);
        return piece;
    }

    public void Dispose()
    {
        try
        {
            port.Dispose();
        }
        catch (IOException)
        {
            // A line that has gone cannot be drained, and the fault that stopped the flight is the one to report.
        }
    }

    private static int Milliseconds(TimeSpan time) => Math.Max(1, (int)time.TotalMilliseconds);

    private int Read(TimeSpan wait)
    {
        try
        {
            port.ReadTimeout = Milliseconds(wait);
            return port.Read(incoming, 0, incoming.Length);
        }
        catch (TimeoutException)
        {
            return 0;
        }
        catch (Exception error) when (error is IOException or InvalidOperationException)
        {
            throw new IOException($"the line to the flight computer on {Name} is lost: {error.Message}", error);
        }
    }
}
