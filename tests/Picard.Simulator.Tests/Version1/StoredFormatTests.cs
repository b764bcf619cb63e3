using Picard.Onboard.Link;
using Picard.Simulation.Links;

namespace Picard.Simulator.Tests.Version1;

/// <summary>The files beside this one are version 1 of each stored format. Every release must open them as they are.</summary>
public sealed class StoredFormatTests : IDisposable
{
    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void The_scenario_flies() => Assert.Equal(0, Bench.Call("run", Sample("hop.toml"), "--out", bench["run"]).Code);

    [Fact]
    public void The_recording_opens_and_the_flight_software_obeys_each_of_its_commands()
    {
        var software = new FlightSoftware();
        Exchange[] traffic = [.. TrafficFile.Read(Sample("traffic.bin"))];

        Assert.Equal(8, traffic.Count(exchange => Open(exchange.Reply).Kind == PacketKind.Telemetry));
        foreach ((byte[] command, byte[] recorded) in traffic)
        {
            Reply reply = Open(software.Receive(command));
            Assert.Equal((Open(recorded).Kind, Outcome.Done), (reply.Kind, reply.Outcome));
        }
    }

    [Fact]
    public void A_recording_with_burns_and_faults_is_played_to_its_end()
    {
        (int code, string output, string error) = Bench.Call("replay", Sample("run"));

        Assert.Equal("", error);
        Assert.Contains(code == 0 ? "All 52 packets got the recorded replies" : "All 52 packets were played", output);
    }

    [Fact]
    public void The_run_is_compared_with_the_same_scenario_in_this_release()
    {
        Assert.Equal(0, Bench.Call("run", Sample("run/scenario.toml"), "--out", bench["now"]).Code);
        var comparison = Comparison.OfFolders(Sample("run"), bench["now"]);

        Assert.InRange(comparison.LargestSeparation, 0, 0.001);
        Assert.DoesNotContain(comparison.Differences, found => found.Text.Contains("ending"));
    }

    [Fact]
    public void The_shards_merge_into_the_stored_table()
    {
        CopyCampaign();

        Assert.Equal(0, Bench.Call("merge", bench["c"]).Code);
        Assert.Equal(File.ReadAllText(Sample("runs.csv")), File.ReadAllText(bench["c/runs.csv"]));
    }

    [Theory]
    [InlineData("c/campaign.json")]
    [InlineData("c/shards/1-of-2.json")]
    public void A_newer_version_is_refused_by_name(string name)
    {
        CopyCampaign();
        bench.Write(File.ReadAllText(bench[name]).Replace("\"version\": 1", "\"version\": 2"), name);

        Assert.Matches($"{Path.GetFileName(name)}: its format has version .?2", Bench.Call("merge", bench["c"]).Error);
    }

    private static string Sample(string name) => Files.InRepository($"tests/Picard.Simulator.Tests/Version1/{name}");

    private static Reply Open(ReadOnlySpan<byte> bytes)
    {
        Assert.True(Reply.TryRead(bytes, out Reply reply));
        return reply;
    }

    private void CopyCampaign()
    {
        Directory.CreateDirectory(bench["c/shards"]);
        foreach (string name in new[] { "campaign.json", "shards/0-of-2.json", "shards/1-of-2.json" })
            File.Copy(Sample(name), bench[$"c/{name}"]);
    }
}
