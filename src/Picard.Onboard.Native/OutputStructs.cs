using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Native;

// The structs of picard.h that calls write, member for member. The header documents them.

/// <summary>picard_work</summary>
internal readonly struct CWork(Work work)
{
    public readonly long Sweeps = work.Sweeps, NodePasses = work.NodePasses;
    public readonly long FieldEvaluations = work.FieldEvaluations, FieldTerms = work.FieldTerms;
}

/// <summary>picard_bounds</summary>
internal readonly struct CBounds(long bytes, Work mostWork) : ISized
{
    public readonly nuint Size;
    public readonly long Bytes = bytes;
    public readonly CWork MostWork = new(mostWork);
}

/// <summary>picard_solution</summary>
internal readonly struct CSolution(in Solution solution) : ISized
{
    public readonly nuint Size;
    public readonly Vec3 DepartureVelocity = solution.DepartureVelocity, ArrivalVelocity = solution.ArrivalVelocity;
    public readonly double Miss = solution.Miss, LowestRadius = solution.LowestRadius;
    public readonly Matrix3 Sensitivity = solution.Sensitivity;
    public readonly CWork Work = new(solution.Work);
    public readonly int Rounds = solution.Rounds, Reserved;
}

/// <summary>picard_arc</summary>
internal readonly struct CArc(in Arc arc) : ISized
{
    public readonly nuint Size;
    public readonly State State = arc.State;
    public readonly double Time = arc.Time, LowestRadius = arc.LowestRadius;
    public readonly CWork Work = new(arc.Work);
}

/// <summary>picard_telemetry, with picard_engine_command written out.</summary>
internal readonly struct CTelemetry(in Telemetry report) : ISized
{
    public readonly nuint Size;
    public readonly double Time = report.Time;
    public readonly Phase Phase = report.Phase;
    public readonly BurnKind Burn = report.Burn;
    public readonly int BurnIndex = report.BurnIndex, CancelledBurns = report.CancelledBurns;
    public readonly Refusals Refusals = report.Refusals;
    public readonly int Validated = report.Validated ? 1 : 0, Planned = report.Planned ? 1 : 0;
    public readonly Status PlanStatus = report.PlanStatus;
    public readonly double Start = report.Command.Start, Duration = report.Command.Duration;
    public readonly Vec3 Direction = report.Command.Direction;
    public readonly double DeltaV = report.Command.DeltaV;
    public readonly Vec3 VelocityToGain = report.VelocityToGain;
    public readonly double Ignition = report.Ignition, CutOff = report.CutOff;
    public readonly double CoastMiss = report.CoastMiss, PlannedMiss = report.PlannedMiss, LowestAltitude = report.LowestAltitude;
    public readonly double DispersedMiss = report.DispersedMiss, DispersedAltitude = report.DispersedAltitude;
    public readonly CWork Work = new(report.Work);
}
