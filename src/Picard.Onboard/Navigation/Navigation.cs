using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>What navigation knew at one instant. It does not include a pulse that starts at that instant.</summary>
/// <param name="Time">The instant, in s on the force model's clock; no later than the cycle that it is given to.</param>
/// <param name="State">The vehicle's state.</param>
/// <param name="Mass">The vehicle's mass, in kg.</param>
public readonly record struct Navigation([property: Field("s")] double Time, State State, [property: Field("kg")] double Mass)
{
    /// <summary>The covariance of <see cref="State"/>; zero unless set.</summary>
    [Field(C = "")]
    public Covariance Covariance { get; init; }

    /// <summary>An orbiting target's state at the same instant, if it is tracked.</summary>
    [Field(Omitted = true)]
    public State? Target { get; init; }

    /// <summary>The covariance of the target's state; if absent, it is taken to be the vehicle's.</summary>
    [Field(Since = 2, C = "target_")]
    public Covariance? TargetCovariance { get; init; }
}
