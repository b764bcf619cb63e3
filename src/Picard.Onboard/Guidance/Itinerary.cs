using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>The mission's legs, and where in them the flight is.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Itinerary
{
    private Legs legs;

    // How much later than given the legs are flown, after waits at gates, in s.
    private double slip;

    public int Count { get; private set; }

    public int Index { get; private set; }

    /// <summary>Whether the ground has opened the next gate.</summary>
    public bool HasGo { get; set; }

    /// <summary>The corridor that the vehicle is cleared to be in.</summary>
    public Corridor Corridor { get; private set; }

    /// <summary>The speed limit in that corridor, in km/s.</summary>
    public double SpeedLimit { get; private set; }

    /// <summary>
    /// The corridor of a mission that this one replaced. Until the first burn is flown, an escape may still leave by it.
    /// </summary>
    public Corridor Inherited { get; set; }

    /// <summary>The corridor that an escape may use.</summary>
    public readonly Corridor WayOut => Corridor.Exists ? Corridor : Inherited;

    public readonly bool IsSound =>
        (uint)Count <= Mission.MostLegs && (uint)Index < Math.Max(Count, 1) && AreCountsSound();

    public readonly bool IsLastLeg => Index + 1 >= Count;

    public readonly bool AwaitsGo => !IsLastLeg && legs[Index + 1].Mission.WaitsForGo && !HasGo;

    /// <summary>The leg in hand, at the times at which it is flown.</summary>
    public readonly Mission Current => Slipped(Index);

    /// <summary>The one after it, which there must be.</summary>
    public readonly Mission Next => Slipped(Index + 1);

    /// <summary>The last leg, as it was given.</summary>
    public readonly Mission Last => legs[Count - 1].Mission;

    /// <summary>The offset at which the leg in hand begins.</summary>
    public readonly Vec3 StartOffset => legs[Math.Max(Index - 1, 0)].Mission.Target.Offset;

    /// <summary>Adds a leg that has no fault. A later leg has the first's target, and a hold the last aim point.</summary>
    public void Add(Mission mission, ReadOnlySpan<double> corrections)
    {
        if (Count > 0) mission = mission with { Target = legs[0].Mission.Target with { Offset = mission.Target.Offset } };
        if (Count > 0 && mission.Leg == LegKind.Hold)
            mission = mission with { Target = Last.Target, CurvedOffset = Last.CurvedOffset };

        ref Leg leg = ref legs[Count++];
        (leg.Mission, leg.CorrectionCount) = (mission, corrections.Length);
        corrections.CopyTo(leg.Corrections);
    }

    /// <summary>Writes the times of the corrections of the leg in hand, and returns them.</summary>
    public readonly Span<double> Corrections(Span<double> room)
    {
        room = room[..legs[Index].CorrectionCount];
        for (int i = 0; i < room.Length; i++) room[i] = legs[Index].Corrections[i] + slip;
        return room;
    }

    /// <summary>Makes the leg in hand longer, and all that follow later.</summary>
    public void Wait(double duration) => slip += duration;

    public void Advance()
    {
        Mission leg = legs[++Index].Mission;
        HasGo &= !leg.WaitsForGo;
        if (leg.Leg == LegKind.Approach)
            (Corridor, SpeedLimit) =
                (Corridor.Between(StartOffset, leg.Target.Offset, leg.CorridorRadius, leg.CorridorAngle), leg.SpeedLimit);
        else if (leg.Leg != LegKind.Hold) (Corridor, SpeedLimit) = (default, 0);
    }

    private readonly Mission Slipped(int index)
    {
        Mission leg = legs[index].Mission;
        return leg with { DepartureTime = leg.DepartureTime + slip, ArrivalTime = leg.ArrivalTime + slip };
    }

    private readonly bool AreCountsSound()
    {
        foreach (Leg leg in legs)
        {
            if ((uint)leg.CorrectionCount > Mission.MostCorrections) return false;
        }

        return true;
    }

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private struct Leg
    {
        public Mission Mission;
        public Times Corrections;
        public int CorrectionCount;
    }

    [InlineArray(Mission.MostCorrections)]
    private struct Times
    {
        private double first;
    }

    [InlineArray(Mission.MostLegs)]
    private struct Legs
    {
        private Leg first;
    }
}
