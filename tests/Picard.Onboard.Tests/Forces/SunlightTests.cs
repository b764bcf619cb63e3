using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Tests.Forces;

public class SunlightTests
{
    private const double Au = 149597870.7, Radius = 6378.137;

    [Fact]
    public void Sunlight_pushes_away_from_the_Sun_with_1361_watts_at_one_au()
    {
        ForceModel forces = Fields.Earth with { Description = new() { Epoch = 8e8, RadiationM2PerKg = 0.03 } };
        Vec3 sun = new Sun(8e8).Position(0), lit = 42_000 * sun.Unit();
        double wanted = 1361 / 299792458.0 * 0.03 / 1000 * Math.Pow(Au / (sun - lit).Length, 2);

        Assert.Equal(0, (forces.OtherAcceleration(0, new State(lit, default)) + wanted * sun.Unit()).Length, 1e-12 * wanted);
        Assert.Equal(0, forces.OtherAcceleration(0, new State(-lit, default)).Length);
    }

    // The last two are beyond the tip of the umbra, where the eclipse is annular.
    [Theory]
    [InlineData(2500, 15)]
    [InlineData(42_000, 250)]
    [InlineData(384_000, 2200)]
    [InlineData(2e6, 7000)]
    [InlineData(2e6, 12_000)]
    public void The_share_of_light_is_that_of_rays_from_the_Suns_disc_that_miss_the_body(double behind, double reach)
    {
        for (double across = Radius - reach; across <= Radius + reach; across += reach / 8)
        {
            Vec3 position = new(-behind, across, 0);
            double share = Sunlight.Share(ShadowPlace.Of(Wide3.All(new(Au, 0, 0)), Wide3.All(position)), Radius)[0];
            Assert.Equal(Rays(position), share, 3e-3);
        }
    }

    private static double Rays(Vec3 position)
    {
        // A sunflower's pattern covers a disc evenly.
        const int Count = 20_000;
        return Enumerable.Range(0, Count).Count(i =>
        {
            double r = 695_700 * Math.Sqrt((i + 0.5) / Count), angle = i * Math.PI * (3 - Math.Sqrt(5));
            return position.Cross((new Vec3(Au, r * Math.Cos(angle), r * Math.Sin(angle)) - position).Unit()).Length > Radius;
        }) / (double)Count;
    }
}
