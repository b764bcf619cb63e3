using Picard.Onboard.Guidance;

namespace Picard.Simulation;

/// <summary>Makes the navigation that the flight software is given. The timeline's faults are added afterwards.</summary>
public interface ISensors
{
    /// <summary>One cycle's report, or null for none. It is not called during an outage.</summary>
    /// <param name="truth">The true states and mass, as old as the scenario's <see cref="SensorErrors.Delay"/>.</param>
    Navigation? Read(in Navigation truth);
}
