using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Picard.Onboard.Link;

namespace Picard.Simulator.Tests.Links;

public sealed class LossTests : IDisposable
{
    private const string Key = "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f";

    private readonly Bench bench = new();
    private readonly UdpClient computer = new(new IPEndPoint(IPAddress.Loopback, 0));

    private string[] Link => ["--link", $"udp:{computer.Client.LocalEndPoint}"];

    public void Dispose()
    {
        computer.Dispose();
        bench.Dispose();
    }

    // The chaser arrives at 5 m/s, so each cycle of braking that is lost may cost it 5 m.
    [Fact]
    public void Every_run_completes_with_one_packet_in_a_hundred_lost()
    {
        Scenario lossy = bench.Read(Bench.Hop + "[link]\nloss_share = 0.01\n[expect]\nmax_miss_m = 10\n");
        FlightResult[] flights = [.. Enumerable.Range(0, 30).Select(seed => (lossy with { Seed = seed }).Fly())];

        Assert.All(flights, flight => Assert.True(flight.Passed, flight.ToString()));
        Assert.True(flights.Sum(flight => flight.Losses.LostSteps) > 0 && flights.Sum(flight => flight.Losses.LostReplies) > 0);
    }

    // A second flip of the bit would undo the first, so the ending shows that no command is obeyed twice, or not at all.
    [Fact]
    public void Under_heavy_loss_each_command_is_obeyed_once_and_the_recording_replays()
    {
        string lossy = Bench.Hop + """
            [link]
            loss_share = 0.2
            [[events]]
            at_s = 3
            kind = "restart"
            [[events]]
            at_s = 6
            kind = "bit-flip"
            bit = 700
            [expect]
            ending = "corrupt"
            """;
        long resent = 0;
        for (int seed = 0; seed < 30; seed++)
        {
            (int code, string output, string error) = bench.Run(lossy, "run", "--seed", $"{seed}");
            Assert.True(code == 0, output + error);
            string replay = Bench.Call("replay", bench["run"]).Out;
            Assert.True(replay.Contains("got the recorded replies"), $"seed {seed}: {replay}");
            resent += bench.Json("run/summary.json").GetProperty("resent_commands").GetInt64();
        }

        Assert.InRange(resent, 10, long.MaxValue);
    }

    [Fact]
    public void Packets_that_a_real_link_loses_are_recovered_from_and_counted()
    {
        HashSet<(PacketKind, bool)> toLose =
            [(PacketKind.Coefficients, false), (PacketKind.Mission, true), (PacketKind.Step, false), (PacketKind.Step, true)];
        Serve(new(), (kind, isReply) => toLose.Remove((kind, isReply)));

        Assert.Equal(0, bench.Run(Bench.Hop, "run", [.. Link, "--timeout", "5"]).Code);
        JsonElement summary = bench.Json("run/summary.json");
        Assert.Equal((1, 2, 1), (Count("lost_steps"), Count("lost_replies"), Count("resent_commands")));
        Assert.Contains("The link had lost 2", Bench.Call("replay", bench["run"]).Out);

        int Count(string key) => summary.GetProperty(key).GetInt32();
    }

    [Fact]
    public void A_key_changes_no_result_and_a_recording_plays_to_another_APID()
    {
        Serve(new() { Key = new(Key), Boot = 1, Apid = 42 }, (_, _) => false);
        string[] keyed = [.. Link, "--key", bench.Write(Key, "link.key"), "--apid", "0x2A", "--timeout", "60"];
        string faulty = Bench.Hop + "[[events]]\nat_s = 0\nkind = \"unknown-packets\"\nduration_s = 2\n"
            + "[[events]]\nat_s = 3\nkind = \"damaged-packets\"\nduration_s = 2\n"
            + "[[events]]\nat_s = 6\nkind = \"repeated-packets\"\nduration_s = 2\n";

        Assert.Equal(0, bench.Run(faulty, "keyed", keyed).Code);
        bench.Run(faulty, "open", "--apid", "42");
        Assert.Equal(File.ReadAllText(bench["open/summary.json"]), File.ReadAllText(bench["keyed/summary.json"]));
        Assert.Equal(0, Bench.Call("replay", bench["keyed"]).Code);

        bench.Run(faulty, "usual");
        Assert.Equal(0, Bench.Call(["replay", bench["usual"], .. keyed]).Code);
    }

    [Theory]
    [InlineData(null, "no key?")]
    [InlineData("ff0102030405060708090a0b0c0d0e0f", "the same key?")]
    [InlineData("not a key", "cannot use the key")]
    public void A_missing_or_wrong_key_is_a_clear_error(string? key, string cause)
    {
        Serve(new() { Key = new(Key), Boot = 1 }, (_, _) => false);
        string[] option = key is null ? [] : ["--key", bench.Write(key, "link.key")];
        (int code, _, string error) = bench.Run(Bench.Hop, "run", [.. Link, .. option, "--timeout", "0.1"]);

        Assert.Equal(2, code);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void A_campaign_over_a_link_gives_the_table_that_it_gives_in_process()
    {
        Serve(new(), (_, _) => false);
        string[] campaign = ["campaign", bench.Write(Bench.Hop + "[campaign]\nposition_sigma_m = 10\n"), "--runs", "3"];

        Assert.Equal(0, Bench.Call([.. campaign, "--out", bench["there"], .. Link, "--timeout", "60"]).Code);
        Bench.Call([.. campaign, "--out", bench["here"]]);
        Assert.Equal(File.ReadAllText(bench["here/runs.csv"]), File.ReadAllText(bench["there/runs.csv"]));
    }

    // Runs until the socket is closed. It asks, of each command and then of its reply, whether to lose it.
    private void Serve(FlightOptions options, Func<PacketKind, bool, bool> loses)
    {
        var software = new FlightSoftware(options with { MaxDegree = 4 });
        _ = Task.Factory.StartNew(
            () =>
            {
                for (IPEndPoint? peer = null; ;)
                {
                    byte[] packet = computer.Receive(ref peer);
                    PacketKind kind = SpacePacket.KindOf(packet);
                    if (!loses(kind, false) && software.Receive(packet) is { IsEmpty: false } reply && !loses(kind, true))
                        computer.Send(reply, peer);
                }
            },
            TaskCreationOptions.LongRunning);
    }
}
