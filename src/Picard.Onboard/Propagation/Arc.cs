using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// Where a propagation ended: at the time asked for, at the surface, or at the last state reached before a failure.
/// </summary>
/// <param name="State">In the inertial frame.</param>
/// <param name="Time">On the force model's clock, in s.</param>
/// <param name="LowestRadius">The least distance from the centre on the way, in km.</param>
/// <param name="Work">What it took.</param>
public readonly record struct Arc(State State, double Time, double LowestRadius, Work Work)
{
    /// <summary>When the radius is least, on the force model's clock, in s. Only <see cref="Propagator"/> sets it.</summary>
    internal double LowestTime { get; init; }
}
