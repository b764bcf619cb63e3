using System.Runtime.InteropServices;

namespace Picard.Onboard.Guidance;

/// <summary>What a cycle's time means, beside those before it.</summary>
internal enum Tick
{
    /// <summary>It is not used.</summary>
    Refused,

    /// <summary>It follows the last by about a period.</summary>
    Next,

    /// <summary>Cycles were left out, or the time is wrong. The next call tells which.</summary>
    Leap,

    /// <summary>The last time was wrong, and this one follows the time before it.</summary>
    LeapUndone,

    /// <summary>The clock has been set back.</summary>
    SetBack,
}

/// <summary>Judges each cycle's time, so that one wrong time neither ends a mission nor locks out the true ones.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Clock()
{
    // In periods. A longer step is a leap.
    private const double LongestStep = 1.5;

    // So many rising times before the last show that the clock has been set back.
    private const int SetBackCalls = 3;

    private double beforeLeap = double.NegativeInfinity, lastRefused = double.NegativeInfinity;
    private int earlyCalls;

    /// <summary>The last time that was used.</summary>
    public double Last { get; private set; } = double.NegativeInfinity;

    /// <summary>Lets the next cycle have any time.</summary>
    public void Release() => this = new();

    /// <param name="time">Finite.</param>
    /// <param name="period">In s.</param>
    /// <param name="deadline">A leap past this would end a burn, so a second, later time must bear it out.</param>
    public Tick Judge(double time, double period, double deadline)
    {
        bool followsRefused = time > lastRefused && double.IsFinite(lastRefused);
        if (time > Last)
        {
            if (time <= Last + LongestStep * period) return Use(time, trusted: time, Tick.Next);

            bool isBorneOut = followsRefused && lastRefused > deadline;
            return time <= deadline || isBorneOut ? Use(time, trusted: Last, Tick.Leap) : Refuse(time, early: 0);
        }

        if (time >= Last - LongestStep * period) return Refuse(time, early: 0);
        if (time > beforeLeap) return Use(time, trusted: beforeLeap, Tick.LeapUndone);

        int early = followsRefused ? earlyCalls + 1 : 1;
        return early >= SetBackCalls ? Use(time, trusted: time, Tick.SetBack) : Refuse(time, early);
    }

    private Tick Use(double time, double trusted, Tick tick)
    {
        this = new() { Last = time, beforeLeap = trusted };
        return tick;
    }

    private Tick Refuse(double time, int early)
    {
        (lastRefused, earlyCalls) = (time, early);
        return Tick.Refused;
    }
}
