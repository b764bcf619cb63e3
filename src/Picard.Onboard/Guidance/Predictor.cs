using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>Where a coast ended, and its least radius in km with the time of that.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Coast(Status Status, State State, double Time, double LowestRadius, double LowestTime);

/// <summary>
/// The solvers' answers in a plan that is being made. Planning is plain code that starts from its top in each cycle, with the
/// same inputs.
/// It gets the answers so far from here, and goes on from where the allowance ran out.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Journal
{
    /// <summary>No plan and validation together fly more coasts than this.</summary>
    public const int MostCoasts = 40;

    public Coasts Finished;

    /// <summary>How many coasts are finished, and how many of them this cycle has read.</summary>
    public int Count, Read;

    /// <summary>The coast that the allowance cut short, if its status is <see cref="Work.Exhausted"/>.</summary>
    public Coast Unfinished;

    public bool HasRound;
    public Status RoundStatus;
    public Solution Solution;

    /// <summary>Whether the allowance has run out in this cycle.</summary>
    public bool IsExhausted;

    /// <summary>The cycles in a row that have got no further.</summary>
    public int Stalls;

    public readonly bool IsSound => (uint)Count <= MostCoasts;

    [InlineArray(MostCoasts)]
    public struct Coasts
    {
        private Coast first;
    }
}

/// <summary>The solvers, as planning sees them: through the journal. Once the allowance has run out, every call fails.</summary>
internal readonly ref struct Predictor(Dynamics dynamics, ref Journal journal)
{
    private readonly ref Journal journal = ref journal;

    public ref readonly ForceModel Forces => ref dynamics.Forces;

    public ref readonly OblateBody Body => ref dynamics.Body;

    public double Mu => dynamics.Mu;

    public double Surface => dynamics.Surface;

    /// <summary>Counts work besides the solvers'. False if it must wait for the next cycle.</summary>
    public bool TrySpend(long operations)
    {
        journal.IsExhausted = journal.IsExhausted || !dynamics.TrySpend(operations);
        return !journal.IsExhausted;
    }

    public Status Coast(in State start, double from, double to, out Coast end, Craft craft = Craft.Vehicle)
    {
        if (journal.IsExhausted) end = new(Work.Exhausted, start, from, 0, from);
        else if (to == from) end = new(Status.Ok, start, from, start.Position.Length, from);
        else if (journal.Read < journal.Count) end = journal.Finished[journal.Read++];
        else if (journal.Count == Journal.MostCoasts) end = new(Status.OverCapacity, start, from, 0, from);
        else end = Fly(craft, in start, from, to);
        return end.Status;
    }

    /// <summary>One round of the guidance routine. A plan has no more than one.</summary>
    public Status Round(in Transfer transfer, in Budget budget, ref Solution solution)
    {
        if (journal.IsExhausted) return Work.Exhausted;
        if (!journal.HasRound)
        {
            journal.Solution = solution;
            journal.RoundStatus = dynamics.Round(in transfer, in budget, ref journal.Solution);
            journal.IsExhausted = journal.RoundStatus == Work.Exhausted;
            journal.HasRound = !journal.IsExhausted;
            if (journal.HasRound) journal.Stalls = 0;
        }

        if (journal.HasRound) solution = journal.Solution;
        return journal.RoundStatus;
    }

    /// <summary>Goes on with a scan, which keeps its own progress. False if it must wait for the next cycle.</summary>
    public bool TryFinish(ref DriftScan scan, in Encounter encounter)
    {
        double before = scan.Time;
        journal.IsExhausted = journal.IsExhausted || !scan.TryFinish(in encounter, dynamics);
        if (scan.Time != before) journal.Stalls = 0;
        return !journal.IsExhausted;
    }

    public Status SolveConic(in Transfer transfer, out ConicSolution conic)
    {
        conic = default;
        return TrySpend(Dynamics.ConicCost) ? ConicLambert.Solve(Mu, in transfer, out conic) : Work.Exhausted;
    }

    private Coast Fly(Craft craft, in State start, double from, double to)
    {
        Coast before = journal.Unfinished.Status == Work.Exhausted
            ? journal.Unfinished
            : new(Work.Exhausted, start, from, start.Position.Length, from);
        Status status = dynamics.Coast(craft, before.State, before.Time, to, out Arc arc);
        Coast reached = arc.LowestRadius >= before.LowestRadius
            ? before with { Status = status, State = arc.State, Time = arc.Time }
            : new(status, arc.State, arc.Time, arc.LowestRadius, arc.LowestTime);

        journal.IsExhausted = status == Work.Exhausted;
        if (!journal.IsExhausted || reached.Time != before.Time) journal.Stalls = 0;
        journal.Unfinished = journal.IsExhausted ? reached : default;
        if (journal.IsExhausted) return reached;

        journal.Finished[journal.Count] = reached;
        journal.Read = ++journal.Count;
        return reached;
    }
}
