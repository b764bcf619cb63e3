using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Forces;

/// <summary>
/// A force besides the body's gravity. It should be smooth and small beside gravity, and it keeps the flight rules only if it
/// neither allocates nor throws. A result that is not finite fails the call that asked for it.
/// </summary>
public interface IForce
{
    /// <summary>The acceleration in the inertial frame, in km/s^2.</summary>
    /// <param name="time">On the force model's clock, in s.</param>
    /// <param name="state">In the inertial frame.</param>
    Vec3 Acceleration(double time, in State state);
}
