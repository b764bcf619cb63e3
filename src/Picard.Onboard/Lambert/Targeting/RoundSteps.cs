using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>
/// The counts of a round's steps. They follow from the budget, the field and the arc, and never from how the steps go. A budget
/// that leaves all three counts at their defaults is sized from the field and the arc.
/// </summary>
internal readonly record struct RoundSteps(int Zonal, int LeastDrafts, int MostDrafts, int Full)
{
    /// <summary>The most passes on one sampling of a segment, and in its inspection.</summary>
    public const int MostPasses = 2;

    private const int MostSizedDrafts = 5;

    // From this angle on, in rad, the first zonal step leaves too much for the second.
    private const double LongArc = 30;

    public static bool IsSized(in Budget budget) => budget.ZonalSteps == Budget.Default.ZonalSteps
        && budget.DraftSteps == Budget.Default.DraftSteps && budget.FullFieldSteps == Budget.Default.FullFieldSteps;

    public static RoundSteps For(in Budget budget, double swept, bool isSecondTry)
    {
        (int zonal, int drafts, int full) = (budget.ZonalSteps, budget.DraftSteps, budget.FullFieldSteps);
        return IsSized(in budget)
            ? new(zonal + (swept > LongArc ? 1 : 0), isSecondTry ? drafts : 1, MostSizedDrafts, full)
            : new(zonal, drafts, drafts, full);
    }

    /// <summary>
    /// The most work of a round in a workspace of so many nodes. It may try a kept arc, lay three meshes, take four sweeps for
    /// each zonal step and one for each other, inspect, and keep its arc. A round that is short of work does not keep it.
    /// </summary>
    public static Work MostWork(in Budget budget, int nodes, int degree, bool keeps)
    {
        const int Small = KsSegment.MostNodes / 2, Large = KsSegment.MostNodes;
        int keeping = keeps ? ArcKeeper.Sweeps + 1 : 0;
        RoundSteps most = For(in budget, double.PositiveInfinity, isSecondTry: true);
        long coarse = 3 + 4 * most.Zonal, samplings = most.MostDrafts + most.Full, segments = nodes / Mesh.NodesPerSegment;
        long passes = coarse * Small + ((samplings + 1) * MostPasses + KeptRound.MostPasses + keeping) * Large;
        long points = segments * (samplings + (keeps ? 2 : 0)) * SampleRule.MostPoints + Small;
        return new(
            coarse + samplings + 2 + keeping, segments * passes + (KeptRound.MostPasses + 4) * Small, points,
            points * HarmonicSeries.TermsTo(degree));
    }

    /// <summary>The same under a model's other forces too.</summary>
    public static Work MostWork(in Budget budget, int nodes, in ForceModel forces, bool keeps)
    {
        Work most = MostWork(in budget, nodes, forces.Gravity?.Degree ?? 0, keeps);
        long segmentSweeps = most.Sweeps * (nodes / Mesh.NodesPerSegment);
        return most with { ForceOperations = MeshFlight.MostForceOperations(in forces, most.NodePasses, segmentSweeps) };
    }
}
