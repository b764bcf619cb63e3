using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;
using static Picard.Onboard.Tests.Guidance.Station;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>Burns that guidance chooses, against plans whose cost is known.</summary>
public class AutoBurnTests
{
    private static readonly Safety Zone = new() { KeepOut = 0.2, FreeDrift = 20_000 };

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(0.7)]
    public void The_linear_model_follows_an_impulse_for_three_revolutions(double eccentricity)
    {
        State target = OnEllipse(eccentricity);
        var model = new RelativeModel(OblateBody.Of(J2), target, 0);
        (double burn, Vec3 deltaV) = (0.37 * model.Period, new(1e-5, -2e-5, 1.5e-5));
        State other = TruthIntegrator.Fly(target, 0, burn, J2);
        State own = other.Plus(1, new(default, new RicFrame(other).Axes.TransposeTimes(deltaV)));
        for (double turns = 0.3; turns < 3; turns += 0.45)
        {
            double span = turns * model.Period;
            Vec3 expected = new RicFrame(TruthIntegrator.Fly(other, burn, span, J2))
                .ToRelative(TruthIntegrator.Fly(own, burn, span, J2)).Position;

            Vec3 offset = model.Position(model.Effect(model.PlaceAt(burn), span).Of(deltaV), model.PlaceAt(burn + span));

            Assert.InRange((offset - expected).Length / expected.Length, 0, 0.02);
        }
    }

    // The chaser is flown back from the aim through burns along its velocity, all one way. No plan can change the energy for
    // less.
    [Theory]
    [InlineData(0, 30_000, new[] { 3000, 4.0, 15_000, 5, 27_000, 2, 30_000, 1 })]
    [InlineData(0, 18_000, new[] { 1000, -3.0, 9500, -3, 18_000, -1 })]
    [InlineData(0.3, 25_000, new[] { 9600, 3.0, 19_200, 2 })]
    public void The_burns_cost_within_five_per_cent_of_a_known_plan_and_every_missed_burn_is_safe(
        double eccentricity, double arrival, double[] known)
    {
        Mission leg = Leg(new(0, known[1] > 0 ? -3 : 3, 0), arrival, OnEllipse(eccentricity)) with { AutoBurns = true };
        TestFlight.Result flown = Flight(FlownBack(leg, known), leg, Zone).Fly();

        flown.AssertComplete();
        Assert.InRange(1000 * flown.DeltaV, 0, 1.05 * known.Chunk(2).Sum(burn => Math.Abs(burn[1])));
        Assert.InRange((Relative(flown.End).Position - leg.Target.Offset).Length, 0, 0.001);
        Assert.InRange(flown.LeastRangeIfMissed(Zone.FreeDrift), Zone.KeepOut, double.MaxValue);
    }

    [Fact]
    public void The_way_from_behind_to_ahead_goes_round_the_zone()
    {
        TestFlight.Result flown = Flight(Behind(1), Leg(new(0, 1, 0), 6000) with { AutoBurns = true }, Zone).Fly();

        flown.AssertComplete();
        Assert.InRange(flown.LeastRangeIfMissed(Zone.FreeDrift), Zone.KeepOut, 1);
    }

    [Fact]
    public void No_burn_falls_in_a_window()
    {
        NoBurnWindows windows = new(new(0, 3000), new(8000, 11_500));
        TestFlight.Result flown =
            Flight(Behind(10), Leg(new(0, -2, 0), 12_000) with { AutoBurns = true, NoBurnWindows = windows }, Zone).Fly();

        flown.AssertComplete();
        Assert.DoesNotContain(flown.Pulses, report => report.Command.Start is < 3000 or > 8000 and < 11_500);
    }

    [Theory]
    [InlineData(0.02, true)]
    [InlineData(0.001, false)]
    public void A_weak_engine_serves_while_its_burns_are_short_beside_a_revolution(double thrust, bool serves)
    {
        Mission leg = Leg(new(0, -3, 0), 18_000) with { AutoBurns = true };
        TestFlight.Result flown =
            Flight(FlownBack(leg, [2000, 3, 10_500, 3]), leg, default, Impulsive with { Thrust = thrust }).Fly();

        Assert.Equal(serves ? Phase.Complete : Phase.Cancelled, flown.Last.Phase);
        Assert.Equal(serves ? 0 : Math.Tau / Rate / 8, flown.Last.Violations.Of(Refusals.BurnTooLong).Limit, 2.0);
        Assert.Equal(serves, flown.Pulses.Count > 0);
    }

    // At 3 N no burn may give over 2.1 m/s.
    [Fact]
    public void A_burn_that_would_be_too_long_is_split_over_revolutions_for_under_a_tenth_more()
    {
        Mission leg = Leg(new(0, -3, 0), 24_000) with { AutoBurns = true };
        TestFlight flight = Flight(FlownBack(leg, [4800, 3, 16_000, 2]), leg, default, Impulsive with { Thrust = 0.003 });
        TestFlight.Result flown = (flight with { Settings = flight.Settings with { Period = 10 } }).Fly();

        flown.AssertComplete();
        Assert.InRange(flown.DeltaV, 0, 1.1 * 0.005);
        Assert.All(flown.Pulses.GroupBy(report => report.BurnIndex), burn =>
            Assert.InRange(burn.Sum(report => report.Command.Duration), 0, Math.Tau / Rate / 8));
    }

    // Over two revolutions, the errors of one such report grow to 1.4 km.
    [Theory]
    [InlineData(1.2, 0.3, 5000)]
    [InlineData(1.35, 0.372, 6040)]
    public void A_leg_near_the_zone_is_planned_under_a_receivers_noise(double from, double to, double arrival)
    {
        var random = new Random(1);
        Vec3 Noise(double sigma) => sigma * Math.Sqrt(12) * new Vec3(Centred(), Centred(), Centred());
        double Centred() => random.NextDouble() - 0.5;
        State Noisy(State x) => new(x.Position + Noise(1e-3), x.Velocity + Noise(1e-5));
        Mission leg = Leg(new(0, -to, 0), arrival);
        TestFlight.Result flown = (Flight(Behind(from), leg with { AutoBurns = true }, Zone with { FreeDrift = 11_200 }) with
        {
            Legs = [leg with { Leg = LegKind.Hold, ArrivalTime = arrival + 100, Box = new(0.03, 0.03, 0.03) }, Closer(leg)],
            LongestGap = 10,
            Sensor = (_, truth) => truth[^1] with
            {
                State = Noisy(truth[^1].State),
                Target = Noisy(truth[^1].Target!.Value),
                Covariance = Covariance.FromSigmas(1e-3, 1e-5),
                TargetCovariance = Covariance.FromSigmas(1e-3, 1e-5),
            },
        }).Fly();

        Assert.Equal(Phase.Complete, flown.Last.Phase);
        Assert.InRange(flown.DeltaV, 0, 0.002);
        Assert.All(flown.Pulses.Where(report => report.LegIndex == 0).DistinctBy(report => report.BurnIndex), report =>
            Assert.InRange(LeastRange(flown.Truth[flown.Reports.IndexOf(report)], 11_200), Zone.KeepOut, 2));

        static Mission Closer(Mission leg) => leg with
        {
            Leg = LegKind.Approach,
            Target = leg.Target with { Offset = leg.Target.Offset + new Vec3(0, 0.02, 0) },
            ArrivalTime = leg.ArrivalTime + 400,
            CorridorRadius = 0.02,
            SpeedLimit = 0.0003,
        };
    }

    [Fact]
    public void A_chosen_burn_that_is_far_off_is_planned_now_and_then_and_in_every_cycle_once_it_is_near()
    {
        Mission leg = Leg(new(0, -3, 0), 9000) with { AutoBurns = true };
        TestFlight.Result flown = (Flight(FlownBack(leg, [2000, 3]), leg, Zone) with { LongestGap = 10 }).Fly();
        double ignition = flown.Pulses[0].Time;
        Telemetry[] waiting = [.. flown.Reports.Where(report => report.Planned && report.Time <= ignition)];

        // A cycle that makes no plan flies only the filter's coasts.
        long filter = 4 * waiting.Where(report => report.Time > 100).Min(report => report.Work.NodePasses);
        Assert.InRange(waiting.Count(report => report.Work.NodePasses > filter), 10, waiting.Length / 4);
        Assert.All(waiting[^8..], report => Assert.True(report.Work.NodePasses > filter));
    }

    [Fact]
    public void A_burn_that_is_missed_is_planned_again()
    {
        Mission leg = Leg(new(0, -3, 0), 18_000) with { AutoBurns = true };
        TestFlight flight = Flight(FlownBack(leg, [2000, 3, 10_500, 3]), leg, Zone);
        double first = flight.Fly().Pulses[0].Time;
        TestFlight.Result flown =
            (flight with { Sensor = (time, truth) => Math.Abs(time - first - 20) < 40 ? null : truth[^1] }).Fly();

        Assert.Equal((Phase.Complete, 1), (flown.Last.Phase, flown.Last.CancelledBurns));
    }

    [Theory]
    [InlineData(3, 0.35, Branch.HighEnergy)]
    [InlineData(5, 0.75, Branch.LowEnergy)]
    public void The_cheapest_branch_is_the_one_that_stays_above_the_ground_and_the_other_is_told_so(
        int revolutions, double part, Branch branch)
    {
        Mission named = new(Destination.Orbit(TestFlight.Circular(6798, 0.014 * (revolutions + part), 0.9), 0), 100,
            Math.Round(100 + (revolutions + part) * 5560))
        {
            Revolutions = revolutions,
            Branch = branch,
        };
        Mission cheapest = named with { Branch = 1 - branch, CheapestBranch = true };

        Assert.Equal(new TestFlight { Mission = named }.Fly().DeltaV, new TestFlight { Mission = cheapest }.Fly().DeltaV, 1e-6);

        // The other branch is refused, with the departure that the right one takes. Under a cap that refuses both, it is not.
        TestFlight wrong = new() { Mission = named with { Branch = 1 - branch } };
        Violation advice = wrong.Fly().Last.Violations.Of(Refusals.WrongBranch);
        TestFlight capped = wrong with { Settings = wrong.Settings with { Limits = new() { MaxDeltaV = advice.Value / 2 } } };

        Assert.Equal(new TestFlight { Mission = named }.Fly().Pulses[0].VelocityToGain.Length, advice.Value, 1e-4);
        Assert.False(capped.Fly().Last.Refusals.HasFlag(Refusals.WrongBranch));
    }

    // At the periapsis, 6798 km out.
    private static State OnEllipse(double eccentricity) =>
        Orbiter with { Velocity = Math.Sqrt(1 + eccentricity) * Orbiter.Velocity };

    private static State FlownBack(Mission leg, double[] burns)
    {
        double time = leg.ArrivalTime;
        State state =
            new RicFrame(TruthIntegrator.Fly(leg.Target.State, 0, time, J2)).ToInertial(new(leg.Target.Offset, default));
        foreach (double[] burn in burns.Chunk(2).Reverse())
        {
            state = TruthIntegrator.Fly(state, time, burn[0] - time, J2);
            (state, time) = (state with { Velocity = state.Velocity - burn[1] / 1000 * state.Velocity.Unit() }, burn[0]);
        }

        return TruthIntegrator.Fly(state, time, -time, J2);
    }
}
