using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;

namespace Picard.Benchmarks.Sections;

/// <summary>What the forces besides the field add to a cold solve in low orbit.</summary>
internal static class ForceCosts
{
    public static Figures Measure(Bench bench)
    {
        ForceDescription all = new() { Epoch = 8e8, Sun = true, Moon = true, RadiationM2PerKg = 0.02, BallisticM2PerKg = 0.02 };
        (string, ForceDescription)[] models =
        [
            ("The Sun and the Moon", all with { RadiationM2PerKg = 0, BallisticM2PerKg = 0 }),
            ("And radiation", all with { BallisticM2PerKg = 0 }),
            ("And drag, in the standard atmosphere", all),
            ("Or in NRLMSISE-00", all with { Density = DensityModel.Nrlmsise00 }),
        ];
        var table = new Table("Forces", "Times gravity alone: median", "All cases together", "Solved");
        foreach ((string name, ForceDescription description) in models)
        {
            (double[] with, double[] alone) = Timing.InTurns(() => Times(bench, description), () => Times(bench, default));
            table.Add(
                name, $"{with.Zip(alone, (a, b) => a / b).Median():F2}", $"{with.Sum() / alone.Sum():F2}",
                $"{with.Count(double.IsFinite)} of {with.Length}");
        }

        return new($"{table}");
    }

    private static double[] Times(Bench bench, ForceDescription description) => Array.ConvertAll(bench.Low, problem =>
    {
        (ForceModel forces, Status status) = (problem.Flight.In(bench.Field) with { Description = description }, default);
        double time = Timing.Least(Bench.Runs / 4, () =>
        {
            Solution solution = default;
            status = bench.Guidance.SolveInRounds(problem.Transfer, in forces, bench.Workspace, ref solution);
        });
        return status == Status.Ok ? time : double.PositiveInfinity;
    });
}
