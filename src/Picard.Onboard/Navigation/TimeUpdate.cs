using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>The filter's time update: it moves the estimate on, with the pulses that were commanded.</summary>
internal static class TimeUpdate
{
    // In rad. Process noise is added as in free space, which holds over this much of an orbit.
    private const double LongestStep = 0.4;

    // The process noise is that of an acceleration of this share of the bound on what the model leaves out, which stays the same
    // for about this time in s: the time in which a low orbit crosses a harmonic of degree 30.
    private const double UsualShare = 1.0 / 30, CorrelationTime = 200;

    // Craft this far apart, in km, have independent errors of gravity. Close together, only this share of the variance differs.
    private const double CorrelationLength = 300, LeastIndependence = 0.01;

    // The engine's share drifts by this much, as a standard deviation, in each step that has a pulse.
    private const double EngineDrift = 0.003;

    // In s. A step ends this soon after the last pulse, so that the coast that follows is flown with that pulse in it.
    private const double AfterPulse = 1;

    /// <summary>The operations counted for one step, besides its coasts.</summary>
    public const long StepCost = 2 * ConicTransition.Cost + PulseLog.Cost + 40_000;

    /// <summary>Goes as far as the allowance lets it, and says whether that was all the way.</summary>
    public static bool Advance(
        ref Estimate estimate, double time, in PulseLog pulses, in FilterSettings settings, Dynamics dynamics)
    {
        while (estimate.Time < time && estimate.Vehicle.Exists)
        {
            double end = Math.Min(time, estimate.Time + LongestStep / FastestRate(in estimate, dynamics.Mu));
            if (pulses.HasPulseSince(estimate.Time)) end = Math.Min(end, pulses.Last.End + AfterPulse);
            if (!dynamics.TrySpend(StepCost)) return false;
            if (!TryStep(ref estimate, end, pulses.Between(estimate.Time, end), in settings, dynamics)) return false;
        }

        return true;
    }

    private static double FastestRate(in Estimate estimate, double mu)
    {
        double radius = estimate.Vehicle.State.Position.Length;
        if (estimate.Target.Exists) radius = Math.Min(radius, estimate.Target.State.Position.Length);
        return Math.Sqrt(mu / radius) / radius;
    }

    private static bool TryStep(
        ref Estimate estimate, double end, in PulseSum pulses, in FilterSettings settings, Dynamics dynamics)
    {
        (Track vehicle, Track target, double step) = (estimate.Vehicle, estimate.Target, end - estimate.Time);
        if (!TryCoast(ref vehicle, Craft.Vehicle, estimate.Time, end, dynamics)) return false;
        if (!TryCoast(ref target, Craft.Target, estimate.Time, end, dynamics)) return false;

        double share = 1 + estimate.ThrustExcess;
        vehicle.State = vehicle.State.Plus(share, pulses.Effect);
        if (vehicle.Rival.Reports > 0) vehicle.Rival.State = vehicle.Rival.State.Plus(share, pulses.Effect);
        estimate.Mass *= Elementary.Exp(-share * pulses.DeltaV / settings.ExhaustSpeed);

        if (vehicle.Exists)
        {
            Transition transition = ConicTransition.Of(dynamics.Mu, in estimate.Vehicle.State, step);
            estimate.Covariance.Propagate(Craft.Vehicle, in transition, pulses.Effect);
            estimate.Unconfirmed = new(
                transition.Apply(estimate.Unconfirmed.Effect).Plus(1, pulses.Effect),
                    estimate.Unconfirmed.DeltaV + pulses.DeltaV);
        }

        if (target.Reports > 0)
            estimate.Covariance.Propagate(Craft.Target, ConicTransition.Of(dynamics.Mu, in estimate.Target.State, step), default);

        (estimate.Vehicle, estimate.Target, estimate.Time) = (vehicle, target, end);
        AddModelNoise(ref estimate, step, settings.Acceleration);
        if (pulses.DeltaV > 0) AddEngineNoise(ref estimate.Covariance, in pulses, in settings);
        return true;
    }

    // A track that cannot be flown, as when it meets the surface, is lost. The next report starts a new one.
    private static bool TryCoast(ref Track track, Craft craft, double from, double to, Dynamics dynamics)
    {
        if (!track.Exists) return true;

        Status status = dynamics.Coast(craft, in track.State, from, to, out Arc arc);
        if (status == Work.Exhausted) return false;
        if (status == Status.Ok) track.State = arc.State;
        else track = default;
        if (track.Rival.Reports == 0) return true;

        status = dynamics.Coast(craft, in track.Rival.State, from, to, out arc);
        if (status == Status.Ok) track.Rival.State = arc.State;
        else track.Rival = new() { Last = track.Rival.Last, Since = to, Reports = 1, Distance = track.Rival.Distance };
        return status != Work.Exhausted;
    }

    private static void AddModelNoise(ref Estimate estimate, double step, double acceleration)
    {
        double sigma = UsualShare * acceleration, density = 2 * sigma * sigma * CorrelationTime;
        int target = JointCovariance.First(Craft.Target);
        AddWhiteAcceleration(ref estimate.Covariance, 0, 0, density, step);
        if (estimate.Target.Reports == 0) return;

        double apart = (estimate.Target.State.Position - estimate.Vehicle.State.Position).Length / CorrelationLength;
        double correlation = Math.Max(0, 1 - LeastIndependence - apart * apart);
        AddWhiteAcceleration(ref estimate.Covariance, target, target, density, step);
        AddWhiteAcceleration(ref estimate.Covariance, target, 0, correlation * density, step);
    }

    // A white acceleration of density q adds q [t^3/3, t^2/2; t^2/2, t] on each axis.
    private static void AddWhiteAcceleration(ref JointCovariance covariance, int row, int column, double q, double t)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            covariance.Add(row + axis, column + axis, q * t * t * t / 3);
            covariance.Add(row + axis + 3, column + axis + 3, q * t);
            covariance.Add(row + axis + 3, column + axis, q * t * t / 2);
            if (row != column) covariance.Add(row + axis, column + axis + 3, q * t * t / 2);
        }
    }

    private static void AddEngineNoise(ref JointCovariance covariance, in PulseSum pulses, in FilterSettings settings)
    {
        covariance.AddError(Craft.Vehicle, pulses.Effect.Times(settings.SizeError));
        covariance.Add(JointCovariance.Engine, JointCovariance.Engine, EngineDrift * EngineDrift);
        for (int axis = 0; axis < 3; axis++)
        {
            Vec3 turn = settings.PointingError * Transition.Unit(axis).Position;
            covariance.AddError(Craft.Vehicle, new(turn.Cross(pulses.Effect.Position), turn.Cross(pulses.Effect.Velocity)));
        }
    }
}
