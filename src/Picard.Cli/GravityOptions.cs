using System.CommandLine;
using System.Globalization;
using Picard.Ground.Gravity;
using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Cli;

/// <summary>The options that choose a gravity field, the same for every command.</summary>
internal sealed class GravityOptions
{
    private readonly Option<string?> gravity = CommandOptions.Text("--gravity", "egm96|j2|none|FILE",
        "The field. none is a point mass with no surface; a file is ICGEM, GMAT .cof, PDS SHADR or a bare table. "
        + "Default: egm96.");

    private readonly Option<int?> degree = CommandOptions.Whole(
        "--degree", "N", "Highest degree and order. Default: the field's own, up to 40.", 0, GravityField.MaxDegree);

    private readonly Option<double?> mu = CommandOptions.Number(
        "--mu", "KM3/S2", "Gravitational parameter of a bare table, or of none.", double.Epsilon);

    private readonly Option<double?> radius = CommandOptions.Number(
        "--radius", "KM", "Reference radius of a bare table.", double.Epsilon);

    private readonly Option<DateTime?> epoch = CommandOptions.Checked(
        "--epoch", "DATE", "When to take a field that varies with time.", "a date like 2024-02-16", ParseDate);

    private readonly Option<double?> spin = CommandOptions.Number(
        "--spin", "RAD/S", "The body's spin. Default: the Earth's; another body's field needs it.", -1, 1);

    /// <summary>Adds every option.</summary>
    public void AddTo(Command command)
    {
        command.Add(gravity);
        AddFileOptionsTo(command);
        command.Add(spin);
    }

    /// <summary>Adds only those that say how to read a file.</summary>
    public void AddFileOptionsTo(Command command)
    {
        foreach (Option option in new Option[] { degree, mu, radius, epoch }) command.Add(option);
    }

    /// <summary>Loads the field, and passes on its warnings.</summary>
    /// <param name="line">The command line.</param>
    /// <param name="terminal">Where warnings go.</param>
    /// <param name="date">When to take a field that varies with time, unless --epoch says.</param>
    /// <param name="source">The field, for a command that has no --gravity.</param>
    public GravityModel Load(ParseResult line, Terminal terminal, DateTime? date = null, string? source = null)
    {
        GravityModel model = GravityModel.Load(source ?? line.GetValue(gravity) ?? "egm96", new GravityRequest
        {
            Degree = line.GetValue(degree),
            Epoch = line.GetValue(epoch) ?? date,
            Mu = line.GetValue(mu),
            Radius = line.GetValue(radius),
        });
        foreach (string warning in model.Warnings) terminal.Warn(warning);
        return model;
    }

    /// <summary>The value of --spin, if it was given.</summary>
    public double? Spin(ParseResult line) => line.GetValue(spin);

    /// <summary>A field spinning about +z, its prime meridian at the given angle at time 0.</summary>
    public ForceModel Forces(ParseResult line, GravityModel model, double angle = 0) =>
        new(model.Field, new BodyRotation(angle, model.SpinRate(Spin(line))));

    private static DateTime? ParseDate(string text) => DateTime.TryParseExact(
        text.TrimEnd('Z'), ["yyyy-MM-dd", "yyyyMMdd", "yyyy-MM-ddTHH:mm", "yyyy-MM-ddTHH:mm:ss.FFFFFFF"],
        CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime date) ? date : null;
}
