using System.CommandLine;
using System.Globalization;
using Picard.Ground.Text;
using Picard.Simulation.Scenarios;

namespace Picard.Simulator.Commands;

/// <summary>What every command that flies a scenario takes.</summary>
internal sealed class ScenarioArguments
{
    private readonly Argument<string> scenario =
        new("SCENARIO") { Description = "A scenario's TOML file, or the name of a built-in example." };

    private readonly Option<string> folder =
        new("--out") { HelpName = "DIR", Description = "The folder to write to.", Required = true };

    private readonly Option<long?> seed = CommandOptions.Checked(
        "--seed", "N", "Replaces the scenario's seed.", $"a whole number from 0 to {Scenario.LargestSeed}",
        text =>
            long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long n) && n <= Scenario.LargestSeed
                ? n
                : (long?)null);

    public Command NewCommand(string name, string description, params Option[] options)
    {
        var command = new Command(name, description) { scenario, folder, seed };
        foreach (Option option in options) command.Add(option);
        return command;
    }

    public string Source(ParseResult line) => line.GetRequiredValue(scenario) is { Length: > 0 } source
        ? source
        : throw new InputException("SCENARIO is empty; name a file or an example");

    public string Folder(ParseResult line) => Folders.Checked(line.GetRequiredValue(folder), "--out");

    public Scenario Load(ParseResult line, Terminal terminal)
    {
        string source = Source(line);
        if (!Path.Exists(source) && !Examples.Has(source))
        {
            throw new InputException(source, Examples.Alike(source) is { } meant
                ? $"there is no such file; did you mean the example {meant}?"
                : "there is no such file, and `picard-sim examples` lists no such name");
        }

        Scenario read = Examples.Has(source) ? Examples.Read(source) : ScenarioReader.Read(source, terminal.Warn);
        return read with { Seed = line.GetValue(seed) ?? read.Seed };
    }
}
