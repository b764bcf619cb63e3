using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>A cycle's share of a burn. The steering laws make it.</summary>
/// <param name="Command">Nothing, if the burn is not due or its share is under the least impulse.</param>
/// <param name="IsCutOff">Whether it gives all the velocity that is still to be gained.</param>
internal readonly record struct Pulse(EngineCommand Command, bool IsCutOff)
{
    // A micrometre a second is the solver's own noise: a millimetre over a quarter of an hour.
    private const double Negligible = 1e-9;

    /// <summary>The smallest change of velocity that is commanded, in km/s.</summary>
    public static double Least(in Engine engine, double mass) => Math.Max(engine.LeastImpulse / mass, Negligible);

    /// <summary>
    /// Full thrust along the velocity to be gained, from <paramref name="start"/> to the cut-off or the cycle's end.
    /// </summary>
    public static Pulse Along(Vec3 toGain, double start, in Vehicle vehicle, in CycleSettings settings)
    {
        Engine engine = settings.Engine;
        double room = vehicle.Time + settings.Period - start, needed = toGain.Length, least = Least(engine, vehicle.Mass);
        if (!(room > 0)) return default;

        double deltaV = Math.Min(needed, engine.Reach(room, vehicle.Mass));

        // Rather than leave less than the engine can give, leave it a whole least impulse, and some to spare.
        if (deltaV < needed && needed - deltaV < least && needed >= 3 * least) deltaV = needed - 1.5 * least;
        if (!(deltaV >= least)) return default;

        double duration = Math.Min(engine.Duration(deltaV, vehicle.Mass), room);
        return new(new(start, duration, toGain / needed, deltaV), needed - deltaV < least);
    }

    /// <summary>
    /// Brings position and velocity to the aim point's together, at <paramref name="end"/>. With V and R the velocity and
    /// position that coasting would lack then, and T the time to go, the acceleration of least energy is V / T + 6 E (1 - 2
    /// t / T) / T^2,
    /// where E = R - V T / 2 is what even braking would leave. The pulse is its integral over the cycle, placed in the middle.
    /// </summary>
    public static Pulse Braking(in State lacking, double start, double end, in Vehicle vehicle, in CycleSettings settings)
    {
        Engine engine = settings.Engine;
        double room = vehicle.Time + settings.Period - start, toGo = end - start, share = room / toGo;
        if (!(room > 0)) return default;

        Vec3 even = share * lacking.Velocity, error = lacking.Position - toGo / 2 * lacking.Velocity;
        Vec3 steering = 6 * share * (1 - share) / toGo * error;

        // The gain grows without bound towards the end, so position gets only the spare thrust, and cannot chase noise with
        // more.
        double spare = Math.Min(1 / settings.BrakingThrottle - 1, 0.5) * even.Length;
        if (steering.Length > spare) steering = spare / steering.Length * steering;

        // A weak engine is asked for more, but never for more than the whole burn that is validated.
        Vec3 wanted = even + steering;
        double most = Math.Min(lacking.Velocity.Length, engine.Reach(room, vehicle.Mass));
        double deltaV = Math.Min(wanted.Length / vehicle.ThrustShare, most);
        if (!(deltaV >= Least(engine, vehicle.Mass))) return default;

        double duration = Math.Min(engine.Duration(deltaV, vehicle.Mass), room);
        return new(new(start + (room - duration) / 2, duration, wanted.Unit(), deltaV), false);
    }
}
