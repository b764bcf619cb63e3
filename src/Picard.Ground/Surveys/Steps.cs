using Picard.Ground.Text;
using Picard.Ground.Toml;

namespace Picard.Ground.Surveys;

/// <summary>Evenly spaced times, both ends included.</summary>
/// <param name="First">In s.</param>
/// <param name="Last">In s; after the first, or the same if there is only one time.</param>
/// <param name="Count">From 1 to 1000.</param>
public readonly record struct Steps(double First, double Last, int Count)
{
    private const int MostCount = 1000;

    /// <summary>0 when there is only one time.</summary>
    internal double Spacing => Count == 1 ? 0 : (Last - First) / (Count - 1);

    private (string Key, string Cause)? Fault =>
        Last < First ? ("last", "must not be before first")
        : Count == 1 == (Last == First) ? null
        : ("count", Count == 1 ? "is 1, so last must equal first" : "must be 1 where last equals first");

    /// <summary>One of the times, counted from 0, in s.</summary>
    public double this[int index] => index == Count - 1 ? Last : First + index * Spacing;

    internal static Steps Read(Section table, Bounds bounds, Time.Epoch? zero = null)
    {
        var steps = new Steps(table.RequiredTime("first", bounds, zero), table.RequiredTime("last", bounds, zero),
            table.Count("count", 1, MostCount) ?? throw table.Missing("count"));
        return steps.Fault is var (key, cause) ? throw table.Refuse(key, cause) : steps;
    }

    internal void Check(string name, Bounds bounds)
    {
        Survey.Require($"{name}.{nameof(First)}", First, bounds);
        Survey.Require($"{name}.{nameof(Last)}", Last, bounds);
        Survey.Require($"{name}.{nameof(Count)}", Count, new Bounds(1, MostCount));
        if (Fault is var (key, cause)) throw new InputException($"{name}: {key} {cause}");
    }
}
