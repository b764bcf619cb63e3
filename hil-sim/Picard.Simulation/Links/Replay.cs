using System.Buffers.Binary;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Simulation.Reports;
using static System.FormattableString;

namespace Picard.Simulation.Links;

/// <summary>
/// Feeds every command of a recording to flight software, and compares its replies with the recorded ones. The loop is open:
/// navigation stays as it was recorded, whatever the replies now command.
/// </summary>
/// <param name="connection">To the flight software.</param>
/// <param name="tolerance">
/// How far a pulse may differ, in km/s, in a reply that decides the same as the recorded one. Null asks for the same bits.
/// </param>
internal sealed class Replay(Connection connection, double? tolerance)
{
    // In km/s: a tenth of a mm/s. It sorts the replies for the report when no tolerance is given.
    private const double UsualTolerance = 1e-7;

    private const int ApidMask = 0x7FF;

    private int packets, close, different, unrecorded;
    private double largestPulseChange;
    private string? firstChange, firstDifference, unanswered;

    public bool Passed => different == 0 && (close == 0 || tolerance is not null);

    private double Tolerance => tolerance ?? UsualTolerance;

    /// <summary>The application number of a recording's packets; null if it has none that is intact.</summary>
    public static int? ApidOf(IEnumerable<Exchange> traffic) => traffic
        .Where(exchange => SpacePacket.Inspect(exchange.Command) == Verdict.Accepted)
        .Select(exchange => (int?)(BinaryPrimitives.ReadUInt16BigEndian(exchange.Command) & ApidMask))
        .FirstOrDefault(apid => apid != ApidMask);

    /// <exception cref="IOException">The flight computer fell silent, or the link failed.</exception>
    public void Play(IEnumerable<Exchange> traffic, CancellationToken cancellation)
    {
        foreach (Exchange recorded in traffic)
        {
            cancellation.ThrowIfCancellationRequested();
            packets++;
            var exchange = new Exchange(Readdressed(recorded.Command), Readdressed(recorded.Reply));
            Compare(exchange, Answer(exchange));
        }

        // No later reply vouches for the last command that went unanswered.
        if (unanswered is null) return;

        (unrecorded, different) = (unrecorded - 1, different + 1);
        firstChange ??= unanswered;
        firstDifference ??= unanswered;
    }

    public void WriteAccount(TextWriter output)
    {
        if (firstChange is null)
        {
            output.WriteLine($"All {packets} packets got the recorded replies.");
            if (unrecorded > 0) output.WriteLine($"The link had lost {unrecorded} of those replies, so they are not compared.");
            return;
        }

        output.WriteLine(firstChange);
        if (firstDifference is not null && firstDifference != firstChange) output.WriteLine(firstDifference);
        output.WriteLine($"All {packets} packets were played. Of their replies:");
        output.WriteLine($"{packets - close - different,8} are the recorded ones to the bit, or were lost in the run");
        output.WriteLine($"{close,8} have other figures, but decide the same, with pulses within {Units.Speed(Tolerance)}");
        output.WriteLine($"{different,8} differ in an outcome, a counter, a phase, a refusal or a pulse");
        output.WriteLine($"The largest change in a pulse is {Units.Speed(largestPulseChange)}.");
        if (different > 0)
            output.WriteLine("Navigation stays as recorded, so after a changed pulse, replies may differ for that alone.");
    }

    private static (Phase, BurnKind, int, int, Refusals, bool) Decision(in Telemetry cycle) =>
        (cycle.Phase, cycle.Burn, cycle.BurnIndex, cycle.CancelledBurns, cycle.Refusals, cycle.Command.Fires);

    private static double PulseChange(in EngineCommand a, in EngineCommand b) =>
        (a.DeltaV * a.Direction - b.DeltaV * b.Direction).Length;

    private Reply? Read(ReadOnlySpan<byte> bytes) => Reply.TryRead(bytes, out Reply reply, connection.Apid) ? reply : null;

    private string Describe(ReadOnlySpan<byte> bytes) =>
        bytes.IsEmpty ? "no reply"
        : Read(bytes) is not { } reply ? $"{bytes.Length} bytes that are not an intact reply"
        : reply is { Kind: PacketKind.Telemetry, Telemetry: var t }
            ? Invariant($"telemetry at {t.Time} s, {t.Phase}, refusals {t.Refusals}, a pulse of {t.Command.DeltaV} km/s, ")
                + Invariant($"to gain {t.VelocityToGain} km/s")
        : $"{reply.Kind}, {reply.Outcome}";

    // The flight computer may have another application number than the one that was recorded.
    private byte[] Readdressed(byte[] packet)
    {
        if (SpacePacket.Inspect(packet) != Verdict.Accepted) return packet;

        int first = BinaryPrimitives.ReadUInt16BigEndian(packet);
        BinaryPrimitives.WriteUInt16BigEndian(packet, (ushort)((first & ~ApidMask) | connection.Apid));
        return SpacePacket.Close(packet).ToArray();
    }

    // A reply that the recording lacks is not waited for on a link. If it comes, the next command's wait passes over it.
    private byte[] Answer(Exchange exchange)
    {
        SpacePacket.Open(exchange.Command, out SpacePacket sent, connection.Apid);
        if (packets == 1 && sent.Kind == PacketKind.Reset && !connection.IsInstant) return connection.Greet(exchange.Command);

        connection.Expect();
        connection.Send(exchange.Command);
        if (connection.IsInstant) return connection.Receive().ToArray();
        if (exchange.Reply is []) return [];

        while (!connection.IsOutOfPatience)
        {
            ReadOnlySpan<byte> bytes = connection.Receive();
            if (Read(bytes)?.Answers == sent.Sequence) return bytes.ToArray();
        }

        throw connection.Silence(packets, sent.Kind, "; a replay cannot go on without it");
    }

    private void Compare(Exchange exchange, byte[] replayed)
    {
        (Reply? before, Reply? now) = (Read(exchange.Reply), Read(replayed));
        if (before is not null) unanswered = null;

        // Of a reply on health, only the counters are the same on every machine.
        bool isAsHealthy = before?.Kind == PacketKind.Health && (before?.Kind, before?.Counters) == (now?.Kind, now?.Counters);
        if (isAsHealthy || replayed.AsSpan().SequenceEqual(exchange.Reply)) return;

        bool isIntact = SpacePacket.Open(exchange.Command, out SpacePacket sent, connection.Apid) == Verdict.Accepted;
        string kind = isIntact ? $"{sent.Kind}" : "not intact";
        string change = $"""
            The reply to packet {packets} ({kind}) differs from byte {replayed.AsSpan().CommonPrefixLength(exchange.Reply)} on.
              recorded: {Describe(exchange.Reply)}
              replayed: {Describe(replayed)}
            """;

        // The link lost this reply, or the command is no longer dropped. In that case the next reply's counters differ.
        if (exchange.Reply is [])
        {
            (unanswered, unrecorded) = (change, unrecorded + 1);
            return;
        }

        firstChange ??= change;
        double pulseChange = PulseChange(before?.Telemetry.Command ?? default, now?.Telemetry.Command ?? default);
        largestPulseChange = Math.Max(largestPulseChange, pulseChange);
        bool decidesTheSame = before is { } a && now is { } b
            && (a.Kind, a.Outcome, a.Counters, Decision(a.Telemetry)) == (b.Kind, b.Outcome, b.Counters, Decision(b.Telemetry));
        if (decidesTheSame && pulseChange <= Tolerance)
        {
            close++;
            return;
        }

        different++;
        firstDifference ??= change;
    }
}
