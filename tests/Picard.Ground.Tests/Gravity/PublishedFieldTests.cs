using System.Globalization;
using Picard.Ground.Gravity;
using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Ground.Tests.Gravity;

/// <summary>Files as their authors published them. Each expected value is printed in the file.</summary>
public class PublishedFieldTests
{
    [SkippableTheory]
    [InlineData("EGM2008_120.gfc", 398600.4415, 6378.1363, 120, -0.484165143790815e-03, -0.147710757794803e-08)]
    [InlineData("JGM3.gfc", 398600.4415, 6378.1363, 70, -0.484169548456e-03, -0.186195961771e-09)]
    [InlineData("JGM3.cof", 398600.4415, 6378.1363, 70, -4.84165374886470e-04, -1.86195961771390e-10)]
    [InlineData("GrazLGM300c.truncated", 4902.801056, 1738, 12, -9.087956353045e-05, 1.246884966346e-06)]
    [InlineData("gmm3_120_sha.tab", 42828.37285418775, 3396, 120, -8.7502113235452894E-04, -1.5573721396445729E-08)]
    public void A_static_field_has_its_constants_and_its_first_and_last_terms(
        string name, double mu, double radius, int degree, double c20, double lastSine)
    {
        GravityField field = Load(name, new() { Degree = degree }).Field;

        Assert.Equal((mu, radius, c20, lastSine), (field.Mu, field.Radius, field.C(2, 0), field.S(degree, degree)));
        Assert.Equal((degree, Math.Min(degree, 40)), (Load(name).FullDegree, Load(name).Field.Degree));
    }

    [SkippableFact]
    public void JGM3_sorted_by_order_is_JGM3_in_fixed_columns_but_for_the_tide()
    {
        GravityField gfc = Load("JGM3.gfc", new() { Degree = 70 }).Field, cof = Load("JGM3.cof", new() { Degree = 70 }).Field;
        Assert.All(Terms(70).Skip(1), term =>
        {
            Assert.Equal(gfc.C(term.N, term.M), cof.C(term.N, term.M), 1e-16);
            Assert.Equal(gfc.S(term.N, term.M), cof.S(term.N, term.M), 1e-16);
        });
    }

    [SkippableFact]
    public void NGAs_bare_table_is_the_built_in_field_once_it_has_its_constants()
    {
        Assert.Contains("--mu", Assert.Throws<InputException>(() => Load("EGM96-truncated-21x21")).Cause);
        GravityField table = Load("EGM96-truncated-21x21", new() { Mu = 398600.4415, Radius = 6378.1363 }).Field;
        GravityField own = GravityField.Egm96();

        Assert.Equal(21, table.Degree);
        Assert.All(Terms(21), term => Assert.Equal(
            (own.C(term.N, term.M), own.S(term.N, term.M)), (table.C(term.N, term.M), table.S(term.N, term.M))));
    }

    [SkippableFact]
    public void An_unnormalised_field_is_normalised()
    {
        GravityField field = Load("unnormalized_coefficients.gfc").Field;

        Assert.Equal(0.484165371736e-03, field.J2, 1e-18);
        Assert.Equal(-0.140016683654e-05 * Math.Sqrt(12.0 / 5), field.S(2, 2), 1e-20);
    }

    [SkippableFact]
    public void A_drift_runs_from_its_reference_date()
    {
        GravityModel first = Load("g007_eigen_05c_coef");
        GravityModel later = Load("g007_eigen_05c_coef", new() { Epoch = new(2012, 10, 1) });

        Assert.Equal((-.484165270522e-03, new DateTime(2004, 10, 1)), (first.Field.C(2, 0), first.Epoch));
        Assert.Contains("no epoch", Assert.Single(first.Warnings));
        Assert.Equal(0.144340021207e-08 + 8 * 0.1606e-10, later.Field.S(2, 1), 1e-22);
        Assert.Empty(later.Warnings);
    }

    [SkippableFact]
    public void A_piecewise_term_takes_the_trend_and_the_cycles_of_its_own_interval()
    {
        // Half of 2003 has gone: the annual cosine is -1, the semiannual +1, and both sines 0.
        GravityField field = Load("EIGEN-6S4-v2-truncated", new() { Epoch = new(2003, 7, 2, 12, 0, 0) }).Field;
        Assert.Equal(6.87432297897E-11 - 4.96847579522E-12 / 2 - 7.82241505823E-11 - 3.35798492155E-11, field.C(1, 0), 1e-22);
    }

    [SkippableTheory]
    [InlineData("1986-01-01")]
    [InlineData("1989-01-01")]
    public void The_pieces_of_a_trend_meet(string date)
    {
        var join = DateTime.Parse(date, CultureInfo.InvariantCulture);
        double Oblateness(DateTime epoch) => Load("EIGEN-6S4-v2-truncated", new() { Epoch = epoch }).Field.C(2, 0);

        // The file prints 1e-15. Years of 365.25 days would leave steps of 8e-15 and 2e-13.
        Assert.Equal(Oblateness(join), Oblateness(join.AddSeconds(-1)), 1e-15);
    }

    [SkippableFact]
    public void An_epoch_outside_every_interval_is_refused() => Assert.Contains(
        "holds on 2050-01-01",
        Assert.Throws<InputException>(() => Load("EIGEN-6S4-v2-truncated", new() { Epoch = new(2050, 1, 1) })).Cause);

    [SkippableTheory]
    [InlineData("GrazLGM300c.truncated", "the Moon")]
    [InlineData("gmm3_120_sha.tab", "Mars")]
    public void Another_body_has_no_spin_until_one_is_given(string name, string body)
    {
        Assert.Contains(body, Assert.Throws<InputException>(() => Load(name).SpinRate()).Message);
        Assert.Equal(1e-6, Load(name).SpinRate(1e-6));
    }

    private static GravityModel Load(string name, GravityRequest request = default) =>
        GravityModel.Load(Files.Shared($"data/gravity/{name}"), request);

    private static IEnumerable<(int N, int M)> Terms(int degree) =>
        Enumerable.Range(2, degree - 1).SelectMany(n => Enumerable.Range(0, n + 1).Select(m => (n, m)));
}
