using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>What the pulses between two times add to a coast, if the engine is as the settings say.</summary>
/// <param name="Effect">
/// On the state at the later time. Pulses add as in free space, to (orbital rate x span)^2 of their size.
/// </param>
/// <param name="DeltaV">The sum of their sizes, in km/s.</param>
internal readonly record struct PulseSum(State Effect, double DeltaV)
{
    /// <summary>The same effect so much later, or earlier.</summary>
    public State EffectAt(double later) => Effect with { Position = Effect.Position + later * Effect.Velocity };
}

/// <summary>The last pulses that were commanded.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct PulseLog
{
    /// <summary>Navigation from before this many pulses is stale, whatever its age.</summary>
    public const int Kept = 64;

    /// <summary>The operations counted for one sum.</summary>
    public const long Cost = 100 * Kept;

    private Ring pulses;
    private uint count;

    /// <summary>The sum of the sizes of all pulses so far, in km/s.</summary>
    public double Commanded { get; private set; }

    /// <summary>The newest pulse; the default value if there has been none.</summary>
    public readonly EngineCommand Last => pulses[(int)((count - 1) % Kept)];

    public void Record(in EngineCommand pulse)
    {
        pulses[(int)(count++ % Kept)] = pulse;
        Commanded += pulse.DeltaV;
    }

    /// <summary>Whether any part of a pulse comes at or after a time.</summary>
    public readonly bool HasPulseSince(double time) => ShareAfter(Last, time) > 0;

    /// <summary>Whether every pulse since a time is still in the log.</summary>
    public readonly bool ReachesBackTo(double time) => ShareAfter(pulses[(int)(count % Kept)], time) == 0;

    public readonly PulseSum Between(double from, double to)
    {
        (State effect, double sum) = (default, 0);
        for (uint i = 0; i < Kept && HasPulseSince(from); i++)
        {
            EngineCommand pulse = pulses[(int)((count + i) % Kept)];
            double after = ShareAfter(in pulse, to), share = ShareAfter(in pulse, from) - after;
            if (share <= 0) continue;

            double middle = pulse.End - (after + share / 2) * pulse.Duration;
            effect = effect.Plus(share * pulse.DeltaV, new((to - middle) * pulse.Direction, pulse.Direction));
            sum += share * pulse.DeltaV;
        }

        return new(effect, sum);
    }

    // Rounding may carry a pulse's end just past the cycle that follows it.
    private static double ShareAfter(in EngineCommand pulse, double time)
    {
        if (!pulse.Fires) return 0;
        if (time <= pulse.Start) return 1;
        return pulse.IsOverAt(time) ? 0 : (pulse.End - time) / pulse.Duration;
    }

    [InlineArray(Kept)]
    private struct Ring
    {
        private EngineCommand first;
    }
}
