using System.Diagnostics;

namespace Picard.Simulation.Flights;

/// <summary>
/// Holds a flight to the wall clock. A late cycle is counted and still flown, so pacing never changes a result.
/// </summary>
/// <param name="speed">Simulated seconds in each second of the wall clock.</param>
/// <param name="cancellation">Ends a wait.</param>
internal sealed class Pacer(double speed, CancellationToken cancellation)
{
    private readonly Stopwatch clock = new();

    public int Cycles { get; private set; }

    public int MissedDeadlines { get; private set; }

    /// <summary>The longest time from a cycle's due start to its end, in s of the wall clock.</summary>
    public double SlowestCycle { get; private set; }

    /// <summary>Waits for a simulated time. The clock starts at the first call.</summary>
    public void Await(double time)
    {
        clock.Start();
        for (double early; (early = time / speed - clock.Elapsed.TotalSeconds) > 0;)
        {
            cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(Math.Min(early, 1)));
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Ends the cycle that was due at a simulated time, and had one period to run in.</summary>
    public void Finish(double time, double period)
    {
        double taken = clock.Elapsed.TotalSeconds - time / speed;
        Cycles++;
        SlowestCycle = Math.Max(SlowestCycle, taken);
        if (taken > period / speed) MissedDeadlines++;
    }
}
