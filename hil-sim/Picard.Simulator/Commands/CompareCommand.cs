using System.CommandLine;
using Picard.Ground.Text;
using Picard.Simulation.Comparing;
using Picard.Simulation.Reports;

namespace Picard.Simulator.Commands;

/// <summary><c>picard-sim compare</c>.</summary>
internal sealed class CompareCommand
{
    private static readonly Tolerances Usual = new();

    private readonly Argument<string> first = new("FIRST") { Description = "The folder that a run wrote." };

    private readonly Argument<string> second = new("SECOND") { Description = "The folder of the run to set beside it." };

    private readonly Option<double?> position = CommandOptions.Number(
        "--position-m", "M", "The tolerance in the path and the miss. Default: 1.", 0, 1e12);

    private readonly Option<double?> speed = CommandOptions.Number(
        "--delta-v-m-s", "M/S", "The tolerance in each burn and in the final speed error. Default: 0.01.", 0, 1e6);

    private readonly Option<double?> time = CommandOptions.Number(
        "--time-s", "S", "The tolerance in the times of burns, of refusals and of the end. Default: 5.", 0, 1e8);

    private readonly Option<string?> page = CommandOptions.Text("--out", "PAGE.html", "Also writes a page with both plotted.");

    public Command Create() =>
        new Command("compare", "Says whether two runs agree in physical terms, and where they first differ.")
        {
            first, second, position, speed, time, page,
        }.Does(Run);

    private int Run(ParseResult line, Terminal terminal)
    {
        string a = Folders.Checked(line.GetRequiredValue(first), first.Name);
        string b = Folders.Checked(line.GetRequiredValue(second), second.Name);
        var comparison = Comparison.OfFolders(a, b, new()
        {
            Position = line.GetValue(position) / Units.Metres ?? Usual.Position,
            Speed = line.GetValue(speed) / Units.Metres ?? Usual.Speed,
            Time = line.GetValue(time) ?? Usual.Time,
        });
        if (line.GetValue(page) is { } path) OutputFile.Write(path, ComparisonPage.Of(comparison, a, b));

        terminal.Out.WriteLine(comparison);
        return comparison.Agree ? CommandHost.Success : CommandHost.Failed;
    }
}
