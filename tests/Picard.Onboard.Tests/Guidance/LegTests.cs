using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Simulation.Truth;
using static Picard.Onboard.Tests.Guidance.Station;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>Missions of several legs: drifts, holds, gates and approaches, and a vehicle that must turn.</summary>
public class LegTests
{
    private static readonly Safety Zone = new() { KeepOut = 0.2, FreeDrift = 6000 };
    private static readonly Engine Turning =
        Impulsive with { Thrust = 0.1, LeastImpulse = 1e-4, SlewRate = 0.06, SettlingTime = 3 };

    private static readonly Mission Hold = Leg(default, 3600) with { Leg = LegKind.Hold, Box = new(0.02, 0.02, 0.02) };

    private static readonly Mission Approach = Leg(new(0, -0.03, 0), 5600) with
    {
        Leg = LegKind.Approach,
        CorridorRadius = 0.005,
        CorridorAngle = 0.17,
        SpeedLimit = 0.0003,
        WaitsForGo = true,
    };

    private static readonly TestFlight Docking =
        Flight(Behind(1), Leg(new(0, -0.35, 0), 3000) with { AutoBurns = true }, Zone, Turning) with
        {
            Legs = [Hold, Approach],
            LongestGap = 20,
            Thrust = (_, direction) => 0.97 * direction + 0.01 * direction.Cross(Vec3.UnitZ),
            BeforeCycle = (time, cycle) =>
            {
                if (time > 4500) cycle.Proceed();
            },
        };

    private static readonly Lazy<TestFlight.Result> Docked = new(Docking.Fly);

    [Fact]
    public void A_hold_keeps_its_box_until_the_grounds_word_and_the_approach_slips_by_the_wait()
    {
        TestFlight.Result flown = Docked.Value;
        (Telemetry Report, Navigation Truth)[] held = [.. flown.Reports.Zip(flown.Truth).Where(each => each.First.LegIndex == 1)];

        flown.AssertComplete();
        Assert.InRange(held[^1].Report.Time, 4500, 4700);
        Assert.All(held, each => Assert.Equal(each.Report.Time <= 4500, each.Report.AwaitsGo));
        Assert.All(held, each => Assert.InRange((Relative(each.Truth).Position - new Vec3(0, -0.35, 0)).Length, 0, 0.02));
        Assert.InRange(flown.Last.Time - held[^1].Report.Time, 1990, 2200);
    }

    [Fact]
    public void An_approach_keeps_its_corridor_and_its_speed_limit_with_an_escape_ready()
    {
        TestFlight.Result flown = Docked.Value;

        Assert.All(flown.Truth.Where((_, i) => flown.Reports[i].LegIndex == 2).Select(truth => Relative(truth)), relative =>
        {
            Assert.True(IsInCorridor(relative.Position));
            Assert.InRange(relative.Velocity.Length, 0, 0.0003);
        });
        Assert.InRange((Relative(flown.End).Position - Approach.Target.Offset).Length, 0, 0.001);
        Assert.InRange(flown.Last.EscapeDeltaV, 1e-4, 3e-3);
    }

    [Fact]
    public void No_pulse_fires_until_the_vehicle_has_turned_to_it_and_settled()
    {
        (Vec3 axis, double lastSlew, List<Telemetry> reports) = (Vec3.UnitZ, 0, Docked.Value.Reports);
        for (int i = 0; i + 1 < reports.Count; i++)
        {
            Vec3 wanted = reports[i].Pointing == Vec3.Zero ? axis : reports[i].Pointing;
            double angle = Math.Acos(Math.Min(1, axis.Dot(wanted))), turn =
                Math.Min(angle, Turning.SlewRate * (reports[i + 1].Time - reports[i].Time));
            if (angle > 0.036) lastSlew = reports[i].Time + (angle - 0.036) / Turning.SlewRate;
            if (reports[i].Command.Fires)
            {
                Assert.Equal(wanted, reports[i].Command.Direction);
                Assert.InRange(reports[i].Command.Start - lastSlew, Turning.SettlingTime, double.MaxValue);
            }

            if (turn > 1e-7) axis = Math.Cos(turn) * axis + Math.Sin(turn) * axis.Cross(wanted).Cross(axis).Unit();
        }
    }

    [Theory]
    [InlineData(5900)]
    [InlineData(6450)]
    public void An_abort_in_the_zone_backs_out_along_the_corridor(double when)
    {
        TestFlight.Result flown = (Docking with
        {
            BeforeCycle = (time, cycle) =>
            {
                Docking.BeforeCycle(time, cycle);
                if (time > when) cycle.Abort();
            },
        }).Fly();

        Assert.Equal(Phase.Aborted, flown.Last.Phase);
        Assert.InRange(Relative(flown.End).Position.Length, 0.02, 0.2);
        Assert.All(Drift(flown.End, 86400).SkipWhile(offset => offset.Length < 0.2 && IsInCorridor(offset)), offset =>
            Assert.True(offset.Length > 0.2));
    }

    [Fact]
    public void A_new_mission_that_is_given_in_the_zone_backs_out_along_the_old_corridor()
    {
        bool isGiven = false;
        TestFlight.Result flown = (Docking with
        {
            BeforeCycle = (time, cycle) =>
            {
                Docking.BeforeCycle(time, cycle);
                if (time > 6000 && isGiven != (isGiven = true)) cycle.Start(Leg(new(0, -2, 0), 12_000) with { AutoBurns = true });
            },
        }).Fly();

        Assert.Equal((Phase.Cancelled, Refusals.KeepOut), (flown.Last.Phase, flown.Last.Refusals));
        Assert.All(Drift(flown.End, 86400).SkipWhile(offset => offset.Length < 0.2 && IsInCorridor(offset)), offset =>
            Assert.True(offset.Length > 0.2));
    }

    // Bit 254 is the exponent's highest of J2 itself, and bit 5000 is in an operator.
    [Theory]
    [InlineData(5300, 254)]
    [InlineData(6300, 5000)]
    public void A_corruption_in_the_corridor_is_followed_by_an_escape_that_needs_no_table(double when, uint bit)
    {
        bool isFlipped = false;
        TestFlight.Result flown = (Docking with
        {
            Truth = TestFlight.Model,
            Onboard = TestFlight.Model with { Gravity = GravityField.Egm96(8) },
            BeforeCycle = (time, cycle) =>
            {
                Docking.BeforeCycle(time, cycle);
                if (time > when && isFlipped != (isFlipped = true)) cycle.FlipBit(bit);
            },
        }).Fly();
        Telemetry[] after = [.. flown.Reports.Where(report => report.Time > when)];

        Assert.Equal(Phase.Corrupt, flown.Last.Phase);
        Assert.Equal([BurnKind.Escape], after.Where(report => report.Command.Fires).Select(report => report.Burn).Distinct());
        Assert.All(after, report => Assert.Equal(!report.Command.Fires, report.Refusals.HasFlag(Refusals.Corruption)));
        Assert.All(Drift(flown.End, 86400).SkipWhile(offset => offset.Length < 0.2 && IsInCorridor(offset)), offset =>
            Assert.True(offset.Length > 0.2));
    }

    [Fact]
    public void The_backup_flight_keeps_to_the_truth_under_J2()
    {
        var meter = new Dynamics(Capacity.For(1, 2), 2);
        meter.Open(long.MaxValue, 0);

        Assert.Equal(Status.Ok, new BackupFlight(OblateBody.Of(J2), default).Coast(Orbiter, 0, 5600, meter, out Arc end));
        Assert.Equal(0, (end.State.Position - TruthIntegrator.Fly(Orbiter, 0, 5600, J2).Position).Length, 0.005);
    }

    [Fact]
    public void A_vehicle_that_is_pushed_out_of_its_corridor_escapes()
    {
        bool isKicked = false;
        TestFlight.Result flown = (Docking with
        {
            Settings = Docking.Settings with { Screening = new() { UnmodelledAcceleration = 1e-4 } },
            Kick = time => time > 5900 && isKicked != (isKicked = true) ? 0.0004 * new RicFrame(Orbiter).Axes.Z : default,
        }).Fly();

        Assert.Equal(Phase.Cancelled, flown.Last.Phase);
        Assert.Contains(flown.Pulses, report => report.Burn == BurnKind.Escape);
        Assert.All(Drift(flown.End, 20_000).SkipWhile(offset => offset.Length < 0.2), offset => Assert.True(offset.Length > 0.2));
    }

    [Fact]
    public void An_approach_along_the_r_bar_works_alike()
    {
        Mission below = Leg(new(-0.3, 0, 0), 1500) with { DepartureTime = 100 };
        TestFlight.Result flown = (Flight(Behind(1), below, Zone with { FreeDrift = 0 }, Turning) with
        {
            Legs = [Approach with { Target = Destination.Orbit(Orbiter, 0, new(-0.03, 0, 0)), ArrivalTime = 3500, WaitsForGo =
                false }],
            LongestGap = 20,
        }).Fly();

        flown.AssertComplete();
        Assert.InRange((Relative(flown.End).Position - new Vec3(-0.03, 0, 0)).Length, 0, 0.001);
    }

    [Theory]
    [InlineData(RelativeMotion.Coelliptic)]
    [InlineData(RelativeMotion.Parking)]
    public void A_drift_keeps_the_shape_that_its_transfer_ends_with(RelativeMotion motion)
    {
        Mission transfer = Leg(new(-0.5, -20, 0), 4000) with { AutoBurns = true, Motion = motion };
        TestFlight.Result flown =
            (Flight(Behind(22), transfer, Zone) with
            {
                Legs = [Leg(default, 10_000) with { Leg = LegKind.Drift }],
                LongestGap =
                200
            }).Fly();
        Navigation[] drift = [.. flown.Truth.Where((_, i) => flown.Reports[i].LegIndex == 1)];
        double Height(Navigation truth) => truth.State.Position.Length - truth.Target!.Value.Position.Length;
        double ahead = Relative(drift[^1]).Position.Y - Relative(drift[0]).Position.Y;

        flown.AssertComplete();
        Assert.DoesNotContain(flown.Pulses, report => report.LegIndex == 1);
        if (motion == RelativeMotion.Coelliptic)
        {
            // The orbits are similar as conics, and J2 differs over 20 km by some 100 m.
            Assert.All(drift, truth => Assert.Equal(-0.5, Height(truth), 0.1));
            Assert.Equal(1.5 * Rate * 0.5 * 6000, ahead, 0.5);
        }
        else
        {
            Assert.All(drift, truth => Assert.Equal(0.5, double.Hypot(Height(truth), Relative(truth).Position.Z), 0.07));
        }
    }

    [Fact]
    public void A_transfer_ends_with_the_relative_velocity_asked_for()
    {
        Vec3 wanted = new(1e-4, -2e-4, 5e-5);
        TestFlight.Result flown =
            Flight(Behind(3), Leg(new(0, -2, 0), 1500) with { DepartureTime = 30, RelativeVelocity = wanted }, default).Fly();

        flown.AssertComplete();
        Assert.InRange((Relative(flown.Truth.Single(truth => truth.Time == 1501)).Velocity - wanted).Length, 0, 2e-6);
    }

    [Fact]
    public void A_leg_that_cannot_follow_is_refused_with_the_reason()
    {
        GuidanceCycle cycle = Docking.NewCycle();
        Assert.Contains("in flight", cycle.AddLeg(Hold));
        Assert.Contains("must follow", cycle.FindFault(Approach));
        cycle.Start(Docking.Mission);

        (Mission Leg, string Word)[] cases =
        [
            (Approach, "gate"),
            (Hold with { ArrivalTime = 3000 }, "after the arrival"),
            (Hold with { Box = default }, "box"),
            (Hold with { DepartureTime = 3100 }, "departure"),
            (Approach with { WaitsForGo = false, ArrivalTime = 3500 }, "speed limit"),
            (Approach with { CorridorRadius = 0 }, "corridor"),
            (Hold with { NoBurnWindows = new(new(3500, 3700)) }, "window"),
        ];
        Assert.All(cases, each => Assert.Contains(each.Word, Heap.WithoutAllocating(() => cycle.AddLeg(each.Leg))));
        for (int i = 1; i < Mission.MostLegs; i++) Assert.Null(cycle.AddLeg(Hold with { ArrivalTime = 4000 + i }));
        Assert.Contains("at most 8", cycle.AddLeg(Hold with { ArrivalTime = 5000 }));
    }

    [Fact]
    public void Saved_and_restored_after_every_cycle_the_legs_fly_the_same()
    {
        GuidanceCycle spare = Docking.NewCycle();
        byte[] bytes = new byte[spare.SavedBytes];
        TestFlight.Result flown = (Docking with
        {
            AfterCycle = cycle =>
            {
                cycle.Save(bytes, out _);
                Assert.Null(spare.Restore(bytes));
                (cycle, spare) = (spare, cycle);
                return cycle;
            },
        }).Fly();

        Assert.Equal(Docked.Value.Reports, flown.Reports);
    }

    private static bool IsInCorridor(Vec3 offset) =>
        offset.Y < -0.025 && double.Hypot(offset.X, offset.Z) < 0.005 + Math.Tan(0.17) * Math.Max(0, -0.03 - offset.Y);
}
