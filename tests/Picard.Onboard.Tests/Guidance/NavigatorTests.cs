using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

public class NavigatorTests
{
    private const double MaxAge = 100;

    private readonly Navigator navigator = new(new Predictor(Capacity.For(1, 8)) { Forces = Model });

    [Fact]
    public void Navigation_from_the_middle_of_a_pulse_gets_the_rest_of_it()
    {
        navigator.Record(new(Start: 0, Duration: 1, Vec3.UnitZ, DeltaV: 0.01));
        navigator.Accept(3, new(0.25, Below, FullMass), MaxAge);
        State coast = TruthIntegrator.Fly(Below, 0.25, 2.75, Model);

        Assert.Equal(Status.Ok, navigator.Reckon(3, Finite, out Vehicle vehicle));

        // Three quarters are left, centred on 0.625 s.
        Assert.InRange((vehicle.State.Velocity - coast.Velocity - 0.0075 * Vec3.UnitZ).Length, 0, 1e-9);
        Assert.InRange((vehicle.State.Position - coast.Position - 0.0075 * 2.375 * Vec3.UnitZ).Length, 0, 1e-7);
        Assert.Equal(FullMass * Math.Exp(-0.0075 / Finite.ExhaustSpeed), vehicle.Mass, 1e-9);
    }

    [Fact]
    public void Navigation_from_before_the_pulses_that_are_kept_is_stale()
    {
        navigator.Accept(0, new(0, Below, FullMass), MaxAge);
        for (int time = 0; time < 63; time++) navigator.Record(new(time, 1, Vec3.UnitZ, 0.001));
        Assert.Equal(Refusals.None, navigator.Accept(63, null, MaxAge));

        navigator.Record(new(63, 1, Vec3.UnitZ, 0.001));
        Assert.Equal(Refusals.StaleNavigation, navigator.Accept(64, null, MaxAge));
    }

    [Fact]
    public void An_error_of_velocity_becomes_one_of_position_as_navigation_ages()
    {
        navigator.Accept(1, new(1, Below, FullMass) { Covariance = Covariance.FromSigmas(0, 0.002) }, MaxAge);

        Assert.Equal(0.008, navigator.Error(3, time: 5).Position.X, 1e-9);
    }

    [Fact]
    public void The_tally_tells_the_pulses_that_navigation_has_shown_from_those_commanded()
    {
        navigator.Accept(0, new(0, Below, FullMass), MaxAge);
        navigator.Record(new(0, 1, Vec3.UnitZ, 0.25));
        navigator.Record(new(1, 1, Vec3.UnitZ, 0.5));
        navigator.Accept(2, new(1, Below, FullMass), MaxAge);

        Assert.Equal((0.25, 0.75), navigator.Tally);
    }

    // With a sigma of a fifth of the pulse, the reading and the nominal engine weigh the same.
    [Theory]
    [InlineData(0.8, 0, 0.8)]
    [InlineData(0.8, 0.0002, 0.9)]
    [InlineData(0.1, 0, 1)]
    [InlineData(2, 0, 1)]
    public void The_engine_is_gauged_as_far_as_navigation_can_be_believed(double given, double sigma, double gauged)
    {
        State kicked = Below with { Velocity = Below.Velocity + given * 0.001 * Vec3.UnitZ };
        navigator.Accept(0, new(0, Below, FullMass), MaxAge);
        navigator.Record(new(0, 0, Vec3.UnitZ, 0.001));
        Navigation after =
            new(1, TruthIntegrator.Fly(kicked, 0, 1, Model), FullMass) { Covariance = Covariance.FromSigmas(0, sigma) };
        navigator.Accept(1, after, MaxAge);
        navigator.Reckon(1, Impulsive, out Vehicle vehicle);

        Assert.Equal(gauged, vehicle.ThrustShare, 1e-4);
    }
}
