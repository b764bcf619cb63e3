using System.Runtime.InteropServices;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>
/// The fish-scale-growing method (Wang, Yue, Dai and Atluri, 2017): short two-point problems join the ends of each interval, a
/// second row joins their middles, and its middles are the new ends. Each is solved as by <see cref="FeedbackBvp"/>. It
/// reaches about three revolutions.
/// </summary>
/// <remarks>
/// Each growth lowers the action, but past half a turn the true arc is a saddle of the action and not a minimum, so growth alone
/// moves away from it. Secant steps on the growth's fixed point find it either way.
/// </remarks>
/// <param name="tolerance">The miss allowed, in km.</param>
public sealed class FishScale(double tolerance = 1e-6) : VerifiedSolver(tolerance)
{
    // Over this many of the motion's time scales (radians, on a circle) a two-point problem contracts by 2 (1.2 / pi)^2 = 0.3.
    private const double ScalesPerInterval = 1.2;
    private const int MostIntervals = 16;

    // The secant learns one direction a growth. Near three revolutions it has needed 32 of them for each interval.
    private const int MostGrowthsAnInterval = 50;

    // The conic is walked in steps of this many time scales, to place the knots.
    private const double WalkStep = 0.05;
    private const int MostWalkSteps = (int)(MostIntervals * ScalesPerInterval / WalkStep);

    // A few units in the last place of the largest radius.
    private const double RoundingShare = 2e-15;

    private readonly ChebyshevGrid[] grids = [new(32), new(48), new(96)];

    /// <summary>
    /// One growth. The knots are an odd number of positions at <paramref name="times"/>: the odd ones are found from the even
    /// ones, and then the inner even ones from those. The departure is that of the first row of scales.
    /// </summary>
    internal static Status Grow(
        ReadOnlySpan<ChebyshevGrid> grids, scoped in ConicStart problem, Arena arena, scoped ReadOnlySpan<double> times,
        scoped Span<Vec3> knots, out State departure)
    {
        departure = default;
        for (int first = 1; first <= 2; first++)
        {
            for (int k = first; k < knots.Length - 1; k += 2)
            {
                // A straight line would do as the first iterate, but in low orbit it runs through the air and the ground.
                Transfer hop = new(knots[k - 1], knots[k + 1], times[k + 1] - times[k - 1]) { Direction = Direction.ShortWay };
                if (ConicLambert.Solve(problem.Mu, hop, out ConicSolution conic) != Status.Ok) return Status.NotConverged;

                CartesianJoin scale =
                    new(hop.From, hop.To, times[k - 1], times[k + 1], conic.DepartureVelocity, CorrectionFormula.PaperOrder);
                Status status = scale.Solve(grids, problem, arena, times[k], out State start, out State middle);
                if (status != Status.Ok) return status;

                knots[k] = middle.Position;
                if (k == 1) departure = start;
            }

            problem.Work[0] += new Work(1, 0, 0, 0);
        }

        return Status.Ok;
    }

    private protected override Status Refine(scoped in ConicStart problem, Arena arena, out Vec3 velocity)
    {
        velocity = default;
        Span<double> times = arena.Take(2 * MostIntervals + 1);
        Span<Vec3> knots = arena.Take<Vec3>(times.Length);
        int intervals = LayKnots(problem, arena, times, knots);
        if (intervals == 0) return Status.NotConverged;

        knots = knots[..(2 * intervals + 1)];
        Span<Vec3> ends = arena.Take<Vec3>(intervals - 1), gaps = arena.Take<Vec3>(ends.Length);
        Secant secant = new(3 * ends.Length, arena.Take(Secant.Doubles(3 * ends.Length)));
        for (int k = 0; k < ends.Length; k++) ends[k] = knots[2 * k + 2];

        // The gap is smaller than the ends' error by about the square of their number, and the miss is larger again.
        double wanted = Math.Max(problem.IterationTolerance / (intervals * intervals), RoundingShare);
        double least = double.PositiveInfinity;
        for (int growth = 0, leastAt = 0; growth < MostGrowthsAnInterval * intervals && least > wanted; growth++)
        {
            for (int k = 0; k < ends.Length; k++) knots[2 * k + 2] = ends[k];
            Status status = Grow(grids, problem, arena, times, knots, out State departure);
            if (status != Status.Ok) return status;

            double gap = 0;
            for (int k = 0; k < ends.Length; k++)
                gap = Math.Max(gap, (gaps[k] = ends[k] - knots[2 * k + 2]).Length / ends[k].Length);
            if (gap < least) (least, leastAt, velocity) = (gap, growth, departure.Velocity);
            if (least < problem.IterationTolerance && growth > leastAt + 3) break;

            secant.Step(
                MemoryMarshal.Cast<Vec3, double>(ends), MemoryMarshal.Cast<Vec3, double>(gaps), 0.1 * problem.LowestRadius);
        }

        double angle = 0;
        for (int k = 1; k < knots.Length; k++) angle += PerigeeMesh.Angle(knots[k - 1], knots[k]);
        return least <= problem.RelativeTolerance && problem.Sweeps(angle) ? Status.Ok : Status.NotConverged;
    }

    // Equal intervals of time would be too long at perigee and needlessly short at apogee. Returns 0 if too many are needed.
    private static int LayKnots(scoped in ConicStart problem, Arena arena, scoped Span<double> times, scoped Span<Vec3> knots)
    {
        Span<double> walk = arena.Take(MostWalkSteps + 1);
        int steps = 0;
        for (walk[0] = 0; walk[steps] < problem.FlightTime; steps++)
        {
            if (steps == MostWalkSteps || Kepler.Propagate(problem.Mu, problem.Conic, walk[steps], out State at) != Status.Ok)
                return 0;
            walk[steps + 1] = walk[steps] + WalkStep * PerigeeMesh.TimeScale(problem.Mu, at);
        }

        double length = steps - (walk[steps] - problem.FlightTime) / (walk[steps] - walk[steps - 1]);
        int intervals = Math.Clamp((int)Math.Ceiling(length * WalkStep / ScalesPerInterval), 2, MostIntervals);
        for (int k = 0; k < 2 * intervals; k++)
        {
            double place = length * k / (2 * intervals);
            int step = (int)place;
            times[k] = walk[step] + (place - step) * (walk[step + 1] - walk[step]);
            if (Kepler.Propagate(problem.Mu, problem.Conic, times[k], out State at) != Status.Ok) return 0;
            knots[k] = at.Position;
        }

        (times[2 * intervals], knots[2 * intervals]) = (problem.FlightTime, problem.To);
        return intervals;
    }
}
