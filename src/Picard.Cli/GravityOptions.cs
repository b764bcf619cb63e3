using System.CommandLine;
using System.Globalization;
using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;

namespace Picard.Cli;

/// <summary>The options that choose a gravity field, the same for every command.</summary>
internal sealed class GravityOptions
{
    private readonly Option<string?> gravity = CommandOptions.Text("--gravity", "egm96|j2|none|sun|FILE",
        "The field. none and sun are point masses with no surface; a file is ICGEM, GMAT .cof, STK .grv, PDS SHADR or a table. "
        + "Default: egm96.");

    private readonly Option<int?> degree = CommandOptions.Whole(
        "--degree", "N", "Highest degree and order. Default: the field's own, up to 40.", 0, GravityField.MaxDegree);

    private readonly Option<double?> mu = CommandOptions.Number(
        "--mu", "KM3/S2", "Gravitational parameter of a bare table, or of none.", double.Epsilon);

    private readonly Option<double?> radius = CommandOptions.Number(
        "--radius", "KM", "Reference radius of a bare table.", double.Epsilon);

    private readonly Option<DateTime?> epoch = EpochOption(
        "The date in UTC at time 0 of a table or a survey; and when to take a field that varies with time.");

    private readonly Option<double?> spin = CommandOptions.Number(
        "--spin", "RAD/S", "The body's spin. Default: the Earth's, or with --epoch the Moon's or Mars's.", -1, 1);

    /// <summary>The forces besides the field.</summary>
    public ForceOptions Others { get; } = new();

    public static Option<DateTime?> EpochOption(string description) =>
        CommandOptions.Checked("--epoch", "DATE", description, "a date like 2024-02-16 or 2024-02-16T12:00:00", ParseDate);

    public static Epoch ToEpoch(DateTime utc) => utc.Year is >= 1972 and <= 2199
        ? Epoch.From(new DateTimeOffset(utc, TimeSpan.Zero))
        : throw new InputException("--epoch must lie between 1972 and 2199");

    /// <summary>Adds every option, with those of the other forces.</summary>
    public void AddTo(Command command, bool hasTarget = false)
    {
        command.Add(gravity);
        AddFileOptionsTo(command);
        command.Add(spin);
        Others.AddTo(command, hasTarget);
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
    /// <param name="centre">The body that a message names, whose mu a point mass then has.</param>
    public GravityModel Load(
        ParseResult line, Terminal terminal, DateTime? date = null, string? source = null, KnownBody? centre = null)
    {
        source ??= line.GetValue(gravity) ?? (centre == KnownBody.Sun ? "sun" : null);
        if (source is null && centre is not null && centre != KnownBody.Earth)
            throw new InputException(
                $"the built-in field is the Earth's; about {centre.Name}, give --gravity FILE or --gravity none");

        bool isPointMass = string.Equals(source, "none", StringComparison.OrdinalIgnoreCase);
        GravityModel model = GravityModel.Load(source ?? "egm96", new GravityRequest
        {
            Degree = line.GetValue(degree),
            Epoch = line.GetValue(epoch) ?? date,
            Mu = line.GetValue(mu) ?? (isPointMass ? centre?.Mu : null),
            Radius = line.GetValue(radius),
        });
        foreach (string warning in model.Warnings) terminal.Warn(warning);
        return model;
    }

    /// <summary>The value of --spin, if it was given.</summary>
    public double? Spin(ParseResult line) => line.GetValue(spin);

    /// <summary>All the forces of a table or a survey, which may have a date of its own.</summary>
    public EquatorialForces Forces(ParseResult line, Terminal terminal, GravityModel model, Epoch? own = null)
    {
        // A date that only picks a field's coefficients may be one that UTC does not reach.
        ForceChoice choice = Others.Load(line, terminal);
        bool isUsed = line.GetValue(epoch)?.Year is >= 1972 and <= 2199 || choice.Kinds != ForceKinds.None;
        var forces =
            new EquatorialForces(model, Spin(line), choice, isUsed && line.GetValue(epoch) is { } date ? ToEpoch(date) : own);

        // What no row could mend is refused at once: a spin that is not known, or a force that the body does not have.
        forces.Bare(0, forces.Date ?? (choice.Kinds == ForceKinds.None ? null : 0));
        if (choice.Kinds != ForceKinds.None && !model.IsPointMass)
            choice.Describe(ForceChoice.CentreOf(model.Field.Mu), 0, new(0, 0));
        return forces;
    }

    private static DateTime? ParseDate(string text) => DateTime.TryParseExact(
        text.TrimEnd('Z'), ["yyyy-MM-dd", "yyyyMMdd", "yyyy-MM-ddTHH:mm", "yyyy-MM-ddTHH:mm:ss.FFFFFFF"],
        CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime date) ? date : null;
}
