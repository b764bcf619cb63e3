using Picard.Onboard.Guidance;

namespace Picard.Onboard.Native;

/// <summary>What a picard_cycle stands for: the cycle, and a latch that turns a second thread away without blocking it.</summary>
internal sealed class Cycle(GuidanceCycle guidance)
{
    private bool entered;

    public GuidanceCycle Guidance => guidance;

    /// <summary>After <see cref="Status.Ok"/>, the caller must <see cref="Leave"/>.</summary>
    public Status Enter() => Interlocked.Exchange(ref entered, true) ? Code.Busy : Status.Ok;

    public void Leave() => Volatile.Write(ref entered, false);
}
