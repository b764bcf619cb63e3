using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Simulator.Tests.Truth;

public class ThrusterTests
{
    private static readonly EngineErrors Perfect = new();

    // Gravity is too weak to matter, so the rocket equation alone gives the motion.
    private readonly Trajectory path = new(
        new Spacecraft("", new State(new(7000, 0, 0), Vec3.Zero), 1000, null),
        new(GravityField.PointMass(1e-12), BodyRotation.Earth(0)));

    [Fact]
    public void A_finite_burn_follows_the_rocket_equation_in_speed_and_distance()
    {
        double gained = Fire(new Engine(3, 3, 100), Perfect, new(10, 500, Vec3.UnitY, 2));
        Knot end = path.At(510);

        Assert.Equal(500, end.Mass, 1e-10);
        Assert.Equal(3 * Math.Log(2), gained, 1e-13);
        Assert.Equal(3 * Math.Log(2), end.State.Velocity.Y, 1e-13);
        Assert.Equal(1500 * (1 - Math.Log(2)), end.State.Position.Y, 1e-10);
        Assert.Equal(end.State.Velocity.Y, path.At(600).State.Velocity.Y, 1e-13);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(double.PositiveInfinity)]
    public void The_engine_stops_when_the_tank_is_dry(double thrust)
    {
        Assert.Equal(3 * Math.Log(1.25), Fire(new Engine(thrust, 3, 800), Perfect, new(0, 500, Vec3.UnitY, 2)), 1e-13);
        Assert.Equal(800, path.At(1000).Mass, 1e-10);
    }

    [Fact]
    public void An_impulse_has_its_errors_and_is_not_seen_at_its_own_instant()
    {
        var errors = new EngineErrors { SizeBias = 0.1, PointingBias = new(0, 0, 1e-3) };
        Fire(new Engine(double.PositiveInfinity, 3, 100), errors, new(10, 0, Vec3.UnitY, 1));
        Vec3 after = path.At(11).State.Velocity;

        Assert.Equal(0, path.At(10).State.Velocity.Length, 1e-13);
        Assert.Equal(1.1, after.Length, 1e-13);
        Assert.Equal(-1e-3, after.X / after.Y, 1e-13);
    }

    private double Fire(Engine engine, EngineErrors errors, EngineCommand pulse) =>
        new Thruster(engine, new ErringEngine(errors, 1, 1), path).Fire(pulse, 1);
}
