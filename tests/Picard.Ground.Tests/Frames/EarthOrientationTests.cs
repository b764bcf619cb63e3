using System.Text;
using System.Text.RegularExpressions;
using Picard.Ground.Frames;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using static Picard.Ground.Tests.Time.EpochTests;

namespace Picard.Ground.Tests.Frames;

public class EarthOrientationTests
{
    // The IERS's values around the leap second of 2016, then a made-up prediction and a day with no values.
    internal const string Finals = """
        161230 57752.00 I  0.082883 0.000052  0.263539 0.000038  I-0.4069180 0.0000079  0.8286 0.0056  I     0.022    0.119    -0.155    0.024  0.082924  0.263518 -0.4069106    -0.023    -0.038
        161231 57753.00 I  0.081400 0.000052  0.263094 0.000039  I-0.4077601 0.0000078  0.8842 0.0055  I     0.025    0.119    -0.169    0.024  0.081318  0.262990 -0.4077600    -0.021    -0.048
        17 1 1 57754.00 I  0.080504 0.000028  0.263145 0.000028  I 0.5912821 0.0000077  1.0342 0.0050  I     0.012    0.119    -0.168    0.018  0.080450  0.263074  0.5912975    -0.019    -0.057
        17 1 2 57755.00 P  -.080000  .000600   .263000  .000400  P  .5900000  .0001000
        17 1 3 57756.00
        """;

    [Fact]
    public void A_day_that_ends_in_a_leap_second_is_interpolated_without_a_step()
    {
        EarthAngles angles = Read(Finals).At(Utc("2016-12-31T12:00:00.5"));
        Assert.Equal((-36.4077601 + 0.5912821 - 37) / 2, angles.Ut1MinusTai, 1e-12);
        Assert.Equal((0.081400 + 0.080504) / 2, angles.PoleX / Axes.Arcsecond, 1e-12);
        Assert.Equal((0.263094 + 0.263145) / 2, angles.PoleY / Axes.Arcsecond, 1e-12);
        Assert.Equal(-0.0009578 / 86401, angles.Ut1Drift, 1e-18);
    }

    [Fact]
    public void The_celestial_poles_offsets_move_the_spin_axis()
    {
        Epoch epoch = Utc("2016-12-30");
        Vec3 Axis(EarthOrientation orientation) => new EarthFrames(orientation).RotationModel(Frame.Gcrf, epoch, 0).Orientation.Z;
        Vec3 milliarcseconds = 1000 / Axes.Arcsecond * (Axis(Read(Finals)) - Axis(EarthOrientation.Fixed(epoch)));
        Assert.Equal(0.022, milliarcseconds.X, 1e-6);
        Assert.Equal(-0.155, milliarcseconds.Y, 1e-6);
    }

    [Fact]
    public void Predictions_serve_up_to_their_last_day_and_no_further()
    {
        Assert.Equal(-0.08, Read(Finals).At(Utc("2017-01-02")).PoleX / Axes.Arcsecond, 1e-12);
        Assert.Contains(
            "runs from 2016-12-30", Assert.Throws<InputException>(() => Read(Finals).At(Utc("2017-01-02T00:00:01"))).Message);
        Assert.Throws<InputException>(() => Read(Finals).At(Utc("2016-12-29T23:59:59")));
    }

    [Fact]
    public void Fixed_values_turn_the_earth_evenly_through_a_leap_second() =>
        Assert.Equal(-36.4, EarthOrientation.Fixed(Utc("2016-12-31"), -0.4).At(Utc("2017-01-02")).Ut1MinusTai);

    [Fact]
    public void A_file_reads_the_same_however_it_was_saved()
    {
        Epoch epoch = Utc("2017-01-01T03:00:00");
        string[] variants =
            [Finals.ToLowerInvariant(), Finals.Replace('.', ','), Regex.Replace(Finals, " +", "\t"), "Bulletin A\n\n" + Finals];
        Assert.All(variants, text => Assert.Equal(Read(Finals).At(epoch), Read(text).At(epoch)));
    }

    [Theory]
    [InlineData("57753.00", "57754.00", "finals:2: day 57754 follows day 57752")]
    [InlineData("I 0.5912821", "I-0.4087179", "finals:3: UT1 - UTC does not follow the leap seconds")]
    [InlineData("   0.022", "-104.022", "finals:1: the celestial pole's offsets are those of IAU 1980")]
    [InlineData("0.081400", "0.08x400", "finals:2: not a row")]
    [InlineData("0.025", "0.0x5", "finals:2: not a row")]
    [InlineData("0.081400", "81.40000", "finals:2: UT1 - UTC must be within 1 s, and the pole")]
    public void A_faulty_file_is_refused_with_its_line_and_cause(string old, string faulty, string error) =>
        Assert.StartsWith(error, Assert.Throws<InputException>(() => Read(Finals.Replace(old, faulty))).Message);

    [Fact]
    public void Damaged_files_give_only_clean_errors() => Assert.All(
        Damage.Of(Finals, 1500),
        text => Assert.True(Record.Exception(() => Read(text).At(Utc("2017-01-01"))) is null or InputException, text));

    private static EarthOrientation Read(string text)
    {
        using var file = new TextFile(new MemoryStream(Encoding.UTF8.GetBytes(text)), "finals");
        return OrientationReader.Read(file);
    }
}
