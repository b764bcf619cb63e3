using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>Where shooting has come to. It has no padding.</summary>
internal record struct Shooting
{
    /// <summary>The velocity of the last flight that stayed up, in km/s, and the step taken from there.</summary>
    public Vec3 LastVelocity, LastStep;

    /// <summary>The least miss from this start, and the last one, in km.</summary>
    public double BestMiss, LastMiss;

    /// <summary>The miss for each share of error in the departure velocity, in km.</summary>
    public double Gain;

    /// <summary>The lowest radius of an arc that arrived as asked, but through the body, in km; 0 for none.</summary>
    public double Impact;

    /// <summary>The most that the next step may turn the velocity, in rad.</summary>
    public double Radius;

    /// <summary>The next of the <see cref="ShootingStarts"/>, the flights from this one, and those that gained nothing.</summary>
    public int NextStart, Flights, Stalls;

    /// <summary>1 once a flight has cleared the surface; and the starts that found the least time above the time asked.</summary>
    public short HasCleared, StartsTooShort;
}
