using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Picard.Ground.Plots;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Campaigns;

/// <summary>The pictures of a campaign's report.</summary>
internal static class CampaignPlots
{
    private const int Bins = 30;

    // A spread wider than this is drawn on a logarithmic scale.
    private const double WidestLinear = 100;

    public static PlotModel Histogram(string title, string unit, double[] sorted)
    {
        bool logarithmic = sorted[0] > 0 && sorted[^1] > WidestLinear * sorted[0];
        double[] values = [.. sorted.Select(km => logarithmic ? Math.Log10(km * Units.Metres) : km * Units.Metres)];
        double width = Math.Max(values[^1] - values[0], 1e-6 * Math.Max(1, Math.Abs(values[0]))) / Bins;

        var bars = new RectangleBarSeries { FillColor = Figure.Blue, StrokeColor = OxyColors.White, StrokeThickness = 0.5 };
        foreach ((int bin, int count) in values.CountBy(value => Math.Min((int)((value - values[0]) / width), Bins - 1)))
            bars.Items.Add(new(values[0] + bin * width, 0, values[0] + (bin + 1) * width, count));

        PlotModel plot = Figure.Create(title, logarithmic ? $"{unit}, on a logarithmic scale" : unit, "runs");
        if (logarithmic) (plot.Axes[0].MajorStep, plot.Axes[0].LabelFormatter) = (1, Decade);
        (plot.Axes[1].Minimum, plot.Axes[1].MinimumMajorStep, plot.Axes[1].MaximumPadding) = (0, 1, 0.05);
        foreach (Axis axis in plot.Axes) axis.MinorTickSize = 0;
        plot.Series.Add(bars);
        return plot;

        static string Decade(double power) => FormattableString.Invariant($"{Math.Pow(10, power):G6}");
    }
}
