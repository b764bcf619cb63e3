using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>Plans the last burn, and watches the approach when there is none.</summary>
internal readonly ref struct ArrivalPlanner(Predictor predictor, in CycleSettings settings, in Mission mission)
{
    // Each pass cuts the error in the gravity loss by the ratio of gravity to thrust.
    private const int GravityLossPasses = 8;

    private readonly Predictor predictor = predictor;
    private readonly ref readonly CycleSettings settings = ref settings;
    private readonly ref readonly Mission mission = ref mission;

    public Status Plan(in Vehicle vehicle, in Estimate estimate, ref Burn burn, out Plan plan)
    {
        plan = default;
        double time = Math.Max(vehicle.Time, mission.ArrivalTime);
        bool isFree = burn.IsLit && mission.Arrival == Arrival.SurfaceVelocity;
        if (isFree) time = vehicle.Time;

        Status status = predictor.Coast(vehicle.State, vehicle.Time, time, out Coast coast);
        if (status != Status.Ok) return status;

        // A burn to a surface velocity gives up the position when it is lit.
        State aim = coast.State;
        if (!isFree) status = predictor.Aim(in mission, in estimate, time, out aim);
        if (status != Status.Ok) return status;

        plan = new()
        {
            Time = time,
            Before = coast.State,
            ToGain = mission.FinalVelocity(predictor.Forces.Rotation, coast.State, in aim) - coast.State.Velocity,
            EndTime = time,
            Aim = aim,
            CoastMiss = (aim.Position - coast.State.Position).Length,
            Ignition = time,
            CutOff = time,
        };
        if (mission.Arrival == Arrival.SurfaceVelocity) plan = ToSurfaceVelocity(in vehicle, burn.IsLit, in plan);
        return mission.Arrival == Arrival.MatchTarget ? ToRest(in vehicle, in estimate, ref burn, ref plan) : Status.Ok;
    }

    // Even braking, centred on the time of arrival, ends at the aim point; the steering removes what the engine gets wrong.
    private Status ToRest(in Vehicle vehicle, in Estimate estimate, ref Burn burn, ref Plan plan)
    {
        Engine engine = settings.Engine;
        double atFullThrust = plan.ToGain.Length * vehicle.Mass / (Math.Min(vehicle.ThrustShare, 1) * engine.Thrust);
        double atThrottle = atFullThrust / settings.BrakingThrottle, start = vehicle.Time;
        if (!burn.IsLit)
        {
            start = Math.Max(start, mission.ArrivalTime - atThrottle / 2);
            burn.BrakingEnd = start + atThrottle;
        }

        // After a late start, a hold or a weak engine, the end moves to where even braking stops nearest to the aim point.
        if (start == vehicle.Time && burn.Account.CutOffs == 0 && atFullThrust > settings.Period)
        {
            double closing = plan.ToGain.Dot(plan.ToGain);
            double untilNearest = plan.Time - start + (plan.Before.Position - plan.Aim.Position).Dot(plan.ToGain) / closing;
            double best = Math.Clamp(2 * untilNearest, atFullThrust, Math.Max(atThrottle, burn.BrakingEnd - start));
            if (Math.Abs(start + best - burn.BrakingEnd) > settings.Period) burn.BrakingEnd = start + best;
        }

        double end = Math.Max(burn.BrakingEnd, plan.Time), middle = (start + end) / 2;
        Status status = predictor.Coast(vehicle.State, vehicle.Time, middle, out Coast before);
        if (status != Status.Ok) return status;

        status = predictor.Coast(before.State, middle, end, out Coast unburnt);
        if (status != Status.Ok) return status;

        status = predictor.Aim(in mission, in estimate, end, out State aim);
        if (status != Status.Ok) return status;

        State lacking = new(aim.Position - unburnt.State.Position, aim.Velocity - unburnt.State.Velocity);
        bool isLast = end <= vehicle.Time + settings.Period || end == start;
        if (isLast) start = Math.Max(start, middle - engine.Centroid(lacking.Velocity.Length, vehicle.Mass));
        plan = plan with
        {
            Time = middle,
            Before = before.State,
            ToGain = lacking.Velocity,
            EndTime = end,
            Aim = aim,
            Ignition = start,
            CutOff = Math.Max(end, start + engine.Duration(lacking.Velocity.Length, vehicle.Mass)),
            Brakes = !isLast,
            ToMove = lacking.Position,
        };
        return Status.Ok;
    }

    // The velocity is wanted at cut-off, so the burn must also undo what gravity adds until then.
    private Plan ToSurfaceVelocity(in Vehicle vehicle, bool isLit, in Plan plan)
    {
        Engine engine = settings.Engine;
        State before = plan.Before;
        Vec3 gravity = predictor.Forces.Acceleration(plan.Time, in before), toGain = plan.ToGain;
        double start = plan.Time, end = plan.Time;
        for (int pass = 0; pass < GravityLossPasses; pass++)
        {
            double centroid = engine.Centroid(toGain.Length, vehicle.Mass);
            start = isLit ? vehicle.Time : Math.Max(vehicle.Time, mission.ArrivalTime - centroid);
            end = start + engine.Duration(toGain.Length, vehicle.Mass);

            double ahead = end - plan.Time;
            Vec3 position =
                before.Position + ahead * (before.Velocity + ahead / 2 * gravity) + (end - start - centroid) * toGain;
            Vec3 wanted = mission.FinalVelocity(predictor.Forces.Rotation, new(position, default), default);
            toGain = wanted - (before.Velocity + ahead * gravity);
        }

        return plan with { ToGain = toGain, Ignition = start, CutOff = end };
    }
}
