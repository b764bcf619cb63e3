using System.Text;
using Picard.Ground.Gravity;
using Picard.Ground.Tests.Text;
using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Ground.Tests.Gravity;

public class GravityFileTests
{
    private const string Head = """
        The radius is given below, and
        radius is a word of this prose.
        earth_gravity_constant 3.986004415E+14
        radius 6378136.3
        max_degree 2
        end_of_head ====

        """;

    private const string Rows = "gfc 2 0 -4.8e-04 0.0e+00\ngfc 2 1 1.5e-10 -2.5e-09\ngfc 2 2 2.4e-06 -1.4e-06\n";
    private const string Icgem = Head + Rows;

    private const string Varying = Head + """
        gfct 2 0 -4.9e-04 0.0 19900101.0000 20000101.0000
        gfct 2 0 -4.6e-04 0.0 20000101.0000 20100101.0000
        trnd 2 0 -1.0e-05 0.0 20000101.0000 20100101.0000
        asin 2 0  2.0e-05 0.0 20000101.0000 20100101.0000 16.0
        acos 2 0  1.0e-05 0.0 20000101.0000 20100101.0000 8.0
        gfct 2 1  1.5e-10 -6.5e-09 20000101
        dot  2 1  0.0      1.0e-09
        gfc  2 2  2.4e-06 -1.4e-06

        """;

    private const string Cof = """
        COMMENT   1
        CCCCC a model
        POTFIELD  2  2  1 3.98600441500000e+14 6.37813630000000e+06 1.00000000000000e+00
        RECOEF    2  0   -4.80000000000000e-04
        RECOEF    2  1    1.50000000000000e-10-2.50000000000000e-09
        RECOEF    2  2    2.40000000000000e-06-1.40000000000000e-06
        END
        """;

    private const string Shadr = " 6.3781363E+03, 3.986004415E+05, 0.0, 2, 2, 1, 0.0, 0.0\r\n"
        + "2, 0,-4.8E-04, 0.0, 0.0, 0.0\r\n2, 1, 1.5E-10,-2.5E-09, 0.0, 0.0\r\n2, 2, 2.4E-06,-1.4E-06, 0.0, 0.0\r\n";

    private const string Bare = "A title\n 2 0 -0.48D-03 0.0D+00 0 0\n 2 1 0.15D-09 -0.25D-08 0 0\n 2 2 0.24D-05 -0.14D-05 0 0";

    private static readonly GravityRequest Constants = new() { Mu = 398600.4415, Radius = 6378.1363 };

    public static TheoryData<string> Formats => [Icgem, Varying, Cof, Shadr, Bare];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_gives_the_same_field_however_it_was_saved(string text)
    {
        string[] saved =
        [
            text, text.ToUpperInvariant(), text.ToLowerInvariant(), text.Replace(' ', '\t'), text.Replace("\n", "\n\n"),
            text.Replace(',', ';').Replace('.', ','), $"Exported on Monday\n\n{text}",
        ];
        Assert.All(saved, variant =>
        {
            GravityField field = Read(variant, RequestFor(text)).Field;
            Assert.Equal((398600.4415, 6378.1363, 2), (field.Mu, field.Radius, field.Degree));
            Assert.Equal(-4.8e-4 - (text == Varying ? 1e-5 : 0), field.C(2, 0), 1e-18);
            Assert.Equal(-2.5e-9, field.S(2, 1), 1e-22);
            Assert.Equal((2.4e-6, -1.4e-6), (field.C(2, 2), field.S(2, 2)));
        });
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Damage_gives_a_finite_field_or_a_clean_error(string text)
    {
        int refused = 0;
        foreach (string damaged in Damage.Of(text, 600))
        {
            Exception? error =
                Record.Exception(() => Assert.True(Read(damaged, RequestFor(text)).Field.Acceleration(new(7e6, 1, 2)).IsFinite));
            Assert.True(error is null or InputException, $"{error}\n{damaged}");
            if (error is not null) refused++;
        }

        Assert.InRange(refused, 100, 599);
    }

    [Theory]
    [InlineData(Icgem + "tide 2 0 1e-9 0\n", 10, "unknown kind, 'tide'")]
    [InlineData(Icgem + "gfc 2 1 0 0\n", 10, "also on line 8")]
    [InlineData(Icgem + "gfc 3 0 0 0\n", 10, "above the 2 that the header gives")]
    [InlineData(Icgem + "gfc 1 2 0 0\n", 10, "above its degree")]
    [InlineData(Icgem + "gfc 1 1 0 x\n", 10, "S is 'x'")]
    [InlineData(Icgem + "gfc 1 1 7 0\n", 10, "outside -1 to 1")]
    [InlineData(Icgem + "gfc 0 0 7 0\n", 10, "not near 1")]
    [InlineData(Icgem + "trnd 2 0 1e-11 0\n", 10, "needs a date")]
    [InlineData(Icgem + "gfct 1 0 1e-11 0 20041340\n", 10, "not a date")]
    [InlineData(Head + "gfc 2 0 -4.8e-04 0.0e+00\ngfc 2 1 1.5e-10 -2.5e-09\ngfc 2 2 2.4e-06 -0.14", 9, "cut short")]
    [InlineData(Head + "gfc 2 0 -4.8e-04 0\n", 0, "no row for degree 2, order 1")]
    [InlineData(Head, 0, "no coefficients")]
    [InlineData("norm schmidt\n" + Icgem, 1, "norm is 'schmidt'")]
    [InlineData("product_type topography\n" + Icgem, 1, "not gravity_field")]
    [InlineData("radius 6378136.3\nend_of_head\n" + Rows, 2, "no gravity_constant")]
    [InlineData("gravity_constant 3.986e14\nradius 6378.1363\nend_of_head\n" + Rows, 0, "metres and km")]
    [InlineData(Rows, 1, "end_of_head")]
    [InlineData(Cof + "\nRECOEFF 2 0 1\n", 8, "degree is 'F'")]
    [InlineData(Cof + "\nDRIFT 2 0 1\n", 8, "unknown kind")]
    [InlineData("id,rx\n1,2\n", 0, "not a gravity file")]
    public void Nothing_wrong_is_passed_over(string text, int line, string cause)
    {
        var error = Assert.Throws<InputException>(() => Read(text));
        Assert.Contains(cause, error.Cause);
        Assert.Equal(line, error.Line);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_that_stops_short_of_the_degree_is_refused(string text) => Assert.Contains(
        "stops at degree 2, short of degree 3",
        Assert.Throws<InputException>(() => Read(text, RequestFor(text) with { Degree = 3 })).Cause);

    [Fact]
    public void A_file_with_its_own_constants_refuses_others() =>
        Assert.Contains("its own mu", Assert.Throws<InputException>(() => Read(Icgem, Constants)).Cause);

    [Fact]
    public void A_central_term_other_than_one_moves_into_mu()
    {
        GravityField field = Read(Icgem + "gfc 0 0 1.001 0\n").Field;
        Assert.Equal(398600.4415 * 1.001, field.Mu, 1e-9);
        Assert.Equal(398600.4415 * 2.4e-6, field.Mu * field.C(2, 2), 1e-15);
    }

    [Fact]
    public void A_SHADR_header_in_metres_is_converted_with_a_warning()
    {
        GravityModel model = Read(Shadr.Replace("E+03", "E+06").Replace("E+05", "E+14"));
        Assert.Equal((398600.4415, 6378.1363), (model.Field.Mu, model.Field.Radius));
        Assert.Contains("metres", Assert.Single(model.Warnings));
    }

    [Fact]
    public void Fixed_columns_that_touch_from_degree_100_are_parted()
    {
        string text = Table(101, "POTFIELD101101  1 3.986004415e+14 6.3781363e+06 1.0\n",
            (n, m) => $"RECOEF  {n,3}{m,3}   -{n}.0e-12-{m}.0e-12\n");
        GravityField field = Read(text, new() { Degree = 101 }).Field;
        Assert.Equal((-101e-12, -100e-12), (field.C(101, 100), field.S(101, 100)));
    }

    [Fact]
    public void Rows_beyond_the_degree_kept_cost_no_memory_but_are_still_checked()
    {
        static string Model(int degree) =>
            Table(degree, Head.Replace("max_degree 2", ""), (n, m) => $"gfc {n} {m} 1.0e-9 1.0e-9\n");
        static long Allocated(string text)
        {
            using TextFile file = Typed.File(text);
            return Heap.BytesTakenBy(() => Assert.Equal(40, GravityFile.Read(file, default).Field.Degree));
        }

        Assert.InRange(Allocated(Model(400)) - Allocated(Model(50)), -100_000, 100_000);
        Assert.Contains("unknown kind", Assert.Throws<InputException>(() => Read(Model(50) + "tide 50 0 0 0\n")).Cause);
    }

    [Fact]
    public void The_built_in_fields_are_what_their_names_say()
    {
        GravityField j2 = GravityModel.Load("J2").Field, none = GravityModel.Load("none").Field;

        Assert.Equal(
            (36, 8), (GravityModel.Load("egm96").Field.Degree, GravityModel.Load("egm96", new() { Degree = 8 }).Field.Degree));
        Assert.Equal((2, 0.0, -0.484165371736e-3), (j2.Degree, j2.C(2, 2), j2.C(2, 0)));
        Assert.Equal((398600.4415, 0), (none.Mu, none.Radius));
        Assert.Contains("stops at degree 36",
            Assert.Throws<InputException>(() => GravityModel.Load("egm96", new() { Degree = 40 })).Message);
    }

    private static GravityRequest RequestFor(string text) => text == Bare ? Constants : new() { Epoch = new(2004, 1, 1) };

    private static GravityModel Read(string text, GravityRequest request = default) =>
        GravityFile.Read(Typed.File(text), request);

    private static string Table(int degree, string head, Func<int, int, string> row)
    {
        var text = new StringBuilder(head);
        for (int n = 2; n <= degree; n++)
        {
            for (int m = 0; m <= n; m++) text.Append(row(n, m));
        }

        return text.ToString();
    }
}
