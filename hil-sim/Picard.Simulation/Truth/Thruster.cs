using Picard.Ground.Sampling;
using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Scenarios;

namespace Picard.Simulation.Truth;

/// <summary>The engine with a scenario's errors.</summary>
internal sealed class ErringEngine(EngineErrors errors, long seed, double period) : IEngine
{
    // A share of a period. It keeps a pulse that starts with its cycle from being rounded into the one before.
    private const double Nudge = 1e-6;

    public EngineResponse Respond(in EngineCommand pulse)
    {
        SeededRandom random = Streams.At(seed, Streams.Engine, Math.Floor(pulse.Start / period + Nudge));
        double share = Math.Max(0, 1 + errors.SizeBias + errors.SizeSigma * random.Normal());
        Vec3 turn = errors.PointingBias + errors.PointingSigma * random.Normal3();
        return new((pulse.Direction + turn.Cross(pulse.Direction)).Unit(), share);
    }
}

/// <summary>Puts an engine's pulses into a vehicle's path. It stops when the propellant runs out.</summary>
internal sealed class Thruster(Engine nominal, IEngine engine, Trajectory vehicle)
{
    /// <summary>Which way the last pulse pushed, in the RIC axes of the vehicle as it began.</summary>
    public Vec3 LastDirection { get; private set; }

    /// <summary>Fires a pulse at a share of the usual thrust, and returns the change of velocity that it gave, in km/s.</summary>
    public double Fire(in EngineCommand pulse, double share)
    {
        (Vec3 direction, double own) = engine.Respond(in pulse);
        if (!(double.IsFinite(own) && own >= 0 && Math.Abs(direction.Length - 1) < 1e-6))
            throw new InputException("an engine's response needs a unit vector, and a share of thrust that is 0 or more");

        double scale = share * own;
        Knot before = vehicle.Reach(pulse.Start);
        LastDirection = new RicFrame(before.State).Axes * direction;
        if (scale == 0 || before.Mass <= nominal.DryMass) return 0;

        return double.IsFinite(nominal.Thrust)
            ? Burn(before, direction, scale * nominal.Thrust, pulse.Duration)
            : Kick(before, direction, Math.Min(scale * pulse.DeltaV, Gain(before.Mass, nominal.DryMass)));
    }

    private double Kick(in Knot before, Vec3 direction, double deltaV)
    {
        vehicle.Continue(before with
        {
            State = before.State with { Velocity = before.State.Velocity + deltaV * direction },
            Mass = before.Mass * Elementary.Exp(-deltaV / nominal.ExhaustSpeed),
        });
        return deltaV;
    }

    private double Burn(in Knot before, Vec3 direction, double thrust, double duration)
    {
        double flow = thrust / nominal.ExhaustSpeed;
        vehicle.Continue(before with { Thrust = thrust * direction, Flow = flow });
        Knot after = vehicle.Reach(before.Time + Math.Min(duration, (before.Mass - nominal.DryMass) / flow));
        vehicle.Continue(after with { Thrust = Vec3.Zero, Flow = 0 });
        return Gain(before.Mass, after.Mass);
    }

    private double Gain(double massBefore, double massAfter) => nominal.ExhaustSpeed * Elementary.Log(massBefore / massAfter);
}
