using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Simulator.Tests.Truth;

public class SensorTests
{
    [Fact]
    public void Navigation_is_the_truth_with_its_bias_and_noise()
    {
        Navigation[] reports = Read(new() { Chaser = new(0.01, 0), Bias = new(new(0, 0.5, 0), Vec3.Zero) }, 2000, 1);
        double[] y = [.. reports.Select(report => report.State.Position.Y - 0.5)];

        Assert.Equal(0, y.Average(), 1e-3);
        Assert.Equal(0.01, Math.Sqrt(y.Average(e => e * e)), 1e-3);
    }

    // The autocovariance of a first-order Gauss-Markov process is sigma^2 exp(-lag / tau), however often it is sampled.
    [Theory]
    [InlineData(1, 10)]
    [InlineData(5, 2)]
    public void A_wandering_error_has_its_deviation_and_its_correlation_time(double period, int lag)
    {
        Navigation[] reports = Read(new() { ChaserWander = new(2, 0), WanderTime = 10 }, 40_000, period);
        Vec3[] errors = [.. reports.Select(report => report.State.Position)];

        Assert.Equal(4, errors.Average(error => error.Dot(error)) / 3, 0.2);
        Assert.Equal(4 / Math.E, errors.Zip(errors.Skip(lag)).Average(pair => pair.First.Dot(pair.Second)) / 3, 0.2);
    }

    [Fact]
    public void A_wandering_error_is_as_large_in_the_first_report_as_later()
    {
        var errors = new SensorErrors { TargetWander = new(0, 3) };
        IEnumerable<Vec3> first = Enumerable.Range(0, 2000).Select(seed => Read(errors, 1, 1, seed)[0].Target!.Value.Velocity);

        Assert.Equal(9, first.Average(error => error.Dot(error)) / 3, 0.6);
    }

    [Fact]
    public void The_noise_of_an_instant_does_not_depend_on_the_reports_before_it()
    {
        var errors = new SensorErrors { Chaser = new(1, 1), Target = new(1, 1) };

        Assert.Equal(Read(errors, 11, 1)[^1], Read(errors, 3, 5)[^1]);
    }

    [Fact]
    public void The_reported_covariance_holds_the_noise_and_all_that_wanders()
    {
        Navigation report = Read(new() { Chaser = new(2, 1), ChaserWander = new(3, 4), SharedWander = new(6, 8) }, 1, 1)[0];

        Assert.Equal(Covariance.FromSigmas(7, 9), report.Covariance);
    }

    [Fact]
    public void A_shared_error_cancels_between_the_vehicles() => Assert.All(
        Read(new() { SharedWander = new(1, 1) }, 5, 1),
        report => Assert.True(report.State == report.Target && report.State != default));

    [Fact]
    public void Sensors_are_shown_the_truth_of_a_while_ago()
    {
        using var bench = new Bench();
        var probe = new Probe();
        FlightResult flight = bench.Read(Bench.Hop + "delay_s = 2\n").Fly(new() { Sensors = _ => probe });

        Assert.Equal(flight.Telemetry.Where(cycle => cycle.Time >= 2).Select(cycle => cycle.Time - 2), probe.Seen.Keys);
        Assert.All(probe.Seen, seen => Assert.Equal(flight.ChaserAt(seen.Key), seen.Value));
    }

    private static Navigation[] Read(SensorErrors errors, int count, double period, long seed = 1)
    {
        var sensors = new Sensors(errors, seed);
        var truth = new Navigation(0, default, 1) { Target = default(State) };
        return [.. Enumerable.Range(0, count).Select(i => sensors.Read(truth with { Time = i * period })!.Value)];
    }

    private sealed class Probe : ISensors
    {
        public SortedDictionary<double, State> Seen { get; } = [];

        public Navigation? Read(in Navigation truth)
        {
            Seen[truth.Time] = truth.State;
            return truth;
        }
    }
}
