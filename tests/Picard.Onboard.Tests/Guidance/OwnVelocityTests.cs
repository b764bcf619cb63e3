using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>The vehicle's own velocity as the guess of a transfer, on the way to the Moon.</summary>
public class OwnVelocityTests
{
    private const double Flyby = 100_000, End = 200_000;

    private static readonly ForceModel Forces =
        Station.J2 with { Description = new() { Epoch = 8e8, Sun = true, Moon = true } };

    // The aim is where a known kick leads, after a pass of the Moon at 8,000 km.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_burn_before_a_lunar_flyby_is_found_from_it(bool departs)
    {
        Vec3 moon = MoonAt(Flyby), motion = MoonAt(Flyby + 0.5) - MoonAt(Flyby - 0.5), kick = new(1e-3, -2e-3, 5e-4);
        State start = TruthIntegrator.Fly(new(moon + 8000 * moon.Unit(), motion - 1.4 * motion.Unit()), Flyby, -Flyby, Forces);
        State burn = TruthIntegrator.Fly(start, 0, 100, Forces);
        State aim = TruthIntegrator.Fly(burn with { Velocity = burn.Velocity + kick }, 100, End - 100, Forces);
        var mission = new Mission(Destination.Point(aim.Position), departs ? 100 : null, End);

        Assert.Equal(0, (FirstPlan(start, mission, departs ? [] : [100]).VelocityToGain - kick).Length, 1e-8);
    }

    [Fact]
    public void A_departure_from_a_parking_orbit_starts_from_the_conic()
    {
        State parked = TestFlight.Below, burn = TruthIntegrator.Fly(parked, 0, 100, Forces);
        Vec3 kick = 3.0 * burn.Velocity.Unit();
        State aim = TruthIntegrator.Fly(burn with { Velocity = burn.Velocity + kick }, 100, 80_000, Forces);
        Telemetry plan = FirstPlan(parked, new(Destination.Point(aim.Position), 100, 80_100), []);

        Assert.InRange(aim.Position.Length, 25 * Forces.Gravity.Radius, 1e6);
        Assert.Equal(0, (plan.VelocityToGain - kick).Length, 1e-8);
        Assert.InRange(plan.Time, 0, 2);
    }

    private static Vec3 MoonAt(double time) => BuiltInEphemeris.PlacesAt(CentralBody.Earth, 8e8 + time).Neighbour;

    private static Telemetry FirstPlan(State start, Mission mission, double[] corrections)
    {
        GuidanceCycle cycle = new TestFlight { Onboard = Forces, Settings = new(1, TestFlight.Impulsive) }.NewCycle();
        Assert.Equal(Status.Ok, cycle.Start(mission, corrections));
        return Enumerable.Range(0, 12)
            .Select(time => cycle.Step(time, new Navigation(time, TruthIntegrator.Fly(start, 0, time, Forces), 1000)))
            .First(report => report.Planned);
    }
}
