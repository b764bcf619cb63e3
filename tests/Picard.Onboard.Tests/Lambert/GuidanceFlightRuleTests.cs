using System.Reflection;
using System.Runtime.CompilerServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Tests.Forces;
using Picard.Testing;

namespace Picard.Onboard.Tests.Lambert;

/// <summary>The routine's promises on memory, work, failure and bits.</summary>
public sealed class GuidanceFlightRuleTests
{
    private static readonly GuidanceRoutine Routine = new(Budget.Default);
    private static readonly ForceModel Earth = Fields.Earth;
    private static readonly Capacity Roomy = Capacity.For(8, 36);
    private static readonly Transfer Easy = new(new(7000, 0, 0), new(0, 6000, 4000), 1500);

    // Written out, since seeded ones would pass through the C library's sine, whose bits vary.
    private static readonly Transfer[] Varied =
    [
        Easy,
        Easy with { To = new(6000, 9000, 6000), FlightTime = 800 },
        Easy with { FlightTime = 4700, Direction = Direction.Retrograde, StartTime = 5000 },
        Easy with { FlightTime = 19_500, Revolutions = 3, Branch = Branch.HighEnergy },
        new(new(7000, 0, 0), new(7000, 50, 30), 8),
        new(new(6000, 0, 3000), new(-37_800, 0, -18_900), 19_000) { Normal = new(-1, 0, 2) },
        new(new(6700, 300, 0), new(-300_000, 200_000, 90_000), 300_000),
        new(new(42_164, 0, 0), new(0, 42_164, 30), 194_000) { Revolutions = 2, Branch = Branch.HighEnergy },
    ];

    private readonly Workspace workspace = new WorkspacePool(Roomy).Get();

    [Fact]
    public Task A_set_of_solutions_is_pinned_to_the_last_bit()
    {
        List<Solution> solutions = [];
        foreach (Transfer transfer in Varied)
        {
            Solution s = default;
            Assert.Equal(Status.Ok, Routine.SolveInRounds(transfer, Earth, workspace, ref s));
            solutions.Add(s);
        }

        return Snapshot.Solutions(solutions).UseFileName("solutions");
    }

    [Theory]
    [InlineData(1, 0, 1)]
    [InlineData(2, 3, 1)]
    [InlineData(4, 1, 3)]
    public void Every_round_takes_the_sweeps_of_its_budget_and_no_more_work_than_stated(int zonal, int drafts, int full)
    {
        var routine = new GuidanceRoutine(new() { ZonalSteps = zonal, DraftSteps = drafts, FullFieldSteps = full });
        foreach (Transfer transfer in Varied)
        {
            // The least capacity that holds the first round comes nearest to the bound.
            Capacity capacity = new(256);
            Solution solution = default;
            while (routine.Solve(transfer, Earth, new WorkspacePool(capacity).Get(), ref solution) == Status.OverCapacity)
                (capacity, solution) = (new(capacity.Nodes + 32), default);
            AssertWithin(routine.MostWork(capacity, 36), solution.Work);

            for (int round = 0; round < 3; round++)
            {
                // The first of several zonal steps may take the conic's Jacobian, and the end of the sweep that laid the mesh.
                long others = solution.Work.Sweeps - (3 + 4 * zonal + drafts + full);
                Assert.True(others == 0 || (others == -4 && zonal > 1), $"{others} sweeps more for {transfer}");
                routine.Solve(transfer, Earth, workspace, ref solution);
                AssertWithin(routine.MostWork(Roomy, 36), solution.Work);
            }
        }
    }

    [Fact]
    public void What_a_workspace_held_before_changes_no_bit()
    {
        foreach (Transfer transfer in Varied)
        {
            Solution fresh = default;
            Routine.SolveInRounds(transfer, Earth, new WorkspacePool(Roomy).Get(), ref fresh);
            foreach (double? leftover in (double?[])[null, double.NaN, -1e300])
            {
                if (leftover is { } value) workspace.Memory.Fill(value);
                Solution used = default;
                Routine.SolveInRounds(transfer, Earth, workspace, ref used);
                Assert.Equal(fresh, used);
            }
        }
    }

    [Fact]
    public void An_empty_pool_gives_no_answer_and_keeps_the_warm_start()
    {
        var pool = new WorkspacePool(new Capacity(256));
        pool.Get();
        Solution undisturbed = default;
        Routine.Solve(Easy, Earth, workspace, ref undisturbed);
        (Solution refused, Solution cold) = (undisturbed, default);
        Assert.Equal(Status.PoolEmpty, Routine.Solve(Easy, Earth, pool.Get(), ref refused));
        Assert.Equal(double.PositiveInfinity, refused.Miss);

        Transfer next = Easy with { FlightTime = 1499 };
        Routine.Solve(next, Earth, workspace, ref undisturbed);
        Routine.Solve(next, Earth, workspace, ref refused);
        Routine.Solve(next, Earth, workspace, ref cold);
        Assert.Equal(undisturbed, refused);
        Assert.NotEqual(cold, refused);
    }

    [Fact]
    public void A_round_never_passes_its_limit_of_work_and_can_then_be_run_again()
    {
        (Solution before, Transfer next) = (default, Easy with { FlightTime = 1499 });
        Routine.Solve(Easy, Earth, workspace, ref before);
        Solution whole = before;
        Assert.Equal(Status.Ok, Routine.Solve(next, Earth, workspace, ref whole));
        for (int percent = 0; percent < 100; percent++)
        {
            (Solution solution, long limit) = (before, whole.Work.Operations * percent / 100);
            Assert.Equal(Work.Exhausted, Routine.Solve(next, Earth, Budget.Default, workspace, limit, ref solution));
            Assert.InRange(solution.Work.Operations, 0, limit);
            Assert.Equal(double.PositiveInfinity, solution.Miss);
            Assert.Equal(Status.Ok, Routine.Solve(next, Earth, Budget.Default, workspace, whole.Work.Operations, ref solution));
            Assert.Equal(whole, solution);
        }
    }

    [Fact]
    public void A_solution_has_no_padding_that_a_checksum_would_read()
    {
        static int Bytes(Type type) => type.IsPrimitive || type.IsEnum
            ? RuntimeHelpers.SizeOf(type.TypeHandle)
            : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Sum(f => Bytes(f.FieldType));
        Assert.Equal(Unsafe.SizeOf<Solution>(), Bytes(typeof(Solution)));
    }

    [Fact]
    public void Every_outcome_has_its_status_and_none_allocates()
    {
        var emptied = new WorkspacePool(new Capacity(256));
        Workspace small = emptied.Get();
        Assert.All(Varied, transfer => Assert.Equal(Status.Ok, Solve(transfer, Earth, workspace)));
        Assert.Equal(Status.OverCapacity, Solve(Varied[3] with { FlightTime = 58_000, Revolutions = 9 }, Earth, small));
        Assert.Equal(Status.PoolEmpty, Solve(Easy, Earth, emptied.Get()));
        Assert.Equal(Status.BadInput, Solve(Easy, Earth, null!));
        Assert.Equal(Status.BadInput, Solve(Easy, default, workspace));
        Assert.Equal(Status.BadInput, Solve(Easy, Earth with { Rotation = default }, workspace));
        Assert.Equal(Status.BadInput, Solve(Easy, Earth with { Rotation = BodyRotation.Earth(double.NaN) }, workspace));
        Assert.Equal(Status.NoSolution, Solve(Easy with { Revolutions = 2 }, Earth, workspace));
        Assert.Equal(Status.Ambiguous, Solve(Easy with { To = new(0, 0, 7000) }, Earth, workspace));
        Assert.Equal(Status.Impact, Solve(Easy with { To = new(0, 6000, 0) }, Earth, workspace));
        Assert.Equal(Status.Impact, Solve(Easy with { To = new(-5000, 4000, 2000), FlightTime = 1850 }, Earth, workspace));
        Assert.Equal(Status.Impact, Solve(Easy with { To = new(-7000, 100, 50), FlightTime = 100 }, Earth, workspace));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void A_number_that_is_not_finite_is_refused_wherever_it_stands(double bad)
    {
        Transfer[] transfers =
        [
            Easy with { From = new(bad, 0, 0) }, Easy with { To = new(0, 6000, bad) }, Easy with { FlightTime = bad },
            Easy with { StartTime = bad }, Easy with { Normal = new(0, bad, 1) },
        ];
        Assert.All(transfers, transfer => Assert.Equal(Status.BadInput, Solve(transfer, Earth, workspace)));
    }

    [Fact]
    public void Zero_and_negative_inputs_are_refused()
    {
        Transfer[] transfers =
        [
            Easy with { FlightTime = 0 }, Easy with { FlightTime = -1500 }, Easy with { Revolutions = -1 },
            Easy with { From = Vec3.Zero }, Easy with { To = Vec3.Zero }, Easy with { Direction = (Direction)9 },
        ];
        Assert.All(transfers, transfer => Assert.Equal(Status.BadInput, Solve(transfer, Earth, workspace)));

        Budget[] budgets =
        [
            default, new() { Tolerance = 0 }, new() { Tolerance = double.NaN }, new() { ZonalSteps = 0 },
                new() { DraftSteps = -1 },
            new() { FullFieldSteps = 0 }, new() { ZonalSteps = Budget.MostSteps + 1 },
        ];
        Assert.All(budgets, budget => Assert.Throws<ArgumentException>(() => new GuidanceRoutine(budget)));
    }

    [Fact]
    public void Wild_transfers_end_in_a_status_and_ok_is_always_finite()
    {
        var random = new Random(1);
        double Size() => Math.Pow(10, random.Next(4) == 0 ? random.Next(-300, 300) : 3.5 + 2 * random.NextDouble());
        Vec3 Point() => Size() * new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.Next(3) - 1);
        var seen = new HashSet<Status>();
        for (int i = 0; i < 1500; i++)
            seen.Add(Solve(new(Point(), Point(), Size()) { Revolutions = Math.Max(0, random.Next(-6, 4)) }, Earth, workspace));
        Assert.Superset(new HashSet<Status> { Status.Ok, Status.Impact, Status.NoSolution }, seen);
    }

    [Fact]
    public void One_revolution_at_40x40_fits_in_256_KiB_with_its_tables_and_its_kept_arc()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var pool = new WorkspacePool(Capacity.For(1, 40));
        var routine = new GuidanceRoutine(Budget.Default);
        var reserved = GravityField.Reserve(40);
        long held = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.InRange(pool.Capacity.WorkspaceBytes + routine.Bytes + reserved.Bytes + KeptArc.BytesFor(1), 0, 256 * 1024);
        Assert.InRange(pool.Capacity.WorkspaceBytes + routine.Bytes + reserved.Bytes, held - 4096, held);

        Transfer lowest = new(new(6600, 0, 0), new(5700, -2000, -2650), 4900) { Direction = Direction.LongWay };
        Assert.Equal(Status.Ok, Solve(lowest, Earth with { Gravity = Fields.Extended(40) }, pool.Get()));
    }

    private static Status Solve(Transfer transfer, ForceModel forces, Workspace workspace)
    {
        Solution solution = default;
        Status status = Heap.WithoutAllocating(() => Routine.SolveInRounds(transfer, forces, workspace, ref solution));
        Assert.True(solution.DepartureVelocity.IsFinite && solution.ArrivalVelocity.IsFinite && !double.IsNaN(solution.Miss));
        if (status == Status.Ok) Assert.True(solution.Miss <= Budget.Default.Tolerance && solution.Sensitivity.IsFinite);
        return status;
    }

    private static void AssertWithin(Work most, Work work)
    {
        Assert.InRange(work.Sweeps, 1, most.Sweeps);
        Assert.InRange(work.NodePasses, 1, most.NodePasses);
        Assert.InRange(work.FieldEvaluations, 0, most.FieldEvaluations);
        Assert.InRange(work.FieldTerms, 0, most.FieldTerms);
    }
}
