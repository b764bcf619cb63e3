using Picard.Ground.Parallel;
using Picard.Ground.Text;

namespace Picard.Hosting;

/// <summary>What a command sees of the world outside it.</summary>
/// <param name="Out">For results. It is buffered: flush it to show something early.</param>
/// <param name="Error">For messages and progress.</param>
/// <param name="Cancellation">Set by Ctrl-C or SIGTERM.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, CancellationToken Cancellation = default)
{
    /// <summary>Whether a person is watching <see cref="Error"/>, so that a progress bar may be drawn there.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Whether <see cref="Out"/> is a terminal too, where a progress bar would run into the results.</summary>
    public bool ShowsResults { get; init; }

    /// <summary>Says something that the user should know, but that stops nothing.</summary>
    public void Warn(string message) => Error.WriteLine($"warning: {InputException.Printable(message)}");

    /// <summary>A crew for a command, on every core unless told otherwise.</summary>
    public Crew Crew(int? threads, IProgress<double>? progress) =>
        new(threads ?? Environment.ProcessorCount, Cancellation) { Progress = progress };

    /// <summary>
    /// Writes results to a file, whole or not at all, or to <see cref="Out"/> when there is no path or it is "-".
    /// </summary>
    public void Deliver(string? path, Action<TextWriter> write)
    {
        if (path is null or "-") write(Out);
        else OutputFile.Write(path, write);
    }
}
