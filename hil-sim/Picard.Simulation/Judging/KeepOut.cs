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
    // In s. The path is searched in steps that cannot pass over the zone, but none shorter than this.
    private const double ShortestStep = 0.02;

    // An escape from inside the zone may close to this share of the range at which it began.
    private const double EscapeShare = 0.5;

    // In rad. The corridors that were open before an escape stay so for this much of a revolution after it.
    private const double ExitAngle = Math.PI / 2;

    /// <summary>
    /// The path stays outside the zone, but for a corridor that it is cleared for, and an escape from there. So does the free
    /// drift that follows a mission which was given up.
    /// </summary>
    public static Finding? Flown(FlightResult flight)
    {
        Safety safety = flight.Scenario.Settings.Safety;
        if (!safety.IsOn || flight.Target is null) return null;

        double[] escaping = [.. flight.Telemetry.Where(cycle => cycle.Burn == BurnKind.Escape).Select(cycle => cycle.Time)];
        State target = flight.Scenario.Target!.State;
        double escape = escaping is [] ? double.PositiveInfinity : escaping[0];
        double lastEscape = escaping is [] ? double.NegativeInfinity : escaping[^1];
        double closes = lastEscape + ExitAngle * target.Position.Length / target.Velocity.Length;
        (double? floor, bool hasLeft) = (null, false);
        FreeDrift? left = flight.Ending == Ending.Complete ? null : flight.Drifts.FirstOrDefault(drift => drift.Missed is null);
        double? entry = FirstEntry(flight.Separation!, safety.SemiAxes, Margin)
            ?? (left is null ? null : FirstEntry(left.Separation, safety.SemiAxes, Margin));
        string found = entry is { } at ? $"entered at {Units.Time(at)}, {Cause(flight, at, escape)}" : "not entered";
        return new(Judgement.KeepOut, "not entered", found, entry is null);

        double Margin(double time, Vec3 position)
        {
            double outside = Outside(position, safety.SemiAxes);
            if (time >= escape) (floor, hasLeft) = (floor ?? EscapeShare * position.Length, hasLeft || outside > 0);
            if (floor is { } range && !hasLeft) return position.Length - range;

            return flight.Corridors.Where(cone => cone.Cleared <= time && (time < closes || cone.Cleared > lastEscape))
                .Select(cone => cone.Depth(position)).Append(outside).Max();
        }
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
            && FirstEntry(drift.Separation, axes, (_, position) => Outside(position, axes)) > drift.Start);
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
    private static double? FirstEntry(Separation path, Vec3 axes, Func<double, Vec3, double> margin)
    {
        (double last, State atEnd) = (double.NaN, default);
        foreach ((double start, double end) in path.StepsWithin(Math.Max(axes.X, Math.Max(axes.Y, axes.Z))))
        {
            // An impulse at the start of the step shows in the speed at its end.
            State atStart = start == last ? atEnd : path.At(start);
            (last, atEnd) = (end, path.At(end));
            double speed = 2 * Math.Max(atStart.Velocity.Length, atEnd.Velocity.Length);
            (double time, double room) = (start, margin(start, atStart.Position));
            while (room >= 0 && time < end)
            {
                time = Math.Min(end, time + Math.Max(ShortestStep, speed > 0 ? room / speed : end - time));
                room = margin(time, (time == end ? atEnd : path.At(time)).Position);
            }

            if (room < 0) return time;
        }

        return null;
    }

    // A corruption stops the escape only if it takes both copies of the cycle's state, and with them the mission's leg.
    private static string Cause(FlightResult flight, double entry, double escape) =>
        escape > entry && flight.Telemetry.Any(cycle => cycle is { Phase: Phase.Corrupt, Repairs: > 0 } && cycle.Time <= entry)
            ? "after the loss of the cycle's state"
            : Hindrance.At(flight.Scenario, entry);
}
