using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Judges a plan by flying it with the propagator, which takes nothing from the solver but the velocity. Every comparison is
/// written so that a NaN fails it.
/// </summary>
internal readonly ref struct Validator(Predictor predictor, in CycleSettings settings, in Mission mission)
{
    /// <summary>
    /// Each way along 8 errors: a coast to the impulse and two flights on. Then two sizes, and two flights' tilts.
    /// </summary>
    public const int DispersedCoasts = 2 * (Covariance.Size + 2) * 3 + 2 + 2 * Tilts;

    // The last is within a 32nd of a turn of the worst, where a tilt has 98% of its effect.
    private const int Tilts = 8;

    // Where power iteration is slow, the directions that it chooses between are about equally bad.
    private const int PowerSteps = 12;

    private readonly ref readonly CycleSettings settings = ref settings;
    private readonly ref readonly Mission mission = ref mission;

    /// <summary>The checks of every cycle.</summary>
    public Refusals CheckNominal(in Plan plan, in Burn burn, double mass, out Envelope flown)
    {
        (Engine engine, Limits limits) = (settings.Engine, settings.Limits);
        flown = new(0, double.PositiveInfinity);
        Refusals refusals = burn.Gate.Cycles < limits.SteadyCycles ? Refusals.Unsteady : Refusals.None;
        Status status = Fly(in plan, new(plan.Before, plan.ToGain), ref flown, out Arc arc);
        State end = arc.State;
        if (status is not (Status.Ok or Status.Impact)) return refusals | Refusals.NotConverged;
        if (status == Status.Impact || !(flown.Altitude >= limits.MinAltitude)) refusals |= Refusals.LowAltitude;

        double now = plan.ToGain.Length, cap = burn.Kind == BurnKind.Correction ? limits.MaxCorrection : limits.MaxDeltaV;
        Vec3 final = burn.Kind == BurnKind.Arrival ? end.Velocity : predictor.FinalVelocity(in mission, in end, plan.Aim);
        double later = (final - end.Velocity).Length;
        double propellant = engine.Propellant((1 + engine.SizeError) * (now + later), mass);
        if (!(burn.Account.Spent + now <= cap && later <= limits.MaxDeltaV)) refusals |= Refusals.DeltaV;
        if (!(propellant <= mass - engine.DryMass)) refusals |= Refusals.Propellant;
        if (burn.Account.IsOverspent) refusals |= Refusals.EngineFault;
        return refusals;
    }

    /// <summary>
    /// The checks of a cycle in which the burn is due. The engine's errors are put on all that is left of the burn, as if no
    /// later cycle would correct them. An error of zero needs no flight.
    /// </summary>
    public Refusals CheckDispersed(in Plan plan, in Vehicle vehicle, Navigator navigator, ref Envelope worst)
    {
        (Engine engine, Limits limits) = (settings.Engine, settings.Limits);
        Refusals refusals = FlyNavigationErrors(in plan, in vehicle, navigator, ref worst);
        if (engine.SizeError > 0) refusals |= FlyBothSizes(in plan, plan.Before, ref worst, out _);
        if (engine.PointingError > 0)
        {
            // The errors come together, so the tilt goes on top of the worst that the others do.
            (Trial farthest, Trial lowest) = (worst.Farthest, worst.Lowest);
            refusals |= FlyMispointed(in plan, in farthest, forMiss: true, ref worst);
            refusals |= FlyMispointed(in plan, in lowest, forMiss: false, ref worst);
        }

        if (!(worst.Miss <= limits.MaxMiss)) refusals |= Refusals.DispersedMiss;
        if (!(worst.Altitude >= limits.MinAltitude)) refusals |= Refusals.DispersedAltitude;
        return refusals;
    }

    private static Refusals Failure(Status status) =>
        status == Status.Ok ? Refusals.None : status == Status.Impact ? Refusals.DispersedAltitude : Refusals.DispersedMiss;

    // The weights, on independent errors that each shift the arrival so, of the error that shifts it most.
    private static void WorstForMiss(ReadOnlySpan<Vec3> shifts, Span<double> weights)
    {
        Vec3 direction = Vec3.Zero;
        foreach (Vec3 shift in shifts) direction = shift.Length > direction.Length ? shift : direction;
        for (int step = 0; step < PowerSteps; step++)
        {
            Vec3 next = Vec3.Zero, unit = direction.Unit();
            for (int i = 0; i < shifts.Length; i++) next += (weights[i] = shifts[i].Dot(unit)) * shifts[i];
            direction = next;
        }
    }

    // The independent errors, weighted so that the sum is one standard deviation long; zero if the weights say nothing.
    private static State Blend(Navigator navigator, double time, ReadOnlySpan<double> weights)
    {
        (Vec3 position, Vec3 velocity, double square) = (Vec3.Zero, Vec3.Zero, 0);
        for (int i = 0; i < weights.Length; i++)
        {
            State error = navigator.Error(i, time);
            (position, velocity) = (position + weights[i] * error.Position, velocity + weights[i] * error.Velocity);
            square += weights[i] * weights[i];
        }

        return Check.Positive(square) ? new(position / Math.Sqrt(square), velocity / Math.Sqrt(square)) : default;
    }

    // A covariance has many square roots, and the columns of any one may show as little as 1 / sqrt(6) of the worst case. So
    // the flights along Cholesky's columns also give the slopes from which the two worst errors are found, and flown.
    private Refusals FlyNavigationErrors(in Plan plan, in Vehicle vehicle, Navigator navigator, ref Envelope worst)
    {
        Span<Vec3> shifts = stackalloc Vec3[Covariance.Size];
        Span<double> rises = stackalloc double[Covariance.Size], weights = stackalloc double[Covariance.Size];
        Refusals refusals = Refusals.None;
        for (int i = 0; i < Covariance.Size; i++)
        {
            State error = navigator.Error(i, vehicle.Time);
            refusals |= FlyEachWay(in plan, in vehicle, in error, ref worst, out shifts[i], out rises[i]);
        }

        WorstForMiss(shifts, weights);
        refusals |= FlyEachWay(in plan, in vehicle, Blend(navigator, vehicle.Time, weights), ref worst, out _, out _);
        return refusals | FlyEachWay(in plan, in vehicle, Blend(navigator, vehicle.Time, rises), ref worst, out _, out _);
    }

    // Also says how much further the arc ends, and how much higher it stays, with the error than against it.
    private Refusals FlyEachWay(
        in Plan plan, in Vehicle vehicle, in State error, ref Envelope worst, out Vec3 shift, out double rise)
    {
        (shift, rise) = (Vec3.Zero, 0);
        if (settings.Limits.Sigmas * (error.Position.Length + error.Velocity.Length) == 0) return Refusals.None;

        Refusals refusals = Refusals.None;
        for (int sign = 1; sign >= -1; sign -= 2)
        {
            double scale = sign * settings.Limits.Sigmas;
            State start = new(vehicle.State.Position + scale * error.Position, vehicle.State.Velocity + scale * error.Velocity);
            Status status = predictor.Coast(in start, vehicle.Time, plan.Time, out Arc arc);
            refusals |= status == Status.Ok ? FlyBothSizes(in plan, arc.State, ref worst, out arc) : Failure(status);
            (shift, rise) = (shift + sign * arc.State.Position, rise + sign * arc.LowestRadius);
        }

        return refusals;
    }

    // Searches the cone: each quarter of a turn round the burn, then to either side of the worst, by ever smaller steps.
    private Refusals FlyMispointed(in Plan plan, in Trial straight, bool forMiss, ref Envelope worst)
    {
        Vec3 axis = straight.DeltaV.Unit(), side = axis.Cross(plan.Before.Position.Unit());
        if (side.Length < 1e-6) side = axis.Cross(Math.Abs(axis.Z) < 0.5 ? Vec3.UnitZ : Vec3.UnitX);
        side = straight.DeltaV.Length * side.Unit();

        (double sin, double cos) = Elementary.SinCos(settings.Engine.PointingError);
        (double step, double centre, double best, double mostHarm) = (Math.PI / 2, 0, 0, double.NegativeInfinity);
        Refusals refusals = Refusals.None;
        for (int i = 0; i < Tilts; i++)
        {
            if (i >= 4 && i % 2 == 0) (step, centre) = (step / 2, best);
            double azimuth = i < 4 ? i * step : i % 2 == 0 ? centre + step : centre - step;
            (double y, double x) = Elementary.SinCos(azimuth);
            Vec3 tilted = cos * straight.DeltaV + sin * (x * side + y * axis.Cross(side));
            refusals |= Failure(Fly(in plan, straight with { DeltaV = tilted }, ref worst, out Arc arc));

            double harm = forMiss ? (plan.Aim.Position - arc.State.Position).Length : -arc.LowestRadius;
            if (harm > mostHarm) (best, mostHarm) = (azimuth, harm);
        }

        return refusals;
    }

    private Refusals FlyBothSizes(in Plan plan, State before, ref Envelope worst, out Arc larger)
    {
        double error = settings.Engine.SizeError;
        Refusals refusals = Failure(Fly(in plan, new(before, (1 + error) * plan.ToGain), ref worst, out larger));
        if (error > 0) refusals |= Failure(Fly(in plan, new(before, (1 - error) * plan.ToGain), ref worst, out _));
        return refusals;
    }

    private Status Fly(in Plan plan, in Trial trial, ref Envelope worst, out Arc arc)
    {
        State after = trial.Before with { Velocity = trial.Before.Velocity + trial.DeltaV };
        Status status = predictor.Coast(in after, plan.Time, plan.EndTime, out arc);
        double miss = (plan.Aim.Position - arc.State.Position).Length;
        double altitude = arc.LowestRadius - predictor.Forces.Gravity.Radius;
        if (status is Status.Ok or Status.Impact) worst = worst.With(in trial, miss, altitude);
        return status;
    }
}
