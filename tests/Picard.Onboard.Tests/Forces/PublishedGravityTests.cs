using System.Globalization;
using Picard.Ground.Gravity;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Tests.Forces;

public sealed class PublishedGravityTests
{
    [SkippableFact]
    public void JGM3_pulls_as_the_ICGEM_service_says_all_over_the_ellipsoid()
    {
        const double Equator = 6378.137, Flattening = 1 / 298.257223563, Milligal = 1e-8;
        GravityField field = GravityModel.Load(Files.Shared("data/gravity/JGM3.gfc"), new() { Degree = 70 }).Field;
        string[] rows = [.. File.ReadLines(Files.Shared("data/reference/JGM3-gravitation.gdf"))
            .SkipWhile(line => !line.StartsWith("end_of_head", StringComparison.Ordinal)).Skip(1)
                .Where(line => line.Trim() != "")];
        Assert.Equal(703, rows.Length);
        foreach (string row in rows)
        {
            double[] cells = [.. row.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(c => double.Parse(c, CultureInfo.InvariantCulture))];
            (double sin, double cos) = double.SinCosPi(cells[1] / 180);
            (double east, double greenwich) = double.SinCosPi(cells[0] / 180);
            double polar = (1 - Flattening) * (1 - Flattening), normal = Equator / Math.Sqrt(cos * cos + polar * sin * sin);
            Vec3 pull = field.Acceleration(normal * new Vec3(cos * greenwich, cos * east, polar * sin));

            // Over a pole, where it has no north or east, the service gives the vertical part alone.
            Assert.Equal(cells[2], (cos == 0 ? Math.Abs(pull.Z) : pull.Length) / Milligal, 1e-6);
        }
    }

    [SkippableFact]
    public void The_built_in_field_is_the_published_EGM96()
    {
        GravityRequest request = new() { Degree = 21, Mu = 398600.4415, Radius = 6378.1363 };
        GravityField published = GravityModel.Load(Files.Shared("data/gravity/EGM96-truncated-21x21"), request).Field;
        Vec3 point = new(3000, -4000, 4100);
        Assert.Equal(published.Acceleration(point), GravityField.Egm96(21).Acceleration(point));
    }
}
