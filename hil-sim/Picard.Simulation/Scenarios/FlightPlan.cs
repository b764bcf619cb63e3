using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Simulation;

/// <summary>The mission, as the ground holds it. Times are in s from the scenario's epoch.</summary>
/// <param name="Departure">The time of the departure burn.</param>
/// <param name="Arrival">When to be at the aim point.</param>
/// <param name="Corrections">The times of the corrections, rising.</param>
public sealed record FlightPlan(double Departure, double Arrival, IReadOnlyList<double> Corrections)
{
    /// <summary>Whole revolutions from departure to arrival.</summary>
    public int Revolutions { get; init; }

    /// <summary>Ignored when there is no whole revolution.</summary>
    public Branch Branch { get; init; }

    /// <summary>The transfer goes anticlockwise about this inertial vector. Zero for the chaser's orbit normal.</summary>
    public Vec3 Normal { get; init; }

    /// <summary>What the last burn does. It matches the target's velocity unless set.</summary>
    public Arrival LastBurn { get; init; } = Onboard.Guidance.Arrival.MatchTarget;

    /// <summary>From the target to the aim point, in km: radial, in-track and cross-track.</summary>
    public Vec3 Offset { get; init; }

    /// <summary>An inertial aim point and the velocity wanted there, in place of the target.</summary>
    public State? Point { get; init; }

    /// <summary>For a last burn to a velocity over the surface: east, north and up, in km/s.</summary>
    public Vec3 SurfaceVelocity { get; init; }
}
