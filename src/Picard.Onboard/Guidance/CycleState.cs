using System.Runtime.InteropServices;

namespace Picard.Onboard.Guidance;

/// <summary>What the cycle knows of its flight. It is plain bytes with no padding, and its layout is a stored format.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct FlightState
{
    public Clock Clock;

    public Itinerary Itinerary;

    /// <summary>The leg in hand.</summary>
    public Mission Mission;

    public Sequencer Sequencer;

    public PulseLog Pulses;

    public Navigator Navigator;

    /// <summary>The navigator as it was before the last leap of the clock, in case that time was wrong.</summary>
    public Navigator BeforeLeap;

    public Attitude Attitude;

    public EscapeState Escape;

    public readonly bool IsSound => Sequencer.IsSound && Itinerary.IsSound;

    /// <summary>
    /// The leg as the burn in hand sees it. A hold's or an approach's correction flies through a point of its own.
    /// </summary>
    public readonly Mission Aimed
    {
        get
        {
            if (Sequencer.Burn.Kind == BurnKind.None) return Mission with { Arrival = Arrival.FlyBy };
            if (!Sequencer.IsHop) return Mission;

            // A hold aims two corrections ahead, so that it does not chase the noise.
            double time = Sequencer.Burn.Time + 2 * Sequencer.HopTime;
            if (Mission.Leg == LegKind.Hold && !(Itinerary.IsLastLeg && time > Mission.ArrivalTime))
                return Mission with { ArrivalTime = time, Arrival = Arrival.FlyBy };

            time = Sequencer.IsLastHop ? Mission.ArrivalTime : Sequencer.Burn.Time + Sequencer.HopTime;
            double left =
                Mission.Leg == LegKind.Hold ? 0 : (Mission.ArrivalTime - time) / (Mission.ArrivalTime - Sequencer.FirstHop);
            Destination end = Mission.Target;
            return Mission with
            {
                Target = end with { Offset = end.Offset + left * (Itinerary.StartOffset - end.Offset) },
                ArrivalTime = time,
                Arrival = Arrival.FlyBy,
            };
        }
    }

    /// <summary>The zone, with the corridor that the vehicle is cleared for.</summary>
    public readonly Zone ZoneFor(in CycleSettings settings) =>
        new(settings.Safety.SemiAxes) { Corridor = Itinerary.Corridor, OpenUntil = double.MaxValue };
}

/// <summary>The work in progress on the burn in hand. Losing it costs a few cycles, and nothing else.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct PlanningState
{
    public TargetingStart Start;

    public PlanningJob Job;

    public BranchProbe Probe;

    public BurnSelection Selection;

    public EscapeSearch Escape;

    /// <summary>The newest plan, if <see cref="HasPlan"/>. It includes no pulse from its own time on.</summary>
    public CheckedPlan Plan;

    public bool HasPlan;

    /// <summary>The cycles that the last two jobs took.</summary>
    public int LastCycles, EarlierCycles;

    public readonly bool IsSound => Job.IsSound && Selection.IsSound;

    /// <summary>Drops the plan and the job, and keeps the warm start.</summary>
    public void Discard() => (Job, Plan, HasPlan) = (default, default, false);
}

/// <summary>Everything that changes after start-up and decides a pulse.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct CycleState
{
    public FlightState Flight;

    public PlanningState Planning;

    public CycleSettings Settings;

    /// <summary>The operations allowed in one cycle.</summary>
    public long Allowance;

    public FixedData Fixed;

    /// <summary>The operations counted for checking that data.</summary>
    public long CheckCost;

    /// <summary>All of the field that an escape needs.</summary>
    public OblateBody Body;

    /// <summary>Whether a checksum has failed beyond repair. Only a new start-up clears it.</summary>
    public bool IsCorrupt;

    /// <summary>Whether it was this state's own, in both copies.</summary>
    public bool IsLost;

    /// <summary>How often one copy of this state has been mended from the other.</summary>
    public int Repairs;

    /// <summary>Whether the mission has been given up, and the vehicle is not yet known to be safe.</summary>
    public readonly bool IsEscaping => Flight.Sequencer.IsFlying && Flight.Sequencer.Burn.Kind == BurnKind.Escape;
}
