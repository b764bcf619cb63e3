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
    private static readonly Mission Mission = new TestFlight().Mission;
    private static readonly Navigation AtStart = new(0, Below, FullMass);

    [Fact]
    public void Without_a_mission_it_is_idle()
    {
        GuidanceCycle cycle = NewCycle();
        cycle.Abort();

        Assert.Equal(new Telemetry(), cycle.Step(0, AtStart));
    }

    [Fact]
    public void Impossible_settings_are_named_at_start_up()
    {
        (CycleSettings Settings, string Word)[] cases =
        [
            (default, "period"),
            (Settings with { Period = double.NaN }, "period"),
            (Settings with { Targeting = (Targeting)2 }, "targeting"),
            (Settings with { Budget = default }, "budget"),
            (Settings with { Trims = -1 }, "trims"),
            (Settings with { BrakingThrottle = 1.1 }, "throttle"),
            (Settings with { HalfTurnCone = -1 }, "cone"),
            (Settings with { Engine = Finite with { Thrust = 0 } }, "thrust"),
            (Settings with { Engine = Finite with { DryMass = double.PositiveInfinity } }, "dry mass"),
            (Settings with { Engine = Finite with { LeastImpulse = -1 } }, "least impulse"),
            (Settings with { Engine = Finite with { SizeError = 1 } }, "size error"),
            (Settings with { Engine = Finite with { PointingError = double.NaN } }, "pointing error"),
            (Settings with { Limits = default }, "MaxDeltaV"),
            (Settings with { Limits = new() { MaxHold = -1 } }, "MaxHold"),
            (Settings with { Limits = new() { SteadyCycles = -1 } }, "SteadyCycles"),
        ];

        Assert.All(cases, bad =>
            Assert.Contains(bad.Word, Assert.Throws<ArgumentException>(() => new GuidanceCycle(bad.Settings, Model, new(256))).Message));
        Assert.Throws<ArgumentException>(() => new GuidanceCycle(Settings, default, new(256)));
        Assert.Throws<ArgumentException>(() => new GuidanceCycle(Settings, Model with { Rotation = default }, new(256)));
    }

    [Fact]
    public void An_impossible_mission_is_refused_and_the_old_one_goes_on()
    {
        (Mission Mission, double[] Corrections)[] cases =
        [
            (default, []),
            (Mission with { ArrivalTime = Departure }, []),
            (Mission with { ArrivalTime = double.PositiveInfinity }, []),
            (Mission with { DepartureTime = double.NegativeInfinity }, []),
            (Mission with { Revolutions = -1 }, []),
            (Mission with { Branch = (Branch)2 }, []),
            (Mission with { Arrival = (Arrival)3 }, []),
            (Mission with { Normal = new(double.NaN, 0, 0) }, []),
            (Mission with { Target = Destination.Orbit(new(Above.Position, default), 0, Vec3.UnitY) }, []),
            (Mission, [600, 500]),
            (Mission, [Departure]),
            (Mission, [ArrivalTime]),
            (Mission, [double.NaN]),
            (Mission, [.. Enumerable.Range(200, Mission.MostCorrections + 1)]),
        ];
        GuidanceCycle cycle = NewCycle();
        cycle.Start(Mission);

        Assert.All(cases, bad => Assert.Equal(Status.BadInput, Heap.WithoutAllocating(() => cycle.Start(bad.Mission, bad.Corrections))));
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

    [Fact]
    public void A_flipped_bit_in_any_part_of_any_table_stops_the_burn_within_eight_cycles()
    {
        long bits = 8 * Burning().Scrubber.Bytes;
        for (long bit = 62; bit < bits; bit += (bits / 64 / 97 + 1) * 64)
        {
            GuidanceCycle cycle = Burning();
            cycle.Scrubber.Flip(bit);
            Telemetry report = default;
            for (int time = 1; time <= Scrubber.Slices; time++) report = cycle.Step(time, null);

            Assert.Equal((Phase.Corrupt, Refusals.Corruption, false), (report.Phase, report.Refusals, report.Command.Fires));
            Assert.Equal(Status.BadInput, cycle.Start(Mission));
        }
    }

    [Fact]
    public void The_bytes_stated_are_the_bytes_taken()
    {
        NewCycle();
        long before = GC.GetAllocatedBytesForCurrentThread();
        var field = GravityField.Egm96();
        var cycle = new GuidanceCycle(Settings, Model with { Gravity = field }, Capacity.For(1, 36));

        Assert.InRange(cycle.Bytes, field.Bytes + Capacity.For(1, 36).WorkspaceBytes, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private static GuidanceCycle NewCycle() => new(Settings, Model, Capacity.For(1, 8));

    // With a field of its own to corrupt, and one pulse commanded.
    private static GuidanceCycle Burning()
    {
        CycleSettings eager = Settings with { Limits = new() { SteadyCycles = 0, MaxNavigationAge = 20 } };
        var cycle = new GuidanceCycle(eager, Model with { Gravity = GravityField.Egm96(8) }, Capacity.For(1, 8));
        cycle.Start(Mission with { DepartureTime = 0 });
        Assert.True(cycle.Step(0, AtStart).Command.Fires);
        return cycle;
    }
}
