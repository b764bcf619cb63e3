using OxyPlot;
using Picard.Onboard.Guidance;

namespace Picard.Simulation.Reports;

/// <summary>
/// Time across a flight's plots. A short flight of one leg has plain minutes. In any other, each span between two marks (the
/// legs' starts, and the larger burns) is as wide as the next, so that a long wait does not hide the approach.
/// </summary>
internal sealed class TimeAxis
{
    // In s.
    private const double LongestPlain = 7200, ShortestSpan = 60;
    private const int MostMarks = 9;

    private readonly List<double> marks;

    public TimeAxis(FlightResult flight)
    {
        marks = [0, Math.Max(flight.EndTime, 1)];
        IsPlain = flight.Log.LegStarts.Count == 0 && flight.EndTime <= LongestPlain;
        IEnumerable<double> burns = flight.Burns.Where(burn => !burn.IsSteering)
            .OrderBy(burn => burn.Kind != BurnKind.Escape).ThenByDescending(burn => burn.DeltaV).Select(burn => burn.Start);

        // The last ten minutes get a span of their own, if there is room.
        foreach (double time in IsPlain ? [] : flight.Log.LegStarts.Concat(burns).Append(flight.EndTime - 600))
        {
            bool isApart = time > 0 && time < flight.EndTime && marks.All(mark => Math.Abs(mark - time) >= ShortestSpan);
            if (isApart && marks.Count < MostMarks) marks.Add(time);
        }

        marks.Sort();
    }

    public bool IsPlain { get; }

    /// <summary>Times that are spread evenly across the axis.</summary>
    public IEnumerable<double> Samples => marks.Zip(marks.Skip(1)).SelectMany(span => Enumerable.Range(0, PerSpan + 1)
        .Select(i => Math.Min(span.Second, span.First + (span.Second - span.First) * i / PerSpan)));

    private int PerSpan => Math.Max(CommonPlots.Samples / (marks.Count - 1), 120);

    /// <summary>Where a time in s lies on the axis.</summary>
    public double this[double time]
    {
        get
        {
            if (IsPlain) return time / CommonPlots.Minute;

            int span = Math.Clamp(marks.FindLastIndex(mark => mark <= time), 0, marks.Count - 2);
            return span + (time - marks[span]) / (marks[span + 1] - marks[span]);
        }
    }

    /// <summary>A plot with this axis across.</summary>
    public PlotModel Plot(string title, string up)
    {
        PlotModel plot = CommonPlots.AgainstTime(title, up, marks[^1]);
        if (IsPlain) return plot;

        plot.Axes[0].Title = "time (min), on another scale between each two lines";
        (plot.Axes[0].Maximum, plot.Axes[0].MajorStep) = (1.02 * (marks.Count - 1), 1);
        plot.Axes[0].LabelFormatter = mark => FormattableString.Invariant(
            $"{marks[Math.Clamp((int)Math.Round(mark), 0, marks.Count - 1)] / CommonPlots.Minute:0}");
        return plot;
    }
}
