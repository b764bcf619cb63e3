using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>
/// A manoeuvre that takes time, at a constant thrust and flow. Its acceleration adds up to the stated delta-v, and is steady in
/// its own axes. Without a usable mass, the acceleration is constant.
/// </summary>
internal sealed class SteadyBurn
{
    // Below this share of the mass, the logarithm would round by more than the acceleration changes.
    private const double LeastShare = 1e-8;

    private readonly Manoeuvre burn;
    private readonly BurnAxes axes;
    private readonly Vec3? frozen;

    // The share of the mass that it uses, and its acceleration at ignition for each km/s, in 1/s.
    private readonly double used, rate;

    /// <param name="burn">One of the message's manoeuvres.</param>
    /// <param name="message">Gives the mass.</param>
    /// <param name="frames">The message's.</param>
    /// <param name="met">Where the flight first meets the burn, in the GCRF.</param>
    public SteadyBurn(Manoeuvre burn, ParameterMessage message, MessageFrames frames, in (Epoch Epoch, State State) met)
    {
        (this.burn, axes) = (burn, new(burn, message.Metadata, frames));

        // What could not be flown as an impulse is refused in the same words.
        axes.After(met.State);
        if (axes.AreFrozen)
        {
            frozen = met.Epoch == burn.Ignition
                ? axes.DeltaV(met.Epoch, met.State)
                : throw frames.Refusal($"the manoeuvre at {burn.Ignition} has the axes of its ignition, so fly it from there");
        }

        // The rocket equation: dv = -c ln(1 - used), and the acceleration at ignition is c used / duration.
        used = -burn.DeltaMass / message.MassAt(burn.Ignition) is > LeastShare and < 1 and var share ? share : 0;
        rate = (used == 0 ? 1 : -used / Elementary.Log(1 - used)) / burn.Duration;
    }

    /// <summary>In km/s^2, so many seconds after an epoch.</summary>
    public Vec3 Acceleration(Epoch from, double time, in State state)
    {
        double done = (from - burn.Ignition + time) / burn.Duration;
        Epoch now = from.CanAdd(time) ? from.AddSeconds(time) : from;
        return rate / (1 - used * done) * (frozen ?? axes.DeltaV(now, in state));
    }
}
