using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Native;

// The structs of picard.h that calls read in flight, member for member. The header documents them.

/// <summary>picard_transfer</summary>
internal struct CTransfer : IInput
{
    public nuint Size;
    public Vec3 From, To;
    public double FlightTime, StartTime;
    public Vec3 Normal;
    public int Revolutions;
    public Branch Branch;
    public Direction Direction;
    public int Reserved;

    public readonly bool IsKnown => Reserved == 0;

    public readonly Transfer Transfer => new(From, To, FlightTime)
    {
        StartTime = StartTime,
        Normal = Normal,
        Revolutions = Revolutions,
        Branch = Branch,
        Direction = Direction,
    };
}

/// <summary>picard_mission</summary>
internal struct CMission : IInput
{
    private const int Point = 0, Orbit = 1;

    public nuint Size;
    public State Target;
    public double TargetTime;
    public Vec3 Offset;
    public double DepartureTime, ArrivalTime;
    public Vec3 Normal, SurfaceVelocity;
    public int DestinationKind, UnderWay, Revolutions;
    public Branch Branch;
    public Arrival Arrival;
    public int Reserved;

    // A point has no axes for an offset, and one that was given must not be dropped without a word.
    public readonly bool IsKnown =>
        Reserved == 0 && (DestinationKind == Orbit || (DestinationKind == Point && Offset == Vec3.Zero));

    public readonly Mission Mission => new(Destination, UnderWay == 0 ? DepartureTime : null, ArrivalTime)
    {
        Normal = Normal,
        SurfaceVelocity = SurfaceVelocity,
        Revolutions = Revolutions,
        Branch = Branch,
        Arrival = Arrival,
    };

    private readonly Destination Destination => DestinationKind == Orbit
        ? Destination.Orbit(Target, TargetTime, Offset)
        : Destination.Point(Target.Position, Target.Velocity);
}

/// <summary>picard_navigation</summary>
internal struct CNavigation : IInput
{
    public nuint Size;
    public double Time;
    public State State;
    public double Mass;
    public Matrix3 PositionCovariance, VelocityCovariance, VelocityByPositionCovariance;
    public State Target;
    public int HasTarget, Reserved;

    public readonly bool IsKnown => Reserved == 0;

    public readonly Navigation Navigation => new(Time, State, Mass)
    {
        Covariance = new(PositionCovariance, VelocityCovariance, VelocityByPositionCovariance),
        Target = HasTarget == 0 ? null : Target,
    };
}
