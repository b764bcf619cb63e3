namespace Picard.Onboard.Link;

/// <summary>
/// The ground's end of an authenticated link. It signs each command, and lets through only fresh replies whose signatures hold,
/// with the signatures taken off. So what lies above it sees the same bytes with a key as without one. It allocates nothing after
/// its constructor.
/// </summary>
/// <remarks>
/// It opens a session before its first command, and again when the flight computer has fallen silent, as after a restart. A
/// command is dropped if no session can be opened, as it might have been on the way.
/// </remarks>
public sealed class SignedChannel : ILinkChannel
{
    // So many commands in a row have been waited for in vain before the session is taken to be gone.
    private const int MostSilences = 2;
    private const int MostHellos = 3, MostStrays = 64;

    private readonly byte[] incoming = new byte[SpacePacket.MaxBytes], outgoing = new byte[SpacePacket.MaxBytes];
    private readonly ILinkChannel channel;
    private readonly LinkKey key;
    private readonly int apid;
    private Stamp sent;
    private long challenge, answered;
    private int silences = MostSilences;
    private bool isAwaited;

    /// <summary>Wraps a channel to a flight computer that has the same key.</summary>
    /// <param name="channel">What carries the packets.</param>
    /// <param name="key">The shared secret.</param>
    /// <param name="challenge">A number never used before with this key, such as <c>Random.Shared.NextInt64()</c>.</param>
    /// <param name="apid">The flight software's application number.</param>
    public SignedChannel(ILinkChannel channel, LinkKey key, long challenge, int apid = FlightOptions.DefaultApid)
    {
        ArgumentNullException.ThrowIfNull(channel);
        ArgumentNullException.ThrowIfNull(key);
        if (channel is SignedChannel) throw new ArgumentException("That channel is signed already.", nameof(channel));

        (this.channel, this.key, this.challenge, this.apid) = (channel, key, challenge, SpacePacket.CheckedApid(apid));
    }

    /// <summary>How many packets came that were not intact, not signed with the key, or not fresh.</summary>
    public long Rejected { get; private set; }

    /// <summary>Signs a command and sends it. Bytes that are not an intact packet, or too long to sign, go as they are.</summary>
    public void Send(ReadOnlySpan<byte> packet)
    {
        if (SpacePacket.Inspect(packet) != Verdict.Accepted || packet.Length > SpacePacket.MaxBytes - LinkKey.SignatureBytes)
        {
            channel.Send(packet);
            return;
        }

        if (silences >= MostSilences && !OpenSession()) return;

        (sent, isAwaited) = (sent with { Counter = sent.Counter + 1 }, true);
        channel.Send(key.Sign(packet, sent, outgoing));
    }

    /// <inheritdoc/>
    public ReadOnlySpan<byte> Receive()
    {
        for (int i = 0; i < MostStrays && TryReceive(out ReadOnlySpan<byte> reply, out Stamp stamp); i++)
        {
            bool isOfThisSession = stamp.Boot == sent.Boot && stamp.Session == sent.Session;
            if (!reply.IsEmpty && isOfThisSession && stamp.Counter > answered && stamp.Counter <= sent.Counter
                && !IsWelcome(reply))
            {
                (answered, silences, isAwaited) = (stamp.Counter, 0, false);
                return reply;
            }

            Rejected++;
        }

        if (isAwaited) (silences, isAwaited) = (silences + 1, false);
        return default;
    }

    private static bool IsWelcome(ReadOnlySpan<byte> reply) => SpacePacket.KindOf(reply) == PacketKind.Welcome;

    private bool OpenSession()
    {
        for (int attempt = 0; attempt < MostHellos; attempt++)
        {
            // A slow answer to an earlier attempt still serves, so the challenge changes only once it has been answered.
            ReadOnlySpan<byte> hello = SpacePacket.Seal(incoming, PacketKind.Hello, 0, 0, Layouts.Since(PacketKind.Hello), apid);
            channel.Send(key.Sign(hello, new(0, 0, challenge), outgoing));
            for (int i = 0; i < MostStrays && TryReceive(out ReadOnlySpan<byte> reply, out Stamp stamp); i++)
            {
                if (reply.IsEmpty || !IsWelcome(reply) || stamp.Counter != challenge) continue;

                (sent, answered, silences, challenge) = (stamp with { Counter = 0 }, 0, 0, unchecked(challenge + 1));
                return true;
            }
        }

        return false;
    }

    // False if nothing came. The reply is empty if what came is not a reply of this application, signed with the key.
    private bool TryReceive(out ReadOnlySpan<byte> reply, out Stamp stamp)
    {
        ReadOnlySpan<byte> bytes = channel.Receive();
        bool isReply = key.Verify(bytes, incoming, out reply, out stamp) == Verdict.Accepted
            && SpacePacket.Open(reply, out SpacePacket packet, apid) == Verdict.Accepted && !SpacePacket.IsCommand(packet.Kind);
        if (!isReply) reply = default;
        return !bytes.IsEmpty;
    }
}
