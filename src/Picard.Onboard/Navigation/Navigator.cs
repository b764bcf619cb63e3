using System.Runtime.InteropServices;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>Takes in navigation reports, and keeps the estimate of the vehicle and of the mission's target.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Navigator
{
    // A new mission's target is the one being tracked if it is within this many times a harmless difference.
    private const double SameTarget = 10;

    // In s. After a longer gap the gate would admit anything, so the vehicle's track starts afresh.
    private const double LongestGap = 86400;

    public Estimate Estimate;

    /// <summary>Whether the ground has said that the next report is right.</summary>
    public bool IsNextVouchedFor;

    // The mission's state of its target, on its way to the estimate's time, and the time that it was given for.
    private State announced;
    private double announcedTime, announcedEpoch;
    private int announcedReports;

    /// <summary>Whether the mission's target has yet to be brought to the estimate's time.</summary>
    public bool IsTargetPending { get; private set; }

    /// <summary>Whether the mission has a target in orbit.</summary>
    public bool HasTarget { get; private set; }

    public readonly bool HasBothCraft => Estimate.Vehicle.Exists && Estimate.Target.Exists && !IsTargetPending;

    /// <summary>Whether a report could be true at all.</summary>
    public static bool IsPossible(in Navigation report, double time, double surface)
    {
        Span<State> columns = stackalloc State[Covariance.Size];
        bool isFromThePast = double.IsFinite(report.Time) && report.Time <= time;
        bool areStates = IsAbove(report.State, surface) && IsAbove(report.Target ?? report.State, surface);
        bool areCovariances = report.Covariance.TryFactor(columns) && (report.TargetCovariance?.TryFactor(columns) ?? true);
        return isFromThePast && areStates && areCovariances && report.Mass is > 0 and < double.PositiveInfinity;
    }

    /// <summary>Names the target by its state at a time.</summary>
    public void Follow(in State target, double time)
    {
        (announced, announcedTime, announcedEpoch, announcedReports) = (target, time, time, 0);
        (HasTarget, IsTargetPending) = (true, true);
    }

    public void DropTarget()
    {
        (HasTarget, IsTargetPending, Estimate.Target) = (false, false, default);
        Estimate.Covariance.Replace(Craft.Target, default);
    }

    /// <summary>Runs the filter for one cycle. What does not fit in the allowance goes on with a later report.</summary>
    /// <param name="report">A possible one, or null.</param>
    /// <param name="pulses">Those commanded.</param>
    /// <param name="settings">The gate and the process noise.</param>
    /// <param name="dynamics">The force models.</param>
    public void Take(in Navigation? report, in PulseLog pulses, in FilterSettings settings, Dynamics dynamics)
    {
        if (report is { } given && (!Estimate.Vehicle.Exists || given.Time >= Estimate.Time))
        {
            if (given.Time - Estimate.Time > LongestGap) Estimate.Vehicle = default;
            if (!TimeUpdate.Advance(ref Estimate, given.Time, in pulses, in settings, dynamics)) return;
            if (!dynamics.TrySpend(2 * MeasurementUpdate.Cost)) return;
            if (!Estimate.Vehicle.Exists) Restart(given.Time);

            MeasurementUpdate.Apply(ref Estimate, Craft.Vehicle, in given, IsNextVouchedFor, in settings);
            BringUpTarget(settings.Harmless, dynamics);
            if (HasTarget && !IsTargetPending && given.Target.HasValue)
                MeasurementUpdate.Apply(ref Estimate, Craft.Target, in given, IsNextVouchedFor, in settings);
            IsNextVouchedFor = false;
        }
        else if (Estimate.Vehicle.Exists)
        {
            BringUpTarget(settings.Harmless, dynamics);
        }
    }

    private static bool IsAbove(in State state, double surface) =>
        state.Position.Length > surface && double.IsFinite(state.Position.Length + state.Velocity.Length);

    // With no track of the vehicle the estimate has stood still, so the target's last state is brought up like a mission's.
    private void Restart(double time)
    {
        if (Estimate.Target.Exists && !IsTargetPending)
        {
            Follow(in Estimate.Target.State, Estimate.Time);
            (announcedEpoch, announcedReports) = (Estimate.Target.Last, Math.Min(Estimate.Target.Reports, 1));
        }

        Estimate = new() { Time = time };
    }

    private void BringUpTarget(StateSize harmless, Dynamics dynamics)
    {
        if (!IsTargetPending) return;

        Status status = dynamics.Coast(Craft.Target, in announced, announcedTime, Estimate.Time, out Arc arc);
        if (status == Work.Exhausted)
        {
            (announced, announcedTime) = (arc.State, arc.Time);
            return;
        }

        IsTargetPending = false;
        State difference = arc.State.Plus(-1, in Estimate.Target.State);
        bool isTracked = status == Status.Ok && Estimate.Target.Reports > 0
            && difference.Position.Length <= SameTarget * harmless.Position
            && difference.Velocity.Length <= SameTarget * harmless.Velocity;
        if (isTracked) return;

        Estimate.Target = status == Status.Ok ? Track.From(arc.State, announcedEpoch, announcedReports) : default;
        Estimate.Covariance.Replace(Craft.Target, default);
    }
}
