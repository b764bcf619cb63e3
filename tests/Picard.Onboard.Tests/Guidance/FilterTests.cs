using Picard.Ground.Sampling;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Simulation.Truth;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>The filter by itself, against the Runge-Kutta truth.</summary>
public class FilterTests
{
    private readonly Dynamics dynamics = new(Capacity.For(1, 8), 8);
    private FilterSettings settings = new CycleSettings(1, Finite).Filter;
    private Navigator navigator;
    private PulseLog pulses;

    public FilterTests()
    {
        dynamics.SetForces(Model, Model.Description);
        dynamics.Open(long.MaxValue, 0);
    }

    [Fact]
    public void A_time_in_the_middle_of_a_pulse_gets_the_rest_of_it()
    {
        pulses.Record(new(Start: 0, Duration: 1, Vec3.UnitZ, DeltaV: 0.01));

        // Three quarters are left, centred on 0.625 s.
        PulseSum rest = pulses.Between(0.25, 3);

        Assert.Equal(0.0075, rest.Effect.Velocity.Z, 1e-15);
        Assert.Equal(0.0075 * 2.375, rest.Effect.Position.Z, 1e-15);
        Assert.Equal(0.0025 * 0.125, pulses.Between(-1, 0.25).Effect.Position.Z, 1e-15);
    }

    [Fact]
    public void The_log_knows_when_it_has_lost_a_pulse()
    {
        for (int time = 0; time < 63; time++) pulses.Record(new(time, 1, Vec3.UnitZ, 0.001));
        Assert.True(pulses.ReachesBackTo(0));

        pulses.Record(new(63, 1, Vec3.UnitZ, 0.001));
        Assert.False(pulses.ReachesBackTo(0));
    }

    [Theory]
    [InlineData(20)]
    [InlineData(-1500)]
    [InlineData(9000)]
    public void The_conic_transition_matrix_is_that_of_the_truth(double duration)
    {
        var pointMass = Model with { Gravity = GravityField.PointMass(Model.Gravity.Mu) };
        State change = new(new(1e-3, -2e-3, 1e-3), new(1e-6, 2e-6, -1e-6));
        State expected = TruthIntegrator.Fly(Below.Plus(1, change), 0, duration, pointMass)
            .Plus(-1, TruthIntegrator.Fly(Below, 0, duration, pointMass));

        Transition transition = ConicTransition.Of(Model.Gravity.Mu, Below, duration);

        Assert.InRange((transition.Apply(change).Position - expected.Position).Length / expected.Position.Length, 0, 1e-4);
        Assert.InRange((transition.Apply(change).Velocity - expected.Velocity).Length / expected.Velocity.Length, 0, 1e-4);
    }

    [Fact]
    public void A_receivers_noise_is_averaged_down_and_the_covariance_covers_what_is_left()
    {
        var random = new SeededRandom(7, 0);
        State truth = Below;
        List<double> errors = [], distances = [];
        for (int time = 0; time < 600; time++, truth = TruthIntegrator.Fly(truth, time - 1, 1, Model))
        {
            State fix = truth.Plus(1, new(0.005 * random.Normal3(), 5e-5 * random.Normal3()));
            Take(new(time, fix, FullMass) { Covariance = Covariance.FromSigmas(0.005, 5e-5) });
            Assert.Equal(time, navigator.Estimate.Vehicle.Last);

            State error = navigator.Estimate.Vehicle.State.Plus(-1, truth);
            errors.Add(error.Velocity.Length);
            distances.Add(navigator.Estimate.Covariance.SquaredDistance(Craft.Vehicle, error, default));
        }

        Assert.InRange(errors.Skip(200).Average(), 0, 5e-5 * Math.Sqrt(3) / 8);

        // The mean of chi-squared with six degrees of freedom is 6. The errors last some 100 s, so there are few samples.
        Assert.InRange(distances.Average(), 3, 9);
    }

    [Fact]
    public void An_error_of_gravity_that_both_craft_share_cancels_in_their_relative_state()
    {
        var random = new SeededRandom(8, 0);
        var real = Model with { Gravity = GravityField.Egm96(30) };
        (State own, State other) = (Below, Circular(6778, 3e-5, 0.9));
        State Fix(State truth) => truth.Plus(1, new(0.002 * random.Normal3(), 2e-5 * random.Normal3()));
        navigator.Follow(other, 0);
        (double absolute, double relative) = (0, 0);
        for (int time = 0; time < 1500; time += 5)
        {
            Take(new(time, Fix(own), FullMass) { Covariance = Covariance.FromSigmas(0.002, 2e-5), Target = Fix(other) });
            Vec3 error = navigator.Estimate.Vehicle.State.Velocity - own.Velocity;
            if (time > 500) absolute += error.Length;
            if (time > 500) relative += (navigator.Estimate.Target.State.Velocity - other.Velocity - error).Length;
            (own, other) = (TruthIntegrator.Fly(own, time, 5, real), TruthIntegrator.Fly(other, time, 5, real));
        }

        // Independent errors would give the root of 2.
        Assert.InRange(relative / absolute, 0, Math.Sqrt(2) / 2);
    }

    [Theory]
    [InlineData(0.8, 0.8)]
    [InlineData(1.2, 1.2)]
    [InlineData(0.55, 0.55)]
    [InlineData(0, 1)]
    [InlineData(2, 1)]
    public void The_engine_is_gauged_unless_it_stopped_or_doubled(double given, double gauged)
    {
        State kicked = Below with { Velocity = Below.Velocity + given * 0.01 * Vec3.UnitZ };
        Take(new(0, Below, FullMass));
        pulses.Record(new(0, 0, Vec3.UnitZ, 0.01));
        Take(new(1, TruthIntegrator.Fly(kicked, 0, 1, Model), FullMass));

        Assert.Equal(1, navigator.Estimate.Vehicle.Last);
        Assert.Equal(gauged, navigator.Estimate.ThrustShare, 0.02);
    }

    [Fact]
    public void A_report_from_a_filter_of_the_users_is_taken_whole_and_still_screened()
    {
        settings = settings with { Bypass = true };
        Covariance given = Covariance.FromSigmas(0.01, 1e-5);
        State near = TruthIntegrator.Fly(Below, 0, 1, Model).Plus(1, new(0.01 * Vec3.UnitX, default));
        Take(new(0, Below, FullMass) { Covariance = given });
        Take(new(1, near, FullMass) { Covariance = given });

        Assert.Equal((near, 1e-4), (navigator.Estimate.Vehicle.State, navigator.Estimate.Covariance[0, 0]));

        Take(new(2, near, FullMass) { Covariance = given });
        Assert.True(navigator.Estimate.Vehicle.IsInDoubt(2, 5));
    }

    private void Take(Navigation report) => navigator.Take(report, pulses, settings, dynamics);
}
