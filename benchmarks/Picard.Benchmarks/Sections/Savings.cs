using Picard.Ground.Sampling;
using Picard.Onboard.Propagation;
using static Picard.Benchmarks.Table;

namespace Picard.Benchmarks.Sections;

/// <summary>What radial truncation and variable fidelity each save the propagator, over three periods.</summary>
internal static class Savings
{
    public static Figures Measure(Bench bench)
    {
        var table = new Table("Orbit", "Neither", "Radial truncation", "Variable fidelity", "Both", "Worst error of the four");
        foreach (Orbit orbit in new[] { Orbit.Leo, Orbit.Gto, Orbit.Molniya, Orbit.Geo })
        {
            Flight flight = orbit.Fly(3, new SeededRandom(8));
            (Arc End, double Time) Run(bool radial, bool variable) => bench.Propagate(
                new(PropagatorOptions.Default with { RadialTruncation = radial, VariableFidelity = variable }), flight);

            (Arc End, double Time)[] runs = [Run(false, false), Run(true, false), Run(false, true), Run(true, true)];
            var truth = (flight, bench.Peers.Truth([flight])[0].Position);
            table.Add(
            [
                orbit.Name, Time(runs[0].Time),
                .. runs.Skip(1).Select(run => $"{Time(run.Time)} ({runs[0].Time / run.Time:F1}x)"),
                $"{runs.Max(run => Bench.Error(truth, run.End.State.Position)):0.0e0}",
            ]);
        }

        return new($"{table}");
    }
}
