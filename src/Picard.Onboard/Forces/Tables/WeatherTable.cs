using System.Numerics;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Forces;

/// <summary>NRLMSISE-00's three indices for each day. Dates are seconds of TT from J2000.</summary>
internal readonly ref struct WeatherTable(double start, ReadOnlySpan<double> numbers)
{
    /// <summary>The numbers in a day: the flux of the day before, its mean, and Ap.</summary>
    public const int Width = 3;

    // Each day's values hold but for this share of a day about midnight, where they pass smoothly into the next day's.
    private const double Passage = 0.25, SecondsInDay = 86400;

    private readonly ReadOnlySpan<double> numbers = numbers;

    public bool IsEmpty => numbers.IsEmpty;

    private int Days => numbers.Length / Width;

    public bool Covers(double date) => !IsEmpty && date >= start && date <= start + Days * SecondsInDay;

    /// <summary>The indices at times since a date; NaN more than a day outside the table.</summary>
    public Activity At(double epoch, Vector<double> time)
    {
        Span<Wide3<double>> values = [default];
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            double days = (epoch - start + time[lane]) / SecondsInDay, midnight = Math.Round(days);
            double x = Math.Clamp((days - midnight) / Passage + 0.5, 0, 1);

            // The step of degree 7, whose first three derivatives vanish at both ends.
            double share = days >= -1 && days <= Days + 1 ? x * x * x * x * (35 + x * (-84 + x * (70 - 20 * x))) : double.NaN;
            values.AddToNode(lane, On(midnight - 1) + share * (On(midnight) - On(midnight - 1)));
        }

        return new(values[0].X, values[0].Y, values[0].Z);
    }

    private Vec3 On(double day)
    {
        int first = Width * (day > 0 ? (int)Math.Min(day, Days - 1) : 0);
        return new(numbers[first], numbers[first + 1], numbers[first + 2]);
    }
}
