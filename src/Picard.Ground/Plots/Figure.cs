using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using Picard.Ground.Text;

namespace Picard.Ground.Plots;

/// <summary>The look that every plot shares, and its way out as SVG.</summary>
internal static class Figure
{
    /// <summary>From Okabe and Ito's colours, which stay apart for readers who are colour-blind.</summary>
    public static readonly OxyColor Blue = OxyColor.FromRgb(0, 114, 178), Red = OxyColor.FromRgb(213, 94, 0),
        Green = OxyColor.FromRgb(0, 158, 115), Orange = OxyColor.FromRgb(230, 159, 0), Grey = OxyColor.FromRgb(130, 130, 130);

    /// <summary>A plot with linear axes; <c>Axes[0]</c> is across and <c>Axes[1]</c> is up. A series with a title is in the legend.</summary>
    public static PlotModel Create(string? title, string across, string up, string? subtitle = null) => new()
    {
        Title = title is null ? null : InputException.Printable(title),
        Subtitle = subtitle is null ? null : InputException.Printable(subtitle),
        Culture = CultureInfo.InvariantCulture,
        DefaultFont = "Helvetica, Arial, sans-serif",
        DefaultFontSize = 13,
        TitleFontSize = 17,
        SubtitleFontSize = 13,
        Background = OxyColors.White,
        PlotAreaBorderColor = Grey,
        Padding = new OxyThickness(14),
        DefaultColors = [Blue, Red, Green, Orange, Grey],
        Axes = { Axis(AxisPosition.Bottom, across), Axis(AxisPosition.Left, up) },
        Legends =
        {
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = 13,
            },
        },
    };

    /// <summary>An svg element, which serves as a file or inside a page. Text in it is escaped.</summary>
    public static string Svg(PlotModel plot, int width, int height)
    {
        var exporter = new SvgExporter { Width = width, Height = height, IsDocument = false, UseVerticalTextAlignmentWorkaround = true };
        string text = exporter.ExportToString(plot).ReplaceLineEndings("\n");

        // The library draws its own faults into the picture, where no test would see them.
        if (plot.GetLastPlotException() is { } fault) throw new InvalidOperationException($"A plot failed: {fault.Message}", fault);
        string rest = text[(text.IndexOf("<svg", StringComparison.Ordinal) + "<svg".Length)..];
        return FormattableString.Invariant($"<svg viewBox=\"0 0 {width} {height}\"{rest}");
    }

    private static LinearAxis Axis(AxisPosition position, string title) => new()
    {
        Position = position,
        Title = title,
        AxisTitleDistance = 10,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = OxyColor.FromRgb(230, 230, 230),
        TicklineColor = Grey,
    };
}
