using Picard.Onboard.Forces;

namespace Picard.Onboard.Link;

/// <summary>Gathers force tables from packets, and loads them into memory set aside at start-up when the last has come.</summary>
internal sealed class TableUpload(int capacity)
{
    private readonly double[] numbers = new double[capacity];
    private readonly ForceTables tables = ForceTables.Reserve(capacity);
    private int expected, received;

    /// <summary>Null unless whole tables have come.</summary>
    public ForceTables? Tables => tables.Numbers.IsEmpty ? null : tables;

    /// <summary>Whether an upload has begun, and has not ended well.</summary>
    public bool IsUnfinished => expected > 0 && Tables is null;

    public long Bytes => 2 * tables.Bytes;

    public void Clear()
    {
        (expected, received) = (0, 0);
        tables.Clear();
    }

    public Answer Add(uint first, uint total, ReadOnlySpan<double> part)
    {
        if (total > capacity)
            return new(Outcome.OverCapacity, "The tables have more numbers than the flight computer set aside.");
        if (part.IsEmpty || (long)first + part.Length > total)
            return new(Outcome.BadValue, "The numbers must end within the total.");
        if (first == 0)
        {
            Clear();
            expected = (int)total;
        }

        if (first != received || total != expected)
            return new(Outcome.OutOfOrder, "The tables' numbers must come in order from 0, with no gap and one total.");

        part.CopyTo(numbers.AsSpan(received));
        received += part.Length;
        ReadOnlySpan<double> whole = numbers.AsSpan(0, received);
        return received < expected || tables.Load(whole) == Status.Ok ? Answer.Done : Answer.Unless(ForceTables.Fault(whole));
    }
}
