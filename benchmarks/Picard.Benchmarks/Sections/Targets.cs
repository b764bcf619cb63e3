using Picard.Ground.Sampling;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static Picard.Benchmarks.Table;

namespace Picard.Benchmarks.Sections;

/// <summary>The ratios to the peers. A ratio counts only if the answers behind it are right.</summary>
internal sealed class Targets(Bench bench)
{
    private const double Millimetre = 1e-6;

    private readonly Table table = new("Work", "Ours", "Peer", "Ratio", "Target", "Holds", "Checked");
    private bool holds = true;

    public static Figures Measure(Bench bench)
    {
        var targets = new Targets(bench);
        targets.Guidance("Guidance, cold, low orbit", bench.Low, 240);
        targets.Race("The same, beside the tuned solver",
            () => targets.Cold(bench.Low), () => bench.Peers.ShootTuned(bench.Low), 14);
        targets.Guidance("Guidance, cold, 1 to 7 revolutions", bench.Multi, 200);
        targets.Propagation();
        targets.Conics();
        targets.Gravity();
        targets.Warm("Warm, 10 cm off the arc, beside our cold start", bench.Low, 1e-4, 6);
        targets.Warm("Warm, 10 m off", bench.Low, 1e-2, 2);
        targets.Warm("Warm, 10 to 20 revolutions, 10 cm off", bench.Pose(Cases.Long()), 1e-4, 4);
        targets.Transition();
        return new($"{targets.table}", targets.holds);
    }

    /// <summary>The problem one cycle of a second later, from a position that navigation gives to 10 m.</summary>
    public static Problem[] NextCycle(Bench bench, Problem[] problems)
    {
        var random = new SeededRandom(7);
        State[] moved = bench.Peers.Truth(problems.Select(problem => problem.Flight with { Duration = 1 }));
        return [.. problems.Zip(moved, (problem, state) => ASecondOn(problem, state, 0.01 * random.Normal3()))];
    }

    private static Problem ASecondOn(Problem problem, State later, Vec3 offset)
    {
        (Flight flight, State sensed) = (problem.Flight, later with { Position = later.Position + offset });
        return new(
            flight with { Start = sensed, Duration = flight.Duration - 1, Meridian = flight.Meridian + BodyRotation.EarthRate },
            problem.Transfer with { From = sensed.Position, FlightTime = flight.Duration - 1 });
    }

    private Solved[] Cold(Problem[] problems) => [.. problems.Select(problem => bench.Solve(bench.Guidance, problem))];

    private static double[] Times(Solved[] answers) => [.. answers.Select(answer => answer.Time)];

    private void Guidance(string work, Problem[] problems, double target) =>
        Race(work, () => Cold(problems), () => bench.Peers.Shoot(problems), target);

    // One round on the kept arc, a second later. A round that does not say ok counts as 0.
    private void Warm(string work, Problem[] problems, double offset, double target)
    {
        var random = new SeededRandom(7);
        byte[] kept = new byte[KeptArc.BytesFor(20)];
        State[] later = bench.Peers.Truth(problems.Select(problem => problem.Flight with { Duration = 1 }));
        Problem[] next =
            [.. problems.Zip(later, (problem, state) => ASecondOn(problem, state, offset * random.Normal3().Unit()))];
        Race(work, () => [.. problems.Zip(next, (before, now) => Follow(before, now, kept))], () => Times(Cold(next)), target);
    }

    private Solved Follow(Problem before, Problem now, byte[] kept)
    {
        (ForceModel forces, Transfer transfer) = (before.Flight.In(bench.Field), now.Transfer with { StartTime = 1 });
        (Solution start, Solution solution, Status status) = (default, default, Status.NotConverged);
        Array.Clear(kept);
        for (int round = 0; round < 8 && status == Status.NotConverged; round++)
            status = bench.Guidance.Solve(before.Transfer, forces, bench.Workspace, ref start, kept);

        // A round that solves afresh replaces the kept arc, and must not be followed by the next run.
        byte[] first = kept[..KeptArc.BytesInUse(kept)];
        double time = Timing.Least(Bench.Runs, () =>
        {
            if (solution.Work.FieldEvaluations > 0) first.CopyTo(kept, 0);
            solution = start;
            status = bench.Guidance.Solve(in transfer, in forces, bench.Workspace, ref solution, kept);
        });
        return new(now, solution, status == Status.Ok, time);
    }

    private void Transition()
    {
        var propagator = new Propagator(PropagatorOptions.Default);
        double With(Flight flight) => Timing.Least(Bench.Runs, () =>
            propagator.Propagate(flight.Start, 0, flight.Duration, flight.In(bench.Field), bench.Workspace, out _, out _));
        (double[] with, double[] without) = Timing.InTurns(
            () => [.. bench.Low.Select(problem => With(problem.Flight))],
            () => [.. bench.Low.Select(problem => bench.Propagate(propagator, problem.Flight).Time)]);
        double ratio = with.Zip(without, (a, b) => a / b).Median();
        Add("Propagation with its transition matrix, beside one without", with.Median(), without.Median(),
            $"{Number(ratio)}x as long", "3x at most", ratio <= 3, "low orbits, under a revolution");
    }

    private void Propagation()
    {
        const double Tolerance = 1e-13;
        Accuracy.Point theirs = Accuracy.Theirs(bench, Tolerance);

        // The two read a tolerance differently, so ours is the loosest power of ten that is at least as accurate.
        double tolerance = 1e-10;
        Accuracy.Point ours = Accuracy.Ours(bench, tolerance);
        while (ours.Error > theirs.Error && tolerance > 5e-15) ours = Accuracy.Ours(bench, tolerance /= 10);
        Race("Propagation", () => Accuracy.Ours(bench, tolerance).Times, () => Accuracy.Theirs(bench, Tolerance).Times, 90,
            ours.Error <= theirs.Error, $"error {ours.Error:0.0e0}, the peer's {theirs.Error:0.0e0}");
    }

    private void Conics()
    {
        (Transfer[] transfers, double mu) = (Cases.Conics(), bench.Field.Mu);
        ConicSolution[] alone = new ConicSolution[transfers.Length], together = new ConicSolution[transfers.Length];
        var statuses = new Status[transfers.Length];

        double[] Alone() =>
            [.. transfers.Select((_, i) => Timing.Least(200, () => ConicLambert.Solve(mu, in transfers[i], out alone[i])))];
        double[] Batch() => [Timing.Least(200, () => ConicLambert.Solve(mu, transfers, together, statuses)) / transfers.Length];

        for (int i = 0; i < transfers.Length; i++) ConicLambert.Solve(mu, in transfers[i], out alone[i]);
        ConicLambert.Solve(mu, transfers, together, statuses);
        double gap =
            alone.Zip(bench.Peers.Izzo(transfers), (a, b) => (a.DepartureVelocity - b.Velocity).Length / b.Velocity.Length).Max();
        Race("One conic solve", Alone, () => [.. bench.Peers.Izzo(transfers).Select(answer => answer.Alone)], 1, gap < 1e-10,
            $"within {gap:0e0} of the peer");
        bool same = alone.SequenceEqual(together);
        Race("Conic solves in a batch, each", Batch, () => [bench.Peers.Izzo(transfers)[0].InLoop], 3, same,
            same ? "the same bits as alone" : "bits differ");
    }

    private void Gravity()
    {
        // The core's speed changes with its load, so the two are measured in turns.
        Action kernel = Workloads.Gravity(bench.Field, single: false);
        (double Time, double Peak)[] turns =
            [.. Enumerable.Range(0, 10).Select(_ => (Timing.InLoop(kernel), Machine.PeakOperations()))];
        double operations = HarmonicSeries.OperationsPerTerm * HarmonicSeries.TermsTo(Earth.Degree) / (double)Lanes.Count;
        double time = turns.Min(turn => turn.Time) / Workloads.GravityNodes, atPeak = operations / turns.Max(turn => turn.Peak);
        Add("Gravity kernel, a node, beside the core's peak", time, atPeak, $"{100 * atPeak / time:F0}%", "70%",
            atPeak / time >= 0.7, $"{HarmonicSeries.OperationsPerTerm} operations a term");
    }

    private void Race(string work, Func<Solved[]> solve, Func<double[]> peer, double target)
    {
        Solved[] ours = solve();
        double miss = bench.WorstMiss(ours);
        Race(work, () => Times(solve()), peer, target, miss <= Millimetre,
            $"{ours.Count(answer => answer.IsOk)} of {ours.Length} ok, worst miss {Millimetres(miss)}");
    }

    // The median of the peer's time over ours, case by case. A case that we fail counts as 0.
    private void Race(string work, Func<double[]> us, Func<double[]> peer, double target, bool right, string check)
    {
        (double[] ours, double[] theirs) = Timing.InTurns(us, peer);
        double ratio = ours.Zip(theirs, (mine, other) => double.IsFinite(mine) ? other / mine : 0).Median();
        Add(work, ours.Median(), theirs.Median(), $"{Number(ratio)}x", $"{target}x", right && ratio >= target, check);
    }

    private void Add(string work, double ours, double theirs, string ratio, string target, bool met, string check)
    {
        table.Add(work, Time(ours), Time(theirs), ratio, target, met ? "yes" : "**no**", check);
        holds &= met;
    }
}
