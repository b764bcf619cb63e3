using System.CommandLine;
using Picard.Ground.Gravity;
using Picard.Ground.Parallel;
using Picard.Ground.Surveys;
using Picard.Ground.Text;

namespace Picard.Cli;

/// <summary><c>picard porkchop</c>.</summary>
internal static class PorkchopCommand
{
    public static Command Create()
    {
        var survey = new SurveyArguments(
            "version = 1, max_delta_v, the orbits [from] and [to], and first, last and count in [departure] and [flight_time].",
            "porkchop.csv and porkchop.svg");
        var unscreened = new Option<bool>("--no-screen")
        {
            Description = "Solve every transfer of every cell from a cold start. Far slower; it checks the screen.",
        };
        var command =
            new Command("porkchop", "Map the cheapest transfer between two orbits, by departure time and flight time.");
        survey.AddTo(command, hasTarget: true);
        command.Add(unscreened);
        return command.Does((line, terminal) => Run(line, terminal, survey, screened: !line.GetValue(unscreened)));
    }

    private static int Run(ParseResult line, Terminal terminal, SurveyArguments survey, bool screened)
    {
        GravityModel model = survey.Gravity.Load(line, terminal);
        PorkchopSettings settings = PorkchopSettings.Read(survey.FileName(line), model.Field) with { Screen = screened };
        SurveyOptions options = survey.Options(line, terminal, survey.Gravity.Forces(line, terminal, model));
        if (model.IsPointMass) terminal.Warn("a point mass has no surface, so altitudes count from its centre");

        using OutputFile table = survey.Create(line, "porkchop.csv"), plot = survey.Create(line, "porkchop.svg");
        Porkchop porkchop;
        using (var bar = new ProgressBar(terminal, "cells"))
            porkchop = Porkchop.Solve(settings, model, options with { Progress = bar });
        PorkchopReport.WriteTable(porkchop, options.Crew, table.Text);
        plot.Text.Write(porkchop.ToSvg());
        table.Commit();
        plot.Commit();

        terminal.Out.Write(PorkchopReport.Summary(porkchop));
        terminal.Out.Flush();
        ForceOptions.WarnOf(options.LeftOut, terminal);
        if (porkchop.Cells.Count(cell => cell.Unsolved > 0) is > 0 and int doubtful)
            terminal.Warn($"in {doubtful} cells a transfer that might count did not converge; see the column unsolved");
        if (porkchop.Best is not null) return CommandHost.Success;

        terminal.Error.WriteLine("error: no transfer is feasible; raise max_delta_v, lower min_altitude or widen the grid");
        return CommandHost.Failed;
    }
}
