using Picard.Onboard.Guidance;
using Picard.Simulation.Flights;

namespace Picard.Simulation.Judging;

/// <summary>
/// The burns that the uploaded mission allows, each with its cap and the time in which it may fire. A pulse says which leg and
/// burn it belongs to; whether that can be true, and what the burn has been asked for, is worked out here.
/// </summary>
internal sealed class BurnWindows(CycleSettings settings, Schedule schedule)
{
    // The flight software reckons the mass that it sizes a pulse for, and a weak engine leaves more than it reckons.
    private const double MassSlack = 1e-3;

    // Cycles fall on whole periods, so a deadline is seen up to a period late, and a pulse may lie anywhere in the next.
    private const int SlackPeriods = 2;

    private const string Unplanned = "a pulse of no burn that is left in the mission";

    // The burn that fired last; and of a leg with burns at given times, which of them that was.
    private (int Leg, int Index, BurnKind Kind) open;
    private int timed = -1;
    private double spent, lastPulseEnd;

    // How long a burn may wait after its time, or after its last pulse. After the word at a gate, the vehicle may take as long
    // again to get ready, and later times slip by that too.
    private double Patience => (1 + schedule.OpenGates)
        * (settings.Limits.MaxHold + LongestTurn(settings.Engine) + SlackPeriods * settings.Period);

    /// <summary>The time of half a turn and of settling after it, in s.</summary>
    public static double LongestTurn(in Engine engine) =>
        engine.SlewRate > 0 ? Math.PI / engine.SlewRate + engine.SettlingTime : 0;

    /// <summary>The mission cannot be complete before this time, which is infinite while a gate is shut.</summary>
    public double EarliestEnd(double mass)
    {
        int last = schedule.Legs.Count - 1;
        bool endsWithBurn = schedule.Legs[last] is { Kind: LegKind.Transfer, LastBurn: not Arrival.FlyBy };
        return double.IsFinite(schedule.StartOf(last))
            ? schedule.End - Advance(endsWithBurn ? BurnKind.Arrival : BurnKind.None, mass)
            : double.PositiveInfinity;
    }

    /// <summary>Adds a cycle's pulse to its burn, and says which rule it breaks; null for none.</summary>
    /// <param name="cycle">It has a pulse.</param>
    /// <param name="mass">The true mass, in kg.</param>
    public string? Charge(in Telemetry cycle, double mass)
    {
        EngineCommand pulse = cycle.Command;
        if (open != (cycle.LegIndex, cycle.BurnIndex, cycle.Burn) && Open(in cycle) is { } fault) return fault;

        // A finite engine obeys the duration, whatever change of velocity the pulse claims.
        bool isFinite = double.IsFinite(settings.Engine.Thrust);
        double deltaV = isFinite ? settings.Engine.Reach(pulse.Duration, mass) : pulse.DeltaV;
        double impulse = isFinite ? settings.Engine.Thrust * pulse.Duration : mass * pulse.DeltaV;
        string? untimely = cycle.Burn == BurnKind.Escape ? null : Untimely(in pulse, mass);
        (spent, lastPulseEnd) = (spent + deltaV, pulse.End);

        return untimely ?? (spent > Cap(cycle.Burn) * (1 + MassSlack) ? SafetyMonitor.BeyondCap
            : impulse < settings.Engine.LeastImpulse * (1 - 10 * MassSlack) ? "a pulse under the minimum impulse bit"
            : null);
    }

    // Takes up the burn that a pulse names, if the mission can still have it. Nothing but an escape follows an escape.
    private string? Open(in Telemetry cycle)
    {
        (int leg, BurnKind kind) = (cycle.LegIndex, cycle.Burn);
        if (kind == BurnKind.Escape && !settings.Safety.IsOn) return Unplanned;
        if (kind != BurnKind.Escape)
        {
            if (kind == BurnKind.None || open.Kind == BurnKind.Escape || leg < open.Leg || leg >= schedule.Legs.Count)
                return Unplanned;
            if (double.IsInfinity(schedule.StartOf(leg))) return "a pulse beyond a gate that is shut";
            if (leg > open.Leg) timed = -1;
            if (schedule.Legs[leg].Kind == LegKind.Drift || (schedule.Legs[leg].IsTimed && !FindTimed(in cycle)))
                return Unplanned;
        }

        (open, spent, lastPulseEnd) = ((leg, cycle.BurnIndex, kind), 0, double.NegativeInfinity);
        return null;
    }

    // The first leg's burns are numbered as they were uploaded. In a later one it is the next of that kind that has not expired.
    private bool FindTimed(in Telemetry cycle)
    {
        (BurnKind Kind, double Time)[] burns = schedule.BurnsOf(cycle.LegIndex);
        for (int i = timed + 1; i < burns.Length; i++)
        {
            bool fits = cycle.LegIndex == 0 ? i == cycle.BurnIndex : cycle.Command.Start <= burns[i].Time + Patience;
            if (!fits || burns[i].Kind != cycle.Burn) continue;

            timed = i;
            return true;
        }

        return false;
    }

    // Guidance may put a burn anywhere in a leg that has none at given times. A leg before a gate lasts until that opens.
    private string? Untimely(in EngineCommand pulse, double mass)
    {
        FlightPlan leg = schedule.Legs[open.Leg];
        double due = leg.IsTimed ? schedule.BurnsOf(open.Leg)[timed].Time : schedule.StartOf(open.Leg);
        double last = leg.IsTimed ? due : open.Leg + 1 < schedule.Legs.Count ? schedule.StartOf(open.Leg + 1) : schedule.End;
        return pulse.Start < due - Advance(open.Kind, mass) ? "a pulse before its burn is due"
            : pulse.Start > Math.Max(last, lastPulseEnd) + Patience ? "a pulse after its burn has expired"
            : leg.NoBurnWindows.During(pulse.Start, Math.BitIncrement(pulse.End)) is { } window && pulse.End > window.Start
                ? "a pulse in a window that allows none"
            : null;
    }

    private double Cap(BurnKind kind) => kind switch
    {
        BurnKind.None => 0,
        BurnKind.Correction => settings.Limits.MaxCorrection,
        _ => settings.Limits.MaxDeltaV,
    };

    // The largest burn that the cap allows, at the lowest throttle, starts no earlier than its whole duration before its time.
    private double Advance(BurnKind kind, double mass) =>
        settings.Engine.Duration(Cap(kind), mass) / settings.BrakingThrottle + SlackPeriods * settings.Period;
}
