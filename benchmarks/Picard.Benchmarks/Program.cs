using System.CommandLine;
using System.Diagnostics;
using Picard.Benchmarks.Sections;
using Picard.Ground.Text;

namespace Picard.Benchmarks;

internal static class Program
{
    private static readonly (string Name, Func<Bench, Figures> Measure)[] Sections =
    [
        ("machine", Machine.Describe),
        ("targets", Targets.Measure),
        ("accuracy", Accuracy.Measure),
        ("reach", Reach.Measure),
        ("calls", EntryPoints.Measure),
        ("cycles", WorstCase.Cycles),
        ("plan", DayPlan.Measure),
        ("footprint", WorstCase.Footprint),
        ("budgets", Solvers.Budgets),
        ("growth", Growth.Measure),
        ("savings", Savings.Measure),
        ("forces", ForceCosts.Measure),
        ("methods", Solvers.Methods),
    ];

    private static int Main(string[] args)
    {
        var wanted = new Argument<string[]>("section")
        {
            Description = "What to measure. Default: all.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        wanted.AcceptOnlyFromAmong([.. Sections.Select(section => section.Name)]);
        Option<string?> gravity =
            CommandOptions.Text("--gravity", "FILE", "A field of the Earth. Default: EGM96, extended with seeded coefficients.");
        Option<string?> page = CommandOptions.Text("--write", "PAGE.md",
            "Put the figures between their marks in this page, and the plot in images/ beside it.");
        Option<int?> cycles =
            CommandOptions.Whole("--cycles", "N", "How many cycles show the spread. Default: a million.", 1000, 100_000_000);

        var root = new RootCommand("Measures the flight library beside its peers. Start it with benchmarks/run.")
        {
            wanted, gravity, page, cycles,
        };
        root.Does((line, terminal) =>
        {
            string[] names = line.GetValue(wanted) ?? [];
            var chosen = Sections.Where(section => names.Length == 0 || names.Contains(section.Name)).ToList();
            Page? target = line.GetValue(page) is { } path ? new(path, chosen.Select(section => section.Name)) : null;
            var bench = new Bench(line.GetValue(gravity)) { Cycles = line.GetValue(cycles) ?? 1_000_000 };

            bool holds = true;
            foreach ((string name, Func<Bench, Figures> measure) in chosen)
            {
                long start = Stopwatch.GetTimestamp();
                Figures figures = measure(bench);
                double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
                terminal.Out.WriteLine($"## {name} ({seconds:F0} s)\n\n{figures.Markdown}\n");
                terminal.Out.Flush();
                target?.Put(name, figures);
                holds &= figures.Holds;
            }

            target?.Save();
            return holds ? CommandHost.Success : CommandHost.Failed;
        });
        return CommandHost.Run(root, args);
    }
}
