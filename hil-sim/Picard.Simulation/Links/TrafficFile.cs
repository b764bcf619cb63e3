using System.Buffers.Binary;
using Picard.Ground.Text;
using Picard.Onboard.Link;

namespace Picard.Simulation.Links;

/// <summary>One command as it was sent, and its reply; empty if none was due.</summary>
internal readonly record struct Exchange(byte[] Command, byte[] Reply);

/// <summary>
/// A run's traffic on disk: "PICARD" and a version, then each command and its reply, then an end mark. Each packet follows its
/// length. The version, the lengths and the mark are 16 bits, big-endian.
/// </summary>
internal sealed class TrafficFile : IDisposable
{
    public const string Name = "traffic.bin";

    private const ushort Version = 1, EndMark = 0xFFFF;

    private readonly OutputFile file;
    private bool isEnded;

    public TrafficFile(string path)
    {
        file = OutputFile.Create(path);
        file.Bytes.Write(Magic);
        Write(Version);
    }

    private static ReadOnlySpan<byte> Magic => "PICARD"u8;

    /// <summary>Streams a recording.</summary>
    public static IEnumerable<Exchange> Read(string path)
    {
        if (!File.Exists(path)) throw new InputException(path, "there is no recording here; name the folder that `run` wrote");

        using FileStream stream = File.OpenRead(path);
        if (!Magic.SequenceEqual(Bytes(Magic.Length))) throw new InputException(path, "this is not a recording of picard-sim");
        if (Word() is not Version and var version)
            throw new InputException(path, $"the recording has version {version}; this program reads version {Version}");

        for (int length = Word(); length != EndMark; length = Word()) yield return new(Bytes(length), Bytes(Word()));
        if (stream.ReadByte() >= 0) throw new InputException(path, "the recording goes on after its end mark");

        int Word() => BinaryPrimitives.ReadUInt16BigEndian(Bytes(sizeof(ushort)));

        byte[] Bytes(int count)
        {
            if (count > SpacePacket.MaxBytes)
                throw new InputException(path, $"the recording is damaged before byte {stream.Position}");

            byte[] bytes = new byte[count];
            return stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false) == count
                ? bytes
                : throw new InputException(path, "the recording is cut short");
        }
    }

    public void Add(ReadOnlySpan<byte> command, ReadOnlySpan<byte> reply)
    {
        Write(command);
        Write(reply);
    }

    /// <summary>Ends the recording, and writes it to the disk under a hidden name.</summary>
    public void End()
    {
        if (!isEnded) Write(EndMark);
        isEnded = true;
        file.Flush();
    }

    /// <summary>Ends the recording and puts it in its place.</summary>
    public void Commit()
    {
        End();
        file.Commit();
    }

    public void Dispose() => file.Dispose();

    private void Write(ReadOnlySpan<byte> packet)
    {
        Write((ushort)packet.Length);
        file.Bytes.Write(packet);
    }

    private void Write(ushort word) => file.Bytes.Write([(byte)(word >> 8), (byte)word]);
}
