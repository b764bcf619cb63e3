using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Forces;

/// <summary>A sail through a shadow, and past its edges, judged by the simulator's integrator.</summary>
public class EclipseTests
{
    private const double Millimetre = 1e-6, Epoch = 8e8;

    // How far from the shadow's axis the orbit passes, in units of the penumbra's half width from its middle: deep in the umbra,
    // grazing the umbra from both sides, in the penumbra alone, and grazing that from both sides.
    private static readonly double[] Passes = [-30, -1.02, -0.98, 0, 0.9, 0.99, 1.01];

    [Theory]
    [InlineData(CentralBody.Earth, 7400)]
    [InlineData(CentralBody.Earth, 42_164)]
    [InlineData(CentralBody.Moon, 1770)]
    [InlineData(CentralBody.Mars, 9000)]
    public void The_propagator_and_guidance_hold_a_millimetre(CentralBody centre, double radius)
    {
        BodyFigure body = BodyFigure.Of(centre);
        var forces = new ForceModel(GravityField.PointMass(body.Mu), new(0, 0))
        {
            Description = new() { Centre = centre, Epoch = Epoch, RadiationM2PerKg = 2 },
        };
        (var propagator, Workspace workspace) = (new Propagator(new()), new WorkspacePool(Capacity.For(8, 36)).Get());
        foreach ((double pass, double before) in Passes.SelectMany(pass => new[] { (pass, 1.33), (pass, 0.002) }))
        {
            (State start, double time) = Orbit(body, BuiltInEphemeris.PlacesAt(centre, Epoch).Sun, radius, pass, before);
            State end = TruthIntegrator.Fly(start, -time, 2.4 * Radian(body, radius), forces);
            var transfer = new Transfer(start.Position, end.Position, 2.4 * Radian(body, radius))
            {
                StartTime = -time,
                Normal = start.Position.Cross(start.Velocity),
            };
            Solution solution = default;

            Assert.Equal(Status.Ok, propagator.Propagate(start, -time, transfer.FlightTime, forces, workspace, out Arc there));
            Assert.InRange((there.State.Position - end.Position).Length, 0, Millimetre / 10);
            Assert.Equal(Status.Ok, propagator.Propagate(end, there.Time, -transfer.FlightTime, forces, workspace, out Arc back));
            Assert.InRange((back.State.Position - start.Position).Length, 0, Millimetre / 10);
            Assert.Equal(Status.Ok, new GuidanceRoutine(Budget.Default).SolveInRounds(transfer, forces, workspace, ref solution));
            State flown =
                TruthIntegrator.Fly(start with { Velocity = solution.DepartureVelocity }, -time, transfer.FlightTime, forces);
            Assert.InRange((flown.Position - end.Position).Length, 0, Millimetre);
        }
    }

    [Fact]
    public void An_eclipse_costs_the_propagator_one_segment_for_each_edge()
    {
        BodyFigure earth = BodyFigure.Of(CentralBody.Earth);
        var bare = new ForceModel(GravityField.PointMass(earth.Mu), new(0, 0));
        ForceModel lit = bare with { Description = new() { Epoch = Epoch, RadiationM2PerKg = 0.02 } };
        (State start, double time) = Orbit(earth, BuiltInEphemeris.PlacesAt(default, Epoch).Sun, 42_164, -30, 0.4);
        Status Fly(ForceModel forces, int segments) => new Propagator(new() { MaxSegments = segments })
            .Propagate(start, -time, 2 * time, forces, new WorkspacePool(Capacity.For(1, 2)).Get(), out _);

        Assert.Equal([Status.Ok, Status.OverCapacity, Status.Ok], [Fly(bare, 1), Fly(lit, 4), Fly(lit, 5)]);
    }

    private static double Radian(BodyFigure body, double radius) => radius * Math.Sqrt(radius / body.Mu);

    // A circle that comes nearest the axis at time 0: its state so many radians before, and how long before.
    private static (State Start, double Time) Orbit(BodyFigure body, Vec3 sun, double radius, double pass, double before)
    {
        double halfWidth = Math.Sqrt(radius * radius - body.Radius * body.Radius) * 695_700 / sun.Length;
        double sine = (body.Radius + pass * halfWidth) / radius;
        Vec3 along = sun.Cross(Vec3.UnitZ).Unit(), nearest =
            sine * along.Cross(sun.Unit()) - Math.Sqrt(1 - sine * sine) * sun.Unit();
        (double sin, double cos) = Math.SinCos(before);
        var start =
            new State(radius * (cos * nearest - sin * along), Math.Sqrt(body.Mu / radius) * (cos * along + sin * nearest));
        return (start, before * Radian(body, radius));
    }
}
