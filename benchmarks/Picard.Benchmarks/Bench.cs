using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Benchmarks;

/// <summary>One solve, and the microseconds that it took whether or not it succeeded.</summary>
internal readonly record struct Solved(Problem Problem, Solution Solution, bool IsOk, double Spent)
{
    /// <summary>The time to an answer: infinite if there was none.</summary>
    public double Time => IsOk ? Spent : double.PositiveInfinity;
}

/// <summary>What the sections share: the field, the cases with their true answers, and the ways of timing them.</summary>
internal sealed class Bench
{
    public const int Runs = 20;

    private readonly Lazy<Peers> peers;
    private readonly Lazy<Problem[]> low, multi;
    private readonly Lazy<(Flight, Vec3)[]> coasts;

    public Bench(string? gravityFile)
    {
        (FullField, FieldDescription) = Earth.Load(gravityFile);
        Field = FullField.Truncate(Earth.Degree);
        peers = new(() => new Peers(Field));
        low = new(() => Pose(Cases.Low()));
        multi = new(() => Pose(Cases.Multi()));
        coasts = new(() => Fly(Cases.Coasts()));
    }

    public int Cycles { get; init; }

    public GravityField FullField { get; }

    public GravityField Field { get; }

    public string FieldDescription { get; }

    public Workspace Workspace { get; } = new WorkspacePool(Capacity.For(128, Earth.Degree)).Get();

    public GuidanceRoutine Guidance { get; } = new(Budget.Default);

    public Peers Peers => peers.Value;

    public Problem[] Low => low.Value;

    public Problem[] Multi => multi.Value;

    public (Flight Flight, Vec3 End)[] Coasts => coasts.Value;

    /// <summary>The error in position for each orbit flown, as a share of the orbit's size.</summary>
    public static double Error((Flight Flight, Vec3 End) truth, Vec3 end) =>
        (end - truth.End).Length / Math.Max(truth.Flight.Size, truth.End.Length) / Math.Max(1, truth.Flight.Orbits);

    /// <summary>Solves in as many rounds as it takes, each run from the same start, which is cold unless given.</summary>
    public Solved Solve(
        ILambertSolver solver, Problem problem, Solution start = default, GravityField? field = null, int runs = Runs)
    {
        (Transfer transfer, ForceModel forces) = (problem.Transfer, problem.Flight.In(field ?? Field));
        (Status status, Solution solution) = (default, default);
        double time = Timing.Least(runs, () =>
        {
            solution = start;
            status = solver.SolveInRounds(in transfer, in forces, Workspace, ref solution, LambertSolverExtensions.AllRounds);
        });
        return new(problem, solution, status == Status.Ok, time);
    }

    /// <summary>The time is in microseconds, and infinite if the call fails.</summary>
    public (Arc End, double Time) Propagate(Propagator propagator, Flight flight, GravityField? field = null, int runs = Runs)
    {
        (State start, ForceModel forces, Status status, Arc end) = (flight.Start, flight.In(field ?? Field), default, default);
        double time =
            Timing.Least(runs, () => status = propagator.Propagate(in start, 0, flight.Duration, in forces, Workspace, out end));
        return (end, status == Status.Ok ? time : double.PositiveInfinity);
    }

    /// <summary>Flies every answer that was called ok, and gives the largest true miss in km; NaN if there is none.</summary>
    public double WorstMiss(IEnumerable<Solved> answers) =>
        Misses([.. answers.Where(answer => answer.IsOk)]).DefaultIfEmpty(double.NaN).Max();

    /// <summary>The true miss of each answer, in km.</summary>
    public double[] Misses(Solved[] ok)
    {
        State[] ends = Peers.Truth(ok.Select(answer => answer.Problem.FlownWith(answer.Solution.DepartureVelocity)));
        return [.. ok.Zip(ends, (answer, end) => (end.Position - answer.Problem.Transfer.To).Length)];
    }

    public Problem[] Pose(Flight[] flights) => [.. Fly(flights).Select(flown => Problem.Of(flown.Flight, flown.End, Field.Mu))];

    private (Flight Flight, Vec3 End)[] Fly(Flight[] flights) =>
        [.. flights.Zip(Peers.Truth(flights).Select(end => end.Position))];
}
