using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Hosting;

/// <summary>Runs a command line: the exit codes, a message in place of a stack trace, and a tidy end on Ctrl-C.</summary>
internal static class CommandHost
{
    /// <summary>All went well.</summary>
    public const int Success = 0;

    /// <summary>It ran, and a row or an expectation failed.</summary>
    public const int Failed = 1;

    /// <summary>The input is unusable.</summary>
    public const int Unusable = 2;

    /// <summary>A fault of the program itself: EX_SOFTWARE of sysexits.h.</summary>
    public const int Fault = 70;

    /// <summary>Stopped by a signal: 128 + SIGINT, as shells report it.</summary>
    public const int Interrupted = 130;

    private const string LeapSecondsOption = "--leap-seconds";

    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(2);

    /// <summary>Says what a command does. The action returns the exit code.</summary>
    public static Command Does(this Command command, Func<ParseResult, Terminal, int> action)
    {
        command.Action = new Job(action);
        return command;
    }

    /// <summary>
    /// For a program that reads dates. Every command then takes it, and the file is loaded before the command runs.
    /// </summary>
    public static Option LeapSecondsFile() => new Option<string?>(LeapSecondsOption)
    {
        HelpName = "FILE",
        Description = "Leap seconds after 2016: Leap_Second.dat, leap-seconds.list, tai-utc.dat or a NAIF kernel.",
        Recursive = true,
    };

    /// <summary>The whole of a program's <c>Main</c>.</summary>
    public static int Run(RootCommand root, string[] args)
    {
        // Without this, a gzip file that was cut short reads as a shorter file.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

        var stop = new CancellationTokenSource();
        var finished = new TaskCompletionSource();
        void Interrupt(PosixSignalContext signal)
        {
            stop.Cancel();
            signal.Cancel = finished.Task.Wait(TimeToStop);
            if (!signal.Cancel) OutputFile.AbandonAll();
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
        var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16)
        {
            NewLine = "\n",
            AutoFlush = !Console.IsOutputRedirected,
        };
        int code = Run(root, args, new Terminal(output, new ErrorWriter(() => Console.Error), stop.Token)
        {
            IsInteractive = !Console.IsErrorRedirected,
            ShowsResults = !Console.IsOutputRedirected,
        });
        finished.SetResult();
        return code;
    }

    /// <summary>Runs a command line against any terminal.</summary>
    public static int Run(RootCommand root, string[] args, Terminal terminal)
    {
        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            try
            {
                return Dispatch(root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null }), terminal);
            }
            finally
            {
                terminal.Out.Flush();
            }
        }
        catch (Exception error)
        {
            (int code, string message) = Explain(error);
            terminal.Error.WriteLine($"error: {InputException.Printable(message)}");
            return code;
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    private static int Dispatch(ParseResult line, Terminal terminal)
    {
        if (line.Action is Job job)
        {
            Option? leapSeconds =
                line.RootCommandResult.Command.Options.FirstOrDefault(option => option.Name == LeapSecondsOption);
            if (leapSeconds is not null && line.GetResult(leapSeconds) is { Tokens: [var path] }) LeapSeconds.Load(path.Value);
            return job.Run(line, terminal);
        }

        if (line.Action is not ParseErrorAction)
            return line.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error });

        foreach (string cause in Complaints.About(line)) terminal.Error.WriteLine($"error: {InputException.Printable(cause)}");
        terminal.Error.WriteLine("Add --help to see what is accepted.");
        return Unusable;
    }

    private static (int Code, string Message) Explain(Exception error) => error switch
    {
        AggregateException { InnerException: { } inner } => Explain(inner),
        OperationCanceledException => (Interrupted, "interrupted"),
        InputException or IOException or UnauthorizedAccessException => (Unusable, error.Message),
        _ => (Fault, $"internal fault, please report it: {error.GetType().Name}: {error.Message}"),
    };

    private sealed class Job(Func<ParseResult, Terminal, int> action) : SynchronousCommandLineAction
    {
        public int Run(ParseResult line, Terminal terminal) => action(line, terminal);

        public override int Invoke(ParseResult parseResult) =>
            action(parseResult,
                new Terminal(parseResult.InvocationConfiguration.Output, parseResult.InvocationConfiguration.Error));
    }
}
