using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>The keep-out zone about the target. The default value is none, and no escape is then flown.</summary>
public readonly record struct Safety
{
    /// <summary>The radius of a sphere about the target that the vehicle must not enter, in km.</summary>
    [Field("km", Since = 2, Least = 0, Key = "keep_out_m", KeyMost = 1e7)]
    public double KeepOut { get; init; }

    /// <summary>In its place, the semi-axes of an ellipsoid along the target's RIC axes, in km.</summary>
    [Field("km", Since = 2, Key = "keep_out_axes_m", KeyMost = 1e7)]
    public Vec3 KeepOutAxes { get; init; }

    /// <summary>
    /// For how long it must stay out if any burn is missed, and after the last, in s. 0 asks nothing of a missed burn.
    /// </summary>
    [Field("s", Since = 2, Least = 0, Most = 30 * 86400, Key = "free_drift_s")]
    public double FreeDrift { get; init; }

    internal Vec3 SemiAxes => KeepOut > 0 ? new(KeepOut, KeepOut, KeepOut) : KeepOutAxes;

    internal bool IsOn => SemiAxes != Vec3.Zero;

    internal string? Fault =>
        KeepOut > 0 && KeepOutAxes != Vec3.Zero ? "KeepOut (keep_out) cannot go with KeepOutAxes (keep_out_axes)."
        : IsOn && !(new Zone(SemiAxes).Shortest > 0) ? "KeepOutAxes (keep_out_axes) must all be positive."
        : FreeDrift > 0 && !IsOn ? "FreeDrift (free_drift) needs a keep-out zone."
        : null;
}
