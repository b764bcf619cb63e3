using System.CommandLine;
using Picard.Ground.Text;
using Picard.Simulation.Campaigns;
using Picard.Simulation.Flights;
using Picard.Simulation.Links;
using Picard.Simulation.Reports;
using Picard.Simulation.Scenarios;

namespace Picard.Simulator.Commands;

/// <summary><c>picard-sim run</c>.</summary>
internal sealed class RunCommand
{
    private const string SummaryFile = "summary.json", ReportFile = "report.html", TimingFile = "timing.json";
    private const string ChaserFile = "chaser.oem", TargetFile = "target.oem";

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

    private static FlightResult Fly(Scenario scenario, ILink link, Pacer? pacer, string folder, CancellationToken cancellation)
    {
        using var recording = new TrafficFile(Path.Combine(folder, TrafficFile.Name));
        var conversation = new Conversation(link, recording, cancellation);
        try
        {
            FlightResult flight = Flight.Fly(scenario, conversation, pacer);
            Keep();
            return flight;
        }
        catch (Exception error) when (error is not OperationCanceledException && conversation.WasAnswered)
        {
            // The traffic that led to a failure is what its cause is found from.
            Keep();
            throw;
        }

        // An earlier run's files must not pass for this one's.
        void Keep()
        {
            foreach (string stale in new[] { SummaryFile, ReportFile, TimingFile, ChaserFile, TargetFile })
                File.Delete(Path.Combine(folder, stale));
            recording.Commit();
        }
    }

    private static void ReportTiming(Pacer pacer, string folder, Terminal terminal)
    {
        terminal.Out.WriteLine($"Missed {pacer.MissedDeadlines} of {pacer.Cycles} deadlines; "
            + $"the slowest cycle took {pacer.SlowestCycle * 1000:0.0} ms.");
        OutputFile.Write(Path.Combine(folder, TimingFile), JsonText.Of(json =>
        {
            json.WriteNumber("cycles", pacer.Cycles);
            json.WriteNumber("missed_deadlines", pacer.MissedDeadlines);
            json.WriteNumber("slowest_cycle_s", pacer.SlowestCycle);
        }));
    }

    private int Run(ParseResult line, Terminal terminal)
    {
        string folder = arguments.Folder(line);
        Folders.RefuseHolding(folder, CampaignFolder.ManifestName, "a campaign");
        Scenario scenario = arguments.Load(line, terminal);
        if (line.GetValue(dispersed)) scenario = Dispersions.Apply(scenario);

        using ILink open = link.Open(line);
        Pacer? pacer = line.GetValue(pace) is { } speed ? new(speed, terminal.Cancellation) : null;
        FlightResult flight = Fly(scenario, open, pacer, folder, terminal.Cancellation);
        var judgement = new Judgement(flight);

        OutputFile.Write(Path.Combine(folder, ChaserFile), TruthEphemeris.Of(flight, flight.Chaser).Write);
        if (flight.Target is not null)
            OutputFile.Write(Path.Combine(folder, TargetFile), TruthEphemeris.Of(flight, flight.Target).Write);
        OutputFile.Write(Path.Combine(folder, ReportFile), RunReport.Of(flight, judgement));
        OutputFile.Write(Path.Combine(folder, SummaryFile), Summary.Of(flight, judgement));

        Account.Write(terminal.Out, flight, judgement);
        if (pacer is not null) ReportTiming(pacer, folder, terminal);
        terminal.Out.WriteLine($"{(judgement.Passed ? "Passed" : "FAILED")}. Report: {Path.Combine(folder, ReportFile)}");
        return judgement.Passed ? CommandHost.Success : CommandHost.Failed;
    }
}
