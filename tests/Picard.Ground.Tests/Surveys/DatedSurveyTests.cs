using System.Globalization;
using System.Xml.Linq;
using Picard.Ground.Ccsds;
using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Plots;
using Picard.Ground.Surveys;
using Picard.Ground.Tests.Cli;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation;
using static Picard.Ground.Tests.Ccsds.Samples;
using static Picard.Ground.Tests.Time.EpochTests;

namespace Picard.Ground.Tests.Surveys;

/// <summary>Surveys of messages, and the path from a porkchop to a flight.</summary>
public sealed class DatedSurveyTests : IDisposable
{
    private static readonly string[] Earth = ["--degree", "4", "--ut1-utc=0.07", "--pole=0.1,0.38"];

    private static readonly string Search = File.ReadAllText(Tool.Example("debris-search.toml"))
        .Replace("2026-03-01T12", "2026-03-02T04").Replace("2026-03-02T12", "2026-03-02T07").Replace("19800", "5400")
        .Replace("count = 97", "count = 7").Replace("count = 61", "count = 5");

    private readonly Scratch scratch = new();

    public DatedSurveyTests()
    {
        foreach (string name in new[] { "servicer.tle", "debris.tle", "chaser.opm" }) File.Copy(
            Tool.Example(name), scratch[name]);
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(7000, 9000, GravityModel.EarthMu)]
    [InlineData(1.496e8, 2.279e8, Sun.Mu)]
    public void A_coarse_grid_is_refined_to_Hohmanns_transfer(double low, double high, double mu)
    {
        double mean = (low + high) / 2, time = Math.PI * Math.Sqrt(mean * mean * mean / mu);
        double hohmann = Math.Sqrt(mu / low) * (Math.Sqrt(high / mean) - 1) + Math.Sqrt(mu / high) * (1 - Math.Sqrt(low / mean));
        State Circle(double r, double angle) => new(
            r * new Vec3(Math.Cos(angle), Math.Sin(angle), 0),
                Math.Sqrt(mu / r) * new Vec3(-Math.Sin(angle), Math.Cos(angle), 0));

        // The two are placed for it 0.37 of its flight time after time 0.
        double lead = Math.PI - 1.37 * time * Math.Sqrt(mu / high) / high + 0.37 * time * Math.Sqrt(mu / low) / low;
        var settings =
            new PorkchopSettings(Circle(low, 0), Circle(high, lead), new(0, time, 5), new(0.6 * time, 1.5 * time, 4), 20);
        Porkchop porkchop = Porkchop.Solve(settings, GravityModel.Load(mu == Sun.Mu ? "sun" : "none"));

        Assert.InRange(porkchop.Best!.DeltaV / hohmann, 1.01, 2);
        Assert.InRange(porkchop.Refined!.DeltaV / hohmann, 1 - 1e-9, 1 + 1e-5);
        Assert.Equal(0.37, porkchop.Refined.Transfer.StartTime / time, 0.01);
    }

    [Fact]
    public void The_opm_of_a_search_between_element_sets_flies_to_the_target_at_the_cost_that_was_printed()
    {
        Tool run = Run("porkchop", Search, Earth);
        Assert.Equal(0, run.Exit);
        Assert.Equal("2026-03-02T04:30:00.000", Tool.Table(Read("porkchop.csv"))[5]["departure_utc"]);
        Assert.Contains("Departure (UTC)", XDocument.Parse(Read("porkchop.svg")).Root!.Value);
        Assert.InRange(Number(run, "refined_dv"), 0.01, 0.9 * Number(run, "dv"));

        var best = (ParameterMessage)Parse(Read("best.opm"));
        Epoch after = Utc(run.Value("refined_arrival_utc")).AddSeconds(1e-6);
        var flight = new MessageFlight(GravityField.Egm96(4), EarthOrientation.Fixed(after, 0.07, 0.1, 0.38)) { Warn = _ => { } };
        (State own, State target) =
            (flight.StateAt(best, after), flight.StateAt(OrbitMessage.Read(scratch["debris.tle"]), after));
        Assert.Equal(Utc(run.Value("refined_departure_utc")), best.Epoch);
        Assert.Equal(Number(run, "refined_dv"), best.Manoeuvres.Sum(burn => burn.DeltaV.Length), 1e-6);
        Assert.InRange((own.Position - target.Position).Length, 0, 1e-6);
        Assert.InRange((own.Velocity - target.Velocity).Length, 0, 1e-9);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_scenario_of_a_search_is_flown_to_the_target_at_about_the_cost_that_was_printed(bool isDated)
    {
        Tool run = isDated ? Run("porkchop", Search, Earth) : Run("porkchop", """
            version = 1
            theta0 = 1
            max_delta_v = 1
            from = { semi_major_axis = 6900, inclination_deg = 51 }
            to = { semi_major_axis = 7000, inclination_deg = 51, true_anomaly_deg = 3 }
            departure = { first = 0, last = 1500, count = 4 }
            flight_time = { first = 1800, last = 2600, count = 3 }
            """, "--degree", "4");
        FlightResult flight = Scenario.Load(scratch["out/best-scenario.toml"]).Fly();

        // It stops 100 m short, which changes the burns by some centimetres a second.
        Assert.True(flight is { Passed: true, Ending: Ending.Complete }, flight.ToString());
        Assert.Equal(Number(run, "refined_dv"), flight.DeltaV, 1e-4);
        Vec3 apart = flight.ChaserAt(flight.EndTime).Position - flight.TargetAt(flight.EndTime)!.Value.Position;
        Assert.Equal(0.1, apart.Length, 1e-3);
    }

    [Fact]
    public void A_cell_between_messages_costs_what_picard_transfer_says_through_a_manoeuvre_too()
    {
        scratch.Write("burns.opm", Opm + Burn("12:05:00", "TNW", "0.01 0 0"));
        Run("porkchop", """
            version = 1
            max_delta_v = 20
            from.message = "burns.opm"
            to.message = "chaser.opm"
            departure = { first = "2026-03-01T11:50:00", last = "2026-03-01T12:10:00", count = 2 }
            flight_time = { first = 2000, last = 2000, count = 1 }
            """, Earth);
        Assert.All(Tool.Table(Read("porkchop.csv")), cell => Assert.Equal(
            Tool.Run(["transfer", scratch["burns.opm"], scratch["chaser.opm"], .. Earth,
                "--depart", cell["departure_utc"], "--arrive", cell["arrival_utc"]]).Rows[0].Number("dv"),
            cell.Number("dv"), 1e-8));
    }

    [Fact]
    public void Orbits_too_large_for_a_planet_are_flown_about_the_sun()
    {
        Tool run = Run("porkchop", """
            version = 1
            epoch = 2026-09-01
            max_delta_v = 10
            from = { position = [140213388.0, -51394358.0, -22279806.0], velocity = [10.573541, 25.268582, 10.952716] }
            to = { position = [77837967.0, 194978727.0, 87332877.0], velocity = [-21.846335, 9.201419, 4.809692] }
            departure = { first = 2026-10-01, last = 2026-12-01, count = 4 }
            flight_time = { first = 2.4e7, last = 3e7, count = 4 }
            """, "--mass", "500");
        Assert.Equal((0, "0"), (run.Exit, run.Value("not_converged")));
        Assert.Contains("the centre is the Sun", run.Error);
        Assert.DoesNotContain("misses", run.Error);

        Tool flown = Tool.Run("propagate", scratch["out/best.opm"], "--duration", run.Value("refined_tof"), "--step", "1e9");
        double time = Number(run, "refined_departure") + Number(run, "refined_tof");
        Kepler.Propagate(
            Sun.Mu, new(new(77837967, 194978727, 87332877), new(-21.846335, 9.201419, 4.809692)), time, out State mars);
        Assert.InRange(
            (((EphemerisMessage)Parse(flown.Out)).Segments[^1].Points[^1].State.Position - mars.Position).Length, 0, 1e-3);
    }

    [Theory]
    [InlineData("version = 1", "version = 1\ntheta0 = 1", "theta0 cannot go with an epoch or a message")]
    [InlineData("version = 1", "version = 1\nepoch = 2026-03-03", "first is -72000 s from the epoch")]
    [InlineData("debris.tle", "absent.tle", "names 'absent.tle', but there is no such file")]
    [InlineData("[to]", "[to]\nsemi_major_axis = 7000", "cannot go with message")]
    [InlineData("2026-03-02T07:00:00", "\"2 March\"", "is not a UTC date")]
    public void A_faulty_search_is_refused(string old, string faulty, string error)
    {
        Tool run = Run("porkchop", Search.Replace(old, faulty), Earth);
        Assert.Equal(2, run.Exit);
        Assert.Contains(error, run.Error);
    }

    [Fact]
    public void A_cloud_takes_an_earth_fixed_opm_with_its_covariance()
    {
        // Only x is uncertain, by 2 km. The Earth's turning then makes the inertial velocity uncertain too.
        var chaser = (ParameterMessage)Parse(Opm);
        var earth = new EarthFrames(EarthOrientation.Fixed(chaser.Epoch));
        scratch.Write("fixed.opm", Written(chaser with
        {
            Metadata = chaser.Metadata with { FrameName = "ITRF" },
            State = earth.Convert(chaser.State, chaser.Epoch, Frame.Eme2000, Frame.Itrf),
            Covariance = new(chaser.Epoch, null, [4, .. new double[20]]),
        }));
        Tool run = Run("cloud", "version = 1\nmembers = 20\nduration = 60\nmean.message = \"fixed.opm\"\n", "--degree", "2");

        Assert.Equal(0, run.Exit);
        State mean = earth.Convert(chaser.State, chaser.Epoch, Frame.Eme2000, Frame.Gcrf);
        Vec3 x = earth.Rotation(chaser.Epoch, Frame.Itrf, Frame.Gcrf) * Vec3.UnitX;
        State[] starts = [.. Tool.Table(Read("members.csv")).Select(member => member.State("r0", "v0"))];
        Assert.InRange(Math.Sqrt(starts.Average(start => Math.Pow((start.Position - mean.Position).Length, 2))), 1, 3);
        Assert.All(starts, start =>
        {
            Vec3 error = start.Position - mean.Position;
            Assert.InRange(error.Cross(x).Length, 0, 1e-4);
            Assert.Equal(7.292115e-5 * error.Length, (start.Velocity - mean.Velocity).Length, 1e-7);
        });
    }

    [Theory]
    [InlineData(21.1, 2000, "20 25 30 40")]
    [InlineData(0, 900, "0 1 1.5 2")]
    [InlineData(5.62, 9.9, "5.5 6 6.5 7")]
    public void The_colour_scale_has_round_edges_and_resolves_the_valley(double least, double most, string lowest)
    {
        Bands bands = Bands.ForCost(least, most);
        Assert.Equal(lowest, string.Join(' ', Enumerable.Range(0, 4).Select(band => bands.Label(band))));
        Assert.Equal((0, bands.Count - 1), (bands.Of(least), bands.Of(most)));
    }

    private static double Number(Tool run, string key) => double.Parse(run.Value(key), CultureInfo.InvariantCulture);

    private Tool Run(string command, string text, params string[] options) =>
        Tool.Run([command, scratch.Write("survey.toml", text), "--out", scratch["out"], .. options]);

    private string Read(string name) => File.ReadAllText(scratch[$"out/{name}"]);
}
