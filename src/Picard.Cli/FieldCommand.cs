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
            foreach ((string key, string? value) in Describe(gravity.Load(line, terminal, source: line.GetValue(file))))
            {
                if (value is not null) terminal.Out.WriteLine($"{key}: {value}");
            }

            return CommandHost.Success;
        });
    }

    private static (string Key, string? Value)[] Describe(GravityModel model) =>
    [
        ("name", model.Name),
        ("format", model.Format),
        ("body", model.Body?.Name.Replace("the ", "") ?? "unknown"),
        ("mu", NumberText.Format(model.Field.Mu)),
        ("radius", NumberText.Format(model.Field.Radius)),
        ("degree", NumberText.Format(model.FullDegree)),
        ("degree_used", NumberText.Format(model.Field.Degree)),
        ("j2", NumberText.Format(model.Field.J2)),
        ("tide_system", model.TideSystem),
        ("epoch", model.Epoch?.ToString("s", CultureInfo.InvariantCulture)),
    ];
}
