using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.LaneLogic;

namespace Picard.Onboard.Lambert;

/// <summary>
/// Lambert's problem about a point mass, for every conic, any number of revolutions, and motion along a line. No call needs a
/// workspace.
/// </summary>
public static class ConicLambert
{
    // One vector of problems mostly waits on its own square roots and divisions. Several in each stage fill those waits.
    private const int Interleaved = 4;

    /// <summary>Solves one transfer.</summary>
    /// <param name="mu">The gravitational parameter, in km^3/s^2.</param>
    /// <param name="transfer">Its start time is ignored.</param>
    /// <param name="solution">Zero unless the status is <see cref="Status.Ok"/>.</param>
    /// <returns>
    /// <see cref="Status.Ok"/>, <see cref="Status.BadInput"/>, <see cref="Status.Ambiguous"/> or <see cref="Status.NoSolution"/>.
    /// </returns>
    public static Status Solve(double mu, in Transfer transfer, out ConicSolution solution) =>
        Solve(mu, in transfer, out solution, out _);

    /// <summary>Solves many transfers, one in each SIMD lane, with the same bits as one at a time.</summary>
    /// <param name="mu">The gravitational parameter, in km^3/s^2.</param>
    /// <param name="transfers">Any number. One that fails does not disturb the others.</param>
    /// <param name="solutions">Takes the answer to each transfer, or zero where there is none.</param>
    /// <param name="statuses">Takes the status of each.</param>
    /// <returns>
    /// The first of <paramref name="statuses"/> that is not <see cref="Status.Ok"/>, if any; or
    /// <see cref="Status.OverCapacity"/>, with nothing written, if a span is shorter than <paramref name="transfers"/>.
    /// </returns>
    public static Status Solve(double mu, ReadOnlySpan<Transfer> transfers, Span<ConicSolution> solutions, Span<Status> statuses)
    {
        if (solutions.Length < transfers.Length || statuses.Length < transfers.Length) return Status.OverCapacity;

        Block block = default;
        Status first = Status.Ok;
        for (int done = 0, count; done < transfers.Length; done += count)
        {
            count = Math.Min(Interleaved * Lanes.Count, transfers.Length - done);
            Span<ConicLanes> groups = block[..((count + Lanes.Count - 1) / Lanes.Count)];

            // Lanes past the end repeat the last transfer.
            for (int group = 0, i = done; group < groups.Length; group++)
            {
                ref ConicProblems problems = ref groups[group].Problems;
                for (int lane = 0; lane < Lanes.Count; lane++, i++)
                    problems.Set(lane, in transfers[Math.Min(i, transfers.Length - 1)]);
            }

            Run(mu, groups);
            for (int k = 0; k < count; k++)
            {
                Status status = groups[k / Lanes.Count].Read(k % Lanes.Count, in transfers[done + k], out solutions[done + k]);
                statuses[done + k] = status;
                if (first == Status.Ok) first = status;
            }
        }

        return first;
    }

    /// <summary>
    /// Finds all 2N + 1 transfers, where N is <see cref="MostRevolutions"/>: first the direct one, then the low-energy and the
    /// high-energy one for each number of revolutions. The transfer's own revolutions and branch are ignored.
    /// </summary>
    /// <param name="mu">The gravitational parameter, in km^3/s^2.</param>
    /// <param name="transfer">The two points, the time and the sense.</param>
    /// <param name="solutions">Takes as many as it has room for.</param>
    /// <param name="count">How many were written.</param>
    /// <returns><see cref="Status.OverCapacity"/> if there are more than were written.</returns>
    public static Status SolveAll(double mu, in Transfer transfer, Span<ConicSolution> solutions, out int count)
    {
        count = 0;
        Status status = MostRevolutions(mu, in transfer, out int most);
        if (status != Status.Ok) return status;

        for (; count < TransferFamilies.UpTo(most); count++)
        {
            if (count == solutions.Length) return Status.OverCapacity;

            status = Solve(mu, transfer.InFamily(count), out solutions[count]);
            if (status != Status.Ok) return status;
        }

        return Status.Ok;
    }

    /// <summary>Finds the least flight time that fits the transfer's revolutions, at which its two branches meet.</summary>
    /// <param name="mu">The gravitational parameter, in km^3/s^2.</param>
    /// <param name="transfer">Its own flight time is ignored.</param>
    /// <param name="flightTime">In s; 0 if there is no whole revolution, or the status is not <see cref="Status.Ok"/>.</param>
    /// <returns><see cref="Status.Ok"/>, <see cref="Status.BadInput"/> or <see cref="Status.Ambiguous"/>.</returns>
    public static Status LeastTime(double mu, in Transfer transfer, out double flightTime)
    {
        flightTime = 0;
        Status status = Measure(mu, transfer with { FlightTime = 1 }, out ConicLanes lanes);
        if (status == Status.Ok && transfer.Revolutions > 0)
            flightTime = ConicRoot.Fastest(in lanes.Equation, Vector<long>.AllBitsSet).Time[0] / lanes.Geometry.TimeScale[0];
        return status;
    }

    /// <summary>Finds the most whole revolutions that fit in the transfer's flight time.</summary>
    /// <param name="mu">The gravitational parameter, in km^3/s^2.</param>
    /// <param name="transfer">Its own revolutions are ignored.</param>
    /// <param name="revolutions">At most <see cref="int.MaxValue"/>; 0 unless the status is <see cref="Status.Ok"/>.</param>
    /// <returns><see cref="Status.Ok"/>, <see cref="Status.BadInput"/> or <see cref="Status.Ambiguous"/>.</returns>
    public static Status MostRevolutions(double mu, in Transfer transfer, out int revolutions)
    {
        revolutions = 0;
        Status status = Measure(mu, transfer with { Revolutions = 0 }, out ConicLanes lanes);
        double time = transfer.FlightTime * lanes.Geometry.TimeScale[0];
        if (status == Status.BadInput || !(time > ConicRoot.LeastTime && time < ConicRoot.MostTime)) return Status.BadInput;
        if (status != Status.Ok) return status;

        // The least T for n revolutions lies between n pi and (n + 1) pi. The factor allows for the rounding of T.
        revolutions = (int)Math.Min(time / Math.PI * (1 + 1e-14), int.MaxValue);
        if (revolutions == 0) return Status.Ok;

        var equation = new ConicTimeEquation(lanes.Equation.Lambda, lanes.Equation.Chord, Lanes.All(revolutions));
        if (Any(ConicRoot.FallsShort(Lanes.All(time), ConicRoot.Fastest(in equation, Vector<long>.AllBitsSet).Time)))
            revolutions--;
        return Status.Ok;
    }

    /// <summary>
    /// Solves one transfer, and counts the steps towards the root, each of which evaluates the time equation once.
    /// </summary>
    internal static Status Solve(double mu, in Transfer transfer, out ConicSolution solution, out int steps)
    {
        Unsafe.SkipInit(out ConicLanes lanes);
        lanes.Problems.Fill(in transfer);
        lanes.Measure(mu);
        lanes.Start();
        for (steps = 0; steps < ConicRoot.MostSteps && !lanes.IsSettled; steps++) lanes.Step();
        lanes.Finish();
        return lanes.Read(0, in transfer, out solution);
    }

    private static void Run(double mu, Span<ConicLanes> groups)
    {
        foreach (ref ConicLanes group in groups) group.Measure(mu);
        foreach (ref ConicLanes group in groups) group.Start();

        bool moved = true;
        for (int step = 0; step < ConicRoot.MostSteps && moved; step++)
        {
            moved = false;
            foreach (ref ConicLanes group in groups)
            {
                if (group.IsSettled) continue;

                group.Step();
                moved = true;
            }
        }

        foreach (ref ConicLanes group in groups) group.Finish();
    }

    private static Status Measure(double mu, in Transfer transfer, out ConicLanes lanes)
    {
        lanes = default;
        lanes.Problems.Fill(in transfer);
        lanes.Measure(mu);
        if (!Any(lanes.Geometry.Valid & Positive(lanes.Problems.FlightTime))) return Status.BadInput;
        return Any(lanes.Geometry.Ambiguous) ? Status.Ambiguous : Status.Ok;
    }

    [InlineArray(Interleaved)]
    private struct Block
    {
        private ConicLanes first;
    }
}
