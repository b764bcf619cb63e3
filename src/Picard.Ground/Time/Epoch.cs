using System.Globalization;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace Picard.Ground.Time;

/// <summary>
/// An instant from 1950 to 2199, to the nanosecond. It has no time scale of its own: one is named to read or write it.
/// The default value is 2000-01-01T12:00:00 TAI.
/// </summary>
[JsonConverter(typeof(EpochJsonConverter))]
public readonly partial record struct Epoch : IComparable<Epoch>
{
    internal const int SecondsPerDay = 86400;

    private const long Second = 1_000_000_000, Day = SecondsPerDay * Second, TtMinusTai = 32_184_000_000;
    private const int FirstYear = 1950, LastYear = 2199;

    // Modified Julian days of 2000-01-01, 1950-01-01 and 2200-01-01, and DateOnly's number for day 0.
    private const int Day2000 = 51544, FirstDay = 33282, EndDay = 124593, DayNumberOfZero = 678575;

    // Of TAI, since the default value. A difference over the whole range still fits.
    private readonly long nanoseconds;

    private Epoch(long nanoseconds) => this.nanoseconds = nanoseconds;

    /// <summary>2000-01-01T12:00:00 TT. The flight library's Sun and Moon take their date as <c>epoch - J2000</c>.</summary>
    public static Epoch J2000 => new(-TtMinusTai);

    /// <summary>Julian centuries of TT since J2000.</summary>
    internal double Centuries => (nanoseconds + TtMinusTai) / (36525.0 * Day);

    /// <summary>Whole days of TAI since the default value, and the seconds left over, which keeps all the digits.</summary>
    internal (long Days, double Seconds) SinceNoon2000 => (nanoseconds / Day, nanoseconds % Day / (double)Second);

    /// <summary>The date and time in UTC, for what does not count leap seconds.</summary>
    internal DateTime Date =>
        new DateTime(2000, 1, 1, 12, 0, 0).AddTicks(nanoseconds / TimeSpan.NanosecondsPerTick).AddSeconds(-TaiMinusUtc);

    /// <summary>TAI - UTC at this instant, in s.</summary>
    internal int TaiMinusUtc => LeapSeconds.On(Split(TimeScale.Utc).Day);

    /// <summary>The time from <paramref name="b"/> to <paramref name="a"/> in s, leap seconds included.</summary>
    public static double operator -(Epoch a, Epoch b) => (a.nanoseconds - b.nanoseconds) / (double)Second;

    /// <summary>Whether <paramref name="a"/> is earlier.</summary>
    public static bool operator <(Epoch a, Epoch b) => a.nanoseconds < b.nanoseconds;

    /// <summary>Whether <paramref name="a"/> is later.</summary>
    public static bool operator >(Epoch a, Epoch b) => a.nanoseconds > b.nanoseconds;

    /// <summary>Whether <paramref name="a"/> is not later.</summary>
    public static bool operator <=(Epoch a, Epoch b) => a.nanoseconds <= b.nanoseconds;

    /// <summary>Whether <paramref name="a"/> is not earlier.</summary>
    public static bool operator >=(Epoch a, Epoch b) => a.nanoseconds >= b.nanoseconds;

    /// <summary>
    /// Reads <c>2024-02-16T12:00:00.5</c> or <c>2024-047T12:00:00.5</c>. A space may stand for the T, a Z may follow, and the
    /// seconds or the whole time of day may be left out. Digits past the nanosecond are rounded.
    /// </summary>
    /// <exception cref="FormatException">The text names no instant in this scale; the message says why.</exception>
    public static Epoch Parse(string text, TimeScale scale)
    {
        ArgumentNullException.ThrowIfNull(text);
        Match match = Pattern().Match(text);
        if (!match.Success) throw new FormatException("write it as 2024-02-16T12:00:00 or 2024-047T12:00:00");

        int day = DayOf(match), hour = Field(match, "hour"), minute = Field(match, "minute"), second = Field(match, "second");
        if (scale == TimeScale.Utc && day < LeapSeconds.FirstDay) throw new FormatException("UTC is supported from 1972");
        if (hour > 23 || minute > 59 || second > 60) throw new FormatException("there is no such time of day");
        long leap = hour == 23 && minute == 59 ? (Behind(scale, day + 1) - Behind(scale, day)) / Second : 0;
        if (second >= 60 + leap)
            throw new FormatException(leap < 0 ? "a leap second shortens that minute" : "that minute has no leap second");

        long time = ((hour * 60 + minute) * 60 + second) * Second + Nanoseconds(match.Groups["fraction"].ValueSpan);
        var reading = new Epoch(StartOfDay(day, scale).nanoseconds + time);
        return scale == TimeScale.Tdb ? new(reading.nanoseconds - BarycentricTime.AheadOfTt(reading.Centuries)) : reading;
    }

    /// <summary>The instant that a clock reading names, such as <see cref="DateTimeOffset.UtcNow"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It does not lie between 1972 and 2199.</exception>
    public static Epoch From(DateTimeOffset time)
    {
        int day = DateOnly.FromDateTime(time.UtcDateTime).DayNumber - DayNumberOfZero;
        return day is >= LeapSeconds.FirstDay and < EndDay
            ? new(StartOfDay(day, TimeScale.Utc).nanoseconds + time.UtcDateTime.TimeOfDay.Ticks * TimeSpan.NanosecondsPerTick)
            : throw new ArgumentOutOfRangeException(nameof(time), $"A time in UTC lies between 1972 and {LastYear}.");
    }

    /// <summary>The instant so many seconds later, or earlier if negative, to the nearest nanosecond.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The result would not lie between 1950 and 2199.</exception>
    public Epoch AddSeconds(double seconds)
    {
        if (!CanAdd(seconds))
            throw new ArgumentOutOfRangeException(nameof(seconds), $"An epoch lies between {FirstYear} and {LastYear}.");

        double whole = Math.Truncate(seconds);
        return new(nanoseconds + (long)whole * Second + (long)Math.Round((seconds - whole) * Second));
    }

    /// <inheritdoc/>
    public int CompareTo(Epoch other) => nanoseconds.CompareTo(other.nanoseconds);

    /// <summary>The calendar form, with 3, 6 or 9 decimals: the fewest that lose nothing.</summary>
    public string ToString(TimeScale scale)
    {
        // The series is taken at the reading of TDB, as in Parse, so that a reading comes back to the nanosecond.
        Epoch reading = this;
        for (int step = 0; scale == TimeScale.Tdb && step < 2; step++)
            reading = new(nanoseconds + BarycentricTime.AheadOfTt(reading.Centuries));

        (int day, long time) = reading.Split(scale);
        long minutes = Math.Min(time / (60 * Second), 24 * 60 - 1), rest = time - minutes * 60 * Second;
        var date = DateOnly.FromDayNumber(day + DayNumberOfZero);
        string text = string.Create(
            CultureInfo.InvariantCulture, $"{date:O}T{minutes / 60:00}:{minutes % 60:00}:{rest / Second:00}.{rest % Second:D9}");
        return text[..^(rest % 1_000_000 == 0 ? 6 : rest % 1000 == 0 ? 3 : 0)];
    }

    /// <summary>The calendar form in UTC, or in TAI before 1972, with the scale's name.</summary>
    public override string ToString() =>
        HasUtc ? $"{ToString(TimeScale.Utc)} UTC" : $"{ToString(TimeScale.Tai)} TAI";

    /// <summary>Whether this instant has a name in UTC.</summary>
    internal bool HasUtc => this >= StartOfDay(LeapSeconds.FirstDay, TimeScale.Utc);

    /// <summary>Midnight at the start of a modified Julian day.</summary>
    internal static Epoch StartOfDay(int day, TimeScale scale) => new((day - Day2000) * Day - Day / 2 + Behind(scale, day));

    /// <summary>Whether <see cref="AddSeconds"/> stays in range. A minute's margin lets every scale reach both ends.</summary>
    internal bool CanAdd(double seconds) =>
        seconds >= StartOfDay(FirstDay, TimeScale.Tai) - this - 60 && seconds <= StartOfDay(EndDay, TimeScale.Tai) - this + 60;

    // TAI minus the scale, in ns, without TDB's periodic terms.
    private static long Behind(TimeScale scale, int day) => scale switch
    {
        TimeScale.Utc => LeapSeconds.On(day) * Second,
        TimeScale.Tai => 0,
        TimeScale.Tt or TimeScale.Tdb => -TtMinusTai,
        TimeScale.Gps => 19 * Second,
        _ => throw new ArgumentOutOfRangeException(nameof(scale)),
    };

    private static int DayOf(Match match)
    {
        int year = Field(match, "year"), month = Field(match, "month"), day = Field(match, "day");
        if (year is < FirstYear or > LastYear) throw new FormatException($"the year must be from {FirstYear} to {LastYear}");

        bool ofYear = !match.Groups["month"].Success;
        int days =
            ofYear ? new DateOnly(year, 12, 31).DayOfYear : month is >= 1 and <= 12 ? DateTime.DaysInMonth(year, month) : 0;
        if (day < 1 || day > days) throw new FormatException("there is no such day");
        return new DateOnly(year, ofYear ? 1 : month, 1).DayNumber + day - 1 - DayNumberOfZero;
    }

    private static int Field(Match match, string name) =>
        match.Groups[name] is { Success: true } group ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static long Nanoseconds(ReadOnlySpan<char> decimals)
    {
        long tenths = 0;
        for (int place = 0; place < 10; place++) tenths = 10 * tenths + (place < decimals.Length ? decimals[place] - '0' : 0);
        return (tenths + 5) / 10;
    }

    [GeneratedRegex(
        @"^\s*(?<year>[0-9]{4})-((?<month>[0-9]{2})-(?<day>[0-9]{2})|(?<day>[0-9]{3}))"
        + @"([Tt ](?<hour>[0-9]{2}):(?<minute>[0-9]{2})(:(?<second>[0-9]{2})([.,](?<fraction>[0-9]*))?)?([Zz]|\+00:00)?)?\s*$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();

    // The modified Julian day in the scale, and the nanoseconds since it began; a leap second runs past 86400 s.
    private (int Day, long Time) Split(TimeScale scale)
    {
        // No scale is a minute ahead of TAI, so the day is this one or one of the two before it.
        int day = Day2000 + (int)((nanoseconds + Day / 2 + 60 * Second) / Day);
        while (this < StartOfDay(day, scale)) day--;
        return (day, nanoseconds - StartOfDay(day, scale).nanoseconds);
    }
}
