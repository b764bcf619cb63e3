using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Picard.Ground.Plots;
using Picard.Onboard.Numerics;
using Picard.Onboard.Propagation;

namespace Picard.Benchmarks.Sections;

/// <summary>Error against time in propagation, for us and for the peer, as the tolerance tightens.</summary>
internal static class Accuracy
{
    private static readonly double[] Tolerances = [1e-7, 1e-9, 1e-11, 1e-13, 1e-15];

    public static Figures Measure(Bench bench)
    {
        var table = new Table("Tolerance", "Our error", "Our time", "The peer's error", "The peer's time");
        LineSeries ours = Line("Picard.Onboard"), theirs = Line("Boost.Odeint with GeographicLib");
        foreach (double tolerance in Tolerances)
        {
            Point peer = Theirs(bench, tolerance), us = Ours(bench, tolerance);
            table.Add($"{tolerance:0e0}", $"{us.Error:0.0e0}", Table.Time(us.Time), $"{peer.Error:0.0e0}", Table.Time(peer.Time));
            ours.Points.Add(new(us.Time, us.Error));
            theirs.Points.Add(new(peer.Time, peer.Error));
        }

        PlotModel plot =
            Figure.Create("Propagation at 40x40", "Median time of a case (µs)", "Median error an orbit, over the orbit's size");
        plot.Axes[0] = Logarithmic(plot.Axes[0], "0");
        plot.Axes[1] = Logarithmic(plot.Axes[1], "0e0");
        plot.Series.Add(ours);
        plot.Series.Add(theirs);
        return new($"{table}") { Plot = ("images/error-against-time.svg", Figure.Svg(plot, 760, 480)) };
    }

    public static Point Ours(Bench bench, double tolerance)
    {
        var propagator = new Propagator(PropagatorOptions.Default with { Tolerance = tolerance });
        IEnumerable<(Arc End, double Time)> runs = bench.Coasts.Select(coast => bench.Propagate(propagator, coast.Flight));
        return Judge(bench, [.. runs.Select(run => (run.End.State.Position, run.Time))]);
    }

    public static Point Theirs(Bench bench, double tolerance) =>
        Judge(bench, bench.Peers.Propagate(bench.Coasts.Select(coast => coast.Flight), tolerance));

    private static Point Judge(Bench bench, (Vec3 End, double Time)[] runs) =>
        new([.. runs.Select(run => run.Time)], bench.Coasts.Zip(runs, (truth, run) => Bench.Error(truth, run.End)).Median());

    private static LineSeries Line(string title) => new() { Title = title, MarkerType = MarkerType.Circle, MarkerSize = 4 };

    private static LogarithmicAxis Logarithmic(Axis linear, string format) => new()
    {
        Position = linear.Position,
        Title = linear.Title,
        AxisTitleDistance = linear.AxisTitleDistance,
        MajorGridlineStyle = linear.MajorGridlineStyle,
        MajorGridlineColor = linear.MajorGridlineColor,
        StringFormat = format,
        MinimumPadding = 0.05,
        MaximumPadding = 0.05,
    };

    /// <summary>The time of each case in microseconds, and the median error.</summary>
    internal sealed record Point(double[] Times, double Error)
    {
        public double Time => Times.Median();
    }
}
