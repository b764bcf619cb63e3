using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>Work that does not fit in one cycle. <see cref="TestFlight"/> holds every cycle to the allowance.</summary>
public class AllowanceTests
{
    private static readonly TestFlight Rough = new()
    {
        Settings = new(1, Finite with { SizeError = 0.02, PointingError = 0.01 }),
        Corrections = [1200, 2000, 2200],
        Thrust = (_, direction) => 0.98 * direction + 0.01 * direction.Cross(Vec3.UnitZ),
        Sensor = (_, truth) => truth[^1] with { Covariance = Covariance.FromSigmas(1e-4, 1e-6) },
    };

    /// <summary>The flight with the least allowance that a cycle accepts.</summary>
    internal static TestFlight Pinched(TestFlight flight)
    {
        GuidanceCycle cycle = flight.NewCycle();
        long least = 100_000;
        while (cycle.Reconfigure(flight.Settings with { WorkAllowance = least }) is not null) least += 100_000;
        return flight with { Settings = flight.Settings with { WorkAllowance = least } };
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(double.PositiveInfinity)]
    public void A_plan_that_takes_several_cycles_still_flies_the_rendezvous(double thrust)
    {
        TestFlight flight =
            Rough with { Settings = Rough.Settings with { Engine = Rough.Settings.Engine with { Thrust = thrust } } };
        Result flown = Pinched(flight).Fly();

        Assert.Contains(flown.Reports, report => report.Refusals == Refusals.Unfinished);
        flown.AssertComplete();
        Assert.InRange(flown.MissMetres, 0, 1);
        Assert.InRange(flown.SpeedMetres, 0, 0.01);
        Assert.Equal(1, flown.DeltaV / flight.Fly().DeltaV, 0.02);
    }

    [Fact]
    public void No_pulse_fires_before_the_dispersed_flights_of_its_plan_are_flown()
    {
        Result flown = Pinched(Rough with { Settings = Rough.Settings with { Limits = new() { MaxMiss = 0.05 } } }).Fly();

        Assert.Empty(flown.Pulses);
        Assert.True(flown.Last.Refusals.HasFlag(Refusals.DispersedMiss));
    }

    [Fact]
    public void The_usual_allowance_holds_a_whole_plan() =>
        Assert.DoesNotContain(Rough.Fly().Reports, report => report.Refusals.HasFlag(Refusals.Unfinished));

    [Fact]
    public void An_allowance_too_small_for_one_step_is_refused_at_start_up() => Assert.Contains(
        "WorkAllowance",
        Assert.Throws<ArgumentException>(
            () => new GuidanceCycle(Rough.Settings with { WorkAllowance = 1000 }, Model, new(256))).Message);

    [Fact]
    public void A_round_that_never_fits_is_over_capacity()
    {
        TestFlight flight =
            Pinched(Rough with { Settings = Rough.Settings with { Budget = new() { FullFieldSteps = 32, ZonalSteps = 32 } } });
        var cycle = new GuidanceCycle(flight.Settings, Model, Capacity.For(8, 8));
        cycle.Start(new(Destination.Orbit(Circular(6798, 0.08, 0.9), 0), Departure, 32_070) { Revolutions = 5 });

        Assert.Contains(
            Enumerable.Range(0, 60).Select(
                time => cycle.Step(time, new(time, Simulation.Truth.TruthIntegrator.Fly(Below, 0, time, Model), FullMass))),
            report => report.PlanStatus == Status.OverCapacity);
    }
}
