using Picard.Onboard.Forces;
using Picard.Onboard.Memory;

namespace Picard.Onboard.Lambert;

/// <summary>A solver of Lambert's problem in the full field. Threads may share one, with a workspace each.</summary>
public interface ILambertSolver
{
    /// <summary>Runs one round of bounded work, continuing from what <paramref name="solution"/> holds.</summary>
    Status Solve(in Transfer transfer, in ForceModel forces, Workspace workspace, ref Solution solution);
}

/// <summary>A solver that does all it can in one call, so that a second round gains nothing.</summary>
internal interface ISingleRoundSolver;

/// <summary>What a ground tool does with any solver.</summary>
public static class LambertSolverExtensions
{
    /// <summary>Enough rounds for the guidance routine to try all its starts, as a rule. Most transfers take one.</summary>
    public const int AllRounds = 64;

    /// <summary>
    /// Runs rounds until one says something other than <see cref="Status.NotConverged"/>, at most <paramref name="rounds"/>.
    /// It also stops once the guidance routine has tried all its starts. The solution's work and rounds cover them all.
    /// </summary>
    public static Status SolveInRounds(
        this ILambertSolver solver, in Transfer transfer, in ForceModel forces, Workspace workspace, ref Solution solution,
        int rounds = 8) => SolveKeepingInRounds(solver, in transfer, in forces, workspace, ref solution, rounds, default);

    /// <summary>The same, with a <see cref="KeptArc"/> if the solver is the guidance routine.</summary>
    internal static Status SolveKeepingInRounds(
        this ILambertSolver solver, in Transfer transfer, in ForceModel forces, Workspace workspace, ref Solution solution,
        int rounds, Span<byte> keptArc)
    {
        if (solver is null || rounds < 1) return Status.BadInput;
        if (solver is ISingleRoundSolver) rounds = 1;

        Status status = Status.NotConverged;
        Work work = default;
        for (int round = 1; round <= rounds && status == Status.NotConverged; round++)
        {
            status = solver is GuidanceRoutine routine
                ? routine.Solve(in transfer, in forces, workspace, ref solution, keptArc)
                : solver.Solve(in transfer, in forces, workspace, ref solution);
            work += solution.Work;
            (solution.Work, solution.Rounds) = (work, round);
            if (solution.Progress.IsSpent) break;
        }

        return status;
    }
}
