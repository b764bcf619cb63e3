using System.Buffers.Binary;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Tests.Perturbations;

public sealed class SpkTests : IDisposable
{
    private const string De421 = "data/ephemeris/de421-2004-2027.bsp";
    private const double Start = 8e8, Span = 1000;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(false, 2)]
    [InlineData(true, 2)]
    [InlineData(false, 3)]
    public void A_file_gives_the_straight_lines_that_were_written_in_it(bool isBigEndian, int type)
    {
        JplEphemeris file = Open(Made(isBigEndian, type));
        (Vec3 sun, Vec3 moon) = BuiltInEphemeris.PlacesAt(CentralBody.Earth, Start);

        Assert.Equal(0, (file.Position(301, 399, Start + 750) - (moon + new Vec3(3, 0, 0))).Length, 1e-9);
        Assert.Equal(0, (file.Position(10, 399, Start + 500) - sun).Length, 1e-6);
    }

    [Fact]
    public void A_date_or_a_body_that_the_file_lacks_is_refused_by_name()
    {
        JplEphemeris file = Open(Made());
        string Refusal(CentralBody centre, double date) =>
            Assert.Throws<InputException>(() => file.Require(centre, date)).Message;

        Assert.Contains(
            "on 2025-05-09 18:13: it runs from 2025-05-08 18:13 to 2025-05-08 18:30", Refusal(default, Start + 86410));
        Assert.Contains("does not hold Mars", Refusal(CentralBody.Mars, Start + 1));
    }

    [Fact]
    public void A_flight_near_the_end_of_a_file_is_cut_all_the_same()
    {
        ForceModel forces = new ForceChoice(ForceKinds.Moon) { Ephemeris = Open(Made()) }
            .AddTo(new(GravityField.Egm96(2), BodyRotation.Earth(0)), Epoch.J2000.AddSeconds(Start + 1), Span - 2);

        Assert.True(forces.Covers(0, Span - 2));
    }

    [Fact]
    public void Damage_is_refused_by_name_or_leaves_the_bodies_near_their_places()
    {
        var random = new Random(3);
        byte[] whole = Made();
        int refused = 0;
        for (int i = 0; i < 1500; i++)
        {
            byte[] bytes = i % 10 == 0 ? whole[..random.Next(whole.Length)] : [.. whole];
            int at = (i % 3) switch { 0 => random.Next(96), 1 => 1024 + random.Next(184), _ => random.Next(3072, whole.Length) };
            if (at < bytes.Length) bytes[at] = (byte)random.Next(256);
            try
            {
                Assert.InRange(Open(bytes).PlacesAt(CentralBody.Earth, Start, 400).Neighbour.Length, 3e5, 4.6e5);
            }
            catch (InputException error)
            {
                refused++;
                Assert.EndsWith("a.bsp", error.File);
            }
        }

        Assert.InRange(refused, 300, 1400);
    }

    [SkippableFact]
    public void In_DE421_the_Moon_covers_the_Sun_where_it_did_on_8_April_2024()
    {
        // At greatest eclipse the shadow's axis passed 0.3431 Earth radii from the centre. Light takes 499.8 s from the Sun, and
        // 1.2 s from the Moon.
        JplEphemeris file = JplEphemeris.Read(Files.Shared(De421));
        Epoch greatest = Epoch.Parse("2024-04-08T18:18:29", TimeScale.Tt);
        Vec3 sun = file.PlacesAt(default, greatest.AddSeconds(-499.8)).Sun, moon =
            file.PlacesAt(default, greatest.AddSeconds(-1.2)).Neighbour;

        Assert.Equal(0.3431 * 6378.137, moon.Cross((sun - moon).Unit()).Length, 1.0);
    }

    [SkippableTheory]
    [InlineData(CentralBody.Earth, 45, 120)]
    [InlineData(CentralBody.Moon, 45, 120)]
    [InlineData(CentralBody.Mars, 120, 300)]
    public void The_built_in_series_and_a_cut_table_agree_with_DE421(
        CentralBody centre, double sunArcseconds, double otherArcseconds)
    {
        JplEphemeris file = JplEphemeris.Read(Files.Shared(De421));
        for (double date = 1.3e8; date < 8.4e8; date += 3.1e6)
        {
            (Vec3 sun, Vec3 other) = file.PlacesAt(centre, date, 0);
            (Vec3 seriesSun, Vec3 seriesOther) = BuiltInEphemeris.PlacesAt(centre, date);
            Assert.InRange(seriesSun.Unit().Cross(sun.Unit()).Length * 206265, 0, sunArcseconds);
            Assert.InRange(seriesOther.Unit().Cross(other.Unit()).Length * 206265, 0, otherArcseconds);

            var cutter = new TableCutter(date, 0);
            cutter.AddEphemeris(file, centre);
            ReadOnlySpan<double> numbers = cutter.Builder.Build().Numbers;
            double angle = Math.Acos(2 * (date - numbers[3]) / numbers[4] - 1);
            Vec3 summed = default;
            for (int k = 0; k < 14; k++)
                summed += Math.Cos(k * angle) * new Vec3(numbers[12 + 6 * k], numbers[13 + 6 * k], numbers[14 + 6 * k]);
            Assert.InRange((summed - other).Length, 0, centre == CentralBody.Mars ? 1e-4 : 1e-6);
        }
    }

    // Four bodies on straight lines, with one record each: the Moon moves 6 km in x for each unit of the series' argument.
    private static byte[] Made(bool isBigEndian = false, int type = 2)
    {
        (Vec3 sun, Vec3 moon) = BuiltInEphemeris.PlacesAt(CentralBody.Earth, Start);
        (int Target, int Centre, Vec3 Place, double Slope)[] bodies =
            [(10, 0, default, 0), (3, 0, -sun, 0), (399, 3, default, 0), (301, 3, moon, 6)];
        int width = type == 2 ? 8 : 14;
        byte[] bytes = new byte[3072 + 8 * 4 * (width + 4)];
        void Whole(int at, int value) => BinaryPrimitives.WriteInt32LittleEndian(
            bytes.AsSpan(at), isBigEndian ? BinaryPrimitives.ReverseEndianness(value) : value);
        void Real(int at, double value)
        {
            BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(at), value);
            if (isBigEndian) bytes.AsSpan(at, 8).Reverse();
        }

        "DAF/SPK "u8.CopyTo(bytes);
        foreach ((int at, int value) in new[] { (8, 2), (12, 6), (76, 2) }) Whole(at, value);
        Real(1024 + 16, bodies.Length);
        foreach ((int i, (int target, int centre, Vec3 place, double slope)) in bodies.Index())
        {
            int summary = 1048 + 40 * i, first = 384 + i * (width + 4);
            Real(summary, Start);
            Real(summary + 8, Start + Span);
            foreach ((int k, int value) in new[] { target, centre, 1, type, first + 1, first + width + 4 }.Index())
                Whole(summary + 16 + 4 * k, value);
            double[] numbers = [Start + Span / 2, Span / 2, place.X, slope, place.Y, 0, place.Z, 0, .. new double[width - 8],
                Start, Span, width, 1];
            foreach ((int k, double value) in numbers.Index()) Real(8 * (first + k), value);
        }

        return bytes;
    }

    private JplEphemeris Open(byte[] bytes)
    {
        string path = scratch.Write("a.bsp", "");
        File.WriteAllBytes(path, bytes);
        return JplEphemeris.Read(path);
    }
}
