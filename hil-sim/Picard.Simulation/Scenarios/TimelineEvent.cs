using Picard.Onboard.Orbits;

namespace Picard.Simulation.Scenarios;

/// <summary>What can happen to a flight.</summary>
internal enum EventKind
{
    Retarget,
    Abort,
    BitFlip,
    Restart,
    NavigationOutage,
    NavigationJump,
    NavigationInvalid,
    WeakEngine,
    EngineStop,
    LostPackets,
    DamagedPackets,
    CutPackets,
    RepeatedPackets,
    LatePackets,
    UnknownPackets,
    LostReplies,
}

/// <summary>An entry of the timeline. It acts from the first cycle at or after its time, and in that cycle at least.</summary>
/// <param name="Time">In s.</param>
/// <param name="Kind">What happens.</param>
internal sealed record TimelineEvent(double Time, EventKind Kind)
{
    /// <summary>In s; infinite for the rest of the flight.</summary>
    public double Duration { get; init; }

    /// <summary>The new plan of a retarget.</summary>
    public FlightPlan? Plan { get; init; }

    /// <summary>What a navigation jump adds to the chaser's state.</summary>
    public State Jump { get; init; }

    /// <summary>The share of its thrust that a weak engine gives; 0 for one that has stopped.</summary>
    public double ThrustShare { get; init; }

    /// <summary>Which bit of the flight computer's tables flips.</summary>
    public uint Bit { get; init; }

    /// <summary>Whether the kind is a condition that lasts, and not a command.</summary>
    public bool Lasts => Kind is not (EventKind.Retarget or EventKind.Abort or EventKind.BitFlip);
}
