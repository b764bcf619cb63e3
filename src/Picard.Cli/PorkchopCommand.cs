using System.CommandLine;
using Picard.Cli.Messages;
using Picard.Ground.Gravity;
using Picard.Ground.Surveys;
using Picard.Ground.Text;

namespace Picard.Cli;

/// <summary><c>picard porkchop</c>.</summary>
internal sealed class PorkchopCommand
{
    private const string MessageName = "best.opm", ScenarioName = "best-scenario.toml";

    private readonly SurveyArguments survey = new(
        "version = 1, max_delta_v, the orbits or messages [from] and [to], and first, last and count in [departure] and "
            + "[flight_time].",
        $"porkchop.csv, porkchop.svg, {MessageName} and {ScenarioName}");

    private readonly Option<bool> unscreened = new("--no-screen")
    {
        Description = "Solve every transfer of every cell from a cold start. Far slower; it checks the screen.",
    };

    private readonly VehicleOptions vehicle = new();

    public static Command Create()
    {
        var self = new PorkchopCommand();
        var command =
            new Command("porkchop", "Map the cheapest transfer between two orbits, by departure time and flight time.");
        self.survey.AddTo(command, hasTarget: true);
        command.Add(self.unscreened);
        foreach (Option option in self.vehicle.All) command.Add(option);
        return command.Does(self.Run);
    }

    private int Run(ParseResult line, Terminal terminal)
    {
        (SurveyFile file, GravityModel model, SurveyOptions options) = survey.Load(line, terminal, "from", "to");
        PorkchopSettings settings = PorkchopSettings.Of(file, model.Field) with { Screen = !line.GetValue(unscreened) };
        if (model.IsPointMass) terminal.Warn("a point mass has no surface, so altitudes count from its centre");

        using OutputFile table = survey.Create(line, "porkchop.csv"), plot = survey.Create(line, "porkchop.svg");
        string messagePath = Path.GetFullPath(Path.Combine(survey.Folder(line), MessageName));
        if (file.Messages.Any(message => Path.GetFullPath(message.Source) == messagePath))
            throw new InputException(messagePath, "is an input, which the results would replace; name another folder with --out");

        Porkchop porkchop;
        using (var bar = new ProgressBar(terminal, "cells"))
            porkchop = Porkchop.Solve(settings, model, options with { Progress = bar });
        PorkchopReport.WriteTable(porkchop, options.Crew, table.Text);
        plot.Text.Write(porkchop.ToSvg());

        BestTransfer? best = porkchop.Refined is { } refined ? new(porkchop, refined, vehicle, line, terminal) : null;
        string[] comments = [$"The refined best of a porkchop. {porkchop.Caption}."];
        using OutputFile? message = Extra(line, terminal, MessageName, () => best?.Message(comments));
        using OutputFile? scenario =
            Extra(line, terminal, ScenarioName, () => best?.Scenario(line, Path.Combine(survey.Folder(line), ScenarioName)));
        ResultFolder.Commit(table, plot, message, scenario);

        terminal.Out.Write(PorkchopReport.Summary(porkchop));
        terminal.Out.Flush();
        ForceOptions.WarnOf(options.LeftOut, terminal);
        if (porkchop.Cells.Count(cell => cell.Unsolved > 0) is > 0 and int doubtful)
            terminal.Warn($"in {doubtful} cells a transfer that might count did not converge; see the column unsolved");
        if (porkchop.Best is not null) return CommandHost.Success;

        terminal.Error.WriteLine("error: no transfer is feasible; raise max_delta_v, lower min_altitude or widen the grid");
        return CommandHost.Failed;
    }

    // A result that not every porkchop has. One that cannot be made costs none of the others.
    private OutputFile? Extra(ParseResult line, Terminal terminal, string name, Func<string?> make)
    {
        try
        {
            if (make() is { } text)
            {
                OutputFile file = survey.Create(line, name);
                file.Text.Write(text);
                return file;
            }
        }
        catch (InputException error)
        {
            terminal.Warn($"{name} is not written: {error.Message}");
        }

        if (File.Exists(Path.Combine(survey.Folder(line), name))) terminal.Warn($"the {name} in the folder is of an earlier run");
        return null;
    }
}
