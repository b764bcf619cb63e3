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

    // The share of the tolerance that the estimate must stay under, and the share from which a part of it is made smaller.
    private const double Accepted = 0.7, TooMuch = 0.35;

    // What each refinement does to the density of the nodes, and each tightening to the errors allowed in the field.
    private const double Refinement = 1.4, Tightening = 0.25;
    private const int MostRefinements = 6, MostTightenings = 3;

    // An arc this deep, as a share of the radius, is an impact whatever the harmonics do; there they are not even defined.
    private const double Hopeless = 0.6;

    // A round that ends within this, in km, has left the range where Newton's method can stray.
    private const double Close = 1;

    // The rounds that an attempt may spend far from the answer before the next has its turn.
    private const double MostFarRounds = 2;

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
        ref readonly Budget budget, ref Progress progress, Grids grids, Arena arena, int nodes)
    {
        this.transfer = ref transfer;
        this.conic = ref conic;
        this.forces = ref forces;
        this.budget = ref budget;
        this.progress = ref progress;
        this.grids = grids;
        mesh = new Mesh(ref arena, nodes, grids);
    }

    public readonly Work Work => mesh.Work;

    private readonly Matrix3 ToEquatorial => forces.Rotation.Orientation;

    private readonly bool ConicImpacts => Seeds.LowestRadius(forces.Gravity.Mu, in transfer, in conic) < forces.Gravity.Radius;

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

        return Judge(ref solution);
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
        double eccentricity = PerigeeMesh.Eccentricity(forces.Gravity.Mu, start.Cartesian).Length, tolerance = budget.Tolerance;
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
    private Status Judge(ref Solution solution)
    {
        KsState end = mesh.SweepInspecting(corrector.Start, corrector.Aim.Length, in forces, transfer.StartTime);
        Vec3 flown = corrector.Aim.Velocity;
        double lastMiss = corrector.Correct(in end, Vec3.Zero, isCautious: false);
        MissEstimate miss =
            errors.Estimate(mesh.Cuts, largestMiss, lastMiss, budget.FullFieldSteps + (holdsAim ? 0 : budget.DraftSteps));
        miss = miss with { Iteration = miss.Iteration + corrector.JacobianError(flown) };
        Matrix3 turn = ToEquatorial;
        Vec3 departure = turn.TransposeTimes(corrector.Aim.Velocity);
        Vec3 arrival = turn.TransposeTimes(corrector.ArrivalVelocity(in end, flown));
        bool isClose = miss.Iteration < Close, wasClose = progress.IsClose;
        if (!(corrector.Aim.IsUsable && arrival.IsFinite && double.IsFinite(miss.Total))) return GiveUp(Status.NotConverged);

        // Over the poles the field can turn a prograde conic into a retrograde arc.
        if (isClose && !Seeds.GoesTheWayAsked(in transfer, in conic, departure))
            return GiveUp(transfer.Normal == Vec3.Zero ? Status.Ambiguous : Status.NotConverged);

        (solution.DepartureVelocity, solution.ArrivalVelocity, solution.Miss) = (departure, arrival, miss.Total);
        solution.LowestRadius = lowest = mesh.LowestRadius;
        solution.Sensitivity = turn.Transpose() * corrector.Sensitivity * turn;
        Vec3 zonalMiss = progress.ZonalMiss + solution.Sensitivity * (departure - turn.TransposeTimes(zonalAim.Velocity));

        // Far from the answer the steps in the field, on an old Jacobian, may have undone what the zonal steps gained.
        Aim next = isClose ? corrector.Aim : zonalAim;
        progress = progress with
        {
            Transfer = transfer,
            Aim = next with { Velocity = turn.TransposeTimes(next.Velocity) },
            IsClose = isClose,
            ZonalMiss = isClose ? zonalMiss : Vec3.Zero,
            FarRounds = isClose ? 0 : progress.FarRounds + 1,
        };

        if (miss.Total <= Accepted * budget.Tolerance) return lowest < forces.Gravity.Radius ? GiveUp(Status.Impact) : Status.Ok;
        if (isClose && lowest + miss.Total + lastMiss < forces.Gravity.Radius) return GiveUp(Status.Impact);
        if (progress.FarRounds > MostFarRounds) return GiveUp(Status.NotConverged);
        if (isClose) PrepareNextRound(in miss, wasClose);
        return Status.NotConverged;
    }

    // A round that started far away evaluated the field at stale nodes, which the next one mends without more work.
    private readonly void PrepareNextRound(in MissEstimate miss, bool startedClose)
    {
        double tooMuch = TooMuch * budget.Tolerance;

        // Shorter segments also make the passes contract faster, which a tighter field does not.
        bool lags = startedClose && (!forces.IsGravityAlone || progress.Tightenings > 0) && miss.Iteration > tooMuch;
        if (miss.Mesh > tooMuch || lags) progress.Refinements = Math.Min(progress.Refinements + 1, MostRefinements);
        if (startedClose && miss.Iteration + miss.Staleness + miss.Model > tooMuch)
            progress.Tightenings = Math.Min(progress.Tightenings + 1, MostTightenings);
    }

    // Ends this attempt. When none is left and none has converged, a conic that passes below the surface is the likely cause.
    private readonly Status GiveUp(Status status)
    {
        bool isLast = status == Status.OverCapacity || progress.Attempt + 1 >= Seeds.Count(in transfer, in conic);
        progress = new() { Attempt = isLast ? 0 : progress.Attempt + 1 };
        return !isLast ? Status.NotConverged : status == Status.NotConverged && ConicImpacts ? Status.Impact : status;
    }
}
