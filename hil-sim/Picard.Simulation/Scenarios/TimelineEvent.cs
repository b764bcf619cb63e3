using System.Text.Json.Serialization;
using Picard.Onboard.Orbits;

namespace Picard.Simulation;

/// <summary>What can happen to a flight.</summary>
public enum EventKind
{
    /// <summary>The ground sends a new mission.</summary>
    Retarget,

    /// <summary>The ground calls the mission off.</summary>
    Abort,

    /// <summary>A bit flips in the flight computer's memory.</summary>
    BitFlip,

    /// <summary>The flight computer is down, and then gets its start-up and the state that it had saved.</summary>
    Restart,

    /// <summary>No navigation comes.</summary>
    NavigationOutage,

    /// <summary>An error is added to the chaser's reported state.</summary>
    NavigationJump,

    /// <summary>Navigation holds a NaN.</summary>
    NavigationInvalid,

    /// <summary>The engine gives a share of its thrust.</summary>
    WeakEngine,

    /// <summary>The engine gives no thrust.</summary>
    EngineStop,

    /// <summary>The cycle's packet does not arrive.</summary>
    LostPackets,

    /// <summary>It arrives with a bit flipped.</summary>
    DamagedPackets,

    /// <summary>It arrives cut short.</summary>
    CutPackets,

    /// <summary>It arrives twice.</summary>
    RepeatedPackets,

    /// <summary>An earlier packet arrives after it.</summary>
    LatePackets,

    /// <summary>A packet of no known kind arrives after it.</summary>
    UnknownPackets,

    /// <summary>The cycle runs, but its pulse never reaches the engine.</summary>
    LostReplies,

    /// <summary>An error is added to the target's reported state.</summary>
    TargetJump,

    /// <summary>Navigation holds the chaser's state alone.</summary>
    TargetOutage,

    /// <summary>The ground opens the next gate. It is no fault, so it is never drawn at random.</summary>
    Go,

    /// <summary>The ground vouches for navigation that the flight software doubts. It is never drawn at random.</summary>
    AcceptNavigation,
}

/// <summary>An entry of the timeline. It acts from the first cycle at or after its time, and in that cycle at least.</summary>
/// <param name="Time">In s.</param>
/// <param name="Kind">What happens.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record TimelineEvent(double Time, EventKind Kind)
{
    /// <summary>In s; infinite for the rest of the flight.</summary>
    public double Duration { get; init; }

    /// <summary>The new plan of a retarget.</summary>
    public FlightPlan? Plan { get; init; }

    /// <summary>What a jump adds to the reported state, in km and km/s.</summary>
    public State Jump { get; init; }

    /// <summary>The share of its thrust that a weak engine gives; 0 for one that has stopped.</summary>
    public double ThrustShare { get; init; }

    /// <summary>Which bit flips.</summary>
    public uint Bit { get; init; }

    /// <summary>Whether a restart loses the saved state, so that the ground sends what is left of the mission.</summary>
    public bool IsCold { get; init; }

    /// <summary>Whether the kind is a condition that lasts, and not a command.</summary>
    internal bool Lasts =>
        Kind is not (EventKind.Retarget or EventKind.Abort or EventKind.BitFlip or EventKind.Go or EventKind.AcceptNavigation);
}
