using System.CommandLine;
using System.Globalization;
using Picard.Ground.Gravity;
using Picard.Ground.Text;

namespace Picard.Cli;

/// <summary><c>picard field</c>.</summary>
internal static class FieldCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A gravity file, or egm96, j2 or none." };
        var gravity = new GravityOptions();
        var command = new Command("field", "Describe a gravity field, in km and s.") { file };
        gravity.AddFileOptionsTo(command);
        return command.Does((line, terminal) =>
        {
            terminal.Out.Write(Describe(gravity.Load(line, terminal, source: line.GetValue(file))));
            return CommandHost.Success;
        });
    }

    private static KeyValues Describe(GravityModel model) => new KeyValues()
        .Add("name", model.Name)
        .Add("format", model.Format)
        .Add("body", model.Body?.Name.Replace("the ", "") ?? "unknown")
        .Add("mu", model.Field.Mu)
        .Add("radius", model.Field.Radius)
        .Add("degree", model.FullDegree)
        .Add("degree_used", model.Field.Degree)
        .Add("j2", model.Field.J2)
        .Add("tide_system", model.TideSystem)
        .Add("epoch", model.Epoch?.ToString("s", CultureInfo.InvariantCulture));
}
