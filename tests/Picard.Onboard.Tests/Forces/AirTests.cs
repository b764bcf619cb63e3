using System.Globalization;
using System.Numerics;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Tests.Forces;

public class AirTests
{
    private const double Day = 86400;

    [SkippableFact]
    public void Nrlmsise00_is_within_a_thousandth_of_3000_check_values()
    {
        double[][] rows = [.. File.ReadLines(Files.Shared("data/atmosphere/nrlmsise00.csv")).Skip(1)
            .Select(line => line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())];
        double worst = rows.Max(r => Math.Abs(Density(r[4], r[2], r[3], r[1], r[0], r[5], r[6], r[7]) / r[8] - 1));

        Assert.Equal(3000, rows.Length);
        Assert.InRange(worst, 0, 1e-3);
    }

    // The U.S. Standard Atmosphere of 1976, which is a yearly mean at 45 degrees.
    [Theory]
    [InlineData(0, 1.225)]
    [InlineData(10, 0.4135)]
    [InlineData(20, 8.891e-2)]
    [InlineData(30, 1.841e-2)]
    [InlineData(40, 3.996e-3)]
    [InlineData(50, 1.027e-3)]
    [InlineData(60, 3.097e-4)]
    [InlineData(70, 8.283e-5)]
    public void Below_the_thermosphere_its_yearly_mean_is_near_the_standard_atmosphere(double height, double standard) =>
        Assert.InRange(
        Enumerable.Range(0, 12).Average(month => Density(height, 45, 30 * month, 2 * month, 15 + 30.4 * month)) / standard, 0.9,
            1.05);

    [Fact]
    public void Above_124_km_it_has_no_jump()
    {
        double[] logs = [.. Enumerable.Range(0, 4000).Select(i => Math.Log(Density(124 + i / 8.0, 60, 20, 9, 100)))];
        for (int i = 3; i < logs.Length; i++) Assert.Equal(logs[i] - logs[i - 3], 3 * (logs[i - 1] - logs[i - 2]), 2e-6);
    }

    [Fact]
    public void A_force_model_finds_the_place_the_local_time_and_the_day()
    {
        // 2021-07-17T06:00 is day 198, and Greenwich's sidereal time is then 25.28 degrees, of which 0.28 is precession.
        double epoch = (new DateTime(2021, 7, 17, 6, 0, 0) - new DateTime(2000, 1, 1, 12, 0, 0)).TotalSeconds;
        const double Degree = Math.PI / 180, Flattening = 1 / 298.257223563, E2 = Flattening * (2 - Flattening);
        var forces = new ForceModel(Fields.Egm96, BodyRotation.Earth(25.0 * Degree))
        {
            Description = new() { Epoch = epoch, BallisticM2PerKg = 1, Density = DensityModel.Nrlmsise00, DensityScale = 2 },
        };
        (double sin, double cos) = Math.SinCos(50 * Degree);
        double n = 6378.137 / Math.Sqrt(1 - E2 * sin * sin), across = (n + 400) * cos, east = (25.0 + 70) * Degree;
        Vec3 place = new(across * Math.Cos(east), across * Math.Sin(east), (n * (1 - E2) + 400) * sin);

        Assert.Equal(2, Air.Density(forces, default, Wide3.All(place))[0] / Density(400, 50, 70, 6, 197.75), 1e-3);
    }

    [Theory]
    [InlineData("2021-01-01T12:00", 1)]
    [InlineData("2021-12-31T12:00", 365)]
    [InlineData("2024-03-01T12:00", 61)]
    [InlineData("2024-12-31T18:00", 365.5)]
    [InlineData("1999-03-01T00:00", 59.5)]
    [InlineData("2101-03-01T12:00", 60)]
    public void The_day_of_the_year_is_whole_at_noon(string date, double day) => Assert.Equal(
        day, Air.DayOfYear(
            (DateTime.Parse(date, CultureInfo.InvariantCulture) - new DateTime(2000, 1, 1, 12, 0, 0)).TotalSeconds), 1e-9);

    [Fact]
    public void A_density_table_passes_through_its_rows_with_no_corner_and_goes_on_beyond_them()
    {
        double[] heights = [100, 120, 150, 200, 300, 500], densities = [5.6e-7, 2.2e-8, 2.1e-9, 2.5e-10, 1.9e-11, 5.2e-13];
        ForceTables tables = new ForceTablesBuilder().WithDensity(heights, densities).Build();
        double Log(double height) => tables.Air.LogDensity(new Vector<double>(height))[0];

        foreach ((double height, double density) in heights.Zip(densities))
        {
            Assert.Equal(Math.Log(density), Log(height), 1e-12);
            Assert.Equal(Log(height) - Log(height - 1e-4), Log(height + 1e-4) - Log(height), 1e-10);
        }

        Assert.Equal(Log(600) - Log(500), Log(2100) - Log(2000), 1e-9);
        Assert.True(Log(600) < Log(500) && Log(90) > Log(100));
    }

    [Fact]
    public void Between_rows_that_fall_the_smoothed_density_never_rises()
    {
        var random = new Random(2);
        for (int table = 0; table < 300; table++)
        {
            (double height, double log) = (100, -14);
            double[] heights = [.. Enumerable.Range(0, 6).Select(_ => height += Math.Pow(200, random.NextDouble()))];
            double[] densities = [.. heights.Select(_ => Math.Exp(log -= 0.01 * Math.Pow(500, random.NextDouble())))];
            ForceTables tables = new ForceTablesBuilder().WithDensity(heights, densities).Build();
            for (double h = 100; h < height + 1; h += 0.25)
                Assert.True(tables.Air.LogDensity(new(h + 0.25))[0] < tables.Air.LogDensity(new(h))[0]);
        }
    }

    [Fact]
    public void Daily_weather_holds_by_day_and_passes_smoothly_through_midnight()
    {
        ForceTables tables = new ForceTablesBuilder().WithSpaceWeather(Day, [new(100, 110, 4), new(200, 120, 40)]).Build();
        double Flux(double days) => tables.Weather.At(Day, new(days * Day)).Flux[0];

        Assert.Equal([100, 100, 150, 200, 200], [Flux(0), Flux(0.875), Flux(1), Flux(1.125), Flux(2)]);
        Assert.Equal(100, Flux(0.876), 1e-5);
        Assert.Equal(40, tables.Weather.At(Day, new(1.5 * Day)).Ap[0]);
        Assert.True(double.IsNaN(Flux(3.1)));
    }

    [Theory]
    [InlineData(DensityModel.Standard)]
    [InlineData(DensityModel.Nrlmsise00)]
    public void A_decaying_orbit_comes_down_to_the_surface_at_its_terminal_speed(DensityModel air)
    {
        ForceModel forces = Fields.Earth with { Description = new() { Epoch = 8e8, BallisticM2PerKg = 0.01, Density = air } };
        Status status = new Propagator(new()).Propagate(
            new(new(6508, 0, 0), new(0, 7.826, 0)), 0, 1e6, forces, new WorkspacePool(new(256)).Get(), out Arc end);
        double wind = 1000 * (end.State.Velocity - forces.Rotation.Spin.Cross(end.State.Position)).Length;

        Assert.Equal(Status.Impact, status);
        Assert.Equal(1, wind / Math.Sqrt(2 * 9.78 / (1.2 * 0.01)), 0.15);
    }

    private static double Density(
        double height, double latitude, double longitude, double hours, double day, double flux = 150, double mean = 150,
            double ap = 15) =>
        Msis.Density(
            new(height), Turn.OfDegrees(new(latitude)), Turn.OfDegrees(new(longitude)),
            Turn.OfDegrees(new(15 * hours + longitude)),
            new(day), new(new(flux), new(mean), new(ap)))[0];
}
