using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>The state machine's states. The numbers are part of the C interface and of the packets, and never change.</summary>
public enum Phase
{
    /// <summary>There is no mission.</summary>
    Idle = 0,

    /// <summary>The next burn, or the fly-by, is not yet due.</summary>
    Coasting = 1,

    /// <summary>A burn is under way, and has passed validation. No other phase comes with a pulse.</summary>
    Burning = 2,

    /// <summary>A burn is due, and refused.</summary>
    Holding = 3,

    /// <summary>The engine has cut off, and navigation has yet to show the result.</summary>
    Settling = 4,

    /// <summary>Navigation has confirmed the aim, within the limits.</summary>
    Complete = 5,

    /// <summary>The departure or the arrival burn was cancelled, and the mission with it.</summary>
    Cancelled = 6,

    /// <summary>The mission was aborted.</summary>
    Aborted = 7,

    /// <summary>A table is corrupt. Only a new start-up leaves this phase.</summary>
    Corrupt = 8,

    /// <summary>
    /// The last burn is over, but navigation shows the aim not reached within the limits, or cannot confirm it.
    /// </summary>
    [Added(2, Before = Cancelled)]
    Missed = 9,
}

/// <summary>What a burn is for.</summary>
public enum BurnKind
{
    /// <summary>No burn is left.</summary>
    None = 0,

    /// <summary>It starts the transfer.</summary>
    Departure = 1,

    /// <summary>It puts the vehicle back on an arc to the target.</summary>
    Correction = 2,

    /// <summary>It gives the final velocity.</summary>
    Arrival = 3,

    /// <summary>Guidance chose it, and a later burn depends on it.</summary>
    [Added(2, Before = Correction)]
    Manoeuvre = 4,

    /// <summary>The mission is given up, and this takes the vehicle clear of the keep-out zone.</summary>
    [Added(2, Before = Correction)]
    Escape = 5,
}

/// <summary>What one cycle commands, and why. Every number is finite; one that the cycle did not work out is 0.</summary>
public readonly record struct Telemetry
{
    /// <summary>The cycle's time, in s.</summary>
    [Field("s")]
    public double Time { get; init; }

    /// <summary>The state that the cycle ended in.</summary>
    public Phase Phase { get; init; }

    /// <summary>What the burn in hand is for.</summary>
    public BurnKind Burn { get; init; }

    /// <summary>The burn in hand, counted from 0 over all the mission's burns, modulo 256.</summary>
    [Field(Bytes = 1)]
    public int BurnIndex { get; init; }

    /// <summary>Bit n is set once burn n of this mission has been cancelled, for the first 16.</summary>
    [Field(Bytes = 2)]
    public int CancelledBurns { get; init; }

    /// <summary>What stands in the burn's way. Before it is due, these are warnings.</summary>
    public Refusals Refusals { get; init; }

    /// <summary>Whether the plan being flown passed every check, the dispersed flights too.</summary>
    public bool Validated { get; init; }

    /// <summary>Whether this cycle finished a plan, steered by one or kept one, so that the predictions below hold.</summary>
    public bool Planned { get; init; }

    /// <summary>How planning ended, if it was tried.</summary>
    public Status PlanStatus { get; init; }

    /// <summary>What the engine is to do.</summary>
    public EngineCommand Command { get; init; }

    /// <summary>What the burn has still to give, before this cycle's pulse, in km/s.</summary>
    [Field("km/s")]
    public Vec3 VelocityToGain { get; init; }

    /// <summary>When the rest of the burn starts, in s.</summary>
    [Field("s")]
    public double Ignition { get; init; }

    /// <summary>When the burn is predicted to end, in s.</summary>
    [Field("s")]
    public double CutOff { get; init; }

    /// <summary>
    /// The miss if the engine never fired again, in km; after the time of arrival, the distance from the aim point.
    /// </summary>
    [Field("km")]
    public double CoastMiss { get; init; }

    /// <summary>The miss if the burn is flown as planned, in km.</summary>
    [Field("km")]
    public double PlannedMiss { get; init; }

    /// <summary>The planned arc's least height above the field's reference radius, in km.</summary>
    [Field("km")]
    public double LowestAltitude { get; init; }

    /// <summary>The worst miss of the dispersed flights, in km. They are flown only when a burn is near.</summary>
    [Field("km")]
    public double DispersedMiss { get; init; }

    /// <summary>The least height of the dispersed flights, in km.</summary>
    [Field("km")]
    public double DispersedAltitude { get; init; }

    /// <summary>The solvers' part of this cycle's work.</summary>
    public Work Work { get; init; }

    /// <summary>All the work that this cycle did, in counted operations.</summary>
    [Field(Since = 2)]
    public long Operations { get; init; }

    /// <summary>The value and the limit of each refusal.</summary>
    [Field(Since = 2)]
    public Violations Violations { get; init; }

    /// <summary>
    /// Once the mission is over, the distance from the aim point, in km. If it ended early, the last plan's miss with no burn.
    /// </summary>
    [Field("km", Since = 2)]
    public double FinalMiss { get; init; }

    /// <summary>And the error of the velocity, in km/s. If it ended early, what the last plan had still to gain.</summary>
    [Field("km/s", Since = 2)]
    public double FinalSpeedError { get; init; }

    /// <summary>How often since start-up a flipped bit of the cycle's state has been mended.</summary>
    [Field(Since = 2)]
    public int Repairs { get; init; }

    /// <summary>The leg in hand, counted from 0.</summary>
    [Field(Since = 2, Bytes = 1)]
    public int LegIndex { get; init; }

    /// <summary>Whether the next leg waits for the ground's word, which has not come.</summary>
    [Field(Since = 2)]
    public bool AwaitsGo { get; init; }

    /// <summary>
    /// The inertial unit vector that the engine is to be turned to, from this cycle on; zero before the first plan.
    /// </summary>
    [Field(Since = 2)]
    public Vec3 Pointing { get; init; }

    /// <summary>How far the drift that the plan leads to stays from the keep-out zone, at the least, in km.</summary>
    [Field("km", Since = 2)]
    public double Clearance { get; init; }

    /// <summary>The size of the escape that is kept ready, in km/s.</summary>
    [Field("km/s", Since = 2)]
    public double EscapeDeltaV { get; init; }

    /// <summary>The sum of the burns that guidance has chosen for the leg and not yet flown, in km/s.</summary>
    [Field("km/s", Since = 2)]
    public double PlannedDeltaV { get; init; }

    /// <summary>A figure as telemetry shows it.</summary>
    internal static double Shown(double value) => double.IsFinite(value) ? value : 0;
}
