using System.Text;

namespace Picard.Transport;

/// <summary>Writes lines to standard error. One that cannot be written at once is dropped: the flight matters more.</summary>
internal sealed class Log(string program)
{
    private const int StandardError = 2, WaitMilliseconds = 100;

    // A pipe that has any room takes this much without blocking.
    private const int MostBytes = 4096;

    public void Say(string message)
    {
        string line = $"{program}: {message}\n";
        if (!OperatingSystem.IsLinux())
        {
            SayByConsole(line);
            return;
        }

        // If it was closed, its number may now be the link's or the runtime's. Those close on exec; an inherited file does not.
        if (Posix.Control(StandardError, Posix.GetDescriptorFlags) != 0) return;

        var request = new Posix.PollRequest(StandardError, Posix.Writable, 0);
        byte[] bytes = Encoding.UTF8.GetBytes(line);
        if (Posix.Poll(ref request, 1, WaitMilliseconds) > 0)
            Posix.Write(StandardError, bytes, Math.Min(bytes.Length, MostBytes));
    }

    private static void SayByConsole(string line)
    {
        try
        {
            Console.Error.Write(line);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so.
        }
    }
}
