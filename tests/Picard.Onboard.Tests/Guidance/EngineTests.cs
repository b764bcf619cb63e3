using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Tests.Guidance;

public class EngineTests
{
    private static readonly Engine Engine = new(2, 3, 100);

    [Theory]
    [InlineData(1)]
    [InlineData(14)]
    [InlineData(1000)]
    public void Reach_duration_and_centroid_match_a_sum_over_the_burn(double duration)
    {
        const int Steps = 100_000;
        double[] times = [.. Enumerable.Range(0, Steps).Select(i => (i + 0.5) * duration / Steps)];
        static double Acceleration(double time) => 2 / (1000 - 2.0 / 3 * time);
        double deltaV = times.Sum(Acceleration) * duration / Steps;

        Assert.Equal(1, Engine.Reach(duration, 1000) / deltaV, 1e-9);
        Assert.Equal(1, Engine.Duration(deltaV, 1000) / duration, 1e-9);
        Assert.Equal(1, Engine.Centroid(deltaV, 1000) * times.Sum(Acceleration) / times.Sum(t => t * Acceleration(t)), 1e-8);
    }

    [Fact]
    public void A_pulse_leaves_nothing_or_at_least_the_least_impulse()
    {
        CycleSettings settings = new(1, Engine with { LeastImpulse = 0.2 });
        var vehicle = new Vehicle(0, default, 1000);
        double needed = Engine.Reach(1, 1000) + 0.0001;

        Pulse first = Pulse.Along(needed * Vec3.UnitX, 0, vehicle, settings);

        Assert.False(first.IsCutOff);
        Assert.InRange(needed - first.Command.DeltaV, 0.0002, 0.0004);
        Assert.False(Pulse.Along(0.00019 * Vec3.UnitX, 0, vehicle, settings).Command.Fires);
    }
}
