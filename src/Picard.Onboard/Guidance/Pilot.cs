using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>What a cycle did for the burn in hand.</summary>
internal enum BurnProgress
{
    GoesOn,

    /// <summary>It has nothing more to give.</summary>
    Flown,

    /// <summary>The engine is not delivering it.</summary>
    Failed,
}

/// <summary>Flies the burn in hand for one cycle: it works on the next plan, and steers by the newest that is whole.</summary>
internal readonly ref struct Pilot(
    Dynamics dynamics, in CycleSettings settings, ref FlightState flight, ref PlanningState planning, double time)
{
    // A velocity to be gained is noise under this squared Mahalanobis distance. A trim must show more: noise's own mean.
    private const double LeastSignificance = 1, LeastTrimSignificance = 3;

    // The engine's account allows for this many standard deviations of navigation's noise.
    private const double NoiseSigmas = 10;

    // A plan is not flown for more periods than this, so that the pulses since it was begun are all in the log.
    private const int OldestPlan = PulseLog.Kept / 2;

    private const int DriftPeriods = 4;

    // A chosen burn that is far off is planned again when this share of the wait for it has passed.
    private const double ReplanShare = 0.3;

    private readonly ref readonly CycleSettings settings = ref settings;
    private readonly ref FlightState flight = ref flight;
    private readonly ref PlanningState planning = ref planning;

    private ref Burn Burn => ref flight.Sequencer.Burn;

    private ref readonly Estimate Estimate => ref flight.Navigator.Estimate;

    private bool IsDue => Burn.Kind != BurnKind.None && (Burn.IsLit || Burn.Ignition < time + settings.Period);

    private bool CanBeFlown
    {
        get
        {
            ref readonly CheckedPlan made = ref planning.Plan;
            bool isValid = planning.HasPlan && made.IsWhole && made.Violations.Reasons == Refusals.None;
            bool isRecent = time - made.Time <= OldestPlan * settings.Period;

            // A plan whose ignition has passed with no pulse is for a burn that never began.
            bool isOnTime = made.Plan.Ignition >= time || flight.Pulses.HasPulseSince(made.Time);
            return isValid && isRecent && isOnTime;
        }
    }

    // Each plan of a chosen burn flies the whole leg three times, and long before the burn a new one adds nothing.
    private bool CanRest
    {
        get
        {
            ref readonly CheckedPlan made = ref planning.Plan;
            bool isSound = made.Plan.IsOneOfMany && made.Violations.Reasons == Refusals.None
                && Burn.Gate.Cycles >= settings.Limits.SteadyCycles;
            double lead = (NearPeriods + (settings.Limits.SteadyCycles + 1) * PlanPeriods) * settings.Period;
            return isSound && planning.Job.Cycles == 0 && !Burn.IsLit && time + lead < made.Plan.Ignition
                && time - made.Time < ReplanShare * (made.Plan.Ignition - made.Time);
        }
    }

    // The cycles that a plan is expected to take.
    private int PlanPeriods => Math.Max(1, Math.Max(planning.LastCycles, planning.EarlierCycles));

    // A plan takes longer once its burn is this near, by as many cycles as its drifts may need.
    private int NearPeriods => 3 * PlanPeriods + 1 + (settings.Safety.IsOn ? DriftPeriods : 0);

    /// <summary>A cycle in which nothing can be planned. The report says why.</summary>
    public BurnProgress Hold(ref Telemetry report)
    {
        planning.Discard();
        Burn.Gate.Reset();
        return Wait(ref report, report.Violations);
    }

    public BurnProgress Guide(ref Telemetry report)
    {
        if (planning.Probe.IsRunning)
        {
            planning.Probe.Run(dynamics, in settings, in flight, ref planning.Job, time, ref report);
            return Wait(ref report, report.Violations);
        }

        if (CanRest)
        {
            report = Describe(in report, planning.Plan.Plan.ToGain);
            return Wait(ref report, default);
        }

        bool isNew = TryPlan(out CheckedPlan made, out bool isOutdated);
        if (isNew && made.Status != Status.Ok)
        {
            // The next plan's time comes from what remains, so a wild plan's figure could make every later one fail.
            Burn.Account.Remaining = Math.Min(Burn.Account.Remaining, Burn.Account.Steered.Length);
            report = report with { PlanStatus = made.Status, Violations = made.Violations };
            return Hold(ref report);
        }

        if (isNew) (planning.Plan, planning.HasPlan) = (made, !isOutdated);
        Violations found = planning.HasPlan || isNew ? planning.Plan.Violations : default;
        if (planning.HasPlan || isNew) found.RequireAtLeast(Refusals.Unsteady, Burn.Gate.Cycles, settings.Limits.SteadyCycles);

        ref readonly Plan plan = ref planning.Plan.Plan;
        PulseSum since = planning.HasPlan ? flight.Pulses.Between(planning.Plan.Time, plan.EndTime) : default;
        bool canSteer = IsDue && CanBeFlown;
        if (found.Reasons == Refusals.None && (IsDue ? !canSteer : !isNew))
            found.Add(Refusals.Unfinished, dynamics.Operations, dynamics.Allowance);

        Vec3 toGain = plan.ToGain - Estimate.ThrustShare * since.Effect.Velocity;
        if (isNew || canSteer) report = Describe(in report, toGain);
        if (isNew) Burn.Account.Remaining = toGain.Length;
        if (canSteer && flight.Sequencer.IsHop) CheckHop(in plan, ref found);
        if (canSteer && found.Reasons == Refusals.None) return Steer(ref report, toGain, in since);
        if (isNew && !plan.IsNeedless && toGain != Vec3.Zero)
            flight.Attitude.Point(toGain.Unit(), time, plan.Ignition, settings.Engine);

        Wait(ref report, in found);
        return found.Has(Refusals.EngineFault) ? BurnProgress.Failed : BurnProgress.GoesOn;
    }

    private bool TryPlan(out CheckedPlan made, out bool isOutdated)
    {
        ref PlanningJob job = ref planning.Job;
        if (job.Cycles == 0)
        {
            // With no plan to fly meanwhile, the engine cannot be lit before this one is whole.
            bool waits = !CanBeFlown || Burn.Gate.Cycles < settings.Limits.SteadyCycles;
            double soonest = waits ? time + (PlanPeriods - 1) * settings.Period : time;
            job.Begin(time, soonest, time + NearPeriods * settings.Period, in flight, in settings);
        }

        isOutdated = job.IsOutdated;
        if (!job.TryFinish(dynamics, in settings, flight.Aimed, ref flight.Sequencer, ref planning.Start, out made)) return false;

        planning.Probe.Note(ref made, in planning.Start, in flight, in settings);
        if (made.Status == Status.Ok)
        {
            Burn.Gate.Add(in made.Plan, job.Evidence, settings.Limits.SteadyWithin);
            Burn.Ignition = made.Plan.Ignition;
            double speed = Burn.Kind == BurnKind.None ? 0 : made.Plan.ToGain.Length;
            flight.Sequencer.Shortfall = new(made.Plan.CoastMiss, speed);
        }

        (planning.EarlierCycles, planning.LastCycles, job) = (planning.LastCycles, job.Cycles, default);
        return true;
    }

    private BurnProgress Wait(ref Telemetry report, in Violations found)
    {
        Burn.Violations = found;
        flight.Sequencer.Phase = IsDue ? Phase.Holding : Phase.Coasting;
        report = report with { Violations = found };
        if (!report.Planned && Burn.Kind != BurnKind.None) report = report with { Ignition = Math.Max(time, Burn.Ignition) };
        return BurnProgress.GoesOn;
    }

    private Telemetry Describe(in Telemetry report, Vec3 toGain)
    {
        ref readonly CheckedPlan made = ref planning.Plan;
        return report with
        {
            Planned = true,
            VelocityToGain = toGain,
            Ignition = Telemetry.Shown(made.Plan.Ignition),
            CutOff = Telemetry.Shown(made.Plan.CutOff),
            CoastMiss = Telemetry.Shown(made.Plan.CoastMiss),
            PlannedMiss = Telemetry.Shown(made.Nominal.Miss),
            LowestAltitude = Telemetry.Shown(made.Nominal.Altitude),
            Clearance = Telemetry.Shown(made.Clearance),
            DispersedMiss = Telemetry.Shown(made.Dispersed.Miss),
            DispersedAltitude = Telemetry.Shown(made.Dispersed.Altitude),
        };
    }

    private BurnProgress Steer(ref Telemetry report, Vec3 toGain, in PulseSum since)
    {
        (Engine engine, Plan plan) = (settings.Engine, planning.Plan.Plan);
        double mass = Estimate.Mass - engine.Propellant(flight.Pulses.Between(Estimate.Time, time).DeltaV, Estimate.Mass);
        Burn.Violations = default;
        flight.Sequencer.Phase = Phase.Holding;
        if (toGain.Length < Pulse.Least(engine, mass) || plan.IsNeedless || IsNoise(in plan))
        {
            planning.Discard();
            return BurnProgress.Flown;
        }

        var vehicle = new Vehicle(time, default, mass, Estimate.ThrustShare);
        double start = since.DeltaV > 0 ? time : plan.Ignition;
        Pulse pulse = plan.Brakes && plan.EndTime > time + settings.Period
            ? Pulse.Braking(
                new(plan.ToMove - Estimate.ThrustShare * since.Effect.Position, toGain), start, plan.EndTime, in vehicle,
                    in settings)
            : Pulse.Along(toGain, start, in vehicle, in settings);

        Violations found = default;
        if (pulse.Command.Fires && flight.Mission.NoBurnWindows.During(pulse.Command.Start, pulse.Command.End) is { } window)
            found.Add(Refusals.NoBurnWindow, pulse.Command.Start, window.End);
        pulse = flight.Attitude.Follow(in pulse, time, in engine, mass, ref found);
        if (found.Reasons != Refusals.None) return Wait(ref report, in found);

        flight.Sequencer.Phase = Phase.Burning;
        report = report with { Validated = true, Command = pulse.Command };
        if (!pulse.Command.Fires) return BurnProgress.GoesOn;

        // The margin is for the noise that trims chase. An impulsive engine's reach has no end, so it cannot be the only cap.
        double noise = Math.Max(engine.Reach(settings.Period, mass), NoiseSigmas * planning.Plan.Noise);
        Burn.Account.Charge(in pulse, toGain, Math.Min(noise, settings.Limits.SteadyWithin));
        flight.Pulses.Record(pulse.Command);
        if (pulse.IsCutOff) planning.Discard();
        return BurnProgress.GoesOn;
    }

    private void CheckHop(in Plan plan, ref Violations found)
    {
        if (plan.IsNeedless) return;
        if (settings.Safety.IsOn) EscapePilot.RequireReady(in flight, time, ref found);
        if (!flight.Itinerary.Corridor.Exists) return;

        State after = Estimate.Vehicle.State with { Velocity = Estimate.Vehicle.State.Velocity + plan.ToGain };
        double speed = new RicFrame(in Estimate.Target.State).ToRelative(in after).Velocity.Length;
        if (!Burn.IsLit) found.RequireAtMost(Refusals.OverSpeed, speed, flight.Itinerary.SpeedLimit);
    }

    // A departure is always lit, and braking that steers the position runs to its end.
    private bool IsNoise(in Plan plan)
    {
        bool mustGoOn = Burn.IsLit ? plan.Brakes : Burn.Kind is BurnKind.Departure or BurnKind.Manoeuvre;
        return !mustGoOn && planning.Plan.Significance < (Burn.Account.IsCutOff ? LeastTrimSignificance : LeastSignificance);
    }
}
