using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Picard.Onboard.Guidance;

/// <summary>The state machine: which burn is in hand, and what follows when one is flown or cancelled.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Sequencer
{
    private const int MostBurns = Mission.MostCorrections + 2;

    /// <summary>The burn in hand. A fly-by ends with one of kind <see cref="BurnKind.None"/>, at the time of arrival.</summary>
    public Burn Burn;

    public Phase Phase;

    /// <summary>How far the vehicle was last seen to be from the aim, or to be heading from it.</summary>
    public StateSize Shortfall;

    private Schedule burns;
    private int count;

    public int Index { get; private set; }

    public int Cancelled { get; private set; }

    public readonly bool IsFlying => Phase is >= Phase.Coasting and <= Phase.Settling;

    public readonly bool IsLastBurn => Index + 1 == count;

    public readonly bool IsSound => (uint)count <= MostBurns && (uint)Index < Math.Max(count, 1)
        && (!IsFlying || (Burn.Kind == burns[Index].Kind && IsLastBurn == Burn.Kind is BurnKind.Arrival or BurnKind.None));

    public void Start(in Mission mission, ReadOnlySpan<double> corrections)
    {
        this = default;
        if (mission.DepartureTime is { } departure) burns[count++] = new(BurnKind.Departure, departure);
        foreach (double time in corrections) burns[count++] = new(BurnKind.Correction, time);
        burns[count++] = new(mission.Arrival == Arrival.FlyBy ? BurnKind.None : BurnKind.Arrival, mission.ArrivalTime);
        TakeUp(0);
    }

    /// <summary>Ends the mission, in a phase that is not one of flight.</summary>
    public void Stop(Phase phase) => (Phase, Burn) = (phase, default);

    /// <summary>When the burn in hand began to wait: at its own time, or at the end of its last pulse.</summary>
    public readonly double HeldSince(double lastPulseEnd) => Burn.IsLit ? Math.Max(Burn.Time, lastPulseEnd) : Burn.Time;

    /// <summary>When the burn in hand has waited too long.</summary>
    public readonly double Deadline(double lastPulseEnd, in CycleSettings settings)
    {
        if (!IsFlying) return double.PositiveInfinity;

        // An arrival needs reports from after the last pulse, however short a hold is allowed.
        double hold = settings.Limits.MaxHold;
        if (IsLastBurn && (Burn.IsSettled || Burn.Account.IsCutOff))
            hold = Math.Max(hold, ArrivalWatch.Duration + 2 * (settings.Limits.MaxNavigationAge + settings.Period));

        double deadline = HeldSince(lastPulseEnd) + hold;
        bool yieldsToNext = Burn.Kind == BurnKind.Correction && !Burn.IsLit;
        return (yieldsToNext ? Math.Min(deadline, (Burn.Time + burns[Index + 1].Time) / 2) : deadline) + settings.Period;
    }

    /// <summary>Goes on to the next burn, which there must be.</summary>
    public void Finish() => TakeUp(Index + 1);

    /// <summary>
    /// Every burn depends on the departure. None depends on a correction, as each plans from where the vehicle is.
    /// </summary>
    public void Cancel()
    {
        int last = Burn.Kind == BurnKind.Departure ? count - 1 : Index;
        for (int i = Index; i <= last; i++)
        {
            if (burns[i].Kind != BurnKind.None) Cancelled |= 1 << i;
        }

        if (Burn.Kind == BurnKind.Correction) TakeUp(Index + 1);
        else Stop(Phase.Cancelled);
    }

    private void TakeUp(int index) => (Phase, Index, Burn) = (Phase.Coasting, index, new(burns[index].Kind, burns[index].Time));

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly record struct Slot(BurnKind Kind, double Time);

    [InlineArray(MostBurns)]
    private struct Schedule
    {
        private Slot first;
    }
}
