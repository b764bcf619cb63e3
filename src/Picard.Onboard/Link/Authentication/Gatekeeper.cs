namespace Picard.Onboard.Link;

/// <summary>
/// The flight computer's end of an authenticated link. It admits a command only if its tag holds, it names this start-up, and its
/// session and counter are past those of the last one admitted. A Reset does not clear any of that.
/// </summary>
internal sealed class Gatekeeper(LinkKey key, long boot, int apid)
{
    private readonly byte[] incoming = new byte[SpacePacket.MaxBytes], outgoing = new byte[SpacePacket.MaxBytes];
    private Stamp last;
    private long sessions;

    /// <summary>
    /// With an accepted verdict, either the plain command or, for a Hello, the answer is set. Each is valid until the next call.
    /// </summary>
    public Verdict Admit(ReadOnlySpan<byte> bytes, out ReadOnlySpan<byte> command, out ReadOnlySpan<byte> welcome)
    {
        welcome = default;
        Verdict verdict = key.Verify(bytes, incoming, out command, out Stamp stamp);
        if (verdict != Verdict.Accepted) return verdict;

        // A reply sent back, or a command for another application with the same key, must not move the counter.
        if (SpacePacket.Open(command, out SpacePacket packet, apid) != Verdict.Accepted || !SpacePacket.IsCommand(packet.Kind))
            return Verdict.Unknown;

        // Anyone may replay a Hello, so it takes nothing from the session in use.
        if (packet.Kind == PacketKind.Hello)
        {
            ReadOnlySpan<byte> plain = SpacePacket.Seal(incoming, PacketKind.Welcome, 0, 0, packet.Version, apid);
            welcome = key.Sign(plain, new(boot, ++sessions, stamp.Counter), outgoing);
            return Verdict.Accepted;
        }

        bool wasIssued = stamp.Boot == boot && stamp.Session >= 1 && stamp.Session <= sessions;
        bool isNewer = stamp.Session > last.Session || (stamp.Session == last.Session && stamp.Counter > last.Counter);
        if (!wasIssued || !isNewer) return Verdict.Replayed;

        last = stamp;
        return Verdict.Accepted;
    }

    /// <summary>Signs the reply to the command admitted last.</summary>
    public ReadOnlySpan<byte> Sign(ReadOnlySpan<byte> reply) => key.Sign(reply, last, outgoing);
}
