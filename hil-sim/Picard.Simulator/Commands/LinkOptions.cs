using System.CommandLine;
using Picard.Simulation.Links;

namespace Picard.Simulator.Commands;

/// <summary>The options that say where the flight software is.</summary>
internal sealed class LinkOptions
{
    private const double DefaultTimeout = 10;

    private readonly Option<string?> link = CommandOptions.Text(
        "--link", LinkAddress.Forms, "Where picard-flight listens. Default: the flight software runs in this process.");

    private readonly Option<double?> timeout = CommandOptions.Number(
        "--timeout", "S", $"How long the flight computer may stay silent. Default: {DefaultTimeout}.", 0.01, 3600);

    public Option[] All => [link, timeout];

    public ILink Open(ParseResult line) =>
        LinkAddress.Open(line.GetValue(link), TimeSpan.FromSeconds(line.GetValue(timeout) ?? DefaultTimeout));
}
