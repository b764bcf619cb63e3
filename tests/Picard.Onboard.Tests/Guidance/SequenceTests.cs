using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>When a burn starts, waits, is taken as flown, and is given up.</summary>
public class SequenceTests
{
    private static readonly TestFlight Base = new() { Settings = new(1, Impulsive) };

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(5)]
    public void The_first_pulse_waits_for_just_so_many_plans_that_agree(int cycles)
    {
        Result flown = (Base with
        {
            Settings = Base.Settings with { Limits = new() { SteadyCycles = cycles } },
            Mission = Base.Mission with { DepartureTime = 0 },
        }).Fly();

        Assert.Equal(cycles, flown.Pulses[0].Time);
    }

    [Fact]
    public void After_a_cycle_without_a_plan_the_count_starts_again()
    {
        Result flown =
            (Base with { Sensor = (time, truth) => truth[^1] with { Mass = time == Departure ? 0 : FullMass } }).Fly();

        Assert.Equal(Departure + 3, flown.Pulses[0].Time);
    }

    [Fact]
    public void Late_navigation_does_not_unsteady_a_burn_of_large_pulses()
    {
        Result flown = (Base with
        {
            Settings = new(1, Finite with { Thrust = 3 }),
            Sensor = (time, truth) => truth.LastOrDefault(past => past.Time <= time - 3, truth[0]),
        }).Fly();

        flown.AssertComplete();
        Assert.DoesNotContain(flown.Reports, report => report.Phase == Phase.Holding);
    }

    [Fact]
    public void A_held_burn_is_cancelled_when_its_hold_and_a_period_have_passed() =>
        Assert.Equal(Departure + 30 + 2, Silent(from: 0, to: ArrivalTime).Fly().Last.Time);

    [Fact]
    public void A_held_correction_yields_halfway_to_the_next()
    {
        Result flown = (Silent(from: 1000, to: 1208) with { Corrections = [1200, 1210] }).Fly();

        Assert.Equal(1207, flown.Reports.Single(report => report.Refusals.HasFlag(Refusals.Expired)).Time);
        Assert.Equal(0b10, flown.Last.CancelledBurns);
    }

    [Fact]
    public void A_burn_that_has_cut_off_is_flown_though_navigation_never_shows_it()
    {
        Result flown = Silent(from: Departure + 1, to: 1000).Fly();

        Assert.Contains(flown.Reports, report => report.Phase == Phase.Settling);
        flown.AssertComplete();
    }

    [Fact]
    public void A_new_mission_clears_the_cancelled_burns_but_in_flight_not_the_clock()
    {
        var cycle = new GuidanceCycle(Base.Settings, Model, Capacity.For(1, 8));
        cycle.Start(Base.Mission);
        cycle.Step(199, null);
        Assert.Equal(0b11, cycle.Step(200, null).CancelledBurns);

        cycle.Start(Base.Mission with { DepartureTime = 500 });
        Assert.Equal(0, cycle.Step(201, null).CancelledBurns);

        cycle.Start(Base.Mission with { DepartureTime = 600 });
        Assert.Equal(Refusals.BadTime, cycle.Step(201, null).Refusals);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(double.PositiveInfinity)]
    public void A_burn_to_a_surface_velocity_is_centred_on_the_arrival_and_never_trimmed(double thrust)
    {
        Result flown = (Base with
        {
            Settings = new(1, new(thrust, 4.4, 100)),
            Mission = Base.Mission with { Arrival = Arrival.SurfaceVelocity, SurfaceVelocity = new(4.5, -4.5, 0) },
        }).Fly();
        EngineCommand[] pulses =
            [.. flown.Pulses.Where(report => report.Burn == BurnKind.Arrival).Select(report => report.Command)];

        Assert.Equal(ArrivalTime, pulses.Sum(p => p.DeltaV * (p.Start + p.Duration / 2)) / pulses.Sum(p => p.DeltaV), 0.5);
        Assert.Equal(Math.Floor(pulses[^1].Start) + 1, flown.Last.Time);
        Assert.Equal(thrust > 20, pulses.Length == 1);
    }

    [Fact]
    public void A_tracked_target_does_not_move_a_point()
    {
        TestFlight flight =
            Base with { Mission = new(Destination.Point(Circular(6798, 2.6, 0.9).Position), Departure, ArrivalTime) };
        Vec3 tracking = (flight with { Sensor = (_, truth) => truth[^1] with { Target = Above } }).Fly().End.State.Position;

        Assert.Equal(flight.Fly().End.State.Position, tracking);
    }

    private static TestFlight Silent(double from, double to) =>
        Base with { Sensor = (time, truth) => time >= from && time < to ? null : truth[^1] };
}
