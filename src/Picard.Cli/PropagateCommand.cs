using System.CommandLine;
using Picard.Cli.Messages;
using Picard.Ground.Cases;
using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;

namespace Picard.Cli;

/// <summary><c>picard propagate</c>.</summary>
internal static class PropagateCommand
{
    public static Command Create()
    {
        var input = new Argument<string>("FILE")
        {
            Description = "An OPM, OEM, OMM or TLE; or a CSV with columns rx ry rz vx vy vz tof, in km and s, and optionally id, "
                + "theta0, mu; with --forces also epoch, ballistic, radiation. Use - for standard input.",
        };
        var (gravity, propagators, table) = (new GravityOptions(), new PropagatorChoice(), new TableOptions());
        var command = new Command("propagate", "Fly states forward or backward in time.") { input };
        gravity.AddTo(command);
        propagators.AddTo(command);
        table.AddTo(command);
        var messages = new MessagePropagation(gravity, table);
        messages.AddTo(command);
        return command.Does((line, terminal) =>
        {
            using TextFile file = TextFile.Open(line.GetRequiredValue(input));
            if (messages.Takes(line, file)) return messages.Run(line, terminal, file, propagators.Options(line));

            GravityModel model = gravity.Load(line, terminal);
            EquatorialForces forces = gravity.Forces(line, terminal, model);
            var cases = new PropagateCases(forces, propagators.Propagator(line)) { LeftOut = new(forces.Choice, model.Field) };
            int exit = table.Run(line, terminal, file, cases, PropagateCases.Capacity);
            ForceOptions.WarnOf(cases.LeftOut, terminal);
            return exit;
        });
    }
}
