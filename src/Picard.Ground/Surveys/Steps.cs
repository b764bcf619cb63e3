using Picard.Ground.Toml;

namespace Picard.Ground.Surveys;

/// <summary>Evenly spaced times, in s, both ends included.</summary>
internal readonly record struct Steps(double First, double Last, int Count)
{
    private const int MostCount = 1000;

    /// <summary>0 when there is only one time.</summary>
    public double Spacing => Count == 1 ? 0 : (Last - First) / (Count - 1);

    public double this[int index] => index == Count - 1 ? Last : First + index * Spacing;

    public static Steps Read(Section table, Bounds bounds)
    {
        double first = table.RequiredNumber("first", bounds), last = table.RequiredNumber("last", bounds);
        int count = table.Count("count", 1, MostCount) ?? throw table.Missing("count");
        if (last < first) throw table.Refuse("last", "must not be before first");
        return count == 1 == (last == first)
            ? new(first, last, count)
            : throw table.Refuse("count", count == 1 ? "is 1, so last must equal first" : "must be 1 where last equals first");
    }
}
