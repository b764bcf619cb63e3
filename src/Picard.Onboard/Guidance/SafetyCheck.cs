using System.Runtime.InteropServices;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Validation against the keep-out zone. Before a burn is lit, the drift that it leads to is flown with the target's. That is the
/// path until the next burn, and after that, the path if the next burn is missed.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct SafetyCheck
{
    private Zone zone;
    private Encounter encounter;
    private DriftScan path, final;
    private double pathUntil, driftUntil, errorsUntil, finalUntil;

    /// <summary>The least clearance of the drifts, in km.</summary>
    public double Clearance { get; private set; }

    /// <summary>What the burn in hand must be held to. The default value checks nothing.</summary>
    public static SafetyCheck For(in FlightState flight, in CycleSettings settings)
    {
        // To refuse a burn half-way would leave a drift that was never checked.
        ref readonly Sequencer sequencer = ref flight.Sequencer;
        if (!settings.Safety.IsOn || sequencer.Burn.IsLit) return default;

        double freeDrift = settings.Safety.FreeDrift;
        var check = new SafetyCheck { zone = flight.ZoneFor(in settings), errorsUntil = double.MaxValue };
        if (flight.Mission.Leg != LegKind.Transfer)
        {
            // No drift from a point on the target's track is safe for long, so holds and approaches rest on the escape.
            double end = Math.Min(sequencer.Burn.Time + sequencer.HopTime, flight.Mission.ArrivalTime);
            bool isLeftToDrift = sequencer.IsLastBurn && flight.Itinerary.IsLastLeg && !flight.Itinerary.Corridor.Exists;
            check.finalUntil = isLeftToDrift ? end + freeDrift : double.MinValue;
            return check with { pathUntil = end, driftUntil = end };
        }

        (double next, check.pathUntil) = sequencer.NextTimes;
        check.driftUntil = sequencer.Burn.Kind == BurnKind.Arrival ? double.MinValue : check.pathUntil + freeDrift;
        if (freeDrift == 0) check.errorsUntil = next;

        // The last drift is checked by the first burn, so that no mission sets out for an unsafe end, and by the last.
        bool checksEnd = sequencer.Index == 0 || sequencer.IsLastBurn;
        check.finalUntil =
            checksEnd && flight.Mission.Arrival == Arrival.MatchTarget ? DriftEnd(in flight, freeDrift) : double.MinValue;
        return check;
    }

    /// <summary>Flies as far as the allowance lets it.</summary>
    public void Run(
        scoped Predictor predictor, in Estimate estimate, in Mission mission, in Plan plan, BurnKind kind, double sigmas,
        ref Violations found)
    {
        if (!(zone.Shortest > 0)) return;

        State after = plan.Before with { Velocity = plan.Before.Velocity + plan.ToGain };
        if (!Fly(predictor, in estimate, in plan, in after, sigmas)) return;

        if (path.Closest.Clearance < 0)
            found.Add(path.Closest.Time <= pathUntil ? Refusals.KeepOut : Refusals.FreeDrift, path.Closest.Clearance, 0);
        Clearance = driftUntil > plan.Time ? path.Closest.Clearance : 0;
        if (!(finalUntil > mission.ArrivalTime)) return;

        // The arrival burn leaves the vehicle where it is, at the aim point's velocity. An earlier burn knows only the aim.
        bool arrives = kind == BurnKind.Arrival;
        double time = arrives ? plan.EndTime : mission.ArrivalTime;
        Status status = predictor.Coast(estimate.Target.State, estimate.Time, time, out Coast target, Craft.Target);
        if (status == Work.Exhausted) return;

        if (!final.HasBegun) final = new(mission.AimBeside(predictor.Mu, target.State), target.State, time, finalUntil);
        (encounter.ErrorsFrom, encounter.ErrorsUntil) = (time, arrives ? double.MaxValue : double.MinValue);
        if (!predictor.TryFinish(ref final, in encounter)) return;

        found.RequireAtLeast(Refusals.FreeDrift, status == Status.Ok ? final.Closest.Clearance : double.MinValue, 0);
        Clearance = driftUntil > plan.Time ? Math.Min(Clearance, final.Closest.Clearance) : final.Closest.Clearance;
    }

    // Until when the vehicle may drift from a transfer's end, if the burn after it is missed.
    private static double DriftEnd(in FlightState flight, double freeDrift)
    {
        if (flight.Itinerary.IsLastLeg) return flight.Mission.ArrivalTime + freeDrift;

        Mission next = flight.Itinerary.Next;
        return next.Leg switch
        {
            LegKind.Drift => next.ArrivalTime + freeDrift,
            LegKind.Transfer => (next.DepartureTime ?? flight.Mission.ArrivalTime) + freeDrift,
            _ => double.MinValue,
        };
    }

    private bool Fly(scoped Predictor predictor, in Estimate estimate, in Plan plan, in State after, double sigmas)
    {
        Status status = predictor.Coast(estimate.Target.State, estimate.Time, plan.Time, out Coast target, Craft.Target);
        if (!path.HasBegun)
        {
            if (status == Work.Exhausted || !predictor.TrySpend(Encounter.Cost)) return false;

            encounter = new(in predictor.Body, in estimate, in zone, sigmas) { ErrorsUntil = errorsUntil };
            path = new(in after, status == Status.Ok ? target.State : default, plan.Time, driftUntil);
        }

        return predictor.TryFinish(ref path, in encounter);
    }
}
