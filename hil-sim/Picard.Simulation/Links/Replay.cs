using System.Diagnostics;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Simulation.Reports;
using static System.FormattableString;

namespace Picard.Simulation.Links;

/// <summary>
/// Feeds every command of a recording to flight software, and compares its replies with the recorded ones. The loop is open:
/// navigation stays as it was recorded, whatever the replies now command.
/// </summary>
/// <param name="link">To the flight software.</param>
/// <param name="tolerance">
/// How far a pulse may differ, in km/s, in a reply that decides the same as the recorded one. Null asks for the same bits.
/// </param>
internal sealed class Replay(ILink link, double? tolerance)
{
    // In km/s: a tenth of a mm/s. It sorts the replies for the report when no tolerance is given.
    private const double UsualTolerance = 1e-7;

    private int packets, close, different;
    private double largestPulseChange;
    private string? firstChange, firstDifference;
    private bool wasAnswered;

    public bool Passed => different == 0 && (close == 0 || tolerance is not null);

    private double Tolerance => tolerance ?? UsualTolerance;

    /// <exception cref="IOException">The flight computer is silent from the start, or the link failed.</exception>
    public void Play(IEnumerable<Exchange> traffic, CancellationToken cancellation)
    {
        foreach (Exchange exchange in traffic)
        {
            cancellation.ThrowIfCancellationRequested();
            packets++;
            Compare(exchange, Answer(exchange, cancellation));
        }
    }

    public void WriteAccount(TextWriter output)
    {
        if (firstChange is null)
        {
            output.WriteLine($"All {packets} packets got the recorded replies.");
            return;
        }

        output.WriteLine(firstChange);
        if (firstDifference is not null && firstDifference != firstChange) output.WriteLine(firstDifference);
        output.WriteLine($"All {packets} packets were played. Of their replies:");
        output.WriteLine($"{packets - close - different,8} are the recorded ones, to the bit");
        output.WriteLine($"{close,8} have other figures, but decide the same, with pulses within {Units.Speed(Tolerance)}");
        output.WriteLine($"{different,8} differ in an outcome, a counter, a phase, a refusal or a pulse");
        output.WriteLine($"The largest change in a pulse is {Units.Speed(largestPulseChange)}.");
        if (different > 0)
            output.WriteLine("Navigation stays as recorded, so after a changed pulse, replies may differ for that alone.");
    }

    private static Reply? Read(ReadOnlySpan<byte> bytes) => Reply.TryRead(bytes, out Reply reply) ? reply : null;

    private static (Phase, BurnKind, int, int, Refusals, bool) Decision(in Telemetry cycle) =>
        (cycle.Phase, cycle.Burn, cycle.BurnIndex, cycle.CancelledBurns, cycle.Refusals, cycle.Command.Fires);

    private static double PulseChange(in EngineCommand a, in EngineCommand b) =>
        (a.DeltaV * a.Direction - b.DeltaV * b.Direction).Length;

    private static string Describe(ReadOnlySpan<byte> bytes) =>
        bytes.IsEmpty ? "no reply"
        : Read(bytes) is not { } reply ? $"{bytes.Length} bytes that are not an intact reply"
        : reply is { Kind: PacketKind.Telemetry, Telemetry: var t }
            ? Invariant($"telemetry at {t.Time} s, {t.Phase}, refusals {t.Refusals}, a pulse of {t.Command.DeltaV} km/s, ")
                + Invariant($"to gain {t.VelocityToGain} km/s")
        : $"{reply.Kind}, {reply.Outcome}";

    // A reply that the recording lacks is not waited for. If it comes late, the next command's wait passes over it.
    private byte[] Answer(Exchange exchange, CancellationToken cancellation)
    {
        link.Send(exchange.Command);
        if (exchange.Reply is []) return link.Receive(TimeSpan.Zero).ToArray();

        SpacePacket.Open(exchange.Command, out SpacePacket sent);
        long start = Stopwatch.GetTimestamp();
        do
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<byte> bytes = link.Receive(Conversation.Slice);
            if (Read(bytes)?.Answers == sent.Sequence)
            {
                wasAnswered = true;
                return bytes.ToArray();
            }

            if (!wasAnswered && bytes.IsEmpty) link.Send(exchange.Command);
        }
        while (Stopwatch.GetElapsedTime(start) < link.Patience);

        // Each further packet would cost as long a wait.
        return link.Patience == TimeSpan.Zero
            ? []
            : throw new IOException($"the flight computer ({link.Name}) gave no answer to packet {packets} ({sent.Kind})");
    }

    private void Compare(Exchange exchange, byte[] replayed)
    {
        (Reply? before, Reply? now) = (Read(exchange.Reply), Read(replayed));
        bool areHealth = before?.Kind == PacketKind.Health && now?.Kind == PacketKind.Health;
        if (areHealth || replayed.AsSpan().SequenceEqual(exchange.Reply)) return;

        string kind =
            SpacePacket.Open(exchange.Command, out SpacePacket sent) == Verdict.Accepted ? $"{sent.Kind}" : "not intact";
        string change = $"""
            The reply to packet {packets} ({kind}) differs from byte {replayed.AsSpan().CommonPrefixLength(exchange.Reply)} on.
              recorded: {Describe(exchange.Reply)}
              replayed: {Describe(replayed)}
            """;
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
