using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Simulation;

/// <summary>
/// The mission, as the ground holds it: one leg, and any that follow. Times are in s from the scenario's epoch. Each member means
/// what its namesake in <see cref="Mission"/> does.
/// </summary>
/// <param name="Departure">The time of the departure burn. Only a transfer with burns at given times has one.</param>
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

    /// <summary>What this leg is. A transfer unless set.</summary>
    public LegKind Kind { get; init; }

    /// <summary>Whether guidance chooses a transfer's burns and their times.</summary>
    public bool AutoBurns { get; init; }

    /// <summary>Whether guidance takes the cheaper of the two branches that can be flown.</summary>
    public bool CheapestBranch { get; init; }

    /// <summary>Whether the leg waits for an <see cref="EventKind.Go"/>. Later times slip by the wait.</summary>
    public bool WaitsForGo { get; init; }

    /// <summary>Whether the offset follows the curve of the target's orbit.</summary>
    public bool CurvedOffset { get; init; }

    /// <summary>How the aim point moves beside the target.</summary>
    public RelativeMotion Motion { get; init; }

    /// <summary>The velocity wanted in the target's RIC axes, in km/s.</summary>
    public Vec3 RelativeVelocity { get; init; }

    /// <summary>Half the size of a hold's box along each RIC axis, in km.</summary>
    public Vec3 Box { get; init; }

    /// <summary>The radius of an approach's corridor at its end, in km.</summary>
    public double CorridorRadius { get; init; }

    /// <summary>The half-angle by which the corridor widens towards its start, in rad.</summary>
    public double CorridorAngle { get; init; }

    /// <summary>The most that an approach may close at, in km/s.</summary>
    public double SpeedLimit { get; init; }

    /// <summary>Times in which no burn may fall.</summary>
    public NoBurnWindows NoBurnWindows { get; init; }

    /// <summary>The legs that follow this one, each from the arrival of the one before. They have none of their own.</summary>
    public IReadOnlyList<FlightPlan> Legs { get; init; } = [];

    /// <summary>Whether its burns have given times.</summary>
    internal bool IsTimed => Kind == LegKind.Transfer && !AutoBurns;

    /// <summary>This leg and those that follow.</summary>
    internal IReadOnlyList<FlightPlan> AllLegs => [this, .. Legs];

    /// <summary>The end of the last leg, if no gate delays it.</summary>
    internal double End => AllLegs[^1].Arrival;

    /// <summary>This leg alone, for a target that has a state at a time. It departs at the time given, or not at all.</summary>
    internal Mission ToMission(in State? target, double time, double? departure) => new(
        Point is { } point ? Destination.Point(point.Position, point.Velocity) : Destination.Orbit(target!.Value, time, Offset),
        departure, Arrival)
    {
        Revolutions = Revolutions,
        Branch = Branch,
        Normal = Normal,
        Arrival = LastBurn,
        SurfaceVelocity = SurfaceVelocity,
        Leg = Kind,
        AutoBurns = AutoBurns,
        CheapestBranch = CheapestBranch,
        WaitsForGo = WaitsForGo,
        CurvedOffset = CurvedOffset,
        Motion = Motion,
        RelativeVelocity = RelativeVelocity,
        Box = Box,
        CorridorRadius = CorridorRadius,
        CorridorAngle = CorridorAngle,
        SpeedLimit = SpeedLimit,
        NoBurnWindows = NoBurnWindows,
    };
}
