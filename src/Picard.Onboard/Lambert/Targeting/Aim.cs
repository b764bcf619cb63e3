using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>The four unknowns of the guidance routine.</summary>
/// <param name="Velocity">At departure, in km/s.</param>
/// <param name="Length">The arc's fictitious time, in s/km.</param>
internal readonly record struct Aim(Vec3 Velocity, double Length)
{
    public bool IsUsable => Velocity.IsFinite && Length > 0 && double.IsFinite(Length);
}
