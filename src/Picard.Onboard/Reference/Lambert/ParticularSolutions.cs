using Picard.Onboard.Chebyshev;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>
/// Shooting by the method of particular solutions (Woollands, Read, Probe and Junkins, 2017), for any number of revolutions.
/// Three neighbours of a reference arc, flown in J2-J6 plus the reference's offsets, stand in for the state transition matrix.
/// Where the conic is too far from the answer, a homotopy brings the perturbation in by stages.
/// </summary>
/// <param name="tolerance">The miss allowed, in km.</param>
public sealed class ParticularSolutions(double tolerance = 1e-6) : VerifiedSolver(tolerance)
{
    // The neighbours' share of the speed. Their differences are good to about as much, so a weaker gain is no gain.
    private const double Nudge = 1e-7, RankShare = 2 * Nudge;

    // While the miss is over a millionth of the transfer's size, a rough flight steers as well as an exact one.
    private const double RoughMiss = 1e-6, RoughFlight = 1e-11, ExactFlight = 1e-15;

    private const double MostStepShare = 0.1;

    private const int MostShots = 16, MostStages = 24, MostSegments = 20_000;

    private readonly ChebyshevGrid[] grids = CartesianFlight.CreateGrids();

    /// <summary>Whether to give up where shooting from the conic fails. For showing what the homotopy gains.</summary>
    internal bool NoHomotopy { get; init; }

    private protected override Status Refine(scoped in ConicStart problem, Arena arena, out Vec3 velocity)
    {
        velocity = default;
        for (int attempt = 0; attempt < problem.SeedCount; attempt++)
        {
            velocity = problem.Seed(attempt);
            Status status = Shoot(problem, arena, 1, ref velocity);
            if (status is Status.Ok or Status.OverCapacity) return status;
        }

        return NoHomotopy ? Status.NotConverged : ShootInStages(problem, arena, out velocity);
    }

    // Each stage after the first starts on the line through the last two answers.
    private Status ShootInStages(scoped in ConicStart problem, Arena arena, out Vec3 velocity)
    {
        Vec3 known = velocity = problem.Conic.Velocity, slope = Vec3.Zero;
        double reached = 0, stride = 0.25;
        for (int stage = 0; stage < MostStages; stage++)
        {
            double strength = Math.Min(1, reached + stride);
            velocity = Move(problem.From, known, (strength - reached) * slope);
            Status status = Shoot(problem, arena, strength, ref velocity);
            if (status == Status.OverCapacity || (status == Status.Ok && strength == 1)) return status;

            if (status != Status.Ok) stride = 0.25 * (strength - reached);
            else (slope, known, reached, stride) = ((velocity - known) / (strength - reached), velocity, strength, 2 * stride);
        }

        return Status.NotConverged;
    }

    // A change across the plane turns the plane about the departure point. Added as a vector it would also add energy, and over
    // many revolutions that second-order term outgrows the miss being corrected.
    private static Vec3 Move(Vec3 position, Vec3 velocity, Vec3 change)
    {
        Vec3 normal = position.Cross(velocity).Unit(), ahead = normal.Cross(position.Unit());
        double across = change.Dot(normal), speed = (velocity + change).Dot(ahead);
        if (!(Math.Abs(across) < speed)) return velocity + change;

        (double sin, double cos) = Elementary.SinCos(across / speed);
        return velocity + change + (speed * sin - across) * normal + speed * (cos - 1) * ahead;
    }

    private Status Shoot(scoped in ConicStart problem, Arena arena, double strength, ref Vec3 velocity)
    {
        double size = Math.Max(problem.From.Length, problem.To.Length), miss = 1, leastStep = double.PositiveInfinity;
        double wanted = strength < 1 ? RoughMiss : 0.1 * problem.RelativeTolerance;
        for (int shot = 0, setbacks = 0; shot < MostShots && setbacks < 3; shot++)
        {
            bool exact = miss <= RoughMiss;
            Status status = Fly(problem, arena, strength, exact ? ExactFlight : RoughFlight, velocity, out Shot result);
            if (status != Status.Ok) return status;

            miss = (problem.To - result.Arrival).Length / size;
            if (miss <= wanted && (exact || strength < 1)) return problem.Sweeps(result.Angle) ? Status.Ok : Status.NotConverged;

            Vec3 change = LeastNorm.Solve(result.Sensitivity, problem.To - result.Arrival, RankShare);
            if (change.Length < leastStep) leastStep = change.Length;
            else if (exact && miss <= 5 * wanted) return problem.Sweeps(result.Angle) ? Status.Ok : Status.NotConverged;
            else setbacks++;
            velocity = Move(problem.From, velocity, Math.Min(1, MostStepShare * velocity.Length / change.Length) * change);
        }

        return Status.NotConverged;
    }

    private Status Fly(scoped in ConicStart problem, Arena arena, double strength, double accuracy, Vec3 velocity, out Shot shot)
    {
        // Only the nudge along the velocity changes the period. Kept apart, its large effect does not swamp the other two.
        Vec3 along = velocity.Unit(), across = problem.From.Cross(along).Unit();
        if (!across.IsFinite) across = along.Cross(Math.Abs(along.Z) < 0.5 ? Vec3.UnitZ : Vec3.UnitX).Unit();
        Matrix3 axes = new(along, across, along.Cross(across));
        double nudge = Nudge * velocity.Length, angle = 0;
        Span<State> neighbours =
        [
            new(problem.From, velocity + nudge * axes.X),
            new(problem.From, velocity + nudge * axes.Y),
            new(problem.From, velocity + nudge * axes.Z),
        ];

        CartesianFlight flight = new(
            grids, problem.Forces, new PropagatorOptions { Tolerance = accuracy, MaxSegments = MostSegments },
            new CartesianTuning { Weakening = 1 - strength, IgnoresSurface = true },
            new(problem.From, velocity), problem.StartTime, problem.FlightTime, arena);
        Status status = velocity.IsFinite ? Status.Ok : Status.NotConverged;
        while (status == Status.Ok && !flight.IsDone)
        {
            status = flight.Advance();
            for (int k = 0; k < 3 && status == Status.Ok; k++)
                status = flight.FlyNeighbour(ref neighbours[k], inFullField: false);
            angle += PerigeeMesh.Angle(flight.Before.Position, flight.State.Position);
        }

        problem.Work[0] += flight.Work;
        Vec3 end = flight.State.Position;
        Matrix3 departures = Matrix3.FromColumns(
            (neighbours[0].Position - end) / nudge, (neighbours[1].Position - end) / nudge,
            (neighbours[2].Position - end) / nudge);
        shot = new(end, departures * axes, angle);
        return status;
    }

    private readonly record struct Shot(Vec3 Arrival, Matrix3 Sensitivity, double Angle);
}
