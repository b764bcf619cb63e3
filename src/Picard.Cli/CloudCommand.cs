using System.CommandLine;
using Picard.Ground.Gravity;
using Picard.Ground.Parallel;
using Picard.Ground.Surveys;
using Picard.Ground.Text;
using Picard.Onboard.Forces;
using Picard.Onboard.Propagation;

namespace Picard.Cli;

/// <summary><c>picard cloud</c>.</summary>
internal static class CloudCommand
{
    public static Command Create()
    {
        var survey = new SurveyArguments(
            "version = 1, members, duration, the orbit or message [mean], and position_sigma and velocity_sigma, "
                + "or covariance, in [dispersion].",
            "members.csv, impacts.csv, statistics.csv and cloud.svg");
        var propagators = new PropagatorChoice();
        var command = new Command("cloud", "Disperse a state, and fly every member.");
        survey.AddTo(command);
        propagators.AddTo(command);
        return command.Does((line, terminal) => Run(line, terminal, survey, propagators.Propagator(line)));
    }

    private static int Run(ParseResult line, Terminal terminal, SurveyArguments survey, IPropagator propagator)
    {
        (SurveyFile file, GravityModel model, SurveyOptions options) = survey.Load(line, terminal, "mean");
        var settings = CloudSettings.Of(file, model.Field);
        BodyRotation rotation = settings.WorldIn(model, options).Rotation;
        if (model.IsPointMass) terminal.Warn("a point mass has no surface, so no member hits it");

        using OutputFile members = survey.Create(line, "members.csv"), impacts = survey.Create(line, "impacts.csv"),
            statistics = survey.Create(line, "statistics.csv"), plot = survey.Create(line, "cloud.svg");
        Action<CloudMember> write = CloudReport.StartTables(members.Text, impacts.Text, rotation);
        Cloud cloud;
        using (var bar = new ProgressBar(terminal, "members"))
            cloud = Cloud.Fly(settings, model, options with { Progress = bar }, write, propagator);
        statistics.Text.Write(CloudReport.Statistics(cloud));
        plot.Text.Write(cloud.ToSvg());
        ResultFolder.Commit(members, impacts, statistics, plot);

        terminal.Out.Write(CloudReport.Summary(cloud));
        terminal.Out.Flush();
        ForceOptions.WarnOf(options.LeftOut, terminal);
        if (cloud.Failures == 0) return CommandHost.Success;

        terminal.Warn(
            $"{cloud.Failures} members could not be flown, and stay out of the statistics; members.csv has their status");
        return CommandHost.Failed;
    }
}
