namespace Picard.Onboard.Guidance;

/// <summary>Why the cycle would not fire. The bits are part of the C interface and of the packets, and never change.</summary>
[Flags]
public enum Refusals
{
    /// <summary>Nothing stands in the way.</summary>
    None = 0,

    /// <summary>The plan did not converge, or has no solution; <see cref="Telemetry.PlanStatus"/> says which.</summary>
    NotConverged = 1 << 0,

    /// <summary>Too few plans in a row have agreed.</summary>
    Unsteady = 1 << 1,

    /// <summary>There is no navigation, or it is too old.</summary>
    StaleNavigation = 1 << 2,

    /// <summary>The navigation is not finite, lies in the future, or has an impossible position, mass or covariance.</summary>
    BadNavigation = 1 << 3,

    /// <summary>The planned arc passes too low.</summary>
    LowAltitude = 1 << 4,

    /// <summary>This burn, or the arrival burn that it leads to, is over its cap.</summary>
    DeltaV = 1 << 5,

    /// <summary>The propellant does not cover this burn and the arrival burn.</summary>
    Propellant = 1 << 6,

    /// <summary>Some dispersed flight misses by too much.</summary>
    DispersedMiss = 1 << 7,

    /// <summary>Some dispersed flight passes too low.</summary>
    DispersedAltitude = 1 << 8,

    /// <summary>The burn has had twice what it should need, so the engine is not delivering.</summary>
    EngineFault = 1 << 9,

    /// <summary>The burn was held for too long, and is cancelled in this cycle.</summary>
    Expired = 1 << 10,

    /// <summary>A table, an operator or a constant fails its checksum, or both copies of the state do.</summary>
    Corruption = 1 << 11,

    /// <summary>The cycle's time is not finite, is not after the last cycle's or its pulse, or leaps past a burn.</summary>
    BadTime = 1 << 12,

    /// <summary>The vehicle's last report is outside the gate, so its state is in doubt.</summary>
    [Added(2, Before = BadNavigation)]
    DoubtfulNavigation = 1 << 13,

    /// <summary>The target's last report is outside the gate.</summary>
    [Added(2, Before = BadNavigation)]
    DoubtfulTarget = 1 << 14,

    /// <summary>The target's last good report is too old, or its track is lost.</summary>
    [Added(2, Before = StaleNavigation)]
    StaleTarget = 1 << 15,

    /// <summary>The orbit that the last burn leaves passes too low.</summary>
    [Added(2, Before = LowAltitude)]
    LowPeriapsis = 1 << 16,

    /// <summary>The plan or its validation is not yet whole, and goes on in the next cycle.</summary>
    [Added(2, Before = NotConverged)]
    Unfinished = 1 << 17,

    /// <summary>Navigation does not show the vehicle near enough to the aim point.</summary>
    [Added(2, Before = DispersedMiss)]
    ArrivalMiss = 1 << 18,

    /// <summary>Navigation does not show it near enough to the velocity wanted.</summary>
    [Added(2, Before = DispersedMiss)]
    ArrivalSpeed = 1 << 19,

    /// <summary>The path enters the keep-out zone, outside a corridor that it is cleared for.</summary>
    [Added(2, Before = DispersedMiss)]
    KeepOut = 1 << 20,

    /// <summary>The free drift enters it, if the next burn is missed or after the last.</summary>
    [Added(2, Before = DispersedMiss)]
    FreeDrift = 1 << 21,

    /// <summary>No escape from here has been found safe.</summary>
    [Added(2, Before = DispersedMiss)]
    NoEscape = 1 << 22,

    /// <summary>The vehicle has left its corridor or its box.</summary>
    [Added(2, Before = DispersedMiss)]
    OutOfBounds = 1 << 23,

    /// <summary>It is, or would be, over its corridor's speed limit.</summary>
    [Added(2, Before = DeltaV)]
    OverSpeed = 1 << 24,

    /// <summary>It is still turning, or settling after a turn.</summary>
    [Added(2, Before = Unsteady)]
    Slewing = 1 << 25,

    /// <summary>The pulse would fall in a window in which no burn may.</summary>
    [Added(2, Before = Unsteady)]
    NoBurnWindow = 1 << 26,

    /// <summary>The engine is too weak for the burns that guidance chose to be short beside a revolution.</summary>
    [Added(2, Before = DeltaV)]
    BurnTooLong = 1 << 27,

    /// <summary>Beside another reason: the departure is refused on the mission's branch, and would pass on the other.</summary>
    [Added(2, Before = NotConverged)]
    WrongBranch = 1 << 28,
}
