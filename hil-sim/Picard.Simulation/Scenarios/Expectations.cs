using Picard.Onboard.Guidance;

namespace Picard.Simulation;

/// <summary>How a flight ended.</summary>
public enum Ending
{
    /// <summary>The flight software said that the aim was reached. The judge holds that against the truth.</summary>
    Complete,

    /// <summary>The departure or the arrival burn was cancelled, and the mission with it.</summary>
    Cancelled,

    /// <summary>The ground called the mission off.</summary>
    Aborted,

    /// <summary>The flight software found its memory corrupt.</summary>
    Corrupt,

    /// <summary>The chaser met the surface.</summary>
    Impact,

    /// <summary>The flight software never said that the mission was over.</summary>
    Unfinished,

    /// <summary>The last burn is over, but the flight software found the aim not reached, or could not confirm it.</summary>
    Missed,
}

/// <summary>What a scenario says must come of it, on the truth. What is null is not judged.</summary>
/// <param name="Ending">How the flight must end.</param>
public sealed record Expectations(Ending Ending)
{
    /// <summary>In km.</summary>
    public double? MostMiss { get; init; }

    /// <summary>In km.</summary>
    public double? LeastMiss { get; init; }

    /// <summary>In km/s.</summary>
    public double? MostSpeedError { get; init; }

    /// <summary>In km/s.</summary>
    public double? MostDeltaV { get; init; }

    /// <summary>Above the field's reference radius, at every instant, in km.</summary>
    public double? LeastAltitude { get; init; }

    /// <summary>From the target, at every instant, in km.</summary>
    public double? LeastRange { get; init; }

    /// <summary>The periapsis of the orbit that the chaser is left on, above the reference radius, in km.</summary>
    public double? LeastPeriapsisLeft { get; init; }

    /// <summary>Just so many burns must be cancelled.</summary>
    public int? CancelledBurns { get; init; }

    /// <summary>The flight software must count at least so many packets as dropped or lost.</summary>
    public int? LeastDroppedPackets { get; init; }

    /// <summary>Each of these must be given as a reason at least once.</summary>
    public IReadOnlyList<Refusals> Refusals { get; init; } = [];
}
