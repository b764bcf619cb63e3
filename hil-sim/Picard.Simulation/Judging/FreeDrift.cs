using Picard.Onboard.Guidance;
using Picard.Simulation.Truth;

namespace Picard.Simulation.Judging;

/// <summary>Both vehicles coasting in the truth's forces, from just before a burn or from the end of the flight.</summary>
internal sealed class FreeDrift
{
    private FreeDrift(FlightResult flight, Trajectory target, FlownBurn? missed, double duration)
    {
        (Missed, Start) = (missed, Math.Max(0, missed?.Start ?? flight.Chaser.Knots[^1].Time));
        (Chaser, Target) = (flight.Chaser.CoastFrom(Start), target);
        End = Chaser.Reach(Start + duration).Time;
        Target.Reach(End);
        Separation = new(Chaser, Target, End);
        Closest = Separation.Closest();
    }

    /// <summary>The burn that is missed, with all after it; null for the drift that the flight leaves.</summary>
    public FlownBurn? Missed { get; }

    public double Start { get; }

    public double End { get; }

    public Trajectory Chaser { get; }

    public Trajectory Target { get; }

    public Separation Separation { get; }

    public ClosestApproach Closest { get; }

    /// <summary>
    /// The drifts that the scenario's safety asks about. The pulses that steer a hold or an approach, and an escape, are not
    /// burns that may be missed: the escape is what guards the first two.
    /// </summary>
    public static IReadOnlyList<FreeDrift> Of(FlightResult flight)
    {
        double duration = flight.Scenario.Settings.Safety.FreeDrift;
        if (duration == 0 || flight.Target is null || flight.Ending == Ending.Impact) return [];

        IEnumerable<FlownBurn?> burns = flight.Burns.Where(burn => burn.Leg == LegKind.Transfer && burn.Kind != BurnKind.Escape);

        // A flight that ends on an approach is left where no drift is safe, for the docking that follows.
        bool endsInCorridor = flight.Ending == Ending.Complete && flight.Schedule.AimLeg.Kind == LegKind.Approach;
        Trajectory target = flight.Target.WithCoast();
        return [.. (endsInCorridor ? burns : burns.Append(null)).Select(burn => new FreeDrift(flight, target, burn, duration))];
    }
}
