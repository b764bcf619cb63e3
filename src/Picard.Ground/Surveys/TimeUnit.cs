namespace Picard.Ground.Surveys;

/// <summary>The unit in which a plot shows a span of time.</summary>
internal readonly record struct TimeUnit(string Name, double Seconds)
{
    public static TimeUnit For(double span) => Math.Abs(span) switch
    {
        < 300 => new("s", 1),
        < 3 * 3600 => new("min", 60),
        < 4 * 86400 => new("h", 3600),
        _ => new("days", 86400),
    };

    /// <summary>A time in s, in this unit.</summary>
    public string Show(double time) => FormattableString.Invariant($"{time / Seconds:G5} {Name}");
}
