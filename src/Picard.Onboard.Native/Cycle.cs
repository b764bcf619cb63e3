using Picard.Onboard.Guidance;

namespace Picard.Onboard.Native;

/// <summary>What a picard_cycle stands for: the cycle, and a latch that turns a second thread away without blocking it.</summary>
internal sealed class Cycle(GuidanceCycle guidance)
{
    private bool entered;

    public GuidanceCycle Guidance => guidance;

    /// <summary>Why the last call was refused; null if it was not, or if its status says all.</summary>
    public string? Fault { get; set; }

    public Bounds Bounds => new(guidance.Bytes, guidance.MostWork)
    {
        WorkAllowance = guidance.WorkAllowance,
        LeastWorkAllowance = guidance.LeastWorkAllowance,
        SavedBytes = guidance.SavedBytes,
        StateBytes = guidance.StateBytes,
    };

    /// <summary>Keeps a call's fault, and gives its status.</summary>
    public Status Refuse(string? fault) => (Fault = fault) is null ? Status.Ok : Status.BadInput;

    /// <summary>After <see cref="Status.Ok"/>, the caller must <see cref="Leave"/>.</summary>
    public Status Enter() => Interlocked.Exchange(ref entered, true) ? Code.Busy : Status.Ok;

    public void Leave() => Volatile.Write(ref entered, false);
}
