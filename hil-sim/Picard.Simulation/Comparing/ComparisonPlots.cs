using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;
using Picard.Ground.Plots;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Reports;
using static Picard.Simulation.Reports.CommonPlots;

namespace Picard.Simulation.Comparing;

/// <summary>The pictures of two flights. The first is drawn wider, so that it shows under the second.</summary>
internal static class ComparisonPlots
{
    // The foot of the logarithmic axes, in km and km/s: a micrometre, and a hundredth of a mm/s.
    private const double LeastSeparation = 1e-9, LeastBurn = 1e-8;

    public static PlotModel[] All(Comparison comparison) =>
        [Separation(comparison), Offsets(comparison), Burns(comparison), Radii(comparison)];

    private static PlotModel Separation(Comparison comparison)
    {
        DataPoint[] points =
            [.. comparison.Separations.Select(at => new DataPoint(at.Time / Minute, Math.Max(at.Distance, LeastSeparation)))];
        double limit = Math.Max(comparison.Tolerances.Position, LeastSeparation);
        PlotModel plot = OverTime(comparison, "Distance between the two paths", "");
        MakeLogarithmic(plot, points.Select(point => point.Y).Append(limit), Units.Length);
        plot.Series.Add(Line("distance", Figure.Blue, points));
        plot.Series.Add(Line("tolerance", Figure.Red, [new(0, limit), new(plot.Axes[0].Maximum, limit)], 1));
        return plot;
    }

    // Two neighbouring samples of the first path give its plane, and that is all that its RIC axes need of a velocity.
    private static PlotModel Offsets(Comparison comparison)
    {
        bool isFar = comparison.LargestSeparation > 5;
        (double Time, Vec3 Offset)[] offsets =
        [
            .. from pair in comparison.Separations.Zip(comparison.Separations.Skip(1))
               let own = comparison.First.PositionAt(pair.First.Time)!.Value
               let axes = new RicFrame(new(own, comparison.First.PositionAt(pair.Second.Time)!.Value - own)).Axes
               let offset = axes * (comparison.Second.PositionAt(pair.First.Time)!.Value - own)
               where offset.IsFinite
               select (pair.First.Time / Minute, (isFar ? 1 : Units.Metres) * offset),
        ];
        PlotModel plot = OverTime(comparison, "The second path, from the first", isFar ? "km" : "m");
        plot.Axes[1].MinimumRange = 1e-3;
        plot.Series.Add(Line("radial", Figure.Blue, offsets.Select(at => new DataPoint(at.Time, at.Offset.X))));
        plot.Series.Add(Line("in-track", Figure.Red, offsets.Select(at => new DataPoint(at.Time, at.Offset.Y))));
        plot.Series.Add(Line("cross-track", Figure.Green, offsets.Select(at => new DataPoint(at.Time, at.Offset.Z))));
        return plot;
    }

    private static PlotModel Burns(Comparison comparison)
    {
        (DataPoint[] first, DataPoint[] second) = (Tops(comparison.First), Tops(comparison.Second));
        PlotModel plot = OverTime(comparison, "Burns", "");
        MakeLogarithmic(plot, first.Concat(second).Select(top => top.Y), Units.Speed);
        plot.Series.Add(Marks("first", Figure.Orange, MarkerType.Square, first, 6));
        plot.Series.Add(Marks("second", Figure.Blue, MarkerType.Circle, second, 3.5));
        return plot;

        static DataPoint[] Tops(FlightRecord flight) =>
            [.. flight.Burns.Select(burn => new DataPoint(burn.Start / Minute, Math.Max(burn.DeltaV, LeastBurn)))];
    }

    private static PlotModel Radii(Comparison comparison)
    {
        PlotModel plot = OverTime(comparison, "Distance from the centre", "km");
        plot.Series.Add(Radius("first", Figure.Orange, comparison.First, 5));
        plot.Series.Add(Radius("second", Figure.Blue, comparison.Second, 1.8));
        return plot;

        static LineSeries Radius(string title, OxyColor colour, FlightRecord flight, double thickness) => Line(
            title, colour,
            Steps(0, flight.EndTime).Select(time => new DataPoint(time / Minute, flight.PositionAt(time)?.Length ?? double.NaN)),
            thickness);
    }

    // A dashed line marks the first difference.
    private static PlotModel OverTime(Comparison comparison, string title, string up)
    {
        PlotModel plot = AgainstTime(title, up, Math.Max(comparison.First.EndTime, comparison.Second.EndTime));
        if (comparison.Differences is [var first, ..])
        {
            plot.Annotations.Add(
                new LineAnnotation { Type = LineAnnotationType.Vertical, X = first.Time / Minute, Color = Figure.Grey });
        }

        return plot;
    }
}
