using System.Globalization;
using System.Xml.Linq;
using Picard.Ground.Ccsds;
using Picard.Ground.Tests.Cli;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Ground.Tests.Ccsds.Samples;
using static Picard.Ground.Tests.ElementSets.SetReadingTests;
using static Picard.Ground.Tests.Time.EpochTests;

namespace Picard.Ground.Tests.Messages;

public sealed class ConvertAndCompareTests : IDisposable
{
    private static readonly string[] Still = ["--ut1-utc=0", "--pole=0,0"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // The expected position is from the sgp4 package and ERFA.
    [Fact]
    public void An_element_set_becomes_an_opm_in_another_frame_and_time_system()
    {
        Tool run = Tool.On("convert", Tle, "--at", "2025-05-03T12:00:00", "--frame", "gcrf", "--time-system", "gps");
        var message = (ParameterMessage)Parse(run.Out);
        Assert.Equal((0, ""), (run.Exit, run.Error));
        Assert.Contains("= 2025-05-03T12:00:18.000\n", run.Out);
        Assert.InRange((message.State.Position - new Vec3(-6071.964745, -2841.955279, -1112.535138)).Length, 0, 1e-5);
    }

    // Curtis, Orbital Mechanics for Engineering Students, example 4.3, which has mu = 398600.
    [Fact]
    public void Elements_become_a_state_and_a_state_its_elements()
    {
        Tool run = Tool.Run("convert", "--elements", "8788.1,0.171212,153.249,255.279,20.068,28.446", "--at", "2026-01-01");
        Assert.InRange((FirstState(Parse(run.Out)).Position - new Vec3(-6045, -3490, 2500)).Length, 0, 0.2);

        ParameterMessage given =
            (ParameterMessage)Parse(Opm) with { State = new(new(-6045, -3490, 2500), new(-3.457, 6.618, 2.533)) };
        Tool.Line row = Tool.On("convert", Written(given), "--to", "csv", "--mu", "398600").Rows.Single();
        Assert.Equal(8788, row.Number("semi_major_axis"), 0.5);
        Assert.Equal(255.3, row.Number("node_deg"), 0.05);
        Assert.Equal(28.45, row.Number("true_anomaly_deg"), 0.01);
    }

    [Theory]
    [InlineData("ITRF", "tdb")]
    [InlineData("TEME", "tai")]
    [InlineData("TDR", "utc")]
    public void A_converted_message_is_the_same_orbit_with_the_same_burns(string frame, string scale)
    {
        string given = scratch.Write("a.opm", Opm + Burn("12:10:00", "EME2000") + Burn("12:20:00", "RTN", duration: 60));
        Assert.Equal(0, Tool.Run(["propagate", given, "--duration", "1500", "--degree", "2", "--out", scratch["a.oem"]]).Exit);
        foreach (string input in new[] { given, scratch["a.oem"] })
        {
            Tool.Run(["convert", input, "--frame", frame, "--time-system", scale, "--out", scratch["b"], .. Still]);
            Assert.Equal(frame, OrbitMessage.Read(scratch["b"]).First.Metadata.FrameName);
            Tool run = Tool.Run(["compare", scratch["a.oem"], scratch["b"], "--degree", "2", "--within", "1e-7", .. Still]);
            Assert.Equal((0, "23"), (run.Exit, run.Value("states")));
            Assert.InRange(double.Parse(run.Value("max_velocity"), CultureInfo.InvariantCulture), 0, 1e-10);
        }
    }

    [Fact]
    public void A_covariance_keeps_its_axes_by_name()
    {
        var message = (ParameterMessage)Parse(Opm);
        message = message with { Covariance = new(message.Epoch, null, new double[21]) };
        Assert.Equal("EME2000",
            ((ParameterMessage)Parse(Tool.On("convert", Written(message), "--frame", "TOD").Out)).Covariance!.FrameName);
    }

    [Fact]
    public void A_known_offset_shows_along_the_axes_of_the_reference()
    {
        // On a circle in the xy plane, 1 m higher, 2 m ahead and 3 m to the north, and 4 mm/s faster to the north.
        Epoch start = Utc("2026-03-01");
        string Circle(double share, int first, int count) => Written(new EphemerisMessage(Parse(Opm).Header,
        [
            new(Parse(Opm).First.Metadata, [.. Enumerable.Range(first, count).Select(k =>
            {
                Vec3 up = new(Math.Cos(0.06 * k), Math.Sin(0.06 * k), 0), ahead = Vec3.UnitZ.Cross(up);
                Vec3 offset = share * 1e-3 * (up + 2 * ahead + 3 * Vec3.UnitZ);
                return new EphemerisPoint(
                    start.AddSeconds(60 * k), new State(7000 * up + offset, 7 * ahead + share * 4e-6 * Vec3.UnitZ));
            })]),
        ]));
        string[] files = [scratch.Write("a.oem", Circle(0, 0, 30)), scratch.Write("<b>.oem", Circle(1, 10, 30))];
        Tool run = Tool.Run(["compare", .. files, "--out", scratch["out"], "--within", "0.0037"]);

        Assert.Equal((1, "20", "2026-03-01T00:10:00.000 UTC"), (run.Exit, run.Value("states"), run.Value("first")));
        Assert.All(Tool.Table(File.ReadAllText(scratch["out/compare.csv"])), row => Assert.InRange(
            (new Vec3(row.Number("r"), row.Number("i"), row.Number("c")) - new Vec3(1e-3, 2e-3, 3e-3)).Length
                + Math.Abs(row.Number("vc") - 4e-6), 0, 1e-11));
        Assert.Contains("<b>.oem less a.oem", XDocument.Load(scratch["out/compare.svg"]).Root!.Value);
    }

    [Fact]
    public void A_flight_starts_from_any_epoch_of_an_ephemeris()
    {
        string[] options = ["--degree", "4", "--step", "120", .. Still];
        var whole = (EphemerisMessage)Parse(Tool.On("propagate", Opm, ["--duration", "3000", .. options]).Out);
        var rest = (EphemerisMessage)Parse(
            Tool.On("propagate", Written(whole), ["--from", "2026-03-01T12:25:00", "--duration", "1500", .. options]).Out);
        Assert.Equal(Utc("2026-03-01T12:25:00"), rest.First.Epoch);
        Assert.InRange(
            (rest.Segments[0].Points[^1].State.Position - whole.Segments[0].Points[^1].State.Position).Length, 0, 1e-5);
    }

    [Theory]
    [InlineData("convert OPM --duration 60", "use picard propagate")]
    [InlineData("convert OPM --frame MCI", "--frame 'MCI' is not")]
    [InlineData("convert OPM --to omm", "no set is fitted")]
    [InlineData("convert TLE --to opm --duration 600", "takes no --duration")]
    [InlineData("convert TLE --duration 1e8 --step 1", "the limit of 2000000")]
    [InlineData("convert --elements 7000,0,0,0,0,0", "needs --at")]
    [InlineData("convert --elements 7000,2,0,0,0,0", "--elements must be")]
    [InlineData("convert", "give either")]
    [InlineData("compare OPM TLE", "--duration")]
    [InlineData("compare OEM TLE --from 2027-01-01", "no epoch in common")]
    [InlineData("transfer OPM OPM --depart 2026-03-01T12:00 --arrive 2027-03-01T13:00", "365 days, which fits more revolutions")]
    public void What_cannot_be_done_is_refused_with_its_cause(string line, string error)
    {
        string Resolve(string word) =>
            word switch
            {
                "OPM" => scratch.Write("a", Opm),
                "OEM" => scratch.Write("b", Oem),
                "TLE" =>
                scratch.Write("c", Tle),
                _ => word
            };
        Tool run = Tool.Run([.. line.Split(' ').Select(Resolve)]);
        Assert.Equal(2, run.Exit);
        Assert.Contains(error, run.Error);
    }
}
