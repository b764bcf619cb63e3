using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Lambert;
using static Picard.Benchmarks.Table;

namespace Picard.Benchmarks.Sections;

/// <summary>
/// The tests' kinds of transfer in larger numbers: how many converge, and how true the estimate of the miss is.
/// </summary>
internal static class Reach
{
    private const double Meridian = 0.7;

    private static readonly (Kind Kind, string Name, int Cases)[] Kinds =
    [
        (Kind.Low, "Low orbit, under a revolution", 500), (Kind.Brief, "Under 17 degrees", 300),
        (Kind.Elliptic, "Ellipses to e 0.8", 300), (Kind.Hyperbolic, "Near-parabolas and hyperbolas", 300),
        (Kind.Lunar, "e 0.95 to 0.97, from a low perigee", 300), (Kind.Stationary, "GEO, 1 to 7 revolutions", 100),
        (Kind.Revolutions, "1 to 7 revolutions", 200), (Kind.ManyRevolutions, "10 to 21 revolutions", 30),
        (Kind.HalfTurn, "Within 3 degrees of 180", 300), (Kind.HalfTurns, "Within 6 degrees of 540, 900 or 1260", 200),
        (Kind.WholeTurns, "3 to 9 degrees from a whole turn", 200),
    ];

    public static Figures Measure(Bench bench)
    {
        var table = new Table("Transfers", "Ok", "In one round", "Median miss", "Worst miss", "Most over the estimate");
        List<(MissEstimate Estimate, double Miss)> flown = [];
        bool holds = true;
        foreach ((Kind kind, string name, int cases) in Kinds)
        {
            Solved[] answers =
                [.. Problems(bench, kind).Take(cases).Select(problem => bench.Solve(bench.Guidance, problem, runs: 1))];
            Solved[] ok = [.. answers.Where(answer => answer.IsOk)];
            double[] misses = bench.Misses(ok);
            double excess = ok.Zip(misses, (answer, miss) => Math.Max(0, miss - answer.Solution.Miss)).Max();
            table.Add(name, Solvers.Share(answers), Solvers.AtOnce(answers), Millimetres(misses.Median()),
                Millimetres(misses.Max()), excess > 0 ? Millimetres(excess) : "never");
            flown.AddRange(ok.Zip(misses, (answer, miss) => (answer.Solution.Estimate, miss)));
            holds &= misses.Max() <= bench.Guidance.Budget.Tolerance;
        }

        return new($"{table}\n\n{Refit(flown, bench.Guidance.Budget.Tolerance)}", holds);
    }

    // The margins of a part are right when 99 in 100 true misses are under 0.7 of the estimates that it leads. An estimate far
    // under the tolerance decides nothing, and a miss that shooting measured has no margin.
    private static Table Refit(List<(MissEstimate Estimate, double Miss)> flown, double tolerance)
    {
        string[] names = ["Iteration", "Staleness", "Mesh", "Model", "Rounding"];
        var table = new Table("Leading part", "Cases", "99% of true misses are under", "Scale its margins by");
        var groups = flown.Where(answer => answer.Estimate.Total > tolerance / 20 && answer.Estimate.Staleness > 0)
            .GroupBy(answer =>
        {
            (double iteration, double staleness, double mesh, double model, double rounding) = answer.Estimate;
            double[] parts = [iteration, staleness, mesh, model, rounding];
            return Array.IndexOf(parts, parts.Max());
        });
        foreach (var group in groups.OrderBy(group => group.Key))
        {
            double[] shares = [.. group.Select(answer => answer.Miss / answer.Estimate.Total).Order()];
            double share = shares[shares.Length * 99 / 100];
            table.Add(names[group.Key], $"{shares.Length}", $"{share:F2} of the estimate", $"{share / 0.7:F2}");
        }

        return table;
    }

    // Our propagator only poses the problems; the referee judges the answers.
    private static IEnumerable<Problem> Problems(Bench bench, Kind kind)
    {
        var propagator = new Propagator(PropagatorOptions.Default);
        var forces = new ForceModel(bench.Field, BodyRotation.Earth(Meridian));
        return from posed in SeededTransfers.Of(kind, bench.Field, Fly)
               let start = new State(posed.Transfer.From, posed.Velocity)
               select new Problem(new(start, posed.Transfer.FlightTime, Meridian, Orbits: 0, Size: 0), posed.Transfer);

        State Fly(State start, double duration)
        {
            propagator.Propagate(start, 0, duration, forces, bench.Workspace, out Arc end);
            return end.State;
        }
    }
}
