using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Tests.Guidance.Station;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>The keep-out zone's refusals, and the escape.</summary>
public class KeepOutTests
{
    private static readonly Safety Zone = new() { KeepOut = 0.1 };

    // From 600 m behind to 120 m behind in 400 s. Unbraked, it passes through the zone.
    private static readonly TestFlight Closing =
        Flight(Behind(0.6), Leg(new(0, -0.12, 0), 430) with { DepartureTime = 30 }, Zone, Impulsive with { Thrust = 0.04 }) with
        {
            LongestGap = 10,
        };

    [Fact]
    public void A_path_through_the_zone_is_refused_with_its_depth()
    {
        TestFlight flight = Flight(Behind(0.3), Leg(new(0, 0.3, 0), 230) with { DepartureTime = 30 }, Zone);
        TestFlight.Result unguarded =
            (flight with { Settings = flight.Settings with { Safety = default }, LongestGap = 1 }).Fly();
        TestFlight.Result refused = flight.Fly();

        Assert.Empty(refused.Pulses);
        Assert.Equal(Phase.Cancelled, refused.Last.Phase);
        Assert.Equal(unguarded.Truth.Min(truth => Relative(truth).Position.Length) - 0.1,
            refused.Last.Violations.Of(Refusals.KeepOut).Value, 0.02);
    }

    [Fact]
    public void An_ellipsoid_is_as_long_as_each_of_its_axes()
    {
        TestFlight With(Vec3 axes) => Closing with { Settings = Closing.Settings with { Safety = new() { KeepOutAxes = axes } } };

        With(new(0.05, 0.1, 0.5)).Fly().AssertComplete();
        Assert.Empty(With(new(0.05, 0.15, 0.05)).Fly().Pulses);
    }

    [Fact]
    public void A_departure_is_refused_if_missing_the_arrival_burn_would_enter_the_zone()
    {
        Closing.Fly().AssertComplete();
        TestFlight.Result flown =
            (Closing with { Settings = Closing.Settings with { Safety = Zone with { FreeDrift = 600 } } }).Fly();

        Assert.Empty(flown.Pulses);
        Assert.True(flown.Last.Refusals.HasFlag(Refusals.FreeDrift));
    }

    // At rest 50 m below the track, a vehicle drifts ahead by 1.9 km a revolution.
    [Fact]
    public void A_mission_whose_end_drifts_into_the_zone_is_refused_at_its_departure()
    {
        Mission leg = Leg(new(-0.05, -1.9, 0), 1500) with { DepartureTime = 30 };
        TestFlight.Result flown = Flight(Behind(2), leg, Zone with { FreeDrift = 9000 }).Fly();

        Assert.Empty(flown.Pulses);
        Assert.True(flown.Last.Refusals.HasFlag(Refusals.FreeDrift));
    }

    [Fact]
    public void The_covariance_must_stay_clear_too()
    {
        TestFlight.Result flown = (Closing with
        {
            Settings = Closing.Settings with { Screening = new() { BypassFilter = true } },
            Sensor = (_, truth) => truth[^1] with { Covariance = Covariance.FromSigmas(0.006, 0) },
        }).Fly();

        Assert.DoesNotContain(flown.Pulses, report => report.Burn == BurnKind.Departure);
        Assert.True(flown.Last.Refusals.HasFlag(Refusals.KeepOut));
    }

    [Theory]
    [InlineData(35)]
    [InlineData(200)]
    [InlineData(340)]
    [InlineData(415)]
    public void An_abort_leaves_a_drift_that_stays_out_for_a_day(double when)
    {
        bool isAborted = false;
        TestFlight.Result flown = (Closing with
        {
            BeforeCycle = (time, cycle) =>
            {
                if (time >= when && isAborted != (isAborted = true)) cycle.Abort();
            },
        }).Fly();

        Assert.Equal(Phase.Aborted, flown.Last.Phase);
        AssertStaysOut(flown);
    }

    [Fact]
    public void An_abort_far_from_the_zone_fires_nothing()
    {
        TestFlight.Result flown = (Closing with { Chaser = Behind(5), BeforeCycle = (_, cycle) => cycle.Abort() }).Fly();

        Assert.Equal((Phase.Aborted, 0), (flown.Last.Phase, flown.Pulses.Count));
    }

    [Fact]
    public void With_navigation_lost_on_the_way_in_it_escapes_by_dead_reckoning()
    {
        TestFlight.Result flown =
            (Closing with { LongestGap = 1, Sensor = (time, truth) => time > 300 ? null : truth[^1] }).Fly();

        Assert.Equal(Phase.Cancelled, flown.Last.Phase);
        Assert.True(flown.Last.Refusals.HasFlag(Refusals.StaleNavigation | Refusals.KeepOut));
        AssertStaysOut(flown);
    }

    [Fact]
    public void A_departure_that_is_cut_short_is_followed_by_an_escape_if_its_drift_is_unsafe()
    {
        TestFlight.Result flown = (Closing with { Sensor = (time, truth) => time is > 38 and < 90 ? null : truth[^1] }).Fly();

        Assert.Equal(Phase.Cancelled, flown.Last.Phase);
        Assert.InRange(LeastRange(flown.End, 86400), 0.1, double.MaxValue);
    }

    [Fact]
    public void The_clearance_under_errors_is_that_of_a_search_over_their_ellipsoid()
    {
        var zone = new Zone(new(1, 1, 1));
        Vec3[] errors = [new(0.1, 8, 0), new(0.3, 0, 0)];
        Vec3 offset = new(2, 5, 0);
        double least = Enumerable.Range(0, 3600).Select(i => Math.SinCos(i * Math.Tau / 3600))
            .Min(at => (offset + at.Cos * errors[0] + at.Sin * errors[1]).Length - 1);

        Assert.InRange(zone.Clearance(0, offset, errors), 0.95 * least, least + 1e-6);
    }

    private static void AssertStaysOut(TestFlight.Result flown)
    {
        Assert.InRange(flown.Truth.Min(truth => Relative(truth).Position.Length), 0.1, 1);
        Assert.InRange(LeastRange(flown.End, 86400), 0.1, double.MaxValue);
    }
}
