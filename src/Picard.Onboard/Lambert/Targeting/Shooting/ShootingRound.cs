using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>
/// A round for the transfers that the mesh cannot solve: Newton's method on whole flights of the propagator, whose transition
/// matrix sees every force. The miss is measured, not estimated. It does no more work than a round on the mesh may.
/// </summary>
internal ref struct ShootingRound
{
    // From one start. Beside the least time each step only halves the distance to the answer.
    private const int MostFlights = 40, MostStalls = 5;

    // A flight may go this far below the surface on the way to an answer above it.
    private const double Depth = 0.15;

    // Below this share of the radius the field's series is too wild for a flight to converge, and a conic speaks for the arc.
    private const double Deep = 0.9;

    // In rad. The first is small because near a line the direction's steps mean little until the period is right.
    private const double FirstRadius = 0.01, MostRadius = 0.25;

    // A flight errs by up to this many times its tolerance times the gain.
    private const double FlightError = 6;

    // At the tightest tolerance it errs by this share of the gain, and by the second for each turn. Each is over 1.3 times the
    // worst that an integrator in extended precision showed on long ellipses, about Jupiter and over hundreds of turns.
    private const double Rounding = 2e-16, RoundingPerTurn = 1.5e-17;

    private const double LoosestTolerance = 1e-9, TightestTolerance = 1e-15;

    private readonly ref readonly Transfer transfer;
    private readonly ref readonly ConicSolution conic;
    private readonly ref readonly ForceModel forces;
    private readonly ref Progress progress;
    private readonly TransferKind kind;
    private readonly Grids grids;
    private readonly Workspace workspace;
    private readonly double tolerance;

    public ShootingRound(
        ref readonly Transfer transfer, ref readonly ConicSolution conic, ref readonly ForceModel forces, ref Progress progress,
        double tolerance, Grids grids, Workspace workspace)
    {
        this.transfer = ref transfer;
        this.conic = ref conic;
        this.forces = ref forces;
        this.progress = ref progress;
        kind = new(in transfer, in conic, in forces);
        (this.tolerance, this.grids, this.workspace) = (tolerance, grids, workspace);
    }

    public Work Work { get; private set; }

    /// <summary>Says <see cref="Work.Exhausted"/> if not even one flight fits in the limit.</summary>
    /// <param name="hasConic">False if the time is under the conic's least.</param>
    /// <param name="workLimit">In operations.</param>
    /// <param name="solution">Gets the best answer of the round.</param>
    public Status Run(bool hasConic, long workLimit, ref Solution solution)
    {
        Resume();
        ref Shooting state = ref progress.Shooting;
        for (int flight = 0; flight < MostFlights; flight++)
        {
            if (!progress.Aim.IsUsable && !TryNextStart()) return Verdict(hasConic, ref solution);

            Status status = Fly(workLimit, out RoundResult result, out ShootingStep step);
            if (status == Work.Exhausted) return flight == 0 ? status : Status.NotConverged;
            if (status != Status.Ok)
            {
                Retreat();
                continue;
            }

            bool isCheapest = transfer.AllowedMiss > 0;
            Vec3 next = isCheapest ? step.Cheapest(transfer.Guess, 0.999 * transfer.AllowedMiss) : step.Toward(state.Radius);
            bool arrives = result.Miss.Total <= tolerance + transfer.AllowedMiss
                && (isCheapest || result.Miss.Iteration < Math.Max(RoundPolicy.Accepted * tolerance, result.Miss.Rounding))
                && (!isCheapest || step.Effect(next) < 1e-3 * transfer.AllowedMiss + tolerance);
            bool isAskedFor = kind.IsAskedFor(in result);
            if (isAskedFor && (arrives || result.Miss.Total < solution.Miss)) result.Publish(ref solution);
            if (arrives && isAskedFor && result.LowestRadius >= forces.Gravity.Radius) return Finish(Status.Ok, result.Aim);
            if (arrives && isAskedFor && kind.IsLikeItsConic) return Finish(Status.Impact, default);
            if (arrives && isAskedFor) state.Impact = Math.Max(state.Impact, result.LowestRadius);

            // No step can mend what doubles cannot hold.
            if (isAskedFor && result.Miss.Iteration < result.Miss.Rounding && result.Miss.Rounding > tolerance)
                return Finish(Status.NotConverged, default);

            if (arrives) (progress.Aim, solution) = (default, Solution.Unanswered(default));
            else Advance(in result, in step, next);

            if (state.Stalls < MostStalls) continue;
            if (ShootingStarts.IsBesideLeastTime(state.NextStart - 1) && ++state.StartsTooShort == 2 && IsBesideOneLeastTime)
                return Finish(Status.NoSolution, default);
            (progress.Aim, state.Stalls) = (default, 0);
        }

        return Status.NotConverged;
    }

    // The transfer has just the two branches of its conic, and the field may have moved the least time at which they meet.
    private readonly bool IsBesideOneLeastTime => transfer.Revolutions > 0 && kind.IsLikeItsConic && kind.KeepsItsPeriod
        && !Seeds.IsNearLine(in transfer, in conic)
        && ConicLambert.LeastTime(forces.Gravity.Mu, in transfer, out double least) == Status.Ok && kind.IsWithinReachOf(least);

    // For another transfer the aim moves as its conic does, or else stays where it is if that is near.
    private readonly void Resume()
    {
        if (transfer == progress.Transfer && progress.Shooting.Radius > 0) return;

        Aim aim = Seeds.Warm(forces.Gravity.Mu, in transfer, in conic, in progress);
        bool isNear = (transfer.From - progress.Transfer.From).Length + (transfer.To - progress.Transfer.To).Length
            < 0.01 * transfer.From.Length;
        Shooting before = isNear ? progress.Shooting : default;
        progress = new() { Shoots = true, Transfer = transfer, Aim = aim.IsUsable || !isNear ? aim : progress.Aim };
        progress.Shooting = before with { BestMiss = double.PositiveInfinity, Radius = Math.Max(before.Radius, FirstRadius) };
    }

    private readonly bool TryNextStart()
    {
        ref Shooting state = ref progress.Shooting;
        while (state.NextStart < ShootingStarts.Count)
        {
            Vec3 velocity = ShootingStarts.At(state.NextStart++, in transfer, in conic, in kind, in forces);
            if (velocity == Vec3.Zero || !velocity.IsFinite) continue;

            progress.Aim = new(velocity, 1);
            (state.Flights, state.Stalls, state.LastStep, state.Gain) = (0, 0, default, 0);
            (state.BestMiss, state.Radius) = (double.PositiveInfinity, FirstRadius);
            return true;
        }

        return false;
    }

    // Each flight is as accurate as the next step needs.
    private Status Fly(long workLimit, out RoundResult result, out ShootingStep step)
    {
        ref Shooting state = ref progress.Shooting;
        double allowed = Math.Max(tolerance + 1e-4 * transfer.AllowedMiss, 1e-3 * state.LastMiss);
        double wanted = allowed / (20 * FlightError * state.Gain);
        PropagatorOptions options = new() { Tolerance = Math.Clamp(wanted, TightestTolerance, LoosestTolerance), Depth = Depth };
        (State start, Transition transition, double swept) = (new(transfer.From, progress.Aim.Velocity), Transition.Identity, 0);
        scoped ArcFlight flight = new(
            workspace, grids, in forces, in options, in start, transfer.StartTime, transfer.FlightTime,
            workLimit - Work.Operations);
        while (flight.NextSegment())
        {
            swept += flight.SweptAngle;
            transition = flight.SegmentTransition().After(in transition);
        }

        Status status = flight.End(out Arc arc);
        Work += arc.Work;
        double gain = Math.Max(transition.PositionByVelocity.Norm, transfer.FlightTime) * start.Velocity.Length;
        double miss = (arc.State.Position - transfer.To).Length;
        double flightError = options.Tolerance > TightestTolerance ? FlightError * options.Tolerance * gain : 0;
        double rounding = gain * (Rounding * HyperbolicGrowth(in start, in arc) + RoundingPerTurn * swept / Math.Tau);
        double length = new ConicSolution(start.Velocity, arc.State.Velocity, 0, default, false)
            .FictitiousTime(forces.Gravity.Mu, in transfer);
        result = new()
        {
            Aim = new(start.Velocity, length > 0 ? length : 1),
            ArrivalVelocity = arc.State.Velocity,
            Sensitivity = transition.PositionByVelocity,
            Miss = new(miss + flightError, 0, 0, 0, rounding),
            LastMiss = miss,
            LowestRadius = arc.LowestRadius,
            Swept = swept,
        };
        double angleLeft = kind.MayFlyBy ? double.NaN : kind.Swept - swept;
        step = new(forces.Gravity.Mu, in start, arc.State, in transition, transfer.To, angleLeft);
        if (status != Status.Ok) return status;

        (state.Gain, state.LastMiss) = (gain, Math.Max(0, miss - transfer.AllowedMiss));
        state.Flights++;
        if (arc.LowestRadius >= forces.Gravity.Radius) state.HasCleared = 1;
        return result.IsFinite ? Status.Ok : Status.NotConverged;
    }

    // On a hyperbola the KS variables grow as exponentials, whose rounding grows with the anomaly swept: about ln(r / e|a|).
    private readonly double HyperbolicGrowth(in State start, in Arc arc)
    {
        double inverseAxis = -start.InverseAxis(forces.Gravity.Mu);
        double farthest = Math.Max(start.Position.Length, arc.State.Position.Length);
        if (!(inverseAxis > 0)) return 1;

        return Math.Max(1, Elementary.Log(1 + farthest / (arc.LowestRadius + 1 / inverseAxis)))
            + ArcErrors.Cancellation(KsState.From(in start, forces.Gravity.Mu), arc.LowestRadius, forces.Gravity.Mu);
    }

    // A step that turns back without a gain shows a fold, or a least miss above zero.
    private readonly void Advance(in RoundResult result, in ShootingStep step, Vec3 next)
    {
        ref Shooting state = ref progress.Shooting;
        bool turnsBack = next.Y * state.LastStep.Y + next.Z * state.LastStep.Z < 0;
        bool stalls = turnsBack && !(result.LastMiss < state.BestMiss / 2);
        state.Stalls += stalls ? 1 : 0;
        state.Radius = stalls
            ? Math.Min(state.Radius, ShootingStep.Turn(state.LastStep)) / 2
            : Math.Min(MostRadius, 2 * state.Radius);

        if (stalls && transfer.AllowedMiss == 0) next = step.Toward(state.Radius = Math.Max(state.Radius, 1e-6));
        (state.LastVelocity, state.LastStep) = (result.Aim.Velocity, next);
        state.BestMiss = Math.Min(state.BestMiss, result.LastMiss);
        progress.Aim =
            state.Flights < MostFlights ? result.Aim with { Velocity = result.Aim.Velocity + step.Change(next) } : default;
    }

    // After a flight that fell or failed, half of the last step is taken back.
    private readonly void Retreat()
    {
        ref Shooting state = ref progress.Shooting;
        bool canRetreat = state.Flights > 0 && ++state.Stalls < MostStalls;
        progress.Aim = canRetreat ? progress.Aim with { Velocity = (progress.Aim.Velocity + state.LastVelocity) / 2 } : default;
        state.Radius /= 2;
    }

    // Every start has been tried, and none gave an arc that clears the surface.
    private readonly Status Verdict(bool hasConic, ref Solution solution)
    {
        ref readonly Shooting state = ref progress.Shooting;
        bool allFall = state.HasCleared == 0 && kind.LowestRadius < Deep * forces.Gravity.Radius
            && !kind.IsWithinDriftOfWholeTurn;
        bool foundFold = state.StartsTooShort > 0 && state.HasCleared == 0 && IsBesideOneLeastTime;
        if (foundFold || (allFall && !hasConic)) return Finish(Status.NoSolution, default);
        if (!allFall && state.Impact == 0) return Finish(Status.NotConverged, default);

        solution = Solution.Unanswered(default) with { LowestRadius = allFall ? kind.LowestRadius : state.Impact };
        return Finish(Status.Impact, default);
    }

    private readonly Status Finish(Status status, Aim aim)
    {
        Shooting kept = new() { Gain = progress.Shooting.Gain };
        progress = status == Status.Ok
            ? new() { Shoots = true, Transfer = transfer, Aim = aim, Shooting = kept }
            : new() { IsSpent = true };
        return status;
    }
}
