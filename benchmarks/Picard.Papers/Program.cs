using System.CommandLine;
using Picard.Ground.Gravity;
using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Papers;

internal static class Program
{
    private static readonly (string Name, Func<ForceModel, Table> Run)[] Studies =
    [
        ("boundary-domains", Domains.BoundaryValues),
        ("initial-domains", Domains.InitialValues),
        ("revolutions", Revolutions.UpToSeven),
        ("conic-limits", _ => ConicStudies.LimitCases()),
        ("conic-grids", _ => ConicStudies.Grids()),
        ("starts", Iterations.CascadeAndStarts),
        ("evaluations", PropagatorStudies.Evaluations),
        ("mesh-search", PropagatorStudies.MeshSearch),
        ("checks", PropagatorStudies.Checks),
        ("feedback", Iterations.Feedback),
        ("feedback-transfers", WangTransfers.ByFeedback),
        ("fish-scales", WangTransfers.ByFishScales),
    ];

    private static int Main(string[] args)
    {
        var only = new Argument<string[]>("studies") { Description = "Which to run. Default: all." };
        only.AcceptOnlyFromAmong([.. Studies.Select(study => study.Name)]);
        Option<string?> gravity = CommandOptions.Text("--gravity", "FILE", "A field of the Earth, taken to degree 40. Default: egm96.");
        Option<string?> page = CommandOptions.Text("--page", "FILE.md", "Also renew the tables in this page.");
        var root = new RootCommand("Reproduces the results of the papers that Picard.Onboard implements.") { only, gravity, page };
        root.Does((line, terminal) =>
        {
            GravityModel model = GravityModel.Load(line.GetValue(gravity) ?? "egm96");
            if (!model.IsEarth || model.Field.Degree < 2) throw new InputException("the studies need a field of the Earth, with J2 at least");

            string? path = line.GetValue(page), text = path is null ? null : TextFile.ReadAll(path);
            string[] names = line.GetValue(only) ?? [];
            foreach (var (name, run) in Studies.Where(study => names.Length == 0 || names.Contains(study.Name)))
            {
                Table table = run(new ForceModel(model.Field, BodyRotation.Earth(0)));
                terminal.Deliver(null, output => output.Write($"## {name}\n\n{table}\n"));
                if (text is not null) text = table.PutIn(text, name) ?? throw new InputException($"{path} has no table marked {name}");
            }

            if (text is not null) terminal.Deliver(path, output => output.Write(text));
            return CommandHost.Success;
        });
        return CommandHost.Run(root, args);
    }
}
