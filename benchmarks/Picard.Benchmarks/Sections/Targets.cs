using Picard.Ground.Sampling;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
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
        targets.Guidance("Guidance, cold, low orbit", bench.Low, 120);
        targets.Guidance("Guidance, cold, 1 to 7 revolutions", bench.Multi, 80);
        targets.Propagation();
        targets.Conics();
        targets.Gravity();
        targets.WarmStart();
        return new($"{targets.table}", targets.holds);
    }

    /// <summary>The problem one cycle of a second later, from a position that navigation gives to 10 m.</summary>
    public static Problem[] NextCycle(Bench bench, Problem[] problems)
    {
        var random = new SeededRandom(7);
        State[] moved = bench.Peers.Truth(problems.Select(problem => problem.Flight with { Duration = 1 }));
        return [.. problems.Zip(moved, (problem, state) =>
        {
            (Flight flight, State sensed) = (problem.Flight, state with { Position = state.Position + 0.01 * random.Normal3() });
            double meridian = flight.Meridian + BodyRotation.EarthRate;
            return new Problem(
                flight with { Start = sensed, Duration = flight.Duration - 1, Meridian = meridian },
                problem.Transfer with { From = sensed.Position, FlightTime = flight.Duration - 1 });
        })];
    }

    private Solved[] Cold(Problem[] problems) => [.. problems.Select(problem => bench.Solve(bench.Guidance, problem))];

    private static double[] Times(Solved[] answers) => [.. answers.Select(answer => answer.Time)];

    private void Guidance(string work, Problem[] problems, double target) =>
        Race(work, () => Cold(problems), () => bench.Peers.Shoot(problems), target);

    private void WarmStart()
    {
        var warm = new GuidanceRoutine(Budget.Warm);
        Problem[] next = NextCycle(bench, bench.Low);
        Solved[] before = Cold(bench.Low);
        Race("Guidance, warm, beside our cold start",
            () => [.. next.Zip(before, (now, last) => bench.Solve(warm, now, last.Solution))], () => Times(Cold(next)), 2);
    }

    private void Propagation()
    {
        const double Tolerance = 1e-13;
        Accuracy.Point theirs = Accuracy.Theirs(bench, Tolerance);

        // The two read a tolerance differently, so ours is the loosest power of ten that is at least as accurate.
        double tolerance = 1e-10;
        Accuracy.Point ours = Accuracy.Ours(bench, tolerance);
        while (ours.Error > theirs.Error && tolerance > 5e-15) ours = Accuracy.Ours(bench, tolerance /= 10);
        Race("Propagation", () => Accuracy.Ours(bench, tolerance).Times, () => Accuracy.Theirs(bench, Tolerance).Times, 60,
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
