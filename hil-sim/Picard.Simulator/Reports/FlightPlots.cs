using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using Picard.Ground.Plots;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulator.Flights;

namespace Picard.Simulator.Reports;

/// <summary>The pictures of a run's report.</summary>
internal sealed class FlightPlots(FlightResult flight)
{
    private const int Samples = 600;
    private const double Minute = 60;

    // The foot of the logarithmic axis, in m: the guidance routine's tolerance.
    private const double LeastShown = 1e-3;

    // Even steps, and a share of the cycles, which crowd round the burns.
    private readonly double[] times =
    [
        .. Enumerable.Range(0, Samples + 1).Select(i => flight.EndTime * i / Samples).Concat(Thinned(flight.Log.Cycles).Select(c => c.Time)).Order(),
    ];

    /// <summary>Both paths round the body, seen along the chaser's last orbit normal.</summary>
    public PlotModel Orbits()
    {
        Matrix3 axes = FlightResult.OrbitAxes(flight.Chaser.Knots[^1].State);
        PlotModel plot = Figure.Create("Orbits", "towards the end of the flight (km)", "along the last orbit (km)");
        plot.PlotType = PlotType.Cartesian;
        double radius = flight.Scenario.Forces.Gravity.Radius;
        var body = new AreaSeries { Color = OxyColors.Transparent, Color2 = OxyColors.Transparent, Fill = OxyColor.FromRgb(221, 231, 240) };
        foreach ((double sin, double cos) in Enumerable.Range(0, 91).Select(i => Math.SinCos(Math.PI * i / 90)))
        {
            body.Points.Add(new(radius * cos, radius * sin));
            body.Points2.Add(new(radius * cos, -radius * sin));
        }

        plot.Series.Add(body);
        if (flight.Target is { } target) plot.Series.Add(Line("target", Figure.Orange, times.Select(t => Seen(target.At(t).State)), 4));
        AddChaser(plot, t => Seen(flight.Chaser.At(t).State));
        return plot;

        DataPoint Seen(State state) => new(axes.X.Dot(state.Position), axes.Y.Dot(state.Position));
    }

    /// <summary>The chaser from the aim point, in the axes of the target's orbit, or of the chaser's last if there is no target.</summary>
    public PlotModel Approach()
    {
        PlotModel plot = Figure.Create("Approach", "along the track (km)", "radial (km)");
        AddChaser(plot, Relative);
        plot.Series.Add(Marks("aim point", Figure.Green, MarkerType.Diamond, [new(0, 0)]));
        return plot;

        DataPoint Relative(double time)
        {
            State orbit = flight.Plan.Point is null ? flight.Target!.At(time).State : flight.Chaser.Knots[^1].State;
            Vec3 offset = FlightResult.OrbitAxes(orbit) * (flight.Chaser.At(time).State.Position - flight.Aim(time).Position);
            return new(offset.Y, offset.X);
        }
    }

    public PlotModel PredictedMiss()
    {
        PlotModel plot = OverTime("Predicted miss", "m");
        Axis linear = plot.Axes[1];
        plot.Axes[1] = new LogarithmicAxis
        {
            Position = AxisPosition.Left,
            MajorGridlineStyle = linear.MajorGridlineStyle,
            MajorGridlineColor = linear.MajorGridlineColor,
            MinorTickSize = 0,
            LabelFormatter = metres => Units.Length(metres / Units.Metres),
        };

        plot.Series.Add(Line("true distance", Figure.Grey, times.Select(t => Point(t, (flight.Chaser.At(t).State.Position - flight.Aim(t).Position).Length))));
        plot.Series.Add(Line("miss with no more burns", Figure.Blue, Thinned(flight.Log.Cycles).Select(c => c.Planned ? Point(c.Time, c.CoastMiss) : DataPoint.Undefined)));
        plot.Series.Add(Marks(
            "worst dispersed", Figure.Red, MarkerType.Circle,
            Thinned([.. flight.Log.Cycles.Where(c => c.DispersedMiss > 0)]).Select(c => Point(c.Time, c.DispersedMiss)), 2));
        return plot;

        static DataPoint Point(double time, double km) => new(time / Minute, Math.Max(km * Units.Metres, LeastShown));
    }

    public PlotModel Burns()
    {
        PlotModel plot = OverTime("Burns", "delta-v spent (m/s)");
        List<DataPoint> spent = [new(0, 0)];
        foreach (FlownBurn burn in flight.Log.Burns)
            spent.AddRange([new(burn.Start / Minute, spent[^1].Y), new(burn.End / Minute, spent[^1].Y + burn.DeltaV * Units.Metres)]);
        spent.Add(new(flight.EndTime / Minute, spent[^1].Y));

        plot.Axes[1].MinimumRange = LeastShown;
        plot.Series.Add(Line("spent", Figure.Blue, spent));
        plot.Series.Add(Marks("refusal", Figure.Red, MarkerType.Triangle, flight.Log.Refusals.Select(r => new DataPoint(r.Start / Minute, SpentBy(r.Start)))));
        return plot;

        double SpentBy(double time) => spent.Last(point => point.X <= time / Minute).Y;
    }

    private static IEnumerable<Telemetry> Thinned(List<Telemetry> cycles) => cycles.Where((_, i) => i % (1 + cycles.Count / (2 * Samples)) == 0);

    private static LineSeries Line(string title, OxyColor colour, IEnumerable<DataPoint> points, double thickness = 1.8)
    {
        var line = new LineSeries { Title = title, Color = colour, StrokeThickness = thickness, MinimumSegmentLength = 1 };
        line.Points.AddRange(points);
        return line;
    }

    private static ScatterSeries Marks(string title, OxyColor colour, MarkerType shape, IEnumerable<DataPoint> points, double size = 4.5)
    {
        var marks = new ScatterSeries { MarkerFill = colour, MarkerType = shape, MarkerSize = size };
        marks.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        marks.Title = marks.Points.Count > 0 ? title : null;
        return marks;
    }

    private void AddChaser(PlotModel plot, Func<double, DataPoint> place)
    {
        plot.Series.Add(Line("chaser", Figure.Blue, times.Select(place)));
        plot.Series.Add(Marks("burn", Figure.Red, MarkerType.Circle, flight.Log.Burns.Select(burn => place(Math.Max(0, burn.Start)))));
        foreach (Axis axis in plot.Axes) (axis.MinimumPadding, axis.MaximumPadding) = (0.05, 0.05);
    }

    // The timeline's events are dashed lines.
    private PlotModel OverTime(string title, string up)
    {
        PlotModel plot = Figure.Create(title, "time (min)", up);
        (plot.Axes[1].MinimumPadding, plot.Axes[1].MaximumPadding) = (0.04, 0.04);
        foreach (var happening in flight.Scenario.Events.Take(Samples))
            plot.Annotations.Add(new LineAnnotation { Type = LineAnnotationType.Vertical, X = happening.Time / Minute, Color = Figure.Orange, StrokeThickness = 1.5 });
        return plot;
    }
}
