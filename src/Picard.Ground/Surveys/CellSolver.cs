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
/// <param name="workspace">The thread's own.</param>
internal sealed class CellSolver(ForceModel forces, double minAltitude, bool screened, Workspace workspace)
{
    // A rough answer is taken to be wrong by up to this many times its tolerance.
    private const double Distrust = 10;

    // A neighbour that has not led to an answer in this many rounds is a worse start than the conic.
    private const int WarmRounds = 2;

    private static readonly GuidanceRoutine Fine = new(Budget.Default);
    private static readonly GuidanceRoutine Rough = new(new() { Tolerance = 1, DraftSteps = 0 });

    private readonly ConicScreen screen = new(forces.Gravity, forces.Gravity.Radius + minAltitude);
    private readonly List<Candidate> candidates = [];
    private readonly Dictionary<int, Solution> starts = [];

    private double LowestAllowed => forces.Gravity.Radius + minAltitude;

    public PorkchopCell Solve(in Rendezvous rendezvous)
    {
        if (!screen.TryList(rendezvous, keepAll: !screened, candidates)) return new() { Unsolved = 1 };

        (Passage? best, bool solved, List<double> doubts) = (null, false, []);
        foreach ((Transfer transfer, int family, double least, double likely) in candidates)
        {
            double limit = best?.DeltaV ?? rendezvous.MaxDeltaV;
            if (least > limit) continue;

            solved = true;
            if (likely > limit && IsRuledOut(rendezvous, transfer, family, limit)) continue;

            Status status = Solve(transfer, family, Fine, out Solution solution);
            if (status is not (Status.Ok or Status.Impact)) doubts.Add(least);
            if (status != Status.Ok) continue;

            var passage = new Passage(rendezvous, transfer, solution, forces.Gravity.Radius);
            if (passage.Altitude >= minAltitude && passage.DeltaV <= limit) best = passage;
        }

        return new() { Best = best, WasSolved = solved, Unsolved = doubts.Count(least => !(least > best?.DeltaV)) };
    }

    // Most transfers that pass the screen only by its margin fail when they are solved roughly, which needs few harmonics.
    private bool IsRuledOut(in Rendezvous rendezvous, in Transfer transfer, int family, double limit)
    {
        Status status = Solve(transfer, family, Rough, out Solution solution);
        if (status is not (Status.Ok or Status.Impact)) return false;
        if (!(solution.Miss <= Rough.Budget.Tolerance)) return status == Status.Impact;

        // A change dv of the speed moves the far side of an orbit by up to 4 r dv / v.
        double miss = Distrust * Rough.Budget.Tolerance, speed = miss * solution.Sensitivity.Inverse().Norm;
        double height = miss + 4 * speed * transfer.From.Length / solution.DepartureVelocity.Length;
        return new Passage(rendezvous, transfer, solution, forces.Gravity.Radius).DeltaV - speed > limit
            || solution.LowestRadius + height < LowestAllowed;
    }

    private Status Solve(in Transfer transfer, int family, GuidanceRoutine routine, out Solution solution)
    {
        bool hasStart = starts.Remove(family, out solution);
        Status status = hasStart
            ? routine.SolveInRounds(transfer, forces, workspace, ref solution, WarmRounds)
            : Status.NotConverged;
        if (status != Status.Ok && !(status == Status.Impact && solution.Miss <= routine.Budget.Tolerance))
        {
            solution = default;
            status = routine.SolveInRounds(transfer, forces, workspace, ref solution);
        }

        if (status == Status.Ok && screened) starts[family] = solution;
        return status;
    }
}
