using System.Text;
using Picard.Ground.Text;
using Picard.Simulation.Scenarios;

namespace Picard.Simulator.Tests.Scenarios;

public sealed class ScenarioReaderTests : IDisposable
{
    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Theory]
    [InlineData("[engine]", "[budget]\nzonal_steps = 0\n[engine]", 17, "zonal_steps must be")]
    [InlineData("thrust_n", "thrsut_n", 17, "did you mean thrust_n?")]
    [InlineData("arrival_s", "arival_s", 15, "did you mean arrival_s?")]
    [InlineData("[target]", "[traget]", 8, "did you mean target?")]
    [InlineData("[engine]", "[motor]", 16, "unknown key motor")]
    [InlineData("version = 1", "version = 2", 1, "reads version 1")]
    [InlineData("version = 1", "My first flight", 1, "start a title or a comment with #")]
    [InlineData("version = 1", "version = 1\nepoch = \"soon\"", 2, "is not a UTC date")]
    [InlineData("mass_kg = 500", "mass_kg = -500", 7, "mass_kg is -500")]
    [InlineData("mass_kg = 500", "mass_kg =\u00A0500", 7, "no-break space")]
    [InlineData("mass_kg = 500", "mass_kg = nan", 7, "mass_kg is NaN")]
    [InlineData("mass_kg = 500", "mass_kg = \"500\"", 7, "without quotes")]
    [InlineData("mass_kg = 500", "mass_kg = 500,5", 7, "decimal point")]
    [InlineData("mass_kg = 500", "mass_kg = 500\nMASS_KG = 5", 8, "given twice")]
    [InlineData("mass_kg = 500", "mass_kg = 500\npropellant_kg = 600", 8, "propellant_kg")]
    [InlineData("mass_kg = 500", "message = \"absent.opm\"", 7, "there is no file")]
    [InlineData("mass_kg = 500", "", 4, "[chaser] needs mass_kg")]
    [InlineData("6778", "400", 5, "surface")]
    [InlineData("degree = 4", "degree = 70", 3, "needs a gravity file")]
    [InlineData("degree = 4", "gravity = \"none\"\nmu_km3_s2 = 324858.6", 3, "spin_rad_s")]
    [InlineData("arrival_s = 300", "arrival_s = 10", 15, "after the departure")]
    [InlineData("[200]", "[200, 100]", 14, "must rise")]
    [InlineData("[engine]", "offset_m = [1, 2]\n[engine]", 16, "needs 3 numbers")]
    [InlineData("[engine]", "[[events]]\nat_s = 5\nkind = \"meteor\"\n[engine]", 18, "must be one of: retarget")]
    [InlineData("[engine]", "[[events]]\nat_s = 5\nkind = \"abort\"\nduration_s = 1\n[engine]", 19, "unknown key duration_s")]
    [InlineData("[engine]", "[[events]]\nat_s = 50\nkind = \"retarget\"\ndeparture_s = 30\n[engine]", 19, "before the event")]
    public void A_mistake_is_refused_with_its_line(string right, string wrong, int line, string cause)
    {
        var error = Assert.Throws<InputException>(() => bench.Read(Bench.Hop.Replace(right, wrong)));

        Assert.Contains(cause, error.Cause);
        Assert.Equal(line, error.Line);
    }

    [Fact]
    public void Keys_in_other_units_become_kilometres_and_radians()
    {
        Scenario scenario = bench.Read(Bench.Hop + "[limits]\npointing_error_deg = 18\nmax_correction_m_s = 250\n");

        Assert.Equal(
            (1, 1e-6, 0.25),
            (scenario.Settings.Engine.Thrust, scenario.Sensors.Chaser.Velocity, scenario.Settings.Limits.MaxCorrection));
        Assert.Equal(Math.PI / 10, scenario.Settings.Engine.PointingError, 1e-15);
        Assert.Equal(2.941995, scenario.Settings.Engine.ExhaustSpeed, 1e-12);
    }

    [Fact]
    public void A_file_saved_on_Windows_in_capitals_reads_the_same()
    {
        File.WriteAllText(bench["windows.toml"], Bench.Hop.ToUpperInvariant().ReplaceLineEndings("\r\n\t"), Encoding.Unicode);
        Scenario plain = bench.Read(Bench.Hop), saved = ScenarioReader.Read(bench["windows.toml"], Assert.Fail);

        Assert.Equal(
            (plain.Chaser, plain.Target, plain.Settings, plain.Sensors),
            (saved.Chaser, saved.Target, saved.Settings, saved.Sensors));
    }

    [Fact]
    public void The_field_comes_from_a_file_beside_the_scenario_and_is_part_of_its_digest()
    {
        const string Field = "earth_gravity_constant 3.986004415e14\nradius 6378136.3\nmax_degree 2\nend_of_head\n"
            + "gfc 2 0 -4.8e-4 0\ngfc 2 1 0 0\ngfc 2 2 2.4e-6 -1.4e-6\n";
        string text = Bench.Hop.Replace("degree = 4", "gravity = \"tiny.gfc\"");
        bench.Write(Field, "tiny.gfc");
        Scenario first = bench.Read(text);
        bench.Write(Field.Replace("2.4e-6", "2.5e-6"), "tiny.gfc");

        Assert.Equal((2.4e-6, -1.4e-6), (first.Forces.Gravity.C(2, 2), first.OnboardField.S(2, 2)));
        Assert.NotEqual(first.Digest, bench.Read(text).Digest);
    }

    [Fact]
    public void Deep_brackets_are_refused_without_overflowing_the_stack() =>
        Assert.Throws<InputException>(() => bench.Read("version = 1\nseed = " + new string('[', 200_000)));

    [Fact]
    public void A_damaged_scenario_is_read_or_refused_cleanly()
    {
        string sample = File.ReadAllText(Files.InRepository("config/scenarios/fault-retarget.toml"));
        Exception?[] errors = [.. Damage.Of(sample, 400).Select(text => Record.Exception(() => bench.Read(text)))];

        Assert.DoesNotContain(errors, error => error is not (null or InputException));
        Assert.Contains(errors, error => error is not null);
    }
}
