using System.CommandLine;
using Picard.Ground.Gravity;
using Picard.Ground.Parallel;
using Picard.Ground.Surveys;
using Picard.Ground.Text;
using Picard.Onboard.Propagation;

namespace Picard.Cli;

/// <summary><c>picard cloud</c>.</summary>
internal static class CloudCommand
{
    public static Command Create()
    {
        var survey = new SurveyOptions(
            "version = 1, members, duration, the orbit [mean], and position_sigma and velocity_sigma, or covariance, in [dispersion].",
            "members.csv, impacts.csv, statistics.csv and cloud.svg");
        var propagators = new PropagatorChoice();
        var command = new Command("cloud", "Disperse a state, and fly every member.");
        survey.AddTo(command);
        propagators.AddTo(command);
        return command.Does((line, terminal) => Run(line, terminal, survey, propagators.Propagator(line)));
    }

    private static int Run(ParseResult line, Terminal terminal, SurveyOptions survey, IPropagator propagator)
    {
        string file = survey.FileName(line);
        GravityModel model = survey.Gravity.Load(line, terminal);
        var settings = CloudSettings.Parse(TextFile.ReadAll(file), file, model.Field);
        var cloud = new Cloud(settings, survey.Gravity.Forces(line, model, settings.Theta0), propagator);
        if (model.IsPointMass) terminal.Warn("a point mass has no surface, so no member hits it");

        using OutputFile members = survey.Create(line, "members.csv"), impacts = survey.Create(line, "impacts.csv"),
            statistics = survey.Create(line, "statistics.csv"), plot = survey.Create(line, "cloud.svg");
        using (var bar = new ProgressBar(terminal, "members"))
            cloud.Fly(survey.CrewFor(line, terminal, bar), PropagatorChoice.Capacity, members.Text, impacts.Text);
        statistics.Text.Write(cloud.Statistics());
        plot.Text.Write(new CloudPlot(cloud).Svg(SurveyOptions.Caption(model)));
        foreach (OutputFile result in new[] { members, impacts, statistics, plot }) result.Commit();

        terminal.Out.Write(cloud.Summary());
        terminal.Out.Flush();
        if (cloud.Failures == 0) return CommandHost.Success;

        terminal.Warn($"{cloud.Failures} members could not be flown, and stay out of the statistics; members.csv has their status");
        return CommandHost.Failed;
    }
}
