using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>What a leg of a mission does until its time of arrival.</summary>
public enum LegKind
{
    /// <summary>It goes to the aim point, by burns that the caller times or that guidance chooses.</summary>
    Transfer = 0,

    /// <summary>It coasts, as along a coelliptic orbit or in a parking orbit. It has no aim.</summary>
    Drift = 1,

    /// <summary>It stays in a box about the last aim point.</summary>
    Hold = 2,

    /// <summary>
    /// It goes straight from the last aim point to its own, inside a corridor and a speed limit, and stops there.
    /// </summary>
    Approach = 3,
}

/// <summary>How an aim point beside an orbiting target moves.</summary>
public enum RelativeMotion
{
    /// <summary>With the mission's relative velocity, which is zero unless set.</summary>
    Given = 0,

    /// <summary>
    /// On an orbit of the target's shape, at a steady height above or below it, and so drifting along the track.
    /// </summary>
    Coelliptic = 1,

    /// <summary>
    /// With the target's period, circling its track at the offset's distance from it, so that no drift along the track brings
    /// the two together.
    /// </summary>
    Parking = 2,
}

/// <summary>A burn that guidance has chosen, as an impulse.</summary>
/// <param name="Time">In s.</param>
/// <param name="DeltaV">In km/s, along the vehicle's RIC axes.</param>
public readonly record struct PlannedBurn([property: Field("s")] double Time, [property: Field("km/s")] Vec3 DeltaV)
{
    /// <summary>Whether both members are equal. It never allocates.</summary>
    public bool Equals(PlannedBurn other) => Time.Equals(other.Time) && DeltaV == other.DeltaV;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Time, DeltaV);
}
