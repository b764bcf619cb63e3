using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;
using Picard.Ground.Plots;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;
using static Picard.Simulation.Reports.CommonPlots;

namespace Picard.Simulation.Reports;

/// <summary>The pictures of a run's report.</summary>
internal sealed class FlightPlots(FlightResult flight)
{
    // The foot of the logarithmic axes, in km and km/s: the guidance routine's tolerance, and a hundredth of a mm/s.
    private const double LeastMiss = 1e-6, LeastBurn = 1e-8;

    // The close-up's share of the flight, when there is no last burn to show.
    private const double FinalShare = 0.02;

    private readonly TimeAxis axis = new(flight);

    // Even steps along the axis, and a share of the cycles, which crowd round the burns.
    private double[] Times => field ??=
        [.. axis.Samples.Where(time => time <= flight.EndTime).Concat(Thinned(flight.Log.Cycles).Select(c => c.Time)).Order()];

    public PlotModel[] All() => flight.Target is null
        ? [Approach(), FinalApproach(), PredictedMiss(), Burns(), Orbits(), Altitude()]
        : [Approach(), FinalApproach(), .. new NearPlots(flight).Both(), Range(), Burns(), PredictedMiss(), Altitude(), Orbits()];

    private static IEnumerable<Telemetry> Thinned(List<Telemetry> cycles) =>
        cycles.Where((_, i) => i % (1 + cycles.Count / (2 * Samples)) == 0);

    private PlotModel Approach()
    {
        PlotModel plot = Padded("Approach", "along the track (km)", "radial (km)");
        AddChaser(plot, time => FromAim(flight.Chaser, time, 1));

        // Half a turn from the aim, the path leaves by one side and comes in at the other.
        List<DataPoint> path = ((LineSeries)plot.Series[0]).Points;
        double radius = flight.Aim(flight.MissTime).Position.Length;
        for (int i = path.Count - 1; i > 0; i--)
        {
            if (Math.Abs(path[i].X - path[i - 1].X) > radius) path.Insert(i, DataPoint.Undefined);
        }

        plot.Series.Add(Marks("aim point", Figure.Green, MarkerType.Diamond, [new(0, 0)]));
        return plot;
    }

    // The last burn, with as long a coast before it; or the end of a flight that has none.
    private PlotModel FinalApproach()
    {
        double end = flight.MissTime;
        FlownBurn? last = flight.Log.Burns is [.., { Kind: BurnKind.Arrival } burn] && burn.Start < end ? burn : null;
        double start = Math.Max(0, last is null ? end * (1 - FinalShare) : 2 * last.Start - end);
        bool near = (flight.Chaser.At(start).State.Position - flight.Aim(start).Position).Length < 5;
        (double scale, string unit) = near ? (Units.Metres, "m") : (1, "km");

        PlotModel plot = Padded($"The last {Units.Time(end - start)}", $"along the track ({unit})", $"radial ({unit})");
        plot.PlotType = PlotType.Cartesian;
        plot.Series.Add(Line("coasting", Figure.Blue, Steps(start, last?.Start ?? end).Select(Chaser)));
        if (last is not null) plot.Series.Add(Line("last burn", Figure.Red, Steps(last.Start, end).Select(Chaser), 3));
        plot.Series.Add(Marks("aim point", Figure.Green, MarkerType.Diamond, [new(0, 0)]));
        if (flight is { Target: { } target, Plan.Point: null } && flight.Plan.Offset != Vec3.Zero)
            plot.Series.Add(Marks("target", Figure.Orange, MarkerType.Square, [FromAim(target, end, scale)]));
        return plot;

        DataPoint Chaser(double time) => FromAim(flight.Chaser, time, scale);
    }

    private PlotModel Range()
    {
        ClosestApproach closest = flight.Closest!.Value;
        DataPoint[] ranges = [.. Times.Append(closest.Time).Order().Select(time => new DataPoint(
            axis[time], Math.Max(LeastMiss, (flight.ChaserAt(time).Position - flight.Target!.At(time).State.Position).Length)))];
        Safety safety = flight.Scenario.Settings.Safety;
        double[] zone = safety.IsOn ? [Math.Min(safety.SemiAxes.X, Math.Min(safety.SemiAxes.Y, safety.SemiAxes.Z))] : [];

        PlotModel plot = OverTime("Range to the target", "");
        MakeLogarithmic(plot, ranges.Select(point => point.Y).Concat(zone), Units.Length);
        plot.Series.Add(Line("range", Figure.Blue, ranges));
        foreach (double least in zone)
            plot.Series.Add(Line("keep-out zone", Figure.Red, [new(0, least), new(plot.Axes[0].Maximum, least)], 1));
        plot.Series.Add(Marks("closest", OxyColors.Black, MarkerType.Diamond, [ranges.MinBy(point => point.Y)]));
        return plot;
    }

    private PlotModel PredictedMiss()
    {
        DataPoint[] distance =
            [.. Times.Select(t => Point(t, (flight.Chaser.At(t).State.Position - flight.Aim(t).Position).Length))];
        DataPoint[] coast =
            [.. Thinned(flight.Log.Cycles).Select(c => c.CoastMiss > 0 ? Point(c.Time, c.CoastMiss) : DataPoint.Undefined)];
        DataPoint[] dispersed =
            [.. Thinned([.. flight.Log.Cycles.Where(c => c.DispersedMiss > 0)]).Select(c => Point(c.Time, c.DispersedMiss))];

        PlotModel plot = OverTime("Predicted miss", "");
        MakeLogarithmic(plot, distance.Concat(coast).Concat(dispersed).Select(point => point.Y), Units.Length);
        plot.Series.Add(Line("true distance", Figure.Grey, distance));
        plot.Series.Add(Line("with no more burns", Figure.Blue, coast));
        plot.Series.Add(Marks("worst dispersed", Figure.Red, MarkerType.Circle, dispersed, 2));
        return plot;

        DataPoint Point(double time, double km) => new(axis[time], Math.Max(km, LeastMiss));
    }

    // A correction may be a ten-thousandth of the departure, so each burn is a stem on a logarithmic scale.
    private PlotModel Burns()
    {
        DataPoint[] tops =
            [.. flight.Log.Burns.Select(b => new DataPoint(axis[(b.Start + b.End) / 2], Math.Max(b.DeltaV, LeastBurn)))];
        PlotModel plot = OverTime("Burns", "");
        MakeLogarithmic(plot, tops.Select(top => top.Y), Units.Speed);

        double foot = plot.Axes[1].Minimum, head = plot.Axes[1].Maximum, nearHead = head * Math.Pow(foot / head, 0.04);
        plot.Series.Add(Line(null, Figure.Red, tops.SelectMany(top => new[] { new(top.X, foot), top, DataPoint.Undefined })));
        plot.Series.Add(Marks("delta-v", Figure.Red, MarkerType.Circle, tops));
        IEnumerable<DataPoint> refusals = flight.Log.Refusals.Select(refusal => new DataPoint(axis[refusal.Start], nearHead));
        plot.Series.Add(Marks("refusal", OxyColors.Black, MarkerType.Triangle, refusals));
        return plot;
    }

    // Seen along the chaser's last orbit normal, with the end of the flight on the right.
    private PlotModel Orbits()
    {
        Matrix3 axes = new RicFrame(flight.Chaser.At(Math.Min(flight.EndTime, flight.Plan.Arrival)).State).Axes;
        PlotModel plot = Padded("Orbits, in the plane of arrival", "km", "km");
        plot.PlotType = PlotType.Cartesian;
        double radius = flight.Scenario.Forces.Gravity.Radius;
        OxyColor pale = OxyColor.FromRgb(221, 231, 240);
        var body = new AreaSeries { Color = pale, Color2 = pale, Fill = pale };
        foreach ((double sin, double cos) in Enumerable.Range(0, 91).Select(i => Math.SinCos(Math.PI * i / 90)))
        {
            body.Points.Add(new(radius * cos, radius * sin));
            body.Points2.Add(new(radius * cos, -radius * sin));
        }

        plot.Series.Add(body);
        AddBoth(plot, (_, state) => new(axes.X.Dot(state.Position), axes.Y.Dot(state.Position)));
        return plot;
    }

    private PlotModel Altitude()
    {
        double radius = flight.Scenario.Forces.Gravity.Radius;
        PlotModel plot = OverTime(radius > 0 ? "Altitude" : "Distance from the centre", "km");
        AddBoth(plot, (time, state) => new(axis[time], state.Position.Length - radius));
        return plot;
    }

    // Along the track and up, in the plane of the target's orbit, or of the chaser's at arrival if the aim is a point. The track
    // is curved, so a chaser that trails far behind at one height is drawn at one height.
    private DataPoint FromAim(Trajectory path, double time, double scale)
    {
        Knot orbit = flight.Plan.Point is null
            ? flight.Target!.At(time)
            : flight.Chaser.At(Math.Min(flight.EndTime, flight.Plan.Arrival));
        Matrix3 axes = new RicFrame(orbit.State).Axes;
        Vec3 at = axes * path.At(time).State.Position, aim = axes * flight.Aim(time).Position;
        double angle = Math.IEEERemainder(Math.Atan2(at.Y, at.X) - Math.Atan2(aim.Y, aim.X), Math.Tau);
        return new(scale * angle * aim.Length, scale * (at.Length - aim.Length));
    }

    private void AddBoth(PlotModel plot, Func<double, State, DataPoint> place)
    {
        if (flight.Target is { } target)
            plot.Series.Add(Line("target", Figure.Orange, Times.Select(time => place(time, target.At(time).State)), 3));
        AddChaser(plot, time => place(time, flight.Chaser.At(time).State));
    }

    private void AddChaser(PlotModel plot, Func<double, DataPoint> place)
    {
        plot.Series.Add(Line("chaser", Figure.Blue, Times.Select(place)));
        plot.Series.Add(
            Marks("ignition", Figure.Red, MarkerType.Circle, flight.Burns.Where(b => !b.IsSteering)
                .Select(b => place(Math.Max(0, b.Start)))));
    }

    // The timeline's events are dashed lines, and the time that a fault lasts is shaded.
    private PlotModel OverTime(string title, string up)
    {
        PlotModel plot = axis.Plot(title, up);
        foreach (TimelineEvent due in flight.Scenario.Events.Take(Samples))
        {
            (double from, double to) = (axis[due.Time], axis[Math.Min(due.Time + due.Duration, flight.EndTime)]);
            plot.Annotations.Add(new LineAnnotation { Type = LineAnnotationType.Vertical, X = from, Color = Figure.Grey });
            if (to <= from) continue;

            plot.Annotations.Add(new RectangleAnnotation
            {
                MinimumX = from,
                MaximumX = to,
                Fill = OxyColor.FromAColor(40, Figure.Grey),
                Layer = AnnotationLayer.BelowSeries,
            });
        }

        return plot;
    }
}
