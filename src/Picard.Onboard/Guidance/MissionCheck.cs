using Picard.Onboard.Lambert;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>Whether a cycle, as it now is, can take a mission.</summary>
internal static class MissionCheck
{
    public const string Corrupt = "The cycle is corrupt, and needs a new start-up.";

    // The target may go round this many times as often as the vehicle, as a low one does during a descent from a high orbit.
    private const int TargetTurnsEach = 8;

    /// <summary>Why not, and the status for that; null if it can.</summary>
    public static string? FindFault(
        in Mission mission, ReadOnlySpan<double> corrections, in CycleState state, Dynamics dynamics, out Status status)
    {
        status = Status.BadInput;
        if (state.IsCorrupt) return Corrupt;
        if (mission.FindFault(corrections) is { } fault) return fault;

        if (state.Settings.Safety.IsOn && !mission.Target.IsOrbit) return "A keep-out zone needs a target in orbit.";

        double now = state.Flight.Clock.Last, hold = state.Settings.Limits.MaxHold + state.Settings.Period;
        if (mission.ArrivalTime <= now) return "The arrival lies in the past: it is not after the last cycle's time.";
        if (mission.DepartureTime + hold < now) return "The departure lies in the past, by more than a burn may be held.";

        double start = mission.DepartureTime ?? (corrections.IsEmpty ? mission.ArrivalTime : corrections[0]);
        if (!dynamics.Forces.Covers(start, mission.ArrivalTime) || !dynamics.TargetForces.Covers(start, mission.ArrivalTime))
            return "The mission lies outside the dates of the force model's tables.";

        status = Status.OverCapacity;
        double turns = mission.Target.IsOrbit ? Turns(dynamics.Mu, mission.Target.State, mission.ArrivalTime - start) : 0;
        int revolutions =
            (int)Math.Max(mission.DepartureTime.HasValue ? mission.Revolutions : 0, Math.Min(turns / TargetTurnsEach, 1e6));
        if (GuidanceRoutine.LeastNodes(revolutions) > dynamics.Nodes)
            return "The transfer has more revolutions than the capacity holds.";

        status = Status.Ok;
        return null;
    }

    /// <summary>The same for a mission's first leg.</summary>
    public static string? FindStartFault(
        in Mission mission, ReadOnlySpan<double> corrections, in CycleState state, Dynamics dynamics, out Status status)
    {
        if (FindFault(in mission, corrections, in state, dynamics, out status) is { } fault) return fault;

        string? misplaced = LegRules.FirstFault(in mission);
        if (misplaced is not null) status = Status.BadInput;
        return misplaced;
    }

    /// <summary>Why a leg cannot be added to the mission in flight; null if it can.</summary>
    public static string? FindLegFault(in Mission leg, ReadOnlySpan<double> corrections, in CycleState state, Dynamics dynamics)
    {
        ref readonly FlightState flight = ref state.Flight;
        bool isEnding = flight.Sequencer.Burn.Kind == BurnKind.Escape
            || (flight.Itinerary.IsLastLeg && flight.Sequencer.HopTime > 0 && flight.Mission.Leg == LegKind.Hold);
        return !flight.Sequencer.IsFlying || isEnding
            ? "A leg can be added only to a mission in flight, before its last hold begins."
            : flight.Itinerary.Count == Mission.MostLegs ? "A mission may have at most 8 legs."
            : FindFault(in leg, corrections, in state, dynamics, out _)
                ?? LegRules.Fault(
                    flight.Itinerary.Last, in leg, leg.DepartureTime ?? (corrections.IsEmpty ? leg.ArrivalTime : corrections[0]));
    }

    /// <summary>How many of its osculating orbit's periods fit in a time; 0 for an orbit that is open.</summary>
    public static double Turns(double mu, in State state, double time)
    {
        double alpha = state.InverseAxis(mu);
        return alpha > 0 ? time * alpha * Math.Sqrt(mu * alpha) / Math.Tau : 0;
    }
}
