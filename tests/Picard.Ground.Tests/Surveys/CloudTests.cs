using System.Xml.Linq;
using Picard.Ground.Gravity;
using Picard.Ground.Surveys;
using Picard.Ground.Tests.Cli;
using Picard.Ground.Text;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Ground.Tests.Surveys;

public sealed class CloudTests : IDisposable
{
    private const string Sigmas = "position_sigma = [0.1, 0.1, 0.1]\nvelocity_sigma = [0.1, 0.1, 0.1]";

    private static readonly string Example = File.ReadAllText(Tool.Example("cloud.toml"));
    private static readonly string Small = Example.Replace("members = 1000", "members = 50");
    private static readonly GravityModel Egm96 = GravityModel.Load("egm96");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void About_a_third_of_the_example_hits_the_surface_and_stays_out_of_the_statistics()
    {
        Tool run = Run(Example, "out");
        List<Tool.Line> members = Table("out/members.csv"), statistics = Table("out/statistics.csv");
        List<Tool.Line> fallen = members.FindAll(row => row["status"] == "impact"), flying = [.. members.Except(fallen)];

        Assert.Equal((0, 1000, $"{fallen.Count}"), (run.Exit, members.Count, run.Value("impacts")));
        Assert.InRange(fallen.Count, 270, 370);
        Assert.Equal(fallen.Select(Event), Table("out/impacts.csv").Select(Event));
        Assert.All(statistics, row =>
        {
            double mean = flying.Average(member => member.Number(row["quantity"]));
            double meanZ = flying.Average(member => member.Number("vz"));
            double product = flying.Sum(member => (member.Number(row["quantity"]) - mean) * (member.Number("vz") - meanZ));
            Assert.Equal(mean, row.Number("mean"), 1e-9);
            Assert.Equal(product / (flying.Count - 1), row.Number("cov_vz"), 1e-9);
        });
        Assert.Contains($"{fallen.Count} hit the surface", XDocument.Load(scratch["out/cloud.svg"]).Root!.Value);

        static (string, string) Event(Tool.Line row) => (row["id"], row["time"]);
    }

    [Fact]
    public void Survivors_and_impacts_end_where_the_truth_does()
    {
        Run(Small.Replace("seed = 1", "seed = 1\ntheta0 = 2"), "out");
        var forces = new ForceModel(Egm96.Field, BodyRotation.Earth(2));
        List<Tool.Line> members = Table("out/members.csv");
        Tool.Line impact = Table("out/impacts.csv")[0];
        Vec3 site = members.Single(row => row["id"] == impact["id"]).Vector("r");

        Assert.All(members.Take(10), row => Assert.InRange(
            (TruthIntegrator.Fly(row.State("r0", "v0"), 0, row.Number("time"), forces).Position - row.Vector("r")).Length,
            0, 1e-6));
        Assert.Equal(Egm96.Field.Radius, site.Length, 1e-6);
        Assert.Equal(Math.Asin(site.Z / site.Length), double.DegreesToRadians(impact.Number("latitude_deg")), 1e-12);
        double longitude = Math.IEEERemainder(Math.Atan2(site.Y, site.X) - 2 - 7.292115e-5 * impact.Number("time"), Math.Tau);
        Assert.Equal(longitude, double.DegreesToRadians(impact.Number("longitude_deg")), 1e-12);
    }

    [Fact]
    public void A_member_depends_on_the_seed_but_not_on_the_threads_or_the_size_of_the_cloud()
    {
        Assert.Equal(Run(Small, "one", "--threads", "1"), Run(Small, "three", "--threads", "3"));
        Run(Small.Replace("members = 50", "members = 20"), "fewer");
        Run(Small.Replace("seed = 1", "seed = 2"), "other");

        Assert.All(["members.csv", "impacts.csv", "statistics.csv", "cloud.svg"],
            name => Assert.Equal(Read($"one/{name}"), Read($"three/{name}")));
        Assert.StartsWith(Read("fewer/members.csv"), Read("one/members.csv"));
        Assert.NotEqual(Read("other/members.csv"), Read("one/members.csv"));
    }

    // Over the +y axis and moving along +z, the radial, transverse and normal axes are y, z and x.
    [Fact]
    public void Members_are_drawn_with_a_covariance_in_the_orbits_own_axes()
    {
        Cloud cloud = Cloud.Fly(Parse("""
            version = 1
            members = 20000
            duration = 0
            mean = { position = [0, 7000, 0], velocity = [0, 0, 7.5] }
            [dispersion]
            axes = "rtn"
            covariance = [1, 1.2, 4, 0, 0, 9, 0, -1e-3, 0, 1e-6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
            """), Egm96);
        (Matrix3 position, Matrix3 velocity, Matrix3 mixed) = cloud.Covariance!.Value;

        // Each within four standard errors or more.
        Assert.InRange((cloud.Mean!.Value.Position - new Vec3(0, 7000, 0)).Length, 0, 0.1);
        Assert.All([(9, position.X.X), (1, position.Y.Y), (4, position.Z.Z), (1.2, position.Z.Y), (-1e-3, mixed.Y.Z)],
            ((double Asked, double Drawn) pair) => Assert.Equal(1, pair.Drawn / pair.Asked, 0.07));
        Assert.Equal(0, velocity.Z.Z);
    }

    [Fact]
    public void A_cloud_with_no_survivor_has_no_statistics()
    {
        Tool run = Run(Small.Replace("7.0830", "4"), "out");

        Assert.Equal((0, "0"), (run.Exit, run.Value("survivors")));
        Assert.DoesNotContain("mean", run.Out);
        Assert.All(Table("out/statistics.csv"), row => Assert.Equal(("", ""), (row["mean"], row["sigma"])));
        Assert.DoesNotContain("NaN", Read("out/cloud.svg"));
    }

    [Theory]
    [InlineData("", ":12: [dispersion] needs position_sigma or velocity_sigma or covariance")]
    [InlineData("velocity_sigma = [1, -1, 1]", ":13: velocity_sigma must not be below 0")]
    [InlineData("covariance = [1, 2, 3]", ":13: covariance needs the 21 numbers")]
    [InlineData("covariance = [1, 2, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1]",
        ":13: covariance is not positive")]
    [InlineData(Sigmas + "\ncovariance = []", ":15: covariance cannot be given with")]
    public void A_wrong_dispersion_is_refused_with_its_line(string dispersion, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Parse(Example.Replace(Sigmas, dispersion))).Message);

    [Fact]
    public void Settings_made_in_code_are_checked_too()
    {
        var good = new CloudSettings(new State(new(7000, 0, 0), new(0, 7.5, 0)), Covariance.FromSigmas(1, 1e-3), 2, 100);
        CloudSettings[] bad =
        [
            good with { Mean = default }, good with { Members = 0 }, good with { Duration = double.NaN },
            good with { Covariance = Covariance.FromSigmas(double.NaN, 0) },
        ];

        Assert.Equal(2, Cloud.Fly(good, Egm96).Survivors);
        Assert.All(bad, settings => Assert.Throws<InputException>(() => Cloud.Fly(settings, Egm96)));
    }

    [Fact]
    public void Damage_gives_finite_members_or_a_clean_error() => Assert.All(Damage.Of(Example, 500), text =>
    {
        CloudSettings? settings = null;
        if (Record.Exception(() => settings = Parse(text)) is { } error) Assert.IsType<InputException>(error);
        else Assert.True(settings!.Draw(1, settings.CheckedErrors(Egm96.Field)).IsFinite);
    });

    private static CloudSettings Parse(string text) => CloudSettings.Parse(text, "cloud.toml", Egm96.Field);

    private Tool Run(string text, string folder, params string[] options) =>
        Tool.Run(["cloud", scratch.Write("cloud.toml", text), "--out", scratch[folder], .. options]);

    private string Read(string name) => File.ReadAllText(scratch[name]);

    private List<Tool.Line> Table(string name) => Tool.Table(Read(name));
}
