using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>The worst miss and the least altitude of some flights of a plan, in km.</summary>
internal readonly record struct Envelope(double Miss, double Altitude);

/// <summary>
/// Judges a plan by flying it with the propagator, which takes nothing from the solver but the velocity. A NaN fails every check.
/// </summary>
internal readonly ref struct Validator(Predictor predictor, in CycleSettings settings, in Mission mission)
{
    // A share of the body's radius. The field moves a periapsis by less than this from the conic's, within one revolution.
    private const double PeriapsisWobble = 0.006;

    // In s. A longer revolution is not flown, as the Sun and the Moon then decide its periapsis.
    private const double LongestRevolution = 2 * 86400;

    private readonly Predictor predictor = predictor;
    private readonly ref readonly CycleSettings settings = ref settings;
    private readonly ref readonly Mission mission = ref mission;

    /// <summary>The least radius of the conic through a state.</summary>
    public static double Periapsis(double mu, in State state)
    {
        Vec3 momentum = state.Position.Cross(state.Velocity);
        return momentum.Dot(momentum) / (mu + (state.Velocity.Cross(momentum) - mu * state.Position.Unit()).Length);
    }

    /// <summary>The checks of every plan.</summary>
    public Envelope CheckNominal(in Plan plan, in Burn burn, double mass, ref Violations found, out Coast flown)
    {
        (Engine engine, Limits limits) = (settings.Engine, settings.Limits);
        State after = plan.Before with { Velocity = plan.Before.Velocity + plan.ToGain };
        if (predictor.Coast(in after, plan.Time, plan.EndTime, out flown) is not (Status.Ok or Status.Impact))
        {
            found.Add(Refusals.NotConverged, flown.Time, plan.EndTime);
            return default;
        }

        State end = flown.State;
        var envelope = new Envelope((plan.Aim.Position - end.Position).Length, flown.LowestRadius - predictor.Surface);
        if (flown.Status == Status.Impact) found.Add(Refusals.LowAltitude, envelope.Altitude, limits.MinAltitude);
        found.RequireAtLeast(Refusals.LowAltitude, envelope.Altitude, limits.MinAltitude);

        Vec3 final = burn.Kind == BurnKind.Arrival || plan.IsOneOfMany
            ? end.Velocity
            : mission.FinalVelocity(predictor.Forces.Rotation, in end, plan.Aim);
        double now = plan.ToGain.Length, later = plan.Later + (final - end.Velocity).Length;
        bool corrects = burn.Kind == BurnKind.Correction;
        found.RequireAtMost(Refusals.DeltaV, burn.Account.Spent + now, corrects ? limits.MaxCorrection : limits.MaxDeltaV);
        found.RequireAtMost(Refusals.DeltaV, later, limits.MaxDeltaV);
        found.RequireAtMost(
            Refusals.Propellant, engine.Propellant((1 + engine.SizeError) * (now + later), mass), mass - engine.DryMass);
        found.RequireAtMost(Refusals.EngineFault, burn.Account.Spent, burn.Account.Allowed);

        bool mayDescend = limits.AllowDescent || mission.Arrival == Arrival.SurfaceVelocity;
        if (!mayDescend && !found.Has(Refusals.LowAltitude | Refusals.DeltaV))
            found.RequireAtLeast(Refusals.LowPeriapsis, LowestAfter(new(end.Position, final), plan.EndTime), limits.MinAltitude);
        return envelope;
    }

    /// <summary>The checks of a plan whose burn is near.</summary>
    public Envelope CheckDispersed(in Plan plan, in WorstCases cases, Envelope worst, ref Violations found)
    {
        for (int i = 0; i < cases.Count; i++)
        {
            Trial trial = cases.Flights[i];
            Status status = predictor.Coast(trial.After, plan.Time, plan.EndTime, out Coast flown);
            double miss = (plan.Aim.Position + trial.AimShift - flown.State.Position).Length;
            double altitude = flown.LowestRadius - predictor.Surface;
            if (status == Status.Impact) found.Add(Refusals.DispersedAltitude, altitude, settings.Limits.MinAltitude);
            if (status is not (Status.Ok or Status.Impact)) miss = double.PositiveInfinity;
            worst = new(Math.Max(worst.Miss, miss), Math.Min(worst.Altitude, altitude));
        }

        found.RequireAtMost(Refusals.DispersedMiss, worst.Miss, settings.Limits.MaxMiss);
        found.RequireAtLeast(Refusals.DispersedAltitude, worst.Altitude, settings.Limits.MinAltitude);
        return worst;
    }

    // The least altitude of the orbit that the mission leaves. It is flown where the conic is too near the limit to decide.
    private double LowestAfter(in State left, double time)
    {
        (double mu, double radius) = (predictor.Mu, left.Position.Length);
        double alpha = left.InverseAxis(mu);
        if (alpha <= 0 && left.Position.Dot(left.Velocity) >= 0) return radius - predictor.Surface;

        double altitude = Periapsis(mu, in left) - predictor.Surface, period = Math.Tau / (alpha * Math.Sqrt(mu * alpha));
        bool isMarginal = Math.Abs(altitude - settings.Limits.MinAltitude) < PeriapsisWobble * predictor.Surface;
        if (!(isMarginal && period < LongestRevolution)) return altitude;

        Status status = predictor.Coast(in left, time, time + period, out Coast flown);
        return status == Status.Ok ? flown.LowestRadius - predictor.Surface : Math.Min(altitude, 0) - double.Epsilon;
    }
}
