using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>The worst of some flights of a plan.</summary>
/// <param name="Miss">In km.</param>
/// <param name="Altitude">The least, in km.</param>
internal readonly record struct Envelope(double Miss, double Altitude);

/// <summary>
/// Judges a plan by flying it with the propagator, which takes nothing from the solver but the velocity. Every comparison is
/// written so that a NaN fails it.
/// </summary>
internal readonly ref struct Validator(Predictor predictor, in CycleSettings settings, in Mission mission)
{
    /// <summary>Each way along each error: a coast to the impulse and two flights on. Then two sizes in five directions.</summary>
    public const int DispersedCoasts = 2 * Covariance.Size * 3 + 2 * 5;

    // A burn's own needs move this much in a cycle in which its centroid moves.
    private const double DriftShare = 0.05;

    private readonly ref readonly CycleSettings settings = ref settings;
    private readonly ref readonly Mission mission = ref mission;

    /// <summary>Whether a plan is near enough to the burn's last, allowing for an engine that gave nothing or double.</summary>
    public bool Agrees(in Plan plan, in Burn burn, double mass)
    {
        if (burn.Plan is not { } last || burn.SteadyCycles < 0) return false;

        double size = last.ToGain.Length, allowed = settings.Limits.SteadyWithin;
        if (plan.Time != last.Time) allowed += DriftShare * size;
        if (burn.IsLit) allowed += 2 * Math.Min(burn.Spent, settings.Engine.Reach(settings.Period, mass));
        return (plan.ToGain - last.ToGain).Length <= allowed;
    }

    /// <summary>The checks of every cycle.</summary>
    public Refusals CheckNominal(in Plan plan, in Burn burn, double mass, out Envelope flown)
    {
        (Engine engine, Limits limits) = (settings.Engine, settings.Limits);
        flown = new(0, double.PositiveInfinity);
        Refusals refusals = burn.SteadyCycles < limits.SteadyCycles ? Refusals.Unsteady : Refusals.None;
        Status status = Fly(in plan, plan.Before, plan.ToGain, ref flown, out State end);
        if (status is not (Status.Ok or Status.Impact)) return refusals | Refusals.NotConverged;
        if (status == Status.Impact || !(flown.Altitude >= limits.MinAltitude)) refusals |= Refusals.LowAltitude;

        double now = plan.ToGain.Length, cap = burn.Kind == BurnKind.Correction ? limits.MaxCorrection : limits.MaxDeltaV;
        double later = burn.Kind == BurnKind.Arrival ? 0 : (predictor.FinalVelocity(in mission, in end, plan.Aim) - end.Velocity).Length;
        if (!(burn.Spent + now <= cap && later <= limits.MaxDeltaV)) refusals |= Refusals.DeltaV;
        if (!(engine.Propellant((1 + engine.SizeError) * (now + later), mass) <= mass - engine.DryMass)) refusals |= Refusals.Propellant;
        if (burn.Spent > 2 * (burn.Expected + engine.Reach(settings.Period, mass))) refusals |= Refusals.EngineFault;
        return refusals;
    }

    /// <summary>
    /// The checks of a cycle in which the burn is due. The engine's errors are put on all that is left of the burn, as if no later
    /// cycle would correct them. An error of zero needs no flight.
    /// </summary>
    public Refusals CheckDispersed(in Plan plan, in Vehicle vehicle, Navigator navigator, ref Envelope worst)
    {
        (Engine engine, Limits limits) = (settings.Engine, settings.Limits);
        Refusals refusals = Refusals.None;
        for (int i = 0; i < 2 * Covariance.Size; i++)
        {
            State error = navigator.Error(i / 2, vehicle.Time);
            double scale = i % 2 == 0 ? limits.Sigmas : -limits.Sigmas;
            if (scale * (error.Position.Length + error.Velocity.Length) == 0) continue;

            State start = new(vehicle.State.Position + scale * error.Position, vehicle.State.Velocity + scale * error.Velocity);
            Status status = predictor.Coast(in start, vehicle.Time, plan.Time, out Arc coast);
            refusals |= status == Status.Ok ? FlyBothSizes(in plan, coast.State, plan.ToGain, ref worst) : Failure(status);
        }

        if (engine.SizeError > 0) refusals |= FlyBothSizes(in plan, plan.Before, plan.ToGain, ref worst);
        if (engine.PointingError > 0) refusals |= FlyMispointed(in plan, ref worst);
        if (!(worst.Miss <= limits.MaxMiss)) refusals |= Refusals.DispersedMiss;
        if (!(worst.Altitude >= limits.MinAltitude)) refusals |= Refusals.DispersedAltitude;
        return refusals;
    }

    private static Refusals Failure(Status status) =>
        status == Status.Ok ? Refusals.None : status == Status.Impact ? Refusals.DispersedAltitude : Refusals.DispersedMiss;

    // Tilted each way in the vertical plane that holds the burn, and each way out of it.
    private Refusals FlyMispointed(in Plan plan, ref Envelope worst)
    {
        Vec3 axis = plan.ToGain.Unit(), side = axis.Cross(plan.Before.Position.Unit());
        if (side.Length < 1e-6) side = axis.Cross(Math.Abs(axis.Z) < 0.5 ? Vec3.UnitZ : Vec3.UnitX);
        side = side.Unit();

        (double sin, double cos) = Elementary.SinCos(settings.Engine.PointingError);
        Refusals refusals = Refusals.None;
        for (int quarter = 0; quarter < 4; quarter++, side = axis.Cross(side))
            refusals |= FlyBothSizes(in plan, plan.Before, cos * plan.ToGain + sin * plan.ToGain.Length * side, ref worst);
        return refusals;
    }

    private Refusals FlyBothSizes(in Plan plan, in State before, Vec3 deltaV, ref Envelope worst)
    {
        double error = settings.Engine.SizeError;
        Refusals refusals = Failure(Fly(in plan, in before, (1 + error) * deltaV, ref worst, out _));
        return error == 0 ? refusals : refusals | Failure(Fly(in plan, in before, (1 - error) * deltaV, ref worst, out _));
    }

    private Status Fly(in Plan plan, in State before, Vec3 deltaV, ref Envelope worst, out State end)
    {
        Status status = predictor.Coast(new(before.Position, before.Velocity + deltaV), plan.Time, plan.EndTime, out Arc arc);
        end = arc.State;
        if (status is Status.Ok or Status.Impact)
        {
            double altitude = arc.LowestRadius - predictor.Forces.Gravity.Radius;
            worst = new(Math.Max(worst.Miss, (plan.Aim.Position - end.Position).Length), Math.Min(worst.Altitude, altitude));
        }

        return status;
    }
}
