using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>
/// A solver that refines the conic solution until it converges, and then flies its answer with the <see cref="Propagator"/> to
/// measure the miss. Its work is capped, but unlike the guidance routine's it depends on the transfer. Every call starts afresh
/// and does all it can, so a second round gains nothing. Outside its method's domain it says <see cref="Status.NotConverged"/>.
/// </summary>
/// <remarks>Each constructor computes the operators, and throws unless the tolerance is positive and finite.</remarks>
public abstract class VerifiedSolver : ILambertSolver, ISingleRoundSolver
{
    // The check flight's own error, as a share of how far the arrival moves if the departure velocity is doubled.
    private const double CheckError = 4e-15;

    // A planet's field lifts an arc of under one turn by far less than 2% of the radius. Over many turns its drift can change the
    // whole shape, so only an arc too deep for the harmonics to mean anything is refused untried.
    private const double SunkShare = 0.98, HopelessShare = 0.6;

    // Central differences over this share of the speed are good to about 1e-8, unless the orbit is near a parabola's energy.
    private const double Nudge = 1e-7;

    private readonly Propagator check = new(new PropagatorOptions { Tolerance = 1e-15 });

    private protected VerifiedSolver(double tolerance)
    {
        if (!(tolerance > 0 && double.IsFinite(tolerance)))
            throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "The tolerance must be positive and finite.");
        Tolerance = tolerance;
    }

    /// <summary>The miss allowed, in km.</summary>
    public double Tolerance { get; }

    /// <summary>Whether the method is for a point mass, about which its answer is then flown on the exact conic.</summary>
    private protected virtual bool IsForTwoBodies => false;

    /// <inheritdoc/>
    public Status Solve(in Transfer transfer, in ForceModel forces, Workspace workspace, ref Solution solution)
    {
        Status status = Workspace.Open(workspace, out Arena arena);
        solution = Solution.Unanswered(status == Status.PoolEmpty ? solution.Progress : default);
        if (status != Status.Ok) return status;
        if (!forces.IsValid || !double.IsFinite(transfer.StartTime)) return Status.BadInput;

        status = ConicLambert.Solve(forces.Gravity.Mu, transfer, out ConicSolution conic);
        if (status != Status.Ok) return status;

        ConicStart problem = new(transfer, conic, forces, Tolerance, arena.Take<Work>(1));
        problem.Work[0] = default;
        solution.LowestRadius = problem.LowestRadius;
        double surface = forces.Gravity.Radius;
        if (problem.AllPassBelow((transfer.Revolutions == 0 ? SunkShare : HopelessShare) * surface)) return Status.Impact;

        status = Refine(problem, arena, out Vec3 velocity);
        solution.Work = problem.Work[0];
        if (status == Status.OverCapacity) return status;
        if (status != Status.Ok) return problem.AllPassBelow(SunkShare * surface) ? Status.Impact : Status.NotConverged;

        if (!problem.IsTheOneAskedFor(velocity)) return Status.NotConverged;

        velocity = forces.Rotation.Orientation.TransposeTimes(velocity);
        return IsForTwoBodies && forces is { IsGravityAlone: true, Gravity: { Degree: 0, Radius: 0 } }
            ? VerifyOnConic(transfer, forces.Gravity.Mu, velocity, ref solution)
            : Verify(transfer, forces, workspace, velocity, ref solution);
    }

    /// <summary>Finds the departure velocity, in the equatorial frame.</summary>
    private protected abstract Status Refine(scoped in ConicStart problem, Arena arena, out Vec3 velocity);

    private Status Verify(in Transfer transfer, in ForceModel forces, Workspace workspace, Vec3 velocity, ref Solution solution)
    {
        Status status = check.Propagate(
            new(transfer.From, velocity), transfer.StartTime, transfer.FlightTime, forces, workspace, out Arc end,
            out Transition stm);
        solution.Work += end.Work;
        if (status == Status.Impact) solution.LowestRadius = Math.Min(solution.LowestRadius, end.LowestRadius);
        if (status != Status.Ok) return status is Status.Impact or Status.OverCapacity ? status : Status.NotConverged;

        solution.LowestRadius = end.LowestRadius;
        return Judge(transfer, velocity, end.State, stm.PositionByVelocity, ref solution);
    }

    private Status VerifyOnConic(in Transfer transfer, double mu, Vec3 velocity, ref Solution solution)
    {
        if (Kepler.Propagate(mu, new(transfer.From, velocity), transfer.FlightTime, out State end) != Status.Ok)
            return Status.NotConverged;

        double step = Nudge * Math.Max(velocity.Length, Math.Sqrt(mu / transfer.From.Length));
        Span<Vec3> columns = [Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ];
        foreach (ref Vec3 column in columns)
        {
            State faster = new(transfer.From, velocity + step * column), slower = new(transfer.From, velocity - step * column);
            if (Kepler.Propagate(mu, faster, transfer.FlightTime, out State ahead) != Status.Ok) return Status.NotConverged;
            if (Kepler.Propagate(mu, slower, transfer.FlightTime, out State behind) != Status.Ok) return Status.NotConverged;
            column = (ahead.Position - behind.Position) / (2 * step);
        }

        return Judge(transfer, velocity, end, Matrix3.FromColumns(columns[0], columns[1], columns[2]), ref solution);
    }

    private Status Judge(in Transfer transfer, Vec3 velocity, in State end, in Matrix3 sensitivity, ref Solution solution)
    {
        (solution.DepartureVelocity, solution.ArrivalVelocity) = (velocity, end.Velocity);
        solution.Sensitivity = sensitivity;
        solution.Miss = (end.Position - transfer.To).Length + CheckError * sensitivity.Norm * velocity.Length;
        return solution.Miss <= Tolerance ? Status.Ok : Status.NotConverged;
    }
}
