using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Picard.Ground.Plots;
using static System.FormattableString;

namespace Picard.Ground.Surveys;

/// <summary>Two maps of a solved porkchop: the delta-v of each cell, and the revolutions of its transfer.</summary>
internal sealed class PorkchopPlot(Porkchop porkchop)
{
    private const int Width = 700, Height = 600, MostBands = 14, Unknown = -1;

    private readonly PorkchopSettings settings = porkchop.Settings;
    private readonly Passage? best = porkchop.Best;
    private readonly Scale across = new(porkchop.Settings.Departures), up = new(porkchop.Settings.FlightTimes);

    public string Svg()
    {
        Passage[] feasible = [.. porkchop.Cells.Select(cell => cell.Best).OfType<Passage>()];
        double dearest = feasible.Length == 0 ? settings.MaxDeltaV : feasible.Max(passage => passage.DeltaV);
        (string unit, double factor) = dearest < 0.5 ? ("m/s", 1000.0) : ("km/s", 1);
        PlotModel cost = Map("Delta-v of both burns", $"Delta-v ({unit})", feasible, passage => factor * passage.DeltaV, false);
        PlotModel turns =
            Map("Revolutions on the way", "Whole revolutions", feasible, passage => passage.Transfer.Revolutions, true);
        string outcome = best is null
            ? "No transfer is feasible"
            : Invariant($"Best {factor * best.DeltaV:G4} {unit}, leaving at {across.Unit.Show(best.Transfer.StartTime)}, ")
                + $"flying {up.Unit.Show(best.Transfer.FlightTime)}";
        string limits =
            Invariant($"White: over {factor * settings.MaxDeltaV:G6} {unit} or under {settings.MinAltitude} km of altitude");
        string subtitle = $"{outcome}. {limits}. {porkchop.Caption}.";
        return Figure.Sheet(settings.Title ?? "Porkchop", subtitle, Width, Height, cost, turns);
    }

    // The values fall into bands between round numbers. A count's band is centred on it.
    private PlotModel Map(string title, string key, Passage[] feasible, Func<Passage, double> value, bool isCount)
    {
        PlotModel plot = Figure.Create(title, $"Departure ({across.Unit.Name})", $"Flight time ({up.Unit.Name})");
        plot.Padding = new OxyThickness(14, 14, 30, 14);
        across.Fit(plot.Axes[0]);
        up.Fit(plot.Axes[1]);
        (double least, double most) = feasible.Length == 0 ? (0, 0) : (feasible.Min(value), feasible.Max(value));
        double step = Figure.RoundStep(Math.Max((most - least) / MostBands, isCount ? 1 : 1e-6));
        double floor = Math.Floor(least / step) * step - (isCount ? 0.5 : 0);
        int bands = (int)((most - floor) / step) + 1;
        OxyPalette palette = new(Enumerable.Range(0, bands).Select(band => Figure.Shade(1 - (band + 0.5) / bands)));

        if (feasible.Length > 0)
        {
            plot.Axes.Add(new LinearColorAxis
            {
                Position = AxisPosition.Right,
                Title = key,
                AxisTitleDistance = 10,
                Palette = palette,
                Minimum = floor,
                Maximum = floor + bands * step,
                MajorStep = step,
                MinorTickSize = 0,
                MajorTickSize = 16,
                TicklineColor = Figure.Grey,
            });
        }

        Paint(plot, palette, cell =>
            cell.Best is { } passage ? (int)((value(passage) - floor) / step) : cell.IsUnknown ? Unknown : null);
        if (best is null) return plot;

        plot.Series.Add(new LineSeries
        {
            Title = "Best transfer",
            LineStyle = LineStyle.None,
            MarkerType = MarkerType.Diamond,
            MarkerSize = 6,
            MarkerFill = Figure.Red,
            MarkerStroke = OxyColors.White,
            Points = { new(best.Transfer.StartTime / across.Unit.Seconds, best.Transfer.FlightTime / up.Unit.Seconds) },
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

    private readonly record struct Scale(Steps Steps)
    {
        public TimeUnit Unit { get; } = TimeUnit.For(Steps.Last);

        // A lone time is drawn a second wide.
        public double Edge(int index) => (Steps.First + (index - 0.5) * (Steps.Count == 1 ? 1 : Steps.Spacing)) / Unit.Seconds;

        public void Fit(Axis axis) => (axis.Minimum, axis.Maximum) = (Edge(0), Edge(Steps.Count));
    }
}
