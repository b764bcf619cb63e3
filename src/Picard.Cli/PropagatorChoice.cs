using System.CommandLine;
using Picard.Ground.Cases;
using Picard.Ground.Text;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
#if HAS_PROPAGATOR
using Picard.Onboard.Propagation;
#endif

namespace Picard.Cli;

/// <summary>The options that choose a propagator.</summary>
internal sealed class PropagatorChoice
{
    private readonly Option<double?> tolerance = CommandOptions.Number(
        "--tolerance", "REL", "The error allowed, as a share of the orbit's size.", 1e-16, 1e-4);

    private readonly Option<Form?> form = CommandOptions.Choice<Form>("--form", "The equations of motion. Default: ks.");

    private enum Form
    {
        Ks,
        Cartesian,
    }

    /// <summary>A propagator holds one segment at a time, however long the arc.</summary>
    public static Capacity Capacity => new(4096);

    public void AddTo(Command command)
    {
        command.Add(tolerance);
        command.Add(form);
    }

    public Flight Flight(ParseResult line)
    {
        if (line.GetValue(form) == Form.Cartesian) throw new InputException("the Cartesian form is not in this build");
#if HAS_PROPAGATOR
        var options = new PropagatorOptions();
        var propagator = new Propagator(options with { Tolerance = line.GetValue(tolerance) ?? options.Tolerance });
        return (in start, duration, in forces, workspace, out end, out time) =>
        {
            Status status = propagator.Propagate(in start, 0, duration, in forces, workspace, out Arc arc);
            (end, time) = (arc.State, arc.Time);
            return status;
        };
#else
        return (in _, _, in _, _, out _, out _) => throw new InputException("the propagator is not in this build");
#endif
    }
}
