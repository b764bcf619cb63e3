using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>Where a mission wants the vehicle, and how fast.</summary>
internal static class Aiming
{
    /// <summary>
    /// The aim point's state at a time. A point moves on from the time of arrival, with the velocity wanted there.
    /// </summary>
    public static Status Aim(this Predictor predictor, in Mission mission, in Estimate estimate, double time, out State aim)
    {
        Destination target = mission.Target;
        Status status = target.IsOrbit
            ? predictor.Coast(estimate.Target.State, estimate.Time, time, out Coast end, Craft.Target)
            : predictor.Coast(target.State, mission.ArrivalTime, time, out end, Craft.Target);
        aim = target.Beside(end.State);
        return status != Status.Ok || aim.IsFinite ? status : Status.BadInput;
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
