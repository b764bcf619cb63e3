using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Lambert;

/// <summary>Forces besides gravity that are strong, peaked or not smooth: ok must still mean within the tolerance.</summary>
public sealed class StrongForceTests
{
    private const double Millimetre = 1e-6;

    private static readonly ForceModel Earth = new(GravityField.Egm96(8), BodyRotation.Earth(0.7));
    private static readonly State Low = new(new(6900, 0, 0), new(0, 5.4, 5.4));

    private readonly Workspace workspace = new WorkspacePool(Capacity.For(8, 36)).Get();

    [Theory]
    [InlineData(180, 0.73, 12)]
    [InlineData(130, 0.73, 7)]
    [InlineData(1000, 0.97, 10)]
    [InlineData(200_000, 0.1, 12)]
    public void Drag_at_a_deep_perigee_and_the_Moon_at_a_high_apogee_hold_a_millimetre(double height, double e, int leastOk)
    {
        ForceModel forces = Earth with { Extra = new ForceSum(new Drag(0.02, Earth.Rotation), new Moon(8e8)) };
        double a = (Earth.Gravity.Radius + height) / (1 - e), time = 0.8 * Math.Tau * Math.Sqrt(a * a * a / Earth.Gravity.Mu);
        int ok = 0;
        for (int i = 0; i < 12; i++)
        {
            new Elements(a * (1 - e * e), e, 0.2 * i + 0.1, i, 2 * i, -0.5 - 0.1 * i).ToState(Earth.Gravity.Mu, out State start);
            Vec3 end = TruthIntegrator.Fly(start, 0, time, forces).Position;
            if (Solve(start, end, time, forces, Millimetre, out Solution solution) != Status.Ok) continue;

            ok++;
            State flown = TruthIntegrator.Fly(start with { Velocity = solution.DepartureVelocity }, 0, time, forces);
            Assert.InRange((flown.Position - end).Length, 0, Millimetre);
        }

        Assert.InRange(ok, leastOk, 12);
    }

    [Theory]
    [InlineData(700)]
    [InlineData(1234)]
    public void A_jump_in_a_force_is_crossed_within_the_tolerance(double jumpTime)
    {
        ForceModel forces = Earth with { Extra = new Push(jumpTime) };
        Vec3 end = FlyAcrossJump(Low, jumpTime, 2000).Position;
        foreach (double tolerance in (double[])[Millimetre, 1000 * Millimetre])
        {
            Assert.Equal(Status.Ok, Solve(Low, end, 2000, forces, tolerance, out Solution solution));
            State flown = FlyAcrossJump(Low with { Velocity = solution.DepartureVelocity }, jumpTime, 2000);
            Assert.InRange((flown.Position - end).Length, 0, tolerance);
        }
    }

    [Fact]
    public void The_propagator_crosses_a_jump_in_a_force()
    {
        ForceModel forces = Earth with { Extra = new Push(700) };
        var propagator = new Propagator(PropagatorOptions.Default);
        Assert.Equal(Status.Ok, propagator.Propagate(Low, 0, 2000, forces, workspace, out Arc end));
        Assert.InRange((end.State.Position - FlyAcrossJump(Low, 700, 2000).Position).Length, 0, 0.01 * Millimetre);
    }

    private static State FlyAcrossJump(State start, double jumpTime, double time) => TruthIntegrator.Fly(
        TruthIntegrator.Fly(start, 0, jumpTime, Earth), jumpTime, time - jumpTime, Earth with { Extra = new Push(-1) });

    private Status Solve(State start, Vec3 end, double time, ForceModel forces, double tolerance, out Solution solution)
    {
        solution = default;
        Transfer transfer = new(start.Position, end, time) { Normal = start.Position.Cross(start.Velocity) };
        return new GuidanceRoutine(new() { Tolerance = tolerance }).SolveInRounds(transfer, forces, workspace, ref solution);
    }

    // About what sunlight does to a satellite as it leaves the shadow.
    private sealed class Push(double from) : IForce
    {
        public Vec3 Acceleration(double time, in State state) => time < from ? Vec3.Zero : new(1e-10, 0, 0);
    }
}
