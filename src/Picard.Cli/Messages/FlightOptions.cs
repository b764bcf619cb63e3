using System.CommandLine;
using Picard.Ground.Ccsds;
using Picard.Ground.Ccsds.Reading;
using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Propagation;

namespace Picard.Cli.Messages;

/// <summary>What every command that flies messages needs: the body, its orientation and the forces.</summary>
internal sealed class FlightOptions(GravityOptions gravity)
{
    private readonly Option<string?> eop = CommandOptions.Text(
        "--eop", "FILE", "For messages: Earth orientation, as IERS finals2000A or C04, CelesTrak's or STK's file, or CSV.");

    private readonly Option<double?> ut1 = CommandOptions.Number(
        "--ut1-utc", "SECONDS", "For messages, in place of --eop: UT1 - UTC at the start. Default: 0.", -1, 1);

    private readonly Option<(double X, double Y)?> pole = CommandOptions.Checked(
        "--pole", "XP,YP", "For messages, in place of --eop: the pole, in arcseconds. Default: 0,0.",
        "two numbers of arcseconds from -1 to 1, like -0.08,0.47", ParsePole);

    public Option[] All => [eop, ut1, pole];

    /// <summary>The creation date of a message written now, to the second.</summary>
    public static Epoch Now => Epoch.From(DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds()));

    /// <summary>The epoch that an option gives in a message's time system, if it is there.</summary>
    public static Epoch? EpochOf(ParseResult line, Option<string?> option, OrbitMessage message)
    {
        if (line.GetValue(option) is not { } text) return null;
        try
        {
            return Epoch.Parse(text, message.First.Metadata.TimeScale);
        }
        catch (FormatException error)
        {
            throw new InputException($"{option.Name} {InputException.Quote(text)} is not a time: {error.Message}");
        }
    }

    /// <summary>Reads a message, and passes on its warnings.</summary>
    public static OrbitMessage Read(TextFile file, Terminal terminal)
    {
        OrbitMessage message = MessageReader.Read(file);
        foreach (string warning in message.Warnings) terminal.Warn(warning);
        return message;
    }

    /// <summary>The same from a path.</summary>
    public static OrbitMessage Read(string path, Terminal terminal)
    {
        using TextFile file = TextFile.Open(path, OrbitMessage.MostCharacters);
        return Read(file, terminal);
    }

    /// <summary>Refuses an output that the line names twice, as it would replace a message, a field or an IERS file.</summary>
    public static void Protect(ParseResult line, string? output)
    {
        if (File.Exists(output)
            && line.Tokens.Count(word => File.Exists(word.Value) && Path.GetFullPath(word.Value) == Path.GetFullPath(output)) > 1)
            throw new InputException(output, "--out names an input, which the results would replace");
    }

    /// <summary>
    /// A flight about a message's centre, with the field and the orientation of an epoch, and comments that record it.
    /// </summary>
    public (MessageFlight Flight, string[] Comments) Load(
        ParseResult line, Terminal terminal, OrbitMessage message, Epoch epoch, PropagatorOptions options)
    {
        if (gravity.Spin(line) is not null)
            throw new InputException("--spin is for tables; a message is flown about the real body");

        // A centre that is not known is refused by name when the message is flown.
        KnownBody centre = KnownBody.Named(message.First.Metadata.CenterName) ?? KnownBody.Earth;
        (EarthOrientation orientation, string origin) =
            centre == KnownBody.Earth ? Orientation(line, terminal, epoch) : (EarthOrientation.Fixed(epoch, 0, 0, 0), "");
        GravityModel model = gravity.Load(line, terminal, epoch.Date, centre: centre);
        ForceChoice forces = gravity.Others.Load(line, terminal);
        var flight = new MessageFlight(model.Field, orientation)
        {
            Options = options,
            Forces = forces,
            LeftOut = new(forces, model.Field),
            Warn = terminal.Warn,
            Cancellation = terminal.Cancellation,
        };
        string others =
            forces.Account(forces.Acting(centre.Centre!.Value, forces.Vehicle.Or(MessageFlight.SurfaceOf(message, epoch))));
        return (flight,
        [
            $"Gravity {model.Name} to degree {model.Field.Degree}, and {others}.",
            centre == KnownBody.Earth ? $"Earth orientation: {origin}." : $"Rotation of {centre.Name}: IAU 2000.",
        ]);
    }

    private static (double X, double Y)? ParsePole(string text) =>
        text.Split(text.Contains(';') ? ';' : ',') is [string first, string second]
        && NumberText.TryParse(first, out double x) && NumberText.TryParse(second, out double y)
        && EarthOrientation.IsPlausible(0, x, y)
            ? (x, y)
            : null;

    private (EarthOrientation Orientation, string Origin) Orientation(ParseResult line, Terminal terminal, Epoch epoch)
    {
        bool anyFixed = line.GetValue(ut1) is not null || line.GetValue(pole) is not null;
        if (line.GetValue(eop) is { } path)
        {
            return anyFixed
                ? throw new InputException("give either --eop, or --ut1-utc and --pole")
                : (EarthOrientation.Read(path), Path.GetFileName(path));
        }

        if (!anyFixed)
            terminal.Warn("without --eop or --ut1-utc and --pole, a low orbit errs by metres a day, an ITRF state by 400 m");
        (double seconds, (double x, double y)) = (line.GetValue(ut1) ?? 0, line.GetValue(pole) ?? default);
        return (EarthOrientation.Fixed(epoch, seconds, x, y),
            $"UT1 - UTC {NumberText.Format(seconds)} s, pole {NumberText.Format(x)}, {NumberText.Format(y)} arcsec");
    }
}
