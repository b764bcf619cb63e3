using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Tests.Forces;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Lambert;

/// <summary>What the routine answers, judged by the simulator's truth integrator.</summary>
public sealed class GuidanceRoutineTests
{
    private const double Millimetre = 1e-6;

    private static readonly GuidanceRoutine Routine = new(Budget.Default);
    private static readonly ForceModel Earth = Fields.Earth;

    private readonly Workspace workspace = new WorkspacePool(Capacity.For(23, 36)).Get();

    [Theory]
    [InlineData(Kind.Low, 40, 40, 36)]
    [InlineData(Kind.Brief, 20, 20, 20)]
    [InlineData(Kind.Elliptic, 30, 30, 27)]
    [InlineData(Kind.Hyperbolic, 20, 20, 20)]
    [InlineData(Kind.Lunar, 20, 19, 8)]
    [InlineData(Kind.Stationary, 12, 12, 12)]
    [InlineData(Kind.Revolutions, 20, 20, 14)]
    [InlineData(Kind.ManyRevolutions, 4, 4, 0)]
    [InlineData(Kind.HalfTurn, 30, 28, 6)]
    [InlineData(Kind.HalfTurns, 20, 19, 4)]
    [InlineData(Kind.WholeTurns, 20, 19, 6)]
    public void Ok_lands_within_a_millimetre_and_about_within_its_own_estimate(
        Kind kind, int cases, int leastOk, int leastInOneRound)
    {
        int ok = 0, inOneRound = 0;
        foreach ((Transfer transfer, _) in Seeded(kind).Take(cases))
        {
            Solution solution = default;
            Status status = Routine.SolveInRounds(transfer, Earth, workspace, ref solution);
            Assert.True(status is Status.Ok or Status.NotConverged, $"{status} for {transfer}");
            if (status != Status.Ok) continue;

            State end = Fly(transfer, solution.DepartureVelocity, Earth);
            Assert.InRange((end.Position - transfer.To).Length, 0, Math.Min(Millimetre, solution.Miss + 0.03 * Millimetre));
            Assert.InRange((end.Velocity - solution.ArrivalVelocity).Length, 0, 1e-8);
            Assert.InRange(solution.Miss, 0, Millimetre);
            Assert.True(transfer.From.Cross(solution.DepartureVelocity).Dot(transfer.Normal) > 0);
            (ok, inOneRound) = (ok + 1, inOneRound + (solution.Rounds == 1 ? 1 : 0));
        }

        Assert.InRange(ok, leastOk, cases);
        Assert.InRange(inOneRound, leastInOneRound, cases);
    }

    // A field of few degrees has long cuts and a strong last degree, which a draft on too few nodes mistakes for a low one.
    [Theory]
    [InlineData(12)]
    [InlineData(20)]
    public void A_field_of_few_degrees_takes_one_round_in_low_orbit(int degree)
    {
        ForceModel forces = Earth with { Gravity = GravityField.Egm96(degree) };
        int inOneRound = Seeded(Kind.Low).Take(200).Count(seeded =>
        {
            Solution solution = default;
            return Routine.Solve(seeded.Transfer, forces, workspace, ref solution) == Status.Ok;
        });
        Assert.InRange(inOneRound, 196, 200);
    }

    // With no draft, the field is evaluated hundreds of metres from the true arc, and that is most of the miss.
    [Fact]
    public void The_estimate_covers_a_field_that_was_evaluated_off_the_arc()
    {
        var routine = new GuidanceRoutine(new() { DraftSteps = 0, ZonalSteps = 3 });
        foreach ((Transfer transfer, _) in Seeded(Kind.Low).Take(40))
        {
            Solution solution = default;
            routine.Solve(transfer, Earth, workspace, ref solution);
            Assert.InRange(Miss(transfer, solution, Earth), 0, solution.Miss);
        }
    }

    // It stays over one place, so whatever the field is wrong by there acts all the time.
    [Fact]
    public void The_estimate_holds_for_weeks_in_a_stationary_orbit()
    {
        const double Radius = 42_164.7, Days = 20.25;
        for (double longitude = 0; longitude < 6; longitude++)
        {
            Vec3 up = new(Math.Cos(longitude), Math.Sin(longitude), 0);
            State start = new(Radius * up, Radius * BodyRotation.EarthRate * Vec3.UnitZ.Cross(up));
            double time = Days * Math.Tau / BodyRotation.EarthRate;
            Transfer transfer = new(start.Position, TruthIntegrator.Fly(start, 0, time, Earth).Position, time)
            {
                Revolutions = (int)Days,
                Branch = Branch.HighEnergy,
            };
            Solution solution = Solved(transfer, Earth);
            Assert.InRange((solution.DepartureVelocity - start.Velocity).Length, 0, 1e-8);
            Assert.InRange(Miss(transfer, solution, Earth), 0, solution.Miss);
        }
    }

    [Theory]
    [InlineData(7500)]
    [InlineData(42_164)]
    public void A_Hohmann_transfer_to_the_opposite_point_finds_the_plane_that_the_oblateness_allows(double radius)
    {
        var random = new Random(1);
        Vec3 Axis() => new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5).Unit();
        double time = Math.PI * Math.Sqrt(Math.Pow((6800 + radius) / 2, 3) / Earth.Gravity.Mu);
        int ok = 0;
        for (int i = 0; i < 30; i++)
        {
            Vec3 up = Axis();
            Transfer transfer = new(6800 * up, -radius * up, time) { Normal = up.Cross(Axis()) };
            Solution solution = default;
            if (Routine.SolveInRounds(transfer, Earth, workspace, ref solution) != Status.Ok) continue;

            ok++;
            Assert.InRange(Miss(transfer, solution, Earth), 0, Millimetre);
            Assert.True(up.Cross(solution.DepartureVelocity).Dot(transfer.Normal) > 0);
        }

        Assert.InRange(ok, 27, 30);
    }

    [Fact]
    public void A_prograde_conic_that_the_field_turns_retrograde_is_ambiguous()
    {
        foreach (double y in (double[])[1e-4, -1e-4])
        {
            Transfer transfer = new(new(7000, 0, 0), new(0, y, 7000), 1500);

            // The short way round is prograde for one sign and retrograde for the other, and the field moves y by far more.
            Transfer asked = transfer with { Direction = transfer.To.Y > 0 ? Direction.Prograde : Direction.Retrograde };
            double truly =
                transfer.From.Cross(Solved(transfer with { Direction = Direction.ShortWay }, Earth).DepartureVelocity).Z;
            Solution solution = default;
            Status expected = truly * transfer.To.Y > 0 ? Status.Ok : Status.Ambiguous;
            Assert.Equal(expected, Routine.SolveInRounds(asked, Earth, workspace, ref solution));
        }
    }

    [Fact]
    public void Several_revolutions_give_back_the_orbit_that_was_flown()
    {
        foreach ((Transfer transfer, Vec3 flown) in Seeded(Kind.Revolutions).Take(8))
            Assert.InRange((Solved(transfer, Earth).DepartureVelocity - flown).Length, 0, 1e-8);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-7)]
    public void Another_tolerance_holds_too(double tolerance)
    {
        var routine = new GuidanceRoutine(new() { Tolerance = tolerance });
        foreach ((Transfer transfer, _) in Seeded(Kind.Low).Take(6).Concat(Seeded(Kind.Elliptic).Take(6)))
        {
            Solution solution = default;
            Assert.Equal(Status.Ok, routine.SolveInRounds(transfer, Earth, workspace, ref solution));
            Assert.InRange(Miss(transfer, solution, Earth), 0, tolerance);
        }
    }

    [Fact]
    public void A_tolerance_below_rounding_is_never_called_ok()
    {
        Solution solution = default;
        var routine = new GuidanceRoutine(new() { Tolerance = 1e-13 });
        Assert.NotEqual(Status.Ok, routine.SolveInRounds(Seeded(Kind.Low).First().Transfer, Earth, workspace, ref solution));
    }

    [Fact]
    public void A_tilted_axis_polar_motion_a_late_start_and_degree_120_hold_a_millimetre()
    {
        static Matrix3 AboutX(double a) => new(Vec3.UnitX, new(0, Math.Cos(a), Math.Sin(a)), new(0, -Math.Sin(a), Math.Cos(a)));
        ForceModel forces =
            new(Fields.Extended(120), BodyRotation.Earth(2) with { Orientation = AboutX(0.4), PolarMotion = AboutX(2e-6) });
        foreach ((Transfer seeded, _) in Seeded(Kind.Low).Take(3))
        {
            Transfer transfer = seeded with { StartTime = 86_000 };
            Assert.InRange(Miss(transfer, Solved(transfer, forces), forces), 0, Millimetre);
        }
    }

    [Theory]
    [InlineData(Kind.Low)]
    [InlineData(Kind.Hyperbolic)]
    [InlineData(Kind.Revolutions)]
    public void The_sensitivity_is_the_truths_change_of_arrival_with_velocity(Kind kind)
    {
        Transfer transfer = Seeded(kind).First().Transfer;
        Matrix3 tilt = new(Vec3.UnitX, new(0, 0.8, 0.6), new(0, -0.6, 0.8));
        ForceModel tilted = Earth with { Rotation = Earth.Rotation with { Orientation = tilt } };
        Solution solution = Solved(transfer, tilted);
        foreach (Vec3 axis in (Vec3[])[Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ])
        {
            Vec3 ahead = Fly(transfer, solution.DepartureVelocity + 1e-6 * axis, tilted).Position;
            Vec3 behind = Fly(transfer, solution.DepartureVelocity - 1e-6 * axis, tilted).Position;
            Assert.InRange(((ahead - behind) / 2e-6 - solution.Sensitivity * axis).Length, 0, 2e-3 * solution.Sensitivity.Norm);
        }
    }

    [Theory]
    [InlineData(300, Status.Ok)]
    [InlineData(0.05, Status.Ok)]
    [InlineData(-0.05, Status.Impact)]
    public void The_lowest_radius_is_found_between_the_nodes(double height, Status expected)
    {
        State perigee = new((Earth.Gravity.Radius + height) * new Vec3(0.6, 0, 0.8), new(0, 9.5, 0));
        State start = TruthIntegrator.Fly(perigee, 0, -700, Earth), end = TruthIntegrator.Fly(perigee, 0, 1100, Earth);
        Transfer transfer =
            new(start.Position, end.Position, 1800) { StartTime = -700, Normal = start.Position.Cross(start.Velocity) };
        Solution solution = default;
        Assert.Equal(expected, Routine.SolveInRounds(transfer, Earth, workspace, ref solution));
        Assert.Equal(perigee.Position.Length, solution.LowestRadius, 0.01);
        Assert.InRange((solution.DepartureVelocity - start.Velocity).Length, 0, 1e-8);
    }

    [Fact]
    public void A_point_mass_gives_the_conic_and_a_fall_along_a_line_is_solved()
    {
        ForceModel pointMass = new(GravityField.PointMass(Earth.Gravity.Mu), BodyRotation.Earth(0));
        Transfer line = new(new(20_000, 0, 0), new(9000, 0, 0), 3000) { Direction = Direction.ShortWay };
        foreach (ForceModel forces in (ForceModel[])[pointMass, Earth])
        {
            Assert.InRange(Miss(line, Solved(line, forces), forces), 0, Millimetre);
            Transfer ellipse = Seeded(Kind.Elliptic).First().Transfer;
            Assert.InRange(Miss(ellipse, Solved(ellipse, forces), forces), 0, Millimetre);
        }
    }

    [Theory]
    [InlineData(Kind.Low, true)]
    [InlineData(Kind.Revolutions, false)]
    [InlineData(Kind.HalfTurn, false)]
    public void One_round_a_cycle_follows_a_moving_vehicle_with_noisy_navigation(Kind kind, bool withWarmBudget)
    {
        var routine = new GuidanceRoutine(withWarmBudget ? Budget.Warm : Budget.Default);
        var random = new Random(1);
        foreach ((Transfer first, Vec3 velocity) in Seeded(kind).Where(c => c.Transfer.FlightTime > 600).Take(6))
        {
            State truth = new(first.From, velocity);
            (Solution solution, Transfer transfer) = (default, first);
            for (int cycle = 0; cycle < 8; truth = TruthIntegrator.Fly(truth, 10 * cycle++, 10, Earth))
            {
                Vec3 noise = 0.01 * new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble());
                double time = 10 * cycle;
                transfer = first with { From = truth.Position + noise, StartTime = time, FlightTime = first.FlightTime - time };
                Status status = routine.Solve(transfer, Earth, workspace, ref solution);
                if (cycle >= 5) Assert.Equal(Status.Ok, status);
            }

            Assert.InRange(Miss(transfer, solution, Earth), 0, Millimetre);
        }
    }

    // The jump swings the plane by tens of m/s after the round's only Jacobian was taken, so its last step is poor.
    [Fact]
    public void A_jump_of_the_start_near_a_half_turn_never_gives_a_false_ok()
    {
        var routine = new GuidanceRoutine(Budget.Warm);
        var random = new Random(1);
        int ok = 0;
        foreach ((Transfer first, _) in Seeded(Kind.HalfTurn).Where(c => c.Transfer.FlightTime < 3500).Take(30))
        {
            Solution before = default;
            Routine.SolveInRounds(first, Earth, workspace, ref before);
            for (int jump = 0; jump < 20; jump++)
            {
                Vec3 by = 3 * new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
                (Transfer moved, Solution solution) = (first with { From = first.From + by }, before);
                if (routine.Solve(moved, Earth, workspace, ref solution) != Status.Ok) continue;

                ok++;
                Assert.InRange(Miss(moved, solution, Earth), 0, Millimetre);
            }
        }

        Assert.InRange(ok, 60, 600);
    }

    [Fact]
    public void The_solution_of_an_unlike_transfer_is_no_hindrance()
    {
        Solution carried = Solved(Seeded(Kind.Revolutions).First().Transfer, Earth);
        foreach ((Transfer transfer, Vec3 flown) in Seeded(Kind.Low).Take(10))
        {
            Assert.Equal(Status.Ok, Routine.SolveInRounds(transfer, Earth, workspace, ref carried));
            Assert.InRange((carried.DepartureVelocity - flown).Length, 0, 1e-8);
        }
    }

    private static IEnumerable<(Transfer Transfer, Vec3 Velocity)> Seeded(Kind kind) =>
        SeededTransfers.Of(kind, Earth.Gravity, (start, time) => TruthIntegrator.Fly(start, 0, time, Earth));

    private static State Fly(Transfer transfer, Vec3 velocity, ForceModel forces) =>
        TruthIntegrator.Fly(new(transfer.From, velocity), transfer.StartTime, transfer.FlightTime, forces);

    private static double Miss(Transfer transfer, Solution solution, ForceModel forces) =>
        (Fly(transfer, solution.DepartureVelocity, forces).Position - transfer.To).Length;

    private Solution Solved(Transfer transfer, ForceModel forces)
    {
        Solution solution = default;
        Assert.Equal(Status.Ok, Routine.SolveInRounds(transfer, forces, workspace, ref solution));
        return solution;
    }
}
