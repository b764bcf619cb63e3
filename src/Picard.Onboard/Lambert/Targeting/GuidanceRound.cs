using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>One round of the guidance routine. It flies in the equatorial frame.</summary>
internal ref struct GuidanceRound
{
    // Nodes for each radian. The coarse mesh has only to give a Jacobian and a start; the fine one adds what the harmonics need.
    private const double CoarseDensity = 3.2, FineDensity = 8;

    // Factors on the fine density. An eccentric arc crowds its waves into perigee, where the estimate of the miss sees them less.
    private const double CircularDensity = 0.95, EccentricDensity = 1.1;

    // After the last draft. After an earlier one, a single pass is enough.
    private const int Passes = 2;

    // What each refinement does to the density of the nodes, and each tightening to the errors allowed in the field.
    private const double Refinement = 1.4, Tightening = 0.25;

    // An arc this deep, as a share of the radius, is an impact whatever the harmonics do; there they are not even defined.
    private const double Hopeless = 0.6;

    private readonly ref readonly Transfer transfer;
    private readonly ref readonly ConicSolution conic;
    private readonly ref readonly ForceModel forces;
    private readonly ref readonly Budget budget;
    private readonly ref Progress progress;
    private readonly Grids grids;
    private Mesh mesh;
    private Corrector corrector;
    private ErrorBudget errors;
    private Aim zonalAim;
    private double largestMiss, lowest;

    // The same transfer again, from close by: a step in a poorer field could only lead away from the answer.
    private bool holdsAim;

    public GuidanceRound(
        ref readonly Transfer transfer, ref readonly ConicSolution conic, ref readonly ForceModel forces,
        ref readonly Budget budget, ref Progress progress, Grids grids, Arena arena, int nodes, long workLimit)
    {
        this.transfer = ref transfer;
        this.conic = ref conic;
        this.forces = ref forces;
        this.budget = ref budget;
        this.progress = ref progress;
        this.grids = grids;
        mesh = new Mesh(ref arena, nodes, grids, workLimit);
    }

    public readonly Work Work => mesh.Work;

    /// <summary>Whether the limit of work stopped the round, whose results then mean nothing.</summary>
    public readonly bool IsExhausted => mesh.IsExhausted;

    private readonly Matrix3 ToEquatorial => forces.Rotation.Orientation;

    private readonly RoundPolicy Policy => new(
        budget.Tolerance, forces.Gravity.Radius, forces.IsGravityAlone, Seeds.Count(in transfer, in conic),
        ConicImpacts: Seeds.LowestRadius(forces.Gravity.Mu, in transfer, in conic) < forces.Gravity.Radius);

    // Under gravity alone, two drafts leave the nodes so near the arc that the inspection serves as the second pass.
    private readonly int FullFieldPasses => budget.DraftSteps >= 2 && forces.IsGravityAlone ? 1 : Passes;

    // A second try must do better than the first, and near a line the least error of a draft turns the plane.
    private readonly bool HasNoSlack => holdsAim || progress.Tightenings > 0 || Seeds.IsNearLine(in transfer, in conic);

    /// <summary>
    /// Each mesh is laid in one sweep, a zonal step takes four, a step in the field one, and the inspection one.
    /// </summary>
    public static Work MostWork(in Budget budget, int nodes, int degree)
    {
        long evaluations = budget.DraftSteps + budget.FullFieldSteps, sweeps = 2 + 4 * budget.ZonalSteps + evaluations + 1;
        long passes = sweeps + (Math.Min(budget.DraftSteps, 1) + budget.FullFieldSteps) * (Passes - 1);
        return new(sweeps, passes * nodes, evaluations * nodes, evaluations * nodes * HarmonicSeries.TermsTo(degree));
    }

    public Status Run(ref Solution solution)
    {
        Status status = Start();
        if (status != Status.Ok) return GiveUp(status);

        for (int step = 0; step < budget.ZonalSteps; step++) CorrectInZonalField();

        status = LayFineMesh();
        if (status != Status.Ok) return GiveUp(status);

        // The terms left out above are a hundredth of J2, so the zonal Jacobian still serves.
        double staleness = errors.Survey(mesh.Cuts);
        for (int step = 0; step < budget.DraftSteps; step++)
        {
            // Once a close start has failed, no draft may be rough: it would lead further from the answer than the start was.
            int toCome = progress.Tightenings > 0 ? 1 : budget.DraftSteps - step;
            errors.ChooseDraft(mesh.Cuts, staleness, toCome, onAllNodes: toCome == 1 && HasNoSlack);
            CorrectInField(step == budget.DraftSteps - 1 ? Passes : 1, moves: !holdsAim);
        }

        errors.ChooseFull(mesh.Cuts);
        for (int step = 0; step < budget.FullFieldSteps; step++) CorrectInField(FullFieldPasses, moves: true);

        RoundResult result = Estimate();
        if (!result.IsFinite) return GiveUp(Status.NotConverged);

        // Over the poles the field can turn a prograde conic into a retrograde arc.
        if (result.IsClose && !Seeds.GoesTheWayAsked(in transfer, in conic, result.Aim.Velocity))
            return GiveUp(transfer.Normal == Vec3.Zero ? Status.Ambiguous : Status.NotConverged);

        Publish(in result, ref solution);
        (status, progress) = Policy.After(in progress, in transfer, in result);
        return status;
    }

    private Status Start()
    {
        GravityField gravity = forces.Gravity;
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
        var planner = new SegmentPlanner(gravity, 0, double.PositiveInfinity, CoarseDensity, 1);
        Status status = mesh.Lay(corrector.Start, aim.Length, in forces, transfer.StartTime, in planner, grids.Small);
        lowest = mesh.LowestRadius;
        return lowest < Hopeless * gravity.Radius ? Status.NotConverged : status;
    }

    private void CorrectInZonalField()
    {
        double length = corrector.Aim.Length;
        KsState x = mesh.SweepZonal(corrector.Neighbour(Vec3.UnitX), length, in forces, transfer.StartTime, keep: false);
        KsState y = mesh.SweepZonal(corrector.Neighbour(Vec3.UnitY), length, in forces, transfer.StartTime, keep: false);
        KsState z = mesh.SweepZonal(corrector.Neighbour(Vec3.UnitZ), length, in forces, transfer.StartTime, keep: false);
        KsState end = mesh.SweepZonal(corrector.Start, length, in forces, transfer.StartTime, keep: true);
        corrector.Linearise(in end, in x, in y, in z);
        if (!holdsAim) corrector.Correct(in end, ToEquatorial * progress.ZonalMiss);
    }

    private Status LayFineMesh()
    {
        if (!corrector.Aim.IsUsable) return Status.NotConverged;

        KsState start = corrector.Start;
        zonalAim = corrector.Aim;
        double eccentricity = start.Cartesian.Eccentricity(forces.Gravity.Mu).Length, tolerance = budget.Tolerance;
        double refinement = Math.Min(EccentricDensity, CircularDensity + 0.7 * eccentricity);
        for (int i = 0; i < progress.Tightenings; i++) tolerance *= Tightening;
        for (int i = 0; i < progress.Refinements; i++) refinement *= Refinement;
        errors = new(in forces, tolerance, transfer.FlightTime, corrector.Sensitivity, in start, lowest);
        var planner =
            new SegmentPlanner(forces.Gravity, Math.Abs(forces.Rotation.Rate), errors.Negligible, FineDensity, refinement);
        return mesh.Lay(in start, corrector.Aim.Length, in forces, transfer.StartTime, in planner, grids.Large);
    }

    private void CorrectInField(int passes, bool moves)
    {
        KsState end = mesh.SweepEvaluating(corrector.Start, corrector.Aim.Length, in forces, transfer.StartTime, passes);
        if (moves) largestMiss = Math.Max(largestMiss, corrector.Correct(in end, Vec3.Zero));
    }

    // One more sweep, on the stored field, shows what the last step left and takes that up too.
    private RoundResult Estimate()
    {
        KsState end = mesh.SweepInspecting(corrector.Start, corrector.Aim.Length, in forces, transfer.StartTime);
        Vec3 flown = corrector.Aim.Velocity;
        double lastMiss = corrector.Correct(in end, Vec3.Zero, isCautious: false);
        int steps = budget.FullFieldSteps + (holdsAim ? 0 : budget.DraftSteps);
        MissEstimate miss = errors.Estimate(mesh.Cuts, largestMiss, lastMiss, steps);
        Matrix3 turn = ToEquatorial;
        return new()
        {
            Aim = corrector.Aim with { Velocity = turn.TransposeTimes(corrector.Aim.Velocity) },
            ZonalAim = zonalAim with { Velocity = turn.TransposeTimes(zonalAim.Velocity) },
            ArrivalVelocity = turn.TransposeTimes(corrector.ArrivalVelocity(in end, flown)),
            Sensitivity = turn.Transpose() * corrector.Sensitivity * turn,
            Miss = miss with { Iteration = miss.Iteration + corrector.JacobianError(flown) },
            LastMiss = lastMiss,
            LowestRadius = mesh.LowestRadius,
        };
    }

    private static void Publish(in RoundResult result, ref Solution solution)
    {
        solution.DepartureVelocity = result.Aim.Velocity;
        solution.ArrivalVelocity = result.ArrivalVelocity;
        solution.Miss = result.Miss.Total;
        solution.LowestRadius = result.LowestRadius;
        solution.Sensitivity = result.Sensitivity;
    }

    private readonly Status GiveUp(Status cause)
    {
        (Status status, progress) = Policy.GiveUp(in progress, cause);
        return status;
    }
}
