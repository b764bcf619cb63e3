using System.CommandLine;
using Picard.Ground.Parallel;
using Picard.Ground.Perturbations;
using Picard.Ground.Surveys;
using Picard.Ground.Text;

namespace Picard.Cli;

/// <summary>What the survey commands have in common: a TOML file in, a folder out.</summary>
internal sealed class SurveyArguments(string input, string outputs)
{
    private readonly Argument<string> file = new("FILE.toml") { Description = input };
    private readonly Option<string?> folder = CommandOptions.Text("--out", "DIR", $"The folder for {outputs}.");
    private readonly Option<int?> threads = CommandOptions.Threads();

    public GravityOptions Gravity { get; } = new();

    public void AddTo(Command command, bool hasTarget = false)
    {
        folder.Required = true;
        command.Add(file);
        command.Add(folder);
        Gravity.AddTo(command, hasTarget);
        command.Add(threads);
    }

    public string FileName(ParseResult line) => line.GetRequiredValue(file);

    public SurveyOptions Options(ParseResult line, Terminal terminal, EquatorialForces forces) => new()
    {
        Spin = forces.Spin,
        Forces = forces.Choice,
        Epoch = forces.Epoch,
        LeftOut = new(forces.Choice, forces.Gravity.Field),
        Threads = line.GetValue(threads),
        Cancellation = terminal.Cancellation,
    };

    /// <summary>Starts a result. Call it before the work, so that a folder that cannot be written wastes none.</summary>
    public OutputFile Create(ParseResult line, string name) => line.GetValue(folder) switch
    {
        null or "" or "-" => throw new InputException("--out must name a folder, since there are several results"),
        string path when File.Exists(path) => throw new InputException(path, "this is a file; --out must name a folder"),
        string path => OutputFile.Create(Path.Combine(path, name)),
    };
}
