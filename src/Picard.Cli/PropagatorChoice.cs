using System.CommandLine;
using Picard.Ground.Text;
using Picard.Onboard.Propagation;

namespace Picard.Cli;

/// <summary>The options that choose a propagator.</summary>
internal sealed class PropagatorChoice
{
    private readonly Option<double?> tolerance = CommandOptions.Number(
        "--tolerance", "REL",
        "The error aimed at for one orbit, as a share of the orbit's size. "
            + FormattableString.Invariant($"Default: {PropagatorOptions.Default.Tolerance:0e0}."),
        PropagatorOptions.TightestTolerance, PropagatorOptions.LoosestTolerance);

    private readonly Option<Form?> form = CommandOptions.Choice<Form>("--form", "The equations of motion. Default: ks.");

    private readonly Option<bool> everyDegree = new("--no-radial-truncation")
    {
        Description = "Sum every degree at every radius. Slower; it shows what the truncation saves.",
    };

    private readonly Option<bool> everyPass = new("--no-variable-fidelity")
    {
        Description = "Evaluate the full field in every pass. Slower; it shows what the stored offset saves.",
    };

    private enum Form
    {
        Ks,
        Cartesian,
    }

    public void AddTo(Command command)
    {
        foreach (Option option in new Option[] { tolerance, form, everyDegree, everyPass }) command.Add(option);
    }

    public PropagatorOptions Options(ParseResult line) => new()
    {
        Tolerance = line.GetValue(tolerance) ?? PropagatorOptions.Default.Tolerance,
        RadialTruncation = !line.GetValue(everyDegree),
        VariableFidelity = !line.GetValue(everyPass),
    };

    public IPropagator Propagator(ParseResult line) =>
        line.GetValue(form) == Form.Cartesian ? new CartesianPropagator(Options(line)) : new Propagator(Options(line));
}
