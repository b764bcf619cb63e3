using System.Reflection;
using Picard.Onboard.Link;

namespace Picard.FlightComputer;

internal static class Program
{
    private const int LinkFailed = 1, Unusable = 2;

    private static int Main(string[] arguments)
    {
        try
        {
            if (arguments.Intersect(["--help", "-h"]).Any()) Console.WriteLine(Options.Help);
            else if (arguments.Contains("--version"))
                Console.WriteLine(Assembly.GetExecutingAssembly().GetName().Version!.ToString(3));
            else Fly(Options.Parse(arguments));
            return 0;
        }
        catch (Exception error) when (error is UsageException or IOException)
        {
            Console.Error.WriteLine($"picard-flight: {error.Message}");
            return error is UsageException ? Unusable : LinkFailed;
        }
    }

    private static void Fly(Options options)
    {
        using ITransport transport = options.OpenLink();
        var software = new FlightSoftware(options.MaxDegree, options.Revolutions);
        Console.Error.WriteLine($"picard-flight: listening on {transport.Address}, holding {software.HeldBytes} bytes");
        Serve(transport, software, long.MaxValue);
    }

    /// <summary>The flight loop.</summary>
    internal static void Serve(ITransport transport, FlightSoftware software, long packets)
    {
        long atStart = GC.GetAllocatedBytesForCurrentThread();
        for (long i = 0; i < packets; i++)
        {
            ReadOnlySpan<byte> packet = transport.Receive();
            software.AllocatedBytes = GC.GetAllocatedBytesForCurrentThread() - atStart;
            ReadOnlySpan<byte> reply = software.Receive(packet);
            if (!reply.IsEmpty) transport.Send(reply);
        }
    }
}
