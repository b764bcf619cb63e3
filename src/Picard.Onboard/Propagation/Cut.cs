using Picard.Onboard.Numerics;

namespace Picard.Onboard.Propagation;

/// <summary>One segment of a <see cref="Mesh"/>, and what the sweeps have found there.</summary>
/// <param name="Share">Of the arc's fictitious time.</param>
/// <param name="Nodes">Of its own grid.</param>
/// <param name="FirstNode">The nodes before it.</param>
/// <param name="StartTime">Since the arc's start, when the mesh was laid, in s.</param>
/// <param name="Duration">As planned, in s.</param>
internal record struct Cut(double Share, int Nodes, int FirstNode, double StartTime, double Duration)
{
    /// <summary>The nodes that it is flown on for now: a draft needs fewer than its own.</summary>
    public int NodesInUse;

    /// <summary>The nodes that the next evaluation needs.</summary>
    public double NodesWanted;

    /// <summary>As planned, and after an inspection as flown, in km.</summary>
    public double LowestRadius;

    /// <summary>The size of the gradient of the harmonics there, in 1/s^2.</summary>
    public double Gradient;

    /// <summary>How the next evaluation sums the field.</summary>
    public Fidelity Fidelity;

    /// <summary>Where two of the nodes were when the field was last evaluated, in km.</summary>
    public Vec3 EvaluatedMiddle, EvaluatedEnd;

    /// <summary>The time of the last node then, in s.</summary>
    public double EvaluatedTime;

    /// <summary>How far from there the inspection found them, as the turning body sees it, in km.</summary>
    public double Displacement;

    /// <summary>The furthest that the last pass moved a node, in km.</summary>
    public double LastShift;

    /// <summary>The velocity error that the nodes' spacing leaves, in km/s.</summary>
    public double Unresolved;

    /// <summary>The velocity error that a peak or a jump in the forces besides gravity adds to that, in km/s.</summary>
    public double Aliased;
}
