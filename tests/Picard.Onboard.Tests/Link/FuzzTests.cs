using System.Buffers.Binary;
using System.Globalization;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Onboard.Tests.Guidance;

namespace Picard.Onboard.Tests.Link;

public class FuzzTests
{
    private static readonly double[] Awkward =
        [0, -0.0, 1, -1, 1e-3, 1e9, 1e-300, 1e150, 1e300, -1e300, double.Epsilon, double.MaxValue, double.NaN,
            double.PositiveInfinity];

    // Where the first double of each kind's body lies, and where each flag or count shifts those after it.
    private static readonly Dictionary<PacketKind, (int First, int Count)[]> Doubles = new()
    {
        [PacketKind.Field] = [(8, 2)],
        [PacketKind.Coefficients] = [(13, 40)],
        [PacketKind.Configure] = [(8, 14), (122, 1), (131, 1), (143, 22)],
        [PacketKind.Mission] = [(9, 10), (90, 2), (109, 3), (134, 3), (159, 1)],
        [PacketKind.Step] = [(8, 1), (17, 29), (250, 6)],
    };

    private static readonly Configuration Erring = Bench.Eager with
    {
        Settings = Bench.Eager.Settings with { Engine = TestFlight.Finite with { SizeError = 0.02, PointingError = 0.01 } },
    };

    private static int Scale =>
        int.Parse(Environment.GetEnvironmentVariable("PICARD_FUZZ") ?? "1", CultureInfo.InvariantCulture);

    [Fact]
    public void Noise_is_counted_and_never_answered()
    {
        var random = new Random(3);
        Bench bench = new Bench().Armed();
        int count = 20_000 * Scale;
        for (int i = 0; i < count; i++)
        {
            byte[] noise = new byte[random.Next(1100)];
            random.NextBytes(noise);
            if (i % 2 == 0 && noise.Length > 6)
                BinaryPrimitives.WriteUInt16BigEndian(noise.AsSpan(4), (ushort)(noise.Length - 7));

            Assert.Empty(bench.Send(noise));
            Assert.False(Reply.TryRead(noise, out _));
        }

        LinkCounters counters = bench.Counters;
        Assert.Equal((uint)count, counters.Cut + counters.Damaged);
    }

    // The CRC is put right after each change, so that the changes reach the decoder, the range checks and the solvers.
    [Fact]
    public void No_intact_packet_gives_a_crash_an_allocation_a_NaN_unbounded_work_or_a_burn_that_was_not_validated()
    {
        var bench = new Bench();
        int pulses = 0, refusals = 0, tableBits = 8 * (int)Bench.TableBytes;
        for (int seed = 0; seed < 1500 * Scale; seed++)
        {
            var random = new Random(seed);
            List<byte[]> packets = Bench.StartUp(bench.Ground);
            Mission mission = RandomMission(random);
            packets[^2] = bench.Ground.Configure(seed % 8 == 0 ? Erring : Bench.Eager).ToArray();
            packets[^1] = bench.Ground.Mission(mission, mission.ArrivalTime > 1200 ? [1200] : []).ToArray();
            packets.Add(bench.Ground.Poll().ToArray());
            if (seed % 5 == 0) packets.Add(bench.Ground.FlipBit((uint)random.Next(tableBits)).ToArray());
            packets.AddRange(Enumerable.Range(0, 3).Select(time => bench.Ground.Step(time, Bench.AtStart).ToArray()));
            for (int changes = random.Next(1, 4); changes > 0; changes--)
            {
                int index = random.Next(1, packets.Count);
                packets[index] = Bench.Resealed(Changed(packets[index], random));
            }

            Work? most = null;
            foreach (byte[] packet in packets)
            {
                byte[] bytes = bench.Send(packet);
                if (bytes.Length == 0) continue;

                Assert.True(Reply.TryRead(bytes, out Reply reply));
                Telemetry report = reply.Telemetry;
                Assert.True(IsSound(report), $"Seed {seed}: {report}");
                if (reply.Kind == PacketKind.Health) most = reply.Health.MostWork;
                Assert.True(most is not { } bound || TestFlight.IsWithin(report.Work, bound),
                    $"Seed {seed}: {report.Work} passes {most}");
                pulses += report.Command.Fires ? 1 : 0;
                refusals += report.Refusals == Refusals.None ? 0 : 1;
            }
        }

        Assert.True(pulses > 300 && refusals > 300, $"Only {pulses} pulses and {refusals} refusals were tried.");
    }

    private static Mission RandomMission(Random random) => random.Next(5) switch
    {
        0 => Bench.DueNow with { ArrivalTime = 2790, Arrival = (Arrival)random.Next(3) },
        1 => Bench.DueNow with { DepartureTime = null },
        2 => Bench.DueNow with { DepartureTime = -1, ArrivalTime = 1201, Target = Destination.Point(TestFlight.Below.Position) },
        3 => Bench.DueNow with { DepartureTime = null, ArrivalTime = 1, Arrival = (Arrival)random.Next(3) },
        _ => Bench.DueNow,
    };

    private static bool IsSound(Telemetry t)
    {
        EngineCommand pulse = t.Command;
        double[] numbers =
        [
            t.Time, t.Ignition, t.CutOff, t.CoastMiss, t.PlannedMiss, t.LowestAltitude, t.DispersedMiss, t.DispersedAltitude,
            t.VelocityToGain.Length, pulse.Start, pulse.Duration, pulse.DeltaV,
        ];
        bool isSafe = t is { Validated: true, Refusals: Refusals.None } && Math.Abs(pulse.Direction.Length - 1) < 1e-12;
        return numbers.All(double.IsFinite) && (pulse == default || isSafe);
    }

    private static byte[] Changed(byte[] packet, Random random)
    {
        int choice = random.Next(10);
        if (choice == 0) Array.Resize(ref packet, random.Next(12, packet.Length + 9));
        else if (choice < 4) packet[random.Next(packet.Length)] ^= (byte)(1 << random.Next(8));
        else if (Doubles.TryGetValue((PacketKind)packet[7], out (int First, int Count)[]? runs))
        {
            int[] places = [.. runs.SelectMany(run => Enumerable.Range(0, run.Count).Select(i => run.First + 8 * i))];
            int at = places[random.Next(places.Length)];
            if (at + 8 <= packet.Length)
                BinaryPrimitives.WriteDoubleBigEndian(packet.AsSpan(at), Awkward[random.Next(Awkward.Length)]);
        }

        return packet;
    }
}
