using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Picard.Ground.Plots;
using static System.FormattableString;

namespace Picard.Ground.Surveys;

/// <summary>Two maps of a solved porkchop: the delta-v of each cell, and the revolutions of its transfer.</summary>
internal sealed class PorkchopPlot(Porkchop porkchop)
{
    private const int Width = 700, Height = 600, Unknown = -1;

    private readonly PorkchopSettings settings = porkchop.Settings;
    private readonly Passage? best = porkchop.Refined;
    private readonly Scale up = new(porkchop.Settings.FlightTimes, null);

    private readonly Scale across =
        new(porkchop.Settings.Departures, porkchop.World.Given.Epoch is { } zero ? new DateAxis(zero) : null);

    public string Svg()
    {
        Passage[] feasible = [.. porkchop.Cells.Select(cell => cell.Best).OfType<Passage>()];
        (string unit, double factor) = (best?.DeltaV ?? settings.MaxDeltaV) < 0.5 ? ("m/s", 1000.0) : ("km/s", 1);
        PlotModel cost = Map("Delta-v of both burns", $"Delta-v ({unit})", feasible, passage => factor * passage.DeltaV, false);
        PlotModel turns =
            Map("Revolutions on the way", "Whole revolutions", feasible, passage => passage.Transfer.Revolutions, true);
        string outcome = best is null
            ? "No transfer is feasible"
            : Invariant($"Best {factor * best.DeltaV:G4} {unit} ({factor * porkchop.Best!.DeltaV:G4} on the grid), leaving at ")
                + (porkchop.DateAt(best.Transfer.StartTime) is { } date
                    ? $"{date[..19].Replace('T', ' ')} UTC"
                    : across.Unit.Show(best.Transfer.StartTime))
                + $", flying {up.Unit.Show(best.Transfer.FlightTime)}";
        string limits = Invariant($"White: over {factor * settings.MaxDeltaV:G6} {unit} or under {settings.MinAltitude} km up");
        string subtitle = $"{outcome}. {limits}. {porkchop.Caption}.";
        return Figure.Sheet(settings.Title ?? "Porkchop", subtitle, Width, Height, cost, turns);
    }

    // The colour axis counts bands, and is labelled with their edges. A count's label stands at the middle of its band.
    private PlotModel Map(string title, string key, Passage[] feasible, Func<Passage, double> value, bool isCount)
    {
        string dates = across.Dates is null ? across.Unit.Name : "UTC";
        PlotModel plot = Figure.Create(title, $"Departure ({dates})", $"Flight time ({up.Unit.Name})");
        plot.Padding = new OxyThickness(14, 14, 30, 14);
        across.Fit(plot.Axes[0]);
        up.Fit(plot.Axes[1]);
        (double least, double most) = feasible.Length == 0 ? (0, 0) : (feasible.Min(value), feasible.Max(value));
        Bands bands = isCount ? Bands.Even(least, most, 1) : Bands.ForCost(least, most);
        double floor = isCount && bands.Edges[1] - bands.Edges[0] == 1 ? -0.5 : 0;
        OxyPalette palette = new(Enumerable.Range(0, bands.Count).Select(band => Figure.Shade(1 - (band + 0.5) / bands.Count)));

        if (feasible.Length > 0)
        {
            plot.Axes.Add(new LinearColorAxis
            {
                Position = AxisPosition.Right,
                Title = key,
                AxisTitleDistance = 10,
                Palette = palette,
                Minimum = floor,
                Maximum = floor + bands.Count,
                MajorStep = 1,
                LabelFormatter = bands.Label,
                MinorTickSize = 0,
                MajorTickSize = 16,
                TicklineColor = Figure.Grey,
            });
        }

        Paint(plot, palette, cell =>
            cell.Best is { } passage ? bands.Of(value(passage)) : cell.IsUnknown ? Unknown : null);
        if (best is null) return plot;

        plot.Series.Add(new LineSeries
        {
            Title = "Best transfer",
            LineStyle = LineStyle.None,
            MarkerType = MarkerType.Diamond,
            MarkerSize = 6,
            MarkerFill = Figure.Red,
            MarkerStroke = OxyColors.White,
            Points = { new(across.Place(best.Transfer.StartTime), up.Place(best.Transfer.FlightTime)) },
        });
        return plot;
    }

    // One rectangle for each run of a band up a column, which keeps the file small and its edges sharp.
    private void Paint(PlotModel plot, OxyPalette palette, Func<PorkchopCell, int?> bandOf)
    {
        RectangleBarSeries known = Patches(null), unknown = Patches("Not converged");
        for (int i = 0; i < settings.Departures.Count; i++)
        {
            for (int start = 0, end; start < settings.FlightTimes.Count; start = end)
            {
                int? band = bandOf(porkchop[i, start]);
                end = start + 1;
                while (end < settings.FlightTimes.Count && bandOf(porkchop[i, end]) == band) end++;
                if (band is null) continue;

                var patch = new RectangleBarItem(across.Edge(i), up.Edge(start), across.Edge(i + 1), up.Edge(end));
                if (band != Unknown) patch.Color = palette.Colors[band.Value];
                (band == Unknown ? unknown : known).Items.Add(patch);
            }
        }

        plot.Series.Add(known);
        if (unknown.Items.Count > 0) plot.Series.Add(unknown);
    }

    private static RectangleBarSeries Patches(string? title) => new()
    {
        Title = title,
        FillColor = Figure.Grey,
        StrokeThickness = 0,
        LabelFormatString = null,
        EdgeRenderingMode = EdgeRenderingMode.PreferSpeed,
    };

    private readonly record struct Scale(Steps Steps, DateAxis? Dates)
    {
        public TimeUnit Unit { get; } = TimeUnit.For(Steps.Last);

        public double Place(double time) => Dates?.Place(time) ?? time / Unit.Seconds;

        public double Edge(int index) => Place(TimeBefore(index));

        public void Fit(Axis axis)
        {
            (axis.Minimum, axis.Maximum) = (Edge(0), Edge(Steps.Count));
            Dates?.Fit(axis, TimeBefore(0), TimeBefore(Steps.Count));
        }

        // A lone time is drawn a second wide.
        private double TimeBefore(int index) => Steps.First + (index - 0.5) * (Steps.Count == 1 ? 1 : Steps.Spacing);
    }
}
