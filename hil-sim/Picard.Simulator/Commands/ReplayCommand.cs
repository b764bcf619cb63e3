using System.CommandLine;
using Picard.Ground.Text;
using Picard.Simulation.Links;
using Picard.Simulation.Reports;

namespace Picard.Simulator.Commands;

/// <summary><c>picard-sim replay</c>.</summary>
internal sealed class ReplayCommand
{
    private readonly Argument<string> folder = new("DIR") { Description = "The folder that a run wrote." };

    private readonly LinkOptions link = new();

    private readonly Option<double?> tolerance = CommandOptions.Number(
        "--delta-v-m-s", "M/S",
        "Passes a reply that decides the same as the recorded one, with a pulse this close. Default: the same bits.", 0, 1e5);

    public Command Create()
    {
        var command = new Command("replay", "Feeds a run's packets to the flight software, and says how its replies differ.");
        command.Add(folder);
        foreach (Option option in link.All.Append(tolerance)) command.Add(option);
        return command.Does(Run);
    }

    private int Run(ParseResult line, Terminal terminal)
    {
        string root = Folders.Checked(line.GetRequiredValue(folder), "DIR"), path = Path.Combine(root, TrafficFile.Name);

        // A damaged recording is refused before any of it reaches a flight computer.
        _ = TrafficFile.Read(path).Count();
        BuildRecord? recorded = BuildRecord.Find(root);
        FlightSetup setup = link.Setup(line, terminal, Replay.ApidOf(TrafficFile.Read(path)));
        using Connection open = setup.Open(recorded?.InProcess ?? FlightBuild.Default);
        var replay = new Replay(open, line.GetValue(tolerance) / Units.Metres);
        replay.Play(TrafficFile.Read(path), terminal.Cancellation);
        replay.WriteAccount(terminal.Out);
        if (!replay.Passed && recorded?.Program != BuildRecord.ThisProgram)
        {
            terminal.Out.WriteLine(InputException.Printable(
                $"It was recorded by {recorded?.Program ?? "a build that left no record"}; this is {BuildRecord.ThisProgram}."));
        }

        return replay.Passed ? CommandHost.Success : CommandHost.Failed;
    }
}
