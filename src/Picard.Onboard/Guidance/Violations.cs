using System.Runtime.InteropServices;

namespace Picard.Onboard.Guidance;

/// <summary>A refusal, with the figure that caused it. The manual's table of refusals gives each one's unit.</summary>
/// <param name="Reason">Which check failed; none in a place that is not used.</param>
/// <param name="Value">What was found. The largest finite number stands for one that is infinite or unknown.</param>
/// <param name="Limit">What was allowed.</param>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
public readonly record struct Violation(Refusals Reason, double Value, double Limit)
{
    /// <summary>Whether every member is equal. It never allocates.</summary>
    public bool Equals(Violation other) => Reason == other.Reason && Value.Equals(other.Value) && Limit.Equals(other.Limit);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine((int)Reason, Value, Limit);
}

/// <summary>A cycle's refusals, in the order in which they were found.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
public record struct Violations
{
    private const int Places = 6;

    /// <summary>The first refusal.</summary>
    public Violation First { get; init; }

    /// <summary>The second.</summary>
    public Violation Second { get; init; }

    /// <summary>The third.</summary>
    public Violation Third { get; init; }

    /// <summary>The fourth.</summary>
    public Violation Fourth { get; init; }

    /// <summary>The fifth.</summary>
    public Violation Fifth { get; init; }

    /// <summary>The sixth. Its reason also has the bits of any more.</summary>
    public Violation Sixth { get; init; }

    internal readonly Refusals Reasons =>
        First.Reason | Second.Reason | Third.Reason | Fourth.Reason | Fifth.Reason | Sixth.Reason;

    /// <summary>The violation that has this reason; the default value if there is none.</summary>
    public readonly Violation Of(Refusals reason)
    {
        for (int i = 0; i < Places; i++)
        {
            if ((At(i).Reason & reason) != 0) return At(i);
        }

        return default;
    }

    /// <summary>Whether every member is equal. It never allocates.</summary>
    public readonly bool Equals(Violations other) => First == other.First && Second == other.Second && Third == other.Third
        && Fourth == other.Fourth && Fifth == other.Fifth && Sixth == other.Sixth;

    /// <inheritdoc/>
    public override readonly int GetHashCode() => First.GetHashCode();

    internal readonly bool Has(Refusals reasons) => (Reasons & reasons) != 0;

    /// <summary>A reason that is there already keeps its first figures.</summary>
    internal void Add(Refusals reason, double value, double limit)
    {
        if (reason == Refusals.None || Has(reason)) return;

        Violation added = new(reason, Finite(value), Finite(limit));
        if (First.Reason == Refusals.None) this = this with { First = added };
        else if (Second.Reason == Refusals.None) this = this with { Second = added };
        else if (Third.Reason == Refusals.None) this = this with { Third = added };
        else if (Fourth.Reason == Refusals.None) this = this with { Fourth = added };
        else if (Fifth.Reason == Refusals.None) this = this with { Fifth = added };
        else this = this with { Sixth = Sixth.Reason == Refusals.None ? added : Sixth with { Reason = Sixth.Reason | reason } };
    }

    internal void Add(in Violations more)
    {
        for (int i = 0; i < Places; i++) Add(more.At(i).Reason, more.At(i).Value, more.At(i).Limit);
    }

    /// <summary>A NaN fails.</summary>
    internal void RequireAtMost(Refusals reason, double value, double limit)
    {
        if (!(value <= limit)) Add(reason, value, limit);
    }

    /// <summary>A NaN fails.</summary>
    internal void RequireAtLeast(Refusals reason, double value, double limit)
    {
        if (!(value >= limit)) Add(reason, value, limit);
    }

    private static double Finite(double value) =>
        double.IsNaN(value) ? double.MaxValue : Math.Clamp(value, double.MinValue, double.MaxValue);

    private readonly Violation At(int place) =>
        place switch { 0 => First, 1 => Second, 2 => Third, 3 => Fourth, 4 => Fifth, _ => Sixth };
}
