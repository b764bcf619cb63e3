using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Reports;
using Picard.Simulation.Truth;

namespace Picard.Simulation.Judging;

/// <summary>Judges the true path, and the free drifts, against the keep-out zone.</summary>
internal static class KeepOut
{
    public const string Unhindered = "with nothing to hinder the flight software";

    // In s. The path is searched in steps that cannot pass over the zone, but none shorter than this.
    private const double ShortestStep = 0.02;

    // An escape from inside the zone may close to this share of the range at which it began.
    private const double EscapeShare = 0.5;

    // In s, besides the time of a turn: how long before an entry a fault is taken to have hindered the escape.
    private const double Hindsight = 120;

    /// <summary>The path stays outside the zone, but for a corridor that it is cleared for, and an escape from there.</summary>
    public static Finding? Flown(FlightResult flight)
    {
        Safety safety = flight.Scenario.Settings.Safety;
        if (!safety.IsOn || flight.Target is null) return null;

        double escape = flight.Telemetry.FirstOrDefault(cycle => cycle.Burn == BurnKind.Escape) is { Burn: BurnKind.Escape } first
            ? first.Time
            : double.PositiveInfinity;
        (double? floor, bool hasLeft) = (null, false);
        double? entry = FirstEntry(flight.Chaser, flight.Target, flight.EndTime, (time, position) =>
        {
            double outside = Outside(position, safety.SemiAxes);
            if (time >= escape) (floor, hasLeft) = (floor ?? EscapeShare * position.Length, hasLeft || outside > 0);
            if (floor is { } range && !hasLeft) return position.Length - range;

            return flight.Corridors.Where(cone => cone.Cleared <= time)
                .Select(cone => cone.Depth(position)).Append(outside).Max();
        });
        string found = entry is { } at ? $"entered at {Units.Time(at)}, {Hindrance(flight, at)}" : "not entered";
        return new(Judgement.KeepOut, "not entered", found, entry is null);
    }

    /// <summary>
    /// Each free drift stays outside the zone. That is asked of a flight with no fault, and not of the drift before the first
    /// burn, which is the scenario's own, nor of one that begins inside the zone, as the end of an escape may.
    /// </summary>
    public static Finding? Drifts(FlightResult flight)
    {
        bool hasFaults = flight.Scenario.Events.Any(due => due.Kind is not (EventKind.Go or EventKind.Abort))
            || flight.Losses != default;
        if (flight.ClosestDriftRange is not { } range || flight.Burns.Count == 0 || hasFaults) return null;

        Vec3 axes = flight.Scenario.Settings.Safety.SemiAxes;
        FreeDrift? entering = flight.Drifts.FirstOrDefault(drift => drift.Missed != flight.Burns[0]
            && drift.Closest.Range < Math.Max(axes.X, Math.Max(axes.Y, axes.Z))
            && FirstEntry(drift.Chaser, drift.Target, drift.End, (_, position) => Outside(position, axes)) > drift.Start);
        string found = entering is null ? $"{Units.Length(range)} from the target at the closest"
            : $"{Units.Length(entering.Closest.Range)} from the target " + (entering.Missed is { } burn
                ? $"if the {Words.Of(burn.Kind)} burn at {Units.Time(burn.Start)} is missed"
                : "after the flight");
        return new("free drift", "outside the zone", found, entering is null);
    }

    // At least how far outside an ellipsoid a position is; negative inside.
    private static double Outside(Vec3 position, Vec3 axes) =>
        (new Vec3(position.X / axes.X, position.Y / axes.Y, position.Z / axes.Z).Length - 1)
        * Math.Min(axes.X, Math.Min(axes.Y, axes.Z));

    // The margin, of a time and a position in the target's RIC axes, changes no faster than the position does.
    private static double? FirstEntry(Trajectory chaser, Trajectory target, double until, Func<double, Vec3, double> margin)
    {
        double[] ends = [.. chaser.StepTimes(until)];
        State relative = Relative(ends[0]);
        if (margin(ends[0], relative.Position) < 0) return ends[0];

        foreach ((double start, double end) in ends.Zip(ends.Skip(1)))
        {
            // An impulse at the start of the step shows in the speed at its end.
            State atEnd = Relative(end);
            double speed = 2 * Math.Max(relative.Velocity.Length, atEnd.Velocity.Length);
            for (double time = start, room = margin(start, relative.Position); time < end;)
            {
                time = Math.Min(end, time + Math.Max(ShortestStep, speed > 0 ? room / speed : end - time));
                room = margin(time, (time == end ? atEnd : Relative(time)).Position);
                if (room < 0) return time;
            }

            relative = atEnd;
        }

        return null;

        State Relative(double time) => new RicFrame(target.Near(time)).ToRelative(chaser.Near(time));
    }

    private static string Hindrance(FlightResult flight, double entry)
    {
        double from = entry - Hindsight - BurnWindows.LongestTurn(flight.Scenario.Settings.Engine);
        IEnumerable<string> faults = flight.Scenario.Events
            .Where(due => due.Lasts && due.Time <= entry && due.Time + due.Duration >= from)
            .Select(due => due.Kind)
            .Except([EventKind.RepeatedPackets, EventKind.LatePackets, EventKind.UnknownPackets]).Select(Words.Of);
        if (flight.Telemetry.Any(cycle => cycle.Phase == Phase.Corrupt && cycle.Time <= entry))
            faults = faults.Append("a corruption");
        return string.Join(", ", faults) is { Length: > 0 } named ? $"after {named}" : Unhindered;
    }
}
