using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Picard.Onboard;

/// <summary>Counted work. It does not depend on the machine or on the vector width.</summary>
/// <param name="Sweeps">Flights of a whole arc.</param>
/// <param name="NodePasses">Picard passes, each counted once for every node that it covers.</param>
/// <param name="FieldEvaluations">Points at which the field beyond J2-J6 was evaluated.</param>
/// <param name="FieldTerms">Spherical-harmonic terms summed over those points.</param>
public readonly record struct Work(long Sweeps, long NodePasses, long FieldEvaluations, long FieldTerms)
{
    /// <summary>What an internal call says when it stopped at its limit of work. No public call does.</summary>
    internal const Status Exhausted = (Status)(-1);

    // A term is nine multiply-adds. The other weights follow from the times of their kernels beside that of a term.
    private const long PerSweep = 16_000, PerNodePass = 700, PerEvaluation = 500, PerTerm = 18;

    /// <summary>The operations spent on the forces besides the field. A force of your own counts as 3000 a call.</summary>
    [Field(Since = 2)]
    public long ForceOperations { get; init; }

    /// <summary>The counts as one number, in about floating-point operations, and so roughly in proportion to time.</summary>
    public long Operations =>
        PerSweep * Sweeps + PerNodePass * NodePasses + PerEvaluation * FieldEvaluations + PerTerm * FieldTerms + ForceOperations;

    /// <summary>Adds each count.</summary>
    public static Work operator +(Work a, Work b) =>
        new(a.Sweeps + b.Sweeps, a.NodePasses + b.NodePasses,
            a.FieldEvaluations + b.FieldEvaluations, a.FieldTerms + b.FieldTerms)
        {
            ForceOperations = a.ForceOperations + b.ForceOperations,
        };

    /// <summary>The most that each count can be within so many operations.</summary>
    internal static Work Within(long operations) =>
        new(operations / PerSweep, operations / PerNodePass, operations / PerEvaluation, operations / PerTerm)
        {
            ForceOperations = operations,
        };

    // Users' snapshots hold this text, so it names the four counts alone.
    [SuppressMessage("ApiDesign", "RS0030", Justification = "Only ToString calls it.")]
    [SuppressMessage("CodeQuality", "IDE0051", Justification = "The ToString that the compiler writes calls it.")]
    private bool PrintMembers(StringBuilder builder)
    {
        builder.Append("Sweeps = ").Append(Sweeps).Append(", NodePasses = ").Append(NodePasses);
        builder.Append(", FieldEvaluations = ").Append(FieldEvaluations).Append(", FieldTerms = ").Append(FieldTerms);
        return true;
    }
}
