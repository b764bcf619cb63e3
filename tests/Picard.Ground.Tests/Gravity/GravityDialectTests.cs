using Picard.Ground.Gravity;
using Picard.Ground.Tests.Text;
using Picard.Ground.Text;

namespace Picard.Ground.Tests.Gravity;

public class GravityDialectTests
{
    private const string Rows = "2 0 -9.0e-05 0.0\n2 1 0.0 0.0\n2 2 3.0e-05 1.0e-09\n";
    private const string Head = "gravity_constant 4.9028e12\nradius 1.738e6\nend_of_head\n";
    private const string Rest = "gfc 2 1 0 0\ngfc 2 2 3.0e-05 1.0e-09\n";

    private const string Stk =
        "stk.v.11.0\nBEGIN Description\nGm is given below\nEND Description\nModel LP 2\nDegree 2\nOrder 2\n"
        + "Gm 4.9028e+12\nRefDistance 1738000.0\nNormalized Yes\nIncludesPermTide No\nBEGIN Coefficients\n" + Rows
            + "END Coefficients\n";

    public static TheoryData<string> Moons =>
    [
        "4.9028E+12 1.738E+06 2 2\n" + Rows,
        "A title\n4902800000000 1738000\nn m C S\n" + Rows + "99999\n",
        "1738000.0, 4.9028e12, 0.0, 2\n" + Rows,
        "4902.8 1738.0\n" + Rows,
        "4902.8, 1738.0, 0.0, 2, 2, 1, 0.0, 0.0\n" + Rows,
        "4.9028e12, 1.738e6, 0.0, 2, 2, 1, 0.0, 0.0\n" + Rows,
        "POTFIELD 2 2 1 4.9028e12 1.738e6 1.0\nRECOEF 2 0 -9.0e-05\nRECOEF 2 1 0 0\nRECOEF 2 2 3.0e-05 1.0e-09\n99999\nA note\n",
        Head + "gfc 2 0 -9.0e-05 0\ncomment 2 1 0 is next\n% 2 1 5 5\nThe next degree\n-----\n" + Rest,
        "gravity_constant 4902.8\nradius 1738\nend_of_head\ngfc 2 0 -9.0e-05 0\n" + Rest,
        Stk,
    ];

    [Fact]
    public void A_scenario_is_told_its_own_keys_and_the_files_name_stays_as_it_is()
    {
        using var scratch = new Scratch();
        scratch.Write("bare--mu.txt", Rows);
        string path = scratch.Write("s.toml", File.ReadAllText(Files.InRepository("config/scenarios/leo-rendezvous.toml"))
            .Replace("\"egm96\"", "\"bare--mu.txt\""));
        Assert.Contains("bare--mu.txt: a bare table has no mu or radius; give its body's, with mu_km3_s2 in km^3/s^2",
            Assert.Throws<InputException>(() => Simulation.Scenario.Load(path)).Message);
    }

    [Theory]
    [MemberData(nameof(Moons))]
    public void Every_dialect_gives_the_same_moon_and_damage_only_clean_errors(string text)
    {
        GravityModel model = Read(text);
        Assert.Equal(4902.8, model.Field.Mu, 1e-9);
        Assert.Equal(1738, model.Field.Radius, 1e-9);
        Assert.Equal((-9e-5, 1e-9, "the Moon"), (model.Field.C(2, 0), model.Field.S(2, 2), model.Body?.Name));
        Assert.All(Damage.Of(text, 200), damaged =>
            Assert.True(
                Record.Exception(() => Read(damaged)) is var error && error is null or InputException, $"{error}\n{damaged}"));
    }

    [Fact]
    public void A_table_that_states_its_constants_takes_the_same_ones_and_refuses_others()
    {
        const string Text = "4.9028E+12 1.738E+06\n" + Rows;
        Assert.Equal(1738, Read(Text, new() { Mu = 4902.8, Radius = 1738 }).Field.Radius);
        Assert.Contains(
            "its own mu", Assert.Throws<InputException>(() => Read(Text, new() { Mu = 398600.4415, Radius = 6378.1363 })).Cause);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" note")]
    [InlineData(" from 20200101 on")]
    [InlineData(" 7")]
    public void What_follows_a_row_of_icgem_2_changes_nothing(string tail)
    {
        string rows = $"""
            gfct 2 0 -1.0e-04 0 1e-9 0 19900101.0000 20000101.0000{tail}
            gfct 2 0 -2.0e-04 0 1e-9 0 20000101.0000 20100101.0000{tail}
            trnd 2 0 -1.0e-05 0 1e-9 0 20000101.0000 20100101.0000{tail}
            acos 2 0 -1.0e-06 0 1e-9 0 20000101.0000 20100101.0000 8.0{tail}

            """;
        Assert.Equal(-2e-4 - 4e-5 + 1e-6, Read(Head + rows + Rest, new() { Epoch = new(2004, 1, 1) }).Field.C(2, 0), 1e-18);
    }

    [Theory]
    [InlineData("tide_system zero tide", "zero_tide")]
    [InlineData("tide_system Tide-Free (IERS)", "tide_free")]
    [InlineData("tide_system not known", "not known")]
    public void A_value_of_several_words_is_kept_whole(string line, string tides)
    {
        GravityModel model = Read($"modelname LP 2\nnorm fully normalized\n{line}\n{Head}gfc 2 0 -9.0e-05 0\n{Rest}");
        Assert.Equal(("LP 2", tides), (model.Name, model.TideSystem));
    }

    [Fact]
    public void An_stk_file_says_how_it_is_normalised_and_what_tide_it_holds()
    {
        Assert.Equal(("LP 2", "tide_free"), (Read(Stk).Name, Read(Stk).TideSystem));
        Assert.Equal(9e-5, Read(Stk.Replace("Normalized Yes", "Normalized No")).Field.J2, 1e-19);
        Assert.Contains("no Normalized", Assert.Throws<InputException>(() => Read(Stk.Replace("Normalized Yes", ""))).Cause);
    }

    [SkippableFact]
    public void The_published_lunar_table_is_the_moons() =>
        Assert.Equal(
            4902.8001224453, GravityModel.Load(Files.Shared("data/gravity/sha.grgm1200b_sigma_truncated_5x5")).Field.Mu, 1e-9);

    private static GravityModel Read(string text, GravityRequest request = default) =>
        GravityFile.Read(Typed.File(text), request);
}
