using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>
/// Lambert's problem in the full field, by Modified Chebyshev-Picard Iteration in Kustaanheimo-Stiefel variables. One call is one
/// round, whose iteration counts come from the budget alone. A flight computer runs one round a cycle; a ground tool calls
/// <see cref="LambertSolverExtensions.SolveInRounds"/>.
/// </summary>
public sealed class GuidanceRoutine : ILambertSolver
{
    private readonly Grids grids;

    /// <summary>Computes the operators.</summary>
    /// <exception cref="ArgumentException">The budget is not valid.</exception>
    public GuidanceRoutine(Budget budget)
        : this(budget, new Grids())
    {
    }

    internal GuidanceRoutine(Budget budget, Grids grids)
    {
        if (!budget.IsValid)
            throw new ArgumentException("The tolerance must be positive, and each count within its range.", nameof(budget));
        (Budget, this.grids) = (budget, grids);
    }

    /// <summary>The tolerance and the iteration counts.</summary>
    public Budget Budget { get; }

    /// <summary>The bytes that the operators hold.</summary>
    public long Bytes => grids.Bytes;

    /// <summary>The most work that one call can do, in a workspace of this capacity and a field of this degree.</summary>
    /// <remarks>Each count is the most that it can be if the others are zero; no call reaches them all.</remarks>
    public Work MostWork(Capacity capacity, int degree) =>
        Work.Within(RoundSteps.MostWork(Budget, capacity.Nodes, degree, keeps: true).Operations);

    /// <summary>The same with the most that a model's other forces can add, as <see cref="Work.ForceOperations"/>.</summary>
    public Work MostWork(Capacity capacity, in ForceModel forces) =>
        RoundSteps.MostWork(Budget, capacity.Nodes, in forces, keeps: true);

    /// <summary>The nodes that a transfer of so many whole revolutions needs at the least, in any field.</summary>
    internal static long LeastNodes(int revolutions) => (long)Mesh.NodesPerSegment * revolutions;

    /// <summary>Runs one round of fixed work, continuing from what <paramref name="solution"/> holds.</summary>
    /// <returns>
    /// <see cref="Status.NotConverged"/> if another round may help. With <see cref="Status.Impact"/> the velocities hold only if
    /// the miss is within the tolerance.
    /// </returns>
    public Status Solve(in Transfer transfer, in ForceModel forces, Workspace workspace, ref Solution solution) =>
        Solve(in transfer, in forces, Budget, workspace, ref solution);

    /// <summary>
    /// The same, with the last arc that was solved kept in the caller's memory. While the transfer stays within some metres
    /// of that arc, and starts up to about a minute later, the round samples no field and is several times faster. Otherwise it
    /// solves afresh and keeps the new arc, which about doubles its work.
    /// </summary>
    /// <param name="transfer">The problem.</param>
    /// <param name="forces">The forces.</param>
    /// <param name="workspace">Scratch space.</param>
    /// <param name="solution">The warm start, and the answer.</param>
    /// <param name="keptArc">Of <see cref="KeptArc.BytesFor"/> bytes, or any other number; all zero at first.</param>
    public Status Solve(
        in Transfer transfer, in ForceModel forces, Workspace workspace, ref Solution solution, Span<byte> keptArc) =>
        Solve(in transfer, in forces, Budget, workspace, WorkMeter.Unlimited, ref solution, keptArc);

    /// <summary>The same under another budget, for a flight computer that gets its budgets after start-up.</summary>
    internal Status Solve(
        in Transfer transfer, in ForceModel forces, in Budget budget, Workspace workspace, ref Solution solution) =>
        Solve(in transfer, in forces, in budget, workspace, WorkMeter.Unlimited, ref solution);

    /// <summary>
    /// The same within a limit on <see cref="Work.Operations"/>. A round that does not fit says <see cref="Work.Exhausted"/>, and
    /// leaves the warm start as it was.
    /// </summary>
    internal Status Solve(
        in Transfer transfer, in ForceModel forces, in Budget budget, Workspace workspace, long workLimit, ref Solution solution,
        Span<byte> keptArc = default)
    {
        // A caller that found the pool empty keeps its warm start, and may ask again.
        Progress progress = solution.Progress;
        Status status = Workspace.Open(workspace, out Arena arena);
        solution = Solution.Unanswered(status == Status.PoolEmpty ? progress : default);
        if (status != Status.Ok) return status;
        if (!(forces.IsValid && budget.IsValid && double.IsFinite(transfer.StartTime))) return Status.BadInput;
        if (!forces.Covers(transfer.StartTime, transfer.StartTime + transfer.FlightTime)) return Status.BadInput;

        bool hasUsableGuess = transfer.Guess.IsFinite && transfer.AllowedMiss is >= 0 and < double.PositiveInfinity
            && (transfer.AllowedMiss == 0 || transfer.Guess != Vec3.Zero);
        if (!hasUsableGuess) return Status.BadInput;

        status = ConicLambert.Solve(forces.Gravity.Mu, in transfer, out ConicSolution conic);
        bool hasConic = status == Status.Ok;
        if (status == Status.NoSolution) status = StandIn(in transfer, in forces, out conic);
        if (status != Status.Ok) return status;

        double lowerEnd = Math.Min(transfer.From.Length, transfer.To.Length);
        if (lowerEnd < forces.Gravity.Radius)
        {
            solution.LowestRadius = lowerEnd;
            return Status.Impact;
        }

        Progress next = progress.IsSpent ? default : progress;
        Work work;
        if (!hasConic || transfer.AllowedMiss > 0 || Shoots(in transfer, in conic, in forces, in next))
        {
            long most = RoundSteps.MostWork(in budget, workspace.Nodes, in forces, keeps: false).Operations;
            var round = new ShootingRound(in transfer, in conic, in forces, ref next, budget.Tolerance, grids, workspace);
            status = round.Run(hasConic, Math.Min(most, workLimit), ref solution);
            if (status == Work.Exhausted && most <= workLimit) (status, next) = (Status.OverCapacity, default);
            work = round.Work;
        }
        else
        {
            var round = new GuidanceRound(
                in transfer, in conic, in forces, in budget, ref next, grids, arena, workspace.Nodes, workLimit, keptArc);
            status = round.Run(ref solution);
            (status, work) = (round.IsExhausted ? Work.Exhausted : status, round.Work);
        }

        if (status == Work.Exhausted) solution = Solution.Unanswered(in progress);
        else solution.Progress = next;
        solution.Work = work;
        return status;
    }

    // Once the mesh has failed a transfer, those like it go straight to shooting. An unlike one starts afresh.
    private static bool Shoots(in Transfer transfer, in ConicSolution conic, in ForceModel forces, in Progress progress)
    {
        ref readonly Transfer before = ref progress.Transfer;
        bool isAlike = before.FlightTime == 0 || ((transfer.To - before.To).Length < 0.1 * transfer.To.Length
            && Math.Abs(transfer.FlightTime - before.FlightTime) < 0.1 * transfer.FlightTime);
        return (progress.Shoots && isAlike)
            || (transfer.Guess != Vec3.Zero && new TransferKind(in transfer, in conic, in forces).MayFlyBy);
    }

    // The field can shorten the least time.
    private static Status StandIn(in Transfer transfer, in ForceModel forces, out ConicSolution conic)
    {
        Status status = TransferKind.StandIn(in transfer, forces.Gravity.Mu, out conic, out double least);
        var kind = new TransferKind(in transfer, in conic, in forces);
        return status == Status.Ok && kind.IsWithinReachOf(least) && !kind.SurelyImpacts ? Status.Ok : Status.NoSolution;
    }
}
