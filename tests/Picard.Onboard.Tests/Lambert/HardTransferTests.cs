using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Lambert;

/// <summary>Transfers of which the conic says little. Each joins two points of an orbit that the truth integrator flew.</summary>
public sealed class HardTransferTests
{
    private const double Millimetre = 1e-6;

    private static readonly GuidanceRoutine Routine = new(Budget.Default);
    private static readonly ForceModel Earth = new(GravityField.Egm96(8), BodyRotation.Earth(0.7));
    private static readonly double Mu = Earth.Gravity.Mu;

    private readonly Workspace workspace = new WorkspacePool(Capacity.For(64, 8)).Get();

    [Fact]
    public void A_time_just_under_the_conics_least_is_solved_where_the_field_shortens_it()
    {
        int underLeast = 0;
        for (int i = 0; i < 24; i++)
        {
            (Transfer transfer, State start) = Flown(Earth, 7000, 0.001, 0.1 + 0.03 * i, 3 + (165 + 0.5 * i) / 360);
            underLeast += ConicLambert.Solve(Mu, transfer, out _) == Status.NoSolution ? 1 : 0;
            Solution low = Solved(transfer, Earth), high = Solved(transfer with { Branch = Branch.HighEnergy }, Earth);
            Assert.True(high.DepartureVelocity.Length > low.DepartureVelocity.Length);
            double gap = new[] { low, high }.Min(solution => (solution.DepartureVelocity - start.Velocity).Length);
            Assert.InRange(gap, 0, 1e-5);
        }

        Assert.InRange(underLeast, 3, 24);
    }

    [Theory]
    [InlineData(0.99)]
    [InlineData(0.5)]
    public void A_time_that_the_field_cannot_make_up_has_no_solution(double share)
    {
        Transfer transfer = new(new(7000, 0, 0), new(0, 6000, 4000), 1) { Revolutions = 2 };
        ConicLambert.LeastTime(Mu, transfer, out double least);
        Assert.Equal(Status.NoSolution, Solve(transfer with { FlightTime = share * least }, Earth, out _));
    }

    [Fact]
    public void A_time_just_over_the_conics_least_has_no_solution_where_the_field_lengthens_it()
    {
        Transfer transfer = new(new(8640, 0, 0), new(-7940, -3820, 0), 1) { Revolutions = 2 };
        ConicLambert.LeastTime(Mu, transfer, out double least);
        Status Over(double share) => Solve(transfer with { FlightTime = least * (1 + share) }, Earth, out _);
        Status[] statuses = [.. Enumerable.Range(0, 12).Select(i => Over(1e-5 * (1 << i)))];

        // A longer time has an arc as soon as a shorter one has.
        int without = statuses.Count(status => status == Status.NoSolution);
        Assert.InRange(without, 1, 8);
        Assert.All(statuses[without..], status => Assert.Equal(Status.Ok, status));
    }

    [Theory]
    [InlineData(8)]
    [InlineData(5)]
    public void A_dive_some_degrees_short_of_a_whole_turn_is_an_impact(double degrees)
    {
        (double sin, double cos) = Math.SinCos(-degrees * Math.PI / 180);
        Transfer transfer = new(new(8950, 0, 0), 9440 * new Vec3(cos, 0.99 * sin, 0.14 * sin), 16_000)
        {
            Revolutions = 1,
            Normal = Vec3.UnitZ,
        };
        ConicLambert.Solve(Mu, transfer, out ConicSolution conic);
        Elements.FromState(Mu, new(transfer.From, conic.DepartureVelocity), out Elements orbit);

        Assert.Equal(Status.Impact, Solve(transfer, Earth, out Solution solution));
        Assert.InRange(solution.LowestRadius, 0, Earth.Gravity.Radius);
        Assert.Equal(orbit.PeriapsisRadius, solution.LowestRadius, 700.0);
    }

    [Fact]
    public void About_an_elongated_body_the_high_energy_branch_is_never_the_slower()
    {
        ForceModel rock = new(new GravityField(4.5e-4, 16, 2, [1, 0, 0, -0.05, 0, 0.08], new double[6]), new(0, 3.3e-4));
        var random = new Random(4);
        int pairs = 0;
        for (int i = 0; i < 12; i++)
        {
            (Transfer transfer, _) =
                Flown(rock, 70 + 40 * random.NextDouble(), 0.2 * random.NextDouble(), 3 * random.NextDouble(), 1.1 + 0.03 * i);
            if (transfer.Revolutions < 1 || Solve(transfer, rock, out Solution low) != Status.Ok) continue;
            if (Solve(transfer with { Branch = Branch.HighEnergy }, rock, out Solution high) != Status.Ok) continue;

            Assert.True(high.DepartureVelocity.Length > low.DepartureVelocity.Length);
            pairs++;
        }

        Assert.InRange(pairs, 4, 12);
    }

    [Theory]
    [InlineData(7000, 0.02, 0.5001)]
    [InlineData(7000, 0.02, 1.002)]
    [InlineData(7100, 0.001, 3.46)]
    [InlineData(26_000, 0.73, 0.7)]
    [InlineData(190_000, 0.965, 0.4)]
    [InlineData(190_000, 0.965, 1.3)]
    [InlineData(400_000, 0.983, 0.998)]
    public void A_looser_tolerance_solves_whatever_a_millimetre_does(double a, double e, double turns)
    {
        for (int i = 0; i < 3; i++)
        {
            (Transfer flown, _) = Flown(Earth, a, e, 0.3 + i, turns);
            Transfer transfer = Solve(flown, Earth, out _) == Status.Ok ? flown : flown with { Branch = Branch.HighEnergy };
            Solved(transfer, Earth);
            Assert.All([1e-5, 1e-3, 1e-2, 1], tolerance => AssertSolvedTo(tolerance, transfer, Earth));
        }
    }

    [Theory]
    [InlineData(0.5, 1e-5)]
    [InlineData(1, 1e-5)]
    [InlineData(1, -3e-4)]
    [InlineData(2, 2e-4)]
    public void Half_and_whole_turns_are_solved_where_the_tesseral_terms_rule(double turns, double beyond)
    {
        // About the Moon's size, with a J2 no larger than its other terms.
        var random = new Random(1);
        double[] Terms() => [.. Enumerable.Range(0, 28).Select(i => i < 3 ? 0 : 4e-5 * (random.NextDouble() - 0.5))];
        ForceModel moon = new(new GravityField(4902.8, 1738, 6, Terms(), Terms()), new(0.3, 2.66e-6));
        for (int i = 0; i < 6; i++)
        {
            (Transfer transfer, State start) = Flown(moon, 1900, 0.01 * i, 0.5 * i + 0.2, turns + beyond);
            bool isShort = transfer.From.Cross(transfer.To).Dot(transfer.Normal) > 0;
            Solution solution = Solved(transfer with { Branch = isShort ? Branch.HighEnergy : Branch.LowEnergy }, moon);

            // The same period, so neither a lob nor another number of turns.
            Assert.Equal(start.Velocity.Length, solution.DepartureVelocity.Length, 0.02);
        }
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(2.7)]
    public void A_lob_towards_the_Moon_is_solved_though_its_conic_would_fall_too_early(double inclination)
    {
        (double sin, double cos) = Math.SinCos(inclination);
        Transfer transfer = new(new(7460, 0, 0), new(-4540, 9850 * cos, 9850 * sin), 760_000) { Normal = new(0, -sin, cos) };
        Assert.InRange(Solved(transfer, Earth).LowestRadius, 7459, 7461);
    }

    [Fact]
    public void Sixty_revolutions_give_back_the_orbit_that_was_flown_on_one_branch()
    {
        (Transfer transfer, State start) = Flown(Earth, 7100, 0.01, 0.6, 60.2);
        Assert.Contains(Enum.GetValues<Branch>(), branch =>
            Solve(transfer with { Branch = branch }, Earth, out Solution solution) == Status.Ok
            && (solution.DepartureVelocity - start.Velocity).Length < 1e-6);
    }

    [Fact]
    public void An_impact_says_how_low_the_arc_goes()
    {
        // So fast that the path is nearly the straight line, which passes 56 km from the centre.
        Assert.Equal(Status.Impact, Solve(new(new(7000, 0, 0), new(-7000, 100, 50), 1), Earth, out Solution solution));
        Assert.Equal(56, solution.LowestRadius, 1.0);
    }

    [Fact]
    public void A_guess_leads_through_a_flyby()
    {
        ForceModel forces = Earth with { Extra = new FixedMoon() };
        State start = new(new(340_000, -9000, 0), new(1.2, 0, 0.05));
        Transfer transfer = new(start.Position, TruthIntegrator.Fly(start, 0, 70_000, forces).Position, 70_000)
        {
            Normal = start.Position.Cross(start.Velocity),
            Guess = start.Velocity + new Vec3(2e-3, -1e-3, 1e-3),
        };
        Assert.InRange((Solved(transfer, forces).DepartureVelocity - start.Velocity).Length, 0, 1e-9);
        Assert.All([1e-4, 1e-2, 1], tolerance => AssertSolvedTo(tolerance, transfer, forces));
    }

    [Fact]
    public void An_allowed_miss_buys_the_cheap_way_along_the_stationary_ring()
    {
        // A phasing orbit gains 5 degrees in five turns for a third of that share of the speed.
        const double Radius = 42_164, Allowed = 1, Gain = 5 * Math.PI / 180;
        ForceModel forces = Earth with { Gravity = Earth.Gravity.Zonal(2) };
        State own = new(new(Radius, 0, 0), new(0, Math.Sqrt(Mu / Radius), 0));
        double time = (5 * Math.Tau - Gain) * Radius / own.Velocity.Length;
        Transfer transfer = new(own.Position, new(Radius + 0.5, 0, 0), time)
        {
            Revolutions = 5,
            Branch = Branch.HighEnergy,
            Normal = Vec3.UnitZ,
            Guess = own.Velocity,
            AllowedMiss = Allowed,
        };
        Assert.Equal(Status.Ok, Solve(transfer, forces, out Solution solution));
        State end = TruthIntegrator.Fly(own with { Velocity = solution.DepartureVelocity }, 0, time, forces);
        double miss = (end.Position - transfer.To).Length;
        Assert.InRange(miss, 0.9 * Allowed, solution.Miss);
        Assert.InRange(solution.Miss, 0, Allowed + Millimetre);
        Assert.Equal(own.Velocity.Length * Gain / (15 * Math.Tau), (solution.DepartureVelocity - own.Velocity).Length, 2e-4);
    }

    [Theory]
    [InlineData(double.NaN, 0)]
    [InlineData(0, 1)]
    [InlineData(7, -1)]
    [InlineData(7, double.PositiveInfinity)]
    public void A_guess_or_an_allowed_miss_that_is_unusable_is_refused(double guess, double allowed)
    {
        Transfer transfer = new(new(7000, 0, 0), new(0, 6000, 4000), 1500) { Guess = guess * Vec3.UnitY, AllowedMiss = allowed };
        Assert.Equal(Status.BadInput, Solve(transfer, Earth, out _));
    }

    [Fact]
    public void A_tolerance_that_doubles_cannot_hold_gives_the_best_answer_and_says_so()
    {
        (Transfer transfer, State start) = Flown(Earth, 7000, 0.01, 1, 0.3);
        Solution solution = default;
        var routine = new GuidanceRoutine(new() { Tolerance = 1e-13 });
        Assert.Equal(Status.NotConverged, routine.SolveInRounds(transfer, Earth, workspace, ref solution, rounds: 64));
        Assert.InRange(solution.LeastMiss(), 1e-13, solution.Miss);
        Assert.InRange((solution.DepartureVelocity - start.Velocity).Length, 0, 1e-12);
        Assert.InRange(solution.Rounds, 1, 8);
    }

    // An integrator in extended precision finds the best answer over a millimetre off.
    [Theory]
    [InlineData(1e-6, Status.NotConverged)]
    [InlineData(1e-5, Status.Ok)]
    public void A_hyperbola_of_two_astronomical_units_is_held_to_a_centimetre_only(double tolerance, Status expected)
    {
        var transfer = new Transfer(new(-67414.9, 166907.4, -2197.9), new(117331890, -320193170, -644678), 9674802)
        {
            Normal = new(0.371, 0.138, -0.918),
        };
        Solution solution = default;
        var routine = new GuidanceRoutine(new() { Tolerance = tolerance });

        Assert.Equal(expected, routine.SolveInRounds(transfer, Earth, workspace, ref solution, rounds: 64));
        Assert.InRange(solution.Miss, 0, 1e-5);
    }

    // An integrator in extended precision finds flights of this arc, in doubles, up to 0.9 mm off.
    [Fact]
    public void A_hyperbola_that_falls_from_far_out_counts_its_rounding()
    {
        var transfer = new Transfer(new(7663.8, -165792.1, -53198.3), new(-3202452, 81395076, 25587632), 2556052)
        {
            Normal = new(-0.672, 0.198, -0.714),
        };
        Assert.Equal(Status.NotConverged, Solve(transfer, Earth, out Solution solution));
        Assert.InRange(solution.LeastMiss(), 0.9 * Millimetre, 3 * Millimetre);
    }

    [Fact]
    public void The_estimate_holds_where_the_body_turns_as_fast_as_a_steep_orbit()
    {
        ForceModel forces = new(GravityField.Egm96(12), new(5.0283, 1.1e-3));
        var transfer = new Transfer(new(-7747.93, -1309.13, 725.10), new(-3229.49, 1431.67, -7003.66), 5537.67)
        {
            Normal = new(-0.137, 0.956, 0.258),
        };
        Solution solution = Solved(transfer, forces);
        State end = TruthIntegrator.Fly(new(transfer.From, solution.DepartureVelocity), 0, transfer.FlightTime, forces);
        Assert.InRange((end.Position - transfer.To).Length, 0, Math.Max(solution.Miss, 0.1 * Millimetre));
    }

    private static (Transfer Transfer, State Start) Flown(ForceModel forces, double a, double e, double inclination, double turns)
    {
        new Elements(a * (1 - e * e), e, inclination, 1, 2, 0).ToState(forces.Gravity.Mu, out State start);
        double time = turns * Math.Tau * Math.Sqrt(a * a * a / forces.Gravity.Mu);
        Vec3 end = TruthIntegrator.Fly(start, 0, time, forces).Position, normal = start.Position.Cross(start.Velocity).Unit();
        double angle = Math.Atan2(start.Position.Cross(end).Dot(normal), start.Position.Dot(end)) / Math.Tau;
        int revolutions = (int)Math.Round(turns - angle) - (angle < 0 ? 1 : 0);
        return (new(start.Position, end, time) { Normal = normal, Revolutions = revolutions }, start);
    }

    private Status Solve(Transfer transfer, ForceModel forces, out Solution solution)
    {
        Solution found = default;
        Status status = Heap.WithoutAllocating(
            () => Routine.SolveInRounds(transfer, forces, workspace, ref found, LambertSolverExtensions.AllRounds));
        solution = found;
        return status;
    }

    private Solution Solved(Transfer transfer, ForceModel forces)
    {
        Assert.Equal(Status.Ok, Solve(transfer, forces, out Solution solution));
        State end = TruthIntegrator.Fly(new(transfer.From, solution.DepartureVelocity), 0, transfer.FlightTime, forces);
        Assert.InRange((end.Position - transfer.To).Length, 0, Millimetre);
        return solution;
    }

    private void AssertSolvedTo(double tolerance, Transfer transfer, ForceModel forces)
    {
        Solution solution = default;
        var routine = new GuidanceRoutine(new() { Tolerance = tolerance });
        Assert.Equal(Status.Ok, routine.SolveInRounds(transfer, forces, workspace, ref solution, rounds: 64));
        State end = TruthIntegrator.Fly(new(transfer.From, solution.DepartureVelocity), 0, transfer.FlightTime, forces);
        Assert.InRange((end.Position - transfer.To).Length, 0, tolerance);
    }

    private sealed class FixedMoon : IForce
    {
        public Vec3 Acceleration(double time, in State state)
        {
            Vec3 toMoon = new Vec3(384_400, 0, 0) - state.Position;
            return 4902.8 / (toMoon.Length * toMoon.Dot(toMoon)) * toMoon;
        }
    }
}
