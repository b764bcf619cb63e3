using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>Screens one craft's report against the estimate, and uses it if it passes.</summary>
internal static class MeasurementUpdate
{
    /// <summary>The operations counted for one report.</summary>
    public const long Cost = 40_000;

    // Chi-squared with six degrees of freedom passes this once in a thousand times.
    private const double Surprising = 22.5;

    // The gate admits an engine that gave nothing or double, or that pointed 20 degrees off. Each is a share of the pulses.
    private const double SizeSlack = 1.5, PointingSlack = 0.4;

    // The standard deviation of the engine's share before anything is known of it, and the range of its estimate.
    private const double EnginePrior = 0.1, LeastExcess = -0.9, MostExcess = 1;

    // A reported mass may be this share away from the estimate, besides the propellant of the pulses.
    private const double MassSlack = 0.05;

    // A sensor's errors wander, so averaging is trusted to take the variance of a position down to this share and no further.
    private const double LastingShare = 1.0 / 9;

    /// <param name="estimate">At the report's time.</param>
    /// <param name="craft">Whose report it is.</param>
    /// <param name="report">It has a state for that craft.</param>
    /// <param name="isVouchedFor">Whether the ground has said that it is right, whatever the gate says.</param>
    /// <param name="settings">The gate.</param>
    public static void Apply(
        ref Estimate estimate, Craft craft, in Navigation report, bool isVouchedFor, in FilterSettings settings)
    {
        ref Track track = ref estimate.TrackOf(craft);
        if (track.HasJudged(report.Time)) return;

        State state = craft == Craft.Vehicle ? report.State : report.Target.GetValueOrDefault();
        Covariance noise = craft == Craft.Vehicle ? report.Covariance : report.TargetCovariance ?? report.Covariance;
        double distance = track.Exists ? GateDistance(ref estimate, craft, in state, in noise, in settings) : 0;
        if (track.Exists && craft == Craft.Vehicle)
            distance = Math.Max(distance, MassDistance(in estimate, report.Mass, in settings));

        if (track.Exists && distance <= settings.Gate) Use(ref estimate, craft, in state, in noise, in settings);
        else if (!track.Exists || isVouchedFor || track.Dispute(report.Time, in state, in noise, distance, in settings))
            StartTrack(ref estimate, craft, in state, in noise);
        else return;

        track.LastingVariance = settings.Bypass ? 0 : LastingShare * noise.Sigmas.Position * noise.Sigmas.Position;
        if (craft == Craft.Vehicle) (estimate.Mass, estimate.Unconfirmed) = (report.Mass, default);
    }

    private static double GateDistance(
        ref Estimate estimate, Craft craft, in State state, in Covariance noise, in FilterSettings settings)
    {
        ref Track track = ref estimate.TrackOf(craft);
        PulseSum pulses = craft == Craft.Vehicle ? estimate.Unconfirmed : default;
        StateSize slack = track.Slack(Math.Abs(estimate.Time - track.Last), in settings);
        double position = (slack.Position + PointingSlack * pulses.Effect.Position.Length) / settings.Gate;
        double velocity = (slack.Velocity + PointingSlack * pulses.DeltaV) / settings.Gate;

        JointCovariance widened = estimate.Covariance;
        widened.AddError(craft, pulses.Effect.Times(SizeSlack / settings.Gate));
        for (int axis = 0, first = JointCovariance.First(craft); axis < 3; axis++)
        {
            widened.Add(first + axis, first + axis, position * position);
            widened.Add(first + axis + 3, first + axis + 3, velocity * velocity);
        }

        double distance = Math.Sqrt(widened.SquaredDistance(craft, state.Plus(-1, in track.State), in noise));
        return double.IsFinite(distance) ? distance : double.MaxValue;
    }

    private static double MassDistance(in Estimate estimate, double mass, in FilterSettings settings)
    {
        double slack = estimate.Mass * (MassSlack + SizeSlack * estimate.Unconfirmed.DeltaV / settings.ExhaustSpeed);
        return Math.Min(settings.Gate * Math.Abs(mass - estimate.Mass) / slack, double.MaxValue);
    }

    private static void StartTrack(ref Estimate estimate, Craft craft, in State state, in Covariance noise)
    {
        ref Track track = ref estimate.TrackOf(craft);
        Rival overruling = track.Rival;
        track = Track.From(in state, estimate.Time, reports: 1);
        if (overruling.Reports > 0) (track.Since, track.Reports) = (overruling.Since, overruling.Reports);

        estimate.Covariance.Replace(craft, in noise);
        double engineVariance = estimate.Covariance[JointCovariance.Engine, JointCovariance.Engine];
        if (engineVariance == 0)
            estimate.Covariance.Add(JointCovariance.Engine, JointCovariance.Engine, EnginePrior * EnginePrior);
    }

    private static void Use(ref Estimate estimate, Craft craft, in State state, in Covariance noise, in FilterSettings settings)
    {
        ref Track track = ref estimate.TrackOf(craft);
        State innovation = state.Plus(-1, in track.State);
        bool hasPulses = craft == Craft.Vehicle && estimate.Unconfirmed.DeltaV > 0, isFirst = track.Reports == 0;
        bool isSurprising = !isFirst && Widen(ref estimate, craft, in innovation, in noise, hasPulses);
        if (!isFirst) Correct(ref estimate, craft, in innovation, in noise);
        if (isFirst || settings.Bypass)
        {
            track.State = state;
            estimate.Covariance.Replace(craft, in noise);
        }

        track.Confirm(estimate.Time, isSurprising && !hasPulses ? innovation : default);
    }

    // A report that passes the gate and still surprises the filter shows that its covariance is too small. It is widened, so
    // that the estimate follows. Returns whether it was.
    private static bool Widen(ref Estimate estimate, Craft craft, in State innovation, in Covariance noise, bool hasPulses)
    {
        double square = estimate.Covariance.SquaredDistance(craft, in innovation, in noise);
        if (square <= Surprising) return false;

        if (hasPulses)
        {
            // The engine is the likeliest cause. A share in the usual range will last; any other is a single event.
            State effect = estimate.Unconfirmed.Effect;
            double excess = innovation.Velocity.Dot(effect.Velocity) / effect.Velocity.Dot(effect.Velocity);
            bool willLast = 1 + estimate.ThrustExcess + excess is >= Estimate.LeastThrustShare and <= Estimate.MostThrustShare;
            estimate.Covariance.AddError(craft, in effect, engineError: willLast ? 1 : 0);
            square = estimate.Covariance.SquaredDistance(craft, in innovation, in noise);
        }

        // Adding a v v^T to the covariance turns the squared distance d of v into d / (1 + a d).
        if (square > Surprising) estimate.Covariance.AddError(craft, innovation.Times(Math.Sqrt(1 / Surprising - 1 / square)));
        return true;
    }

    private static void Correct(ref Estimate estimate, Craft craft, in State innovation, in Covariance noise)
    {
        Span<double> correction = stackalloc double[JointCovariance.Size];
        estimate.Covariance.Update(craft, in innovation, in noise, correction);
        estimate.Vehicle.State = estimate.Vehicle.State.Plus(1, StateAlgebra.Read(correction));
        estimate.Target.State =
            estimate.Target.State.Plus(1, StateAlgebra.Read(correction[JointCovariance.First(Craft.Target)..]));
        estimate.ThrustExcess = Math.Clamp(estimate.ThrustExcess + correction[JointCovariance.Engine], LeastExcess, MostExcess);
    }
}
