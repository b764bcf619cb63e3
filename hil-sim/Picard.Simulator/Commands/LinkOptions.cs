using System.CommandLine;
using System.Globalization;
using Picard.Simulation.Links;
using Picard.Transport;

namespace Picard.Simulator.Commands;

/// <summary>The options that say where the flight software is.</summary>
internal sealed class LinkOptions
{
    private static readonly FlightSetup Usual = new();

    private readonly Option<string?> link = CommandOptions.Text(
        "--link", LinkAddress.Forms, "Where picard-flight listens. Default: the flight software runs in this process.");

    private readonly Option<double?> timeout = CommandOptions.Number(
        "--timeout", "S", $"How long the flight computer may stay silent. Default: {Usual.Timeout.TotalSeconds}.", 0.01, 3600);

    private readonly Option<string?> key = CommandOptions.Text(
        "--key", "FILE", "Signs commands with the key in this file, which picard-flight has too. Default: an open link.");

    private readonly Option<int?> apid = CommandOptions.Checked(
        "--apid", "N", $"The packets' application number, as picard-flight has it. Default: {Usual.Apid}, or a recording's own.",
        $"a whole number from 0 to {FlightSetup.MostApid}", ParseApid);

    public Option[] All => [link, timeout, key, apid];

    public FlightSetup Setup(ParseResult line, Terminal terminal, int? usualApid = null) => new()
    {
        Link = line.GetValue(link),
        Timeout = line.GetValue(timeout) is { } seconds ? TimeSpan.FromSeconds(seconds) : Usual.Timeout,
        Key = line.GetValue(key) is { } path ? KeyFile.Read(path) : null,
        Apid = line.GetValue(apid) ?? usualApid ?? Usual.Apid,
        Cancellation = terminal.Cancellation,
    };

    private static int? ParseApid(string text)
    {
        bool isHexadecimal = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        NumberStyles style = isHexadecimal ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        bool isNumber = int.TryParse(isHexadecimal ? text[2..] : text, style, CultureInfo.InvariantCulture, out int value);
        return isNumber && value is >= 0 and <= FlightSetup.MostApid ? value : null;
    }
}
