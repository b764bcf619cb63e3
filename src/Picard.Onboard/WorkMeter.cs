namespace Picard.Onboard;

/// <summary>Counts work before it is done, and refuses what would pass a limit. One refusal is final.</summary>
/// <param name="limit">In <see cref="Work.Operations"/>.</param>
internal struct WorkMeter(long limit)
{
    public const long Unlimited = long.MaxValue;

    private long left = limit;

    public Work Spent { get; private set; }

    public bool IsExhausted { get; private set; }

    public bool TrySpend(Work work)
    {
        IsExhausted |= work.Operations > left;
        if (IsExhausted) return false;

        left -= work.Operations;
        Spent += work;
        return true;
    }

    public bool TrySweep() => TrySpend(new(1, 0, 0, 0));

    public bool TryPasses(int nodePasses) => TrySpend(new(0, nodePasses, 0, 0));
}
