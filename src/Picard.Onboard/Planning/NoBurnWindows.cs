namespace Picard.Onboard.Guidance;

/// <summary>A span of time on the force model's clock. The default value is empty.</summary>
/// <param name="Start">When it begins, in s.</param>
/// <param name="End">When it ends, in s.</param>
public readonly record struct Window([property: Field("s")] double Start, [property: Field("s")] double End)
{
    /// <summary>Whether both members are equal. It never allocates.</summary>
    public bool Equals(Window other) => Start.Equals(other.Start) && End.Equals(other.End);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Start, End);

    internal bool Overlaps(double from, double to) => Start < End && from < End && to > Start;
}

/// <summary>Times in which no burn may fall. An escape ignores them.</summary>
/// <param name="First">One window.</param>
/// <param name="Second">Another, in any order.</param>
/// <param name="Third">A third.</param>
/// <param name="Fourth">A fourth.</param>
public readonly record struct NoBurnWindows(
    Window First, Window Second = default, Window Third = default, Window Fourth = default)
{
    internal bool AreSound =>
        First.Start <= First.End && Second.Start <= Second.End && Third.Start <= Third.End && Fourth.Start <= Fourth.End;

    /// <summary>Whether every window is equal. It never allocates.</summary>
    public bool Equals(NoBurnWindows other) =>
        First == other.First && Second == other.Second && Third == other.Third && Fourth == other.Fourth;

    /// <inheritdoc/>
    public override int GetHashCode() => First.GetHashCode();

    /// <summary>A window that a span of time falls in, in part or whole; null if there is none.</summary>
    internal Window? During(double from, double to) =>
        First.Overlaps(from, to) ? First
        : Second.Overlaps(from, to) ? Second
        : Third.Overlaps(from, to) ? Third
        : Fourth.Overlaps(from, to) ? Fourth
        : null;
}
