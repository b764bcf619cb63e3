using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>A mission is complete only where the truth agrees, and any other ending says how far short it is.</summary>
public class EndingTests
{
    private static readonly TestFlight Base = new() { Settings = new(1, Impulsive) };

    [Fact]
    public void Braking_that_navigation_never_shows_is_not_complete()
    {
        Result flown = (Base with
        {
            Thrust = (time, direction) => time < 2000 ? direction : default,
            Sensor = (time, truth) => time > ArrivalTime ? null : truth[^1],
        }).Fly();

        Assert.Equal((Phase.Missed, Refusals.StaleNavigation | Refusals.Expired), (flown.Last.Phase, flown.Last.Refusals));
        Assert.Equal(flown.SpeedMetres, 1000 * flown.Last.FinalSpeedError, 0.1 * flown.SpeedMetres);
    }

    [Fact]
    public void A_fly_by_beyond_its_limit_says_by_how_much()
    {
        Result flown = (Base with
        {
            Settings = Base.Settings with { Trims = 0, Limits = new() { MaxMiss = 1 } },
            Mission = Base.Mission with { Arrival = Arrival.FlyBy },
            Thrust = (_, direction) => 0.8 * direction,
        }).Fly();

        Assert.Equal((Phase.Missed, 1), (flown.Last.Phase, flown.Last.Violations.Of(Refusals.ArrivalMiss).Limit));
        Assert.Equal(flown.MissMetres, 1000 * flown.Last.FinalMiss, 0.01);
    }

    [Fact]
    public void A_rendezvous_that_stops_too_far_away_is_missed()
    {
        Result flown = (Base with
        {
            Settings = Base.Settings with { Trims = 0 },
            Thrust = (time, direction) => (time < 2000 ? 0.98 : 1) * direction,
        }).Fly();

        Assert.Equal((Phase.Missed, Refusals.ArrivalMiss), (flown.Last.Phase, flown.Last.Refusals));
        Assert.Equal(flown.MissMetres, 1000 * flown.Last.FinalMiss, 0.01);
    }

    // The offset begins with the last pulse, and is within what the engine might have done.
    [Theory]
    [InlineData(0.0003)]
    [InlineData(0.002)]
    public void A_false_velocity_that_hides_in_a_pulse_is_not_confirmed(double speed)
    {
        Vec3 along = Base.Fly().Pulses[^1].Command.Direction;
        Result flown = (Base with
        {
            Sensor = (time, truth) =>
                truth[^1] with { State = truth[^1].State.Plus(time > ArrivalTime ? speed : 0, new State(default, along)) },
        }).Fly();

        Assert.InRange(flown.SpeedMetres, 0.2, 3);
        Assert.Equal(Phase.Missed, flown.Last.Phase);
    }

    [Fact]
    public void An_estimate_too_uncertain_for_the_limit_does_not_confirm_it()
    {
        Result flown = (Base with
        {
            Settings = Base.Settings with { Screening = new() { BypassFilter = true } },
            Sensor = (_, truth) => truth[^1] with { Covariance = Covariance.FromSigmas(0.05, 0) },
        }).Fly();

        Assert.Equal((Phase.Missed, Refusals.ArrivalMiss | Refusals.Expired), (flown.Last.Phase, flown.Last.Refusals));
        Assert.Equal(3 * 0.05 * Math.Sqrt(2), flown.Last.Violations.Of(Refusals.ArrivalMiss).Value, 0.005);
    }

    [Theory]
    [InlineData(Arrival.MatchTarget)]
    [InlineData(Arrival.FlyBy)]
    public void A_mission_that_leaves_an_orbit_through_the_air_is_flown_only_if_that_is_allowed(Arrival arrival)
    {
        // Vis-viva: a circular speed cut by 1.5% at the apoapsis leaves the periapsis 5.8% lower, at 25 km.
        State point = Circular(6798, arrival == Arrival.FlyBy ? 0.6 : 2.6, 0.9);
        TestFlight flight = Base with
        {
            Mission =
                new(Destination.Point(point.Position, 0.985 * point.Velocity), Departure, arrival == Arrival.FlyBy ? 545 : 2300)
                {
                    Arrival = arrival,
                },
        };
        Result refused = flight.Fly();

        Assert.Empty(refused.Pulses);
        Violation low = refused.Last.Violations.Of(Refusals.LowPeriapsis);
        Assert.Equal(100, low.Limit);
        Assert.InRange(low.Value, arrival == Arrival.FlyBy ? -2000 : 20, arrival == Arrival.FlyBy ? 100 : 30);
        (flight with { Settings = Base.Settings with { Limits = new() { AllowDescent = true } } }).Fly().AssertComplete();
    }

    [Fact]
    public void Braking_that_is_held_for_a_while_ends_later_and_nearer_than_its_first_plan_would()
    {
        TestFlight finite =
            new() { Sensor = (time, truth) => time is >= 2295 and < 2297 ? truth[^1] with { Mass = 0 } : truth[^1] };
        Result flown = finite.Fly();
        Telemetry first = flown.Pulses.First(report => report.Burn == BurnKind.Arrival);

        flown.AssertComplete();
        Assert.True(flown.Pulses[^1].CutOff != first.CutOff);
        Assert.InRange(flown.MissMetres, 0, 25);
        Assert.InRange(flown.SpeedMetres, 0, 0.01);
    }

    [Fact]
    public void A_refusal_gives_its_value_and_its_limit()
    {
        double needed = Base.Fly().Pulses[0].Command.DeltaV;
        Result flown = (Base with { Settings = Base.Settings with { Limits = new() { MaxDeltaV = 0.001 } } }).Fly();

        Assert.Equal(0.001, flown.Last.Violations.Of(Refusals.DeltaV).Limit);
        Assert.Equal(needed, flown.Last.Violations.Of(Refusals.DeltaV).Value, 0.05 * needed);
        Assert.Equal(new(Refusals.Expired, 32, 30), flown.Last.Violations.Of(Refusals.Expired));
    }
}
