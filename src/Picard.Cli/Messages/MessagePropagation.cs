using System.CommandLine;
using Picard.Ground.Ccsds;
using Picard.Ground.Ccsds.Reading;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Propagation;

namespace Picard.Cli.Messages;

/// <summary><c>picard propagate</c>, when its input is a message or an element set.</summary>
internal sealed class MessagePropagation(GravityOptions gravity, TableOptions table)
{
    private const double DefaultStep = 60;

    private readonly FlightOptions flights = new(gravity);

    private readonly Option<double?> duration = CommandOptions.Number(
        "--duration", "S", "For messages: how long to fly; below 0 to go back.",
        -MessageFlight.LongestSeconds, MessageFlight.LongestSeconds);

    private readonly Option<double?> step = CommandOptions.Number(
        "--step", "S", "For messages: the time between the states written. Default: 60.", MessageFlight.ShortestStep);

    private readonly Option<string?> from = CommandOptions.Text(
        "--from", "EPOCH", "For messages: when to start, in the message's time system. Default: its first useable state.");

    private Option[] Options => [from, duration, step, .. flights.All];

    public void AddTo(Command command)
    {
        foreach (Option option in Options) command.Add(option);
    }

    /// <summary>Whether the file is a message, or the options say that it is meant as one.</summary>
    public bool Takes(ParseResult line, TextFile file) =>
        MessageReader.Opens(file) || Options.Any(option => line.GetResult(option) is { Implicit: false });

    public int Run(ParseResult line, Terminal terminal, TextFile file, PropagatorOptions options)
    {
        string[] forTables = [.. table.OwnOptions.Select(option => option.Name), "--form", "--feedback-order"];
        if (Array.Find(forTables, name => line.GetResult(name) is not null) is { } other)
            throw new InputException($"{other} is for tables, not for messages");

        string? output = line.GetValue(table.Out);
        FlightOptions.Protect(line, output);
        OrbitMessage message = FlightOptions.Read(file, terminal);
        double seconds =
            line.GetValue(duration) ?? throw new InputException("say how long to fly the message, with --duration SECONDS");
        Epoch? start = FlightOptions.EpochOf(line, from, message);
        (MessageFlight flight, string[] comments) = flights.Load(line, terminal, message, start ?? message.First.Epoch, options);
        if (start is { } epoch) message = flight.MessageAt(message, epoch);
        Status status = flight.Propagate(
            message, seconds, line.GetValue(step) ?? DefaultStep, FlightOptions.Now, out EphemerisMessage ephemeris);

        Index last = seconds < 0 ? 0 : ^1;
        string? failure = status == Status.Ok ? null
            : MessageFlight.Failure(status, ephemeris.Segments[last].Points[last].Epoch);
        if (failure is not null) comments = [.. comments, $"Stopped early: {failure}."];
        if (status is Status.Ok or Status.Impact)
            terminal.Deliver(output, (ephemeris with { Header = ephemeris.Header with { Comments = comments } }).Write);
        ForceOptions.WarnOf(flight.LeftOut, terminal);
        if (failure is null) return CommandHost.Success;

        terminal.Error.WriteLine($"error: {failure}");
        return CommandHost.Failed;
    }
}
