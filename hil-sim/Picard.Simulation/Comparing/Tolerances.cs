namespace Picard.Simulation;

/// <summary>How far two flights may differ and still agree. Endings, verdicts and reasons must be the same.</summary>
public sealed record Tolerances
{
    /// <summary>In the path and the miss, in km. 1 m unless set.</summary>
    public double Position { get; init; } = 1e-3;

    /// <summary>In burns and the final speed error, in km/s. A smaller burn may come or go. 1 cm/s unless set.</summary>
    public double Speed { get; init; } = 1e-5;

    /// <summary>In the start of a burn or a refusal, and in the end of the flight, in s. 5 unless set.</summary>
    public double Time { get; init; } = 5;
}
