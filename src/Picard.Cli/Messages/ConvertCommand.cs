using System.CommandLine;
using Picard.Ground.Ccsds;
using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Orbits;

namespace Picard.Cli.Messages;

/// <summary><c>picard convert</c>.</summary>
internal sealed class ConvertCommand
{
    private const string Columns =
        "epoch,rx,ry,rz,vx,vy,vz,semi_major_axis,eccentricity,inclination_deg,node_deg,periapsis_deg,true_anomaly_deg";

    private readonly Argument<string?> input = new("FILE")
    {
        Description = "An OPM, OEM, OMM or TLE.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<Elements?> elements = CommandOptions.Checked(
        "--elements", "A,E,I,NODE,PERI,TRUE", "In place of a file: osculating elements about the Earth in the GCRF, in km and "
        + "degrees. They hold at --at, in UTC.", "six numbers joined by commas that give an ellipse or a hyperbola",
            ParseElements);

    private readonly Option<string?> frame =
        CommandOptions.Text("--frame", "NAME", "GCRF, EME2000, TOD, TEME, TDR or ITRF. Default: the input's.");

    private readonly Option<TimeScale?> scale = CommandOptions.Choice<TimeScale>("--time-system", "Default: the input's.");

    private readonly Option<Form?> form = CommandOptions.Choice<Form>(
        "--to", "What to write; csv is a table of states and elements. Default: an OPM for one state, an OEM for several.");

    private readonly Option<string?> at = CommandOptions.Text(
        "--at", "EPOCH", "Take the state of an OEM or an element set then, in its own time system.");

    private readonly Option<double?> duration = CommandOptions.Number(
        "--duration", "S", "Take its states over this time, from --at or from its start.",
        -MessageFlight.LongestSeconds, MessageFlight.LongestSeconds);

    private readonly Option<double?> step =
        CommandOptions.Number("--step", "S", "The time between those states. Default: 60.", MessageFlight.ShortestStep);

    private readonly Option<double?> mu =
        CommandOptions.Number("--mu", "KM3/S2", "For the elements. Default: an OPM's GM, or the centre's.", double.Epsilon);

    private readonly Option<string?> output = CommandOptions.Text("--out", "FILE", "Default: standard output.");
    private readonly OrientationOptions orientation = new();

    private enum Form
    {
        Opm,
        Oem,
        Omm,
        Csv,
    }

    public static Command Create()
    {
        var self = new ConvertCommand();
        var command = new Command("convert", "Give an orbit in another frame, time system or form. Nothing is flown.")
        {
            self.input, self.frame, self.scale, self.form, self.at, self.duration, self.step, self.elements, self.mu, self.output,
        };
        foreach (Option option in self.orientation.All) command.Add(option);
        return command.Does(self.Run);
    }

    private static Elements? ParseElements(string text)
    {
        double[] n = [.. text.Split(text.Contains(';') ? ';' : ',')
            .Select(word => NumberText.TryParse(word, out double value) ? value : double.NaN)];
        if (n is not [var a, >= 0 and var e, >= 0 and <= 180 and var i, var node, var periapsis, var anomaly]) return null;
        var orbit = new Elements(a * (1 - e) * (1 + e), e, double.DegreesToRadians(i), double.DegreesToRadians(node),
            double.DegreesToRadians(periapsis), double.DegreesToRadians(anomaly));
        return orbit.ToState(GravityModel.EarthMu, out _) == Status.Ok ? orbit : null;
    }

    private static void WriteTable(EphemerisMessage message, double? mu, TextWriter writer)
    {
        writer.Write($"{Columns}\n");
        foreach ((Metadata metadata, IReadOnlyList<EphemerisPoint> points) in message.Segments)
        {
            foreach ((Epoch epoch, State state, _) in points)
            {
                MessageElements? orbit = MessageConversion.ElementsOf(metadata, state, mu);
                new TableText().Add(epoch.ToString(metadata.TimeScale)).Add(state.Position).Add(state.Velocity)
                    .Add(orbit?.SemiMajorAxis).Add(orbit?.Eccentricity).Add(orbit?.InclinationDegrees).Add(orbit?.NodeDegrees)
                    .Add(orbit?.PericenterDegrees).Add(orbit?.AnomalyDegrees).EndRow().WriteTo(writer);
            }
        }
    }

    private int Run(ParseResult line, Terminal terminal)
    {
        FlightOptions.Protect(line, line.GetValue(output));
        string? wanted = line.GetValue(frame);
        if (wanted is not null && MessageFrames.Named(wanted) is null)
            throw new InputException($"--frame {InputException.Quote(wanted)} is not GCRF, EME2000, TOD, TEME, TDR or ITRF");

        OrbitMessage message = Read(line, terminal);
        if (line.GetValue(form) == Form.Omm)
        {
            if (message is not ElementMessage
                || new Option[] { frame, scale, at, duration }.Any(option => line.GetResult(option) is not null))
                throw new InputException("--to omm takes an element set as it is; no set is fitted to a state");
            terminal.Deliver(line.GetValue(output), message.Write);
            return CommandHost.Success;
        }

        message = Sample(line, terminal, message);
        bool turns = wanted is not null && (MessageFrames.Turns(wanted) || MessageFrames.Turns(message.First.Metadata.FrameName));
        var earth = new EarthFrames(orientation.Load(line, terminal, message.First.Epoch, matters: turns).Orientation);
        var conversion = new MessageConversion(earth, wanted, line.GetValue(scale), terminal.Warn);
        message = message is ParameterMessage one
            ? conversion.Convert(one, line.GetValue(mu))
            : conversion.Convert((EphemerisMessage)message);
        terminal.Deliver(line.GetValue(output), Writer(line, terminal, message));
        return CommandHost.Success;
    }

    private OrbitMessage Read(ParseResult line, Terminal terminal)
    {
        if (line.GetValue(elements) is null == line.GetValue(input) is null)
            throw new InputException("give either a FILE to convert, or --elements and --at");
        if (line.GetValue(elements) is not { } orbit) return FlightOptions.Read(line.GetValue(input)!, terminal);

        Epoch epoch = FlightOptions.EpochOf(line, at, null) ?? throw new InputException("--elements needs --at");
        if (orbit.ToState(line.GetValue(mu) ?? GravityModel.EarthMu, out State state) != Status.Ok)
            throw new InputException("--elements and --mu give no finite state");
        return new ParameterMessage(MessageHeader.Derived(FlightOptions.Now),
            new(Keywords.Unknown, Keywords.Unknown, "EARTH", "GCRF", TimeScale.Utc), epoch, KvnWriter.Rounded(state));
    }

    // Takes the states that the options ask for, in the message's own frame.
    private OrbitMessage Sample(ParseResult line, Terminal terminal, OrbitMessage message)
    {
        Epoch? asked = FlightOptions.EpochOf(line, at, message);
        (Epoch start, double? seconds) = (asked ?? message.First.Epoch, line.GetValue(duration));
        if (seconds is null && line.GetValue(step) is not null) throw new InputException("--step needs --duration");
        if (message is ParameterMessage)
        {
            return start == message.First.Epoch && seconds is null
                ? message
                : throw new InputException("an OPM has one state; to fly it to other epochs, use picard propagate");
        }

        if (message is EphemerisMessage && asked is null && seconds is null && line.GetValue(form) != Form.Opm) return message;
        if (!start.CanAdd(seconds ?? 0) || (start.HasUtc && !start.AddSeconds(seconds ?? 0).HasUtc))
            throw new InputException("--duration must end between 1972 and 2199");

        Epoch[] epochs = MessageSamples.Grid(start, start.AddSeconds(seconds ?? 0), line.GetValue(step) ?? 60);
        OwnState[] found = Array.ConvertAll(epochs, message.Lookup);
        if (Array.Find(found, own => own.Caution is not null).Caution is { } caution) terminal.Warn(
            $"{message.Source}: {caution}");

        MessageHeader header = MessageHeader.Derived(FlightOptions.Now, message);
        if (seconds is null)
            return new ParameterMessage(
                header, found[0].Metadata, start, KvnWriter.Rounded(found[0].State))
            { Source = message.Source };

        // The segments stay apart, since a burn may lie between them.
        IEnumerable<EphemerisSegment> segments = epochs.Zip(found)
            .GroupBy(row =>
                (object?)(message as EphemerisMessage)?.SegmentAt(row.First) ?? message, ReferenceEqualityComparer.Instance)
            .Select(rows =>
                EphemerisSegment.Computed(rows.First().Second.Metadata, rows.Select(row => (row.First, row.Second.State))));
        return new EphemerisMessage(header, [.. segments]) { Source = message.Source };
    }

    private Action<TextWriter> Writer(ParseResult line, Terminal terminal, OrbitMessage message)
    {
        Form wanted = line.GetValue(form) ?? (message is ParameterMessage ? Form.Opm : Form.Oem);
        if (message is ParameterMessage one)
        {
            if (wanted == Form.Opm && one is { Manoeuvres.Count: > 0, Spacecraft.Mass: null })
                throw new InputException(one.Source, "has manoeuvres but no MASS, which the standard then requires");
            if (wanted == Form.Opm) return one.Write;
            if (one.Manoeuvres.Count > 0) terminal.Warn($"{one.Source}: its manoeuvres are left out");
            message = new EphemerisMessage(one.Header, [new(one.Metadata, [new(one.Epoch, one.State)])]);
        }

        return wanted switch
        {
            Form.Csv => writer => WriteTable((EphemerisMessage)message, line.GetValue(mu), writer),
            Form.Oem => message.Write,
            _ => throw new InputException("an OPM has one state, so --to opm takes no --duration"),
        };
    }
}
