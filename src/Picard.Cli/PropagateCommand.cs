using System.CommandLine;
using Picard.Ground.Cases;
using Picard.Ground.Text;

namespace Picard.Cli;

/// <summary><c>picard propagate</c>.</summary>
internal static class PropagateCommand
{
    public static Command Create()
    {
        var input = new Argument<string>("STATES.csv")
        {
            Description = "Columns rx ry rz vx vy vz tof, in km and s; optionally id, theta0, mu. Use - for standard input.",
        };
        var (gravity, propagators, table) = (new GravityOptions(), new PropagatorChoice(), new TableOptions());
        var command = new Command("propagate", "Fly states forward or backward in time.") { input };
        gravity.AddTo(command);
        propagators.AddTo(command);
        table.AddTo(command);
        return command.Does((line, terminal) =>
        {
            using TextFile file = TextFile.Open(line.GetRequiredValue(input));
            var cases = new PropagateCases(gravity.Forces(line, gravity.Load(line, terminal)), propagators.Flight(line));
            return table.Run(line, terminal, file, cases, PropagatorChoice.Capacity);
        });
    }
}
