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
    private readonly OrientationOptions orientations = new();

    public Option[] All => orientations.All;

    /// <summary>The creation date of a message written now, to the second.</summary>
    public static Epoch Now => Epoch.From(DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds()));

    /// <summary>The epoch that an option gives in a message's time system, or without one in UTC, if it is there.</summary>
    public static Epoch? EpochOf(ParseResult line, Option<string?> option, OrbitMessage? message)
    {
        if (line.GetValue(option) is not { } text) return null;
        try
        {
            return Epoch.Parse(text, message?.First.Metadata.TimeScale ?? TimeScale.Utc);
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
    /// Given <paramref name="onlyRead"/>, the messages that are read but never flown, it needs no field.
    /// </summary>
    public (MessageFlight Flight, string[] Comments) Load(
        ParseResult line, Terminal terminal, OrbitMessage message, Epoch epoch, PropagatorOptions options,
        OrbitMessage[]? onlyRead = null)
    {
        if (gravity.Spin(line) is not null)
            throw new InputException("--spin is for tables; a message is flown about the real body");

        // A centre that is not known is refused by name when the message is flown.
        KnownBody centre = KnownBody.Named(message.First.Metadata.CenterName) ?? KnownBody.Earth;
        bool matters = onlyRead?.Any(each => MessageFrames.Turns(each.First.Metadata.FrameName)) ?? true;
        (EarthOrientation orientation, string origin) =
            centre == KnownBody.Earth ? orientations.Load(line, terminal, epoch, matters)
                : (EarthOrientation.Fixed(epoch, 0, 0, 0), "");
        GravityModel model = onlyRead is null
            ? gravity.Load(line, terminal, epoch.Date, centre: centre)
            : GravityModel.Load("none", new() { Mu = centre.Mu });
        ForceChoice forces = gravity.Others.Load(line, terminal);
        var flight = new MessageFlight(model.Field, orientation)
        {
            Options = options,
            Forces = forces,
            LeftOut = new(forces, model.Field),
            Warn = terminal.Warn,
            Cancellation = terminal.Cancellation,
        };
        if (centre.Centre is not { } body) return (flight, [$"Gravity {model.Name}, and no other force."]);

        string others = forces.Account(forces.Acting(body, forces.Vehicle.Or(MessageFlight.SurfaceOf(message, epoch))));
        return (flight,
        [
            $"Gravity {model.Name} to degree {model.Field.Degree}, and {others}.",
            centre == KnownBody.Earth ? $"Earth orientation: {origin}." : $"Rotation of {centre.Name}: IAU 2000.",
        ]);
    }
}
