namespace Picard.Simulation.Scenarios;

/// <summary>The unrelated streams of random numbers that one seed gives.</summary>
internal static class Streams
{
    public const ulong Sensors = 0, Engine = 1, Link = 2, Dispersions = 3, Faults = 4, Wander = 5, Loss = 6;
}
