using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>Where a mission wants the vehicle, and how fast.</summary>
internal static class Aiming
{
    /// <summary>
    /// The aim point's state at a time. Unless it is at rest beside a target, it coasts on from the time of arrival.
    /// </summary>
    public static Status Aim(this Predictor predictor, in Mission mission, in Estimate estimate, double time, out State aim)
    {
        bool coasts = !mission.Target.IsOrbit || mission.AimMoves;
        double anchor = coasts ? mission.ArrivalTime : time;
        aim = mission.Target.State;
        if (mission.Target.IsOrbit)
        {
            Status status = predictor.Coast(estimate.Target.State, estimate.Time, anchor, out Coast target, Craft.Target);
            aim = mission.AimBeside(predictor.Mu, target.State);
            if (status != Status.Ok || !aim.IsFinite) return status == Status.Ok ? Status.BadInput : status;
        }

        predictor.Coast(in aim, anchor, time, out Coast end);
        aim = end.State;
        return end.Status;
    }

    /// <summary>The aim point's state while the target has this one.</summary>
    public static State AimBeside(this in Mission mission, double mu, in State target)
    {
        Vec3 offset = mission.Target.Offset;
        if (offset == Vec3.Zero && mission.RelativeVelocity == Vec3.Zero) return target;
        if (!mission.CurvedOffset && mission.Motion == RelativeMotion.Given)
            return new RicFrame(in target).ToInertial(new(offset, mission.RelativeVelocity));

        // Along the curve, the point is where the target will be, or was, when it has gone that far.
        double acrossRadius = target.Position.Unit().Cross(target.Velocity).Length;
        if (Kepler.Propagate(mu, in target, offset.Y / acrossRadius, out State foot) != Status.Ok)
            return target.Times(double.NaN);

        var frame = new RicFrame(in foot);
        double radius = foot.Position.Length, rate = frame.Axes.Y.Dot(foot.Velocity) / radius, scale = 1 + offset.X / radius;
        if (mission.Motion == RelativeMotion.Given) return frame.ToInertial(new(offset with { Y = 0 }, mission.RelativeVelocity));
        if (mission.Motion == RelativeMotion.Coelliptic)
            return new(scale * foot.Position + offset.Z * frame.Axes.Z, foot.Velocity / Math.Sqrt(scale));

        // The radial and cross-track offsets turn into each other, and the speed is that of the target's own energy.
        State circling = frame.ToInertial(new(offset with { Y = 0 }, rate * new Vec3(-offset.Z, -2 * offset.X, offset.X)));
        double speed = Math.Sqrt(foot.Velocity.Dot(foot.Velocity) + 2 * mu * (1 / circling.Position.Length - 1 / radius));
        return circling with { Velocity = speed * circling.Velocity.Unit() };
    }

    /// <summary>The inertial velocity that the arrival burn is to give a vehicle in this state.</summary>
    public static Vec3 FinalVelocity(this in Mission mission, in BodyRotation rotation, in State vehicle, in State aim)
    {
        if (mission.Arrival != Arrival.SurfaceVelocity)
            return mission.Arrival == Arrival.FlyBy ? vehicle.Velocity : aim.Velocity;

        // Over a pole every way is south or north, so east is taken to be the equatorial y axis.
        Vec3 up = vehicle.Position.Unit(), east = rotation.Orientation.Z.Cross(up), wanted = mission.SurfaceVelocity;
        east = east.Length > 1e-12 ? east.Unit() : rotation.Orientation.Y;
        return rotation.Spin.Cross(vehicle.Position) + wanted.X * east + wanted.Y * up.Cross(east) + wanted.Z * up;
    }
}
