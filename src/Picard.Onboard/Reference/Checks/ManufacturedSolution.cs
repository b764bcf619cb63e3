using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// The method of manufactured solutions (Woollands and others, 2014): a problem next to the real one whose answer is known in
/// closed form. The answer is a conic that turns about the spin axis at about the rate that J2 gives an orbit's node. The
/// problem is the real force model plus the small force, a function of time alone, that makes this motion exact.
/// </summary>
public sealed class ManufacturedSolution
{
    private readonly ForceModel real;
    private readonly State start, conic;
    private readonly double startTime, rate;
    private readonly Vec3 axis;

    /// <summary>Sets the problem up. For start-up.</summary>
    /// <param name="forces">The real forces.</param>
    /// <param name="start">Where the motion starts.</param>
    /// <param name="startTime">When, on the force model's clock, in s.</param>
    /// <exception cref="ArgumentException">The model is not valid, or the start is not finite or is at the centre.</exception>
    public ManufacturedSolution(in ForceModel forces, in State start, double startTime)
    {
        if (!forces.IsValid || !start.IsFinite || !double.IsFinite(startTime) || start.Position.Length == 0)
            throw new ArgumentException(
                "A manufactured solution needs a valid force model and a finite start away from the centre.");

        (real, this.start, this.startTime, axis) = (forces, start, startTime, forces.Rotation.Orientation.Z);
        double mu = forces.Gravity.Mu, r = start.Position.Length, depth = forces.Gravity.Radius / r;
        double overA = Math.Abs(2 / r - start.Velocity.Dot(start.Velocity) / mu);
        rate = -forces.Gravity.J2 * depth * depth * Math.Sqrt(mu * overA) * overA;
        conic = new(start.Position, start.Velocity - rate * axis.Cross(start.Position));
        Forces = forces with { Description = default, Extra = new Residual(this) };
    }

    /// <summary>The forces under which <see cref="At"/> is the exact motion.</summary>
    public ForceModel Forces { get; }

    /// <summary>The exact state at a time on the force model's clock, in s.</summary>
    public Status At(double time, out State state) => Motion(time, out state, out _);

    /// <summary>
    /// Flies the problem for <paramref name="duration"/> s, and gives the mean of the relative errors of position and velocity;
    /// infinite unless the status is ok.
    /// </summary>
    public Status Measure(IPropagator propagator, double duration, Workspace workspace, out double error)
    {
        error = double.PositiveInfinity;
        if (propagator is null) return Status.BadInput;

        Status status = propagator.Propagate(start, startTime, duration, Forces, workspace, out Arc arc);
        if (status != Status.Ok) return status;

        status = At(arc.Time, out State exact);
        if (status == Status.Ok) error = Invariants.RelativeError(arc.State, exact);
        return status;
    }

    // x = R c, with R turning at w: x' = R (c' + w x c) and x'' = R (c'' + 2 w x c' + w x (w x c)).
    private Status Motion(double time, out State state, out Vec3 acceleration)
    {
        Status status = Kepler.Propagate(real.Gravity.Mu, conic, time - startTime, out State c);
        (double sin, double cos) = Elementary.SinCos(rate * (time - startTime));
        Vec3 w = rate * axis, carried = w.Cross(c.Position);
        double r = c.Position.Length;
        state = new(Turn(c.Position, sin, cos), Turn(c.Velocity + carried, sin, cos));
        acceleration = Turn(w.Cross(2 * c.Velocity + carried) - real.Gravity.Mu / (r * r * r) * c.Position, sin, cos);
        return status;
    }

    private Vec3 Turn(Vec3 v, double sin, double cos) => cos * v + sin * axis.Cross(v) + (1 - cos) * axis.Dot(v) * axis;

    private sealed class Residual(ManufacturedSolution solution) : IForce
    {
        public Vec3 Acceleration(double time, in State state)
        {
            if (solution.Motion(time, out State exact, out Vec3 wanted) != Status.Ok) return double.NaN * wanted;

            Vec3 residual = wanted - solution.real.Acceleration(time, exact);
            return solution.real.IsGravityAlone ? residual : residual + solution.real.OtherAcceleration(time, state);
        }
    }
}
