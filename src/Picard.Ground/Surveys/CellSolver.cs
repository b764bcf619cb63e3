using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;

namespace Picard.Ground.Surveys;

/// <summary>
/// Solves neighbouring cells of a porkchop in turn, each transfer from the last of its family. For one thread.
/// </summary>
/// <param name="forces">The field and its spin.</param>
/// <param name="minAltitude">In km above the field's radius.</param>
/// <param name="screened">False to solve every transfer in full, from a cold start.</param>
/// <param name="budget">For the answers that are kept.</param>
/// <param name="workspace">The thread's own.</param>
internal sealed class CellSolver(ForceModel forces, double minAltitude, bool screened, Budget budget, Workspace workspace)
{
    // A rough answer is taken to be wrong by up to this many times its tolerance, or by what its field leaves out.
    private const double Distrust = 10;

    // Harmonics to this degree cost no more than the rest of a sweep.
    private const int RoughDegree = 6;

    // A neighbour that has not led to an answer in this many rounds is a worse start than the conic.
    private const int WarmRounds = 2;

    // In km. Keeping an arc doubles a round's work, so it pays only if it then serves several cells.
    private const double KeptWithin = 0.002;

    private static readonly GuidanceRoutine Rough = new(new() { Tolerance = 1, DraftSteps = 0 });

    private readonly Level fine = new(new(budget), forces), rough = new(
        Rough, forces with { Gravity = forces.Gravity.Truncate(Math.Min(RoughDegree, forces.Gravity.Degree)) });

    private readonly ConicScreen screen = new(forces.Gravity, new(forces), forces.Gravity.Radius + minAltitude);
    private readonly List<Candidate> candidates = [];

    private double Surface => forces.Gravity.Radius;

    public PorkchopCell Solve(in Rendezvous rendezvous)
    {
        if (!screen.TryList(rendezvous, keepAll: !screened, candidates)) return new() { Unsolved = 1 };

        (Passage? best, bool solved, List<double> doubts) = (null, false, []);
        foreach ((Transfer transfer, int family, double least, double likely) in candidates)
        {
            double limit = best?.DeltaV ?? rendezvous.MaxDeltaV;
            if (least > limit) continue;

            // Most transfers that pass the screen only by its margin fail when they are solved roughly.
            solved = true;
            if (likely > limit)
            {
                Status roughly = Solve(transfer, family, rough, out Solution draft);
                if (IsRuledOut(rendezvous, transfer, roughly, draft, limit)) continue;
            }

            Status status = Solve(transfer, family, fine, out Solution solution);
            if (status is not (Status.Ok or Status.Impact or Status.NoSolution)) doubts.Add(least);
            if (status != Status.Ok) continue;

            var passage = new Passage(rendezvous, transfer, solution, Surface);
            if (passage.LowestAltitude >= minAltitude && passage.DeltaV <= limit) best = passage;
        }

        return new() { Best = best, WasSolved = solved, Unsolved = doubts.Count(least => !(least > best?.DeltaV)) };
    }

    private bool IsRuledOut(in Rendezvous rendezvous, in Transfer transfer, Status status, in Solution solution, double limit)
    {
        double miss = Distrust * Rough.Budget.Tolerance;
        if (status is not (Status.Ok or Status.Impact)) return false;
        if (!(solution.Miss <= miss)) return status == Status.Impact;

        // A change dv of the speed moves the far side of an orbit by up to 4 r dv / v.
        miss = Math.Max(miss, screen.DriftAbove(RoughDegree, transfer, solution.LowestRadius));
        double speed = miss * solution.Sensitivity.Inverse().Norm;
        double height = miss + 4 * speed * transfer.From.Length / solution.DepartureVelocity.Length;
        var passage = new Passage(rendezvous, transfer, solution, Surface);
        return passage.DeltaV - speed > limit || passage.LowestAltitude + height < minAltitude;
    }

    private Status Solve(in Transfer transfer, int family, Level level, out Solution solution)
    {
        (GuidanceRoutine routine, ForceModel field) = level;
        Status status = Status.NotConverged;
        solution = default;
        if (level.Starts.Remove(family, out (Transfer Transfer, Solution Solution) last))
        {
            solution = last.Solution;
            bool isNear = (transfer.From - last.Transfer.From).Length + (transfer.To - last.Transfer.To).Length < KeptWithin;
            status = isNear
                ? routine.Solve(transfer, field, workspace, ref solution, level.KeptArcOf(family, transfer.Revolutions))
                : routine.SolveInRounds(transfer, field, workspace, ref solution, WarmRounds);
        }

        if (status != Status.Ok && !(status == Status.Impact && solution.Miss <= routine.Budget.Tolerance))
        {
            solution = default;
            status = routine.SolveInRounds(transfer, field, workspace, ref solution, LambertSolverExtensions.AllRounds);
        }

        // An answer that took more rounds would hand its finer mesh on to neighbours that do not need it.
        if (status == Status.Ok && solution.Rounds == 1 && screened) level.Starts[family] = (transfer, solution);
        return status;
    }

    private sealed record Level(GuidanceRoutine Routine, ForceModel Forces)
    {
        private readonly Dictionary<int, byte[]> keptArcs = [];

        public Dictionary<int, (Transfer, Solution)> Starts { get; } = [];

        public byte[] KeptArcOf(int family, int revolutions) => keptArcs.TryGetValue(family, out byte[]? bytes)
            ? bytes
            : keptArcs[family] = new byte[KeptArc.BytesFor(revolutions + 1)];
    }
}
