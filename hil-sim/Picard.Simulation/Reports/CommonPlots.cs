using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Picard.Ground.Plots;

namespace Picard.Simulation.Reports;

/// <summary>The parts that the pictures of one flight and of two share.</summary>
internal static class CommonPlots
{
    public const int Samples = 600;
    public const double Minute = 60;

    public static IEnumerable<double> Steps(double from, double to) =>
        Enumerable.Range(0, Samples + 1).Select(i => Math.Min(to, from + (to - from) * i / Samples));

    public static LineSeries Line(string? title, OxyColor colour, IEnumerable<DataPoint> points, double thickness = 1.8)
    {
        var line = new LineSeries { Title = title, Color = colour, StrokeThickness = thickness, MinimumSegmentLength = 1 };
        line.Points.AddRange(points);
        return line;
    }

    public static ScatterSeries Marks(
        string? title, OxyColor colour, MarkerType shape, IEnumerable<DataPoint> points, double size = 4.5)
    {
        var marks = new ScatterSeries { MarkerFill = colour, MarkerType = shape, MarkerSize = size };
        marks.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        marks.Title = marks.Points.Count > 0 ? title : null;
        return marks;
    }

    public static PlotModel Padded(string title, string across, string up)
    {
        PlotModel plot = Figure.Create(title, across, up);
        foreach (Axis axis in plot.Axes) (axis.MinimumPadding, axis.MaximumPadding, axis.MinorTickSize) = (0.05, 0.05, 0);
        return plot;
    }

    /// <summary>Whole decades round the values, each labelled in the unit that suits it.</summary>
    public static void MakeLogarithmic(PlotModel plot, IEnumerable<double> values, Func<double, string> label)
    {
        double[] powers = [.. values.Where(double.IsFinite).Select(Math.Log10).DefaultIfEmpty(-3)];
        double low = Math.Floor(powers.Min() - 0.05), high = Math.Ceiling(powers.Max() + 0.3);
        Axis linear = plot.Axes[1];
        plot.Axes[1] = new LogarithmicAxis
        {
            Position = linear.Position,
            MajorGridlineStyle = linear.MajorGridlineStyle,
            MajorGridlineColor = linear.MajorGridlineColor,
            TicklineColor = linear.TicklineColor,
            MinorTickSize = 0,
            IntervalLength = 20,
            Minimum = Math.Pow(10, low),
            Maximum = Math.Pow(10, high),
            LabelFormatter = value => label(value * (1 + 1e-9)),
        };
    }

    /// <summary>A plot with minutes across, from 0 to just past an end in s.</summary>
    public static PlotModel AgainstTime(string title, string up, double end)
    {
        PlotModel plot = Padded(title, "time (min)", up);
        (plot.Axes[0].Minimum, plot.Axes[0].Maximum) = (0, 1.03 * Math.Max(end, 1) / Minute);
        return plot;
    }
}
