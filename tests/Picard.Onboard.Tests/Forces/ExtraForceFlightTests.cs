using Picard.Ground.Sampling;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Forces;

/// <summary>Drag, the Sun and the Moon in the solvers, judged by the simulator's integrator under the same forces.</summary>
public class ExtraForceFlightTests
{
    private const double Millimetre = 1e-6, Epoch = 8e8, StartTime = 40_000;

    // The pole is off +z, so that a force taken in the wrong frame shows.
    private static readonly BodyRotation Tilted =
        BodyRotation.Earth(0.7) with { Orientation = new(new(0.96, 0, -0.28), Vec3.UnitY, new(0.28, 0, 0.96)) };

    private static readonly ForceModel Forces =
        new(Fields.Egm96, Tilted) { Extra = new ForceSum(new Drag(0.02, Tilted), new Sun(Epoch), new Moon(Epoch)) };

    /// <summary>The height of perigee in km, the eccentricity, and the periods flown.</summary>
    public static TheoryData<double, double, double> Arcs => new()
    {
        { 400, 0.001, 0.3 }, { 400, 0.001, 3.3 }, { 200, 0.002, 0.8 }, { 160, 0.02, 1.3 }, { 250, 0.73, 0.9 },
        { 180, 0.73, 1.2 }, { 1000, 0.72, 2.2 }, { 35786, 0.001, 0.7 }, { 35786, 0.001, 2.3 }, { 600, 0.85, 0.9 },
    };

    [Theory]
    [MemberData(nameof(Arcs))]
    public void Guidance_lands_within_a_millimetre(double height, double eccentricity, double periods) =>
        Assert.All(Fly(height, eccentricity, periods, 3), arc => Assert.Equal(Status.Ok, Guide(arc, periods)));

    [Theory]
    [InlineData(600, 0.93, 0.9)]
    [InlineData(200_000, 0.1, 0.3)]
    public void Half_way_to_the_Moon_guidance_lands_or_says_that_it_has_not(double height, double eccentricity, double periods)
    {
        Status[] statuses = [.. Fly(height, eccentricity, periods, 8).Select(arc => Guide(arc, periods))];
        Assert.All(statuses, status => Assert.True(status is Status.Ok or Status.NotConverged));
        Assert.InRange(statuses.Count(status => status == Status.Ok), 4, 8);
    }

    [Theory]
    [MemberData(nameof(Arcs))]
    [InlineData(600, 0.93, 0.9)]
    public void Propagation_ends_where_the_truth_does(double height, double eccentricity, double periods)
    {
        (var propagator, Workspace workspace) = (new Propagator(new()), new WorkspacePool(Capacity.For(1, 36)).Get());
        foreach ((State start, double time, State end) in Fly(height, eccentricity, periods, 1))
        {
            Assert.Equal(Status.Ok, propagator.Propagate(start, StartTime, time, Forces, workspace, out Arc arc));
            Assert.InRange((arc.State.Position - end.Position).Length, 0, Millimetre);
        }
    }

    [Fact]
    public void A_force_that_is_not_finite_fails_the_call()
    {
        ForceModel broken = Forces with { Extra = new Drag(0.02, Tilted, new BrokenAfter(700)) };
        var start = new State(new(7000, 0, 0), new(0, 6, 4.6));
        Workspace workspace = new WorkspacePool(Capacity.For(1, 36)).Get();
        Status Solve(double time)
        {
            Solution solution = default;
            return new GuidanceRoutine(Budget.Default)
                .SolveInRounds(new(start.Position, new(5600, 3400, 2600), time), broken, workspace, ref solution);
        }

        Assert.Equal((Status.Ok, Status.NotConverged), (Solve(690), Solve(710)));
        Status Propagate(double time) => new Propagator(new()).Propagate(start, 0, time, broken, workspace, out _);
        Assert.Equal((Status.Ok, Status.NotConverged), (Propagate(400), Propagate(710)));
    }

    // Solves for the arc, and holds an answer that is called ok to a millimetre.
    private static Status Guide((State, double, State) arc, double periods)
    {
        (State start, double time, State end) = arc;
        (var guidance, Workspace workspace) = (new GuidanceRoutine(Budget.Default), new WorkspacePool(Capacity.For(8, 36)).Get());
        var either = new Transfer(start.Position, end.Position, time) { Normal = start.Position.Cross(start.Velocity) };
        Transfer transfer = Enum.GetValues<Branch>()
            .Select(branch => either with { StartTime = StartTime, Revolutions = (int)periods, Branch = branch })
            .MinBy(choice => ConicLambert.Solve(Fields.Egm96.Mu, choice, out ConicSolution conic) == Status.Ok
                ? (conic.DepartureVelocity - start.Velocity).Length
                : double.PositiveInfinity);

        Solution solution = default;
        Status status = Heap.WithoutAllocating(() => guidance.SolveInRounds(transfer, Forces, workspace, ref solution));
        if (status != Status.Ok) return status;

        State planned = start with { Velocity = solution.DepartureVelocity };
        double Miss(ForceModel forces) => (TruthIntegrator.Fly(planned, StartTime, time, forces).Position - end.Position).Length;
        Assert.InRange(Miss(Forces), 0, Millimetre);
        Assert.True(Miss(Forces with { Extra = null }) > 100 * Millimetre, "The forces do not matter on this arc.");
        return status;
    }

    private static IEnumerable<(State Start, double Time, State End)> Fly(
        double height, double eccentricity, double periods, int count)
    {
        var random = new SeededRandom(11);
        double a = (Fields.Egm96.Radius + height) / (1 - eccentricity), mu = Fields.Egm96.Mu;
        double time = periods * Math.Tau * Math.Sqrt(a * a * a / mu), p = a * (1 - eccentricity * eccentricity);
        double Angle() => random.Uniform(0, Math.Tau);
        for (int i = 0; i < count; i++)
        {
            var orbit = new Elements(p, eccentricity, Angle() / 2, Angle(), Angle(), Angle());
            Assert.Equal(Status.Ok, orbit.ToState(mu, out State start));
            yield return (start, time, TruthIntegrator.Fly(start, StartTime, time, Forces));
        }
    }

    private sealed class BrokenAfter(double end) : IAtmosphere
    {
        public double DensityKgPerM3(double time, Vec3 position) => time < end ? 1e-12 : double.NaN;
    }
}
