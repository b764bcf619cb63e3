using Picard.Onboard.Numerics;

namespace Picard.Onboard.Orbits;

/// <summary>Where a vehicle is and how it moves, in an inertial frame centred on the body.</summary>
/// <param name="Position">In km.</param>
/// <param name="Velocity">In km/s.</param>
public readonly record struct State(Vec3 Position, Vec3 Velocity)
{
    /// <summary>Whether no component is infinite or NaN.</summary>
    public bool IsFinite => Position.IsFinite && Velocity.IsFinite;

    /// <summary>One over the semi-major axis, in 1/km, by the vis-viva equation. It is not above zero on an open orbit.</summary>
    internal double InverseAxis(double mu) => 2 / Position.Length - Velocity.Dot(Velocity) / mu;

    /// <summary>The vector to periapsis whose length is the eccentricity.</summary>
    internal Vec3 Eccentricity(double mu) => Velocity.Cross(Position.Cross(Velocity)) / mu - Position.Unit();
}
