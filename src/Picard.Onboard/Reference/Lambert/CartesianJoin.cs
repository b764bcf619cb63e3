using Picard.Onboard.Chebyshev;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>A Cartesian two-point problem over some or all of a transfer's time.</summary>
/// <param name="From">Where it starts, in the equatorial frame.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Start">When it starts, in s after departure.</param>
/// <param name="End">When it ends.</param>
/// <param name="Guess">The velocity of the conic that is the first iterate.</param>
/// <param name="Feedback">The order of the <see cref="CorrectionFormula"/> that iterates; null for the cascade.</param>
internal readonly record struct CartesianJoin(Vec3 From, Vec3 To, double Start, double End, Vec3 Guess, int? Feedback)
{
    /// <summary>Builds the operators for <see cref="SolveWhole"/>. For start-up.</summary>
    public static ChebyshevGrid[] CreateGrids() => [new(32), new(64), new(128), new(256)];

    /// <summary>Solves a whole transfer as one interval.</summary>
    public static Status SolveWhole(
        ReadOnlySpan<ChebyshevGrid> grids, scoped in ConicStart problem, int? feedback, Arena arena, out Vec3 velocity)
    {
        velocity = default;
        if (problem.Revolutions > 0) return Status.NotConverged;

        CartesianJoin whole = new(problem.From, problem.To, 0, problem.FlightTime, problem.Conic.Velocity, feedback);
        Status status = whole.Solve(grids, problem, arena, 0, out State departure, out _);
        problem.Work[0] += new Work(1, 0, 0, 0);
        velocity = departure.Velocity;
        return status;
    }

    /// <summary>
    /// Solves on the first of the grids that is fine enough, or else on the last, and reads the state at two times.
    /// </summary>
    public Status Solve(
        ReadOnlySpan<ChebyshevGrid> grids, scoped in ConicStart problem, Arena memory, double time, out State departure,
        out State atTime)
    {
        (departure, atTime) = (default, default);
        Status status = Status.OverCapacity;
        for (int rung = 0; rung < grids.Length && status == Status.OverCapacity; rung++)
        {
            Arena arena = memory;
            CartesianSegment segment =
                new(problem.Forces, grids[rung], problem.ModelFrom(Start), Feedback, problem.Work, ref arena);
            CartesianSeries series = new(grids[rung], ref arena);
            if (arena.IsExhausted) return Status.OverCapacity;

            segment.StartOnConic(new(From, Guess), End - Start);
            double mostTruncation = rung == grids.Length - 1 ? double.PositiveInfinity : problem.MostTruncation;
            status = segment.Join(From, To, problem.IterationTolerance, mostTruncation, out _);
            if (status != Status.Ok) continue;

            series.Fit(segment);
            (departure, atTime) = (segment.First, series.At(2 * (time - Start) / (End - Start) - 1));
        }

        return status;
    }
}
