using System.CommandLine;
using Picard.Ground.Text;
using Picard.Simulator.Links;

namespace Picard.Simulator.Commands;

/// <summary><c>picard-sim replay</c>.</summary>
internal static class ReplayCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder that a run wrote." };
        return new Command("replay", "Feeds a run's recorded traffic to the flight software, and names the first packet that differs.") { folder }
            .Does((line, terminal) =>
            {
                string path = Path.Combine(line.GetRequiredValue(folder), Recording.FileName);
                (int packets, string? difference) = Replay.Run(Recording.Read(path), terminal.Cancellation);
                terminal.Out.WriteLine(difference ?? $"All {packets} packets got the recorded replies.");
                return difference is null ? CommandHost.Success : CommandHost.Failed;
            });
    }
}
