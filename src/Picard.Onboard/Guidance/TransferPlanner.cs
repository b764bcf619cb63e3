using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Plans a departure or a correction. What is left of the burn is taken as an impulse at its centroid, which is right to second
/// order in its duration; as the burn goes on that duration falls to nothing, and the error with it.
/// </summary>
internal readonly ref struct TransferPlanner(Predictor predictor, in CycleSettings settings, in Mission mission)
{
    private const int InPlaneSteps = 4;

    // A hold does not correct while a coast would end within this share of its box.
    private const double Deadband = 0.3;

    // A millimetre a second moves the arrival by metres: far above the propagator's noise, and far below any curvature.
    private const double Nudge = 1e-6;

    // A vehicle's own velocity is a guess for its departure if its orbit's major axis is this share of the aim's distance.
    private const double LeastReach = 0.5;

    private readonly Predictor predictor = predictor;
    private readonly ref readonly CycleSettings settings = ref settings;
    private readonly ref readonly Mission mission = ref mission;

    private double Mu => predictor.Mu;

    public Status Plan(in Vehicle vehicle, in Estimate estimate, in Burn burn, ref TargetingStart start, out Plan plan)
    {
        plan = default;
        Engine engine = settings.Engine;
        double soonest = vehicle.Time + engine.Centroid(burn.Account.Remaining, vehicle.Mass);
        double time = burn.IsLit ? soonest : Math.Max(burn.Time, soonest);
        if (!(time < mission.ArrivalTime)) return Status.NoSolution;

        Status status = predictor.Coast(vehicle.State, vehicle.Time, time, out Coast coast);
        if (status != Status.Ok) return status;

        status = predictor.Aim(in mission, in estimate, mission.ArrivalTime, out State aim);
        if (status != Status.Ok) return status;

        State before = coast.State;
        status = RequiredVelocity(time, in before, in aim, vehicle.Mass, in burn, ref start, out Vec3 required);
        if (status != Status.Ok) return status;

        // Without the burn the vehicle may well hit the surface, and that is no fault of the plan.
        status = predictor.Coast(in before, time, mission.ArrivalTime, out Coast unburnt);
        Vec3 toGain = required - before.Velocity, box = mission.Box;
        double ignition = burn.IsLit
            ? vehicle.Time
            : Math.Max(vehicle.Time, time - engine.Centroid(toGain.Length, vehicle.Mass));
        plan = new()
        {
            Time = time,
            Before = before,
            ToGain = toGain,
            EndTime = mission.ArrivalTime,
            Aim = aim,
            CoastMiss = status is Status.Ok or Status.Impact ? (aim.Position - unburnt.State.Position).Length : 0,
            Ignition = ignition,
            CutOff = ignition + engine.Duration(toGain.Length, vehicle.Mass),
            IsNeedless = mission.Leg == LegKind.Hold && !burn.IsLit && status == Status.Ok
                && (aim.Position - unburnt.State.Position).Length < Deadband * Math.Min(box.X, Math.Min(box.Y, box.Z)),
        };
        return Status.Ok;
    }

    private Status RequiredVelocity(
        double time, in State before, in State aim, double mass, in Burn burn, ref TargetingStart start, out Vec3 velocity)
    {
        bool departs = burn.Kind == BurnKind.Departure;
        var transfer = new Transfer(before.Position, aim.Position, mission.ArrivalTime - time)
        {
            StartTime = time,
            Normal = departs && mission.Normal != Vec3.Zero ? mission.Normal : before.Position.Cross(before.Velocity),
            Revolutions = mission.Revolutions,
            Branch = mission.Branch,
        };

        // The mission names the arc only from its start. From anywhere later, it is the one nearest to the arc being flown.
        Vec3? flown = !departs ? before.Velocity : burn.IsLit ? before.Velocity + burn.Account.Steered : null;
        if (!burn.IsLit)
            start.KeepsPlane = IsNearHalfTurn(in transfer, in before, flown, mass, burn.Account.Remaining, start.KeepsPlane);
        if (start.KeepsPlane) transfer = Flattened(in transfer);
        if (flown is { } reference) transfer = Nearest(in transfer, reference);

        if (!burn.IsLit) start.Guesses = !departs || IsOnItsWay(in before, aim.Position);
        if (start.Guesses) transfer = transfer with { Guess = flown ?? before.Velocity };

        bool choosesBranch = flown is null && mission.CheapestBranch && mission.Revolutions > 0;
        if (choosesBranch) transfer = transfer with { Branch = start.Branches.Next(predictor, in transfer) };
        start.Prepare(in transfer);
        Status status = start.Record(Solve(in transfer, aim.Position, ref start, out velocity));
        if (!choosesBranch) return status;

        // Within a plane, or as a conic, there is no solution of the routine's, and the departure's cost must decide.
        bool isWhole = settings.Targeting == Targeting.FullField && !start.KeepsPlane;
        double arrival =
            isWhole && mission.Arrival == Arrival.MatchTarget ? (aim.Velocity - start.Solution.ArrivalVelocity).Length : 0;
        bool isTooLow = isWhole && start.Solution.LowestRadius < predictor.Surface + settings.Limits.MinAltitude;
        return start.Branches.Record(
            transfer.Branch, status, isTooLow ? double.MaxValue : (velocity - before.Velocity).Length + arrival);
    }

    private Status Solve(in Transfer transfer, Vec3 aim, ref TargetingStart start, out Vec3 velocity)
    {
        if (settings.Targeting == Targeting.FullField && !start.KeepsPlane)
        {
            Status round = predictor.Round(in transfer, settings.Budget, ref start.Solution);
            velocity = start.Solution.DepartureVelocity;
            return round;
        }

        Status status = predictor.SolveConic(in transfer, out ConicSolution conic);
        velocity = conic.DepartureVelocity;
        if (status != Status.Ok || settings.Targeting == Targeting.Conic) return status;

        velocity += start.BeyondConic - start.BeyondConic.Dot(transfer.Normal) * transfer.Normal;
        status = ShootInPlane(in transfer, aim, ref velocity);
        start.BeyondConic = velocity - conic.DepartureVelocity;
        return status;
    }

    // Near a half turn a velocity across the plane hardly moves the arrival, so Lambert's answer would swing the whole plane to
    // mend a small miss. Gauss-Newton steps on the two components in the plane leave that miss for where it is cheap.
    private Status ShootInPlane(in Transfer transfer, Vec3 aim, ref Vec3 velocity)
    {
        Vec3 radial = transfer.From.Unit(), along = transfer.Normal.Cross(radial);
        Status status = EndOf(in transfer, velocity, out Vec3 end);
        Status first = EndOf(in transfer, velocity + Nudge * radial, out Vec3 a);
        Status second = EndOf(in transfer, velocity + Nudge * along, out Vec3 b);
        if (status != Status.Ok) return status;
        if (first != Status.Ok || second != Status.Ok) return Status.NotConverged;

        (a, b) = ((a - end) / Nudge, (b - end) / Nudge);
        double mended = 0;
        for (int step = 0; step < InPlaneSteps; step++)
        {
            if (step > 0) status = EndOf(in transfer, velocity, out end);
            if (status != Status.Ok) return status;

            Vec3 across = a.Cross(b), miss = aim - end;
            double x = miss.Cross(b).Dot(across) / across.Dot(across), y = a.Cross(miss).Dot(across) / across.Dot(across);
            velocity += x * radial + y * along;
            mended = (x * a + y * b).Length;
        }

        return !velocity.IsFinite ? Status.Diverged : mended <= settings.Budget.Tolerance ? Status.Ok : Status.NotConverged;
    }

    private Status EndOf(in Transfer transfer, Vec3 velocity, out Vec3 position)
    {
        Status status = predictor.Coast(new(transfer.From, velocity), transfer.StartTime, mission.ArrivalTime, out Coast arc);
        position = arc.State.Position;
        return status;
    }

    // The centroid moves on by half the burn's duration, so the cone is widened by the angle swept in that time. That angle
    // depends on the answer, so a burn that is inside leaves only by a wider cone still, and cannot flicker at the edge.
    private bool IsNearHalfTurn(in Transfer transfer, in State before, Vec3? flown, double mass, double deltaV, bool wasNear)
    {
        Vec3 from = transfer.From.Unit(), to = transfer.To.Unit();
        double rate = before.Velocity.Length / before.Position.Length;
        double cone = settings.HalfTurnCone, swept = rate * settings.Engine.Duration(deltaV, mass) / 2;
        cone += wasNear ? 1.5 * cone : Math.Min(cone, swept);
        if (!(from.Cross(to).Length < Elementary.Sin(cone))) return false;

        // A short hop ends near its start too, but there every direction tells.
        bool goesRound = flown is { } velocity
            ? MissionCheck.Turns(Mu, new(transfer.From, velocity), transfer.FlightTime) > 0.5
            : transfer.Revolutions > 0 || from.Cross(to).Dot(transfer.Normal) < 0;
        return from.Dot(to) < 0 || goesRound;
    }

    // From a parking orbit to far above it, the vehicle's velocity is a worse start than the conic's.
    private bool IsOnItsWay(in State before, Vec3 aim) =>
        1 / before.Position.Length - before.Velocity.Dot(before.Velocity) / (2 * Mu) < 1 / (LeastReach * aim.Length);

    private static Transfer Flattened(in Transfer transfer)
    {
        Vec3 normal = transfer.From.Cross(transfer.Normal).Cross(transfer.From).Unit();
        return transfer with { Normal = normal, To = transfer.To - transfer.To.Dot(normal) * normal };
    }

    private Transfer Nearest(in Transfer transfer, Vec3 velocity)
    {
        int turns = (int)Math.Min(MissionCheck.Turns(Mu, new(transfer.From, velocity), transfer.FlightTime), 1000);
        Transfer nearest = transfer with { Revolutions = turns };
        double least = double.PositiveInfinity;
        for (long family = TransferFamilies.UpTo(turns - 2); family < TransferFamilies.UpTo(turns + 1); family++)
        {
            Transfer candidate = transfer.InFamily(family);
            if (predictor.SolveConic(in candidate, out ConicSolution conic) != Status.Ok) continue;

            double distance = (conic.DepartureVelocity - velocity).Length;
            if (distance < least) (least, nearest) = (distance, candidate);
        }

        return nearest;
    }
}
