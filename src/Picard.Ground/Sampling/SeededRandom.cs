using Picard.Onboard.Numerics;

namespace Picard.Ground.Sampling;

/// <summary>
/// Random numbers with the same bits on every machine and runtime: SplitMix64 (Steele, Lea and Flood, 2014). Not for secrets.
/// </summary>
internal sealed class SeededRandom(ulong seed)
{
    // 2^64 over the golden ratio, made odd.
    private const ulong Gamma = 0x9E3779B97F4A7C15;

    private ulong state = seed;

    /// <summary>
    /// One of many unrelated streams of a seed, such as one for each member of a cloud, whatever the order of use.
    /// </summary>
    public SeededRandom(ulong seed, ulong stream) : this(Mix(Mix(seed + Gamma) + stream * Gamma))
    {
    }

    /// <summary>64 random bits.</summary>
    public ulong Bits() => Mix(state += Gamma);

    /// <summary>A whole number from 0 up to, but not including, <paramref name="count"/>.</summary>
    public int Below(int count) => (int)Math.BigMul(Bits(), (ulong)count, out _);

    /// <summary>Uniform on [0, 1).</summary>
    public double Uniform() => (Bits() >> 11) * (1.0 / (1UL << 53));

    /// <summary>Uniform between two numbers.</summary>
    public double Uniform(double low, double high) => low + (high - low) * Uniform();

    /// <summary>Normal with mean 0 and deviation 1, by Box and Muller's transform.</summary>
    public double Normal() => Math.Sqrt(-2 * Elementary.Log(1 - Uniform())) * Elementary.Cos(Math.Tau * Uniform());

    /// <summary>Three independent normals with mean 0 and deviation 1.</summary>
    public Vec3 Normal3() => new(Normal(), Normal(), Normal());

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
