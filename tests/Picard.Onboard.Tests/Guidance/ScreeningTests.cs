using Picard.Ground.Sampling;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>Whole flights on navigation that is wrong, and on changes that are real.</summary>
public class ScreeningTests
{
    private static readonly TestFlight Base = new() { Corrections = [1200, 2000], LongestGap = 30 };
    private static readonly double UsualDeltaV = Base.Fly().DeltaV;

    [Theory]
    [InlineData(Departure - 2, 20, 45, 0)]
    [InlineData(Departure - 2, 4, 0, 0.3)]
    [InlineData(1150, 70, 0.3, 0)]
    [InlineData(1195, 10, 0, 0.002)]
    [InlineData(2200, 60, 0, 0.08)]
    [InlineData(ArrivalTime - 3, 4, 0, 0.3)]
    public void No_pulse_is_fired_on_a_false_offset(double from, double lasting, double position, double velocity)
    {
        bool IsWild(double time) => time >= from && time < from + lasting;
        Result flown = (Base with
        {
            Sensor = (time, truth) => IsWild(time) ? Offset(truth[^1], position, velocity) : truth[^1],
        }).Fly();

        Assert.DoesNotContain(flown.Pulses, report => IsWild(report.Time));
        Assert.All(flown.Reports.Where(report => IsWild(report.Time)), report =>
        {
            Violation doubt = report.Violations.Of(Refusals.DoubtfulNavigation);
            Assert.True(doubt.Limit == 7 && doubt.Value > 7);
        });
        flown.AssertComplete();
        Assert.InRange(flown.DeltaV, 0, 1.1 * UsualDeltaV);
    }

    [Fact]
    public void A_first_report_that_is_wild_yields_to_the_next_three_or_four()
    {
        Result flown = (Base with { Sensor = (time, truth) => Offset(truth[^1], time == 0 ? 30 : 0, 0) }).Fly();

        Assert.InRange(flown.Reports.Count(report => report.Refusals.HasFlag(Refusals.DoubtfulNavigation)), 1, 4);
        flown.AssertComplete();
    }

    [Theory]
    [InlineData(0)]
    [InlineData(90)]
    public void One_wild_fix_of_the_target_is_not_flown_to(double when)
    {
        Result flown = (Base with
        {
            Sensor = (time, truth) => truth[^1] with
            {
                Target = time == when ? truth[^1].Target!.Value.Plus(1, new(50 * Vec3.UnitY, default)) : null,
            },
        }).Fly();

        Assert.Contains(flown.Reports, report => report.Refusals.HasFlag(Refusals.DoubtfulTarget));
        flown.AssertComplete();
        Assert.InRange(flown.MissMetres, 0, 1);
    }

    [Fact]
    public void A_target_that_was_tracked_and_is_lost_grows_stale()
    {
        Result flown = (Base with
        {
            Settings = Base.Settings with { Limits = new() { MaxTargetAge = 20 } },
            Sensor = (time, truth) => time == 0 ? truth[^1] : truth[^1] with { Target = null },
        }).Fly();

        Assert.Empty(flown.Pulses);
        Assert.Equal(new(Refusals.StaleTarget, flown.Last.Time, 20), flown.Last.Violations.Of(Refusals.StaleTarget));
    }

    [Fact]
    public void The_targets_covariance_counts_in_the_dispersed_miss()
    {
        Result flown = (Base with
        {
            Settings = Base.Settings with { Limits = new() { MaxMiss = 1 }, Screening = new() { BypassFilter = true } },
            Sensor = (_, truth) => truth[^1] with { TargetCovariance = Covariance.FromSigmas(0, 1e-4) },
        }).Fly();

        Assert.Equal(Refusals.DispersedMiss | Refusals.Expired, flown.Last.Refusals);
    }

    [Theory]
    [InlineData(false, 120, 125)]
    [InlineData(true, 9, 9)]
    public void A_real_change_is_taken_up_when_it_has_lasted_or_the_ground_says_so(bool isVouchedFor, int least, int most)
    {
        bool isKicked = false;
        int cycles = 0;
        Result flown = (Base with
        {
            Kick = time => time >= 600 && isKicked != (isKicked = true) ? 0.001 * Vec3.UnitZ : default,
            BeforeCycle = (_, cycle) =>
            {
                if (isKicked && ++cycles == 10 && isVouchedFor) cycle.AcceptNavigation();
            },
        }).Fly();

        Assert.InRange(flown.Reports.Count(report => report.Refusals.HasFlag(Refusals.DoubtfulNavigation)), least, most);
        flown.AssertComplete();
        Assert.InRange(flown.MissMetres, 0, 1);
    }

    [Fact]
    public void A_steady_offset_that_does_not_move_as_an_orbit_is_never_taken_up()
    {
        Result flown = (Base with { Sensor = (time, truth) => Offset(truth[^1], 0, time > 600 ? 0.02 : 0) }).Fly();

        Assert.DoesNotContain(flown.Pulses, report => report.Time > 600);
        Assert.Equal(Phase.Cancelled, flown.Last.Phase);
    }

    [Fact]
    public void A_wild_mass_is_doubted_too()
    {
        Result flown =
            (Base with { Sensor = (time, truth) => time == Departure ? truth[^1] with { Mass = 3e4 } : truth[^1] }).Fly();

        Assert.Equal(Refusals.DoubtfulNavigation, flown.Reports.Single(report => report.Time == Departure).Refusals);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(1.6)]
    public void An_engine_that_is_wrong_is_not_taken_for_bad_navigation(double share)
    {
        Result flown = (Base with { Thrust = (_, direction) => share * direction }).Fly();

        Assert.NotEmpty(flown.Pulses);
        Assert.DoesNotContain(flown.Reports, report => report.Refusals.HasFlag(Refusals.DoubtfulNavigation));
    }

    [Fact]
    public void Noise_that_the_reports_do_not_declare_is_learnt()
    {
        var random = new SeededRandom(3, 0);
        Result flown = (Base with
        {
            Settings = Base.Settings with { Limits = new() { ArrivalSpeed = 0.001 } },
            Sensor = (_, truth) => truth[^1] with
            {
                State = truth[^1].State.Plus(1, new(0.001 * random.Normal3(), 3e-5 * random.Normal3())),
            },
        }).Fly();

        flown.AssertComplete();
    }

    private static Navigation Offset(Navigation truth, double position, double velocity) =>
        truth with { State = truth.State.Plus(1, new State(position * Vec3.UnitX, velocity * Vec3.UnitY)) };
}
