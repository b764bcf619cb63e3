using System.Runtime.InteropServices;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>A plan, with all that validation found of it.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct CheckedPlan
{
    /// <summary>How planning ended. The rest holds only after <see cref="Status.Ok"/>.</summary>
    public Status Status;

    /// <summary>The time of the cycle that it was begun in. It includes every pulse before that.</summary>
    public double Time;

    public Plan Plan;

    public Violations Violations;

    public Envelope Nominal, Dispersed;

    /// <summary>Whether the dispersed flights were flown too, so that validation is whole.</summary>
    public bool IsWhole;

    /// <summary>As in <see cref="WorstCases"/>.</summary>
    public double Significance, Noise;

    /// <summary>From the keep-out zone, in km.</summary>
    public double Clearance;
}

/// <summary>
/// Makes one plan and validates it, from the estimate of the cycle that it began in, over as many cycles as that takes.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct PlanningJob
{
    // A round or a segment that has not fitted in this many cycles never will.
    private const int MostStalls = 3;

    private Estimate estimate;
    private BurnAccount account;
    private PulseSum unseen;
    private double time, soonest, nearUntil;
    private Journal journal;
    private WorstCases cases;
    private SafetyCheck safety;
    private bool hasCases;

    /// <summary>The cycles that have worked on it; 0 if there is no job.</summary>
    public int Cycles { get; private set; }

    /// <summary>Whether cycles were left out since it began, which makes its plan too old to fly.</summary>
    public bool IsOutdated { get; set; }

    public Evidence Evidence { get; private set; }

    public readonly bool IsSound => journal.IsSound && (uint)cases.Count <= WorstCases.Most;

    /// <param name="time">This cycle's.</param>
    /// <param name="soonest">The soonest that the plan can be flown.</param>
    /// <param name="nearUntil">A burn that is lit before this gets its dispersed flights and its drifts.</param>
    /// <param name="flight">The estimate, the pulses and the burn.</param>
    /// <param name="settings">The zone.</param>
    public void Begin(double time, double soonest, double nearUntil, in FlightState flight, in CycleSettings settings)
    {
        this = new() { time = time, soonest = soonest, nearUntil = nearUntil };
        (estimate, account, safety) =
            (flight.Navigator.Estimate, flight.Sequencer.Burn.Account, SafetyCheck.For(in flight, in settings));
        unseen = flight.Pulses.Between(estimate.Time, soonest);
        double commanded = flight.Pulses.Commanded;
        Evidence = new(estimate.Vehicle.Last, estimate.Target.Last, commanded, commanded - unseen.DeltaV);
    }

    /// <summary>Works until the plan is whole or the allowance runs out, and says whether it is whole.</summary>
    /// <remarks>Only then does it change the burns and the warm start.</remarks>
    public bool TryFinish(
        Dynamics dynamics, in CycleSettings settings, in Mission mission, ref Sequencer sequencer, ref TargetingStart start,
        out CheckedPlan result)
    {
        (Sequencer working, TargetingStart warm) = (sequencer, start);
        working.Burn.Account = account;
        (journal.Read, journal.IsExhausted) = (0, false);
        journal.Stalls++;
        Cycles++;

        result = new() { Time = time };
        Run(new(dynamics, ref journal), in settings, in mission, ref working, ref warm, ref result);
        if (!journal.IsExhausted)
            (sequencer.Burn.BrakingEnd, sequencer.Chosen, start) = (working.Burn.BrakingEnd, working.Chosen, warm);
        else if (journal.Stalls >= MostStalls) result = new() { Time = time, Status = Status.OverCapacity };
        else return false;

        if (result.Status == Status.Impact) result.Violations.Add(Refusals.LowAltitude, 0, settings.Limits.MinAltitude);
        else if (result.Status != Status.Ok)
            result.Violations.Add(Refusals.NotConverged, warm.Solution.Miss, settings.Budget.Tolerance);
        return true;
    }

    private void Run(
        scoped Predictor predictor, in CycleSettings settings, in Mission mission, ref Sequencer sequencer,
            ref TargetingStart start,
        ref CheckedPlan result)
    {
        result.Status = Reckon(predictor, settings.Engine, out Vehicle vehicle);
        if (result.Status != Status.Ok) return;

        ref Burn burn = ref sequencer.Burn;
        ref Plan plan = ref result.Plan;
        if (sequencer.IsLastBurn)
            result.Status =
                new ArrivalPlanner(predictor, in settings, in mission).Plan(in vehicle, in estimate, ref burn, out plan);
        else if (sequencer.Chosen.Count > 0)
            result.Status = new SequencePlanner(predictor, in settings, in mission)
                .Plan(in vehicle, in estimate, in burn, ref sequencer.Chosen, sequencer.Index, out plan);
        else
            result.Status = new TransferPlanner(predictor, in settings, in mission).Plan(
                in vehicle, in estimate, in burn, ref start, out plan);
        if (result.Status == Status.Ok && !double.IsFinite(result.Plan.ToGain.Length)) result.Status = Status.Diverged;
        if (result.Status != Status.Ok) return;

        var validator = new Validator(predictor, in settings, in mission);
        result.Nominal = validator.CheckNominal(in plan, in burn, vehicle.Mass, ref result.Violations, out Coast nominal);
        bool isNear = burn.Kind != BurnKind.None && (burn.IsLit || result.Plan.Ignition < nearUntil);
        if (!isNear || result.Violations.Reasons != Refusals.None) return;

        if (!hasCases && predictor.TrySpend(Dispersion.Cost))
        {
            cases = new Dispersion(in plan, in estimate, in settings, predictor.Mu)
                .Analyse(in nominal, steersVelocity: burn.Kind == BurnKind.Arrival);
            (hasCases, journal.Stalls) = (true, 0);
        }

        result.Dispersed = validator.CheckDispersed(in plan, in cases, result.Nominal, ref result.Violations);
        if (!plan.IsNeedless)
            safety.Run(predictor, in estimate, in mission, in plan, burn.Kind, settings.Limits.Sigmas, ref result.Violations);
        (result.IsWhole, result.Significance, result.Noise, result.Clearance) =
            (true, cases.Significance, cases.Noise, safety.Clearance);
    }

    // The estimate, coasted on, with the pulses that navigation has yet to show.
    private readonly Status Reckon(scoped Predictor predictor, in Engine engine, out Vehicle vehicle)
    {
        Status status = predictor.Coast(estimate.Vehicle.State, estimate.Time, soonest, out Coast coast);
        State state = coast.State.Plus(estimate.ThrustShare, unseen.Effect);
        vehicle = new(soonest, state, estimate.Mass - engine.Propellant(unseen.DeltaV, estimate.Mass), estimate.ThrustShare);
        return status;
    }
}
