using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Picard.Onboard.Guidance;

/// <summary>The state machine within a leg: which burn is in hand, and what follows when one is flown or cancelled.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Sequencer
{
    private const int MostBurns = Mission.MostCorrections + 2;

    /// <summary>The burn in hand. A leg with no last burn ends with one of kind <see cref="BurnKind.None"/>.</summary>
    public Burn Burn;

    public Phase Phase;

    /// <summary>How far the vehicle was last seen to be from the aim, or to be heading from it.</summary>
    public StateSize Shortfall;

    /// <summary>The burns that guidance chose for the leg, one for each of the schedule's; none in any other leg.</summary>
    public BurnList Chosen;

    private Schedule burns;
    private int count, taken;

    /// <summary>The burn in hand's place in the leg's schedule.</summary>
    public int Index { get; private set; }

    /// <summary>Bit n is set if the mission's burn n was cancelled.</summary>
    public int Cancelled { get; private set; }

    /// <summary>Whether the leg's burns have yet to be chosen.</summary>
    public bool IsChoosing { get; private set; }

    /// <summary>How often they have been.</summary>
    public int Choices { get; private set; }

    /// <summary>In a hold or an approach: the time from one correction to the next, and when the first was.</summary>
    public double HopTime { get; private set; }

    public double FirstHop { get; private set; }

    /// <summary>The burn in hand, counted through all legs, modulo 256.</summary>
    public readonly int Number => taken == 0 ? 0 : (taken - 1) & byte.MaxValue;

    public readonly bool IsFlying => Phase is >= Phase.Coasting and <= Phase.Settling;

    public readonly bool IsLastBurn => Index + 1 == count;

    public readonly bool IsHop => HopTime > 0 && !IsLastBurn;

    public readonly bool IsSound => (uint)count <= MostBurns && (uint)Index < Math.Max(count, 1)
        && (Chosen.Count == 0 || Chosen.Count == count)
        && (!IsFlying || IsChoosing || Burn.Kind == BurnKind.Escape
            || IsLastBurn == Burn.Kind is BurnKind.Arrival or BurnKind.None);

    /// <summary>The time of the next burn, and of the next that the leg cannot do without.</summary>
    public readonly (double Any, double Needed) NextTimes
    {
        get
        {
            int next = Math.Min(Index + 1, count - 1), needed = next;
            while (needed < count - 1 && burns[needed].Kind == BurnKind.Correction) needed++;
            return (burns[next].Time, burns[needed].Time);
        }
    }

    /// <summary>Takes up a transfer or a drift.</summary>
    public void Begin(in Mission leg, ReadOnlySpan<double> corrections)
    {
        Clear();
        Choices = 0;
        if (leg.DepartureTime is { } departure) burns[count++] = new(BurnKind.Departure, departure);
        foreach (double time in corrections) burns[count++] = new(BurnKind.Correction, time);
        burns[count++] =
            new(leg.Arrival == Arrival.FlyBy || leg.Leg == LegKind.Drift ? BurnKind.None : BurnKind.Arrival, leg.ArrivalTime);
        if (leg.AutoBurns) Choose();
        else TakeUp(0);
    }

    /// <summary>Takes up a hold or an approach.</summary>
    /// <param name="first">The time of its first correction.</param>
    /// <param name="step">The time between corrections.</param>
    /// <param name="end">When it ends.</param>
    /// <param name="last">The burn that it ends with.</param>
    public void BeginHops(double first, double step, double end, BurnKind last)
    {
        Clear();
        (FirstHop, HopTime, count) = (first, step, 2);
        (burns[0], burns[1]) = (new(BurnKind.Correction, first), new(last, end));
        TakeUp(first + step / 4 < end ? 0 : 1);
    }

    /// <summary>Drops the leg's burns, for guidance to choose them.</summary>
    public void Choose()
    {
        double arrival = burns[count - 1].Time;
        Clear();
        burns[count++] = new(BurnKind.Arrival, arrival);
        (Phase, Burn, IsChoosing) = (Phase.Coasting, new(BurnKind.Manoeuvre, arrival), true);
        Choices++;
    }

    public void Load(in BurnList chosen)
    {
        Clear();
        for (Chosen = chosen; count < chosen.Count; count++)
        {
            BurnKind kind = count == chosen.Count - 1 ? BurnKind.Arrival : chosen.At(count).Size > 0 ? BurnKind.Manoeuvre
                : BurnKind.Correction;
            burns[count] = new(kind, chosen.At(count).Time);
        }

        TakeUp(0);
    }

    /// <summary>Takes up an escape in place of all else.</summary>
    public void Escape(double time)
    {
        Clear();
        (Phase, Burn) = (Phase.Holding, new(BurnKind.Escape, time));
        taken++;
    }

    /// <summary>Ends the mission, in a phase that is not one of flight.</summary>
    public void Stop(Phase phase) => (Phase, Burn, IsChoosing) = (phase, default, false);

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

        double deadline = HeldSince(lastPulseEnd) + hold + settings.Engine.SlewTime;
        if (Burn.Kind == BurnKind.Correction && !Burn.IsLit)
            deadline = Math.Min(
                deadline, (Burn.Time + Math.Min(burns[Index + 1].Time, IsHop ? Burn.Time + HopTime : double.MaxValue)) / 2);
        return deadline + settings.Period;
    }

    /// <summary>Whether the correction in hand is the last of a hold or an approach.</summary>
    public readonly bool IsLastHop => burns[0].Time + 1.5 * HopTime > burns[1].Time;

    /// <summary>Goes on to the next burn, which there must be.</summary>
    public void Finish()
    {
        bool hopsAgain = IsHop && !IsLastHop;
        if (hopsAgain) burns[0] = new(BurnKind.Correction, burns[0].Time + HopTime);
        TakeUp(hopsAgain ? 0 : Index + 1);
    }

    /// <summary>
    /// Notes that the burn in hand is given up. Every burn depends on the departure, and so is given up with it.
    /// </summary>
    public void MarkCancelled()
    {
        int last = Burn.Kind == BurnKind.Departure ? count - 1 : Index;
        for (int i = Index, number = taken - 1; i <= last && number < MostBurns; i++, number++)
        {
            if (burns[i].Kind != BurnKind.None && number >= 0) Cancelled |= 1 << number;
        }
    }

    private void Clear() => (burns, count, Index, Chosen, IsChoosing, HopTime, FirstHop) = (default, 0, 0, default, false, 0, 0);

    private void TakeUp(int index)
    {
        (Phase, Index, Burn) = (Phase.Coasting, index, new(burns[index].Kind, burns[index].Time));
        taken++;
    }

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly record struct Slot(BurnKind Kind, double Time);

    [InlineArray(MostBurns)]
    private struct Schedule
    {
        private Slot first;
    }
}
