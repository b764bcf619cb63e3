using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Link;

namespace Picard.Benchmarks.Sections;

/// <summary>Launches <c>picard-flight</c> on a free loopback port, and takes it to its first plan.</summary>
internal static partial class ColdBoot
{
    public const string Program = "picard-flight";

    /// <summary>In microseconds from the launch.</summary>
    public static (double Listening, double Answered) Time(Approach approach)
    {
        List<byte[]> packets = Conversation(approach);
        string[] arguments =
            ["--link", "udp:127.0.0.1:0", "--max-degree", $"{approach.Forces.Gravity.Degree}", "--revolutions", "1"];
        long launch = Stopwatch.GetTimestamp();
        using Process flight =
            Process.Start(new ProcessStartInfo(Peers.PathOf(Program), arguments) { RedirectStandardError = true })!;
        try
        {
            string greeting = flight.StandardError.ReadLine() ?? "";
            long listening = Stopwatch.GetTimestamp();
            if (Port().Match(greeting) is not { Success: true } port)
                throw new InvalidOperationException($"{Program} did not start: {greeting}");

            using var socket =
                new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp) { ReceiveTimeout = 5000 };
            socket.Connect(IPAddress.Loopback, int.Parse(port.Groups[1].Value));
            (byte[] buffer, Reply reply) = (new byte[ushort.MaxValue], default);
            foreach (byte[] packet in packets)
            {
                socket.Send(packet);
                if (!Reply.TryRead(buffer.AsSpan(0, socket.Receive(buffer)), out reply) || reply.Outcome != Outcome.Done)
                    throw new InvalidOperationException($"{Program} refused a packet: {reply.Outcome}");
            }

            long answered = Stopwatch.GetTimestamp();
            if (reply.Telemetry is not { Planned: true, PlanStatus: Status.Ok })
                throw new InvalidOperationException($"{Program} made no plan.");
            return (Timing.Microseconds(listening - launch), Timing.Microseconds(answered - launch));
        }
        finally
        {
            flight.Kill();
            flight.WaitForExit();
        }
    }

    private static List<byte[]> Conversation(Approach approach)
    {
        (GravityField field, var ground) = (approach.Forces.Gravity, new CommandWriter());
        IEnumerable<double[]> chunks = Earth.Terms(field.Degree)
            .SelectMany(term => new[] { field.C(term.N, term.M), field.S(term.N, term.M) }).Chunk(2 * FieldHeader.PairsPerPacket);
        return
        [
            ground.Reset(0).ToArray(),
            ground.Field(new(field.Mu, field.Radius, field.Degree)).ToArray(),
            .. chunks.Select((pairs, i) => ground.Coefficients(i * FieldHeader.PairsPerPacket, pairs).ToArray()),
            ground.Configure(new(Approach.Settings, approach.Forces.Rotation)).ToArray(),
            ground.Mission(approach.Mission, []).ToArray(),
            ground.Step(0, approach.First).ToArray(),
        ];
    }

    [GeneratedRegex(@"127\.0\.0\.1:(\d+)")]
    private static partial Regex Port();
}
