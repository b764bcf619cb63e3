using Picard.Ground.Frames;
using Picard.Ground.Tests.Cli;
using Picard.Ground.Tests.Frames;
using Picard.Ground.Tests.Text;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Xunit.Abstractions;
using static Picard.Ground.Tests.Time.EpochTests;

namespace Picard.Ground.Tests.Time;

/// <summary>TDB, and the leap seconds that a user supplies. Those here are in 2190, where no other test meets them.</summary>
public class LaterTimeTests(ITestOutputHelper output)
{
    private const string Iers = "#  MJD  day month year  TAI-UTC\n 57754.0  1  1 2017  37\n 120941.0  1  1 2190  38\n";
    private const string Ntp = "#@ 9999999999\n3692217600\t37\t# 1 Jan 2017\n9151574400\t38\t# 1 Jan 2190\n";
    private const string Naif = "DELTET/DELTA_AT = ( 36, @2015-JUL-1\n 37, @2017-JAN-1 38, @2190-JAN-1 )\n";

    private const string Usno = """
         1968 FEB  1 =JD 2439887.5  TAI-UTC=   4.2131700 S + (MJD - 39126.) X 0.002592 S
         2017 JAN  1 =JD 2457754.5  TAI-UTC=  37.0       S + (MJD - 41317.) X 0.0      S
         2190 JAN  1 =JD 2520941.5  TAI-UTC=  38.0       S + (MJD - 41317.) X 0.0      S
        """;

    public static TheoryData<string> Tables => [Iers, Ntp, Usno, Naif];

    [SkippableFact]
    public void Tdb_is_within_two_microseconds_of_erfas_and_reads_back_to_the_nanosecond()
    {
        Erfa.Require();
        double worst = 0;
        for (double days = -10_000; days < 36_500; days += 17.123456789)
        {
            string reading = Epoch.J2000.AddSeconds(days * 86400).ToString(TimeScale.Tt);
            Epoch epoch = Epoch.Parse(reading, TimeScale.Tdb);
            Assert.Equal(reading, epoch.ToString(TimeScale.Tdb));
            worst = Math.Max(
                worst, Math.Abs(Epoch.Parse(reading, TimeScale.Tt) - epoch - Erfa.TdbMinusTt(2451545, days, 0, 0, 0, 0)));
        }

        output.WriteLine($"{1e6 * worst} microseconds");
        Assert.InRange(worst, 0, 2e-6);
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void Every_table_gives_the_same_new_leap_second_and_damage_only_clean_errors(string text)
    {
        Assert.Equal([(120941, 38)], LeapSecondReader.Read(Typed.File(text)));
        Assert.All(Damage.Of(text, 400), damaged =>
            Assert.True(Record.Exception(() => LeapSecondReader.Read(Typed.File(damaged))) is null or InputException, damaged));
    }

    [Theory]
    [InlineData("2017  37", "2017  36", "typed:2: TAI - UTC was 37 s")]
    [InlineData("2190  38", "2190  39", "typed:3: TAI - UTC must step by 1 s")]
    [InlineData("120941", "120942", "typed:3: a leap second ends a month")]
    [InlineData("2190  38", "2190", "typed:3: not a row")]
    public void A_faulty_table_is_refused(string old, string faulty, string error) => Assert.StartsWith(
        error, Assert.Throws<InputException>(() => LeapSecondReader.Read(Typed.File(Iers.Replace(old, faulty)))).Message);

    [Fact]
    public void A_leap_second_that_the_user_supplies_counts_in_epochs_and_in_earth_orientation()
    {
        const string Series = "2189 12 31 120940 0.1 0.3 -0.6\n2190 1 1 120941 0.1 0.3 0.4\n";
        using var scratch = new Scratch();
        Assert.Throws<FormatException>(() => Utc("2189-12-31T23:59:60"));
        Assert.Contains(
            "--leap-seconds", Assert.Throws<InputException>(() => OrientationReader.Read(Typed.File(Series))).Message);

        Assert.Equal(0, Tool.Run("field", "j2", "--leap-seconds", scratch.Write("leaps", Iers)).Exit);
        Assert.Equal(2, Utc("2190-01-01") - Utc("2189-12-31T23:59:59"));
        Assert.Equal(-37.6, OrientationReader.Read(Typed.File(Series)).At(Utc("2189-12-31T23:59:60")).Ut1MinusTai, 1e-12);

        LeapSeconds.Load(scratch.Write("leaps", Iers.Replace("38", "36")));
        Assert.Equal(1, Utc("2190-01-01") - Utc("2189-12-31T23:59:58"));
        Assert.Throws<FormatException>(() => Utc("2189-12-31T23:59:59"));
        LeapSeconds.Load(scratch.Write("leaps", "57754.0 1 1 2017 37\n"));
    }
}
