namespace Picard.Onboard.Guidance;

/// <summary>Gives a cycle's report to the filter, and says why the estimate may not be used, if it may not.</summary>
internal static class NavigationCheck
{
    public static void Take(
        Dynamics dynamics, in CycleSettings settings, ref FlightState flight, double time, in Navigation? navigation,
        ref Violations found)
    {
        ref Navigator navigator = ref flight.Navigator;
        ref readonly Track vehicle = ref navigator.Estimate.Vehicle, target = ref navigator.Estimate.Target;
        Limits limits = settings.Limits;
        bool isPossible = navigation is not { } report || Navigator.IsPossible(in report, time, dynamics.Surface);

        // A stale report may carry a track on, but a wrong time stamp must not start one.
        bool isUsable = isPossible && (vehicle.Exists || time - navigation?.Time <= limits.MaxNavigationAge);
        navigator.Take(isUsable ? navigation : null, in flight.Pulses, settings.Filter, dynamics);
        if (!isPossible)
        {
            found.Add(Refusals.BadNavigation, Math.Max(0, navigation.GetValueOrDefault().Time - time), 0);
            return;
        }

        double age = vehicle.Exists ? time - vehicle.Last : double.PositiveInfinity;
        if (vehicle.IsInDoubt(time, limits.MaxNavigationAge))
            found.Add(Refusals.DoubtfulNavigation, vehicle.Rival.Distance, settings.Screening.Gate);
        else if (age > limits.MaxNavigationAge || !flight.Pulses.ReachesBackTo(vehicle.Last))
            found.Add(Refusals.StaleNavigation, age, limits.MaxNavigationAge);
        if (!flight.Sequencer.IsFlying || !navigator.HasTarget || !vehicle.Exists) return;

        if (navigator.IsTargetPending) found.Add(Refusals.Unfinished, dynamics.Operations, dynamics.Allowance);
        else if (!target.Exists) found.Add(Refusals.StaleTarget, double.PositiveInfinity, limits.MaxTargetAge);
        else if (target.IsInDoubt(time, limits.MaxNavigationAge))
            found.Add(Refusals.DoubtfulTarget, target.Rival.Distance, settings.Screening.Gate);
        else if (target.Reports > 0) found.RequireAtMost(Refusals.StaleTarget, time - target.Last, limits.MaxTargetAge);
    }
}
