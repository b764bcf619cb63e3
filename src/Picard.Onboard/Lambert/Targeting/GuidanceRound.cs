using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>One round of the guidance routine. It flies in the equatorial frame.</summary>
internal ref struct GuidanceRound
{
    // Nodes for each radian: on the small grid of the coarse mesh, which has only to give a Jacobian and a start; on the fine
    // mesh; and there under forces besides gravity, which the nodes themselves must resolve.
    private const double CoarseDensity = 3.2, FineDensity = 7, DensityForOtherForces = 12;

    // What each refinement does to the density of the nodes, and each tightening to the errors allowed in the field.
    private const double Refinement = 1.4, Tightening = 0.25;

    // Up to this J2, the conic's Jacobian is good to a few hundredths within one turn.
    private const double MostJ2ForConic = 3e-3;

    private readonly ref readonly Transfer transfer;
    private readonly ref readonly ConicSolution conic;
    private readonly ref readonly ForceModel forces;
    private readonly ref readonly Budget budget;
    private readonly ref Progress progress;
    private readonly Grids grids;
    private readonly Span<byte> keptArc;
    private readonly TransferKind kind;
    private readonly double swept;
    private MeshFlight flight;
    private Corrector corrector;
    private ArcErrors errors;
    private ErrorBudget shares;
    private OtherForcePlan others;
    private Aim zonalAim;

    // The same transfer again, from close by: a step in a poorer field could only lead away from the answer.
    private bool holdsAim;

    public GuidanceRound(
        ref readonly Transfer transfer, ref readonly ConicSolution conic, ref readonly ForceModel forces,
        ref readonly Budget budget, ref Progress progress, Grids grids, Arena arena, int nodes, long workLimit,
        Span<byte> keptArc)
    {
        this.transfer = ref transfer;
        this.conic = ref conic;
        this.forces = ref forces;
        this.budget = ref budget;
        this.progress = ref progress;
        this.keptArc = keptArc;
        kind = new(in transfer, in conic, in forces);
        (this.grids, swept) = (grids, kind.Swept);
        flight = new MeshFlight(ref arena, in forces, grids, workLimit);
        flight.Epoch = transfer.StartTime;
        flight.EndTime = transfer.StartTime + transfer.FlightTime;
        flight.Mesh = new Mesh(ref arena, nodes);
    }

    public readonly Work Work => flight.Meter.Spent;

    /// <summary>Whether the limit of work stopped the round, whose results then mean nothing.</summary>
    public readonly bool IsExhausted => flight.Meter.IsExhausted;

    private readonly Matrix3 ToEquatorial => forces.Rotation.Orientation;

    // Whether no other force is strong enough to slow the passes or to change the Jacobian.
    private readonly bool FieldDominates => forces.IsGravityAlone || others.AreWeak;

    // A budget of few steps needs more rounds of them, and may have been chosen to stay clear of shooting's work.
    private readonly RoundPolicy Policy(double lowestRadius) => new(
        budget.Tolerance, forces.Gravity.Radius, FieldDominates,
        Attempts: RoundSteps.IsSized(in budget) ? 1 : Seeds.Count(in transfer, in conic),
        MostFailures: RoundSteps.IsSized(in budget) ? 4 : 8,
        ImpactIsFinal: lowestRadius < forces.Gravity.Radius && kind.IsLikeItsConic);

    // A first step from far away needs no better Jacobian than the conic's, unless that is nearly singular.
    private readonly bool ConicJacobianServes => swept < Math.Tau && !progress.IsClose && FieldDominates
        && Math.Abs(forces.Gravity.J2) < MostJ2ForConic && !Seeds.IsNearLine(in transfer, in conic);

    /// <summary>Follows the kept arc if that serves. If not, it solves afresh, and keeps the new arc.</summary>
    public Status Run(ref Solution solution) => TryKeptArc(ref solution) ? Status.Ok : SolveAfresh(ref solution);

    private bool TryKeptArc(ref Solution solution)
    {
        if (keptArc.IsEmpty) return false;

        Mesh own = flight.Mesh;
        double accepted = RoundPolicy.Accepted * budget.Tolerance;
        bool serves = KeptRound.TryRun(ref flight, keptArc, in transfer, swept, in forces, accepted, out RoundResult result)
            && result.LowestRadius >= forces.Gravity.Radius && kind.IsAskedFor(result with { Swept = swept });
        flight.Mesh = own;
        flight.Epoch = transfer.StartTime;
        if (!serves) return false;

        result.Publish(ref solution);
        progress = KeptArc.Header(keptArc).Progress with { Transfer = transfer, Aim = result.Aim };
        return true;
    }

    private Status SolveAfresh(ref Solution solution)
    {
        Status status = Start(out KsState firstEnd);
        if (status == Status.NotConverged && kind.SurelyImpacts)
        {
            (solution.LowestRadius, progress) = (kind.LowestRadius, default);
            return Status.Impact;
        }

        if (status != Status.Ok) return GiveUp(status);

        var steps = RoundSteps.For(in budget, swept, isSecondTry: progress.Tightenings > 0);
        for (int step = 0; step < steps.Zonal; step++)
        {
            if (step == 0 && steps.Zonal > 1 && ConicJacobianServes) CorrectOnConicJacobian(in firstEnd);
            else CorrectInZonalField();
        }

        status = LayFineMesh();
        if (status != Status.Ok) return GiveUp(status);

        // The terms left out above are a hundredth of J2, so the zonal Jacobian still serves.
        CorrectInField(in steps);
        RoundResult result = Estimate();
        if (!result.IsFinite) return GiveUp(Status.NotConverged);

        // Over the poles the field can turn a prograde conic into a retrograde arc.
        if (result.IsClose && !Seeds.GoesTheWayAsked(in transfer, in conic, result.Aim.Velocity))
            return GiveUp(transfer.Normal == Vec3.Zero ? Status.Ambiguous : Status.NotConverged);
        if (result.IsClose && !kind.IsAskedFor(in result)) return GiveUp(Status.NotConverged);

        result.Publish(ref solution);
        (status, progress) = Policy(result.LowestRadius).After(in progress, in transfer, in result);
        if (status == Status.Ok && !keptArc.IsEmpty && ArcKeeper.CanKeep(in flight, keptArc)) Keep(result.Miss);
        return status;
    }

    private Status Start(out KsState end)
    {
        GravityField gravity = forces.Gravity;
        if (progress.Shoots) progress = default;
        Aim aim = Seeds.Warm(gravity.Mu, in transfer, in conic, in progress);
        holdsAim = progress.IsClose && transfer == progress.Transfer;
        if (!aim.IsUsable)
        {
            progress = new() { Attempt = progress.Aim.IsUsable ? 0 : progress.Attempt };
            aim = Seeds.Cold(gravity, ToEquatorial.Z, in transfer, in conic, progress.Attempt);
        }

        Matrix3 turn = ToEquatorial;
        aim = aim with { Velocity = turn * aim.Velocity };
        corrector = new(turn * transfer.From, turn * transfer.To, transfer.FlightTime, gravity.Mu, aim);
        if (!forces.IsGravityAlone)
            others = new(in forces, in transfer, conic.DepartureVelocity, Seeds.LowestRadius(gravity.Mu, in transfer, in conic));
        flight.WeakGradient = others.WeakGradient;
        var planner = new SegmentPlanner(gravity, 0, double.PositiveInfinity, CoarseDensity, 1)
        {
            Drag = FieldDominates ? null : ResolvedDrag.Of(in forces, others.CoarseDrag),
        };
        Status status = flight.Lay(corrector.Start, aim.Length, in planner, grids.Small.Count, out end);
        return kind.IsHopeless(flight.LowestRadius) ? Status.NotConverged : status;
    }

    private void CorrectOnConicJacobian(in KsState end)
    {
        double length = corrector.Aim.Length;
        corrector.Linearise(
            corrector.Start.OnConic(length), corrector.Neighbour(Vec3.UnitX).OnConic(length),
            corrector.Neighbour(Vec3.UnitY).OnConic(length), corrector.Neighbour(Vec3.UnitZ).OnConic(length));
        corrector.Correct(in end, Vec3.Zero);
    }

    private void CorrectInZonalField()
    {
        double length = corrector.Aim.Length;
        KsState x = flight.SweepZonal(corrector.Neighbour(Vec3.UnitX), length, keep: false);
        KsState y = flight.SweepZonal(corrector.Neighbour(Vec3.UnitY), length, keep: false);
        KsState z = flight.SweepZonal(corrector.Neighbour(Vec3.UnitZ), length, keep: false);
        KsState end = flight.SweepZonal(corrector.Start, length, keep: true);
        corrector.Linearise(in end, in x, in y, in z);
        if (!holdsAim) corrector.Correct(in end, ToEquatorial * progress.ZonalMiss);
    }

    private Status LayFineMesh()
    {
        if (!corrector.Aim.IsUsable) return Status.NotConverged;

        zonalAim = corrector.Aim;
        errors = new(in forces, transfer.FlightTime, swept, corrector.Sensitivity, corrector.Start, flight.LowestRadius);

        // What was made finer for an earlier transfer must not overfill a capacity that holds the cold mesh.
        Status status = LayFineMesh(progress.Refinements, progress.Tightenings);
        bool isStricterThanCold = progress.Refinements + progress.Tightenings > 0;
        return status == Status.OverCapacity && isStricterThanCold ? LayFineMesh(0, 0) : status;
    }

    private Status LayFineMesh(int refinements, int tightenings)
    {
        (double refinement, double tolerance) = (1, budget.Tolerance / others.Magnification(errors.Gains));
        for (int i = 0; i < tightenings; i++) tolerance *= Tightening;
        for (int i = 0; i < refinements; i++) refinement *= Refinement;
        shares = new(in errors, forces.Gravity, grids, tolerance);
        double density = FieldDominates ? FineDensity : DensityForOtherForces;
        var planner = new SegmentPlanner(forces.Gravity, 0, double.PositiveInfinity, density, refinement)
        {
            Sampled = shares.Negligible,
            Drag = ResolvedDrag.Of(in forces, OtherForcePlan.NegligibleDrag(errors.Gains, budget.Tolerance)),
        };
        return flight.Lay(corrector.Start, corrector.Aim.Length, in planner, grids.Large.Count, out _);
    }

    private void CorrectInField(in RoundSteps steps)
    {
        shares.Survey(flight.Mesh.Segments);
        int drafts = shares.DraftsNeeded(steps.LeastDrafts, steps.MostDrafts);
        flight.ShadeAllowance = OtherForcePlan.ShadeAllowance(errors.Gains, budget.Tolerance, isDraft: true);
        for (int toCome = drafts - 1; toCome >= 0; toCome--)
        {
            // Once a close start has failed, no draft may be rough: it would lead further from the answer than the start was.
            shares.ChooseDraft(flight.Mesh.Segments, progress.Tightenings > 0 ? 0 : toCome);
            KsState end = flight.SweepSampling(corrector.Start, corrector.Aim.Length, toCome == 0 ? 2 : 1, isFull: false);
            if (!holdsAim) corrector.Correct(in end, Vec3.Zero);
        }

        // After enough drafts the nodes are so near the arc that the inspection serves as the second pass.
        int passes = FieldDominates && drafts >= shares.DraftsNeeded(1, drafts + 1) ? 1 : RoundSteps.MostPasses;
        flight.ShadeAllowance = OtherForcePlan.ShadeAllowance(errors.Gains, budget.Tolerance, isDraft: false);
        shares.ChooseFull(flight.Mesh.Segments);
        for (int step = 0; step < steps.Full; step++)
            corrector.Correct(flight.SweepSampling(corrector.Start, corrector.Aim.Length, passes, isFull: true), Vec3.Zero);
    }

    // One more sweep, on the stored field, shows what the last step left and takes that up too.
    private RoundResult Estimate()
    {
        // The lag of the passes adds up over the segments.
        int passes = flight.Mesh.Count <= 2 && progress.Tightenings == 0 ? 1 : RoundSteps.MostPasses;
        KsState end = flight.SweepInspecting(corrector.Start, corrector.Aim.Length, passes);
        Vec3 flown = corrector.Aim.Velocity;
        double lastMiss = corrector.Correct(in end, Vec3.Zero, isCautious: false), step = (corrector.Aim.Velocity - flown).Length;
        MissEstimate miss = MissEstimate.Of(errors.Gains, flight.Mesh.Segments, shares.Truncation, forces.Gravity.Degree, step);

        // The Jacobian's neighbours had one pass.
        double contraction = errors.Gains.PassContraction;
        double left = corrector.JacobianError(flown, contraction * contraction)
            + (forces.IsGravityAlone ? 0 : others.StepError(errors.Gains) * lastMiss);
        Matrix3 turn = ToEquatorial;
        return new()
        {
            Aim = corrector.Aim with { Velocity = turn.TransposeTimes(corrector.Aim.Velocity) },
            ZonalAim = zonalAim with { Velocity = turn.TransposeTimes(zonalAim.Velocity) },
            ArrivalVelocity = turn.TransposeTimes(corrector.ArrivalVelocity(in end, flown)),
            Sensitivity = turn.Transpose() * corrector.Sensitivity * turn,
            Miss = (miss with { Iteration = miss.Iteration + left }).Magnified(others.Magnification(errors.Gains)),
            LastMiss = lastMiss,
            LowestRadius = flight.LowestRadius,
            Swept = flight.SweptAngle,
        };
    }

    private void Keep(MissEstimate miss)
    {
        KeptHeader known = new()
        {
            Progress = progress,
            Swept = swept,
            Gains = errors.Gains,
            Truncation = shares.Truncation,
            Floor = (miss with { Iteration = 0, Staleness = 0 }).Total,
        };
        ArcKeeper.Keep(ref flight, in forces, corrector.Start, in known, keptArc);
    }

    private readonly Status GiveUp(Status cause)
    {
        (Status status, progress) = Policy(double.PositiveInfinity).GiveUp(in progress, cause);
        return status;
    }
}
