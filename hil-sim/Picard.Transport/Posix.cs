using System.Runtime.InteropServices;

namespace Picard.Transport;

/// <summary>
/// The C library's calls for a terminal and a socket, with Linux's numbers, which are the same on x64 and arm64.
/// </summary>
internal static partial class Posix
{
    public const int ReadWrite = 0x2, NoControllingTerminal = 0x100, NonBlocking = 0x800, CloseOnExec = 0x80000;
    public const int GetDescriptorFlags = 1;
    public const int Interrupted = 4, WouldBlock = 11;
    public const short Readable = 0x1, Writable = 0x4;
    public const int AfterFlush = 2;

    private const string Library = "libc";

    /// <summary>The B constant of a rate, such as B115200; null if it has none.</summary>
    public static uint? SpeedConstant(int baud)
    {
        const int Extended = 0x1000;
        ReadOnlySpan<int> low = [50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400];
        ReadOnlySpan<int> high =
        [
            57600, 115200, 230400, 460800, 500000, 576000, 921600, 1000000, 1152000, 1500000, 2000000, 2500000, 3000000, 3500000,
            4000000,
        ];
        return low.Contains(baud) ? (uint)(1 + low.IndexOf(baud))
            : high.Contains(baud) ? (uint)(Extended + 1 + high.IndexOf(baud))
            : null;
    }

    [LibraryImport(Library, EntryPoint = "fcntl")]
    public static partial int Control(int file, int command);

    [LibraryImport(Library, EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Open(string path, int flags);

    [LibraryImport(Library, EntryPoint = "close")]
    public static partial int Close(int file);

    [LibraryImport(Library, EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int file, Span<byte> buffer, nint count);

    [LibraryImport(Library, EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int file, ReadOnlySpan<byte> buffer, nint count);

    [LibraryImport(Library, EntryPoint = "recvfrom", SetLastError = true)]
    public static partial nint ReceiveFrom(
        int file, Span<byte> buffer, nint count, int flags, Span<byte> from, ref int fromSize);

    [LibraryImport(Library, EntryPoint = "sendto")]
    public static partial nint SendTo(
        int file, ReadOnlySpan<byte> buffer, nint count, int flags, ReadOnlySpan<byte> to, int toSize);

    [LibraryImport(Library, EntryPoint = "poll", SetLastError = true)]
    public static partial int Poll(ref PollRequest request, nuint count, int milliseconds);

    [LibraryImport(Library, EntryPoint = "tcgetattr", SetLastError = true)]
    public static partial int GetAttributes(int file, ref Termios settings);

    [LibraryImport(Library, EntryPoint = "tcsetattr", SetLastError = true)]
    public static partial int SetAttributes(int file, int when, in Termios settings);

    [LibraryImport(Library, EntryPoint = "cfmakeraw")]
    public static partial void MakeRaw(ref Termios settings);

    [LibraryImport(Library, EntryPoint = "cfsetspeed", SetLastError = true)]
    public static partial int SetSpeed(ref Termios settings, uint speed);

    /// <summary>struct pollfd.</summary>
    public record struct PollRequest(int File, short Events, short Happened);

    /// <summary>The start of struct termios, with room to spare for the rest.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 256)]
    public struct Termios
    {
        public const uint SendsXoff = 0x1000;
        public const uint SpeedBits = 0x100F;
        public const uint TwoStopBits = 0x40, Receives = 0x80, NoModem = 0x800, HardwareFlow = 0x8000_0000;

        public uint Input, Output, Control;
    }
}
