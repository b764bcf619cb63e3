using Picard.Onboard.Link;
using static System.FormattableString;

namespace Picard.Simulation.Links;

/// <summary>
/// Feeds recorded commands to the flight software of this build, and compares its replies with the recorded ones.
/// </summary>
internal static class Replay
{
    /// <summary>How many commands were fed, and what differs in the last one's reply; null if every reply is the same.</summary>
    public static (int Packets, string? Difference) Run(IEnumerable<Exchange> traffic, CancellationToken cancellation)
    {
        var software = new FlightSoftware();
        int count = 0;
        foreach ((byte[] command, byte[] recorded) in traffic)
        {
            cancellation.ThrowIfCancellationRequested();
            count++;
            ReadOnlySpan<byte> replayed = software.Receive(command);
            if (replayed.SequenceEqual(recorded) || (IsHealth(replayed) && IsHealth(recorded))) continue;

            string kind = SpacePacket.Open(command, out SpacePacket sent) == Verdict.Accepted ? $"{sent.Kind}" : "not intact";
            return (count, $"""
                The reply to packet {count} ({kind}) differs from byte {replayed.CommonPrefixLength(recorded)} on.
                  recorded: {Describe(recorded)}
                  replayed: {Describe(replayed)}
                """);
        }

        return (count, null);
    }

    private static bool IsHealth(ReadOnlySpan<byte> bytes) =>
        Reply.TryRead(bytes, out Reply reply) && reply.Kind == PacketKind.Health;

    private static string Describe(ReadOnlySpan<byte> bytes) =>
        bytes.IsEmpty ? "no reply"
        : !Reply.TryRead(bytes, out Reply reply) ? $"{bytes.Length} bytes that are not an intact reply"
        : reply is { Kind: PacketKind.Telemetry, Telemetry: var t }
            ? Invariant($"telemetry at {t.Time} s, {t.Phase}, refusals {t.Refusals}, to gain {t.VelocityToGain} km/s")
        : $"{reply.Kind}, {reply.Outcome}";
}
