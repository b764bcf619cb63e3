using System.Diagnostics;
using System.Text.RegularExpressions;
using Picard.Simulation.Campaigns;

namespace Picard.Simulator.Tests.Campaigns;

public sealed class CampaignTests : IDisposable
{
    private const string Dispersed = Bench.Hop + "[campaign]\nposition_sigma_m = 50\nsize_sigma = 0.01\nmax_faults = 2\n";

    private readonly Bench bench = new();

    public CampaignTests() => bench.Write(Dispersed);

    public void Dispose() => bench.Dispose();

    [Fact]
    public void The_table_is_the_same_on_any_number_of_threads_or_shards()
    {
        Assert.Equal(0, Campaign("one", "--threads", "1").Code);
        Campaign("three", "--threads", "3", "--shards", "9");
        foreach (string shard in new[] { "2/3", "0/3", "1/3" }) Campaign("parts", "--shard", shard);
        Assert.Equal(0, Bench.Call("merge", bench["parts"]).Code);

        string[] rows = File.ReadAllLines(bench["one/runs.csv"]);
        Assert.Equal(8, rows.Select(row => row.Split(',')[^3]).Distinct().Count());
        Assert.Equal(rows, File.ReadAllLines(bench["three/runs.csv"]));
        Assert.Equal(rows, File.ReadAllLines(bench["parts/runs.csv"]));
    }

    [Fact]
    public void The_reports_command_repeats_a_run_to_the_bit()
    {
        Campaign("all");
        Match command = Regex.Match(File.ReadAllText(bench["all/report.html"]), @"--dispersed --seed (\d+) --out out/run-(\d+)");
        bench.Run(Dispersed, "again", "--dispersed", "--seed", command.Groups[1].Value);

        string row = File.ReadLines(bench["all/runs.csv"])
            .Single(line => line.StartsWith($"{command.Groups[2]},", StringComparison.Ordinal));
        Assert.Contains($",{bench.Json("again/summary.json").GetProperty("telemetry_sha256")},", row);
    }

    [Fact]
    public void After_an_interruption_the_same_command_flies_only_what_is_missing()
    {
        Campaign("c", "--shard", "1/3");
        var longAgo = new DateTime(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        File.SetLastWriteTimeUtc(bench["c/shards/1-of-3.json"], longAgo);

        string[] command = ["campaign", bench["scenario.toml"], "--runs", "7", "--out", bench["c"]];
        Assert.Equal(130, Bench.Call(new CancellationToken(true), command).Code);
        Assert.Single(Directory.GetFiles(bench["c/shards"]));
        Assert.Equal(0, Campaign("c").Code);
        Assert.Equal(longAgo, File.GetLastWriteTimeUtc(bench["c/shards/1-of-3.json"]));
        Assert.Equal(8, File.ReadAllLines(bench["c/runs.csv"]).Length);
    }

    [Fact]
    public void Merge_names_every_shard_that_is_missing_foreign_or_damaged()
    {
        Campaign("c", "--shards", "7");
        File.Delete(bench["c/runs.csv"]);
        File.Delete(bench["c/shards/0-of-7.json"]);
        File.Delete(bench["c/shards/1-of-7.json"]);
        Edit(2, "\"seed\": 1,", "\"seed\": 9,");
        Edit(3, "\"scenario_sha256\": \"", "\"scenario_sha256\": \"0");
        Edit(4, "\"program\": \"", "\"program\": \"0");
        Edit(5, "]", "");
        File.Copy(bench["c/shards/2-of-7.json"], bench["c/shards/6-of-7.json"], overwrite: true);
        Edit(6, "\"seed\": 9,", "\"seed\": 1,");

        (int code, _, string error) = Bench.Call("merge", bench["c"]);
        Assert.Equal(2, code);
        Assert.Matches(
            "missing.*: 0-1 .*2-of-7.*another seed.*3-of-7.*another scenario"
            + ".*4-of-7.*another version.*5-of-7.*damaged.*6-of-7.*not hold",
            error);
        Assert.False(File.Exists(bench["c/runs.csv"]));

        void Edit(int shard, string from, string to) =>
            bench.Write(File.ReadAllText(bench[$"c/shards/{shard}-of-7.json"]).Replace(from, to), $"c/shards/{shard}-of-7.json");
    }

    [Fact]
    public void Another_campaign_is_not_written_over_this_one()
    {
        Campaign("c", "--shard", "0/7");

        Assert.Contains("another seed", Campaign("c", "--seed", "5").Error);
    }

    [Fact]
    public void A_run_and_a_campaign_do_not_share_a_folder()
    {
        Campaign("c", "--shard", "0/7");
        bench.Run(Dispersed, "r");

        Assert.Contains("holds a campaign", bench.Run(Dispersed, "c").Error);
        Assert.Contains("holds a single run", Campaign("r").Error);
    }

    [Fact]
    public void A_run_that_fails_fails_the_campaign_and_is_named()
    {
        bench.Write(Bench.Hop + "[expect]\nmax_delta_v_m_s = 1\n");
        (int code, string output, _) = Campaign("c");

        Assert.Equal(1, code);
        Assert.Contains("Run 6 failed (delta-v", output);
    }

    [Theory]
    [InlineData(0, 15)]
    [InlineData(30, 20)]
    [InlineData(40, 20)]
    [InlineData(50, 35)]
    [InlineData(100, 50)]
    public void Percentiles_go_by_the_nearest_rank(int percent, double expected) =>
        Assert.Equal(expected, CampaignReport.Percentile([15, 20, 35, 40, 50], percent));

    [SkippableFact]
    public void Words_in_a_job_script_reach_the_program_unchanged()
    {
        Skip.IfNot(File.Exists("/bin/sh"), "Needs a POSIX shell.");
        string[] words = ["two words", "it's", "\"$HOME\" `false` $(false)", "a\nb", "*", "", "\\"];
        var start =
            new ProcessStartInfo("/bin/sh", ["-c", Shell.Join(["printf", "%s|", .. words])]) { RedirectStandardOutput = true };
        using Process shell = Process.Start(start)!;

        Assert.Equal(string.Join('|', words) + "|", shell.StandardOutput.ReadToEnd());
    }

    private (int Code, string Out, string Error) Campaign(string folder, params string[] options) =>
        Bench.Call(["campaign", bench["scenario.toml"], "--runs", "7", "--out", bench[folder], .. options]);
}
