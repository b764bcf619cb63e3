using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>Announces a gravity field, whose coefficients follow.</summary>
/// <param name="Mu">The body's gravitational parameter, in km^3/s^2.</param>
/// <param name="Radius">The reference radius, which is also the surface, in km; 0 with degree 0 for a point mass.</param>
/// <param name="Degree">The degree N.</param>
public readonly record struct FieldHeader(
    [property: Field("km^3/s^2", Above = 0)] double Mu,
    [property: Field("km", Least = 0)] double Radius,
    [property: Field(Bytes = 2)] int Degree)
{
    /// <summary>The most coefficient pairs in one packet.</summary>
    public const int PairsPerPacket = 60;

    internal int Pairs => (Degree + 1) * (Degree + 2) / 2;
}

/// <summary>All that the cycle needs besides the uploaded tables.</summary>
/// <param name="Settings">The period, the engine and the limits.</param>
/// <param name="Rotation">How the body turns.</param>
public readonly record struct Configuration(CycleSettings Settings, BodyRotation Rotation)
{
    /// <summary>Whether <see cref="PacketKind.FlipBit"/> is obeyed. It is for tests on the bench.</summary>
    public bool AllowBitFlips { get; init; }

    /// <summary>The forces on the vehicle besides gravity.</summary>
    [Field(Since = 2)]
    public ForceDescription Forces { get; init; } = new();
}
