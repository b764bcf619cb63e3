using System.Reflection;
using System.Runtime.CompilerServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>The cycle's state under flipped bits and resets.</summary>
public class SurvivalTests
{
    private const BindingFlags Fields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly TestFlight Flight = new()
    {
        Settings = new(1, Finite with { SizeError = 0.02, PointingError = 0.01 }),
        Corrections = [1200],
        Thrust = (_, direction) => 0.98 * direction,
        Sensor = (time, truth) => truth[^1] with
        {
            Mass = time == Departure ? 0 : truth[^1].Mass,
            Covariance = Covariance.FromSigmas(1e-4, 1e-6),
        },
    };

    // Just before a cycle of each phase but Corrupt: the state, and what that cycle is given.
    private static readonly Lazy<Dictionary<Phase, (byte[] Saved, double Time, Navigation? Report)>> Moments = new(FindMoments);

    public static TheoryData<Phase> Phases => [.. Enum.GetValues<Phase>().Where(phase => phase != Phase.Corrupt)];

    /// <summary>With PICARD_EVERY_BIT=1 it tries every bit. A cycle depends on its state alone, so few need to be run.</summary>
    [Theory]
    [MemberData(nameof(Phases))]
    public void A_flipped_bit_of_the_state_changes_nothing(Phase phase)
    {
        const uint Sampled = 4001;
        uint stride = Environment.GetEnvironmentVariable("PICARD_EVERY_BIT") == "1" ? 1 : Sampled;
        (byte[] saved, double time, Navigation? report) = Moments.Value[phase];
        GuidanceCycle cycle = Flight.NewCycle();
        Assert.Null(cycle.Restore(saved));
        Telemetry unflipped = cycle.Step(time, report);
        cycle.Restore(saved);
        (byte[] before, byte[] after) = (new byte[cycle.SavedBytes], new byte[cycle.SavedBytes]);
        cycle.Save(before, out _);
        for (uint bit = (uint)phase % stride; bit < 8 * StateStore.Bytes; bit += stride)
        {
            Assert.True(cycle.FlipBit(GuidanceCycle.FirstStateBit + bit));
            if (bit % Sampled == (uint)phase)
            {
                Assert.Equal(phase, cycle.Phase);
                Assert.Equal(unflipped, cycle.Step(time, report) with { Repairs = 0 });
                cycle.Restore(saved);
                continue;
            }

            Assert.True(cycle.Save(after, out _) == Status.Ok && after.AsSpan().SequenceEqual(before));
            if (bit >= 4 * StateStore.Bytes) cycle.FlipBit(GuidanceCycle.FirstStateBit + bit);
        }

        Assert.InRange(cycle.Step(time, report).Repairs, 4 * StateStore.Bytes / stride - 1, 4 * StateStore.Bytes / stride + 1);
    }

    // A millimetre over the transfer's 2,200 s is half a micrometre a second.
    [Fact]
    public void A_flipped_bit_of_the_kept_arc_only_has_the_transfer_solved_afresh()
    {
        (byte[] saved, double time, Navigation? report) = Moments.Value[Phase.Burning];
        GuidanceCycle cycle = Flight.NewCycle();
        cycle.Restore(saved);
        Vec3 unflipped = cycle.Step(time, report).VelocityToGain;
        var dynamics = (Dynamics)typeof(GuidanceCycle).GetField("dynamics", Fields)!.GetValue(cycle)!;

        Assert.True(saved.Length > SavedState.Bytes);
        for (int index = 0; index < saved.Length - SavedState.Bytes; index += 97)
        {
            cycle.Restore(saved);
            dynamics.Kept[index] ^= 0x40;
            Assert.InRange((cycle.Step(time, report).VelocityToGain - unflipped).Length, 0, 1e-9);
        }
    }

    [Fact]
    public void A_state_that_is_damaged_in_both_copies_never_fires_again()
    {
        (byte[] saved, double time, Navigation? report) = Moments.Value[Phase.Burning];
        GuidanceCycle cycle = Flight.NewCycle();
        cycle.Restore(saved);
        cycle.FlipBit(GuidanceCycle.FirstStateBit + 5);
        cycle.FlipBit(GuidanceCycle.FirstStateBit + 4 * (uint)StateStore.Bytes + 77);

        Assert.Equal(
            (Phase.Corrupt, Refusals.Corruption), (cycle.Step(time, report).Phase, cycle.Step(time + 1, report).Refusals));
        Assert.Equal(Status.BadInput, cycle.Save(new byte[cycle.SavedBytes], out _));
        Assert.NotNull(cycle.Restore(saved));
    }

    [Fact]
    public void No_other_number_that_the_cycle_holds_can_change_a_pulse()
    {
        (byte[] saved, double time, Navigation? report) = Moments.Value[Phase.Burning];
        GuidanceCycle Fresh()
        {
            var cycle = new GuidanceCycle(Flight.Settings, Model with { Gravity = GravityField.Egm96(8) }, Capacity.For(8, 8));
            cycle.Restore(saved);
            return cycle;
        }

        EngineCommand unflipped = Fresh().Step(time, report).Command;
        List<FieldInfo[]> paths = [.. Numbers(Fresh(), [], new(ReferenceEqualityComparer.Instance))];
        Assert.True(unflipped.Fires);
        Assert.Contains(paths, path => path[^1].DeclaringType == typeof(HarmonicSeries));
        foreach (FieldInfo[] path in paths)
        {
            GuidanceCycle cycle = Fresh();
            Change(cycle, path);
            EngineCommand pulse = cycle.Step(time, report).Command;
            Assert.True(pulse == unflipped || !pulse.Fires, string.Join('.', path.Select(field => field.Name)));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Saved_and_restored_after_every_cycle_a_flight_gives_the_same_telemetry(bool spansCycles)
    {
        TestFlight flight = spansCycles ? AllowanceTests.Pinched(Flight) : Flight;
        GuidanceCycle spare = flight.NewCycle();
        byte[] bytes = new byte[spare.SavedBytes], idle = new byte[spare.SavedBytes];
        spare.Save(idle, out _);
        GuidanceCycle Reset(GuidanceCycle cycle)
        {
            Assert.Equal(Status.Ok, Heap.WithoutAllocating(() => cycle.Save(bytes, out _)));
            Assert.Null(Heap.WithoutAllocating(() => spare.Restore(bytes)));
            cycle.Restore(idle);
            (cycle, spare) = (spare, cycle);
            return cycle;
        }

        Result undisturbed = flight.Fly();

        undisturbed.AssertComplete();
        Assert.Equal(undisturbed.Reports, (flight with { AfterCycle = Reset }).Fly().Reports);
    }

    [Fact]
    public void Bytes_that_are_not_a_whole_saved_state_are_refused_with_the_reason()
    {
        byte[] saved = Moments.Value[Phase.Burning].Saved;
        GuidanceCycle cycle = Flight.NewCycle();
        byte[] With(int index, byte value, bool reseal)
        {
            byte[] changed = [.. saved];
            changed[index] = value;
            if (reseal) BitConverter.TryWriteBytes(changed.AsSpan(^4), Crc32C.Of(changed.AsSpan(..^4)));
            return changed;
        }

        Assert.Contains("not a saved state", cycle.Restore(new byte[saved.Length]));
        Assert.Contains("cut short", cycle.Restore(saved.AsSpan(..^1)));
        Assert.Contains("checksum", cycle.Restore(With(100, (byte)~saved[100], reseal: false)));
        Assert.Contains("later release", cycle.Restore(With(4, 9, reseal: true)));
        Assert.Contains("another body", cycle.Restore(With(23, 0x40, reseal: true)));
        Assert.Equal(Status.OverCapacity, cycle.Save(new byte[10], out _));
        Assert.Equal(Phase.Idle, cycle.Phase);

        // Another release's work in progress is dropped, and the flight is kept.
        Assert.Null(cycle.Restore(With(6, 9, reseal: true)));
        Assert.Equal(Phase.Burning, cycle.Phase);
    }

    [Fact]
    public void A_plan_validated_under_other_limits_is_not_restored()
    {
        TestFlight flight = AllowanceTests.Pinched(Flight);
        GuidanceCycle strict =
            (flight with { Settings = flight.Settings with { Limits = new() { MaxDeltaV = 1e-4 } } }).NewCycle();
        byte[] bytes = new byte[strict.SavedBytes];
        Result flown = (flight with
        {
            AfterCycle = cycle =>
                cycle.Phase == Phase.Burning && cycle.Save(bytes, out _) == Status.Ok && strict.Restore(bytes) is null
                ? strict
                : cycle,
        }).Fly();

        Assert.Single(flown.Pulses);
    }

    // Padding is not copied reliably, so it would make the saved bytes differ between machines.
    [Theory]
    [InlineData(typeof(FlightState))]
    [InlineData(typeof(PlanningState))]
    [InlineData(typeof(Limits))]
    public void What_is_saved_has_no_padding(Type type) => Assert.Equal(RuntimeHelpers.SizeOf(type.TypeHandle), Layout(type, []));

    /// <summary>If this changes after a release, the saved state needs a new version and a migration.</summary>
    [Fact]
    public Task The_saved_layout_is_that_of_its_version()
    {
        List<string> lines = [$"Version {SavedState.FlightVersion}"];
        Layout(typeof(FlightState), lines);
        return Verify(string.Join('\n', lines.Distinct())).UseFileName("saved-state");
    }

    private static int Layout(Type type, List<string> lines)
    {
        if (type.IsPrimitive || type.IsEnum) return RuntimeHelpers.SizeOf(type.TypeHandle);

        FieldInfo[] fields = [.. type.GetFields(Fields).OrderBy(field => field.MetadataToken)];
        int count = type.GetCustomAttribute<InlineArrayAttribute>()?.Length ?? 1;
        IEnumerable<string> members = fields.Select(field => $"{field.FieldType.Name} {field.Name.Split('>')[0].TrimStart('<')}");
        lines.Add($"{type.Name}{(count > 1 ? $"[{count}]" : "")}: {string.Join(", ", members)}");
        return count * fields.Sum(field => Layout(field.FieldType, lines));
    }

    // Every number outside the state's own store and the arrays, by the fields that lead to it.
    private static IEnumerable<FieldInfo[]> Numbers(object holder, FieldInfo[] path, HashSet<object> seen) =>
        holder.GetType().GetFields(Fields).SelectMany(field => field.GetValue(holder) switch
        {
            null or Array or StateStore => [],
            double or float or int or uint or long or bool or Enum => [[.. path, field]],
            var part => seen.Add(part) ? Numbers(part, [.. path, field], seen) : [],
        });

    private static object Change(object holder, ReadOnlySpan<FieldInfo> path)
    {
        path[0].SetValue(holder, path[0].GetValue(holder) switch
        {
            double x => x == 0 || double.IsNaN(x) ? 1 : 1.5 * x,
            float x => 1.5f * x,
            int x => x ^ 2,
            uint x => x ^ 2,
            long x => x ^ 2,
            bool x => !x,
            Enum x => Enum.ToObject(x.GetType(), 1),
            var part => Change(part!, path[1..]),
        });
        return holder;
    }

    private static Dictionary<Phase, (byte[], double, Navigation?)> FindMoments()
    {
        Dictionary<Phase, (byte[], double, Navigation?)> moments = [];
        GuidanceCycle current = Flight.NewCycle();
        Navigation? Note(double time, Navigation? report)
        {
            byte[] saved = new byte[current.SavedBytes];
            current.Save(saved, out int written);
            moments.TryAdd(current.Phase, (saved[..written], time, report));
            return report;
        }

        void Fly(TestFlight flight)
        {
            Result flown = (flight with
            {
                BeforeCycle = (time, cycle) => flight.BeforeCycle(time, current = cycle),
                Sensor = (time, truth) => Note(time, flight.Sensor(time, truth)),
            }).Fly();
            Note(flown.End.Time + 1, null);
        }

        Note(0, new(0, Below, FullMass));
        Fly(Flight);
        Fly(Flight with { Sensor = (time, truth) => truth.LastOrDefault(past => past.Time <= time - 2, truth[0]) });
        Fly(Flight with { Sensor = (_, _) => null });
        Fly(Flight with { Settings = Flight.Settings with { Limits = new() { ArrivalMiss = 1e-9 } } });
        Fly(Flight with
        {
            BeforeCycle = (time, cycle) =>
            {
                if (time == Departure - 2) cycle.Abort();
            },
        });
        return moments;
    }
}
