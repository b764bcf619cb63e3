using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Link;

/// <summary>The layout of each value on the wire. Fields go in the order in which they are written here.</summary>
internal static class Layouts
{
    public static Command Command(this ref Wire w, Command x, scoped Span<double> list) => x.Kind switch
    {
        PacketKind.Reset or PacketKind.FlipBit => x with { Number = w.U32(x.Number) },
        PacketKind.Field => x with { Field = w.Field(x.Field) },
        PacketKind.Coefficients => x with { Number = w.U32(x.Number), Count = w.List(list, x.Count) },
        PacketKind.Configure => x with { Configuration = w.Configuration(x.Configuration) },
        PacketKind.Mission => x with { Mission = w.Mission(x.Mission), Count = w.List(list, x.Count) },
        PacketKind.Step => x with { Time = w.F64(x.Time), Navigation = w.Navigation(x.Navigation) },
        _ => x,
    };

    public static Reply Reply(this ref Wire w, Reply x) => new(x.Kind, w.U16(x.Answers), w.Counters(x.Counters))
    {
        Outcome = x.Kind == PacketKind.Ack ? (Outcome)w.U8((int)x.Outcome) : default,
        Telemetry = x.Kind == PacketKind.Telemetry ? w.Telemetry(x.Telemetry) : default,
        Health = x.Kind == PacketKind.Health ? w.Health(x.Health) : default,
    };

    private static FieldHeader Field(this ref Wire w, FieldHeader x) => new(w.F64(x.Mu), w.F64(x.Radius), w.U16(x.Degree));

    private static Configuration Configuration(this ref Wire w, Configuration x) =>
        new(w.Settings(x.Settings), w.Rotation(x.Rotation)) { AllowBitFlips = w.Flag(x.AllowBitFlips) };

    private static Mission Mission(this ref Wire w, Mission x)
    {
        Destination target =
            new(w.Flag(x.Target.IsOrbit), w.State(x.Target.State), w.F64(x.Target.Time), w.Vector(x.Target.Offset));
        (bool departs, double departure) = (w.Flag(x.DepartureTime.HasValue), w.F64(x.DepartureTime ?? 0));
        return new(target, departs ? departure : null, w.F64(x.ArrivalTime))
        {
            Revolutions = w.U16(x.Revolutions),
            Branch = (Branch)w.U8((int)x.Branch),
            Normal = w.Vector(x.Normal),
            Arrival = (Arrival)w.U8((int)x.Arrival),
            SurfaceVelocity = w.Vector(x.SurfaceVelocity),
        };
    }

    private static Navigation? Navigation(this ref Wire w, Navigation? navigation)
    {
        if (!w.Flag(navigation.HasValue)) return null;

        Navigation x = navigation.GetValueOrDefault();
        return new(w.F64(x.Time), w.State(x.State), w.F64(x.Mass))
        {
            Covariance = new(
                w.Symmetric(x.Covariance.Position),
                w.Symmetric(x.Covariance.Velocity),
                w.Matrix(x.Covariance.VelocityByPosition)),
            Target = w.Flag(x.Target.HasValue) ? w.State(x.Target.GetValueOrDefault()) : null,
        };
    }

    private static CycleSettings Settings(this ref Wire w, CycleSettings x) => new(w.F64(x.Period), w.Engine(x.Engine))
    {
        Limits = w.Limits(x.Limits),
        Targeting = (Targeting)w.U8((int)x.Targeting),
        Budget = w.Budget(x.Budget),
        Trims = w.U8(x.Trims),
        BrakingThrottle = w.F64(x.BrakingThrottle),
        HalfTurnCone = w.F64(x.HalfTurnCone),
    };

    private static Engine Engine(this ref Wire w, Engine x) => new(w.F64(x.Thrust), w.F64(x.ExhaustSpeed), w.F64(x.DryMass))
    {
        LeastImpulse = w.F64(x.LeastImpulse),
        SizeError = w.F64(x.SizeError),
        PointingError = w.F64(x.PointingError),
    };

    private static Limits Limits(this ref Wire w, Limits x) => new()
    {
        MaxNavigationAge = w.F64(x.MaxNavigationAge),
        MinAltitude = w.F64(x.MinAltitude),
        MaxDeltaV = w.F64(x.MaxDeltaV),
        MaxCorrection = w.F64(x.MaxCorrection),
        MaxMiss = w.F64(x.MaxMiss),
        Sigmas = w.F64(x.Sigmas),
        SteadyWithin = w.F64(x.SteadyWithin),
        SteadyCycles = w.U16(x.SteadyCycles),
        MaxHold = w.F64(x.MaxHold),
    };

    private static Budget Budget(this ref Wire w, Budget x) => new()
    {
        Tolerance = w.F64(x.Tolerance),
        ZonalSteps = w.U8(x.ZonalSteps),
        DraftSteps = w.U8(x.DraftSteps),
        FullFieldSteps = w.U8(x.FullFieldSteps),
    };

    private static BodyRotation Rotation(this ref Wire w, BodyRotation x) =>
        new(w.F64(x.Angle), w.F64(x.Rate)) { Orientation = w.Matrix(x.Orientation), PolarMotion = w.Matrix(x.PolarMotion) };

    private static Telemetry Telemetry(this ref Wire w, Telemetry x) => new()
    {
        Time = w.F64(x.Time),
        Phase = (Phase)w.U8((int)x.Phase),
        Burn = (BurnKind)w.U8((int)x.Burn),
        BurnIndex = w.U8(x.BurnIndex),
        CancelledBurns = w.U16(x.CancelledBurns),
        Refusals = (Refusals)w.U32((uint)x.Refusals),
        Validated = w.Flag(x.Validated),
        Planned = w.Flag(x.Planned),
        PlanStatus = (Status)w.U8((int)x.PlanStatus),
        Command = new(w.F64(x.Command.Start), w.F64(x.Command.Duration), w.Vector(x.Command.Direction), w.F64(x.Command.DeltaV)),
        VelocityToGain = w.Vector(x.VelocityToGain),
        Ignition = w.F64(x.Ignition),
        CutOff = w.F64(x.CutOff),
        CoastMiss = w.F64(x.CoastMiss),
        PlannedMiss = w.F64(x.PlannedMiss),
        LowestAltitude = w.F64(x.LowestAltitude),
        DispersedMiss = w.F64(x.DispersedMiss),
        DispersedAltitude = w.F64(x.DispersedAltitude),
        Work = w.Work(x.Work),
    };

    private static LinkCounters Counters(this ref Wire w, LinkCounters x) => new(
        w.U32(x.Accepted), w.U32(x.Refused), w.U32(x.Cut), w.U32(x.Damaged),
        w.U32(x.Repeated), w.U32(x.Late), w.U32(x.Unknown), w.U32(x.Lost));

    private static Health Health(this ref Wire w, Health x) =>
        new(w.I64(x.AllocatedBytes), w.I64(x.HeldBytes), w.Work(x.MostWork));

    private static Work Work(this ref Wire w, Work x) =>
        new(w.I64(x.Sweeps), w.I64(x.NodePasses), w.I64(x.FieldEvaluations), w.I64(x.FieldTerms));

    private static State State(this ref Wire w, State x) => new(w.Vector(x.Position), w.Vector(x.Velocity));

    private static Matrix3 Matrix(this ref Wire w, Matrix3 x) => new(w.Vector(x.X), w.Vector(x.Y), w.Vector(x.Z));

    private static Matrix3 Symmetric(this ref Wire w, Matrix3 x)
    {
        (double xx, double yx, double yy, Vec3 z) = (w.F64(x.X.X), w.F64(x.Y.X), w.F64(x.Y.Y), w.Vector(x.Z));
        return new(new(xx, yx, z.X), new(yx, yy, z.Y), z);
    }

    private static Vec3 Vector(this ref Wire w, Vec3 x) => new(w.F64(x.X), w.F64(x.Y), w.F64(x.Z));
}
