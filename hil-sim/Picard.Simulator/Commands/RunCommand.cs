using System.CommandLine;
using Picard.Simulation.Reports;

namespace Picard.Simulator.Commands;

/// <summary><c>picard-sim run</c>.</summary>
internal sealed class RunCommand
{
    private readonly ScenarioArguments arguments = new();

    private readonly LinkOptions link = new();

    private readonly Option<double?> pace = CommandOptions.Number(
        "--pace", "SPEED", "Keeps to the wall clock, at 1 for real time, and counts missed deadlines. Default: no waiting.",
        1e-3, 1e9);

    private readonly Option<bool> dispersed = new("--dispersed")
    {
        Description = "Adds the dispersions and faults of [campaign], as a campaign's run with this seed has them.",
    };

    public Command Create() => arguments.NewCommand(
        "run", "Flies a scenario in closed loop, and says whether its expectations held.",
        [.. link.All, pace, dispersed]).Does(Run);

    private int Run(ParseResult line, Terminal terminal)
    {
        string folder = arguments.Folder(line);
        Scenario scenario = arguments.Load(line, terminal);
        if (line.GetValue(dispersed)) scenario = scenario.Dispersed(scenario.Seed);

        FlightResult flight = scenario.Fly(link.Setup(line, terminal) with { Folder = folder, Pace = line.GetValue(pace) });
        Account.Write(terminal.Out, flight);
        if (flight.Pacer is { } pacer)
        {
            terminal.Out.WriteLine($"Missed {pacer.MissedDeadlines} of {pacer.Cycles} deadlines; "
                + $"the slowest cycle took {pacer.SlowestCycle * 1000:0.0} ms.");
        }

        terminal.Out.WriteLine($"{(flight.Passed ? "Passed" : "FAILED")}. Report: {Path.Combine(folder, RunFolder.ReportFile)}");
        return flight.Passed ? CommandHost.Success : CommandHost.Failed;
    }
}
