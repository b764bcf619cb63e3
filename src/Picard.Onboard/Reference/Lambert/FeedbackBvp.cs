using Picard.Onboard.Chebyshev;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>
/// Feedback-accelerated Picard iteration with both ends held (Wang, Yue, Dai and Atluri, 2017), by the first-order formula of
/// that paper's Table 1. Like <see cref="CartesianBvp"/>, it converges for about a third of a circular orbit.
/// </summary>
/// <param name="tolerance">The miss allowed, in km.</param>
public sealed class FeedbackBvp(double tolerance = 1e-6) : VerifiedSolver(tolerance)
{
    private readonly ChebyshevGrid[] grids = CartesianJoin.CreateGrids();

    private protected override Status Refine(scoped in ConicStart problem, Arena arena, out Vec3 velocity) =>
        CartesianJoin.SolveWhole(grids, problem, CorrectionFormula.PaperOrder, arena, out velocity);
}
