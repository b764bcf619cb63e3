using System.CommandLine;
using Picard.Cli.Messages;
using Picard.Ground.Gravity;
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
    private readonly GravityOptions gravity = new();
    private readonly OrientationOptions orientation = new();

    public void AddTo(Command command, bool hasTarget = false)
    {
        folder.Required = true;
        command.Add(file);
        command.Add(folder);
        gravity.AddTo(command, hasTarget);
        foreach (Option option in orientation.All) command.Add(option);
        command.Add(threads);
    }

    public string Folder(ParseResult line) => line.GetValue(folder) ?? "";

    /// <summary>Reads the file with its messages, the field of their centre, the other forces and the orientation.</summary>
    /// <param name="line">The command line.</param>
    /// <param name="terminal">Where warnings go.</param>
    /// <param name="orbits">The names of the orbits' tables.</param>
    public (SurveyFile File, GravityModel Model, SurveyOptions Options) Load(
        ParseResult line, Terminal terminal, params string[] orbits)
    {
        string path = line.GetRequiredValue(file);
        var survey = new SurveyFile(TextFile.ReadAll(path), path, orbits);
        foreach (string warning in survey.Messages.SelectMany(message => message.Warnings)) terminal.Warn(warning);
        if (survey.Centre == KnownBody.Sun && !survey.Messages.Any() && line.GetResult("--gravity") is null)
            terminal.Warn("the orbits are too large for a planet, so the centre is the Sun; --gravity sun says so");

        GravityModel model = gravity.Load(line, terminal, survey.Epoch?.Date, centre: survey.Centre);
        EquatorialForces forces = gravity.Forces(line, terminal, model, survey.Epoch);
        bool isRealEarth = model.IsEarth && (survey.Epoch is not null || orientation.AreGiven(line));
        return (survey, model, new()
        {
            Spin = forces.Spin,
            Forces = forces.Choice,
            Epoch = forces.Epoch,
            Orientation = isRealEarth ? orientation.Load(line, terminal, forces.Epoch ?? default).Orientation : null,
            LeftOut = new(forces.Choice, forces.Gravity.Field),
            Warn = terminal.Warn,
            Threads = line.GetValue(threads),
            Cancellation = terminal.Cancellation,
        });
    }

    /// <summary>Starts a result. Call it before the work, so that a folder that cannot be written wastes none.</summary>
    public OutputFile Create(ParseResult line, string name) => ResultFolder.Create(line.GetValue(folder), name);
}
