using System.Runtime.CompilerServices;

namespace Picard.Onboard;

/// <summary>Counts work before it is done, and refuses what would pass a limit. One refusal is final.</summary>
/// <param name="limit">In <see cref="Work.Operations"/>.</param>
internal struct WorkMeter(long limit)
{
    public const long Unlimited = long.MaxValue;

    private long left = limit, sweeps, nodePasses, evaluations, terms, forceOperations;

    public readonly Work Spent => new(sweeps, nodePasses, evaluations, terms) { ForceOperations = forceOperations };

    public readonly bool IsExhausted => left < 0;

    public readonly bool CanSpend(Work work) => work.Operations <= left;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TrySpend(Work work)
    {
        if (left < 0 || (left -= work.Operations) < 0) return false;

        sweeps += work.Sweeps;
        nodePasses += work.NodePasses;
        evaluations += work.FieldEvaluations;
        terms += work.FieldTerms;
        forceOperations += work.ForceOperations;
        return true;
    }

    public bool TrySweep() => TrySpend(new(1, 0, 0, 0));

    public bool TryPasses(int count) => TrySpend(new(0, count, 0, 0));
}
