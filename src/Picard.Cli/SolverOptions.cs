using System.CommandLine;
using Picard.Ground.Settings;
using Picard.Ground.Text;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;

namespace Picard.Cli;

/// <summary>The options that choose a Lambert solver, and how hard it may work.</summary>
internal sealed class SolverOptions
{
    private const int DefaultRounds = LambertSolverExtensions.AllRounds, DefaultRevolutions = 128;

    private readonly Option<Method?> method = CommandOptions.Choice<Method>("--method", "The solver. Default: guidance.");

    private readonly Option<double?> tolerance = CommandOptions.Number(
        "--tolerance", "KM", "The miss allowed. Default: the budget's, 1e-6.", double.Epsilon, BudgetFile.WidestTolerance);

    private readonly Option<string?> budget = CommandOptions.Text(
        "--budget", "FILE.toml", "The guidance routine's tolerance and iteration counts.");

    private readonly Option<int?> rounds = CommandOptions.Whole(
        "--rounds", "N", $"The most rounds for one transfer. Default: {DefaultRounds}.", 1, 1000);

    private readonly Option<int?> revolutions = CommandOptions.Whole(
        "--max-revs", "N", $"Set memory aside for this many revolutions of the lowest orbit. Default: {DefaultRevolutions}.",
        1, 500);

    private enum Method
    {
        Guidance,
        KsBvp,
        CartesianBvp,
        ParticularSolutions,
        FishScale,
        FeedbackBvp,
        LeviCivita,
        KsAnalytic,
    }

    public void AddTo(Command command)
    {
        foreach (Option option in new Option[] { method, tolerance, budget, rounds, revolutions }) command.Add(option);
    }

    public bool NamesMethod(ParseResult line) => line.GetValue(method) is not null;

    public int Rounds(ParseResult line) => line.GetValue(rounds) ?? DefaultRounds;

    public Capacity Capacity(ParseResult line, GravityField field) =>
        Onboard.Memory.Capacity.For(line.GetValue(revolutions) ?? DefaultRevolutions, field.Degree);

    public Budget Budget(ParseResult line)
    {
        string? path = line.GetValue(budget);
        if (path is not null && line.GetValue(method) is not (null or Method.Guidance))
            throw new InputException("--budget is for --method guidance; the other methods take --tolerance");
        Budget basis = path is null ? Onboard.Lambert.Budget.Default : BudgetFile.Read(path);
        return basis with { Tolerance = line.GetValue(tolerance) ?? basis.Tolerance };
    }

    public ILambertSolver Solver(ParseResult line, Budget work, bool isTwoBody) => line.GetValue(method) switch
    {
        Method named and (Method.LeviCivita or Method.KsAnalytic) when !isTwoBody => throw new InputException(
            $"--method {Words.Of(named)} is for a point mass alone; give --gravity none, and no --forces"),
        Method.KsBvp => new KsBvp(work.Tolerance),
        Method.CartesianBvp => new CartesianBvp(work.Tolerance),
        Method.ParticularSolutions => new ParticularSolutions(work.Tolerance),
        Method.FishScale => new FishScale(work.Tolerance),
        Method.FeedbackBvp => new FeedbackBvp(work.Tolerance),
        Method.LeviCivita => new LeviCivita(work.Tolerance),
        Method.KsAnalytic => new KsAnalytic(work.Tolerance),
        _ => new GuidanceRoutine(work),
    };
}
