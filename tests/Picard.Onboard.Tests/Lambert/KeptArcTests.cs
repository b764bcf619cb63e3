using System.Reflection;
using System.Runtime.CompilerServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Forces;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Lambert;

/// <summary>Rounds that follow a kept arc, judged by the simulator's truth integrator.</summary>
public sealed class KeptArcTests
{
    private const double Millimetre = 1e-6;

    private static readonly GuidanceRoutine Routine = new(Budget.Default);
    private static readonly ForceModel Earth = Fields.Earth;
    private static readonly Transfer Easy = new(new(7000, 0, 0), new(0, 6000, 4000), 1500);
    private static readonly Transfer Beside = Easy with { From = new(7000.001, 0.002, 0) };

    private readonly Workspace workspace = new WorkspacePool(Capacity.For(23, 36)).Get();
    private readonly byte[] kept = new byte[KeptArc.BytesFor(23)];

    [Theory]
    [InlineData(Kind.Low, 20, 1, 1e-4, 20)]
    [InlineData(Kind.Low, 20, 1, 1e-2, 18)]
    [InlineData(Kind.Low, 20, 40, 1e-3, 18)]
    [InlineData(Kind.Elliptic, 20, 5, 1e-3, 16)]
    [InlineData(Kind.Revolutions, 8, 1, 1e-4, 7)]
    [InlineData(Kind.ManyRevolutions, 3, 1, 1e-4, 2)]
    public void A_later_start_beside_the_arc_lands_within_a_millimetre_with_no_new_sample(
        Kind kind, int cases, double delay, double offset, int leastFollowed)
    {
        var random = new Random(1);
        Vec3 Aside() => offset * new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5).Unit();
        int followed = 0;
        foreach ((Transfer first, _) in Seeded(kind).Take(cases))
        {
            Solution solution = Kept(first, Earth);
            State later = TruthIntegrator.Fly(new(first.From, solution.DepartureVelocity), 0, delay, Earth);
            Transfer next = first with
            {
                From = later.Position + Aside(),
                To = first.To + Aside(),
                StartTime = delay,
                FlightTime = first.FlightTime - delay,
            };
            if (Heap.WithoutAllocating(() => Routine.Solve(next, Earth, workspace, ref solution, kept)) != Status.Ok) continue;

            State end = TruthIntegrator.Fly(new(next.From, solution.DepartureVelocity), delay, next.FlightTime, Earth);
            Assert.InRange((end.Position - next.To).Length, 0, Millimetre);
            Assert.InRange((end.Velocity - solution.ArrivalVelocity).Length, 0, 1e-8);
            followed += solution.Work.FieldEvaluations == 0 ? 1 : 0;
        }

        Assert.InRange(followed, leastFollowed, cases);
    }

    [Fact]
    public void A_followed_arc_gives_the_lowest_radius_and_the_sensitivity_of_what_lies_ahead()
    {
        // It climbs from the start, so the kept arc's own lowest point is already behind the vehicle.
        Transfer climb = Easy with { To = new(0, 9000, 6000), FlightTime = 2400 };
        Solution solution = Kept(climb, Earth), cold = default;
        State later = TruthIntegrator.Fly(new(climb.From, solution.DepartureVelocity), 0, 20, Earth);
        Transfer next = climb with { From = later.Position, StartTime = 20, FlightTime = 2380 };
        Assert.Equal(Status.Ok, Routine.Solve(next, Earth, workspace, ref solution, kept));
        Assert.Equal(Status.Ok, Routine.Solve(next, Earth, workspace, ref cold));
        Assert.Equal(0, solution.Work.FieldEvaluations);
        Assert.Equal(later.Position.Length, solution.LowestRadius, 1e-6);
        Vec3 difference = solution.Sensitivity * Vec3.UnitY - cold.Sensitivity * Vec3.UnitY;
        Assert.InRange(difference.Length, 0, 1e-3 * cold.Sensitivity.Norm);
    }

    [Fact]
    public void Another_force_model_never_uses_the_kept_field()
    {
        ForceModel[] others =
        [
            Earth with { Gravity = Earth.Gravity.Truncate(35) },
            Earth with { Rotation = Earth.Rotation with { Angle = Earth.Rotation.Angle + 1e-3 } },
            Earth with { Extra = new Drag(0.02, Earth.Rotation) },
        ];
        foreach (ForceModel other in others)
        {
            Solution solution = Kept(Easy, Earth);
            Assert.Equal(Status.Ok, Routine.Solve(Beside, other, workspace, ref solution, kept));
            Assert.NotEqual(0, solution.Work.FieldEvaluations);
        }
    }

    [Fact]
    public void A_force_that_changes_after_the_arc_was_kept_gives_no_false_ok()
    {
        ForceModel after = Earth with { Extra = new Drag(2, Earth.Rotation) };
        Solution solution = Kept(Easy, Earth with { Extra = new Drag(0.02, Earth.Rotation) });
        Assert.Equal(Status.Ok, Routine.Solve(Beside, after, workspace, ref solution, kept));
        State end = TruthIntegrator.Fly(new(Beside.From, solution.DepartureVelocity), 0, Beside.FlightTime, after);
        Assert.InRange((end.Position - Beside.To).Length, 0, Millimetre);
    }

    [Fact]
    public void A_flip_of_any_bit_leaves_no_arc_and_the_round_goes_on_as_without_one()
    {
        Solution before = Kept(Easy, Earth), without = before;
        Routine.Solve(Beside, Earth, workspace, ref without);
        byte[] whole = kept[..KeptArc.BytesInUse(kept)];
        Assert.NotEmpty(whole);
        for (int bit = 0; bit < 8 * whole.Length; bit++)
        {
            whole.CopyTo(kept, 0);
            kept[bit / 8] ^= (byte)(1 << (bit % 8));
            Assert.Equal(0, KeptArc.BytesInUse(kept));
            if (bit % 499 != 0) continue;

            Solution solution = before;
            Assert.Equal(Status.Ok, Routine.Solve(Beside, Earth, workspace, ref solution, kept));
            Assert.Equal(without.DepartureVelocity, solution.DepartureVelocity);
        }
    }

    [Fact]
    public void The_bytes_depend_on_nothing_that_they_or_the_workspace_held_and_serve_from_any_address()
    {
        Solution before = Kept(Easy, Earth), again = default, here = before, there = before;
        int used = KeptArc.BytesInUse(kept);
        byte[] other = [.. Enumerable.Repeat((byte)0xFF, used + 3)];
        workspace.Memory.Fill(double.NaN);
        Routine.Solve(Easy, Earth, workspace, ref again, other.AsSpan(3));
        Assert.Equal(kept[..used], other[3..]);

        Routine.Solve(Beside, Earth, workspace, ref here, kept);
        Routine.Solve(Beside, Earth, workspace, ref there, other.AsSpan(3));
        Assert.Equal((here, 0L), (there, there.Work.FieldEvaluations));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3000)]
    public void Too_few_bytes_keep_nothing_and_change_no_answer(int bytes)
    {
        Solution with = default, without = default;
        Assert.Equal(Status.Ok, Routine.Solve(Easy, Earth, workspace, ref with, kept.AsSpan(0, bytes)));
        Routine.Solve(Easy, Earth, workspace, ref without);
        Assert.Equal(without, with);
        Assert.DoesNotContain(kept, b => b != 0);
    }

    [Fact]
    public void A_round_that_is_short_of_work_leaves_the_kept_arc_as_it_was()
    {
        Solution before = Kept(Easy, Earth), whole = before;
        (byte[] first, Transfer far) = ([.. kept], Easy with { FlightTime = 1490 });
        Routine.Solve(far, Earth, workspace, ref whole, kept);
        Assert.NotEqual(first, kept);
        for (int percent = 0; percent < 100; percent += 3)
        {
            first.CopyTo(kept, 0);
            (Solution solution, long limit) = (before, whole.Work.Operations * percent / 100);
            Status status = Routine.Solve(far, Earth, Budget.Default, workspace, limit, ref solution, kept);
            Assert.True(status == Work.Exhausted || solution.DepartureVelocity == whole.DepartureVelocity);
            Assert.InRange(solution.Work.Operations, 0, limit);
            Assert.True(first.AsSpan().SequenceEqual(kept));
        }
    }

    [Fact]
    public void The_kept_records_have_no_padding()
    {
        static int Bytes(Type type) => type.IsPrimitive || type.IsEnum || type.IsDefined(typeof(InlineArrayAttribute))
            ? RuntimeHelpers.SizeOf(type.TypeHandle)
            : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Sum(f => Bytes(f.FieldType));
        Assert.Equal(Unsafe.SizeOf<KeptHeader>(), Bytes(typeof(KeptHeader)));
        Assert.Equal(Unsafe.SizeOf<MeshSegment>(), Bytes(typeof(MeshSegment)));
    }

    private static IEnumerable<(Transfer Transfer, Vec3 Velocity)> Seeded(Kind kind) =>
        SeededTransfers.Of(kind, Earth.Gravity, (start, time) => TruthIntegrator.Fly(start, 0, time, Earth));

    private Solution Kept(Transfer transfer, ForceModel forces)
    {
        Array.Clear(kept);
        (Solution solution, Status status) = (default, Status.NotConverged);
        for (int round = 0; round < 8 && status == Status.NotConverged; round++)
            status = Routine.Solve(transfer, forces, workspace, ref solution, kept);
        Assert.Equal(Status.Ok, status);
        return solution;
    }
}
