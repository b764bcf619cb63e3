using OxyPlot;
using OxyPlot.Series;
using Picard.Ground.Plots;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>One orbit less another, along the radial, in-track and cross-track axes of the reference.</summary>
internal sealed class MessageComparison
{
    // Each curve keeps the least and the most of this many stretches, so that a long one loses no peak.
    private const int Width = 700, Height = 480, Stretches = 700;

    private static readonly string[] Directions = ["Radial", "In-track", "Cross-track"];

    private readonly Epoch[] epochs;
    private readonly State[] gaps;

    /// <param name="flight">Follows both messages.</param>
    /// <param name="reference">Gives the axes.</param>
    /// <param name="other">What is compared with it.</param>
    /// <param name="epochs">At least one, rising.</param>
    public MessageComparison(MessageFlight flight, OrbitMessage reference, OrbitMessage other, Epoch[] epochs)
    {
        this.epochs = epochs;
        State[] first = flight.StatesAt(reference, epochs, flight.Forces.Vehicle);
        gaps = [.. first.Zip(flight.StatesAt(other, epochs, flight.Forces.Vehicle), (a, b) =>
            new RicFrame(a).Axes is { IsFinite: true } axes
                ? new State(axes * (b.Position - a.Position), axes * (b.Velocity - a.Velocity))
                : throw new InputException(reference.Source, "moves along a line through the centre, so it has no RIC axes"))];
    }

    /// <summary>In km.</summary>
    public double LargestDistance => gaps.Max(gap => gap.Position.Length);

    public KeyValues Summary()
    {
        Vec3 Each(Func<State, Vec3> part, Func<IEnumerable<double>, double> statistic) => new(
            statistic(gaps.Select(gap => part(gap).X)), statistic(gaps.Select(gap => part(gap).Y)),
            statistic(gaps.Select(gap => part(gap).Z)));
        static double Rms(IEnumerable<double> values) => Math.Sqrt(values.Average(x => x * x));
        static double Most(IEnumerable<double> values) => values.Max(Math.Abs);

        return new KeyValues()
            .Add("states", epochs.Length).Add("first", epochs[0].ToString()).Add("last", epochs[^1].ToString())
            .Add("max_position", LargestDistance)
            .Add("max_position_at", epochs[gaps.Index().MaxBy(gap => gap.Item.Position.Length).Index].ToString())
            .Add("rms_position", Rms(gaps.Select(gap => gap.Position.Length)))
            .Add("max_position_ric", Each(gap => gap.Position, Most)).Add("rms_position_ric", Each(gap => gap.Position, Rms))
            .Add("max_velocity", gaps.Max(gap => gap.Velocity.Length))
            .Add("max_velocity_ric", Each(gap => gap.Velocity, Most)).Add("rms_velocity_ric", Each(gap => gap.Velocity, Rms));
    }

    public void WriteTable(TextWriter output)
    {
        output.Write("utc,time,r,i,c,distance,vr,vi,vc\n");
        foreach ((Epoch epoch, State gap) in epochs.Zip(gaps))
        {
            new TableText().Add(epoch.HasUtc ? epoch.ToString(TimeScale.Utc) : "").Add(epoch - epochs[0])
                .Add(gap.Position).Add(gap.Position.Length).Add(gap.Velocity).EndRow().WriteTo(output);
        }
    }

    public string ToSvg(string title) => Figure.Sheet(
        title, "Along the axes of the reference. Velocities are inertial.", Width, Height,
        Plot("Position", gap => gap.Position, "km", "m", "mm"), Plot("Velocity", gap => gap.Velocity, "km/s", "m/s", "mm/s"));

    private PlotModel Plot(string title, Func<State, Vec3> part, params string[] units)
    {
        double largest = gaps.Max(gap => part(gap).Length);
        (string unit, double factor) = largest >= 1 ? (units[0], 1) : largest >= 1e-3 ? (units[1], 1e3) : (units[2], 1e6);
        PlotModel plot = Figure.Create(title, "UTC", $"Difference ({unit})");
        plot.Padding = new OxyThickness(14, 14, 44, 14);
        (plot.Axes[1].MinimumPadding, plot.Axes[1].MaximumPadding) = (0.04, 0.04);
        var dates = new DateAxis(epochs[0]);
        dates.Fit(plot.Axes[0], 0, Math.Max(epochs[^1] - epochs[0], 1));
        foreach ((int axis, string name) in Directions.Index())
        {
            var line = new LineSeries { Title = name, StrokeThickness = 1.5 };
            if (epochs.Length == 1) line.MarkerType = MarkerType.Circle;
            IEnumerable<DataPoint> points = epochs.Zip(gaps, (epoch, gap) => new DataPoint(
                dates.Place(epoch - epochs[0]), factor * (axis == 0 ? part(gap).X : axis == 1 ? part(gap).Y : part(gap).Z)));
            foreach (DataPoint[] stretch in points.Chunk(1 + epochs.Length / Stretches))
                line.Points.AddRange(
                    new[] { stretch.MinBy(at => at.Y), stretch.MaxBy(at => at.Y) }.Distinct().OrderBy(at => at.X));
            plot.Series.Add(line);
        }

        return plot;
    }
}
