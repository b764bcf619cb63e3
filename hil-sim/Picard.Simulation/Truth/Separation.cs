using Picard.Onboard.Orbits;

namespace Picard.Simulation.Truth;

/// <summary>When two vehicles are nearest, in s, and how near, in km.</summary>
internal readonly record struct ClosestApproach(double Time, double Range);

/// <summary>
/// One vehicle's path as seen from another's, up to a time that both have reached. A cubic through the other's steps bounds the
/// range in each of the first's, so that only the steps that come near are looked at closely.
/// </summary>
internal sealed class Separation
{
    private readonly Trajectory own, other;
    private readonly List<Stretch> stretches = [];

    // In km. The least range is no more than this.
    private readonly double ceiling = double.PositiveInfinity;

    public Separation(Trajectory own, Trajectory other, double until)
    {
        (this.own, this.other) = (own, other);
        (double Time, double Range, double Speed)? before = null;
        foreach (Knot knot in own.StepsUntil(until))
        {
            (State far, double error) = other.Roughly(knot.Time);
            double range = (knot.State.Position - far.Position).Length, speed = (knot.State.Velocity - far.Velocity).Length;
            (double start, double rangeBefore, double speedBefore) = before ?? (knot.Time, range - error, speed);
            double reach = 2 * Math.Max(speed, speedBefore) * (knot.Time - start);
            if (before is null || knot.Time > start)
                stretches.Add(new(start, knot.Time, Math.Min(range - error, rangeBefore) - reach));
            (before, ceiling) = ((knot.Time, range - error, speed), Math.Min(ceiling, range + error));
        }
    }

    /// <summary>The steps that may come within a range, in km. The first of all steps has no length.</summary>
    public IEnumerable<(double Start, double End)> StepsWithin(double range) =>
        stretches.Where(stretch => stretch.Floor <= range).Select(stretch => (stretch.Start, stretch.End));

    /// <summary>In the other's RIC axes, before any impulse of that instant.</summary>
    public State At(double time) => new RicFrame(other.Near(time)).ToRelative(own.Near(time));

    /// <summary>The least distance at any instant.</summary>
    public ClosestApproach Closest()
    {
        (ClosestApproach least, double last, double lastRate) = (new(0, double.PositiveInfinity), double.NaN, 0);
        foreach ((double start, double end) in StepsWithin(ceiling))
        {
            // An impulse at the start of the step changes the rate.
            double from = own.HasImpulseAt(start) && end > start ? Math.BitIncrement(start) : start;
            double falling = from == last ? lastRate : RangeRate(from), rising = RangeRate(end);
            if (falling < 0 && rising > 0 && end > from) RangeRate(Crossing.Find(from, falling, end, rising, RangeRate));
            (last, lastRate) = (end, rising);
        }

        return least;

        // It also keeps the least range that it has seen.
        double RangeRate(double time)
        {
            State relative = At(time);
            if (relative.Position.Length < least.Range) least = new(time, relative.Position.Length);
            return relative.Position.Dot(relative.Velocity);
        }
    }

    private readonly record struct Stretch(double Start, double End, double Floor);
}
