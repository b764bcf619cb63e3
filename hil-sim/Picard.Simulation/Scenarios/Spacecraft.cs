using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;

namespace Picard.Simulation;

/// <summary>A vehicle at time 0.</summary>
/// <param name="Name">What reports and messages call it.</param>
/// <param name="State">In km and km/s.</param>
/// <param name="Mass">In kg.</param>
/// <param name="Surface">The forces on its surface at that mass, which grow as it burns; null for none.</param>
public sealed record Spacecraft(string Name, State State, double Mass, ForceDescription? Surface = null);
