namespace Picard.Onboard.Propagation;

/// <summary>The accuracy asked of a propagator, and the most work that it may do.</summary>
public readonly record struct PropagatorOptions
{
    /// <summary>The range of <see cref="Tolerance"/>.</summary>
    public const double TightestTolerance = 1e-16, LoosestTolerance = 1e-4;

    /// <summary>The same as <see cref="Default"/>.</summary>
    public PropagatorOptions()
    {
    }

    /// <summary>A tolerance of 1e-14, which is a tenth of a micrometre an orbit near the Earth.</summary>
    public static PropagatorOptions Default => new();

    /// <summary>
    /// The position error aimed at for one orbit, as a share of the orbit's size. The error may pass it, by up to
    /// 20 times on an eccentric orbit. Rounding sets a floor near 1e-15.
    /// </summary>
    public double Tolerance { get; init; } = 1e-14;

    /// <summary>
    /// The most segments that one call may fly, repeats included. A low orbit takes about 8 a revolution at 40x40.
    /// </summary>
    public int MaxSegments { get; init; } = 1_000_000;

    /// <summary>Whether to leave out the degrees that do not matter at a segment's radius.</summary>
    public bool RadialTruncation { get; init; } = true;

    /// <summary>Whether most passes run on J2-J6 and a stored offset. Without it every pass evaluates the full field.</summary>
    public bool VariableFidelity { get; init; } = true;

    /// <summary>How far below the surface an arc may go on, as a share of the radius. Only a search for an arc sets it.</summary>
    internal double Depth { get; init; }

    /// <summary>Whether the tolerance is within its range, and at least one segment is allowed.</summary>
    public bool IsValid => Tolerance is >= TightestTolerance and <= LoosestTolerance && MaxSegments >= 1;
}
