using System.Diagnostics;
using System.Text.Json;
using OxyPlot.Series;
using Picard.Ground.Ccsds;
using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Onboard.Numerics;
using Picard.Simulation.Flights;
using Picard.Simulation.Links;
using Picard.Simulation.Reports;
using Picard.Simulation.Scenarios;

namespace Picard.Simulator.Tests.Flights;

public sealed class RunTests : IDisposable
{
    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Theory]
    [InlineData("max_miss_m = 1e-9")]
    [InlineData("min_miss_m = 1000")]
    [InlineData("max_speed_error_m_s = 1e-9")]
    [InlineData("max_delta_v_m_s = 1")]
    [InlineData("min_altitude_km = 500")]
    [InlineData("min_range_m = 1000")]
    [InlineData("min_periapsis_left_km = 500")]
    [InlineData("ending = \"aborted\"")]
    [InlineData("cancelled_burns = 1")]
    [InlineData("min_dropped_packets = 1")]
    [InlineData("refusals = [\"propellant\"]")]
    public void An_expectation_that_does_not_hold_fails_the_run(string expectation)
    {
        (int code, string output, _) = bench.Run($"{Bench.Hop}[expect]\n{expectation}\n");
        JsonElement summary = bench.Json("run/summary.json");

        Assert.Equal(1, code);
        Assert.Contains("FAILED", output);
        Assert.Contains("<p class=\"alert\">Failed on", File.ReadAllText(bench["run/report.html"]));
        Assert.False(summary.GetProperty("passed").GetBoolean());
        Assert.Single(summary.GetProperty("expectations").EnumerateArray(), e => !e.GetProperty("held").GetBoolean());
    }

    [Fact]
    public void Settings_that_do_not_go_together_are_refused_with_a_key_and_its_line() => Assert.Matches(
        @"scenario.toml:19: .*least_impulse_n_s .*must fit in one period",
        bench.Run(Bench.Hop.Replace("thrust_n = 1000", "thrust_n = 1\n\nleast_impulse_n_s = 5")).Error);

    [Fact]
    public void The_summary_holds_the_flights_figures_in_the_units_that_its_keys_name()
    {
        bench.Run(Bench.Hop);
        FlightResult flight = bench.Read(Bench.Hop).Fly();
        JsonElement summary = bench.Json("run/summary.json");
        (string Key, double Value)[] figures =
        [
            ("miss_m", 1000 * flight.Miss), ("speed_error_m_s", 1000 * flight.SpeedError), ("delta_v_m_s", 1000 * flight.DeltaV),
            ("closest_range_m", 1000 * flight.ClosestRange!.Value), ("lowest_altitude_km", flight.LowestAltitude),
            ("periapsis_left_km", flight.PeriapsisLeft), ("propellant_kg", flight.Propellant), ("end_s", flight.EndTime),
            ("work_bound", flight.WorkBound), ("peak_work", flight.PeakWork), ("allocated_bytes", 0),
        ];

        Assert.All(figures, figure => Assert.Equal(figure.Value, summary.GetProperty(figure.Key).GetDouble()));
        Assert.Equal(flight.TelemetrySha256, summary.GetProperty("telemetry_sha256").GetString());
        Assert.Equal(
            flight.Burns.Select(burn => burn.Start),
            summary.GetProperty("burns").EnumerateArray().Select(burn => burn.GetProperty("start_s").GetDouble()));
    }

    [Fact]
    public void Faults_of_the_targets_track_strike_it_alone()
    {
        bench.Run(Bench.Hop + """
            [[events]]
            at_s = 0
            kind = "target-jump"
            duration_s = 1
            position_m = [50000, 0, 0]
            [[events]]
            at_s = 1
            kind = "target-outage"
            duration_s = 1
            """);
        FlightResult truth = bench.Read(Bench.Hop).Fly();
        Navigation[] sent = [.. TrafficFile.Read(bench["run/traffic.bin"]).Select(NavigationOf).OfType<Navigation>()];

        Assert.Equal(truth.TargetAt(0)!.Value.Position + new Vec3(50, 0, 0), sent[0].Target!.Value.Position);
        Assert.Equal(truth.ChaserAt(0).Position, sent[0].State.Position);
        Assert.Equal((1, null), (sent[1].Time, sent[1].Target));
        Assert.NotNull(sent[2].Target);

        static Navigation? NavigationOf(Exchange exchange)
        {
            SpacePacket.Open(exchange.Command, out SpacePacket packet);
            return Command.TryRead(packet, new double[Command.MostValues], out Command command) ? command.Navigation : null;
        }
    }

    [Fact]
    public void Flight_software_in_this_process_has_only_the_room_of_a_flight_build()
    {
        Scenario scenario = Bench.Shipped("debris-rendezvous");

        Assert.Equal(new(scenario.OnboardField.Degree, scenario.Plan.Revolutions + 1), FlightBuild.For(scenario));

        Scenario tooLong = scenario with { OnboardRevolutions = 1, Plan = scenario.Plan with { Revolutions = 20 } };
        Assert.Contains("capacity", Assert.Throws<InputException>(() => tooLong.Fly()).Message);
    }

    [Fact]
    public void Pacing_counts_missed_deadlines_and_changes_no_result_but_the_seed_does()
    {
        Assert.Equal(0, bench.Run(Bench.Hop, "free").Code);
        bench.Run(Bench.Hop, "paced", "--pace", "1e9");
        bench.Run(Bench.Hop, "other", "--seed", "2");
        JsonElement timing = bench.Json("paced/timing.json");

        // No cycle runs in a nanosecond.
        Assert.Equal(
            bench.Json("free/summary.json").GetProperty("cycles").GetInt32(), timing.GetProperty("missed_deadlines").GetInt32());
        Assert.Equal(File.ReadAllText(bench["free/summary.json"]), File.ReadAllText(bench["paced/summary.json"]));
        Assert.NotEqual(Hash("free"), Hash("other"));

        string? Hash(string folder) => bench.Json($"{folder}/summary.json").GetProperty("telemetry_sha256").GetString();
    }

    [Fact]
    public void A_paced_flight_never_runs_ahead_of_the_wall_clock()
    {
        var pacer = new Pacer(1000, CancellationToken.None);
        long start = Stopwatch.GetTimestamp();
        pacer.Await(0);
        pacer.Await(50);
        pacer.Finish(50, 1e6);

        Assert.True(Stopwatch.GetElapsedTime(start) >= TimeSpan.FromMilliseconds(50));
        Assert.Equal((1, 0), (pacer.Cycles, pacer.MissedDeadlines));
    }

    [Theory]
    [InlineData("run", "is missing")]
    [InlineData("run ideal", "--out")]
    [InlineData("run idael --out OUT", "did you mean the example ideal?")]
    [InlineData("run ideal --out OUT --seed -1", "--seed")]
    [InlineData("run ideal --out OUT --pace 0", "--pace")]
    [InlineData("campaign ideal --out OUT", "--runs")]
    [InlineData("campaign ideal --out OUT --runs 0", "--runs")]
    [InlineData("campaign ideal --out OUT --runs 2 --shard 2/2", "I from 0 to COUNT - 1")]
    [InlineData("campaign ideal --out OUT --runs 2 --shard 0/2 --slurm", "cannot go with --slurm")]
    [InlineData("run  --out OUT", "SCENARIO is empty")]
    [InlineData("run --quick ideal --out OUT", "'--quick'")]
    [InlineData("examples --out ", "--out is empty")]
    [InlineData("merge ", "DIR is empty")]
    [InlineData("replay OUT", "there is no recording")]
    [InlineData("merge OUT", "there is no campaign.json")]
    public void A_wrong_or_missing_argument_is_named_and_nothing_is_written(string line, string cause)
    {
        string[] words = [.. line.Split(' ').Select(word => word == "OUT" ? bench["o"] : word)];
        (int code, string output, string error) = Bench.Call(words);

        Assert.Equal((2, ""), (code, output));
        Assert.Contains(cause, error);
        Assert.False(Directory.Exists(bench["o"]));
    }

    [Fact]
    public void The_ephemeris_gives_the_truth_back_through_the_burns_and_starts_another_scenario()
    {
        bench.Run(Bench.Hop);
        FlightResult flight = Bench.Fly(bench.Read(Bench.Hop));
        var message = (EphemerisMessage)OrbitMessage.Read(bench["run/chaser.oem"]);
        for (double time = 0; time < flight.EndTime; time += 0.7)
        {
            var epoch = flight.Scenario.Epoch.AddSeconds(time);
            Assert.InRange(
                (message.SegmentAt(epoch)!.StateAt(epoch).Position - flight.Chaser.At(time).State.Position).Length, 0, 1e-6);
        }

        List<string> warnings = [];
        string resumed = Bench.Hop.Replace("version = 1", "version = 1\nepoch = 2026-01-01T00:01:40")
            .Replace("semi_major_axis = 6778\ninclination_deg = 51.6", "message = \"run/chaser.oem\"");
        Scenario next = ScenarioReader.Read(bench.Write(resumed), warnings.Add);
        Assert.Contains("manoeuvre between later segments is not flown", Assert.Single(warnings));
        Assert.InRange((next.Chaser.State.Position - flight.Chaser.At(100).State.Position).Length, 0, 1e-6);
    }

    [Fact]
    public void A_chaser_far_behind_on_the_targets_circle_is_drawn_level_with_it()
    {
        string trailing = Bench.Hop.Replace("degree = 4", "gravity = \"none\"").Replace("6779", "6778").Replace("0.01\n", "30\n");
        var approach = (LineSeries)new FlightPlots(Bench.Fly(bench.Read(trailing))).All()[0].Series[0];

        Assert.Equal(-6778 * Math.PI / 6, approach.Points[0].X, 1e-6);
        Assert.Equal(0, approach.Points[0].Y, 1e-6);
    }

    [Fact]
    public void A_chaser_that_falls_to_the_ground_ends_in_an_impact()
    {
        const string Falling = "position = [6450, 0, 0]\nvelocity = [-2, 3, 0]\ndrag_area_m2 = 0.01";
        string falling = Bench.Hop.Replace("degree = 4", "degree = 4\ndrag = true")
            .Replace("semi_major_axis = 6778\ninclination_deg = 51.6", Falling);

        Assert.Equal(1, bench.Run(falling).Code);
        Assert.Equal("impact", bench.Json("run/summary.json").GetProperty("ending").GetString());
    }

    [Fact]
    public void The_report_needs_no_other_file_and_keeps_a_users_text_as_text()
    {
        bench.Run(Bench.Hop.Replace("version = 1", "version = 1\nname = \"<script>x</script>\"\ndescription = \"<img src=x>\""));
        string page = File.ReadAllText(bench["run/report.html"]);

        Assert.Contains("&lt;script&gt;x", page);
        Assert.DoesNotMatch("<script|<link|href=|<img src=x|src=\"(?!data:)", page);
        Assert.Equal(9, page.Split("<img alt=").Length - 1);
    }
}
