using System.Reflection;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

public class GuidanceCycleTests
{
    private static readonly CycleSettings Settings = new(1, Finite);
    private static readonly CycleSettings Eager = Settings with { Limits = new() { SteadyCycles = 0, MaxNavigationAge = 20 } };
    private static readonly Mission Mission = new TestFlight().Mission;
    private static readonly Navigation AtStart = new(0, Below, FullMass);

    [Fact]
    public void Without_a_mission_it_is_idle()
    {
        GuidanceCycle cycle = NewCycle();
        cycle.Abort();

        Assert.Equal(new Telemetry(), cycle.Step(0, AtStart) with { Operations = 0 });
    }

    [Fact]
    public void Impossible_settings_are_named_at_start_up()
    {
        (CycleSettings Settings, string Word)[] cases =
        [
            (default, "period"),
            (Settings with { Period = double.NaN }, "period"),
            (Settings with { Targeting = (Targeting)2 }, "targeting"),
            (Settings with { Budget = default }, "Budget"),
            (Settings with { Trims = -1 }, "trims"),
            (Settings with { BrakingThrottle = 1.1 }, "throttle"),
            (Settings with { HalfTurnCone = -1 }, "cone"),
            (Settings with { Engine = Finite with { Thrust = 0 } }, "thrust"),
            (Settings with { Engine = Finite with { DryMass = double.PositiveInfinity } }, "dry_mass"),
            (Settings with { Engine = Finite with { LeastImpulse = -1 } }, "least_impulse"),
            (Settings with { Engine = Finite with { SizeError = 1 } }, "size_error"),
            (Settings with { Engine = Finite with { LeastImpulse = 0.6 } }, "one period"),
            (Settings with { Engine = Finite with { PointingError = double.NaN } }, "pointing_error"),
            (Settings with { Limits = default }, "MaxDeltaV"),
            (Settings with { Limits = new() { MaxHold = -1 } }, "MaxHold"),
            (Settings with { Limits = new() { SteadyCycles = -1 } }, "SteadyCycles"),
        ];

        foreach ((CycleSettings bad, string word) in cases)
            Assert.Contains(word, Assert.Throws<ArgumentException>(() => new GuidanceCycle(bad, Model, new(256))).Message);
        Assert.Throws<ArgumentException>(() => new GuidanceCycle(Settings, default, new(256)));
        Assert.Throws<ArgumentException>(() => new GuidanceCycle(Settings, Model with { Rotation = default }, new(256)));
    }

    [Fact]
    public void An_impossible_mission_is_refused_and_the_old_one_goes_on()
    {
        (Mission Mission, double[] Corrections, string Word)[] cases =
        [
            (default, [], "centre"),
            (Mission with { ArrivalTime = Departure }, [], "rise"),
            (Mission with { ArrivalTime = double.PositiveInfinity }, [], "finite"),
            (Mission with { DepartureTime = double.NegativeInfinity }, [], "finite"),
            (Mission with { Revolutions = -1 }, [], "revolutions"),
            (Mission with { Branch = (Branch)2 }, [], "branch"),
            (Mission with { Arrival = (Arrival)3 }, [], "arrival"),
            (Mission with { Normal = new(double.NaN, 0, 0) }, [], "normal"),
            (Mission with { Target = Destination.Orbit(new(Above.Position, default), 0, Vec3.UnitY) }, [], "plane"),
            (Mission, [600, 500], "rise"),
            (Mission, [Departure], "rise"),
            (Mission, [ArrivalTime], "rise"),
            (Mission, [double.NaN], "rise"),
            (Mission, [.. Enumerable.Range(200, Mission.MostCorrections + 1)], "at most"),
        ];
        GuidanceCycle cycle = NewCycle();
        cycle.Start(Mission);

        foreach ((Mission bad, double[] corrections, string word) in cases)
        {
            Assert.Equal(Status.BadInput, Heap.WithoutAllocating(() => cycle.Start(bad, corrections)));
            Assert.Contains(word, Heap.WithoutAllocating(() => bad.FindFault(corrections)));
        }

        Assert.InRange(cycle.Step(0, AtStart).Ignition, 50, Departure);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_time_that_does_not_advance_changes_nothing(double time)
    {
        (GuidanceCycle cycle, GuidanceCycle undisturbed) = (NewCycle(), NewCycle());
        foreach (GuidanceCycle each in new[] { cycle, undisturbed })
        {
            each.Start(Mission);
            each.Step(0, AtStart);
        }

        Telemetry report = cycle.Step(time, AtStart);

        Assert.Equal((Refusals.BadTime, true), (report.Refusals, double.IsFinite(report.Time)));
        Assert.Equal(undisturbed.Step(1, null), cycle.Step(1, null));
    }

    [Fact]
    public void A_cycle_inside_the_last_pulse_commands_nothing()
    {
        GuidanceCycle cycle = Burning();

        Assert.Equal(Refusals.BadTime, cycle.Step(0.5, null).Refusals);
        Assert.True(cycle.Step(1, null).Command.Fires);
    }

    // The first is past the departure's deadline, and the second within the coast before it.
    [Theory]
    [InlineData(1e9, false)]
    [InlineData(1e9, true)]
    [InlineData(60, false)]
    [InlineData(60, true)]
    [InlineData(-1e9, true)]
    public void One_absurd_time_neither_ends_the_mission_nor_locks_out_the_true_ones(double absurd, bool stampsNavigation)
    {
        TestFlight.Result flown = new TestFlight
        {
            LongestGap = 5,
            BeforeCycle = (time, cycle) =>
            {
                if (time is 0 or 20) cycle.Step(absurd, stampsNavigation ? AtStart with { Time = absurd } : null);
            },
        }.Fly();

        flown.AssertComplete();
        Assert.All(flown.Reports.Where(report => report.Time is > 0 and < 80), report => Assert.True(report.Planned));
    }

    [Fact]
    public void A_leap_past_a_burn_is_believed_when_a_later_time_bears_it_out()
    {
        GuidanceCycle cycle = NewCycle();
        cycle.Start(Mission);
        cycle.Step(0, AtStart);

        Assert.Equal((Phase.Coasting, Refusals.BadTime), (cycle.Step(500, null).Phase, cycle.Step(500, null).Refusals));
        Assert.Equal(Phase.Cancelled, cycle.Step(501, null).Phase);
    }

    [Fact]
    public void A_clock_that_is_set_back_is_believed_on_its_third_time()
    {
        GuidanceCycle cycle = NewCycle();
        cycle.Start(Mission);
        cycle.Step(50, null);
        cycle.Step(51, null);

        Assert.Equal([Refusals.BadTime, Refusals.BadTime], [cycle.Step(-2, null).Refusals, cycle.Step(-1, null).Refusals]);
        Assert.True(cycle.Step(0, AtStart).Planned);
    }

    [Fact]
    public void A_mission_in_the_past_is_refused_with_the_reason()
    {
        GuidanceCycle cycle = NewCycle();
        cycle.Step(200, null);

        Assert.Equal(Status.BadInput, cycle.Start(Mission));
        Assert.Contains("departure lies in the past", cycle.FindFault(Mission));
        Assert.Contains("arrival lies in the past", cycle.FindFault(Mission with { DepartureTime = null, ArrivalTime = 200 }));
        Assert.Equal(Status.Ok, cycle.Start(Mission with { DepartureTime = 190 }));
    }

    [Fact]
    public void New_limits_hold_from_the_next_cycle_and_bad_ones_change_nothing()
    {
        GuidanceCycle cycle = Burning();

        Assert.Contains("MaxHold", cycle.Reconfigure(Eager with { Limits = new() { MaxHold = -1 } }));
        Assert.True(cycle.Step(1, null).Command.Fires);
        Assert.Null(
            Heap.WithoutAllocating(() => cycle.Reconfigure(Eager with { Limits = Eager.Limits with { MaxDeltaV = 1e-3 } })));
        Assert.Equal(Refusals.DeltaV, cycle.Step(2, null).Refusals);
    }

    [Fact]
    public void Navigation_that_comes_out_of_order_changes_neither_the_vehicle_nor_the_target()
    {
        (GuidanceCycle cycle, GuidanceCycle undisturbed) = (NewCycle(), NewCycle());
        foreach (GuidanceCycle each in new[] { cycle, undisturbed })
        {
            each.Start(Mission);
            each.Step(0, AtStart);
        }

        Assert.Equal(undisturbed.Step(1, null), cycle.Step(1, new(-1, Above, FullMass) { Target = Below }));
    }

    // The top bit of an exponent does the most harm, and the lowest bit of a mantissa is the hardest to notice.
    [Theory]
    [InlineData(62)]
    [InlineData(0)]
    public void No_pulse_follows_a_flipped_bit_in_any_part_of_any_table(int first)
    {
        int tables = TablesOf(Burning()).Length;
        for (int place = 0; place < 3 * tables; place++)
        {
            GuidanceCycle cycle = Burning();
            Span<byte> table = TablesOf(cycle)[place / 3].Span;
            table[(table.Length / 8 - 1) * (place % 3) / 2 * 8 + first / 8] ^= (byte)(1 << (first % 8));
            Telemetry report = Heap.WithoutAllocating(() => cycle.Step(1, null));

            Assert.False(report.Command.Fires || report.Validated);
            Assert.Equal((Phase.Corrupt, Refusals.Corruption), (report.Phase, report.Refusals));
            Assert.Equal(Status.BadInput, cycle.Start(Mission));
        }
    }

    [Theory]
    [InlineData(0, 1e7)]
    [InlineData(20, 110_000)]
    public void A_mission_too_long_for_the_capacity_is_refused_with_the_reason(int revolutions, double arrival)
    {
        Mission mission = Mission with { Revolutions = revolutions, ArrivalTime = arrival };

        Assert.Equal(Status.OverCapacity, NewCycle().Start(mission));
        Assert.Contains("capacity", NewCycle().FindFault(mission));
    }

    [Fact]
    public void The_bytes_stated_are_the_bytes_taken()
    {
        NewCycle();
        long before = GC.GetAllocatedBytesForCurrentThread();
        var field = GravityField.Egm96();
        var cycle = new GuidanceCycle(Settings, Model with { Gravity = field }, Capacity.For(1, 36));
        long taken = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.InRange(cycle.Bytes + cycle.StateBytes, field.Bytes + Capacity.For(1, 36).WorkspaceBytes, taken);
    }

    [Fact]
    public void The_tables_and_the_workspace_for_one_revolution_at_40x40_fit_in_256_KiB() =>
        Assert.InRange(new GuidanceCycle(GravityField.Reserve(40), Capacity.For(1, 40)).Bytes, 1, 256 * 1024);

    private static GuidanceCycle NewCycle() => new(Settings, Model, Capacity.For(1, 8));

    private static Memory<byte>[] TablesOf(GuidanceCycle cycle)
    {
        var dynamics = (Dynamics)typeof(GuidanceCycle).GetField(
            "dynamics", BindingFlags.Instance | BindingFlags.NonPublic)!.GetValue(cycle)!;
        return [.. dynamics.Forces.Gravity.Tables, .. dynamics.Grids.Tables];
    }

    // With a field of its own to corrupt, and one pulse commanded.
    private static GuidanceCycle Burning()
    {
        var cycle = new GuidanceCycle(Eager, Model with { Gravity = GravityField.Egm96(8) }, Capacity.For(1, 8));
        cycle.Start(Mission with { DepartureTime = 0 });
        Assert.True(cycle.Step(0, AtStart).Command.Fires);
        return cycle;
    }
}
