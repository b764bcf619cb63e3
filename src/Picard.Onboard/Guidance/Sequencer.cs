namespace Picard.Onboard.Guidance;

/// <summary>The state machine: which burn is in hand, and what follows when one is flown or cancelled.</summary>
internal sealed class Sequencer
{
    private readonly (BurnKind Kind, double Time)[] burns = new (BurnKind, double)[Mission.MostCorrections + 2];
    private Burn burn;
    private int count;

    public Phase Phase { get; set; }

    public int Index { get; private set; }

    public int Cancelled { get; private set; }

    /// <summary>The burn in hand. A fly-by ends with one of kind <see cref="BurnKind.None"/>, at the time of arrival.</summary>
    public ref Burn Burn => ref burn;

    public bool IsFlying => Phase is >= Phase.Coasting and <= Phase.Settling;

    public void Start(in Mission mission, ReadOnlySpan<double> corrections)
    {
        (count, Cancelled) = (0, 0);
        if (mission.DepartureTime is { } departure) burns[count++] = (BurnKind.Departure, departure);
        foreach (double time in corrections) burns[count++] = (BurnKind.Correction, time);
        burns[count++] = (mission.Arrival == Arrival.FlyBy ? BurnKind.None : BurnKind.Arrival, mission.ArrivalTime);
        TakeUp(0);
    }

    public void Clear() => (Phase, Index, Cancelled, burn) = (Phase.Idle, 0, 0, default);

    /// <summary>Ends the mission, in a phase that is not one of flight.</summary>
    public void Stop(Phase phase) => (Phase, burn) = (phase, default);

    /// <summary>
    /// Whether the burn in hand has waited too long. An unlit correction also yields halfway to the next burn.
    /// </summary>
    public bool HasExpired(double time, double lastPulseEnd, in CycleSettings settings)
    {
        double deadline = (burn.IsLit ? Math.Max(burn.Time, lastPulseEnd) : burn.Time) + settings.Limits.MaxHold;
        if (burn.Kind == BurnKind.Correction && !burn.IsLit)
            deadline = Math.Min(deadline, (burn.Time + burns[Index + 1].Time) / 2);
        return time > deadline + settings.Period;
    }

    public void Finish()
    {
        if (Index + 1 < count) TakeUp(Index + 1);
        else Stop(Phase.Complete);
    }

    /// <summary>
    /// Every burn depends on the departure. None depends on a correction, as each plans from where the vehicle is.
    /// </summary>
    public void Cancel()
    {
        int last = burn.Kind == BurnKind.Departure ? count - 1 : Index;
        for (int i = Index; i <= last; i++)
        {
            if (burns[i].Kind != BurnKind.None) Cancelled |= 1 << i;
        }

        if (burn.Kind == BurnKind.Correction) TakeUp(Index + 1);
        else Stop(Phase.Cancelled);
    }

    private void TakeUp(int index) => (Phase, Index, burn) = (Phase.Coasting, index, new(burns[index].Kind, burns[index].Time));
}
