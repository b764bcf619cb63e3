using Picard.Onboard.Guidance;

namespace Picard.Simulation.Scenarios;

/// <summary>How a flight ended.</summary>
internal enum Ending
{
    Complete,
    Cancelled,
    Aborted,
    Corrupt,

    /// <summary>The chaser went below the surface.</summary>
    Impact,

    /// <summary>The flight software never said that the mission was over.</summary>
    Unfinished,
}

/// <summary>What a scenario says must come of it, in km and km/s. What is null is not judged.</summary>
internal sealed record Expectations(Ending Ending)
{
    public double? MostMiss { get; init; }

    public double? LeastMiss { get; init; }

    public double? MostSpeedError { get; init; }

    public double? MostDeltaV { get; init; }

    public double? LeastAltitude { get; init; }

    public int? CancelledBurns { get; init; }

    public int? LeastDroppedPackets { get; init; }

    /// <summary>Each of these must be given as a reason at least once.</summary>
    public IReadOnlyList<Refusals> Refusals { get; init; } = [];
}
