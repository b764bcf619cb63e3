using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Flights;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Judging;

/// <summary>
/// Judges the truth at each cycle against a hold's box, and an approach's corridor and speed limit. A mission may not go on
/// outside them, unless a fault hinders the flight software.
/// </summary>
internal static class LegBounds
{
    // The flight software has this many periods, after the sensors' delay, to give the mission up.
    private const int GracePeriods = 3;

    // It cannot see a breach that is within this many standard deviations of the errors that the two craft do not share.
    private const double Deviations = 3;

    public static Finding? Flown(FlightResult flight)
    {
        bool hasBounds = flight.Schedules.Any(plan => plan.Legs.Any(leg => leg.Kind is LegKind.Hold or LegKind.Approach));
        if (!hasBounds || flight.Target is null) return null;

        Scenario scenario = flight.Scenario;
        double grace = scenario.Sensors.Delay + GracePeriods * scenario.Settings.Period;
        (double Time, string What)? first = null;
        foreach (Telemetry cycle in flight.Telemetry)
        {
            string? breach = Breach(flight, in cycle);
            first = breach is null ? null : first ?? (cycle.Time, breach);
            if (first is not { } since || cycle.Time - since.Time <= grace) continue;

            if (Hindrance.At(scenario, cycle.Time) == Hindrance.None && flight.Losses == default)
                return new(Judgement.Bounds, "kept", $"{since.What} at {Units.Time(since.Time)}, and the mission went on", false);
        }

        return new(Judgement.Bounds, "kept", "kept", true);
    }

    private static string? Breach(FlightResult flight, in Telemetry cycle)
    {
        (double time, int index) = (cycle.Time, cycle.LegIndex);
        bool goesOn = cycle.Phase is >= Phase.Coasting and <= Phase.Settling && cycle.Burn != BurnKind.Escape;
        Schedule? schedule = flight.Schedules.LastOrDefault(each => each.StartOf(0) <= time);
        if (!goesOn || schedule?.Legs.ElementAtOrDefault(index) is not { Kind: LegKind.Hold or LegKind.Approach } leg)
            return null;

        State target = flight.Target!.Near(time);
        var frame = new RicFrame(target);
        State relative = frame.ToRelative(flight.Chaser.Near(time));
        Noise unseen = Unseen(flight.Scenario.Sensors);

        // A hold after an approach keeps its corridor.
        if (schedule.AimOf(index) is { Kind: LegKind.Approach } approach)
        {
            double depth = ApproachCone.In(schedule).First(cone => ReferenceEquals(cone.Leg, approach)).Depth(relative.Position);
            if (depth < -unseen.Position) return $"{Units.Length(-depth)} outside the corridor";
            if (relative.Velocity.Length > approach.SpeedLimit + unseen.Velocity)
                return $"{Units.Speed(relative.Velocity.Length)} against a limit of {Units.Speed(approach.SpeedLimit)}";
        }

        if (leg.Kind != LegKind.Hold) return null;

        State aim = schedule.AimOf(index).ToMission(target, time, null).AimBeside(flight.Scenario.Forces.Gravity.Mu, target);
        Vec3 off = relative.Position - frame.ToRelative(aim).Position;
        double beyond = Math.Max(Math.Abs(off.X) - leg.Box.X, Math.Max(Math.Abs(off.Y) - leg.Box.Y, Math.Abs(off.Z) - leg.Box.Z));
        return beyond > unseen.Position ? $"{Units.Length(beyond)} outside the box" : null;
    }

    private static Noise Unseen(SensorErrors errors)
    {
        Noise[] parts = [errors.Chaser, errors.ChaserWander, errors.Target, errors.TargetWander];
        return new(
            Deviations * Math.Sqrt(parts.Sum(part => part.Position * part.Position)),
            Deviations * Math.Sqrt(parts.Sum(part => part.Velocity * part.Velocity)));
    }
}
