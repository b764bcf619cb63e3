using Picard.Ground.Frames;
using Picard.Ground.Tests.Text;
using Picard.Ground.Text;
using Picard.Ground.Time;
using static Picard.Ground.Tests.Time.EpochTests;

namespace Picard.Ground.Tests.Frames;

public class OrientationFormatTests
{
    private const string Series14 = """
        EOP (IERS) 14 C04 TIME SERIES
              Date      MJD      x          y        UT1-UTC       LOD         dX        dY        x Err     y Err
        2016  12  31  57753   0.081400   0.263094  -0.4077601   0.0008842   0.000025  -0.000169   0.00005   0.00004
        2017   1   1  57754   0.080504   0.263145   0.5912821   0.0010342   0.000012  -0.000168   0.00005   0.00004
        """;

    private const string Series20 = """
        # YR  MM  DD  HH       MJD        x(")        y(")  UT1-UTC(s)       dX(")      dY(")       xrt(")      yrt(")      LOD(s)
        2016  12  31   0  57753.00    0.081400    0.263094  -0.4077601    0.000025   -0.000169    -0.000900    0.000100   0.0008842
        2017   1   1   0  57754.00    0.080504    0.263145   0.5912821    0.000012   -0.000168    -0.000900    0.000100   0.0010342
        """;

    private const string CelesTrak = """
        VERSION 1.1
        NUM_OBSERVED_POINTS 1
        BEGIN OBSERVED
        2016 12 31 57753  0.081400  0.263094 -0.4077601  0.0008842 -0.098000 -0.012000  0.000025 -0.000169  36
        END OBSERVED
        BEGIN PREDICTED
        2017 01 01 57754  0.080504  0.263145  0.5912821  0.0010342 -0.098000 -0.012000  0.000012 -0.000168  37
        END PREDICTED
        """;

    private const string CelesTrakCsv = """
        DATE,MJD,X,Y,UT1-UTC,LOD,DPSI,DEPS,DX,DY,DAT,DATA_TYPE
        2016-12-31,57753,0.081400,0.263094,-0.4077601,0.0008842,-0.098,-0.012,0.000025,-0.000169,36,O
        2017-01-01,57754,0.080504,0.263145,0.5912821,0.0010342,-0.098,-0.012,0.000012,-0.000168,37,P
        """;

    private const string FinalsCsv = """
        MJD;Year;Month;Day;Type;x_pole;sigma_x_pole;y_pole;Type;UT1-UTC;Type;dPsi;dX;dY;Type;bulB/x_pole;bulB/UT-UTC
        57753;2016;12;31;final;0.081400;0.00005;0.263094;final;-0.4077601;final;;0.025;-0.169;final;0.081318;-0.4077600
        57754;2017;01;01;prediction;0.080504;0.00005;0.263145;prediction;0.5912821;prediction;;0.012;-0.168;;;
        57755;2017;01;02;;;;;;;;;;;;;
        """;

    private const string Stk = """
        3
        57753 .08140 .00003 .26309 .00002 -.407760 .000006
        57754 .08050 .00003 .26315 .00002  .591282 .000007
        57755 0.0 0.0 0.0 0.0 0.0 0.0
        """;

    private static readonly Epoch Noon = Utc("2016-12-31T12:00:00.5");

    public static TheoryData<string> Formats => [Series14, Series20, CelesTrak, CelesTrakCsv, FinalsCsv];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_gives_the_same_values(string text)
    {
        EarthAngles angles = Read(text).At(Noon);
        Assert.Equal(angles, Read(text.Replace('\n', '\r')).At(Noon));
        Assert.Equal((-36.4077601 + 0.5912821 - 37) / 2, angles.Ut1MinusTai, 1e-12);
        Assert.Equal((0.081400 + 0.080504) / 2, angles.PoleX / Axes.Arcsecond, 1e-12);
        Assert.Equal((0.263094 + 0.263145) / 2, angles.PoleY / Axes.Arcsecond, 1e-12);
        Assert.Equal((0.000025 + 0.000012) / 2, angles.OffsetX / Axes.Arcsecond, 1e-12);
        Assert.Equal(-(0.000169 + 0.000168) / 2, angles.OffsetY / Axes.Arcsecond, 1e-12);
    }

    [Theory]
    [InlineData("3\n", "3\n")]
    [InlineData("3\n", "")]
    [InlineData(" .591282", "-.408718")]
    [InlineData("57755 0.0 0.0 0.0 0.0 0.0 0.0", "75000 .08050 .00003 .26315 .00002 .591282 .000007")]
    public void Stks_older_layout_is_read_without_the_row_that_extends_it(string old, string other)
    {
        EarthOrientation orientation = Read(Stk.Replace(old, other));
        EarthAngles angles = orientation.At(Noon);
        Assert.Equal((-36.407760 + 0.591282 - 37) / 2, angles.Ut1MinusTai, 1e-12);
        Assert.Equal((0.08140 + 0.08050) / 2, angles.PoleX / Axes.Arcsecond, 1e-12);
        Assert.Equal((0.26309 + 0.26315) / 2, angles.PoleY / Axes.Arcsecond, 1e-12);
        Assert.Throws<InputException>(() => orientation.At(Utc("2017-01-01T12:00:00")));
    }

    [Fact]
    public void Predictions_made_before_a_leap_second_was_announced_turn_the_earth_evenly_through_it()
    {
        string finals = EarthOrientationTests.Finals.Replace("I 0.5912821", "P-0.4087179").Replace("P  .5900000", "P -.4100000");
        Assert.Equal(Read(EarthOrientationTests.Finals).At(Utc("2017-01-02")).Ut1MinusTai,
            Read(finals).At(Utc("2017-01-02")).Ut1MinusTai, 1e-12);
        Assert.All([CelesTrak, CelesTrakCsv, FinalsCsv], text => Assert.Equal(
            Read(text).At(Noon).Ut1MinusTai,
            Read(text.Replace("0.5912821", "-0.4087179").Replace("  37", "  36").Replace(",37,", ",36,")).At(Noon).Ut1MinusTai,
            1e-12));
    }

    [Theory]
    [InlineData(Series14, "2017   1   1", "2017   1   2", "typed:4: the date and the modified Julian day disagree")]
    [InlineData(Series14, "0.5912821", "-0.408718", "typed:4: UT1 - UTC does not follow the leap seconds")]
    [InlineData(Series20, "0.000100   0.0010342", "0.00", "typed:3: the row has 12 fields and the first has 13")]
    [InlineData(CelesTrak, "  37", "  38", "--leap-seconds")]
    [InlineData(CelesTrakCsv, "21,0.0010342,-0.098,-0.012,0.000012,-0.000168,37,P", "", "typed:3: the file seems cut short")]
    [InlineData(FinalsCsv, "0.080504", "80.504", "typed:3: UT1 - UTC must be within 1 s, and the pole")]
    [InlineData(Stk, "3\n", "30\n", "promises 30 rows and has 3")]
    [InlineData(Stk, " .000007", "", "typed:3: the row has 6 fields")]
    public void A_faulty_file_is_refused_with_its_line_and_cause(string text, string old, string faulty, string error) =>
        Assert.Contains(error, Assert.Throws<InputException>(() => Read(text.Replace(old, faulty))).Message);

    [Theory]
    [MemberData(nameof(Formats))]
    [InlineData(Stk)]
    public void Damaged_files_give_only_clean_errors(string text) => Assert.All(Damage.Of(text, 600), damaged =>
        Assert.True(Record.Exception(() => Read(damaged).At(Noon)) is var error && error is null or InputException,
            $"{error}\n{damaged}"));

    [SkippableTheory]
    [InlineData("eopc04_14_IAU2000.21.txt", "2021-01-05T06:00:00")]
    [InlineData("eopc04_20.2022-now.csv", "2022-01-05T06:00:00")]
    public void The_published_series_agree_with_the_published_finals(string name, string date)
    {
        EarthAngles series = EarthOrientation.Read(Files.Shared($"data/eop/{name}")).At(Utc(date));
        EarthAngles finals = EarthOrientation.Read(Files.Shared("data/eop/finals2000A.all.gz")).At(Utc(date));
        Assert.Equal(finals.Ut1MinusTai, series.Ut1MinusTai, 1e-4);
        Assert.All(
            [series.PoleX - finals.PoleX, series.PoleY - finals.PoleY, series.OffsetX - finals.OffsetX,
                series.OffsetY - finals.OffsetY],
            gap => Assert.Equal(0, gap / Axes.Arcsecond, 3e-4));
    }

    private static EarthOrientation Read(string text) => OrientationReader.Read(Typed.File(text));
}
