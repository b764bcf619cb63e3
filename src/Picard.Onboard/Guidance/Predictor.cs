using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>The cycle's only way to the solvers, so that all its work is counted in one place.</summary>
internal sealed class Predictor
{
    private readonly Grids grids = new();
    private readonly Capacity capacity;
    private readonly Workspace workspace;
    private readonly GuidanceRoutine routine;
    private readonly Propagator propagator;

    public Predictor(Capacity capacity)
    {
        (this.capacity, workspace) = (capacity, new WorkspacePool(capacity with { Workspaces = 1 }).Get());
        routine = new(Budget.Default, grids);

        // 1e-12 of an orbit is a hundredth of a millimetre. A coast may lay twice a transfer's nodes, as some segments are flown
        // again.
        propagator = new(new() { Tolerance = 1e-12, MaxSegments = 2 * capacity.Nodes / KsSegment.MostNodes }, grids);
    }

    public ForceModel Forces { get; set; }

    public Work Work { get; set; }

    public long WorkspaceBytes => capacity.WorkspaceBytes;

    /// <summary>The operators, which both solvers share, for checksums. For start-up only.</summary>
    public Memory<byte>[] Tables => grids.Tables;

    /// <summary>The most work of one round and so many coasts.</summary>
    public Work MostWork(in Budget budget, int coasts)
    {
        int degree = Forces.Gravity.Degree;
        Work most = GuidanceRound.MostWork(in budget, capacity.Nodes, degree);
        for (int i = 0; i < coasts; i++) most += propagator.MostWork(degree);
        return most;
    }

    public Status Coast(in State start, double from, double to, out Arc end)
    {
        Status status = propagator.Propagate(in start, from, to - from, Forces, workspace, out end);
        Work += end.Work;
        return status;
    }

    public Status Round(in Transfer transfer, in Budget budget, ref Solution solution)
    {
        Status status = routine.Solve(in transfer, Forces, in budget, workspace, ref solution);
        Work += solution.Work;
        return status;
    }

    /// <summary>
    /// The aim point's state at a time. A point moves on from the time of arrival, with the velocity wanted there.
    /// </summary>
    public Status Aim(in Mission mission, double time, out State aim)
    {
        Destination target = mission.Target;
        double epoch = target.IsOrbit ? target.Time : mission.ArrivalTime;
        aim = target.State;
        if (time != epoch)
        {
            Status status = Coast(target.State, epoch, time, out Arc end);
            if (status != Status.Ok) return status;
            aim = end.State;
        }

        aim = target.Beside(in aim);
        return aim.IsFinite ? Status.Ok : Status.BadInput;
    }

    /// <summary>The inertial velocity that the arrival burn is to give a vehicle in this state.</summary>
    public Vec3 FinalVelocity(in Mission mission, in State vehicle, in State aim)
    {
        if (mission.Arrival != Arrival.SurfaceVelocity)
            return mission.Arrival == Arrival.FlyBy ? vehicle.Velocity : aim.Velocity;

        // Over a pole every way is south or north, so east is taken to be the equatorial y axis.
        BodyRotation rotation = Forces.Rotation;
        Vec3 up = vehicle.Position.Unit(), east = rotation.Orientation.Z.Cross(up), wanted = mission.SurfaceVelocity;
        east = east.Length > 1e-12 ? east.Unit() : rotation.Orientation.Y;
        return rotation.Spin.Cross(vehicle.Position) + wanted.X * east + wanted.Y * up.Cross(east) + wanted.Z * up;
    }
}
