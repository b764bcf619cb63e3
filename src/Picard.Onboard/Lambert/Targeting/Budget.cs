namespace Picard.Onboard.Lambert;

/// <summary>The accuracy asked of the guidance routine, and the iteration counts of each of its rounds.</summary>
/// <remarks>
/// With all three counts at their defaults, a round sizes them from the field and the arc: two or three zonal steps, and one to
/// five drafts. Any other counts are kept to.
/// </remarks>
public readonly record struct Budget
{
    /// <summary>The most that any count may be.</summary>
    public const int MostSteps = 32;

    /// <summary>The same as <see cref="Default"/>.</summary>
    public Budget()
    {
    }

    /// <summary>Reaches a millimetre from a cold start in low orbit, as a rule in one round.</summary>
    public static Budget Default => new();

    /// <summary>
    /// Holds a millimetre from the last cycle's solution, for less work. From a cold start it needs more rounds.
    /// </summary>
    public static Budget Warm => new() { ZonalSteps = 1, DraftSteps = 1 };

    /// <summary>The miss allowed, in km.</summary>
    [Field("km", Above = 0, Key = "tolerance", KeyMost = 1000)]
    public double Tolerance { get; init; } = 1e-6;

    /// <summary>
    /// Newton steps without the field beyond J2-J6, on a coarse mesh. Each also renews the sensitivity.
    /// </summary>
    [Field(Least = 1, Most = MostSteps, Key = "zonal_steps", Bytes = 1)]
    public int ZonalSteps { get; init; } = 2;

    /// <summary>Corrections with the field's lower degrees, which bring the nodes near the true arc cheaply.</summary>
    [Field(Least = 0, Most = MostSteps, Key = "draft_steps", Bytes = 1)]
    public int DraftSteps { get; init; } = 2;

    /// <summary>Corrections with the full field, each of which samples it once along the arc.</summary>
    [Field(Least = 1, Most = MostSteps, Key = "full_field_steps", Bytes = 1)]
    public int FullFieldSteps { get; init; } = 1;

    /// <summary>Whether the tolerance is positive and finite, and every count within its range.</summary>
    public bool IsValid => this.RangeFault() is null;
}
