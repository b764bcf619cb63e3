using System.Reflection;
using Picard.Ground.Settings;
using Picard.Onboard.Lambert;
using static Picard.Benchmarks.Table;

namespace Picard.Benchmarks.Sections;

/// <summary>
/// Lambert solvers side by side on the same cases: the five methods, and the guidance routine under each named budget.
/// </summary>
internal static class Solvers
{
    public static Figures Methods(Bench bench)
    {
        (string Name, ILambertSolver Solver)[] methods =
        [
            ("guidance", bench.Guidance), ("particular-solutions", new ParticularSolutions()), ("ks-bvp", new KsBvp()),
            ("cartesian-bvp", new CartesianBvp()), ("fish-scale", new FishScale()),
        ];

        // A method may take a second to give up, so these are the first cases of each set.
        Problem[] lowCases = bench.Low[..50], multiCases = bench.Multi[..14];
        Solved[][] low = [.. methods.Select(m => lowCases.Select(problem => bench.Solve(m.Solver, problem, runs: 3)).ToArray())];
        int[] common = [.. Enumerable.Range(0, lowCases.Length).Where(i => low.All(answers => answers[i].IsOk))];

        var table = new Table("Method", "Low orbit: ok", "Time", $"Time on the {common.Length} that all solve",
            "1 to 7 revolutions: ok", "Time", "Worst miss");
        foreach (((string name, ILambertSolver solver), Solved[] answers) in methods.Zip(low))
        {
            Solved[] multi = [.. multiCases.Select(problem => bench.Solve(solver, problem, runs: 1))];
            table.Add($"`{name}`", Share(answers), TimeOf(answers), TimeOf(common.Select(i => answers[i])),
                Share(multi), TimeOf(multi), Millimetres(bench.WorstMiss([.. answers, .. multi])));
        }

        return new($"{table}");
    }

    public static Figures Budgets(Bench bench) => new(
        $"{Budgets(bench, "Under one revolution", bench.Low, Bench.Runs)}\n\n"
        + $"{Budgets(bench, "10 to 20 revolutions", bench.Pose(Cases.Long()), runs: 3)}");

    public static string Share(Solved[] answers) => $"{answers.Count(answer => answer.IsOk)} of {answers.Length}";

    public static string TimeOf(IEnumerable<Solved> answers) =>
        Time(answers.Where(answer => answer.IsOk).Select(answer => answer.Time).Median());

    private static Table Budgets(Bench bench, string title, Problem[] problems, int runs)
    {
        var table = new Table(title, "Tolerance", "Cold: ok", "In one round", "Time", "Warm: in one round", "Time", "Worst miss");
        Problem[] next = Targets.NextCycle(bench, problems);
        Assembly program = typeof(Solvers).Assembly;
        foreach (string file in program.GetManifestResourceNames().Order(StringComparer.Ordinal))
        {
            using var reader = new StreamReader(program.GetManifestResourceStream(file)!);
            var routine = new GuidanceRoutine(BudgetFile.Parse(reader.ReadToEnd(), file));
            Solved[] cold = [.. problems.Select(problem => bench.Solve(routine, problem, runs: runs))];
            Solved[] warm = [.. next.Zip(cold, (problem, before) => bench.Solve(routine, problem, before.Solution, runs: runs))];
            table.Add($"`{file}`", Millimetres(routine.Budget.Tolerance), Share(cold), AtOnce(cold), TimeOf(cold),
                AtOnce(warm), TimeOf(warm), Millimetres(bench.WorstMiss([.. cold, .. warm])));
        }

        return table;
    }

    public static string AtOnce(Solved[] answers) => $"{answers.Count(answer => answer.IsOk && answer.Solution.Rounds == 1)}";
}
