using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Picard.Ground.Plots;
using Picard.Onboard;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static System.FormattableString;

namespace Picard.Ground.Surveys;

/// <summary>A flown cloud: in its orbit's plane, about its undispersed state, and its impacts over time.</summary>
internal sealed class CloudPlot(Cloud cloud)
{
    private const int Width = 640, Height = 520, OutlinePoints = 180;
    private const double DotSize = 2;

    // Motion along a line has no plane of its own.
    private readonly Matrix3 axes = new RicFrame(cloud.Nominal).Axes is { IsFinite: true } local ? local : Matrix3.Identity;

    public string Svg()
    {
        CloudSettings settings = cloud.Settings;
        string sample = cloud.Shown.Count < settings.Members ? Invariant($" The first {cloud.Shown.Count} are drawn.") : "";
        string outcome =
            Invariant($"{settings.Members} members after {settings.Duration} s, of which {cloud.Impacts} hit the surface");
        double radius = cloud.Nominal.Position.Length;
        List<PlotModel> plots =
        [
            Plane(),
            Spread("Survivors from the side", "Above the undispersed state (km)", at => at.Length - radius),
            Spread("Survivors from above", "Across the track (km)", at => at.Z),
        ];
        if (Ends(Status.Impact).Any()) plots.Add(Impacts());
        return Figure.Sheet(
            settings.Title ?? "Cloud", $"{outcome}.{sample} {cloud.Caption}.", Width, Height, [.. plots]);
    }

    private IEnumerable<Vec3> Ends(Status status) =>
        cloud.Shown.Where(member => member.Status == status).Select(member => axes * member.End.State.Position);

    private PlotModel Plane()
    {
        PlotModel plot =
            Figure.Create("In the plane of the orbit", "Towards the undispersed state (km)", "Along its motion (km)");
        plot.PlotType = PlotType.Cartesian;
        foreach (Axis axis in plot.Axes) (axis.MinimumPadding, axis.MaximumPadding) = (0.04, 0.04);
        double surface = cloud.Gravity.Field.Radius;
        var outline = new LineSeries { Title = "Surface", Color = Figure.Grey, StrokeThickness = 1 };
        for (int i = 0; i <= OutlinePoints; i++)
        {
            (double sin, double cos) = Elementary.SinCos(Math.Tau * i / OutlinePoints);
            outline.Points.Add(new(surface * cos, surface * sin));
        }

        if (surface > 0) plot.Series.Add(outline);
        Add(plot, Dots("Survivors", Figure.Blue, DotSize), Ends(Status.Ok), at => (at.X, at.Y));
        Add(plot, Dots("Impacts", Figure.Red, DotSize), Ends(Status.Impact), at => (at.X, at.Y));
        Add(plot, Dots("Start", OxyColors.Black, 2 * DotSize), [axes * cloud.Settings.Mean.Position], at => (at.X, at.Y));
        return plot;
    }

    // Distance along the track is measured round the orbit, so that a long cloud does not look bent.
    private PlotModel Spread(string title, string up, Func<Vec3, double> offset)
    {
        PlotModel plot = Figure.Create(title, "Ahead of the undispersed state, along the track (km)", up);
        foreach (Axis axis in plot.Axes) (axis.MinimumPadding, axis.MaximumPadding) = (0.04, 0.04);
        Add(plot, Dots(null, Figure.Blue, DotSize), Ends(Status.Ok),
            at => (cloud.Nominal.Position.Length * Elementary.Atan2(at.Y, at.X), offset(at)));
        return plot;
    }

    private PlotModel Impacts()
    {
        double duration = cloud.Settings.Duration;
        TimeUnit unit = TimeUnit.For(duration);
        PlotModel plot = Figure.Create("Impacts so far", $"Time ({unit.Name})", "Share of the members (%)");
        var line = new StairStepSeries { Color = Figure.Red, Points = { new(0, 0) } };
        foreach (double time in cloud.Shown.Where(m => m.Status == Status.Impact).Select(m => m.End.Time).OrderBy(Math.Abs))
            line.Points.Add(new(time / unit.Seconds, 100.0 * line.Points.Count / cloud.Shown.Count));
        line.Points.Add(new(duration / unit.Seconds, line.Points[^1].Y));
        (plot.Axes[1].Minimum, plot.Axes[1].MaximumPadding) = (0, 0.08);
        plot.Series.Add(line);
        return plot;
    }

    private static ScatterSeries Dots(string? title, OxyColor colour, double size) =>
        new() { Title = title, MarkerType = MarkerType.Circle, MarkerFill = colour, MarkerSize = size };

    private static void Add(PlotModel plot, ScatterSeries dots, IEnumerable<Vec3> points, Func<Vec3, (double X, double Y)> place)
    {
        dots.Points.AddRange(points.Select(place).Select(at => new ScatterPoint(at.X, at.Y)));
        if (dots.Points.Count > 0) plot.Series.Add(dots);
    }
}
