using System.CommandLine;
using Picard.Ground.Gravity;
using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Papers;

internal static class Program
{
    // Each takes the field to the degree that its paper does, or as far as the field goes.
    private static readonly (string Name, int Degree, Func<ForceModel, Table> Run)[] Studies =
    [
        ("boundary-domains", 40, Domains.BoundaryValues),
        ("initial-domains", 0, Domains.InitialValues),
        ("revolutions", 40, Revolutions.UpToSeven),
        ("conic-limits", 0, _ => ConicStudies.LimitCases()),
        ("conic-grids", 0, _ => ConicStudies.Grids()),
        ("starts", 40, Iterations.CascadeAndStarts),
        ("evaluations", 40, PropagatorStudies.Evaluations),
        ("mesh-search", 40, PropagatorStudies.MeshSearch),
        ("jacobi", 70, CheckStudies.JacobiDrift),
        ("manufactured", 40, CheckStudies.Manufactured),
        ("round-trips", 40, CheckStudies.RoundTrips),
        ("gauss-jackson", 40, GaussJacksonStudies.Propagation),
        ("shooting", 40, GaussJacksonStudies.Shooting),
        ("feedback", 40, WangSteps.Iterations),
        ("drag", 40, WangDrag.ErrorRatios),
        ("feedback-transfers", 2, WangTransfers.ByFeedback),
        ("fish-scales", 2, WangTransfers.ByFishScales),
    ];

    private static int Main(string[] args)
    {
        var only = new Argument<string[]>("studies") { Description = "Which to run. Default: all." };
        only.AcceptOnlyFromAmong([.. Studies.Select(study => study.Name)]);
        Option<string?> gravity = CommandOptions.Text("--gravity", "FILE", "A field of the Earth. Default: egm96.");
        Option<string?> page = CommandOptions.Text("--page", "FILE.md", "Also renew the tables in this page.");
        var root =
            new RootCommand("Reproduces the results of the papers that Picard.Onboard implements.") { only, gravity, page };
        root.Does((line, terminal) =>
        {
            GravityField field = LoadField(line.GetValue(gravity) ?? "egm96");
            string? path = line.GetValue(page), text = path is null ? null : TextFile.ReadAll(path);
            string[] names = line.GetValue(only) ?? [];
            foreach (var (name, degree, run) in Studies.Where(study => names.Length == 0 || names.Contains(study.Name)))
            {
                Table table = run(new ForceModel(field.Truncate(Math.Min(degree, field.Degree)), BodyRotation.Earth(0)));
                terminal.Deliver(null, output => output.Write($"## {name}\n\n{table}\n"));
                if (text is not null)
                    text = table.PutIn(text, name) ?? throw new InputException($"{path} has no table marked {name}");
            }

            if (text is not null) terminal.Deliver(path, output => output.Write(text));
            return CommandHost.Success;
        });
        return CommandHost.Run(root, args);
    }

    private static GravityField LoadField(string source)
    {
        GravityModel model = GravityModel.Load(source);
        if (!model.IsEarth || model.Field.Degree < 2) throw new InputException("the studies need a field of the Earth, with J2");

        int degree = Math.Min(model.FullDegree, Studies.Max(study => study.Degree));
        return GravityModel.Load(source, new() { Degree = degree }).Field;
    }
}
