using Picard.Ground.Sampling;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;

namespace Picard.Simulation.Truth;

/// <summary>How the true engine differs from the one that guidance knows.</summary>
/// <param name="SizeBias">The share by which every pulse is too large.</param>
/// <param name="SizeSigma">The deviation of that share from pulse to pulse.</param>
/// <param name="PointingBias">A small turn of every pulse about the inertial axes, in rad.</param>
/// <param name="PointingSigma">The deviation of that turn from pulse to pulse, on each axis.</param>
internal sealed record EngineErrors(double SizeBias, double SizeSigma, Vec3 PointingBias, double PointingSigma);

/// <summary>The true engine. It stops when the propellant runs out.</summary>
internal sealed class Thruster(Engine nominal, EngineErrors errors, Trajectory vehicle, SeededRandom random)
{
    /// <summary>Fires a pulse at a share of the usual thrust, and returns the change of velocity that it gave, in km/s.</summary>
    public double Fire(in EngineCommand pulse, double share)
    {
        double scale = share * Math.Max(0, 1 + errors.SizeBias + errors.SizeSigma * random.Normal());
        Vec3 turn = errors.PointingBias + errors.PointingSigma * random.Normal3();
        Vec3 direction = (pulse.Direction + turn.Cross(pulse.Direction)).Unit();

        Knot before = vehicle.Reach(pulse.Start);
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
