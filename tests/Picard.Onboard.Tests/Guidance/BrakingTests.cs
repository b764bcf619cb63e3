using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

public class BrakingTests
{
    private static readonly CycleSettings Settings = new(1, Finite);
    private static readonly Vehicle AtStart = new(0, default, FullMass);

    [Theory]
    [InlineData(0.8)]
    [InlineData(0.4)]
    public void Braking_lasts_as_long_as_its_throttle_needs_and_is_centred_on_the_arrival(double throttle)
    {
        Result flown = new TestFlight { Settings = Settings with { BrakingThrottle = throttle } }.Fly();
        Telemetry first = flown.Pulses.First(report => report.Burn == BurnKind.Arrival);
        double duration = first.VelocityToGain.Length * FullMass / (throttle * Finite.Thrust);

        Assert.Equal(ArrivalTime - duration / 2, first.Ignition, 0.01 * duration);
        Assert.Equal(ArrivalTime + duration / 2, first.CutOff, 0.01 * duration);
    }

    [Fact]
    public void In_free_space_the_spare_thrust_steers_out_two_metres_to_the_side()
    {
        const int End = 30;
        (Vec3 position, Vec3 velocity) = (new(-0.15, 0.002, 0), new(0.01, 0, 0));
        for (int time = 0; time < End; time++)
        {
            State lacking = new(-position - (End - time) * velocity, -velocity);
            EngineCommand pulse = Pulse.Braking(lacking, time, End, AtStart with { Time = time }, Settings).Command;
            position += velocity + 0.5 * pulse.DeltaV * pulse.Direction;
            velocity += pulse.DeltaV * pulse.Direction;
        }

        Assert.InRange(position.Length, 0, 1e-5);
        Assert.InRange(velocity.Length, 0, 1e-6);
    }

    [Fact]
    public void A_far_error_of_position_gets_only_the_spare_thrust()
    {
        Vec3 direction = Pulse.Braking(new(new(0.015, 5, 0), 0.003 * Vec3.UnitX), 0, 10, AtStart, Settings).Command.Direction;

        Assert.Equal(1 / Settings.BrakingThrottle - 1, direction.Y / direction.X, 1e-9);
    }

    [Fact]
    public void A_pulse_is_never_more_than_the_whole_burn_nor_under_the_least_impulse()
    {
        EngineCommand Brake(double speed) =>
            Pulse.Braking(new(0.75 * speed * Vec3.UnitX, speed * Vec3.UnitX), 0, 1.5, AtStart with { ThrustShare = 0.5 },
                Settings).Command;

        Assert.Equal(1e-4, Brake(1e-4).DeltaV, 1e-15);
        Assert.False(Brake(0.9 * Finite.LeastImpulse / FullMass).Fires);
    }
}
