using Picard.Onboard.Chebyshev;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>
/// Picard iteration on the Cartesian equations with both ends held (Woollands, Bani Younes and Junkins, 2015). It needs no
/// Jacobian and no shooting, and converges for about a third of a circular orbit.
/// </summary>
/// <param name="tolerance">The miss allowed, in km.</param>
public sealed class CartesianBvp(double tolerance = 1e-6) : VerifiedSolver(tolerance)
{
    private readonly ChebyshevGrid[] grids = CartesianJoin.CreateGrids();

    private protected override Status Refine(scoped in ConicStart problem, Arena arena, out Vec3 velocity) =>
        CartesianJoin.SolveWhole(grids, problem, feedback: null, arena, out velocity);
}
