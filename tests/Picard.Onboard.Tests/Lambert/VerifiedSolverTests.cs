using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Tests.Forces;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Lambert;

/// <summary>Each transfer is made by flying a known velocity with the simulator's integrator.</summary>
public sealed class VerifiedSolverTests
{
    private static readonly Dictionary<string, Func<double, VerifiedSolver>> Makers = new()
    {
        ["cartesian"] = tolerance => new CartesianBvp(tolerance),
        ["ks"] = tolerance => new KsBvp(tolerance),
        ["particular"] = tolerance => new ParticularSolutions(tolerance),
        ["fish"] = tolerance => new FishScale(tolerance),
        ["feedback"] = tolerance => new FeedbackBvp(tolerance),
    };

    private static readonly Dictionary<string, VerifiedSolver> Solvers =
        Makers.ToDictionary(one => one.Key, one => one.Value(1e-6));

    private static readonly ForceModel Earth = Fields.Earth with { Gravity = Fields.Egm96.Truncate(12) };

    private readonly Workspace workspace = new WorkspacePool(new Capacity(1024)).Get();

    public static TheoryData<string> Names => [.. Solvers.Keys];

    [Theory]
    [InlineData("cartesian", 0.01, 0.3)]
    [InlineData("cartesian", 0.6, 0.04)]
    [InlineData("cartesian", 1.4, 0.03)]
    [InlineData("feedback", 0.01, 0.3)]
    [InlineData("feedback", 1.4, 0.03)]
    [InlineData("ks", 0.01, 0.1)]
    [InlineData("ks", 0.01, 0.85)]
    [InlineData("ks", 0.6, 0.85)]
    [InlineData("particular", 0.01, 0.5)]
    [InlineData("particular", 0.6, 2.7)]
    [InlineData("particular", 0.01, 7.3)]
    [InlineData("particular", 1.4, 0.5)]
    [InlineData("fish", 0.01, 0.3)]
    [InlineData("fish", 0.6, 0.8)]
    [InlineData("fish", 0.1, 1.3)]
    [InlineData("fish", 0.01, 2.3)]
    [InlineData("fish", 1.4, 0.5)]
    public void Within_its_domain_a_solver_recovers_the_flown_arc(string name, double eccentricity, double periods)
    {
        (Transfer transfer, State start, State end) = Flown(Earth, eccentricity, periods);
        Solution solution = default;

        Assert.Equal(Status.Ok, Solvers[name].Solve(transfer, Earth, workspace, ref solution));
        State flown = TruthIntegrator.Fly(new(transfer.From, solution.DepartureVelocity), 100, transfer.FlightTime, Earth);
        double miss = (flown.Position - transfer.To).Length;
        Assert.InRange(miss, 0, 1e-6);
        Assert.Equal(miss, solution.Miss, 3e-8);
        Assert.InRange((solution.DepartureVelocity - start.Velocity).Length, 0, 1e-6);
        Assert.InRange((solution.ArrivalVelocity - end.Velocity).Length, 0, 1e-6);
    }

    [Theory]
    [InlineData("cartesian", 0.01, 0.45)]
    [InlineData("cartesian", 0.01, 0.8)]
    [InlineData("cartesian", 0.01, 1.2)]
    [InlineData("feedback", 0.01, 0.45)]
    [InlineData("feedback", 0.01, 1.2)]
    [InlineData("ks", 0.01, 1.2)]
    [InlineData("ks", 1.4, 0.1)]
    [InlineData("fish", 0.01, 5.3)]
    public void Outside_its_domain_a_solver_says_not_converged(string name, double eccentricity, double periods)
    {
        Solution solution = default;
        Assert.Equal(
            Status.NotConverged,
            Solvers[name].Solve(Flown(Earth, eccentricity, periods).Transfer, Earth, workspace, ref solution));
        Assert.True(solution.Miss > 1e-6);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_solver_feels_a_tilted_axis_and_a_force_of_velocity_and_time(string name)
    {
        (double sin, double cos) = Math.SinCos(0.4);
        BodyRotation tilted = Earth.Rotation with { Orientation = new(Vec3.UnitX, new(0, cos, sin), new(0, -sin, cos)) };
        ForceModel forces = new(Earth.Gravity, tilted) { Extra = new Brake() };
        (Transfer transfer, State start, _) = Flown(forces, 0.05, 0.2);
        Solution solution = default;

        Assert.Equal(Status.Ok, Solvers[name].Solve(transfer, forces, workspace, ref solution));
        Assert.InRange((solution.DepartureVelocity - start.Velocity).Length, 0, 1e-9);
        Assert.Equal(start.Position.Length, solution.LowestRadius, 1e-6);

        Vec3 nudge = new(1e-6, -2e-6, 3e-6);
        State nudged = TruthIntegrator.Fly(start with { Velocity = start.Velocity + nudge }, 100, transfer.FlightTime, forces);
        Assert.InRange((nudged.Position - transfer.To - solution.Sensitivity * nudge).Length, 0, 1e-7);
    }

    [Theory]
    [MemberData(nameof(Names))]
    [InlineData("guidance")]
    public void With_drag_the_sun_and_the_moon_every_method_lands_within_a_millimetre(string name)
    {
        ForceSum extra = new(new Drag(0.05, Earth.Rotation), new Sun(8e8), new Moon(8e8));
        ForceModel forces = Fields.Earth with { Extra = extra };
        ILambertSolver solver = name == "guidance" ? new GuidanceRoutine(Budget.Default) : Solvers[name];
        Transfer transfer = Flown(forces, 0.01, name is "cartesian" or "feedback" ? 0.3 : 0.8).Transfer;
        Solution solution = default;
        double Miss(ForceModel truth) => (transfer.To - TruthIntegrator.Fly(
            new(transfer.From, solution.DepartureVelocity), 100, transfer.FlightTime, truth).Position).Length;

        Assert.Equal(Status.Ok, solver.SolveInRounds(transfer, forces, workspace, ref solution));
        Assert.InRange(Miss(forces), 0, 1e-6);
        Assert.InRange(Miss(Fields.Earth), 1e-4, 1);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_rough_field_gets_the_nodes_that_it_needs(string name) => AssertLands(
        name, new(new(6550, 0, 0), new(0, 5000, 4250), 1320), Earth with { Gravity = Fields.Extended(70) });

    [Theory]
    [MemberData(nameof(Names))]
    public void A_climb_straight_up_needs_no_plane(string name) => AssertLands(
        name, new(new(7000, 0, 0), new(9000, 0, 0), 600) { Direction = Direction.ShortWay },
        Earth with { Gravity = GravityField.PointMass(Earth.Gravity.Mu) });

    [Theory]
    [MemberData(nameof(Names))]
    public void A_tolerance_that_doubles_cannot_confirm_is_never_ok(string name)
    {
        Solution solution = default;
        Transfer transfer = Flown(Earth, 0.1, 0.2).Transfer;
        Assert.Equal(Status.NotConverged, Makers[name](2e-11).Solve(transfer, Earth, workspace, ref solution));
        Assert.All(
            [0, double.NaN, double.PositiveInfinity],
            bad => Assert.Throws<ArgumentOutOfRangeException>(() => Makers[name](bad)));
    }

    // Each perigee is at 7000 km. The first graze is too shallow to tell from the conic; the second is outside two domains.
    [Theory]
    [MemberData(nameof(Names))]
    public void An_arc_that_dips_below_the_surface_is_an_impact(string name)
    {
        foreach ((double radius, double e, double periods) in new[] { (7020, 0.2, 0.11), (7190, 0.6, 1.3) })
        {
            ForceModel sphere = Earth with { Gravity = new(Earth.Gravity.Mu, radius, 0, [1], [0]) };
            Transfer transfer = Flown(sphere, e, periods, anomaly: -0.5).Transfer;
            Solution solution = default;
            Assert.Equal(Status.Impact, Solvers[name].Solve(transfer, sphere, workspace, ref solution));
            Assert.InRange(solution.LowestRadius, 6999, radius);
        }
    }

    [Fact]
    public void Wherever_two_methods_say_ok_they_agree()
    {
        var random = new Random(3);
        ILambertSolver[] all = [new GuidanceRoutine(Budget.Default), .. Solvers.Values];
        int pairs = 0;
        for (int trial = 0; trial < 25; trial++)
        {
            double eccentricity = 0.7 * random.NextDouble(), periods = 0.02 + 1.4 * Math.Pow(random.NextDouble(), 2);
            Transfer transfer = Flown(Earth, eccentricity, periods, 3 * random.NextDouble()).Transfer;
            Solution? first = null;
            foreach (ILambertSolver solver in all)
            {
                Solution solution = default;
                if (solver.SolveInRounds(transfer, Earth, workspace, ref solution) != Status.Ok) continue;
                if (first is Solution other)
                {
                    Assert.InRange((other.Sensitivity * (solution.DepartureVelocity - other.DepartureVelocity)).Length, 0, 2e-6);
                    pairs++;
                }

                first ??= solution;
            }
        }

        Assert.InRange(pairs, 50, 125);
    }

    [Theory]
    [InlineData(0.01, 10.5)]
    [InlineData(0.01, 14.99)]
    [InlineData(0.6, 4.0)]
    public void Shooting_lands_long_arcs_that_end_near_a_half_or_a_whole_turn(double eccentricity, double periods)
    {
        ForceModel forces = Earth with { Gravity = Earth.Gravity.Zonal(2) };
        AssertLands("particular", Flown(forces, eccentricity, periods).Transfer, forces);
    }

    [Fact]
    public void The_homotopy_reaches_a_transfer_that_shooting_from_the_conic_does_not()
    {
        GravityField oblate = new(Earth.Gravity.Mu, Earth.Gravity.Radius, 2, [1, 0, 0, -0.04, 0, 0], new double[6]);
        ForceModel forces = new(oblate, Earth.Rotation);
        Transfer transfer = new(new(9000, 0, 0), new(0, 7000, 6000), 40_000) { Revolutions = 4, Branch = Branch.HighEnergy };
        Solution solution = default;

        Assert.Equal(
            Status.NotConverged, new ParticularSolutions { NoHomotopy = true }.Solve(transfer, forces, workspace, ref solution));
        AssertLands("particular", transfer, forces);
    }

    // J2 turns this orbit so far that the conic between its ends dips deep into the Earth, while the orbit itself stays clear.
    [Fact]
    public void A_long_arc_is_no_impact_just_because_its_conic_is()
    {
        ForceModel forces = Earth with { Gravity = Earth.Gravity.Zonal(2) };
        State start = new(new(26_626.19, -5198.137, 0), new(-2.08035, 2.953266, 0));
        State end = TruthIntegrator.Fly(start, 0, 432_722, forces);
        Transfer transfer = new(start.Position, end.Position, 432_722) { Revolutions = 11, Branch = Branch.HighEnergy };
        Solution solution = default;

        Assert.Equal(Status.Ok, ConicLambert.Solve(forces.Gravity.Mu, transfer, out ConicSolution conic));
        Assert.InRange(Seeds.LowestRadius(forces.Gravity.Mu, transfer, conic), 0, 0.98 * forces.Gravity.Radius);
        Assert.Equal(Status.Ok, Solvers["particular"].Solve(transfer, forces, workspace, ref solution));
        Assert.InRange((solution.DepartureVelocity - start.Velocity).Length, 0, 1e-8);
    }

    // About a point mass, with a force along the velocity, a half turn arrives in the same place whichever way its plane is
    // tipped.
    [Fact]
    public void Shooting_stays_in_the_plane_where_the_jacobian_has_lost_rank()
    {
        ForceModel forces = new(GravityField.PointMass(Earth.Gravity.Mu), Earth.Rotation) { Extra = new Brake() };
        Transfer transfer = new(new(7000, 0, 0), new(-8000, 0, 0), 3200) { Normal = new(0, -3, 4) };
        Solution solution = default;

        Assert.Equal(Status.Ok, Solvers["particular"].Solve(transfer, forces, workspace, ref solution));
        Assert.Equal(0, solution.DepartureVelocity.Dot(transfer.Normal), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_outcome_has_its_status_and_none_allocates(string name)
    {
        Transfer plain = new(new(7000, 0, 0), new(0, 6000, 4000), 1500);
        Status Solve(Transfer transfer, ForceModel forces, Workspace room) => Heap.WithoutAllocating(() =>
        {
            Solution solution = default;
            return Solvers[name].Solve(transfer, forces, room, ref solution);
        });

        var pool = new WorkspacePool(new Capacity(256));
        Assert.Equal(Status.Ok, Solve(plain, Earth, pool.Get()));
        Assert.Equal(Status.PoolEmpty, Solve(plain, Earth, pool.Get()));
        Assert.Equal(Status.Impact, Solve(plain with { To = new(-5000, 4000, 2000), FlightTime = 1850 }, Earth, workspace));
        Assert.Equal(Status.NoSolution, Solve(plain with { Revolutions = 2 }, Earth, workspace));
        Assert.Equal(Status.Ambiguous, Solve(plain with { To = new(0, 0, 7000) }, Earth, workspace));
        Assert.Equal(Status.BadInput, Solve(plain with { FlightTime = 0 }, Earth, workspace));
        Assert.Equal(Status.BadInput, Solve(plain with { StartTime = double.NaN }, Earth, workspace));
        Assert.Equal(Status.BadInput, Solve(plain, default, workspace));
        Assert.Equal(Status.NotConverged, Solve(plain, Earth with { Extra = new Brake(double.NaN) }, workspace));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void What_a_workspace_held_does_not_change_the_bits(string name)
    {
        Transfer transfer = new(new(7000, 0, 0), new(0, 6000, 4000), 1500);
        Solution fresh = default, used = default;
        Solvers[name].Solve(transfer, Earth, workspace, ref fresh);
        workspace.Memory.Fill(double.NaN);
        Assert.Equal(Status.Ok, Solvers[name].Solve(transfer, Earth, workspace, ref used));
        Assert.Equal(fresh, used);
    }

    private void AssertLands(string name, Transfer transfer, ForceModel forces)
    {
        Solution solution = default;
        Assert.Equal(Status.Ok, Solvers[name].Solve(transfer, forces, workspace, ref solution));
        State start = new(transfer.From, solution.DepartureVelocity);
        State end = TruthIntegrator.Fly(start, transfer.StartTime, transfer.FlightTime, forces);
        Assert.InRange((end.Position - transfer.To).Length, 0, 1e-6);
    }

    private static (Transfer Transfer, State Start, State End) Flown(
        ForceModel forces, double e, double periods, double tilt = 0.9, double anomaly = 0.4)
    {
        double mu = forces.Gravity.Mu;
        Elements orbit = new(7000 * (1 + e), e, tilt, 0.3, 1.1, anomaly);
        Assert.Equal(Status.Ok, orbit.ToState(mu, out State start));
        double time = periods * Math.Tau * Math.Sqrt(Math.Pow(Math.Abs(orbit.SemiMajorAxis), 3) / mu);
        State end = TruthIntegrator.Fly(start, 100, time, forces);

        Transfer low = new(start.Position, end.Position, time)
        {
            StartTime = 100,
            Revolutions = e < 1 ? (int)periods : 0,
            Normal = start.Position.Cross(start.Velocity),
        };
        double Gap(Transfer transfer) =>
            ConicLambert.Solve(mu, transfer, out ConicSolution conic) == Status.Ok
                ? (conic.DepartureVelocity - start.Velocity).Length
                : 1e9;
        return (new[] { low, low with { Branch = Branch.HighEnergy } }.MinBy(Gap), start, end);
    }

    private sealed class Brake(double strength = 1e-8) : IForce
    {
        public Vec3 Acceleration(double time, in State state) => -strength * (1 + time / 1000) * state.Velocity;
    }
}
