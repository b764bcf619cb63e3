using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

public class MissionTests
{
    private static readonly TestFlight Rendezvous = new();
    private static readonly TestFlight FlyBy = new() { Mission = Rendezvous.Mission with { Arrival = Arrival.FlyBy } };
    private static readonly Engine Large = new(20, 4.4, 100) { LeastImpulse = 0.001 };

    // A truth of twice the degree, and an engine that is 2% weak and points 10 mrad off.
    private static readonly TestFlight Rough = Rendezvous with
    {
        Truth = Model with { Gravity = GravityField.Egm96(16) },
        Thrust = (_, direction) => 0.98 * direction + 0.01 * direction.Cross(Vec3.UnitZ),
        Corrections = [1200, 2000, 2200],
    };

    [Theory]
    [InlineData(double.PositiveInfinity)]
    [InlineData(0.5)]
    public void One_departure_burn_misses_by_under_a_centimetre(double thrust)
    {
        Result flown = (FlyBy with { Settings = new(1, new(thrust, 3, 700)) { Trims = 0 } }).Fly();

        Assert.Equal((Phase.Complete, ArrivalTime), (flown.Last.Phase, flown.Last.Time));
        Assert.All(flown.Pulses, report => Assert.Equal(BurnKind.Departure, report.Burn));
        Assert.InRange(flown.MissMetres, 0, 0.01);
    }

    [Fact]
    public void Conic_targeting_misses_by_kilometres_and_predicts_that_it_will()
    {
        Result flown = (FlyBy with { Settings = new(1, Impulsive) { Targeting = Targeting.Conic, Trims = 0 } }).Fly();

        Assert.InRange(flown.MissMetres, 1000, 100_000);
        Assert.Equal(flown.MissMetres, 1000 * Assert.Single(flown.Pulses).PlannedMiss, 0.01);
    }

    [Fact]
    public void A_finite_burn_is_centred_on_its_time_and_cuts_off_when_predicted()
    {
        List<Telemetry> pulses = (FlyBy with { Settings = new(1, Finite) { Trims = 0 } }).Fly().Pulses;
        double end = pulses[^1].Command.Start + pulses[^1].Command.Duration;

        Assert.True(pulses.Count > 10);
        Assert.Equal(Departure, (pulses[0].Command.Start + end) / 2, 0.05);
        Assert.Equal(pulses[0].CutOff, end, 0.05);
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(0.5, 3)]
    [InlineData(double.PositiveInfinity, 0)]
    [InlineData(double.PositiveInfinity, 3)]
    public void A_rough_rendezvous_ends_within_a_metre_and_a_centimetre_a_second(double thrust, int delay)
    {
        Result flown = (Rough with
        {
            Settings = new(1, Finite with { Thrust = thrust }),
            Sensor = (time, truth) => truth.LastOrDefault(past => past.Time <= time - delay, truth[0]),
        }).Fly();

        flown.AssertComplete();
        Assert.InRange(flown.MissMetres, 0, 1);
        Assert.InRange(flown.SpeedMetres, 0, 0.01);
    }

    [Theory]
    [InlineData(0.7)]
    [InlineData(0.85)]
    [InlineData(1.15)]
    public void Braking_allows_for_the_thrust_that_the_engine_has_shown(double share)
    {
        Result flown = (Rough with { Thrust = (_, direction) => share * direction }).Fly();

        flown.AssertComplete();
        Assert.InRange(flown.MissMetres, 0, 0.2);
    }

    [Fact]
    public void An_offset_is_reached_in_the_targets_axes_and_turns_with_them()
    {
        var behind = Destination.Orbit(Above, 0, new(0, -0.2, 0));
        Result flown = (Rendezvous with { Mission = Rendezvous.Mission with { Target = behind } }).Fly();
        (State chaser, State target) = (flown.End.State, flown.End.Target!.Value);
        double rate = target.Velocity.Length / target.Position.Length;

        Assert.Equal(200, flown.MissMetres, 0.1);
        Assert.Equal(-0.2, (chaser.Position - target.Position).Dot(target.Velocity.Unit()), 1e-4);
        Assert.Equal(0.2 * rate, (chaser.Velocity - target.Velocity).Dot(target.Position.Unit()), 5e-6);
    }

    [Theory]
    [InlineData(3, 0.35, Branch.HighEnergy)]
    [InlineData(5, 0.75, Branch.LowEnergy)]
    public void Corrections_find_their_own_revolutions_and_branch(int revolutions, double part, Branch branch)
    {
        const double Period = 5560;
        double arrival = Math.Round(Departure + (revolutions + part) * Period);
        Result flown = (Rough with
        {
            Mission = new(Destination.Orbit(Circular(6798, 0.014 * (revolutions + part), 0.9), 0), Departure, arrival)
            {
                Revolutions = revolutions,
                Branch = branch,
                Arrival = Arrival.MatchTarget,
            },
            Corrections = [arrival - 2.7 * Period, arrival - 1.25 * Period, arrival - 0.3 * Period, arrival - 150],
        }).Fly();

        flown.AssertComplete();
        Assert.InRange(flown.DeltaV, 0.005, 0.06);
        Assert.InRange(flown.MissMetres, 0, 1);
    }

    // Hohmann's burns from 6778 km are 2.397 and 1.457 km/s; with 28.5 degrees of plane change the second is 1.824.
    [Theory]
    [InlineData(0, 3.854)]
    [InlineData(0.4974, 4.221)]
    public void Half_a_turn_to_the_geostationary_orbit_costs_what_Hohmanns_transfer_does(double inclination, double deltaV)
    {
        const double Arrive = Departure + 19048;
        Result flown = new TestFlight
        {
            Settings = new(1, Large),
            Chaser = Circular(6778, -Departure * 1.1314e-3, inclination),
            Mission = new(Destination.Orbit(Circular(42164, Math.PI - Arrive * 7.2922e-5, 0), 0), Departure, Arrive)
            {
                Arrival = Arrival.MatchTarget,
            },
            Corrections = [6000, 17000],
        }.Fly();

        flown.AssertComplete();
        Assert.Equal(deltaV, flown.DeltaV, 0.02);
        Assert.InRange(flown.MissMetres, 0, 1);
        Assert.InRange(flown.SpeedMetres, 0, 0.01);
    }

    [Fact]
    public void A_point_is_reached_with_the_velocity_asked_for()
    {
        State wanted = TruthIntegrator.Fly(Above, 0, ArrivalTime, Model);
        var point = Destination.Point(wanted.Position, wanted.Velocity);
        Result flown = (Rendezvous with { Mission = Rendezvous.Mission with { Target = point } }).Fly();
        State then = TruthIntegrator.Fly(flown.End.State, flown.End.Time, ArrivalTime - flown.End.Time, Model);

        Assert.InRange((then.Position - wanted.Position).Length, 0, 1e-3);
        Assert.InRange((then.Velocity - wanted.Velocity).Length, 0, 1e-5);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(double.PositiveInfinity)]
    public void A_surface_velocity_holds_at_cut_off(double thrust)
    {
        Result flown = (Rendezvous with
        {
            Settings = new(1, Large with { Thrust = thrust }),
            Mission = Rendezvous.Mission with { Arrival = Arrival.SurfaceVelocity, SurfaceVelocity = new(5, -4, -0.1) },
        }).Fly();
        EngineCommand last = flown.Pulses[^1].Command;
        State end = TruthIntegrator.Fly(flown.End.State, flown.End.Time, last.Start + last.Duration - flown.End.Time, Model);
        Vec3 relative = end.Velocity - BodyRotation.EarthRate * Vec3.UnitZ.Cross(end.Position), up = end.Position.Unit();
        Vec3 east = Vec3.UnitZ.Cross(up).Unit();

        Assert.Equal(Phase.Complete, flown.Last.Phase);
        Assert.InRange((relative - (5 * east - 4 * up.Cross(east) - 0.1 * up)).Length, 0, 2e-5);
    }

    [Fact]
    public void A_new_mission_in_mid_burn_takes_the_place_of_the_old()
    {
        Mission later = Rendezvous.Mission with { DepartureTime = 200, ArrivalTime = 2500 };
        Result flown =
            (Rendezvous with { BeforeCycle = (time, cycle) => _ = time == Departure ? cycle.Start(later) : default }).Fly();

        Assert.InRange(flown.Last.Time, 2500, 2560);
        Assert.InRange(flown.MissMetres, 0, 1);
    }

    [Fact]
    public void A_mission_without_a_departure_is_taken_up_on_the_way()
    {
        Mission rest = Rough.Mission with { DepartureTime = null };
        Result flown =
            (Rough with { BeforeCycle = (time, cycle) => _ = time == 1195 ? cycle.Start(rest, [1500, 2200]) : default }).Fly();

        Assert.Contains(flown.Pulses, report => report is { Burn: BurnKind.Correction, BurnIndex: 0 });
        Assert.InRange(flown.MissMetres, 0, 1);
    }

    [Fact]
    public void A_correction_under_the_least_impulse_is_passed_over()
    {
        Result flown = (Rendezvous with { Settings = new(1, Impulsive), Corrections = [1200] }).Fly();

        Assert.Equal([BurnKind.Departure, BurnKind.Arrival], flown.Pulses.Select(report => report.Burn));
        flown.AssertComplete();
    }
}
