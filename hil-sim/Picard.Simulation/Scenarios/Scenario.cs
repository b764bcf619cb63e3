using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Simulation.Scenarios;

/// <summary>All that decides a flight, in km, s, kg and rad. Time counts from the epoch, and the frame is the GCRF.</summary>
internal sealed record Scenario
{
    /// <summary>The largest seed. It has 15 digits, all of which a spreadsheet keeps.</summary>
    public const long LargestSeed = (1L << 48) - 1;

    public required string Name { get; init; }

    public required string Description { get; init; }

    /// <summary>The SHA-256 of the scenario's text and of the files that it names.</summary>
    public required string Digest { get; init; }

    public required long Seed { get; init; }

    public required Epoch Epoch { get; init; }

    /// <summary>What pulls on both vehicles. Each has its own drag besides.</summary>
    public required ForceModel Forces { get; init; }

    public required Spacecraft Chaser { get; init; }

    /// <summary>Null when the plan aims at a point.</summary>
    public required Spacecraft? Target { get; init; }

    public required EngineErrors EngineErrors { get; init; }

    public required SensorErrors Sensors { get; init; }

    public required GravityField OnboardField { get; init; }

    public required CycleSettings Settings { get; init; }

    /// <summary>The time between cycles while no burn is near.</summary>
    public required double CoastPeriod { get; init; }

    public required FlightPlan Plan { get; init; }

    /// <summary>In order of time.</summary>
    public required IReadOnlyList<TimelineEvent> Events { get; init; }

    /// <summary>Null when only the safety rules are judged.</summary>
    public required Expectations? Expectations { get; init; }

    public required Dispersions Dispersions { get; init; }
}

/// <summary>The mission, as the ground holds it.</summary>
internal sealed record FlightPlan(double Departure, double Arrival, IReadOnlyList<double> Corrections)
{
    public int Revolutions { get; init; }

    public Branch Branch { get; init; }

    public Vec3 Normal { get; init; }

    public Arrival LastBurn { get; init; } = Onboard.Guidance.Arrival.MatchTarget;

    /// <summary>From the target vehicle: radial, along the track and along the normal.</summary>
    public Vec3 Offset { get; init; }

    /// <summary>The aim and the velocity wanted there, in place of the target vehicle.</summary>
    public State? Point { get; init; }

    /// <summary>East, north and up.</summary>
    public Vec3 SurfaceVelocity { get; init; }
}

/// <summary>The unrelated streams of random numbers that one seed gives.</summary>
internal static class Streams
{
    public const ulong Sensors = 0, Engine = 1, Link = 2, Dispersions = 3, Faults = 4;
}
