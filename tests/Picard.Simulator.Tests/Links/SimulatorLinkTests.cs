using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using Picard.Onboard.Link;
using Picard.Onboard.Numerics;
using Picard.Simulation.Links;

namespace Picard.Simulator.Tests.Links;

public sealed class SimulatorLinkTests : IDisposable
{
    private const string Faulty = Bench.Hop + """
        [[events]]
        at_s = 0
        kind = "damaged-packets"
        duration_s = 3
        [[events]]
        at_s = 18
        kind = "repeated-packets"
        duration_s = 3
        [[events]]
        at_s = 100
        kind = "restart"
        """;

    private readonly Bench bench = new();
    private readonly UdpClient computer = new(new IPEndPoint(IPAddress.Loopback, 0));

    private string Address => $"udp:{computer.Client.LocalEndPoint}";

    public void Dispose()
    {
        computer.Dispose();
        bench.Dispose();
    }

    [Fact]
    public void A_flight_over_UDP_is_the_same_as_in_process_though_the_first_packet_goes_unheard()
    {
        Serve(packet => packet > 0);

        Assert.Equal(0, bench.Run(Faulty, "udp", "--link", Address).Code);
        Assert.Equal(0, bench.Run(Faulty, "here").Code);
        Assert.Equal(File.ReadAllText(bench["here/summary.json"]), File.ReadAllText(bench["udp/summary.json"]));
        Assert.Equal(0, Bench.Call("replay", bench["udp"]).Code);
    }

    [Fact]
    public void A_silent_flight_computer_is_a_clear_error_that_spares_the_last_run()
    {
        bench.Run(Bench.Hop);
        (int code, _, string error) = bench.Run(Bench.Hop, "run", "--link", Address, "--timeout", "0.05");

        Assert.Equal(2, code);
        Assert.Contains("no answer to packet 1 (Reset)", error);
        Assert.True(File.Exists(bench["run/summary.json"]));
    }

    [Fact]
    public void A_flight_computer_that_falls_silent_leaves_a_recording_that_shows_where()
    {
        bench.Run(Bench.Hop);
        Serve(packet => packet < 20);

        Assert.Contains("(Step)", bench.Run(Bench.Hop, "run", "--link", Address, "--timeout", "2").Error);
        Assert.False(File.Exists(bench["run/summary.json"]));
        Assert.Contains("recorded: no reply", Bench.Call("replay", bench["run"]).Out);
    }

    [Theory]
    [InlineData("tcp:127.0.0.1:1", "must be udp:HOST:PORT or serial:DEVICE")]
    [InlineData("udp:127.0.0.1", "a port from 1 to 65535")]
    [InlineData("udp:127.0.0.1:70000", "a port from 1 to 65535")]
    [InlineData("serial:", "must be udp")]
    public void A_wrong_address_is_refused(string address, string cause)
    {
        (int code, _, string error) = bench.Run(Bench.Hop, "run", "--link", address);

        Assert.Equal(2, code);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void Replay_names_the_first_packet_that_differs()
    {
        bench.Run(Faulty);
        Exchange[] traffic = [.. TrafficFile.Read(bench["run/traffic.bin"])];
        traffic[11].Reply[40] ^= 1;
        traffic[15].Reply[40] ^= 1;
        using (var changed = new TrafficFile(bench["changed/traffic.bin"]))
        {
            foreach (Exchange exchange in traffic) changed.Add(exchange.Command, exchange.Reply);
            changed.Commit();
        }

        (int code, string output, _) = Bench.Call("replay", bench["changed"]);
        Assert.Equal(1, code);
        Assert.Contains("packet 12 (Step) differs from byte 40", output);
        Assert.Matches($@"All {traffic.Length} packets were played[^$]* 2 differ in an outcome", output);
    }

    [Theory]
    [InlineData(1e-9, "1e-5", 0)]
    [InlineData(1e-9, null, 1)]
    [InlineData(1e-3, "1e-5", 1)]
    public void Replay_passes_a_changed_pulse_only_within_a_tolerance_that_is_asked_for(double share, string? within, int code)
    {
        bench.Run(Bench.Hop);
        Exchange[] traffic = [.. TrafficFile.Read(bench["run/traffic.bin"])];
        byte[] pulse = traffic.First(e => Reply.TryRead(e.Reply, out Reply r) && r.Telemetry.Command.Fires).Reply;
        Reply.TryRead(pulse, out Reply reply);
        Span<byte> deltaV =
            pulse.AsSpan(pulse.AsSpan().IndexOf([.. BitConverter.GetBytes(reply.Telemetry.Command.DeltaV).Reverse()]));
        BinaryPrimitives.WriteDoubleBigEndian(deltaV, BinaryPrimitives.ReadDoubleBigEndian(deltaV) * (1 + share));
        BinaryPrimitives.WriteUInt32BigEndian(pulse.AsSpan(^4), Crc32C.Of(pulse.AsSpan(..^4)));
        using (var changed = new TrafficFile(bench["changed/traffic.bin"]))
        {
            foreach (Exchange exchange in traffic) changed.Add(exchange.Command, exchange.Reply);
            changed.Commit();
        }

        var replay = Bench.Call(["replay", bench["changed"], .. within is null ? [] : new[] { "--delta-v-m-s", within }]);
        Assert.Equal(code, replay.Code);
        Assert.Contains(share < 1e-6 ? " 1 have other figures" : " 1 differ in an outcome", replay.Out);
    }

    [Fact]
    public void A_recording_is_replayed_to_a_flight_computer_at_the_end_of_a_link()
    {
        bench.Run(Faulty);
        int heard = 0;
        Serve(packet => (heard = packet) > 0);
        (int code, string output, _) = Bench.Call("replay", bench["run"], "--link", Address);

        Assert.Equal(0, code);
        Assert.InRange(heard, TrafficFile.Read(bench["run/traffic.bin"]).Count(), int.MaxValue);
        Assert.Contains("got the recorded replies", output);
    }

    [Fact]
    public void A_recording_that_is_cut_short_or_of_another_version_is_refused()
    {
        bench.Run(Bench.Hop);
        byte[] whole = File.ReadAllBytes(bench["run/traffic.bin"]);

        File.WriteAllBytes(bench["run/traffic.bin"], whole[..^2]);
        Assert.Contains("cut short", Bench.Call("replay", bench["run"]).Error);
        File.WriteAllBytes(bench["run/traffic.bin"], [.. whole[..7], 2, .. whole[8..]]);
        Assert.Contains("has version 2", Bench.Call("replay", bench["run"]).Error);
    }

    // Runs until the socket is closed.
    private void Serve(Predicate<int> hears) => _ = Task.Factory.StartNew(
        () =>
        {
            var software = new FlightSoftware();
            IPEndPoint? peer = null;
            for (int count = 0; ; count++)
            {
                byte[] packet = computer.Receive(ref peer);
                if (hears(count) && software.Receive(packet) is { IsEmpty: false } reply) computer.Send(reply, peer);
            }
        },
        TaskCreationOptions.LongRunning);
}
