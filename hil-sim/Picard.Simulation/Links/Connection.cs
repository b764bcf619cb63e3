using System.Diagnostics;
using Picard.Onboard.Link;
using static System.FormattableString;

namespace Picard.Simulation.Links;

/// <summary>
/// An open link as a channel of plain packets: it signs them if there is a key, and knows how long to wait for each. It serves
/// one run after another.
/// </summary>
internal sealed class Connection : ILinkChannel, IDisposable
{
    // Shares of the link's patience. The first wait is long, so that a slow cycle is seldom taken for a lost packet.
    private const int FirstWaits = 5, LaterWaits = 40;

    // How soon Ctrl-C is heeded, and how often a flight computer that is not up yet is called.
    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(200);

    private readonly ILink link;
    private readonly ILinkChannel channel;
    private readonly CancellationToken cancellation;
    private readonly bool hasKey;
    private TimeSpan wait;
    private long silentSince;

    public Connection(ILink link, LinkKey? key, int apid, CancellationToken cancellation)
    {
        (this.link, Apid, this.cancellation, hasKey) = (link, apid, cancellation, key is not null);
        channel = key is null ? new Timed(this) : new SignedChannel(new Timed(this), key, FreshNumber(), apid);
    }

    public int Apid { get; }

    /// <summary>What this end saw the flight software allocate.</summary>
    public long AllocatedBytes => link.AllocatedBytes;

    /// <summary>Whether a reply comes at once or never, as in this process.</summary>
    public bool IsInstant => link.Patience == TimeSpan.Zero;

    /// <summary>Whether nothing has come, since the last <see cref="Expect"/>, for as long as the link allows.</summary>
    public bool IsOutOfPatience => !IsInstant && Stopwatch.GetElapsedTime(silentSince) >= link.Patience;

    /// <summary>A number that no other start-up has had, for a key. No result depends on it.</summary>
    public static long FreshNumber()
    {
        byte[] bytes = Guid.NewGuid().ToByteArray();
        return (BitConverter.ToInt64(bytes, 0) ^ BitConverter.ToInt64(bytes, sizeof(long))) | 1;
    }

    /// <summary>Starts the clock for a command's reply.</summary>
    public void Expect() => (silentSince, wait) = (Stopwatch.GetTimestamp(), link.Patience / FirstWaits);

    /// <summary>Sends a conversation's first Reset, unchanged, until the other end is up; and returns the reply.</summary>
    /// <exception cref="IOException">It stays silent.</exception>
    public byte[] Greet(ReadOnlySpan<byte> reset)
    {
        SpacePacket.Open(reset, out SpacePacket sent, Apid);
        Expect();
        do
        {
            wait = link.Patience < Slice ? link.Patience : Slice;
            Send(reset);
            for (ReadOnlySpan<byte> bytes; !(bytes = channel.Receive()).IsEmpty && !IsOutOfPatience;)
            {
                if (Reply.TryRead(bytes, out Reply reply, Apid) && reply.Answers == sent.Sequence) return bytes.ToArray();
            }
        }
        while (!IsInstant && !IsOutOfPatience);

        string key = hasKey ? "the same key" : "no key";
        throw Silence(1, sent.Kind, $"; is picard-flight of this release listening there, with APID {Apid} and {key}?");
    }

    public void Send(ReadOnlySpan<byte> packet) => channel.Send(packet);

    public ReadOnlySpan<byte> Receive()
    {
        ReadOnlySpan<byte> packet = channel.Receive();
        if (packet.IsEmpty) wait = link.Patience / LaterWaits;
        return packet;
    }

    public IOException Silence(int packet, PacketKind kind, string hint = "") => new(Invariant(
        $"the flight computer ({link.Name}) gave no answer to packet {packet} ({kind}) in {link.Patience.TotalSeconds} s{hint}"));

    public void Dispose() => link.Dispose();

    // A serial line hands over what has come so far, so one wait may take several reads.
    private sealed class Timed(Connection owner) : ILinkChannel
    {
        public void Send(ReadOnlySpan<byte> packet) => owner.link.Send(packet);

        public ReadOnlySpan<byte> Receive()
        {
            long start = Stopwatch.GetTimestamp();
            TimeSpan left = owner.wait;
            do
            {
                owner.cancellation.ThrowIfCancellationRequested();
                ReadOnlySpan<byte> packet = owner.link.Receive(left < Slice ? left : Slice);
                if (!packet.IsEmpty) return packet;
            }
            while ((left = owner.wait - Stopwatch.GetElapsedTime(start)) > TimeSpan.Zero);

            return default;
        }
    }
}
