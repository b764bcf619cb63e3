namespace Picard.Onboard.Guidance;

/// <summary>Counts the plans in a row that agree with the one before.</summary>
internal struct SteadinessGate()
{
    // A burn's own needs move by this share in a cycle in which its centroid moves.
    private const double DriftShare = 0.05;

    private (double Seen, double Commanded) pulsesThen;
    private double jumpTime = double.NegativeInfinity;

    /// <summary>The last plan that converged.</summary>
    public Plan? LastPlan { get; private set; }

    /// <summary>The count; -1 after a cycle with no plan.</summary>
    public int Cycles { get; private set; } = -1;

    public void Reset() => Cycles = -1;

    /// <param name="plan">This cycle's.</param>
    /// <param name="within">How far the velocity to be gained may move, in km/s.</param>
    /// <param name="navigator">What the plan was made from.</param>
    public void Add(in Plan plan, double within, Navigator navigator)
    {
        bool agrees = Agrees(in plan, within, navigator.Tally);
        if (!agrees && LastPlan.HasValue) jumpTime = navigator.Time;

        // Plans from one measurement always agree, so only a newer measurement confirms a jump.
        bool isConfirmed = navigator.Time > jumpTime;
        Cycles = agrees && isConfirmed ? Math.Min(Cycles + 1, short.MaxValue) : 0;
        LastPlan = plan;
        pulsesThen = navigator.Tally;
    }

    private readonly bool Agrees(in Plan plan, double allowed, (double Seen, double Commanded) pulses)
    {
        if (LastPlan is not { } last || Cycles < 0) return false;
        if (plan.Time != last.Time) allowed += DriftShare * last.ToGain.Length;

        // A pulse moves the plan once when it is commanded, and by the engine's error when navigation shows it.
        allowed += pulses.Commanded - pulsesThen.Commanded + (pulses.Seen - pulsesThen.Seen);
        return (plan.ToGain - last.ToGain).Length <= allowed;
    }
}
