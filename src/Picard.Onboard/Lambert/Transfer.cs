using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>Which of the two transfers with the same whole revolutions is meant.</summary>
public enum Branch
{
    /// <summary>The smaller semi-major axis.</summary>
    LowEnergy = 0,

    /// <summary>The larger semi-major axis.</summary>
    HighEnergy = 1,
}

/// <summary>Which way round a transfer goes, when no normal is given.</summary>
public enum Direction
{
    /// <summary>Anticlockwise about +z.</summary>
    Prograde = 0,

    /// <summary>Clockwise about +z.</summary>
    Retrograde = 1,

    /// <summary>Under half a turn; 0 degrees when both points are on one ray.</summary>
    ShortWay = 2,

    /// <summary>Over half a turn; 360 degrees when both points are on one ray.</summary>
    LongWay = 3,
}

/// <summary>A Lambert problem, in an inertial frame centred on the body.</summary>
/// <param name="From">The departure position, in km.</param>
/// <param name="To">The arrival position, in km.</param>
/// <param name="FlightTime">In s; above zero.</param>
public readonly record struct Transfer(Vec3 From, Vec3 To, double FlightTime)
{
    // Eight bytes, so that the struct has no padding and a checksum can cover it.
    private readonly long revolutions;

    /// <summary>Whole revolutions on the way.</summary>
    public int Revolutions { get => (int)revolutions; init => revolutions = value; }

    /// <summary>Ignored when there is no whole revolution.</summary>
    public Branch Branch { get; init; }

    /// <summary>Ignored when there is a <see cref="Normal"/>.</summary>
    public Direction Direction { get; init; }

    /// <summary>
    /// The motion is anticlockwise about this vector, as a rule the vehicle's orbit normal. It also gives the plane where the
    /// two points do not. Any length; zero for none.
    /// </summary>
    public Vec3 Normal { get; init; }

    /// <summary>The time of departure on the force model's clock, in s.</summary>
    public double StartTime { get; init; }

    /// <summary>
    /// A guess of the departure velocity, as a rule the vehicle's own; zero for none. The guidance routine starts from it where
    /// the conic is a poor start, as through a flyby.
    /// </summary>
    [Field("km/s", Since = 2)]
    public Vec3 Guess { get; init; }

    /// <summary>
    /// A miss that the guidance routine may leave beyond its tolerance, to come as near to the guess as it can; zero for none.
    /// Near a whole number of turns a small miss can save most of the delta-v. It needs a guess.
    /// </summary>
    [Field("km", Since = 2)]
    public double AllowedMiss { get; init; }

    /// <summary>Whether every member is equal. It never allocates.</summary>
    public bool Equals(Transfer other) =>
        From == other.From && To == other.To && FlightTime.Equals(other.FlightTime) && StartTime.Equals(other.StartTime)
        && Revolutions == other.Revolutions && Branch == other.Branch && Direction == other.Direction && Normal == other.Normal
        && Guess == other.Guess && AllowedMiss.Equals(other.AllowedMiss);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        HashCode.Combine(From, To, FlightTime, StartTime, Revolutions, Branch, Direction, Normal);
}
