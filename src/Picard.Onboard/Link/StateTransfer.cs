using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>Carries the cycle's saved state down or up the link, a chunk at a time.</summary>
internal sealed class StateTransfer(GuidanceCycle cycle)
{
    private readonly byte[] bytes = new byte[cycle.SavedBytes];
    private int received;

    /// <summary>The length of the snapshot; 0 if none is held.</summary>
    public int Saved { get; private set; }

    public long Bytes => bytes.Length;

    public void Clear() => (Saved, received) = (0, 0);

    /// <summary>The chunk at 0 takes the snapshot that the others come from, so Steps may go on between them.</summary>
    public Answer Save(uint first, out Chunk chunk)
    {
        chunk = default;
        if (first == 0) (Saved, received) = (cycle.Save(bytes, out int written) == Status.Ok ? written : 0, 0);
        if (Saved == 0) return new(Outcome.OutOfOrder, first == 0 ? "The state is lost." : "A Save must begin at byte 0.");
        if (first >= Saved) return new(Outcome.BadValue, "The first byte lies beyond the saved state.");

        chunk = new(bytes.AsSpan((int)first..Saved));
        return Answer.Done;
    }

    /// <summary>The cycle is not touched until the last chunk has come.</summary>
    public Answer Restore(uint first, uint total, in Chunk chunk)
    {
        if (total > bytes.Length)
            return new(Outcome.OverCapacity, "The state is longer than any that this flight computer saves.");
        if (first >= total) return new(Outcome.BadValue, "The first byte lies beyond the total.");
        if (first == 0) Clear();
        if (first != received) return new(Outcome.OutOfOrder, "The state's chunks must come in order from 0, with no gap.");

        chunk.CopyInto(bytes.AsSpan(received));
        received += Chunk.Bytes;
        if (received < total) return Answer.Done;

        received = 0;
        return Answer.Unless(cycle.Restore(bytes.AsSpan(0, (int)total)));
    }
}
