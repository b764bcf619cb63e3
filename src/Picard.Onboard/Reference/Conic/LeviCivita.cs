using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>
/// The regularized Lambert solver of De la Torre, Flores and Fantino (2018): Newton's method in z, from a guess read in a table,
/// between bounds. It serves every conic and any number of revolutions, about a point mass. In any other field it gives the
/// conic, with the miss that results.
/// </summary>
/// <param name="tolerance">The miss allowed, in km.</param>
public sealed class LeviCivita(double tolerance = 1e-6) : VerifiedSolver(tolerance)
{
    private readonly LeviCivitaTable direct = new(null), lowEnergy = new(Branch.LowEnergy), highEnergy = new(Branch.HighEnergy);

    private protected override bool IsForTwoBodies => true;

    /// <summary>The side of the least flight time on which a branch lies. The shorter period has the larger z.</summary>
    internal static RootBracket BranchDomain(double fastest, Branch branch) =>
        branch == Branch.LowEnergy ? new(fastest, LeviCivitaEquation.Asymptote) : new(0, fastest);

    /// <summary>Finds z, to a tolerance on the flight time that is a share of it.</summary>
    internal Status FindZ(
        in PlanarTransfer plane, double time, int revolutions, Branch branch, double tolerance, out TimeRoot root)
    {
        root = default;
        LeviCivitaEquation equation = new(plane, revolutions);
        if (revolutions == 0)
        {
            RootBracket domain = equation.DirectDomain();
            double z = domain.Admit(direct.Guess(plane, time / plane.ParabolicTime), inside: 0);
            return equation.Solve(time, z, domain, rises: true, tolerance, out root);
        }

        double fastest = equation.Fastest().Value, least = equation.At(fastest).Time;
        if (time < least * (1 - TimeRoot.Tolerance)) return Status.NoSolution;

        RootBracket bounds = BranchDomain(fastest, branch);
        double guess = (branch == Branch.LowEnergy ? lowEnergy : highEnergy).Guess(plane, time / least - 1);
        guess = bounds.Admit(guess, inside: 0.5 * (bounds.Low + bounds.High));
        return equation.Solve(time, guess, bounds, rises: branch == Branch.LowEnergy, tolerance, out root);
    }

    private protected override Status Refine(scoped in ConicStart problem, Arena arena, out Vec3 velocity)
    {
        var plane = PlanarTransfer.Of(problem);
        Status status = FindZ(plane, problem.FlightTime, problem.Revolutions, problem.Branch, TimeRoot.Tolerance, out TimeRoot z);
        LeviCivitaEquation equation = new(plane, problem.Revolutions);
        velocity = PlanarTransfer.InSpace(problem, equation.Velocity(z.Value, problem.FlightTime));
        return status;
    }
}
