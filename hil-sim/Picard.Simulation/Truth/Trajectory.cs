using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Simulation.Truth;

/// <summary>When two vehicles are nearest, in s, and how near, in km.</summary>
internal readonly record struct ClosestApproach(double Time, double Range);

/// <summary>A vehicle at one instant, with the thrust (kN) and the flow of propellant (kg/s) that hold from then on.</summary>
internal readonly record struct Knot(double Time, State State, double Mass, Vec3 Thrust = default, double Flow = 0);

/// <summary>
/// A vehicle's true path. It grows as later times are asked for, and keeps its past for delayed sensors and reports.
/// </summary>
/// <param name="vehicle">At time 0.</param>
/// <param name="forces">What pulls on it.</param>
/// <param name="stopsAtSurface">Whether the path ends where it meets the field's reference sphere.</param>
internal sealed class Trajectory(Spacecraft vehicle, ForceModel forces, bool stopsAtSurface = false)
{
    // In km. A dip between two steps that cannot go this far below the lowest point so far is not searched.
    private const double NegligibleDip = 1e-9;

    private const double CoastTolerance = 1e-13;
    private const int MostRecalled = 10_000;

    private readonly List<Knot> knots = [new(0, vehicle.State, vehicle.Mass)];

    // The knots, and the end of each of the integrator's steps between them. No step sweeps more than a few degrees.
    private readonly List<Knot> steps = [new(0, vehicle.State, vehicle.Mass)];

    // Times in the past that were asked for. A report asks for the same ones in each of its plots.
    private readonly Dictionary<double, Knot> recalled = [];

    private double tolerance = TruthIntegrator.Tolerance;

    public Spacecraft Vehicle => vehicle;

    /// <summary>The least distance from the centre so far, at any instant, in km.</summary>
    public double LowestRadius { get; private set; } = vehicle.State.Position.Length;

    /// <summary>When the path met the surface; null if it has not.</summary>
    public double? ImpactTime { get; private set; }

    /// <summary>In order of time. An impulse, an ignition and a cut-off each have two knots: before and after.</summary>
    public IReadOnlyList<Knot> Knots => knots;

    /// <summary>The vehicle at a time of 0 or more, before any impulse of that instant. After an impact, at the impact.</summary>
    public Knot At(double time)
    {
        if (time > knots[^1].Time && ImpactTime is null) Extend(time);
        if (time >= knots[^1].Time) return time > knots[^1].Time ? knots[^1] : Between(knots, time);

        if (recalled.Count == MostRecalled) recalled.Clear();
        return recalled.TryGetValue(time, out Knot known) ? known : recalled[time] = Between(knots, time);
    }

    /// <summary>The vehicle at a time, or at the end of the path if that is later: the past cannot be changed.</summary>
    public Knot Reach(double time)
    {
        At(Math.Max(time, knots[^1].Time));
        return knots[^1];
    }

    /// <summary>Changes the vehicle at the end of the path.</summary>
    public void Continue(in Knot changed)
    {
        knots.Add(changed);
        steps.Add(changed);
    }

    /// <summary>
    /// The coast that would have followed a time, had the engine not fired from then on. This path stays as it is. The coast is
    /// flown with longer steps, which hold a day in low orbit to centimetres.
    /// </summary>
    public Trajectory CoastFrom(double time)
    {
        Knot start = (time >= knots[^1].Time ? Reach(time) : At(time)) with { Thrust = Vec3.Zero, Flow = 0 };
        var coast = new Trajectory(vehicle, forces, stopsAtSurface) { LowestRadius = start.State.Position.Length };
        (coast.knots[0], coast.steps[0], coast.tolerance) = (start, start, CoastTolerance);
        return coast;
    }

    /// <summary>The times at which the integrator's steps end, up to one that the path has reached, and then that one.</summary>
    public IEnumerable<double> StepTimes(double until) =>
        steps.Select(step => step.Time).TakeWhile(time => time < until).Append(until).Distinct();

    /// <summary>The state at a time, from the step before it. It is cheaper than <see cref="At"/>, in a long span.</summary>
    public State Near(double time) => Between(steps, time).State;

    /// <summary>The least distance from another vehicle at any instant up to a time that both have reached.</summary>
    public ClosestApproach Closest(Trajectory other, double until)
    {
        (ClosestApproach least, double before, double rateBefore) = (new(0, double.PositiveInfinity), 0, 0);
        foreach (Knot own in steps.TakeWhile(step => step.Time < until).Append(At(until)))
        {
            State relative = Relative(own);
            double rate = relative.Position.Dot(relative.Velocity);
            Keep(own.Time, relative);
            if (rateBefore < 0 && rate > 0 && own.Time > before)
            {
                double closest = Crossing.Find(before, rateBefore, own.Time, rate, RangeRate);
                Keep(closest, Relative(Between(steps, closest)));
            }

            (before, rateBefore) = (own.Time, rate);
        }

        return least;

        void Keep(double time, in State relative)
        {
            if (relative.Position.Length < least.Range) least = new(time, relative.Position.Length);
        }

        State Relative(in Knot own)
        {
            State far = other.Between(other.steps, own.Time).State;
            return new(own.State.Position - far.Position, own.State.Velocity - far.Velocity);
        }

        double RangeRate(double time)
        {
            State relative = Relative(Between(steps, time));
            return relative.Position.Dot(relative.Velocity);
        }
    }

    private static double Climb(in Knot knot) => knot.State.Position.Dot(knot.State.Velocity) / knot.State.Position.Length;

    private Knot Between(List<Knot> known, double time)
    {
        int low = 0, high = known.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = known[middle].Time < time ? (middle + 1, high) : (low, middle);
        }

        return low < known.Count && known[low].Time == time ? known[low] : Fly(known[low - 1], time);
    }

    private void Extend(double time)
    {
        Knot start = knots[^1];
        double duration = time - start.Time;
        TruthIntegrator.Fly(start.State, start.Time, duration, new Motion(vehicle, forces, start), Step, tolerance);
        knots.Add(steps[^1]);

        bool Step(double flown, State state) => AddStep(start with
        {
            Time = flown == duration ? time : start.Time + flown,
            State = state,
            Mass = start.Mass - start.Flow * flown,
        });
    }

    // False once the path has met the surface.
    private bool AddStep(Knot end)
    {
        Knot start = steps[^1], lowest = LowestOf(start, end);
        double surface = forces.Gravity.Radius;
        if (stopsAtSurface && Height(lowest) < 0)
        {
            ImpactTime = Crossing.Find(start.Time, Height(start), lowest.Time, Height(lowest), time => Height(Fly(start, time)));
            steps.Add(Fly(start, ImpactTime.Value));
            LowestRadius = surface;
            return false;
        }

        steps.Add(end);
        LowestRadius = Math.Min(LowestRadius, lowest.State.Position.Length);
        return true;

        double Height(in Knot knot) => knot.State.Position.Length - surface;
    }

    // The periapsis within a step if there is one that matters, or else the step's end.
    private Knot LowestOf(Knot start, in Knot end)
    {
        (double falling, double rising) = (Climb(start), Climb(end));
        double floor = end.State.Position.Length - (end.Time - start.Time) * Math.Max(-falling, rising);
        return falling < 0 && rising > 0 && floor < LowestRadius - NegligibleDip
            ? Fly(start, Crossing.Find(start.Time, falling, end.Time, rising, time => Climb(Fly(start, time))))
            : end;
    }

    private Knot Fly(in Knot start, double time) => start with
    {
        Time = time,
        State = TruthIntegrator.Fly(
            start.State, start.Time, time - start.Time, new Motion(vehicle, forces, start), null, tolerance),
        Mass = start.Mass - start.Flow * (time - start.Time),
    };

    private readonly struct Motion(Spacecraft vehicle, ForceModel forces, Knot start) : IEdgedForce
    {
        private readonly ForceModel surface = forces with { Description = vehicle.Surface ?? default, Extra = null };

        public bool MayHaveCorners => forces.MayHaveCorners || surface.MayHaveCorners;

        public double LongestStep(double time, in State state) =>
            Math.Min(Shadow.LongestStep(in forces, time, in state), Shadow.LongestStep(in surface, time, in state));

        public Vec3 Acceleration(double time, in State state)
        {
            Vec3 push = vehicle.Mass * surface.OtherAcceleration(time, in state);
            return forces.Acceleration(time, in state) + (start.Thrust + push) / (start.Mass - start.Flow * (time - start.Time));
        }
    }
}
