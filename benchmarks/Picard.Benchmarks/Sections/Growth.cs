using System.Text;
using Picard.Ground.Cases;
using Picard.Ground.Gravity;
using Picard.Ground.Parallel;
using Picard.Ground.Perturbations;
using Picard.Ground.Sampling;
using Picard.Ground.Text;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Propagation;
using static Picard.Benchmarks.Table;

namespace Picard.Benchmarks.Sections;

/// <summary>How time grows with the revolutions, the degree and the rows of a table, in low orbit.</summary>
internal static class Growth
{
    private const int Orientations = 5;

    private static readonly Propagator Propagator = new(PropagatorOptions.Default);

    public static Figures Measure(Bench bench) => new($"{ByRevolutions(bench)}\n\n{ByDegree(bench)}\n\n{ByRows(bench)}");

    private static Table ByRevolutions(Bench bench)
    {
        var table = new Table("Revolutions", "Propagation", "For each", "A round of guidance", "For each", "Ok", "Rounds");
        foreach (double orbits in new[] { 1.3, 2.3, 5.3, 10.3, 20.3, 50.3, 100.3 })
        {
            (double coast, Solved[] all) = Run(bench, orbits, bench.Field);
            double round = all.Select(answer => answer.Spent / answer.Solution.Rounds).Median();
            table.Add($"{orbits}", Time(coast), Time(coast / orbits), Time(round), Time(round / orbits), Solvers.Share(all),
                $"{all.Select(answer => (double)answer.Solution.Rounds).Median()}");
        }

        return table;
    }

    private static Table ByDegree(Bench bench)
    {
        var table =
            new Table("Degree", "Gravity kernel, a node", "Propagation, 0.7 of a revolution", "Guidance, the same arc", "Ok");
        foreach (int degree in new[] { 8, 20, 40, 70, Earth.MostDegree })
        {
            GravityField field = bench.FullField.Truncate(degree);
            (double coast, Solved[] all) = Run(bench, 0.7, field);
            double node = Timing.InLoop(Workloads.Gravity(field, single: false)) / Workloads.GravityNodes;
            table.Add($"{degree}", Time(node), Time(coast), Solvers.TimeOf(all), Solvers.Share(all));
        }

        return table;
    }

    // What `picard lambert --threads 1` does between opening its input and closing its output.
    private static Table ByRows(Bench bench)
    {
        string[] rows = [.. bench.Low.Select(problem => (problem.Transfer, problem.Flight.Meridian)).Select(row => string.Join(
            ',', new[] { row.Transfer.From, row.Transfer.To, row.Transfer.Normal }.SelectMany(v => new[] { v.X, v.Y, v.Z })
                .Concat([row.Transfer.FlightTime, row.Transfer.Revolutions, row.Meridian])))];
        var forces = new EquatorialForces(new GravityModel(bench.Field, "", ""), null, ForceChoice.None, null);
        var cases = new CaseTable(new LambertCases(forces, bench.Guidance, Budget.Default.Tolerance, 8), null);

        var table = new Table("Rows of CSV", "Read, solved and written", "For each", "Failed");
        foreach (int count in new[] { 100, 1000, 10_000 })
        {
            IEnumerable<string> lines = Enumerable.Range(0, count).Select(i => rows[i % rows.Length]);
            byte[] csv =
                Encoding.UTF8.GetBytes(string.Join('\n', lines.Prepend("r1x,r1y,r1z,r2x,r2y,r2z,nx,ny,nz,tof,revs,theta0")));
            Tally tally = default;
            double time = Timing.Least(2, () =>
            {
                using var file = new TextFile(new MemoryStream(csv), "cases");
                tally = cases.Solve(file, TextWriter.Null, new Crew(1), Capacity.For(2, Earth.Degree));
            });
            table.Add($"{count:N0}", Time(time), Time(time / count), $"{tally.Failed}");
        }

        return table;
    }

    // The median time to propagate a few arcs, and what guidance makes of their Lambert problems.
    private static (double Coast, Solved[] Answers) Run(Bench bench, double orbits, GravityField field)
    {
        var random = new SeededRandom(9);
        Flight[] flights = [.. Enumerable.Range(0, Orientations).Select(_ => Orbit.Leo.Fly(orbits, random))];
        (Arc End, double Time)[] coasts = [.. flights.Select(flight => bench.Propagate(Propagator, flight, field, runs: 5))];
        IEnumerable<Solved> answers = flights.Zip(coasts, (flight, coast) =>
            bench.Solve(bench.Guidance, Problem.Of(flight, coast.End.State.Position, field.Mu), field: field, runs: 3));
        return (coasts.Select(coast => coast.Time).Median(), [.. answers]);
    }
}
