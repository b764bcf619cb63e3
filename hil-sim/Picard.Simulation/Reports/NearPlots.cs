using OxyPlot;
using OxyPlot.Series;
using Picard.Ground.Plots;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Judging;
using Picard.Simulation.Truth;
using static Picard.Simulation.Reports.CommonPlots;

namespace Picard.Simulation.Reports;

/// <summary>
/// The motion near the target in its RIC axes, in the plane of its orbit and across it, with the keep-out zone, the corridors and
/// the drift that would have followed each missed burn.
/// </summary>
internal sealed class NearPlots(FlightResult flight)
{
    // The view reaches this far past the zone, the closest approach and the last leg's start, in km at least.
    private const double Margin = 1.5, LeastReach = 0.02;

    // A path is drawn in steps of this share of the view, and left out where it is this many views away.
    private const double Resolution = 0.02, Beyond = 3;

    private const int MostPoints = 4000;

    private readonly Safety safety = flight.Scenario.Settings.Safety;

    public PlotModel[] Both()
    {
        double zone = safety.IsOn ? Math.Max(safety.SemiAxes.X, Math.Max(safety.SemiAxes.Y, safety.SemiAxes.Z)) : 0;
        double reach = Margin * flight.Corridors.Select(cone => cone.Start.Length)
            .Concat([LeastReach, 1.5 * zone, flight.ClosestRange!.Value, flight.Schedule.AimLeg.Offset.Length]).Max();
        Vec3?[] flown = [.. Path(flight.Chaser, flight.Target!, flight.EndTime, reach)];
        Vec3?[] drifts = [.. flight.Drifts.SelectMany(drift => Path(drift.Chaser, drift.Target, drift.End, reach).Append(null))];
        return
        [
            View("Near the target, in the plane of its orbit", "radial", Vec3.UnitX, reach, flown, drifts),
            View("Near the target, across that plane", "cross-track", Vec3.UnitZ, reach, flown, drifts),
        ];
    }

    private static Vec3 Relative(Trajectory chaser, Trajectory target, double time) =>
        new RicFrame(target.Near(time)).ToRelative(chaser.Near(time)).Position;

    // Null breaks the line. A step of the integrator that comes near the view is cut into shorter ones.
    private static List<Vec3?> Path(Trajectory chaser, Trajectory target, double until, double reach)
    {
        (double Time, Vec3 At)[] steps = [.. chaser.StepTimes(until).Select(time => (time, Relative(chaser, target, time)))];
        List<Vec3?> points = [];
        foreach (((double start, Vec3 from), (double end, Vec3 to)) in steps.Zip(steps.Skip(1)))
        {
            double length = (to - from).Length;
            if (Math.Min(from.Length, to.Length) > Beyond * reach + length)
            {
                if (points is [.., not null]) points.Add(null);
                continue;
            }

            if (points is not [.., not null]) points.Add(from);
            int parts = points.Count < MostPoints ? (int)Math.Clamp(length / (Resolution * reach), 1, 8) : 1;
            for (int i = 1; i < parts; i++) points.Add(Relative(chaser, target, start + (end - start) * i / parts));
            points.Add(to);
        }

        return points;
    }

    private static AreaSeries Area(string? title, OxyColor colour, IEnumerable<DataPoint> outline)
    {
        var area = new AreaSeries { Title = title, Color = colour, Color2 = OxyColors.Transparent, StrokeThickness = 1 };
        area.Fill = OxyColor.FromAColor(45, colour);
        area.Points.AddRange(outline);
        area.Points2.Add(area.Points[0]);
        return area;
    }

    private PlotModel View(string title, string name, Vec3 up, double reach, Vec3?[] flown, Vec3?[] drifts)
    {
        (double scale, string unit) = reach < 5 ? (Units.Metres, "m") : (1, "km");
        PlotModel plot = Padded(title, $"in-track ({unit})", $"{name} ({unit})");
        plot.PlotType = PlotType.Cartesian;
        (plot.Axes[0].Minimum, plot.Axes[0].Maximum) = (-scale * reach, scale * reach);
        double height = scale * Math.Max(0.45 * reach, Margin * Math.Max(
            safety.IsOn ? safety.SemiAxes.Dot(up) : 0, Math.Abs(flight.Schedule.AimLeg.Offset.Dot(up))));
        (plot.Axes[1].Minimum, plot.Axes[1].Maximum) = (-height, height);

        if (safety.IsOn)
        {
            IEnumerable<(double Sin, double Cos)> circle = Enumerable.Range(0, 121).Select(i => Math.SinCos(Math.Tau * i / 120));
            plot.Series.Add(Area("zone", Figure.Red, circle.Select(
                at => Place(at.Cos * safety.SemiAxes.Y * Vec3.UnitY + at.Sin * safety.SemiAxes.Dot(up) * up))));
        }

        foreach ((int index, ApproachCone cone) in flight.Corridors.Index())
            plot.Series.Add(Area(index == 0 ? "corridor" : null, Figure.Green, Outline(cone, up).Select(Place)));
        if (drifts.Any(at => at is not null)) plot.Series.Add(Line("drifts", Figure.Grey, drifts.Select(PlaceOrBreak), 0.8));
        plot.Series.Add(Line("flown", Figure.Blue, flown.Select(PlaceOrBreak)));
        plot.Series.Add(Marks("burn", Figure.Red, MarkerType.Circle, flight.Burns.Where(burn => !burn.IsSteering)
            .Select(burn => Flown(Math.Max(0, burn.Start))).Where(at => at.Length < Beyond * reach).Select(Place), 3.5));
        plot.Series.Add(Marks("closest", OxyColors.Black, MarkerType.Diamond, [Place(Flown(flight.Closest!.Value.Time))]));
        plot.Series.Add(Marks(null, Figure.Orange, MarkerType.Square, [new(0, 0)]));
        return plot;

        DataPoint Place(Vec3 at) => new(scale * at.Y, scale * at.Dot(up));

        DataPoint PlaceOrBreak(Vec3? at) => at is { } known ? Place(known) : DataPoint.Undefined;

        Vec3 Flown(double time) => Relative(flight.Chaser, flight.Target!, time);
    }

    // The cone's section through its line, as far as its start; or its end's circle, for a line that points at the viewer.
    private static IEnumerable<Vec3> Outline(ApproachCone cone, Vec3 up)
    {
        Vec3 side = cone.Back.Cross(up.Cross(Vec3.UnitY));
        double radius = cone.RadiusAt(0), length = (cone.Start - cone.End).Length;
        if (side.Length < 0.1)
        {
            return Enumerable.Range(0, 61).Select(i => Math.SinCos(Math.Tau * i / 60))
                .Select(at => cone.End + radius * (at.Cos * Vec3.UnitY + at.Sin * up));
        }

        (double Back, int Sign)[] corners =
            [(-radius, 1), (0, 1), (length, 1), (length, -1), (0, -1), (-radius, -1), (-radius, 1)];
        return corners.Select(at => cone.End + at.Back * cone.Back + at.Sign * cone.RadiusAt(at.Back) * side.Unit());
    }
}
