using System.Globalization;
using Picard.Ground.Tests.Frames;
using Picard.Ground.Time;

namespace Picard.Ground.Tests.Time;

public class EpochTests
{
    [Theory]
    [InlineData(TimeScale.Utc, "2000-01-01T11:58:55.816")]
    [InlineData(TimeScale.Tai, "2000-01-01T11:59:27.816")]
    [InlineData(TimeScale.Gps, "2000-01-01T11:59:08.816")]
    [InlineData(TimeScale.Tt, "2000-01-01T12:00:00.000")]
    public void J2000_has_its_published_name_in_every_scale(TimeScale scale, string name)
    {
        Epoch epoch = Epoch.Parse(name, scale);
        Assert.Equal((0, Epoch.J2000), (epoch.Centuries, epoch));
        Assert.Equal(name, epoch.ToString(scale));
    }

    [Fact]
    public void A_clock_reading_keeps_its_offset_and_its_ticks()
    {
        var time = new DateTimeOffset(2017, 1, 1, 1, 30, 0, TimeSpan.FromHours(2));
        Assert.Equal(Utc("2016-12-31T23:30:00.0000001"), Epoch.From(time.AddTicks(1)));
        Assert.Equal(3601, Epoch.From(time.AddHours(1)) - Epoch.From(time));
        Assert.Throws<ArgumentOutOfRangeException>(() => Epoch.From(DateTimeOffset.UnixEpoch));
        Assert.Throws<ArgumentOutOfRangeException>(() => Epoch.From(DateTimeOffset.MaxValue));
    }

    [Theory]
    [InlineData("2024-060T01:02:03.000000004Z", "2024-02-29T01:02:03.000000004")]
    [InlineData(" 2024-366 23:59:59,5 ", "2024-12-31T23:59:59.500")]
    [InlineData("2024-02-29t01:02", "2024-02-29T01:02:00.000")]
    [InlineData("2024-02-29", "2024-02-29T00:00:00.000")]
    [InlineData("2023-12-31T23:59:59.9999999996", "2024-01-01T00:00:00.000")]
    [InlineData("2016-12-31T23:59:60.000001", "2016-12-31T23:59:60.000001")]
    public void Every_spelling_names_its_instant(string text, string calendar) =>
        Assert.Equal(calendar, Utc(text).ToString(TimeScale.Utc));

    [Theory]
    [InlineData("2023-02-29T00:00:00", "no such day")]
    [InlineData("2023-366T00:00:00", "no such day")]
    [InlineData("2023-13-01T00:00:00", "no such day")]
    [InlineData("2023-01-01T24:00:00", "time of day")]
    [InlineData("2017-12-31T23:59:60", "no leap second")]
    [InlineData("2016-12-31T23:58:60", "no leap second")]
    [InlineData("1971-12-31T00:00:00", "1972")]
    [InlineData("2200-01-01T00:00:00", "2199")]
    [InlineData("01/02/2024", "write it as")]
    [InlineData("2024-01-02T00:00:00+01:00", "write it as")]
    public void A_time_that_does_not_exist_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Utc(text)).Message);

    [Fact]
    public void A_leap_second_counts_in_utc_alone()
    {
        Epoch before = Utc("2016-12-31T23:59:59");
        Assert.Equal(2, Utc("2017-01-01T00:00:00") - before);
        Assert.Equal("2016-12-31T23:59:60.500", before.AddSeconds(1.5).ToString(TimeScale.Utc));
        Assert.Throws<FormatException>(() => Epoch.Parse("2016-12-31T23:59:60", TimeScale.Tai));
    }

    [Fact]
    public void Any_instant_reads_back_to_the_nanosecond_in_every_scale()
    {
        var random = new Random(1);
        for (int i = 0; i < 4000; i++)
        {
            Epoch epoch = Utc("1972-01-01").AddSeconds(random.NextInt64(7_000_000_000)).AddSeconds(random.NextDouble());
            var scale = (TimeScale)(i % 4);
            Assert.Equal(epoch, Epoch.Parse(epoch.ToString(scale), scale));
            Assert.Equal(1e-9, epoch.AddSeconds(1e-9) - epoch);
        }
    }

    [Fact]
    public void The_range_holds_its_ends_and_nothing_beyond()
    {
        Epoch first = Epoch.Parse("1950-01-01", TimeScale.Tt), last = Epoch.Parse("2199-12-31", TimeScale.Tt);
        Assert.Equal((new DateTime(2199, 12, 31) - new DateTime(1950, 1, 1)).TotalSeconds, last - first);
        Assert.Equal("1950-01-01T00:00:00.000", first.ToString(TimeScale.Tt));
        Assert.Throws<ArgumentOutOfRangeException>(() => last.AddSeconds(2 * 86400));
        Assert.Throws<ArgumentOutOfRangeException>(() => first.AddSeconds(-3600));
        Assert.Throws<ArgumentOutOfRangeException>(() => first.AddSeconds(double.NaN));
    }

    [SkippableFact]
    public void Leap_seconds_agree_with_erfa_on_every_day()
    {
        Erfa.Require();
        for (var day = new DateOnly(1972, 1, 1); day.Year < 2026; day = day.AddDays(1))
        {
            string text = day.ToString("O", CultureInfo.InvariantCulture);
            Assert.True(Erfa.TaiMinusUtc(day.Year, day.Month, day.Day, 0, out double expected) >= 0);
            Assert.Equal(expected, Utc(text) - Epoch.Parse(text, TimeScale.Tai));
        }
    }

    internal static Epoch Utc(string text) => Epoch.Parse(text, TimeScale.Utc);
}
