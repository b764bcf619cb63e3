namespace Picard.Onboard.Propagation;

/// <summary>How the field is sampled on one segment.</summary>
/// <param name="Degree">The highest degree.</param>
/// <param name="Points">Of the rule.</param>
/// <param name="Nodes">Of the grid on which the projection is read.</param>
/// <param name="Doubles">How many of the points, the earliest, are summed in doubles. The rest are summed in floats.</param>
internal readonly record struct Sampling(int Degree, int Points, int Nodes, int Doubles = 0)
{
    public Fidelity Fidelity => new(Degree, Single: Doubles == 0);
}

/// <summary>One segment of a <see cref="Mesh"/>, and what is known of its errors. It has no padding.</summary>
internal struct MeshSegment
{
    /// <summary>As planned on the conic through its first state.</summary>
    public SegmentPlan Plan;

    /// <summary>Of the arc's fictitious time.</summary>
    public double Share;

    /// <summary>Since the arc's start, when the mesh was laid, in s.</summary>
    public double StartTime;

    /// <summary>For the next sweep that samples, and after it for the offset that is stored.</summary>
    public Sampling Sampling;

    /// <summary>Those that the stored rows have.</summary>
    public long Nodes;

    /// <summary>What the field's spectrum says.</summary>
    public SegmentGains Gains;

    /// <summary>The miss from the full sampling's rule, and from the ripple that its projection lacks, in km.</summary>
    public double Aliasing, Ripple;

    /// <summary>The square of the miss from the points that it sums in floats, in km^2.</summary>
    public double SquaredNoise;

    /// <summary>How many times rougher than its mean over the sphere the last sampling found the field; at least 1.</summary>
    public double Roughness;

    /// <summary>How far the nodes have moved since then, as the turning body sees it: a root mean square, in km.</summary>
    public double Displacement;

    /// <summary>The furthest that the inspection's last pass moved a node, in km.</summary>
    public double LastShift;

    /// <summary>The velocity error that the nodes' spacing leaves, in km/s.</summary>
    public double Unresolved;

    /// <summary>The velocity error that a peak or a jump in the forces besides gravity adds to that, in km/s.</summary>
    public double Aliased;

    /// <summary>The velocity error from those forces lagging behind the nodes, in km/s.</summary>
    public double ForceLag;
}

/// <summary>What an error on one segment does to the miss at the arc's end, however the field is sampled.</summary>
/// <param name="Kick">The miss for each km/s of velocity error, in s.</param>
/// <param name="Pull">The size of the sampled field's mean pull, in km/s^2.</param>
/// <param name="Gradient">The size of its gradient at one place, in 1/s^2.</param>
/// <param name="Staleness">The miss for each km that the path moves after the field was sampled.</param>
/// <param name="Lag">The miss for each km that the last pass moved the path.</param>
/// <param name="Synchrony">1 for an orbit that keeps pace with the body, and so meets the same errors turn after turn.</param>
/// <param name="Noise">The velocity error from summing one point in floats, in km/s. It falls as the root of the points.</param>
/// <param name="Bias">The part of that error which more points do not lessen.</param>
internal readonly record struct SegmentGains(
    double Kick, double Pull, double Gradient, double Staleness, double Lag, double Synchrony, double Noise, double Bias);
