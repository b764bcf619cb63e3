using System.Globalization;
using Picard.Onboard.Forces;
using Picard.Onboard.Link;

namespace Picard.Transport;

/// <summary>The command line cannot be obeyed, or the link that it names cannot be opened.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>The command line. It is read by hand, so that the flight binary links nothing but the flight library.</summary>
internal sealed record Options(string Link, int Baud, FlightOptions Software, string? KeyPath = null)
{
    public bool IsSelfTest { get; init; }

    /// <summary>The allowance that the self-test prices; 0 for the default.</summary>
    public long WorkAllowance { get; init; }

    public static string Help(string program) => $"""
        The guidance cycle behind a link. It gets its tables and settings over the link, and runs until it is stopped.

        Usage: {program} --link udp:HOST:PORT|serial:DEVICE [options]
               {program} --self-test [--max-degree N] [--revolutions N] [--work-allowance N]

          --link LINK        Where to listen. Port 0 takes a free port, and names it on standard error.
          --baud N           A serial link's speed. Default 115200.
          --key FILE         Obey only commands signed with the key in this file: 64 hexadecimal digits.
          --apid N           The packets' application number, from 0 to 2046. Default 197, which is 0x0C5.
          --max-degree N     Set memory aside for a gravity field of this degree, up to 360. Default 120.
          --revolutions N    And for transfers of this many turns, up to 500. Default 24.
          --table-numbers N  And for force tables of this many numbers, up to 1000000. Default 8192.
          --self-test        Measure what a cycle's work allowance costs on this processor, at those sizes, and stop.
          --work-allowance N The allowance to measure, in operations. Default: the one that those sizes give.
          --help, --version
        """;

    public static Options Parse(IEnumerable<string> arguments)
    {
        Queue<string> words = new(arguments.SelectMany(word => IsOption(word) ? word.Split('=', 2) : [word]));
        HashSet<string> given = [];
        var options = new Options("", 115200, new());
        while (words.TryDequeue(out string? name))
        {
            if (!given.Add(name)) throw new UsageException($"{name} is given twice.");

            options = name switch
            {
                "--link" => options with { Link = Value(name) },
                "--baud" => options with { Baud = Number(name, Value(name), 50, 4_000_000) },
                "--self-test" => options with { IsSelfTest = true },
                "--work-allowance" => options with { WorkAllowance = Whole(name, Value(name), 1, 1_000_000_000_000_000) },
                "--key" => options with { KeyPath = Value(name) },
                "--apid" => With(options.Software with { Apid = Number(name, Value(name), 0, 2046) }),
                "--max-degree" =>
                    With(options.Software with { MaxDegree = Number(name, Value(name), 0, GravityField.MaxDegree) }),
                "--revolutions" => With(options.Software with { Revolutions = Number(name, Value(name), 1, 500) }),
                "--table-numbers" => With(options.Software with { TableNumbers = Number(name, Value(name), 0, 1_000_000) }),
                _ => throw new UsageException($"'{name}' is not an option; see --help."),
            };
        }

        if (options.IsSelfTest && given.FirstOrDefault(name => name is "--link" or "--key" or "--apid" or "--baud") is { } unused)
            throw new UsageException($"--self-test opens no link, so it takes no {unused}.");
        if (!options.IsSelfTest && options.WorkAllowance > 0)
            throw new UsageException(
                "--work-allowance is for --self-test; in flight it is a setting, which comes over the link.");

        bool hasNoLine = given.Contains("--baud") && options.Link.StartsWith("udp:", StringComparison.Ordinal);
        return hasNoLine ? throw new UsageException("--baud is for a serial link only.") : options;

        Options With(FlightOptions software) => options with { Software = software };

        string Value(string name) =>
            words.TryDequeue(out string? value) && !IsOption(value) ? value : throw new UsageException($"{name} needs a value.");
    }

    /// <summary>The software's options, with the key read and a new boot number drawn.</summary>
    public FlightOptions ForSoftware()
    {
        try
        {
            return KeyPath is null ? Software
                : Software with { Key = KeyFile.Read(KeyPath), Boot = NewBoot() };
        }
        catch (IOException error)
        {
            throw new UsageException(error.Message);
        }
    }

    public ITransport OpenLink()
    {
        int colon = Link.LastIndexOf(':');
        return Link.Split(':', 2) switch
        {
            ["serial", { Length: > 0 } device] => new SerialTransport(device, Baud),
            ["udp", _] when colon > "udp:".Length =>
                new UdpTransport(Link["udp:".Length..colon], Number("The port", Link[(colon + 1)..], 0, ushort.MaxValue)),
            [""] => throw new UsageException("--link udp:HOST:PORT or --link serial:DEVICE is required; see --help."),
            _ => throw new UsageException($"--link must be udp:HOST:PORT or serial:DEVICE, not '{Link}'."),
        };
    }

    // A new Guid comes from the system's source of random bits, which needs no OpenSSL. Each half has a few fixed bits.
    private static long NewBoot()
    {
        byte[] bytes = Guid.NewGuid().ToByteArray();
        return (BitConverter.ToInt64(bytes, 0) ^ BitConverter.ToInt64(bytes, 8)) | 1;
    }

    private static bool IsOption(string word) => word.StartsWith("--", StringComparison.Ordinal);

    private static int Number(string name, string text, int least, int most) => (int)Whole(name, text, least, most);

    private static long Whole(string name, string text, long least, long most)
    {
        bool isHexadecimal = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        NumberStyles style = isHexadecimal ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        bool isNumber = long.TryParse(isHexadecimal ? text[2..] : text, style, CultureInfo.InvariantCulture, out long value);
        return isNumber && value >= least && value <= most
            ? value
            : throw new UsageException($"{name} must be a whole number from {least} to {most}, not '{text}'.");
    }
}
