using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>What navigation says of the arrival.</summary>
internal enum ArrivalVerdict
{
    /// <summary>It cannot tell yet.</summary>
    Unconfirmed,

    /// <summary>The aim is reached within the limits, with the estimate's uncertainty counted against it.</summary>
    Reached,

    /// <summary>The position is outside its limit, even with that uncertainty counted in its favour.</summary>
    TooFar,

    /// <summary>The velocity is.</summary>
    TooFast,
}

/// <summary>Compares the estimate with the aim once the last burn is over.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct ArrivalWatch
{
    /// <summary>For how long a rendezvous is watched, in s.</summary>
    public const double Duration = 5;

    private const long Cost = Estimate.ErrorsCost + 2 * ConicTransition.Cost + 30_000;

    private Vec3 firstOffset;
    private double firstTime;
    private bool hasBegun;

    /// <summary>The estimate's distance from the aim point, and from the velocity wanted.</summary>
    public StateSize Error { get; private set; }

    /// <summary>The limits that the uncertainty has reached past, if the arrival is not confirmed.</summary>
    public Violations Violations;

    /// <param name="dynamics">The force models.</param>
    /// <param name="settings">The limits.</param>
    /// <param name="mission">The aim.</param>
    /// <param name="estimate">It includes every pulse, and is not in doubt.</param>
    /// <param name="cutOff">When the last pulse ended.</param>
    public ArrivalVerdict Judge(
        Dynamics dynamics, in CycleSettings settings, in Mission mission, in Estimate estimate, double cutOff)
    {
        // Gravity starts to undo a surface velocity at once, so that is judged at the cut-off.
        double time = mission.Arrival switch
        {
            Arrival.FlyBy => mission.ArrivalTime,
            Arrival.SurfaceVelocity => cutOff,
            _ => estimate.Time,
        };
        Journal journal = default;
        var predictor = new Predictor(dynamics, ref journal);
        Status status = predictor.Coast(estimate.Vehicle.State, estimate.Time, time, out Coast vehicle);
        if (predictor.Aim(in mission, in estimate, time, out State aim) != Status.Ok) return ArrivalVerdict.Unconfirmed;
        if (status != Status.Ok || !predictor.TrySpend(Cost)) return ArrivalVerdict.Unconfirmed;

        Vec3 offset = vehicle.State.Position - aim.Position;
        Vec3 wanted = mission.FinalVelocity(dynamics.Forces.Rotation, vehicle.State, in aim);
        Error = new(offset.Length, (vehicle.State.Velocity - wanted).Length);
        StateSize limit = settings.ArrivalLimits(mission.Arrival, estimate.Mass);
        StateSize margin = Uncertainty(in estimate, mission.Arrival, time, settings.Limits.Sigmas, dynamics.Mu);

        (double fastest, bool isWatched) = (Error.Velocity + margin.Velocity, true);
        if (mission.Arrival == Arrival.MatchTarget)
        {
            isWatched = TryMeasureDrift(offset, time, margin.Position, limit.Velocity, out double drift);
            fastest = Math.Max(fastest, drift);
        }

        Violations = default;
        Violations.RequireAtMost(Refusals.ArrivalMiss, Error.Position + margin.Position, limit.Position);
        Violations.RequireAtMost(Refusals.ArrivalSpeed, fastest, limit.Velocity);
        return !isWatched ? ArrivalVerdict.Unconfirmed
            : Violations.Reasons == Refusals.None ? ArrivalVerdict.Reached
            : Error.Velocity - margin.Velocity > limit.Velocity ? ArrivalVerdict.TooFast
            : Error.Position - margin.Position > limit.Position ? ArrivalVerdict.TooFar
            : ArrivalVerdict.Unconfirmed;
    }

    private static StateSize Uncertainty(in Estimate estimate, Arrival arrival, double time, double sigmas, double mu)
    {
        Span<State> vehicle = stackalloc State[Estimate.ErrorCount], target = stackalloc State[Estimate.ErrorCount];
        Span<Vec3> positions = stackalloc Vec3[Estimate.ErrorCount], velocities = stackalloc Vec3[Estimate.ErrorCount];
        estimate.Errors(vehicle, target);
        Transition ofVehicle = ConicTransition.Of(mu, in estimate.Vehicle.State, time - estimate.Time);
        Transition ofTarget =
            estimate.Target.Reports == 0 ? default : ConicTransition.Of(mu, in estimate.Target.State, time - estimate.Time);
        for (int i = 0; i < vehicle.Length; i++)
        {
            (State own, State other) = (ofVehicle.Apply(vehicle[i]), ofTarget.Apply(target[i]));
            positions[i] = own.Position - other.Position;
            velocities[i] = arrival == Arrival.MatchTarget ? own.Velocity - other.Velocity : own.Velocity;
        }

        return new(
            sigmas * ErrorEllipsoid.Largest(positions), arrival == Arrival.FlyBy ? 0
                : sigmas * ErrorEllipsoid.Largest(velocities));
    }

    // A false velocity that began during a pulse passes for the engine's doing. The positions that follow give it away.
    private bool TryMeasureDrift(Vec3 offset, double time, double margin, double limit, out double drift)
    {
        if (!hasBegun) (firstOffset, firstTime, hasBegun) = (offset, time, true);
        drift = 0;
        if (time - firstTime < Duration) return false;

        // Where positions are too noisy to confirm the limit, they can still refute it.
        double noise = Math.Sqrt(2) * margin / (time - firstTime);
        drift = (offset - firstOffset).Length / (time - firstTime) + (noise < limit / 2 ? noise : -noise);
        if (!(drift <= limit)) (firstOffset, firstTime) = (offset, time);
        return true;
    }
}
