using System.CommandLine;
using Picard.Ground.Text;
using Picard.Simulation.Links;

namespace Picard.Simulator.Commands;

/// <summary><c>picard-sim replay</c>.</summary>
internal static class ReplayCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder that a run wrote." };
        var command = new Command("replay", "Feeds a run's packets to the flight software; names the first reply that differs.");
        command.Add(folder);
        return command.Does((line, terminal) =>
        {
            string path = Path.Combine(Folders.Checked(line.GetRequiredValue(folder), "DIR"), TrafficFile.Name);
            (int packets, string? difference) = Replay.Run(TrafficFile.Read(path), terminal.Cancellation);
            terminal.Out.WriteLine(difference ?? $"All {packets} packets got the recorded replies.");
            return difference is null ? CommandHost.Success : CommandHost.Failed;
        });
    }
}
