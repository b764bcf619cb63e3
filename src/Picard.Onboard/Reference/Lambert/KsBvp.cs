using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Lambert;

/// <summary>
/// Picard iteration on the KS equations with both ends held (Woollands, Bani Younes and Junkins, 2015). It converges for most
/// of one revolution of any ellipse.
/// </summary>
/// <remarks>
/// Two things about the far end are unknown: its eccentric anomaly, and which of the circle of u that give the target is the one
/// that real motion reaches. A boundary value pass gives the time, and a u'(0) that is not quite physical; an initial value pass
/// from its physical part shows where on the circle to aim. Secant steps correct both.
/// </remarks>
/// <param name="tolerance">The miss allowed, in km.</param>
public sealed class KsBvp(double tolerance = 1e-6) : VerifiedSolver(tolerance)
{
    // A pass contracts by (E / 2 pi)^2, so these reach E = 0.98 of a turn.
    private const int MostPasses = 600;

    private const int MostSecantSteps = 24;

    // In rad: a longer step leaves the range in which the secant's slopes hold.
    private const double MostStep = 0.2;

    private readonly ChebyshevGrid[] grids = [new(32), new(64), new(128), new(256)];

    private protected override Status Refine(scoped in ConicStart problem, Arena arena, out Vec3 velocity)
    {
        velocity = default;
        KsState conic = KsState.From(problem.Conic, problem.Mu);
        if (problem.Revolutions > 0 || !(conic.Binding > 0)) return Status.NotConverged;

        Status status = Status.OverCapacity;
        for (int rung = 0; rung < grids.Length && status == Status.OverCapacity; rung++)
        {
            double mostTruncation = rung == grids.Length - 1 ? double.PositiveInfinity : problem.MostTruncation;
            status = Alternate(problem, conic, grids[rung], mostTruncation, arena, out velocity);
        }

        return status;
    }

    private static Status Alternate(
        scoped in ConicStart problem, in KsState conic, ChebyshevGrid grid, double mostTruncation, Arena arena, out Vec3 velocity)
    {
        velocity = default;
        KsAnomalyMotion motion = new(problem, grid, ref arena);
        Span<double> memory = arena.Take(Secant.Doubles(2));
        if (arena.IsExhausted) return Status.OverCapacity;

        double frequency = Math.Sqrt(2 * conic.Binding), anomaly = frequency * problem.FictitiousTime;
        Vec4 first = conic.U, circle = KsState.From(new(problem.To, Vec3.Zero), problem.Mu).U;
        motion.StartOnConic(first, 1 / frequency * conic.Rate, anomaly);
        Vec4 last = motion.At(grid.Count - 1, 0);

        // An initial value pass takes back cos^2(angle swept / 2) of an error in the phase, and nothing at half a turn.
        double uptake = Math.Max(first.Dot(last) * first.Dot(last) / (first.Dot(first) * last.Dot(last)), 1e-6);
        double timeSlope = (ConicTime(problem.Mu, first, last, anomaly * (1 + 1e-6)) - problem.FlightTime) / (anomaly * 1e-6);
        PicardOptions options = new()
        {
            Tolerance = problem.IterationTolerance,
            MaxIterations = MostPasses,
            LeastScale = Math.Sqrt(first.Dot(first)),
        };
        Secant secant = new(2, memory);
        Span<double> unknowns = [anomaly, Phase(circle, last)];
        for (int step = 0; step < MostSecantSteps; step++)
        {
            (anomaly, double phase) = (unknowns[0], unknowns[1]);
            (double sin, double cos) = Elementary.SinCos(phase);
            last = cos * circle + sin * Around(circle);
            motion.Nodes.SetTimes(0, anomaly);
            Conditions ends = Conditions.Boundary(
                0, anomaly, [first.A, first.B, first.C, first.D], [last.A, last.B, last.C, last.D]);
            Status status = motion.Forces.Converge(motion, motion.Nodes, ends, options, mostTruncation, out _);
            if (status != Status.Ok) return status;

            Vec4 rate = motion.At(0, 1);
            rate += -rate.Dot(Around(first)) / first.Dot(first) * Around(first);
            Conditions start = Conditions.Initial(
                0, anomaly, [first.A, first.B, first.C, first.D, rate.A, rate.B, rate.C, rate.D]);
            double lateness = motion.FlightTime() - problem.FlightTime;
            status = NodeForces.Relax(motion, motion.Nodes, start, options, out _);
            problem.Work[0] += new Work(2, 0, 0, 0);
            if (status != Status.Ok) return status;

            Vec4 reached = motion.At(grid.Count - 1, 0);
            State arrival = KsAnomalyMotion.ToCartesian(problem.Mu, reached, motion.At(grid.Count - 1, 1));
            velocity = KsAnomalyMotion.ToCartesian(problem.Mu, first, rate).Velocity;
            double miss = (arrival.Position - problem.To).Length + Math.Abs(lateness) * arrival.Velocity.Length;
            if (miss <= 0.05 * problem.Tolerance) return Status.Ok;

            secant.Step(unknowns, [lateness / timeSlope, -Phase(last, reached) / uptake], MostStep);
            if (!(unknowns[0] > 0 && unknowns[0] < Math.Tau)) return Status.NotConverged;
        }

        // Rounding may hold the miss between the aim and the tolerance, and the check flight will tell.
        return Status.Ok;
    }

    // The fourth row of L(u): the tangent of the circle of u that give one position. Real motion has no part along it.
    private static Vec4 Around(Vec4 u) => new(u.D, -u.C, u.B, -u.A);

    // How far round u's circle its point nearest to another is, in rad.
    private static double Phase(Vec4 u, Vec4 other) => Elementary.Atan2(Around(u).Dot(other), u.Dot(other));

    // The unperturbed time between two u: u = first cos(E/2) + b sin(E/2), and t is the integral of u.u / w.
    private static double ConicTime(double mu, Vec4 first, Vec4 last, double anomaly)
    {
        (double sin, double cos) = Elementary.SinCos(0.5 * anomaly);
        Vec4 b = 1 / sin * (last + -cos * first);
        double sweep = 0.5 * (first.Dot(first) + b.Dot(b)) * anomaly + (first.Dot(first) - b.Dot(b)) * sin * cos
            + 2 * first.Dot(b) * sin * sin;
        return sweep / KsAnomalyMotion.Frequency(mu, first, 0.5 * b);
    }
}
