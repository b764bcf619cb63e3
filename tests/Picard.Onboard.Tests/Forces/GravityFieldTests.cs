using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Tests.Forces;

public class GravityFieldTests
{
    private static readonly Vec3[] Points =
    [
        new(6600, 0, 0), new(-3000, 4500, 3900), new(1200, -2500, -6100), new(0, 0, 6500), new(0, 0, -6500), new(1e-9, 0, 6700),
        new(30000, -29000, 100), new(-4000, -5200, 900),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(36)]
    [InlineData(120)]
    [InlineData(360)]
    public void The_acceleration_is_the_gradient_of_the_potential(int degree)
    {
        GravityField field = Fields.Extended(degree);
        foreach (Vec3 point in Points)
        {
            double Slope(Vec3 step) =>
                (8 * (field.Potential(point + step) - field.Potential(point - step))
                    - (field.Potential(point + 2 * step) - field.Potential(point - 2 * step))) / (12 * step.Length);

            Vec3 gradient = new(Slope(new(0.5, 0, 0)), Slope(new(0, 0.5, 0)), Slope(new(0, 0, 0.5)));
            Assert.InRange((field.Acceleration(point) - gradient).Length, 0, 1e-13);
        }
    }

    [Fact]
    public void J2_pulls_as_the_textbook_formula_says()
    {
        GravityField field = Fields.Egm96.Zonal(2);
        Assert.Equal(1.0826267e-3, field.J2, 1e-10);
        foreach (Vec3 p in Points)
        {
            double r = p.Length, k = 1.5 * field.J2 * Math.Pow(field.Radius / r, 2), w = 5 * Math.Pow(p.Z / r, 2);
            Vec3 expected =
                -field.Mu / (r * r * r) * new Vec3(p.X * (1 + k * (1 - w)), p.Y * (1 + k * (1 - w)), p.Z * (1 + k * (3 - w)));
            Assert.InRange((field.Acceleration(p) - expected).Length, 0, 1e-17);
        }
    }

    [Fact]
    public void Degree_one_moves_the_centre_of_mass()
    {
        // C10, C11 and S11 are the z, x and y of the centre of mass, over R sqrt(3).
        Vec3 centre = new(1e-4, -2e-4, 3e-4), scaled = centre / (6000 * Math.Sqrt(3)), point = new(4000, 5000, -3000);
        var field = new GravityField(4e5, 6000, 1, [1, scaled.Z, scaled.X], [0, 0, scaled.Y]);
        Assert.InRange((field.Acceleration(point) - GravityField.PointMass(4e5).Acceleration(point - centre)).Length, 0, 1e-16);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(20)]
    public void Stopping_the_sum_early_gives_the_bits_of_a_truncated_field(int degree)
    {
        Wide3<double>[] early = [Wide3.All(Points[1])], truncated = [Wide3.All(Points[1])];
        Fields.Egm96.Harmonics.Accelerate(early, degree, single: false);
        Fields.Egm96.Truncate(degree).Harmonics.Accelerate(truncated, degree, single: false);
        Assert.Equal(truncated[0].Lane(0), early[0].Lane(0));
    }

    [Theory]
    [InlineData(36)]
    [InlineData(HarmonicSeries.MostSingleDegree)]
    public void Floats_err_by_about_their_rounding_of_the_position_times_the_gradient(int degree)
    {
        GravityField field = Fields.Extended(degree);
        const double Radius = 6650;
        Wide3<double>[] singles = [.. Sphere(Radius, 400).Select(Wide3.All)], doubles = [.. singles];
        field.Harmonics.Accelerate(singles, degree, single: true);
        field.Harmonics.Accelerate(doubles, degree, single: false);
        double rms = Math.Sqrt(singles.Zip(doubles, (a, b) => Math.Pow((a - b).Lane(0).Length, 2)).Average());
        Assert.InRange(rms / (Fidelity.SingleRounding * Radius * field.Spectrum.GradientAt(Radius, degree)), 0.2, 2);
    }

    [Theory]
    [InlineData(7500, 1e-11)]
    [InlineData(12000, 1e-14)]
    [InlineData(42164, 1e-16)]
    public void The_radial_degree_is_the_least_whose_omitted_pull_is_allowed(double radius, double allowed)
    {
        double Omitted(int degree)
        {
            GravityField kept = Fields.Egm96.Truncate(degree);
            return Math.Sqrt(Sphere(radius, 2000)
                .Average(p => Math.Pow((Fields.Egm96.Acceleration(p) - kept.Acceleration(p)).Length, 2)));
        }

        int chosen = Fields.Egm96.Spectrum.DegreeAt(radius, allowed);
        Assert.InRange(Omitted(chosen), 0, 1.02 * allowed);
        Assert.InRange(Omitted(chosen - 1), 0.98 * allowed, 1);
    }

    [Fact]
    public void Loading_in_place_allocates_nothing_and_gives_the_same_field()
    {
        var field = GravityField.Reserve(40);
        Assert.Equal(Status.Ok, Heap.WithoutAllocating(() =>
            field.Load(Egm96Coefficients.Mu, Egm96Coefficients.Radius, 36, Egm96Coefficients.C, Egm96Coefficients.S)));
        Assert.Equal(Fields.Egm96.Acceleration(Points[1]), Heap.WithoutAllocating(() => field.Acceleration(Points[1])));
        Assert.Equal(Fields.Egm96.Potential(Points[1]), Heap.WithoutAllocating(() => field.Potential(Points[1])));
        Assert.Equal(Status.OverCapacity, GravityField.Reserve(2).Load(1, 1, 3, new double[10], new double[10]));
    }

    [Theory]
    [InlineData(0, 1, 1, 0, "mu")]
    [InlineData(double.NaN, 1, 1, 0, "mu")]
    [InlineData(1, 0, 1, 0, "radius")]
    [InlineData(1, double.PositiveInfinity, 1, 0, "radius")]
    [InlineData(1, 1, 2, 0, "fewer")]
    [InlineData(1, 1, 361, 0, "degree")]
    [InlineData(1, 1, 1, double.NaN, "coefficient")]
    public void A_wrong_argument_is_named_at_start_up(double mu, double radius, int degree, double c11, string named) =>
        Assert.Contains(named,
            Assert.ThrowsAny<ArgumentException>(() => new GravityField(mu, radius, degree, [1, 0, c11], [0, 0, 0])).Message);

    // Evenly spread, on a golden spiral.
    private static IEnumerable<Vec3> Sphere(double radius, int count) => Enumerable.Range(0, count).Select(i =>
    {
        double z = (2 * i + 1.0) / count - 1, across = Math.Sqrt(1 - z * z), longitude = i * Math.PI * (3 - Math.Sqrt(5));
        return radius * new Vec3(across * Math.Cos(longitude), across * Math.Sin(longitude), z);
    });
}
