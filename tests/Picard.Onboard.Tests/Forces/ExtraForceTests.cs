using System.Runtime.InteropServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Tests.Forces;

public class ExtraForceTests
{
    private const string Erfa = "liberfa.so.1";
    private const double AstronomicalUnit = 149597870.7, Arcsecond = Math.PI / 648000, Day = 86400;

    private static readonly BodyRotation Earth = BodyRotation.Earth(0);
    private static readonly State Low = new(new(6778.137, 0, 0), new(0, 7, 3));

    [SkippableFact]
    public void The_Sun_and_the_Moon_agree_with_ERFA_from_1800_to_2200()
    {
        Skip.IfNot(NativeLibrary.TryLoad(Erfa, out _), "Needs ERFA: install the package liberfa1.");
        double sunAngle = 0, sunDistance = 0, moonAngle = 0, moonDistance = 0;
        for (double day = -73000; day < 73000; day += 17.31)
        {
            // Outside 1900 to 2100 this returns a warning, and is still good to some tens of km.
            _ = EarthFromSun(2451545, day, out State earth, out _);
            MoonFromEarth(2451545, day, out State moon);
            Compare(-AstronomicalUnit * earth.Position, new Sun((day - 1) * Day).Position(Day), ref sunAngle, ref sunDistance);
            Compare(AstronomicalUnit * moon.Position, new Moon((day - 1) * Day).Position(Day), ref moonAngle, ref moonDistance);
        }

        Assert.True(sunAngle < 45 && sunDistance < 1e-4 * AstronomicalUnit && moonAngle < 120 && moonDistance < 60,
            $"Sun {sunAngle} arcseconds, {sunDistance} km; Moon {moonAngle} arcseconds, {moonDistance} km");
    }

    [Fact]
    public void The_Moon_covers_the_Sun_in_the_eclipse_of_8_April_2024()
    {
        // Greatest eclipse was at 18:18:29 TT, with the shadow's axis 0.3431 Earth radii north of the centre.
        double epoch = (new DateTime(2024, 4, 8, 18, 18, 29) - new DateTime(2000, 1, 1, 12, 0, 0)).TotalSeconds;
        Vec3 moon = new Moon(epoch).Position(0), axis = (new Sun(epoch).Position(0) - moon).Unit();
        Assert.Equal(0.3431 * 6378.137, moon.Cross(axis).Length, (45 + 120) * Arcsecond * moon.Length);
    }

    [Fact]
    public void A_third_body_stretches_along_its_line_and_squeezes_across_it()
    {
        (Sun sun, Moon moon) = (new(8e8), new(8e8));
        (IForce, Vec3, double)[] bodies = [(sun, sun.Position(9), 1.32712e11), (moon, moon.Position(9), 4902.8)];
        foreach ((IForce force, Vec3 body, double mu) in bodies)
        {
            double tide = 100 * mu / Math.Pow(body.Length, 3);
            Vec3 along = body.Unit(), across = along.Cross(Vec3.UnitZ).Unit();
            Assert.InRange((force.Acceleration(9, new(100 * along, default)) - 2 * tide * along).Length, 0, 1e-3 * tide);
            Assert.InRange((force.Acceleration(9, new(100 * across, default)) + tide * across).Length, 0, 1e-3 * tide);
        }
    }

    [Theory]
    [InlineData(0, 1.225, 0.25)]
    [InlineData(10, 0.41351, 0.25)]
    [InlineData(50, 1.027e-3, 0.25)]
    [InlineData(100, 5.604e-7, 0.25)]
    [InlineData(120, 2.222e-8, 0.02)]
    [InlineData(175, 6.339e-10, 0.02)]
    [InlineData(250, 6.073e-11, 0.02)]
    [InlineData(400, 2.803e-12, 0.02)]
    [InlineData(700, 3.070e-14, 0.02)]
    [InlineData(1000, 3.561e-15, 0.02)]
    public void The_density_is_that_of_the_standard_of_1976_over_the_equator_and_the_pole(
        double height, double density, double within)
    {
        var air = new StandardAtmosphere(Earth);
        Assert.Equal(1, air.DensityKgPerM3(0, new(6378.137 + height, 0, 0)) / density, within);
        Assert.Equal(1, air.DensityKgPerM3(0, new(0, 0, -6356.752 - height)) / density, within);
    }

    [Fact]
    public void The_density_follows_the_geodetic_height_between_them()
    {
        // 400 km above 45 degrees north, in WGS 84. The density changes by 0.01% in 6 m.
        const double EccentricitySquared = 6.69437999e-3;
        double n = 6378.137 / Math.Sqrt(1 - EccentricitySquared / 2);
        Vec3 position = Math.Sqrt(0.5) * new Vec3(n + 400, 0, n * (1 - EccentricitySquared) + 400);
        var air = new StandardAtmosphere(Earth);
        Assert.Equal(1, air.DensityKgPerM3(0, position) / air.DensityKgPerM3(0, new(6778.137, 0, 0)), 1e-4);
    }

    [Fact]
    public void The_density_falls_all_the_way_out()
    {
        var air = new StandardAtmosphere(Earth);
        for (double r = 6300; r < 1e5; r *= 1.001)
            Assert.True(air.DensityKgPerM3(0, new(r * 1.001, 0, 0)) < air.DensityKgPerM3(0, new(r, 0, 0)));
        Assert.Equal(0, air.DensityKgPerM3(0, new(1e9, 0, 0)));
    }

    [Fact]
    public void Drag_opposes_the_motion_through_the_turning_air()
    {
        // In SI units: 0.5 rho (Cd A / m) w^2, where the air moves east at 494.27 m/s.
        var wind = new Vec3(0, 7000 - 6778137 * 7.292115e-5, 3000);
        Vec3 wanted = -0.5 * 3e-12 * 0.02 * wind.Length * wind / 1000;
        Assert.InRange((new Drag(0.02, Earth, new Uniform(3e-12)).Acceleration(0, Low) - wanted).Length, 0,
            1e-14 * wanted.Length);
        Assert.Equal(2.803 / 3, new Drag(0.02, Earth).Acceleration(0, Low).Length / wanted.Length, 0.01);
        Assert.False(new Drag(0.02, Earth, new Uniform(-1)).Acceleration(0, Low).IsFinite);
    }

    [Fact]
    public void Drag_turns_with_the_frame()
    {
        var turn = new Matrix3(Vec3.UnitY, Vec3.UnitZ, Vec3.UnitX);
        var state = new State(new(4000, 3000, 4500), new(-5, 5, 1));
        Vec3 wanted = new Drag(0.02, Earth).Acceleration(0, new(turn * state.Position, turn * state.Velocity));
        Assert.InRange((turn * new Drag(0.02, Earth with { Orientation = turn }).Acceleration(0, state) - wanted).Length, 0,
            1e-12 * wanted.Length);
    }

    [Fact]
    public void A_sum_adds_its_forces_without_allocating()
    {
        IForce[] forces = [new Drag(0.02, Earth), new Sun(0), new Moon(0)];
        (var sum, State state) = (new ForceSum(forces), Low);
        Vec3 total = Heap.WithoutAllocating(() => sum.Acceleration(5, state));
        Assert.Equal(forces[0].Acceleration(5, Low) + forces[1].Acceleration(5, Low) + forces[2].Acceleration(5, Low), total);
    }

    [Fact]
    public void Wrong_settings_are_refused_at_start_up()
    {
        Func<object>[] attempts =
        [
            () => new Drag(-1, Earth), () => new Drag(double.NaN, Earth), () => new Drag(1, default, new Uniform(1)),
            () => new StandardAtmosphere(default), () => new Sun(double.NaN), () => new Moon(1e11),
            () => new ForceSum(new Sun(0), null!),
        ];
        Assert.All(attempts, attempt => Assert.ThrowsAny<ArgumentException>(attempt));
    }

    private static void Compare(Vec3 wanted, Vec3 actual, ref double arcseconds, ref double distance)
    {
        arcseconds = Math.Max(arcseconds, (wanted.Unit() - actual.Unit()).Length / Arcsecond);
        distance = Math.Max(distance, Math.Abs(wanted.Length - actual.Length));
    }

    [DllImport(Erfa, EntryPoint = "eraEpv00")]
    private static extern int EarthFromSun(double date1, double date2, out State heliocentric, out State barycentric);

    [DllImport(Erfa, EntryPoint = "eraMoon98")]
    private static extern void MoonFromEarth(double date1, double date2, out State state);

    private sealed class Uniform(double density) : IAtmosphere
    {
        public double DensityKgPerM3(double time, Vec3 position) => density;
    }
}
