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
    private readonly ChebyshevGrid[] grids = [new(32), new(64), new(128), new(256)];

    private protected override Status Refine(scoped in ConicStart problem, Arena arena, out Vec3 velocity)
    {
        velocity = default;
        if (problem.Revolutions > 0) return Status.NotConverged;

        CartesianJoin whole = new(problem.From, problem.To, 0, problem.FlightTime, problem.Conic.Velocity);
        Status status = whole.Solve(grids, problem, arena, 0, out Orbits.State departure, out _);
        problem.Work[0] += new Work(1, 0, 0, 0);
        velocity = departure.Velocity;
        return status;
    }
}
