using System.Reflection;
using Picard.Onboard.Link;

namespace Picard.Transport;

/// <summary>The whole of <c>picard-flight</c>: its command line, its transports and its loop.</summary>
public static class FlightHost
{
    private const int Failed = 1, Unusable = 2;

    /// <summary>Serves flight software on the link that a command line names, until the process is stopped.</summary>
    /// <param name="arguments">Those of <c>picard-flight</c>; <c>--help</c> lists them.</param>
    /// <param name="program">Your own flight software; null for the plain guidance cycle.</param>
    /// <returns>
    /// The exit code: 2 if the command line is unusable or the link cannot be opened, and 1 if the link or the self-test fails.
    /// </returns>
    public static int Run(string[] arguments, IFlightProgram? program = null)
    {
        AssemblyName host = (Assembly.GetEntryAssembly() ?? typeof(FlightHost).Assembly).GetName();
        var log = new Log(host.Name!);
        try
        {
            if (arguments.Intersect(["--help", "-h"]).Any()) Console.WriteLine(Options.Help(host.Name!));
            else if (arguments.Contains("--version")) Console.WriteLine(host.Version!.ToString(3));
            else return Obey(Options.Parse(arguments), program, log);
            return 0;
        }
        catch (Exception error) when (error is UsageException or IOException)
        {
            log.Say(error.Message);
            return error is UsageException ? Unusable : Failed;
        }
    }

    /// <summary>The flight loop.</summary>
    internal static void Serve(ITransport transport, FlightSoftware software, long packets)
    {
        long atStart = GC.GetAllocatedBytesForCurrentThread();
        for (long i = 0; i < packets; i++)
        {
            ReadOnlySpan<byte> packet = transport.Receive(software);
            software.AllocatedBytes = GC.GetAllocatedBytesForCurrentThread() - atStart;
            ReadOnlySpan<byte> reply = software.Receive(packet);
            if (!reply.IsEmpty) transport.Send(reply);
        }
    }

    private static int Obey(Options options, IFlightProgram? program, Log log)
    {
        if (!options.IsSelfTest) Fly(options, program, log);
        else if (new SelfTest(options.Software, options.WorkAllowance).Run(Console.Out) is { } fault)
            throw new IOException($"the self-test failed: {fault}");
        return 0;
    }

    private static void Fly(Options options, IFlightProgram? program, Log log)
    {
        FlightOptions chosen = options.ForSoftware();
        using ITransport transport = options.OpenLink();
        var software = new FlightSoftware(chosen, program);

        // Launchers read the address from the first line.
        log.Say($"listening on {transport.Address}, holding {software.HeldBytes} bytes");
        log.Say(chosen.Key is null
            ? "the link is open: anyone who can reach it can command it; --key FILE closes it"
            : "only commands signed with the key are obeyed");
        Serve(transport, software, long.MaxValue);
    }
}
