using System.CommandLine;
using Picard.Ground.Text;
using Picard.Simulation.Scenarios;

namespace Picard.Simulator.Commands;

/// <summary><c>picard-sim examples</c>.</summary>
internal static class ExamplesCommand
{
    public static Command Create()
    {
        Option<string?> folder = CommandOptions.Text("--out", "DIR", "Also writes their files there, to start your own from.");
        var command = new Command("examples", "Lists the built-in scenarios, which run and campaign take by name.") { folder };
        return command.Does((line, terminal) =>
        {
            if (line.GetValue(folder) is { } path) Examples.WriteTo(Folders.Checked(path, "--out"));
            foreach ((string name, string? title) in Examples.Titles()) terminal.Out.WriteLine($"{name,-26}{title}");
            return CommandHost.Success;
        });
    }
}
