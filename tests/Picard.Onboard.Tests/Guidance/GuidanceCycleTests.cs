using System.Reflection;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Simulation.Truth;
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

    [Fact]
    public void A_clock_that_jumped_ahead_is_set_back_with_a_new_mission()
    {
        GuidanceCycle cycle = NewCycle();
        cycle.Start(Mission);

        Assert.Equal(Phase.Cancelled, cycle.Step(1e9, AtStart with { Time = 1e9 }).Phase);
        Assert.Equal(Refusals.BadTime, cycle.Step(0, AtStart).Refusals);
        cycle.Start(Mission);
        Assert.Equal(Refusals.StaleNavigation, cycle.Step(0, null).Refusals);
        Assert.True(cycle.Step(1, AtStart).Planned);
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
        long bits = 8 * Burning().Scrubber.Bytes;
        for (long bit = first; bit < bits; bit += (bits / 64 / 97 + 1) * 64)
        {
            GuidanceCycle cycle = Burning();
            cycle.Scrubber.Flip(bit);
            Telemetry report = default;
            for (int time = 1; time <= Scrubber.Slices; time++)
            {
                report = Heap.WithoutAllocating(() => cycle.Step(time, null));
                Assert.False(report.Command.Fires || report.Validated);
            }

            Assert.Equal((Phase.Corrupt, Refusals.Corruption), (report.Phase, report.Refusals));
            Assert.Equal(Status.BadInput, cycle.Start(Mission));
        }
    }

    [Theory]
    [InlineData("mu")]
    [InlineData("radius")]
    [InlineData("rotation")]
    [InlineData("limit")]
    public void No_pulse_follows_a_changed_constant(string constant)
    {
        static FieldInfo Field<T>(string name) => typeof(T).GetField(name, BindingFlags.Instance | BindingFlags.NonPublic)!;
        GuidanceCycle cycle = Burning();
        var predictor = (Predictor)Field<GuidanceCycle>("predictor").GetValue(cycle)!;
        (GravityField field, BodyRotation rotation) = predictor.Forces;
        CycleSettings loosened = Eager with { Limits = Eager.Limits with { MinAltitude = 50 } };

        if (constant == "mu") Field<GravityField>("<Mu>k__BackingField").SetValue(field, Math.BitIncrement(field.Mu));
        if (constant == "radius")
            Field<GravityField>("<Radius>k__BackingField").SetValue(field, Math.BitIncrement(field.Radius));
        if (constant == "rotation") predictor.Forces = new(field, rotation with { Angle = Math.BitIncrement(rotation.Angle) });
        if (constant == "limit") Field<GuidanceCycle>("settings").SetValue(cycle, loosened);
        Telemetry report = cycle.Step(1, null);

        Assert.Equal((Phase.Corrupt, Refusals.Corruption, false), (report.Phase, report.Refusals, report.Command.Fires));
    }

    // Each coast counts one sweep. Half a turn, with every error and a pulse to gauge, takes the longest way through the cycle.
    [Fact]
    public void The_costliest_cycle_makes_just_the_coasts_that_the_bound_allows()
    {
        CycleSettings erring = Eager with { Engine = Finite with { SizeError = 0.01, PointingError = 0.01 } };
        var cycle = new GuidanceCycle(erring, Model, Capacity.For(1, 8));
        cycle.Start(Mission with { DepartureTime = 0, ArrivalTime = 2780 });
        Navigation uncertain = AtStart with { Covariance = Covariance.FromSigmas(0.01, 1e-5) };
        Assert.True(cycle.Step(0, uncertain).Command.Fires);

        Work work = cycle.Step(1, uncertain with { Time = 1, State = TruthIntegrator.Fly(Below, 0, 1, Model) }).Work;

        Assert.Equal(78, work.Sweeps);
        Assert.Equal(78, cycle.MostWork.Sweeps - GuidanceRound.MostWork(Budget.Default, nodes: 256, degree: 8).Sweeps);
    }

    [Fact]
    public void A_mission_too_long_for_the_capacity_is_refused_within_the_bound()
    {
        GuidanceCycle cycle = NewCycle();
        cycle.Start(Mission with { ArrivalTime = 1e7 });

        Telemetry report = cycle.Step(0, AtStart);

        Assert.Equal((Refusals.NotConverged, Status.OverCapacity), (report.Refusals, report.PlanStatus));
        Assert.True(IsWithin(report.Work, cycle.MostWork));
    }

    [Fact]
    public void The_bytes_stated_are_the_bytes_taken()
    {
        NewCycle();
        long before = GC.GetAllocatedBytesForCurrentThread();
        var field = GravityField.Egm96();
        var cycle = new GuidanceCycle(Settings, Model with { Gravity = field }, Capacity.For(1, 36));
        long taken = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.InRange(cycle.Bytes, field.Bytes + Capacity.For(1, 36).WorkspaceBytes, taken);
    }

    [Fact]
    public void A_cycle_for_one_revolution_at_40x40_fits_in_256_KiB() =>
        Assert.InRange(new GuidanceCycle(GravityField.Reserve(40), Capacity.For(1, 40)).Bytes, 1, 256 * 1024);

    private static GuidanceCycle NewCycle() => new(Settings, Model, Capacity.For(1, 8));

    // With a field of its own to corrupt, and one pulse commanded.
    private static GuidanceCycle Burning()
    {
        var cycle = new GuidanceCycle(Eager, Model with { Gravity = GravityField.Egm96(8) }, Capacity.For(1, 8));
        cycle.Start(Mission with { DepartureTime = 0 });
        Assert.True(cycle.Step(0, AtStart).Command.Fires);
        return cycle;
    }
}
