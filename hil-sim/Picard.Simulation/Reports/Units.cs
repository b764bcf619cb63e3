using static System.FormattableString;

namespace Picard.Simulation.Reports;

/// <summary>Figures as a person wants to read them.</summary>
internal static class Units
{
    /// <summary>Metres in a kilometre.</summary>
    public const double Metres = 1000;

    public static string Length(double km) => Scaled(km, "m");

    public static string Speed(double kmPerSecond) => Scaled(kmPerSecond, "m/s");

    public static string Time(double seconds) => Invariant($"{seconds:0.0} s");

    /// <summary>"1 pulse", or "2 pulses".</summary>
    public static string Count(long count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    private static string Scaled(double kilo, string unit) => Math.Abs(kilo) switch
    {
        0 => $"0 {unit}",
        < 1e-3 => Digits(kilo * 1e6, "m" + unit),
        < 1 => Digits(kilo * Metres, unit),
        _ => Digits(kilo, "k" + unit),
    };

    private static string Digits(double value, string unit) => Math.Abs(value) switch
    {
        < 1e-3 => Invariant($"{value:0.#e0} {unit}"),
        < 10 => Invariant($"{value:0.###} {unit}"),
        < 100 => Invariant($"{value:0.##} {unit}"),
        _ => Invariant($"{value:0.#} {unit}"),
    };
}
