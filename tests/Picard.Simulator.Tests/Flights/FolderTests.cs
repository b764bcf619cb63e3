using Picard.Simulation.Reports;

namespace Picard.Simulator.Tests.Flights;

public sealed class FolderTests : IDisposable
{
    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void A_folder_that_is_being_written_refuses_a_run_and_a_campaign_until_it_is_free()
    {
        using (FolderLock.Alone(bench["run"]))
        {
            Assert.Contains("another run or campaign is writing", bench.Run(Bench.Hop).Error);
            Assert.Contains("another run or campaign is writing", Campaign("run").Error);
        }

        Assert.Equal(0, bench.Run(Bench.Hop).Code);
    }

    [Fact]
    public void The_shards_of_a_campaign_share_their_folder_but_not_with_a_run()
    {
        using IDisposable otherShard = FolderLock.Shared(bench["c"]);

        Assert.Contains("another run or campaign is writing", bench.Run(Bench.Hop, "c").Error);
        Assert.Equal(0, Campaign("c", "--shard", "0/2").Code);
    }

    [Fact]
    public async Task Of_several_campaigns_that_start_at_once_in_a_folder_one_alone_is_flown()
    {
        string scenario = bench.Write(Bench.Hop);
        int[] codes = await Task.WhenAll(Enumerable.Range(1, 4).Select(seed => Task.Factory.StartNew(
            () => Bench.Call("campaign", scenario, "--runs", "1", "--seed", $"{seed}", "--out", bench["c"]).Code,
            TaskCreationOptions.LongRunning)));

        Assert.Equal([0, 2, 2, 2], codes.Order());
    }

    // The third file of the second run cannot be written, as on a disk that fills.
    [Fact]
    public void A_run_that_cannot_write_a_file_leaves_the_earlier_results_as_they_were()
    {
        bench.Run(Bench.Hop);
        Dictionary<string, byte[]> before = Directory.GetFiles(bench["run"]).ToDictionary(path => path, File.ReadAllBytes);
        Directory.CreateDirectory(bench["run/timing.json"]);

        Assert.Equal(2, bench.Run(Bench.Hop, "run", "--seed", "2", "--pace", "1e9").Code);
        Assert.Equal(before.Keys.Order(), Directory.GetFiles(bench["run"]).Order());
        Assert.All(before, file => Assert.Equal(file.Value, File.ReadAllBytes(file.Key)));
    }

    [Fact]
    public void A_run_records_its_build_apart_from_its_summary()
    {
        bench.Run(Bench.Hop);

        Assert.Equal(new(BuildRecord.ThisProgram, new(4, 1)), BuildRecord.Find(bench["run"]));
        Assert.DoesNotContain(BuildRecord.ThisProgram, File.ReadAllText(bench["run/summary.json"]));
    }

    private (int Code, string Out, string Error) Campaign(string folder, params string[] options) =>
        Bench.Call(["campaign", bench.Write(Bench.Hop), "--runs", "2", "--out", bench[folder], .. options]);
}
