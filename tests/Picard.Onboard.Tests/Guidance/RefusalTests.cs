using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

public class RefusalTests
{
    private static readonly TestFlight Base = new() { Corrections = [1200] };

    // It lets a jump through to the plan, for the checks that come after the gate.
    private static readonly Screening OpenGate = new() { BypassFilter = true, UnmodelledAcceleration = 1e-3, Gate = 1e6 };
    private static readonly Vec3 NaN = new(double.NaN, 0, 0);

    private static readonly Dictionary<string, (TestFlight Flight, Refusals Reason)> Refused = new()
    {
        ["too many revolutions"] = (Base with { Mission = Base.Mission with { Revolutions = 3 } }, Refusals.NotConverged),
        ["a tolerance out of reach"] =
            (Base with { Settings = Base.Settings with { Budget = new() { Tolerance = 1e-18 } } }, Refusals.NotConverged),
        ["wandering navigation"] = (Credulous(n => Shifted(n, n.Time % 2 * 0.01)), Refusals.Unsteady),
        ["no navigation"] = (Sensing(_ => null), Refusals.StaleNavigation),
        ["old navigation"] = (Base with { Sensor = (_, truth) => truth[0] }, Refusals.StaleNavigation),
        ["navigation from the future"] = (Sensing(n => n with { Time = n.Time + 1 }), Refusals.BadNavigation),
        ["a NaN time"] = (Sensing(n => n with { Time = double.NaN }), Refusals.BadNavigation),
        ["a NaN velocity"] = (Sensing(n => n with { State = n.State with { Velocity = NaN } }), Refusals.BadNavigation),
        ["a NaN target"] = (Sensing(n => n with { Target = new(NaN, NaN) }), Refusals.BadNavigation),
        ["a position underground"] =
            (Sensing(n => n with { State = n.State with { Position = Vec3.UnitX } }), Refusals.BadNavigation),
        ["no mass"] = (Sensing(n => n with { Mass = 0 }), Refusals.BadNavigation),
        ["a negative variance"] =
            (Sensing(n => n with { Covariance = new(new(-Vec3.UnitX, default, default), default) }), Refusals.BadNavigation),
        ["a floor above the arc"] = (Limited(new() { MinAltitude = 410 }), Refusals.LowAltitude),
        ["an arc through the body"] =
            (new() { Mission = new(Destination.Point(new(-3000, 4000, 5000)), Departure, 400) }, Refusals.LowAltitude),
        ["a low cap"] = (Limited(new() { MaxDeltaV = 0.001 }), Refusals.DeltaV),
        ["an arrival burn over the cap"] = (Base with
        {
            Settings = new(1, Finite with { DryMass = 10 }),
            Mission = Base.Mission with { Target = Destination.Point(Circular(6798, 2.6, 0.9).Position, velocity: default) },
        }, Refusals.DeltaV),
        ["a kilogram of propellant"] = (Base with { Settings = new(1, Finite with { DryMass = 999 }) }, Refusals.Propellant),
        ["a wide covariance"] = (Uncertain(1e-4, maxMiss: 1), Refusals.DispersedMiss),
        ["a covariance that reaches the air"] = (Uncertain(0.1, maxMiss: 1e5), Refusals.DispersedAltitude),
        ["a covariance that passes the floor"] = (Uncertain(0.005, maxMiss: 1e5, floor: 380), Refusals.DispersedAltitude),
        ["a covariance that starts underground"] = (Unfiltered(new() { MaxMiss = 1e9, MinAltitude = 0 }) with
        {
            Sensor = (_, truth) => truth[^1] with { Covariance = new(new(4e4 * Vec3.UnitX, default, default), default) },
        }, Refusals.DispersedAltitude),
        ["an engine of uncertain size"] = (WithinAKilometre(Finite with { SizeError = 0.1 }), Refusals.DispersedMiss),
        ["an engine of uncertain aim"] = (WithinAKilometre(Finite with { PointingError = 0.1 }), Refusals.DispersedMiss),
    };

    public static TheoryData<string> Causes => [.. Refused.Keys];

    [Theory]
    [MemberData(nameof(Causes))]
    public void A_refused_departure_commands_nothing_says_why_and_cancels_every_burn(string cause)
    {
        (TestFlight flight, Refusals reason) = Refused[cause];
        Result flown = flight.Fly();

        Assert.Empty(flown.Pulses);
        Assert.Equal(Phase.Holding, flown.Reports[^2].Phase);
        Assert.Equal(Phase.Cancelled, flown.Last.Phase);
        Assert.Equal(reason | Refusals.Expired, flown.Last.Refusals);
        Assert.Equal(flight.Corrections.Length == 0 ? 0b1 : 0b111, flown.Last.CancelledBurns);
    }

    [Fact]
    public void The_propellant_must_cover_the_arrival_burn_too()
    {
        Result flown = Base.Fly();
        double departure = flown.Pulses.Where(report => report.Burn == BurnKind.Departure).Sum(report => report.Command.DeltaV);
        double dry = FullMass * Math.Exp(-(departure + flown.DeltaV) / 2 / Finite.ExhaustSpeed);

        Assert.Empty((Base with { Settings = new(1, Finite with { DryMass = dry }) }).Fly().Pulses);
    }

    [Fact]
    public void The_propellant_must_cover_the_engines_error_too()
    {
        Engine tight = Finite with { DryMass = FullMass * Math.Exp(-1.05 * Base.Fly().DeltaV / Finite.ExhaustSpeed) };

        (Base with { Settings = new(1, tight) }).Fly().AssertComplete();
        Assert.Empty((Base with { Settings = new(1, tight with { SizeError = 0.1 }) }).Fly().Pulses);
    }

    [Fact]
    public void The_cap_counts_what_a_burn_has_already_spent()
    {
        TestFlight flyBy = new() { Mission = Base.Mission with { Arrival = Arrival.FlyBy } };
        double cap = 1.2 * flyBy.Fly().DeltaV;
        CycleSettings capped = flyBy.Settings with { Limits = new() { MaxDeltaV = cap } };
        Result flown = (flyBy with { Settings = capped, Thrust = (_, direction) => 0.6 * direction }).Fly();

        Assert.Equal(Refusals.DeltaV | Refusals.Expired, flown.Last.Refusals);
        Assert.InRange(flown.DeltaV, 0.1 * cap, cap);
    }

    [Fact]
    public void A_jump_smaller_than_the_burn_holds_it_too()
    {
        Result flown = Credulous(n => Shifted(n, n.Time == Departure - 4 ? 0.004 : 0)).Fly();

        Assert.InRange(flown.Pulses.Single(report => report.Time == Departure - 5).VelocityToGain.Length, 0.005, 1);
        Assert.Equal(Refusals.Unsteady, flown.Reports.Single(report => report.Time == Departure - 4).Refusals);
    }

    [Fact]
    public void A_cancelled_correction_leaves_the_later_burns()
    {
        Result flown = (Sensing(n => n.Time is > 1000 and < 1300 ? null : n) with { Corrections = [1200, 2000] }).Fly();

        Assert.Equal((Phase.Complete, 0b10), (flown.Last.Phase, flown.Last.CancelledBurns));
        Assert.InRange(flown.MissMetres, 0, 1);
    }

    [Fact]
    public void A_correction_has_its_own_cap()
    {
        TestFlight capped = Limited(new() { MaxCorrection = 1e-5 });
        Result flown =
            (capped with { Settings = capped.Settings with { Trims = 0 }, Thrust = (_, direction) => 0.5 * direction }).Fly();

        Assert.Contains(flown.Reports,
            report => report is { Burn: BurnKind.Correction, Refusals: Refusals.DeltaV | Refusals.Expired });
    }

    [Theory]
    [InlineData("outage", Refusals.StaleNavigation)]
    [InlineData("jump", Refusals.DoubtfulNavigation)]
    public void A_navigation_fault_in_mid_burn_holds_it_and_then_it_goes_on(string fault, Refusals reason)
    {
        Result flown = fault == "jump"
            ? Sensing(n => Shifted(n, n.Time == Departure ? 0.02 : 0)).Fly()
            : Sensing(n => n.Time is >= 95 and < 105 ? null : n).Fly();

        Assert.Contains(flown.Reports,
            report => report.Time == Departure && report.Phase == Phase.Holding && report.Refusals == reason);
        flown.AssertComplete();
        Assert.InRange(flown.MissMetres, 0, 1);
    }

    [Fact]
    public void A_dead_engine_is_not_commanded_for_ever()
    {
        Result flown = (Base with { Thrust = (_, _) => Vec3.Zero }).Fly();

        Assert.Equal((Phase.Cancelled, Refusals.EngineFault), (flown.Last.Phase, flown.Last.Refusals));
        Assert.InRange(flown.DeltaV / flown.Pulses[0].VelocityToGain.Length, 2, 2.5);
    }

    [Fact]
    public void A_dead_impulsive_engine_is_not_taken_to_have_flown_the_burn()
    {
        Result flown = (Base with { Settings = new(1, Impulsive), Thrust = (_, _) => Vec3.Zero }).Fly();

        Assert.Equal((Phase.Cancelled, Refusals.EngineFault, 3), (flown.Last.Phase, flown.Last.Refusals, flown.Pulses.Count));
    }

    [Fact]
    public void An_abort_stops_the_burn_at_once()
    {
        Result flown = (Base with { BeforeCycle = At(Departure, cycle => cycle.Abort()) }).Fly();

        Assert.Equal((Phase.Aborted, Departure), (flown.Last.Phase, flown.Last.Time));
        Assert.Equal(Departure - 1, flown.Pulses[^1].Time);
    }

    [Fact]
    public void One_wild_navigation_state_is_not_steadied_by_the_silence_after_it()
    {
        Result flown = Sensing(n => n.Time == Departure ? Shifted(n, 0.02) : n.Time is > Departure and < 106 ? null : n).Fly();

        Assert.DoesNotContain(flown.Pulses, report => report.Time is >= Departure and < 106);
        flown.AssertComplete();
    }

    // Such plans take the engine longer than the time that is left.
    [Theory]
    [InlineData(Departure - 12, 5)]
    [InlineData(Departure, 5)]
    [InlineData(1990, 2)]
    public void Wild_navigation_leaves_no_trace_once_it_has_passed(double from, double speed)
    {
        TestFlight flight = Credulous(n => Shifted(n, n.Time >= from && n.Time < from + 6 ? speed : 0));
        Result flown = (flight with { Corrections = [2000] }).Fly();

        Assert.Contains(flown.Reports, report => report.VelocityToGain.Length > 1);
        flown.AssertComplete();
        Assert.InRange(flown.MissMetres, 0, 1);
    }

    [Fact]
    public void A_jump_is_doubted_in_a_trim_however_large_the_burn_before_it_was()
    {
        Result flown = (Credulous(n => Shifted(n, n.Time == Departure + 2 ? 0.005 : 0)) with
        {
            Settings = new(1, Impulsive) { Screening = OpenGate },
            Thrust = (_, direction) => 0.99 * direction,
        }).Fly();

        Assert.Equal([Departure, Departure + 1], flown.Pulses.Take(2).Select(report => report.Time));
        Assert.Equal(Refusals.Unsteady, flown.Reports.Single(report => report.Time == Departure + 2).Refusals);
    }

    [Fact]
    public void An_arc_through_the_body_keeps_its_reason_while_the_routine_tries_other_starts()
    {
        Mission mission = new(Destination.Orbit(Circular(6798, 0.08, 0.9), 0), Departure, 32_070)
        {
            Revolutions = 5,
            Branch = Branch.HighEnergy,
        };
        List<Telemetry> held =
            [.. (Base with { Mission = mission }).Fly().Reports.Where(report => report.Phase == Phase.Holding)];

        Assert.NotEmpty(held);
        Assert.All(held, report => Assert.Equal(Refusals.LowAltitude | Refusals.WrongBranch, report.Refusals));
    }

    private static Action<double, GuidanceCycle> At(double when, Action<GuidanceCycle> act) => (time, cycle) =>
    {
        if (time == when) act(cycle);
    };

    private static TestFlight Sensing(Func<Navigation, Navigation?> sensor) =>
        Base with { Sensor = (_, truth) => sensor(truth[^1]) };

    private static TestFlight Credulous(Func<Navigation, Navigation?> sensor) =>
        Sensing(sensor) with { Settings = Base.Settings with { Screening = OpenGate } };

    private static TestFlight Unfiltered(Limits limits) =>
        Base with { Settings = Base.Settings with { Limits = limits, Screening = new() { BypassFilter = true } } };

    private static TestFlight Limited(Limits limits) => Base with { Settings = Base.Settings with { Limits = limits } };

    private static TestFlight Uncertain(double speed, double maxMiss, double floor = 100) =>
        Unfiltered(new() { MaxMiss = maxMiss, MinAltitude = floor }) with
        {
            Sensor = (_, truth) => truth[^1] with { Covariance = Covariance.FromSigmas(0, speed) },
        };

    private static TestFlight WithinAKilometre(Engine engine) =>
        Base with { Settings = new(1, engine) { Limits = new() { MaxMiss = 1 } } };

    private static Navigation Shifted(Navigation navigation, double speed) =>
        navigation with { State = navigation.State with { Velocity = navigation.State.Velocity + speed * Vec3.UnitX } };
}
