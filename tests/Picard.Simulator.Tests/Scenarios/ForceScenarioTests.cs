using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Simulator.Tests.Scenarios;

public class ForceScenarioTests
{
    [Theory]
    [InlineData("geo-servicing")]
    [InlineData("lunar-rendezvous")]
    [InlineData("unlike-drag")]
    public void Without_the_forces_on_board_the_flight_fails(string name)
    {
        Scenario scenario = Bench.Shipped(name);

        Assert.False(
            Bench.Fly(scenario with { OnboardForces = new(), Settings = scenario.Settings with { TargetForces = null } }).Passed);
    }

    [Theory]
    [InlineData("geo-servicing")]
    [InlineData("unlike-drag")]
    public void With_the_chasers_areas_for_the_target_it_fails_too(string name)
    {
        Scenario scenario = Bench.Shipped(name);

        Assert.False(Bench.Fly(scenario with { Settings = scenario.Settings with { TargetForces = null } }).Passed);
    }

    [Fact]
    public void A_density_table_reaches_the_flight_software_over_the_link()
    {
        using var bench = new Bench();
        bench.Write("height,density\n300,4e-11\n350,1.6e-11\n400,7e-12\n", "air.csv");
        Scenario scenario = Load(bench, "unlike-drag", "f107 = 200\nap = 20", "density = \"air.csv\"");

        Assert.Equal(DensityModel.Table, scenario.OnboardForces.Density);
        Assert.Equal((2.2 * 1.5 / 500, 2.2 * 2.7 / 150),
            (scenario.OnboardForces.BallisticM2PerKg, scenario.Settings.TargetForces?.BallisticM2PerKg));
        Assert.True(Bench.Fly(scenario).Passed);
    }

    [SkippableFact]
    public void A_JPL_ephemeris_and_space_weather_reach_it_too()
    {
        using var bench = new Bench();
        string files = $"ephemeris = '{Files.Shared("data/ephemeris/de421-2004-2027.bsp")}'\n"
            + $"space_weather = '{Files.Shared("data/atmosphere/sw19571001.txt.gz")}'";
        Scenario scenario = Load(bench, "unlike-drag", "f107 = 200\nap = 20", files);

        Assert.Equal((EphemerisSource.Table, DensityModel.Nrlmsise00Daily),
            (scenario.OnboardForces.Ephemeris, scenario.OnboardForces.Density));
        Assert.True(Bench.Fly(scenario).Passed);
    }

    [Fact]
    public void About_the_Moon_elements_count_from_its_equator()
    {
        Scenario scenario = Bench.Shipped("lunar-rendezvous");
        var (position, velocity) = scenario.Chaser.State;

        Assert.Equal(
            Math.Cos(85 * Math.PI / 180), position.Cross(velocity).Unit().Dot(scenario.Forces.Rotation.Spin.Unit()), 1e-12);
        Assert.InRange(scenario.Forces.Rotation.Spin.Unit().Z, 0.9, 0.93);
    }

    [Theory]
    [InlineData("unlike-drag", "ap = 20", "earth = true", "earth is not a third body about the Earth")]
    [InlineData("unlike-drag", "ap = 20", "density = \"standard\"", "give one source of the density")]
    [InlineData("unlike-drag", "ap = 20", "ephemeris = \"s.toml\"", "not a binary SPK file")]
    [InlineData("unlike-drag", "mass_kg = 150", "", "mass_kg")]
    [InlineData("lunar-rendezvous", "[onboard]", "[onboard]\ndrag = true", "needs a density table about the Moon")]
    public void A_force_that_cannot_be_flown_is_refused_with_its_cause(string name, string old, string changed, string cause)
    {
        using var bench = new Bench();
        bench.Write(File.ReadAllText(Files.InRepository("config/scenarios/lunar-field.gfc")), "lunar-field.gfc");

        Assert.Contains(cause, Assert.Throws<InputException>(() => Load(bench, name, old, changed)).Message);
    }

    private static Scenario Load(Bench bench, string name, string old, string changed)
    {
        bench.Write(File.ReadAllText(Files.InRepository($"config/scenarios/{name}.toml")).Replace(old, changed), "s.toml");
        return Scenario.Load(bench["s.toml"]);
    }
}
