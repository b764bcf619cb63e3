using System.CommandLine;
using Picard.Simulation.Links;

namespace Picard.Simulator.Commands;

/// <summary>The options that say where the flight software is.</summary>
internal sealed class LinkOptions
{
    private static readonly FlightSetup Usual = new();

    private readonly Option<string?> link = CommandOptions.Text(
        "--link", LinkAddress.Forms, "Where picard-flight listens. Default: the flight software runs in this process.");

    private readonly Option<double?> timeout = CommandOptions.Number(
        "--timeout", "S", $"How long the flight computer may stay silent. Default: {Usual.Timeout.TotalSeconds}.", 0.01, 3600);

    public Option[] All => [link, timeout];

    public FlightSetup Setup(ParseResult line, Terminal terminal) => new()
    {
        Link = line.GetValue(link),
        Timeout = line.GetValue(timeout) is { } seconds ? TimeSpan.FromSeconds(seconds) : Usual.Timeout,
        Cancellation = terminal.Cancellation,
    };
}
