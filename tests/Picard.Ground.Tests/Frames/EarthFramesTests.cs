using System.Globalization;
using Picard.Ground.Frames;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Xunit.Abstractions;
using static Picard.Ground.Tests.Time.EpochTests;

namespace Picard.Ground.Tests.Frames;

public class EarthFramesTests(ITestOutputHelper output)
{
    private static readonly Epoch Noon = Utc("2004-06-01T12:00:00");
    private static readonly EarthFrames Earth = new(EarthOrientation.Fixed(Noon, -0.47105, -0.0828, 0.4681));
    private static readonly State Low = new(new(6503.514, 1239.647, -717.490), new(-0.873160, 8.740420, -4.191076));

    // From ERFA 2.0's eraC2t06a, eraPnm06a and eraBp06.
    [Theory]
    [InlineData(Frame.Itrf, 3364.365646935, -5702.393126046, -714.819811316)]
    [InlineData(Frame.TrueOfDate, 6502.642991363, 1245.750483562, -714.808220772)]
    [InlineData(Frame.Eme2000, 6503.513854451, 1239.647436623, -717.490564919)]
    public void A_position_lands_within_half_a_millimetre_of_erfa_and_comes_back(Frame frame, double x, double y, double z)
    {
        State there = Earth.Convert(Low, Noon, Frame.Gcrf, frame), back = Earth.Convert(there, Noon, frame, Frame.Gcrf);
        Assert.InRange((there.Position - new Vec3(x, y, z)).Length, 0, 5e-7);
        Assert.InRange((back.Position - Low.Position).Length, 0, 1e-11);
        Assert.InRange((back.Velocity - Low.Velocity).Length, 0, 1e-14);
    }

    [SkippableFact]
    public void Tdr_lacks_only_polar_motion_and_teme_lies_the_sidereal_time_of_1982_behind_it()
    {
        Erfa.Require();
        for (DateTime date = new(1975, 1, 1); date.Year < 2060; date = date.AddSeconds(123_456_789))
        {
            Epoch epoch = Epoch.From(new(date, TimeSpan.Zero));
            var earth = new EarthFrames(EarthOrientation.Fixed(epoch, 0.3, 0.1, 0.4));
            (double day, double fraction) = Erfa.Utc(date);
            Matrix3 tdr = Erfa.ToItrf(date, 0, 0.3, 0, 0);
            Matrix3 teme = Axes.AboutZ(-Erfa.SiderealTime1982(day, fraction + 0.3 / 86400)) * tdr;
            Vec3 probe = new(0.6, 0.64, 0.48);
            Assert.InRange((earth.Rotation(epoch, Frame.Gcrf, Frame.Tdr) * probe - tdr * probe).Length, 0, 2e-10);
            Assert.InRange((earth.Rotation(epoch, Frame.Gcrf, Frame.Teme) * probe - teme * probe).Length, 0, 2e-10);
        }
    }

    [SkippableFact]
    public void Rotations_are_within_15_microarcseconds_of_erfa_from_1972_to_2100()
    {
        Erfa.Require();
        var random = new Random(2);
        double terrestrial = 0, trueOfDate = 0;
        for (int i = 0; i < 1000; i++)
        {
            DateTime utc = new DateTime(1972, 1, 1).AddMilliseconds(random.NextInt64(128 * 365 * 86_400_000L));
            Epoch epoch = Utc(utc.ToString("O", CultureInfo.InvariantCulture));
            (double ut1, double x, double y) = (random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.3);
            var earth = new EarthFrames(EarthOrientation.Fixed(epoch, ut1, x, y));
            (double day, double fraction) = Erfa.Tt(utc);
            Erfa.ToTrueOfDate(day, fraction, out Matrix3 expected);
            trueOfDate = Math.Max(trueOfDate, Between(earth.Rotation(epoch, Frame.Gcrf, Frame.TrueOfDate), expected));
            terrestrial =
                Math.Max(terrestrial, Between(earth.Rotation(epoch, Frame.Gcrf, Frame.Itrf), Erfa.ToItrf(utc, 0, ut1, x, y)));
        }

        output.WriteLine(
            $"Worst, in microarcseconds: ITRF {terrestrial / Axes.Arcsecond * 1e6}, TOD {trueOfDate / Axes.Arcsecond * 1e6}");
        Assert.InRange(Math.Max(terrestrial, trueOfDate), 0, 15e-6 * Axes.Arcsecond);
    }

    [Fact]
    public void The_velocity_of_a_point_fixed_to_the_earth_is_the_rate_of_its_position()
    {
        var geostationary = new State(new(30000, 29600, 0), Vec3.Zero);
        State At(double seconds) => Earth.Convert(geostationary, Noon.AddSeconds(seconds), Frame.Itrf, Frame.Gcrf);
        Vec3 rate = (8 * (At(30).Position - At(-30).Position) - (At(60).Position - At(-60).Position)) / 360;
        Assert.InRange((rate - At(0).Velocity).Length, 0, 1e-9);
    }

    [Theory]
    [InlineData(Frame.Gcrf, 7200)]
    [InlineData(Frame.Eme2000, -7200)]
    public void The_rotation_model_is_exact_in_the_middle_and_close_an_hour_away(Frame frame, double duration)
    {
        for (int day = 0; day < 400; day += 3)
        {
            Epoch start = Noon.AddSeconds(day * 86400.0);
            BodyRotation model = Earth.RotationModel(frame, start, duration);
            double Error(double time) => Between(model.ToBody(time), Earth.Rotation(start.AddSeconds(time), frame, Frame.Itrf));
            Assert.InRange(Error(duration / 2), 0, 1e-13);
            Assert.InRange(Math.Max(Error(0), Error(duration)), 0, 4e-8);
        }
    }

    [Fact]
    public void A_frame_that_turns_has_no_rotation_model() =>
        Assert.Throws<ArgumentException>(() => Earth.RotationModel(Frame.Itrf, Noon, 60));

    /// <summary>The small angle between two rotations, in rad.</summary>
    internal static double Between(in Matrix3 a, in Matrix3 b) =>
        new Matrix3(a.X - b.X, a.Y - b.Y, a.Z - b.Z).Norm / Math.Sqrt(2);
}
