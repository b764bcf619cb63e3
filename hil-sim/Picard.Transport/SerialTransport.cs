using System.Runtime.InteropServices;
using Picard.Onboard.Link;

namespace Picard.Transport;

/// <summary>A raw 8N1 line without flow control, on which each packet follows a sync marker.</summary>
internal sealed class SerialTransport : ITransport
{
    // A peer that reads nothing for this long loses the rest of the packet, and the loop goes on.
    private const int WriteMilliseconds = 1000;

    private readonly Deframer deframer = new();
    private readonly byte[] incoming = new byte[Deframer.MaxFrameBytes], outgoing = new byte[Deframer.MaxFrameBytes];
    private readonly int file;
    private int next, count;

    public SerialTransport(string device, int baud)
    {
        Address = $"serial:{device}";
        if (!OperatingSystem.IsLinux()) throw new UsageException("a serial link needs Linux; use udp:HOST:PORT here.");

        file = Posix.Open(device, Posix.ReadWrite | Posix.NoControllingTerminal | Posix.NonBlocking | Posix.CloseOnExec);
        if (file < 0) throw new UsageException($"cannot open {Address}: {Marshal.GetLastPInvokeErrorMessage()}");
        if (MakeRaw(baud) is { } fault)
        {
            Dispose();
            throw new UsageException($"cannot use {Address}: {fault}");
        }

        // The runtime allocates when it binds a native call, at its first use. These move no bytes.
        Wait(Posix.Writable, 0);
        Posix.Read(file, incoming, 0);
        Posix.Write(file, outgoing, 0);
    }

    public string Address { get; }

    public ReadOnlySpan<byte> Receive(FlightSoftware software)
    {
        ReadOnlySpan<byte> piece;
        while (!deframer.TryTake(out piece))
        {
            while (next == count)
            {
                Wait(Posix.Readable, Timeout.Infinite);
                (next, count) = (0, Moved(Posix.Read(file, incoming, incoming.Length)));
            }

            deframer.Push(incoming[next++]);
        }

        return piece;
    }

    public void Send(ReadOnlySpan<byte> packet)
    {
        ReadOnlySpan<byte> rest = Deframer.Frame(packet, outgoing);
        while (!rest.IsEmpty && Wait(Posix.Writable, WriteMilliseconds))
            rest = rest[Moved(Posix.Write(file, rest, rest.Length))..];
    }

    public void Dispose() => _ = Posix.Close(file);

    private string? MakeRaw(int baud)
    {
        Posix.Termios settings = default;
        if (Posix.GetAttributes(file, ref settings) != 0) return "it is not a terminal.";

        Posix.MakeRaw(ref settings);
        settings.Input &= ~Posix.Termios.SendsXoff;
        settings.Control &= ~(Posix.Termios.TwoStopBits | Posix.Termios.HardwareFlow);
        settings.Control |= Posix.Termios.Receives | Posix.Termios.NoModem;
        if (!SetSpeed(ref settings, baud)) return $"{baud} baud is not a speed that this system has.";
        return Posix.SetAttributes(file, Posix.AfterFlush, in settings) == 0 ? null : Marshal.GetLastPInvokeErrorMessage();
    }

    // The C library takes a B constant, which only glibc from 2.42 on defines as the rate itself. The flags show which it took.
    private static bool SetSpeed(ref Posix.Termios settings, int baud)
    {
        if (Posix.SpeedConstant(baud) is not { } constant) return false;

        bool Takes(ref Posix.Termios tried, uint speed) =>
            Posix.SetSpeed(ref tried, speed) == 0 && (tried.Control & Posix.Termios.SpeedBits) == constant;
        return Takes(ref settings, constant) || Takes(ref settings, (uint)baud);
    }

    // False only if the time ran out. A hang-up or a signal shows in the read or the write that follows.
    private bool Wait(short events, int milliseconds)
    {
        var request = new Posix.PollRequest(file, events, 0);
        return Posix.Poll(ref request, 1, milliseconds) != 0;
    }

    private int Moved(nint result)
    {
        if (result > 0) return (int)result;
        if (result < 0 && Marshal.GetLastPInvokeError() is Posix.Interrupted or Posix.WouldBlock) return 0;
        throw new IOException(
            $"{Address} is gone: {(result == 0 ? "the other end hung up" : Marshal.GetLastPInvokeErrorMessage())}");
    }
}
