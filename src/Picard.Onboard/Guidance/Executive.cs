namespace Picard.Onboard.Guidance;

/// <summary>One cycle, from the time and the navigation to the phase: what is to be done, and what has ended.</summary>
internal readonly ref struct Executive(Dynamics dynamics, ref CycleState state, double time)
{
    // A drift that waits for the ground's word is made longer by this many periods at a time.
    private const int DriftWaitPeriods = 60;

    private readonly ref readonly CycleSettings settings = ref state.Settings;
    private readonly ref FlightState flight = ref state.Flight;
    private readonly ref PlanningState planning = ref state.Planning;

    private ref Sequencer Sequencer => ref flight.Sequencer;

    private ref Burn Burn => ref flight.Sequencer.Burn;

    private ref readonly Estimate Estimate => ref flight.Navigator.Estimate;

    private MissionFlow Flow => new(in settings, ref flight, ref planning, time);

    private EscapePilot EscapePilot => new(dynamics, in settings, ref flight, ref planning.Escape, time);

    private double Deadline => Sequencer.Deadline(flight.Pulses.Last.End, in settings);

    // Gravity starts to undo a surface velocity at once, and a hold's next correction comes soon, so neither is trimmed.
    private bool HasTrimsLeft => Burn.Account.CutOffs
        <= (Sequencer.IsHop || (Burn.Kind == BurnKind.Arrival && flight.Mission.Arrival == Arrival.SurfaceVelocity) ? 0
            : settings.Trims);

    private bool HasLastCutOff => Burn.Account.IsCutOff && !Burn.Account.IsOverspent && (!HasTrimsLeft || time > Deadline);

    private bool HasSeenLastPulse => Estimate.Vehicle.Exists && !flight.Pulses.HasPulseSince(Estimate.Vehicle.Last);

    public Telemetry Run(in Navigation? navigation)
    {
        Violations found = default;
        if (!TakeTime())
        {
            found.Add(Refusals.BadTime, time, Math.Max(flight.Clock.Last, flight.Pulses.Last.End));
            return Heading(in found);
        }

        NavigationCheck.Take(dynamics, in settings, ref flight, time, in navigation, ref found);
        if (!Sequencer.IsFlying) return Heading(in found);

        if (Burn.Kind != BurnKind.Escape && IsInDanger(ref found))
        {
            Sequencer.MarkCancelled();
            Telemetry givenUp = Heading(in found);
            Flow.GiveUp(Phase.Cancelled, in found);
            return givenUp;
        }

        Telemetry report = Burn.Kind == BurnKind.Escape ? Escape() : FlyLeg(ref found);
        bool restsOnEscape = settings.Safety.IsOn && Sequencer.HopTime > 0 && Sequencer.IsFlying;
        if (restsOnEscape && flight.Navigator.HasBothCraft) EscapePilot.KeepReady(Sequencer.HopTime);
        return report;
    }

    private Telemetry Heading(in Violations found) =>
        new() { Burn = Burn.Kind, BurnIndex = Sequencer.Number, Violations = found };

    private bool TakeTime()
    {
        if (!double.IsFinite(time) || !flight.Pulses.Last.IsOverAt(time)) return false;

        // An escape has no deadline, but one wrong time must not start or end it.
        double deadline = Burn.Kind == BurnKind.Escape ? flight.Clock.Last + settings.Limits.MaxHold : Deadline;
        Tick tick = flight.Clock.Judge(time, settings.Period, deadline);
        if (tick == Tick.Leap)
        {
            flight.BeforeLeap = flight.Navigator;
            (planning.HasPlan, planning.Job.IsOutdated) = (false, true);
        }

        if (tick == Tick.LeapUndone) flight.Navigator = flight.BeforeLeap;
        if (tick is Tick.LeapUndone or Tick.SetBack) planning.Discard();

        // Only a clock that has been set back leaves the estimate in the future.
        if (tick != Tick.Refused && Estimate.Time > time) flight.Navigator.Estimate.Vehicle = default;
        return tick != Tick.Refused;
    }

    private bool IsInDanger(ref Violations found)
    {
        Violations danger = default;
        bool isBlind = found.Has(~Refusals.Unfinished);
        SafetyWatch.Look(dynamics, in settings, in flight, time, isBlind, ref danger);
        found.Add(in danger);
        return danger.Reasons != Refusals.None;
    }

    private Telemetry Escape()
    {
        Telemetry report = Heading(default);
        if (EscapePilot.Fly(ref report)) return report;

        Violations cause = flight.Escape.Cause;
        cause.RequireAtLeast(Refusals.NoEscape, flight.Escape.IsKnown ? flight.Escape.Clearance : double.MinValue, 0);
        Sequencer.Stop(flight.Escape.Ending);
        return report with { Violations = cause, Clearance = Telemetry.Shown(flight.Escape.Clearance) };
    }

    private Telemetry FlyLeg(ref Violations found)
    {
        bool endsUnseen = Burn.Kind == BurnKind.None && flight.Mission.Leg != LegKind.Transfer && !flight.Itinerary.IsLastLeg;
        if (endsUnseen && time >= Burn.Time) Flow.FinishLeg(Math.Max(Sequencer.HopTime, DriftWaitPeriods * settings.Period));
        Flow.ScheduleHops(dynamics.Mu);
        if (Sequencer.IsChoosing) return Choose(ref found);

        // A burn that has reached a cut-off is flown, even if the trims that might follow never come.
        if (!Sequencer.IsLastBurn && HasLastCutOff) Flow.FinishBurn();
        if (Sequencer.IsLastBurn && (Burn.Kind == BurnKind.None ? time >= Burn.Time : HasLastCutOff)) Burn.IsSettled = true;
        if (Burn.IsSettled) return ConfirmArrival(ref found);
        if (time > Deadline) return Expire(ref found);

        if (Burn.Account.IsCutOff && !HasSeenLastPulse)
        {
            Sequencer.Phase = Phase.Settling;
            return Heading(in found);
        }

        var pilot = new Pilot(dynamics, in settings, ref flight, ref planning, time);
        Telemetry report = Heading(in found);
        switch (found.Reasons == Refusals.None ? pilot.Guide(ref report) : pilot.Hold(ref report))
        {
            case BurnProgress.Flown when Sequencer.IsLastBurn:
                (Burn.IsSettled, Sequencer.Phase) = (true, Phase.Settling);
                break;
            case BurnProgress.Flown:
                Flow.FinishBurn();
                break;
            case BurnProgress.Failed:
                Flow.CancelBurn(report.Violations);
                break;
        }

        return report;
    }

    private Telemetry Choose(ref Violations found)
    {
        ref BurnSelection selection = ref planning.Selection;
        bool canBegin = found.Reasons == Refusals.None && HasSeenLastPulse;
        if (!selection.IsRunning && canBegin && dynamics.TrySpend(Encounter.Cost))
        {
            var encounter =
                new Encounter(in dynamics.Body, in Estimate, flight.ZoneFor(in settings), settings.Limits.Sigmas);
            if (!selection.WaitsForFilter(in encounter, in Estimate, in settings, in flight.Mission))
                selection.Begin(in encounter, in Estimate, in settings, in flight.Mission, Sequencer.Choices);
        }

        bool isOver = selection.IsRunning ? selection.TryFinish(dynamics, in flight.Mission)
            : selection.Violations.Reasons != Refusals.None;
        if (!isOver && time > Deadline) AddExpiry(ref found);
        found.Add(in selection.Violations);
        bool hasFailed = found.Has(Refusals.Expired) || (isOver && selection.Burns.Count == 0);
        if (!hasFailed) found.Add(Refusals.Unfinished, dynamics.Operations, dynamics.Allowance);

        Telemetry report = Heading(in found) with { Ignition = time, PlanStatus = selection.Status };
        if (hasFailed) Flow.GiveUp(Phase.Cancelled, in found);
        else if (isOver) Sequencer.Load(selection.Burns);
        return report;
    }

    private Telemetry ConfirmArrival(ref Violations found)
    {
        ArrivalVerdict verdict = ArrivalVerdict.Unconfirmed;
        if (found.Reasons == Refusals.None && HasSeenLastPulse)
        {
            double cutOff = Burn.IsLit ? flight.Pulses.Last.End : Burn.Time;
            verdict = flight.Mission.Leg == LegKind.Drift
                ? ArrivalVerdict.Reached
                : Burn.Watch.Judge(dynamics, in settings, in flight.Mission, in Estimate, cutOff);
            if (Burn.Watch.Error is not (0, 0)) Sequencer.Shortfall = Burn.Watch.Error;
            found = Burn.Watch.Violations;
        }

        bool isLate = time > Deadline;
        bool canTrim = verdict == ArrivalVerdict.TooFast && HasTrimsLeft && !isLate;
        if (isLate && verdict == ArrivalVerdict.Unconfirmed) AddExpiry(ref found);

        Telemetry report = Heading(in found);
        Sequencer.Phase = Phase.Settling;
        if (canTrim) (Burn.IsSettled, Burn.Watch) = (false, default);
        else if (verdict == ArrivalVerdict.Reached) Flow.FinishLeg(0);
        else if (verdict != ArrivalVerdict.Unconfirmed || isLate) Flow.GiveUp(Phase.Missed, in found);
        return report;
    }

    private Telemetry Expire(ref Violations found)
    {
        found.Add(in Burn.Violations);
        AddExpiry(ref found);
        Telemetry report = Heading(in found);
        Flow.CancelBurn(in found);
        return report;
    }

    private void AddExpiry(ref Violations found) =>
        found.Add(Refusals.Expired, time - Sequencer.HeldSince(flight.Pulses.Last.End), settings.Limits.MaxHold);
}
