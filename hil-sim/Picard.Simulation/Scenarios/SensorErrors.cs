using Picard.Onboard.Orbits;

namespace Picard.Simulation;

/// <summary>The standard deviations of an error in a state, the same on each axis.</summary>
/// <param name="Position">In km.</param>
/// <param name="Velocity">In km/s.</param>
public readonly record struct Noise(double Position, double Velocity);

/// <summary>How navigation differs from the truth. Each error is zero unless set.</summary>
public sealed record SensorErrors
{
    /// <summary>White noise on the chaser's state.</summary>
    public Noise Chaser { get; init; }

    /// <summary>White noise on the target's state.</summary>
    public Noise Target { get; init; }

    /// <summary>An error in the chaser's state that wanders in time, as a first-order Gauss-Markov process.</summary>
    public Noise ChaserWander { get; init; }

    /// <summary>Another in the target's state.</summary>
    public Noise TargetWander { get; init; }

    /// <summary>Another that is the same in both states, as when two receivers see the same satellites.</summary>
    public Noise SharedWander { get; init; }

    /// <summary>The correlation time of the errors that wander, in s. 300 unless set.</summary>
    public double WanderTime { get; init; } = 300;

    /// <summary>A steady error in both states. Unlike the others, the reported covariance leaves it out.</summary>
    public State Bias { get; init; }

    /// <summary>The age of each report, in s.</summary>
    public double Delay { get; init; }

    /// <summary>Whether reports hold the target's state. True unless set.</summary>
    public bool TracksTarget { get; init; } = true;

    /// <summary>The whole deviation of the chaser's reported state.</summary>
    internal Noise ChaserTotal => Together(Chaser, ChaserWander, SharedWander);

    /// <summary>The whole deviation of the target's.</summary>
    internal Noise TargetTotal => Together(Target, TargetWander, SharedWander);

    private static Noise Together(params Noise[] parts) => new(
        Math.Sqrt(parts.Sum(part => part.Position * part.Position)), Math.Sqrt(parts.Sum(part => part.Velocity * part.Velocity)));
}
