using System.Text.RegularExpressions;
using Picard.Onboard.Numerics;

namespace Picard.Simulator.Tests.Comparing;

public sealed class CompareTests : IDisposable
{
    private static readonly string Moved = Bench.Hop.Replace("arrival_s = 300", "arrival_s = 300\noffset_m = [0, 0, 10]");

    private readonly Bench bench = new();

    public CompareTests() => bench.Run(Bench.Hop, "a");

    public void Dispose() => bench.Dispose();

    [Fact]
    public void A_run_agrees_with_itself_to_the_bit() =>
        Assert.Equal((0, "The flights agree, and their telemetry is the same to the bit.\n", ""), Compare(Bench.Hop));

    [Fact]
    public void Runs_that_differ_only_in_the_budget_agree()
    {
        (int code, string output, _) = Compare(Bench.Hop + "[budget]\nfull_field_steps = 3\n");

        Assert.Equal(0, code);
        Assert.StartsWith("The flights agree within 1 m, 10 mm/s and 5.0 s.", output);
    }

    // The aim is reached in 280 s at a nearly steady speed, so the paths are a tenth of the way apart 28 s after the departure.
    [Fact]
    public void Aim_points_10_m_apart_differ_from_when_the_paths_part_though_the_misses_agree()
    {
        Assert.Equal(1, Compare(Moved).Code);
        var comparison = Comparison.OfFolders(bench["a"], bench["b"]);

        Assert.Equal(48, comparison.Differences.Single(found => found.Text.Contains("the paths")).Time, 3.0);
        Assert.Equal(0.01, comparison.LargestSeparation, 5e-4);
        Assert.DoesNotContain(comparison.Differences, found => found.Text.Contains("miss"));
        Assert.Equal(0, Compare(Moved, "--position-m", "11", "--delta-v-m-s", "0.1").Code);
    }

    [Fact]
    public void An_abort_is_first_seen_where_a_burn_is_missing()
    {
        string output = Compare(Bench.Hop + "[[events]]\nat_s = 250\nkind = \"abort\"\n").Out;

        Assert.Matches(@"^The flights differ, first at 29\d\.\d s: the arrival burn of .* is in the first flight alone", output);
        Assert.Contains("the ending is complete, then aborted", output);
        Assert.Contains("the run passes, then fails", output);
    }

    [Theory]
    [InlineData("\"refusals\": \\[", "$0{\"burn\":\"arrival\",\"start_s\":7,\"reasons\":\"new\",\"cancelled_burns\":0}",
        "first at 7.0 s: arrival held for new, in the second flight alone")]
    [InlineData("\"start_s\": 1\\d\\.", "\"start_s\": 2.", "the departure burn starts at")]
    [InlineData("(\"kind\": \"departure\"[^}]*\"delta_v_m_s\": )[^}]*", "${1}9", "the departure burn gives")]
    [InlineData("\"miss_m\": [^,]*", "\"miss_m\": 5", "the miss is")]
    [InlineData("\"speed_error_m_s\": [^,]*", "\"speed_error_m_s\": 5", "the speed error is")]
    public void Each_figure_is_compared(string pattern, string replacement, string said)
    {
        bench.Run(Bench.Hop, "b");
        string summary = Regex.Replace(File.ReadAllText(bench["b/summary.json"]), pattern, replacement);
        bench.Write(summary.Replace("0}\n    {", "0},{"), "b/summary.json");
        (int code, string output, _) = Bench.Call("compare", bench["a"], bench["b"]);

        Assert.Equal(1, code);
        Assert.Contains(said, output);
    }

    [Fact]
    public void Flights_in_memory_compare_as_their_folders_do()
    {
        Scenario scenario = bench.Read(Bench.Hop);
        Scenario moved = scenario with { Plan = scenario.Plan with { Offset = 0.01 * Vec3.UnitZ } };

        Assert.Equal(Compare(Moved).Out, Comparison.Of(scenario.Fly(), moved.Fly()) + "\n");
    }

    [Fact]
    public void The_page_plots_both_runs_and_keeps_a_users_text_as_text()
    {
        Compare(Moved.Replace("version = 1", "version = 1\nname = \"<script>\""), "--out", bench["page.html"]);
        string page = File.ReadAllText(bench["page.html"]);

        Assert.Equal(4, Regex.Count(page, "<img alt="));
        Assert.Contains("&lt;script&gt;", page);
        Assert.DoesNotContain("<script", page);
    }

    [Theory]
    [InlineData("summary.json", null, "there is no summary.json")]
    [InlineData("summary.json", "{\"version\": 1}", "damaged")]
    [InlineData("summary.json", "[]", "damaged")]
    [InlineData("summary.json", "{\"version\": 2}", "has version")]
    [InlineData("chaser.oem", null, "chaser.oem")]
    [InlineData("build.json", "{\"version\": 1, \"program\": \"\", \"max_degree\": -1}", "damaged")]
    public void A_folder_that_holds_no_whole_run_is_refused(string file, string? text, string cause)
    {
        if (text is null) File.Delete(bench[$"a/{file}"]);
        else bench.Write(text, $"a/{file}");
        (int code, _, string error) = Compare(Bench.Hop);

        Assert.Equal(2, code);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void A_path_that_is_cut_short_is_refused()
    {
        string path = File.ReadAllText(bench["a/chaser.oem"]);
        bench.Write(path[..path.IndexOf("META_START", path.Length / 3, StringComparison.Ordinal)], "a/chaser.oem");

        Assert.Contains("before the run", Compare(Bench.Hop).Error);
    }

    private (int Code, string Out, string Error) Compare(string scenario, params string[] options)
    {
        bench.Run(scenario, "b");
        return Bench.Call(["compare", bench["a"], bench["b"], .. options]);
    }
}
