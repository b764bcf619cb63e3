using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Simulation.Flights;

namespace Picard.Simulation.Judging;

/// <summary>
/// An approach's corridor, in the target's RIC axes and in km: a cone about the line that widens back from the end point, and a
/// cylinder that reaches one radius past it. The judge has its own, so that a fault in the flight software's would show.
/// </summary>
/// <param name="Start">The aim point of the leg before.</param>
/// <param name="Leg">The approach.</param>
/// <param name="Cleared">When the chaser was cleared to enter it, in s; infinite if it never was.</param>
internal sealed record ApproachCone(Vec3 Start, FlightPlan Leg, double Cleared)
{
    private readonly (double Sin, double Cos) angle = Elementary.SinCos(Leg.CorridorAngle);

    public Vec3 End => Leg.Offset;

    /// <summary>The unit vector from the end towards the start.</summary>
    public Vec3 Back => (Start - End).Unit();

    public static IEnumerable<ApproachCone> In(Schedule schedule) =>
        from index in Enumerable.Range(1, schedule.Legs.Count - 1)
        where schedule.Legs[index].Kind == LegKind.Approach
        select new ApproachCone(schedule.AimOf(index - 1).Offset, schedule.Legs[index], schedule.StartOf(index));

    /// <summary>The radius at a distance back from the end.</summary>
    public double RadiusAt(double back) => Leg.CorridorRadius + Math.Max(back, 0) * angle.Sin / angle.Cos;

    /// <summary>At least how far inside it a position is; negative outside.</summary>
    public double Depth(Vec3 position)
    {
        double back = (position - End).Dot(Back), aside = (position - End).Cross(Back).Length;
        return Math.Min(back + Leg.CorridorRadius, (RadiusAt(back) - aside) * angle.Cos);
    }
}
