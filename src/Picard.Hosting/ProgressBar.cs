using System.Globalization;

namespace Picard.Hosting;

/// <summary>
/// One line on a terminal, redrawn in place and wiped at the end. A short job, or one with no terminal, shows none.
/// </summary>
internal sealed class ProgressBar(Terminal terminal, string label, TimeProvider? clock = null) : IProgress<double>, IDisposable
{
    private const int Width = 30;

    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(200);

    private readonly TimeProvider clock = clock ?? TimeProvider.System;
    private readonly long start = (clock ?? TimeProvider.System).GetTimestamp();
    private TimeSpan next = Refresh;
    private int drawn;

    public void Report(double value)
    {
        if (!terminal.IsInteractive || !(value > 0)) return;
        TimeSpan elapsed = clock.GetElapsedTime(start);
        if (elapsed < next) return;

        next = elapsed + Refresh;
        double share = Math.Min(value, 1), left = Math.Ceiling(elapsed.TotalSeconds * (1 - share) / share);
        string bar = new string('#', (int)(share * Width)).PadRight(Width, '.');
        string line =
            string.Create(CultureInfo.InvariantCulture, $"{label} [{bar}] {Math.Floor(100 * share),3}%  {left} s left");
        drawn = Math.Max(drawn, line.Length);
        terminal.Error.Write($"\r{line.PadRight(drawn)}");
    }

    public void Dispose()
    {
        if (drawn > 0) terminal.Error.Write($"\r{new string(' ', drawn)}\r");
        drawn = 0;
    }
}
