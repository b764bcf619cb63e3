using System.Runtime.InteropServices;
using Picard.Onboard.Lambert;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Once a departure is refused on the branch that its mission names, plans it on the other, only to say whether that would fly.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct BranchProbe
{
    private const Refusals OfTheArc = Refusals.LowAltitude | Refusals.DeltaV | Refusals.Propellant;

    // The other branch's warm start, and the refusal that stands while that branch is solved.
    private TargetingStart start;
    private Violations refusal;
    private Status status;
    private bool hasBegun;

    // Of the other branch's departure, in km/s; 0 unless it passed validation.
    private double deltaV;

    public bool IsRunning { get; private set; }

    /// <summary>Takes note of a plan on the named branch, and adds to its refusal what is known of the other.</summary>
    public void Note(ref CheckedPlan made, in TargetingStart named, in FlightState flight, in CycleSettings settings)
    {
        bool hasChoice = flight.Sequencer.Burn is { Kind: BurnKind.Departure, IsLit: false }
            && flight.Mission is { Revolutions: > 0, CheapestBranch: false };
        bool isRefused = made.Status != Status.Ok || made.Violations.Has(OfTheArc);
        if (!hasChoice || !isRefused) return;

        if (deltaV > 0) made.Violations.Add(Refusals.WrongBranch, deltaV, settings.Limits.MaxDeltaV);
        if (hasBegun || !(named.HasFailed || made.Violations.Has(OfTheArc))) return;

        (hasBegun, IsRunning, refusal, status) = (true, true, made.Violations, made.Status);
    }

    /// <summary>One cycle's work on the other branch. The report keeps the named branch's refusal.</summary>
    public void Run(
        Dynamics dynamics, in CycleSettings settings, in FlightState flight, ref PlanningJob job, double time,
        ref Telemetry report)
    {
        if (job.Cycles == 0) job.Begin(time, time, nearUntil: double.MinValue, in flight, in settings);

        Branch other = flight.Mission.Branch == Branch.LowEnergy ? Branch.HighEnergy : Branch.LowEnergy;
        (Mission mission, Sequencer scratch) = (flight.Aimed with { Branch = other }, flight.Sequencer);
        if (job.TryFinish(dynamics, in settings, in mission, ref scratch, ref start, out CheckedPlan made))
        {
            (job, IsRunning) = (default, made.Status == Status.NotConverged && !start.HasFailed);
            if (made.Status == Status.Ok && made.Violations.Reasons == Refusals.None)
                deltaV = Math.Max(made.Plan.ToGain.Length, double.Epsilon);
        }

        report = report with { PlanStatus = status, Violations = refusal };
    }
}
