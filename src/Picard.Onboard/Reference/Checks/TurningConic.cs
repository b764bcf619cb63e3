using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>A conic that turns about the spin axis at about the rate that J2 gives an orbit's node.</summary>
internal sealed class TurningConic : IExactMotion
{
    private readonly State conic;
    private readonly double mu, rate;
    private readonly Vec3 axis;

    public TurningConic(in ForceModel forces, in State start)
    {
        (mu, axis) = (forces.Gravity.Mu, forces.Rotation.Orientation.Z);
        double r = start.Position.Length, depth = forces.Gravity.Radius / r;
        double overA = Math.Abs(2 / r - start.Velocity.Dot(start.Velocity) / mu);
        rate = -forces.Gravity.J2 * depth * depth * Math.Sqrt(mu * overA) * overA;
        conic = new(start.Position, start.Velocity - rate * axis.Cross(start.Position));
    }

    public bool Covers(double elapsed) => true;

    // x = R c, with R turning at w: x' = R (c' + w x c) and x'' = R (c'' + 2 w x c' + w x (w x c)).
    public Status At(double elapsed, out State state, out Vec3 acceleration)
    {
        Status status = Kepler.Propagate(mu, conic, elapsed, out State c);
        (double sin, double cos) = Elementary.SinCos(rate * elapsed);
        Vec3 w = rate * axis, carried = w.Cross(c.Position);
        double r = c.Position.Length;
        state = new(Turn(c.Position, sin, cos), Turn(c.Velocity + carried, sin, cos));
        acceleration = Turn(w.Cross(2 * c.Velocity + carried) - mu / (r * r * r) * c.Position, sin, cos);
        return status;
    }

    private Vec3 Turn(Vec3 v, double sin, double cos) => cos * v + sin * axis.Cross(v) + (1 - cos) * axis.Dot(v) * axis;
}
