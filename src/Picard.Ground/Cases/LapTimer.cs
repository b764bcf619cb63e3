using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Picard.Ground.Cases;

/// <summary>
/// Times the body of <c>while (timer.Lap())</c> and keeps the least. Nothing is taken off for reading the clock.
/// </summary>
internal struct LapTimer(int laps)
{
    private int left = laps;
    private long started, least = long.MaxValue;

    /// <summary>The quickest lap in microseconds, to the nanosecond; null if none was run.</summary>
    public readonly double? Microseconds => least == long.MaxValue ? null : Math.Round(least * 1e6 / Stopwatch.Frequency, 3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Lap()
    {
        long now = Stopwatch.GetTimestamp();
        if (started != 0) least = Math.Min(least, now - started);
        started = now;
        return left-- > 0;
    }
}
