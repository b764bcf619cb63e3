using System.Globalization;
using OxyPlot.Axes;
using Picard.Ground.Time;

namespace Picard.Ground.Plots;

/// <summary>An axis of dates in UTC. It counts seconds from a midnight, so that its ticks fall on round times.</summary>
/// <param name="zero">The date at time 0.</param>
internal sealed class DateAxis(Epoch zero)
{
    private const int MostTicks = 6, Minute = 60, Hour = 3600, Day = Epoch.SecondsPerDay;

    private static readonly double[] RoundSteps =
    [
        1, 2, 5, 10, 30, Minute, 2 * Minute, 5 * Minute, 10 * Minute, 15 * Minute, 30 * Minute, Hour, 2 * Hour, 3 * Hour,
        6 * Hour, 12 * Hour, Day, 2 * Day, 5 * Day, 10 * Day, 20 * Day, 30 * Day, 60 * Day, 120 * Day, 365 * Day, 730 * Day,
    ];

    /// <summary>Where a time in s from the zero stands on the axis.</summary>
    public double Place(double time) => zero.Date.TimeOfDay.TotalSeconds + time;

    /// <summary>Spans an axis between two times, and labels it.</summary>
    public void Fit(Axis axis, double first, double last)
    {
        double step = RoundSteps.FirstOrDefault(round => round * MostTicks >= last - first, RoundSteps[^1]);
        string format = step >= Day ? "yyyy-MM-dd" : step >= Minute ? "HH:mm\nyyyy-MM-dd" : "HH:mm:ss\nyyyy-MM-dd";
        (axis.Minimum, axis.Maximum, axis.MajorStep, axis.MinorStep) = (Place(first), Place(last), step, step);
        axis.LabelFormatter = place =>
            zero.Date.Date.AddSeconds(Math.Round(place)).ToString(format, CultureInfo.InvariantCulture);
    }
}
