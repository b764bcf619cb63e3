using Picard.Ground.Sampling;

namespace Picard.Simulation.Scenarios;

/// <summary>The unrelated streams of random numbers that one seed gives.</summary>
internal static class Streams
{
    public const ulong Sensors = 0, Engine = 1, Link = 2, Dispersions = 3, Faults = 4, Wander = 5, Loss = 6;

    /// <summary>
    /// A stream's numbers for one instant. Noise then depends on when it is drawn, and not on how much was drawn before, so two
    /// builds that differ by a cycle or a pulse still meet the same noise afterwards, and can be compared.
    /// </summary>
    public static SeededRandom At(long seed, ulong stream, double instant) =>
        new(new SeededRandom((ulong)seed, stream).Bits(), BitConverter.DoubleToUInt64Bits(instant));
}
