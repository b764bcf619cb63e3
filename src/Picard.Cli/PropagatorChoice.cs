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

    private readonly Option<int?> order = CommandOptions.Whole(
        "--feedback-order", "N", "For --form feedback: the order of the formula. Default: 1.", 0, 2);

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
        Feedback,
    }

    public void AddTo(Command command)
    {
        foreach (Option option in new Option[] { tolerance, form, order, everyDegree, everyPass }) command.Add(option);
    }

    public PropagatorOptions Options(ParseResult line) => new()
    {
        Tolerance = line.GetValue(tolerance) ?? PropagatorOptions.Default.Tolerance,
        RadialTruncation = !line.GetValue(everyDegree),
        VariableFidelity = !line.GetValue(everyPass),
    };

    public IPropagator Propagator(ParseResult line) => (line.GetValue(form), line.GetValue(order)) switch
    {
        (Form.Feedback, { } chosen) => new FeedbackPropagator(Options(line), chosen),
        (Form.Feedback, null) => new FeedbackPropagator(Options(line)),
        (_, not null) => throw new InputException("--feedback-order is for --form feedback"),
        (Form.Cartesian, _) => new CartesianPropagator(Options(line)),
        _ => new Propagator(Options(line)),
    };
}
