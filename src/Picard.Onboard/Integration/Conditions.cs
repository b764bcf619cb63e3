namespace Picard.Onboard.Integration;

/// <summary>An interval, which may run backwards, and what is known at its ends.</summary>
public readonly ref struct Conditions
{
    private Conditions(double start, double end, ReadOnlySpan<double> atStart, ReadOnlySpan<double> atEnd, bool isBoundary)
    {
        Start = start;
        End = end;
        AtStart = atStart;
        AtEnd = atEnd;
        IsBoundary = isBoundary;
    }

    internal double Start { get; }

    internal double End { get; }

    internal ReadOnlySpan<double> AtStart { get; }

    internal ReadOnlySpan<double> AtEnd { get; }

    internal bool IsBoundary { get; }

    internal bool IsTwoPoint => !AtStart.IsEmpty && !AtEnd.IsEmpty;

    /// <summary>dt/dtau, where tau runs from -1 to 1.</summary>
    internal double HalfLength => 0.5 * (End - Start);

    /// <summary>The whole state is known at the start.</summary>
    public static Conditions Initial(double start, double end, ReadOnlySpan<double> state) => Split(start, end, state, default);

    /// <summary>The whole state is known at the end.</summary>
    public static Conditions Final(double start, double end, ReadOnlySpan<double> state) => Split(start, end, default, state);

    /// <summary>The first components of the state are known at the start, and the rest at the end.</summary>
    public static Conditions Split(double start, double end, ReadOnlySpan<double> leading, ReadOnlySpan<double> trailing) =>
        new(start, end, leading, trailing, isBoundary: false);

    /// <summary>For the second order: x is known at both ends, and x' at neither.</summary>
    public static Conditions Boundary(double start, double end, ReadOnlySpan<double> first, ReadOnlySpan<double> last) =>
        new(start, end, first, last, isBoundary: true);

    internal bool Suit(int order, int dimension) =>
        double.IsFinite(End - Start) && AreFinite(AtStart) && AreFinite(AtEnd) && (IsBoundary
            ? order == 2 && AtStart.Length == dimension && AtEnd.Length == dimension && End != Start
            : AtStart.Length + AtEnd.Length == order * dimension);

    internal static bool AreFinite(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (!double.IsFinite(value)) return false;
        }

        return true;
    }
}
