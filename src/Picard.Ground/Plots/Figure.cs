using System.Globalization;
using System.Net;
using System.Text;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using Picard.Ground.Text;

namespace Picard.Ground.Plots;

/// <summary>The look that every plot shares, and its way out as SVG.</summary>
internal static class Figure
{
    private const string Font = "Helvetica, Arial, sans-serif";

    /// <summary>From Okabe and Ito's colours, which stay apart for readers who are colour-blind.</summary>
    public static readonly OxyColor Blue = OxyColor.FromRgb(0, 114, 178), Red = OxyColor.FromRgb(213, 94, 0),
        Green = OxyColor.FromRgb(0, 158, 115), Orange = OxyColor.FromRgb(230, 159, 0), Grey = OxyColor.FromRgb(130, 130, 130);

    private static readonly OxyPalette Shades = OxyPalettes.Viridis();

    /// <summary>
    /// A plot with linear axes; <c>Axes[0]</c> is across and <c>Axes[1]</c> is up. A series with a title is in the legend.
    /// </summary>
    public static PlotModel Create(string? title, string across, string up, string? subtitle = null) => new()
    {
        Title = title is null ? null : InputException.Printable(title),
        Subtitle = subtitle is null ? null : InputException.Printable(subtitle),
        Culture = CultureInfo.InvariantCulture,
        DefaultFont = Font,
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

                // A legend is clipped to its box, and the reader's font may be wider than the one measured.
                LegendPadding = 14,
            },
        },
    };

    /// <summary>An svg element, which serves as a file or inside a page. Text in it is escaped.</summary>
    public static string Svg(PlotModel plot, int width, int height)
    {
        var exporter =
            new SvgExporter { Width = width, Height = height, IsDocument = false, UseVerticalTextAlignmentWorkaround = true };
        exporter.TextMeasurer = new PixelMeasurer(width, height);
        string text = exporter.ExportToString(plot).ReplaceLineEndings("\n");

        // The library draws its own faults into the picture, where no test would see them.
        if (plot.GetLastPlotException() is { } fault)
            throw new InvalidOperationException($"A plot failed: {fault.Message}", fault);
        string rest = text[(text.IndexOf("<svg", StringComparison.Ordinal) + "<svg".Length)..];
        return FormattableString.Invariant($"<svg viewBox=\"0 0 {width} {height}\"{rest}");
    }

    /// <summary>An svg element with plots two abreast, each of the given size, under one title.</summary>
    public static string Sheet(string title, string subtitle, int width, int height, params PlotModel[] plots)
    {
        const int Heading = 70;
        (int across, int down) = (2 * width, Heading + (plots.Length + 1) / 2 * height);
        var sheet = new StringBuilder().Append(CultureInfo.InvariantCulture, $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {across} {down}" width="{across}" height="{down}">
            <rect width="{across}" height="{down}" fill="white"/>
            <g font-family="{Font}" text-anchor="middle">
            <text x="{width}" y="32" font-size="21" font-weight="700">{Escape(title)}</text>
            <text x="{width}" y="55" font-size="14">{Escape(subtitle)}</text>
            </g>

            """);
        for (int i = 0; i < plots.Length; i++)
        {
            // Each plot numbers its clipping paths from 1, and one document's ids must differ.
            string plot =
                Svg(plots[i], width, height).Replace("id=\"clipPath", $"id=\"p{i}-").Replace("url(#clipPath", $"url(#p{i}-");
            sheet.Append(CultureInfo.InvariantCulture,
                $"<g transform=\"translate({i % 2 * width} {Heading + i / 2 * height})\">{plot}</g>\n");
        }

        return sheet.Append("</svg>").ToString();
    }

    /// <summary>A colour that brightens evenly from 0 to 1: Smith and van der Walt's viridis.</summary>
    public static OxyColor Shade(double share) => Shades.Colors[(int)(share * (Shades.Colors.Count - 1))];

    /// <summary>The least of 1, 2 or 5 times a power of ten that is not under a step of 1e-9 or more.</summary>
    public static double RoundStep(double step)
    {
        decimal power = 1e-9m;
        while ((double)power * 5 < step) power *= 10;
        return (double)(power * (step <= (double)power ? 1 : step <= (double)power * 2 ? 2 : 5));
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(InputException.Printable(text));

    private static LinearAxis Axis(AxisPosition position, string title) => new()
    {
        Position = position,
        Title = title,
        AxisTitleDistance = 10,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = OxyColor.FromRgb(230, 230, 230),
        TicklineColor = Grey,
    };

    // The library measures text in points and draws it in pixels, so labels would overlap and legends be cut short.
    private sealed class PixelMeasurer(int width, int height) : PdfRenderContext(width, height, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
        {
            OxySize points = base.MeasureText(text, fontFamily, fontSize, fontWeight);
            return new(points.Width * 96 / 72, points.Height);
        }
    }
}
