using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>
/// A solver that refines the conic solution until it converges, and then flies its answer with the <see cref="Propagator"/> to
/// measure the miss. Its work is capped, but unlike the guidance routine's it depends on the transfer. Every call starts afresh
/// and does all it can, so a second round gains nothing. Outside its method's domain it says <see cref="Status.NotConverged"/>.
/// </summary>
public abstract class VerifiedSolver : ILambertSolver
{
    // The check flight's own error, as a share of how far the arrival moves if the departure velocity is doubled.
    private const double CheckError = 4e-15;

    // No perturbation lifts an arc by this share of the body's radius.
    private const double SurelyBelow = 0.02;

    private readonly Propagator check = new(new PropagatorOptions { Tolerance = 1e-15 });

    private protected VerifiedSolver(double tolerance)
    {
        if (!(tolerance > 0 && double.IsFinite(tolerance)))
            throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "The tolerance must be positive and finite.");
        Tolerance = tolerance;
    }

    /// <summary>The miss allowed, in km.</summary>
    public double Tolerance { get; }

    /// <inheritdoc/>
    public Status Solve(in Transfer transfer, in ForceModel forces, Workspace workspace, ref Solution solution)
    {
        solution = new() { Miss = double.PositiveInfinity, Rounds = 1 };
        Status status = Workspace.Open(workspace, out Arena arena);
        if (status != Status.Ok) return status;
        if (!forces.IsValid || !double.IsFinite(transfer.StartTime)) return Status.BadInput;

        status = ConicLambert.Solve(forces.Gravity.Mu, transfer, out ConicSolution conic);
        if (status != Status.Ok) return status;

        ConicStart problem = new(transfer, conic, forces, Tolerance, arena.Take<Work>(1));
        problem.Work[0] = default;
        solution.LowestRadius = problem.LowestRadius;
        if (problem.LowestRadius < (1 - SurelyBelow) * forces.Gravity.Radius) return Status.Impact;

        status = Refine(problem, arena, out Vec3 velocity);
        solution.Work = problem.Work[0];
        if (status == Status.OverCapacity) return status;

        velocity = forces.Rotation.Orientation.TransposeTimes(velocity);
        return status == Status.Ok && IsTheOneAskedFor(transfer, forces.Gravity.Mu, conic, velocity)
            ? Verify(transfer, forces, workspace, velocity, ref solution)
            : Status.NotConverged;
    }

    /// <summary>Finds the departure velocity, in the equatorial frame.</summary>
    private protected abstract Status Refine(scoped in ConicStart problem, Arena arena, out Vec3 velocity);

    // An iteration may settle on the transfer that goes the other way round, or on the other branch.
    private static bool IsTheOneAskedFor(in Transfer transfer, double mu, in ConicSolution conic, Vec3 velocity)
    {
        Vec3 normal = transfer switch
        {
            _ when transfer.Normal != Vec3.Zero => transfer.Normal,
            { Direction: Direction.Prograde } => Vec3.UnitZ,
            { Direction: Direction.Retrograde } => -Vec3.UnitZ,
            _ => conic.Normal(transfer),
        };
        if (!velocity.IsFinite || (transfer.From.Cross(velocity).Dot(normal) < 0 && conic.SweptAngle(transfer) > 0)) return false;

        Transfer other = transfer with { Branch = transfer.Branch == Branch.LowEnergy ? Branch.HighEnergy : Branch.LowEnergy };
        return transfer.Revolutions == 0 || ConicLambert.Solve(mu, other, out ConicSolution rival) != Status.Ok
            || InPlaneGap(transfer.From, velocity, conic.DepartureVelocity) <= InPlaneGap(transfer.From, velocity, rival.DepartureVelocity);
    }

    private static double InPlaneGap(Vec3 position, Vec3 a, Vec3 b)
    {
        double radial = position.Dot(a - b), transverse = position.Cross(a).Length - position.Cross(b).Length;
        return radial * radial + transverse * transverse;
    }

    private Status Verify(in Transfer transfer, in ForceModel forces, Workspace workspace, Vec3 velocity, ref Solution solution)
    {
        Status status = check.Propagate(
            new(transfer.From, velocity), transfer.StartTime, transfer.FlightTime, forces, workspace, out Arc end, out Transition stm);
        solution.Work += end.Work;
        if (status == Status.Impact) solution.LowestRadius = Math.Min(solution.LowestRadius, end.LowestRadius);
        if (status != Status.Ok) return status is Status.Impact or Status.OverCapacity ? status : Status.NotConverged;

        (solution.DepartureVelocity, solution.ArrivalVelocity) = (velocity, end.State.Velocity);
        (solution.LowestRadius, solution.Sensitivity) = (end.LowestRadius, stm.PositionByVelocity);
        solution.Miss = (end.State.Position - transfer.To).Length + CheckError * stm.PositionByVelocity.Norm * velocity.Length;
        return solution.Miss <= Tolerance ? Status.Ok : Status.NotConverged;
    }
}
