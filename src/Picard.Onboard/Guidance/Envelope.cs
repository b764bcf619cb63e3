using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>One way in which a plan may turn out: the state just before its impulse, and the impulse.</summary>
internal readonly record struct Trial(State Before, Vec3 DeltaV);

/// <summary>The worst of some flights of a plan.</summary>
/// <param name="Miss">In km.</param>
/// <param name="Altitude">The least, in km.</param>
internal readonly record struct Envelope(double Miss, double Altitude)
{
    /// <summary>The flight that had that miss.</summary>
    public Trial Farthest { get; init; }

    /// <summary>The flight that had that altitude.</summary>
    public Trial Lowest { get; init; }

    /// <summary>With one more flight. A NaN stays, so that it fails every check.</summary>
    public Envelope With(in Trial trial, double miss, double altitude) => new(Math.Max(Miss, miss), Math.Min(Altitude, altitude))
    {
        Farthest = miss >= Miss ? trial : Farthest,
        Lowest = altitude <= Altitude ? trial : Lowest,
    };
}
