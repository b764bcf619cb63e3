using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;

namespace Picard.Simulation;

/// <summary>What an engine makes of a pulse.</summary>
/// <param name="Direction">Which way the vehicle is pushed: a unit vector in the inertial frame.</param>
/// <param name="ThrustShare">The true thrust, or the true size of an impulse, over the nominal one; 0 or more.</param>
public readonly record struct EngineResponse(Vec3 Direction, double ThrustShare);

/// <summary>The true engine. The simulator adds the timeline's faults, burns the propellant, and flies the result.</summary>
public interface IEngine
{
    /// <summary>Called once for each pulse that reaches the engine, in order of time.</summary>
    EngineResponse Respond(in EngineCommand pulse);
}
