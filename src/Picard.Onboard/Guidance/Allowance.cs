using Picard.Onboard.Lambert;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>Sizes the operations that one cycle may do.</summary>
internal static class Allowance
{
    // Besides its round, a plan flies about this many coasts that are as long.
    private const int UsualCoasts = 8;

    // The executive, the steering and the sums of pulses.
    private const long Bookkeeping = 20_000 + 3 * PulseLog.Cost;

    // A step of the filter's coasts, the longest first.
    private const long Filter = TimeUpdate.StepCost + 2 * MeasurementUpdate.Cost + 300_000;

    /// <summary>What every cycle does: it checks the tables, and checks and seals its state.</summary>
    public static long EveryCycle(long tableCheck) => tableCheck + FixedData.CostPerByte * StateStore.Bytes + Bookkeeping;

    /// <summary>The setting, or without one enough for a whole plan and its validation as a rule.</summary>
    public static long Of(Dynamics dynamics, in CycleSettings settings) => settings.WorkAllowance > 0
        ? settings.WorkAllowance
        : Least(dynamics, in settings) + Dispersion.Cost + UsualCoasts * Coast(dynamics);

    /// <summary>Enough for the largest step that cannot be split.</summary>
    public static long Least(Dynamics dynamics, in CycleSettings settings) =>
        Floor(FixedData.Cost(in dynamics.Forces, dynamics.Grids)) + Watch(in settings)
        + Math.Max(0, Round(dynamics, settings.Budget) - Dispersion.Cost);

    public static string? Fault(long tableCheck, in CycleSettings settings) =>
        settings.WorkAllowance > 0 && settings.WorkAllowance < Floor(tableCheck) + Watch(in settings)
            ? "WorkAllowance (work_allowance) is too small for the checksums, the filter and one step of a plan."
            : null;

    private static long Watch(in CycleSettings settings) => settings.Safety.IsOn ? SafetyWatch.Cost : 0;

    private static long Floor(long tableCheck) => EveryCycle(tableCheck) + tableCheck + Filter + Dispersion.Cost;

    private static long Round(Dynamics dynamics, in Budget budget) =>
        RoundSteps.MostWork(in budget, dynamics.Nodes, in dynamics.Forces, keeps: false).Operations;

    // The propagator takes two evaluations and a few passes at each node.
    private static long Coast(Dynamics dynamics)
    {
        Work field = new Fidelity(dynamics.Forces.Gravity.Degree, Single: false).WorkAt(2 * dynamics.Nodes);
        long others = SegmentForces.OperationsAt(in dynamics.Forces, 2 * dynamics.Nodes)
            + SegmentForces.ShadowOperations(in dynamics.Forces) * (dynamics.Nodes / KsSegment.MostNodes);
        return (field with { NodePasses = 6 * dynamics.Nodes, ForceOperations = others }).Operations;
    }
}
