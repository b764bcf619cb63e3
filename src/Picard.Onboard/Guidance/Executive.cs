namespace Picard.Onboard.Guidance;

/// <summary>One cycle, from the time and the navigation to the phase: what is to be done, and what has ended.</summary>
internal readonly ref struct Executive(Dynamics dynamics, ref CycleState state, double time)
{
    private readonly ref readonly CycleSettings settings = ref state.Settings;
    private readonly ref FlightState flight = ref state.Flight;
    private readonly ref PlanningState planning = ref state.Planning;

    private ref Sequencer Sequencer => ref flight.Sequencer;

    private ref Burn Burn => ref flight.Sequencer.Burn;

    private ref readonly Estimate Estimate => ref flight.Navigator.Estimate;

    private double Deadline => Sequencer.Deadline(flight.Pulses.Last.End, in settings);

    // Gravity starts to undo a surface velocity at once, so there is nothing to trim to.
    private bool HasTrimsLeft => Burn.Account.CutOffs
        <= (Burn.Kind == BurnKind.Arrival && flight.Mission.Arrival == Arrival.SurfaceVelocity ? 0 : settings.Trims);

    private bool HasCutOff => Burn.Account.IsCutOff && !Burn.Account.IsOverspent;

    private bool HasSeenLastPulse => Estimate.Vehicle.Exists && !flight.Pulses.HasPulseSince(Estimate.Vehicle.Last);

    public Telemetry Run(in Navigation? navigation)
    {
        Violations found = default;
        if (!TakeTime())
        {
            found.Add(Refusals.BadTime, time, Math.Max(flight.Clock.Last, flight.Pulses.Last.End));
            return Heading(in found);
        }

        Navigate(in navigation, ref found);
        if (!Sequencer.IsFlying) return Heading(in found);

        // A transfer burn that has reached a cut-off is flown, even if the trims that might follow never come.
        if (!Sequencer.IsLastBurn && HasCutOff && (!HasTrimsLeft || time > Deadline)) Finish();
        if (Sequencer.IsLastBurn && IsLastBurnOver()) return ConfirmArrival(ref found);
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
                Finish();
                break;
            case BurnProgress.Failed:
                Cancel();
                break;
        }

        return report;
    }

    private Telemetry Heading(in Violations found) => new() { Burn = Burn.Kind, BurnIndex = Sequencer.Index, Violations = found };

    private bool TakeTime()
    {
        if (!double.IsFinite(time) || !flight.Pulses.Last.IsOverAt(time)) return false;

        Tick tick = flight.Clock.Judge(time, settings.Period, Deadline);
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

    private void Navigate(in Navigation? navigation, ref Violations found)
    {
        ref Navigator navigator = ref flight.Navigator;
        Limits limits = settings.Limits;
        bool isPossible = navigation is not { } report || Navigator.IsPossible(in report, time, dynamics.Surface);

        // A stale report may carry a track on, but a wrong time stamp must not start one.
        bool isUsable = isPossible && (Estimate.Vehicle.Exists || time - navigation?.Time <= limits.MaxNavigationAge);
        navigator.Take(isUsable ? navigation : null, in flight.Pulses, settings.Filter, dynamics);
        if (!isPossible)
        {
            found.Add(Refusals.BadNavigation, Math.Max(0, navigation.GetValueOrDefault().Time - time), 0);
            return;
        }

        ref readonly Track vehicle = ref Estimate.Vehicle, target = ref Estimate.Target;
        double age = vehicle.Exists ? time - vehicle.Last : double.PositiveInfinity;
        if (vehicle.IsInDoubt(time, limits.MaxNavigationAge))
            found.Add(Refusals.DoubtfulNavigation, vehicle.Rival.Distance, settings.Screening.Gate);
        else if (age > limits.MaxNavigationAge || !flight.Pulses.ReachesBackTo(vehicle.Last))
            found.Add(Refusals.StaleNavigation, age, limits.MaxNavigationAge);
        if (!Sequencer.IsFlying || !navigator.HasTarget || !vehicle.Exists) return;

        if (navigator.IsTargetPending) found.Add(Refusals.Unfinished, dynamics.Operations, dynamics.Allowance);
        else if (!target.Exists) found.Add(Refusals.StaleTarget, double.PositiveInfinity, limits.MaxTargetAge);
        else if (target.IsInDoubt(time, limits.MaxNavigationAge))
            found.Add(Refusals.DoubtfulTarget, target.Rival.Distance, settings.Screening.Gate);
        else if (target.Reports > 0) found.RequireAtMost(Refusals.StaleTarget, time - target.Last, limits.MaxTargetAge);
    }

    private bool IsLastBurnOver()
    {
        if (Burn.Kind == BurnKind.None ? time >= Burn.Time : HasCutOff && (!HasTrimsLeft || time > Deadline))
            Burn.IsSettled = true;
        return Burn.IsSettled;
    }

    private Telemetry ConfirmArrival(ref Violations found)
    {
        ArrivalVerdict verdict = ArrivalVerdict.Unconfirmed;
        if (found.Reasons == Refusals.None && HasSeenLastPulse)
        {
            double cutOff = Burn.IsLit ? flight.Pulses.Last.End : Burn.Time;
            verdict = Burn.Watch.Judge(dynamics, in settings, in flight.Mission, in Estimate, cutOff);
            if (Burn.Watch.Error is not (0, 0)) Sequencer.Shortfall = Burn.Watch.Error;
            found = Burn.Watch.Violations;
        }

        bool isLate = time > Deadline;
        bool canTrim = verdict == ArrivalVerdict.TooFast && HasTrimsLeft && !isLate;
        if (isLate && verdict == ArrivalVerdict.Unconfirmed) AddExpiry(ref found);

        Telemetry report = Heading(in found);
        Sequencer.Phase = Phase.Settling;
        if (canTrim) (Burn.IsSettled, Burn.Watch) = (false, default);
        else if (verdict == ArrivalVerdict.Reached) Sequencer.Stop(Phase.Complete);
        else if (verdict != ArrivalVerdict.Unconfirmed || isLate) Sequencer.Stop(Phase.Missed);
        return report;
    }

    private Telemetry Expire(ref Violations found)
    {
        found.Add(in Burn.Violations);
        AddExpiry(ref found);
        Telemetry report = Heading(in found);
        Cancel();
        return report;
    }

    private void AddExpiry(ref Violations found) =>
        found.Add(Refusals.Expired, time - Sequencer.HeldSince(flight.Pulses.Last.End), settings.Limits.MaxHold);

    private void Finish()
    {
        Sequencer.Finish();
        planning = new() { LastCycles = planning.LastCycles };
    }

    private void Cancel()
    {
        Sequencer.Cancel();
        planning = new() { LastCycles = planning.LastCycles };
    }
}
