using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Simulation.Truth;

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

    // A coast that is not part of the flight takes longer steps, and goes up to so many km across a shadow's edge in one.
    private const double CoastTolerance = 1e-13, CoastOverstep = 20;

    // Times the radius and the fourth power of a step's angle. A cubic's error on a circle is an eighth of this.
    private const double CubicError = 0.02;

    private const int MostRecalled = 10_000;

    private readonly List<Knot> knots = [new(0, vehicle.State, vehicle.Mass)];

    // The knots, and the end of each of the integrator's steps between them. No step sweeps more than a few degrees.
    private readonly List<Knot> steps = [new(0, vehicle.State, vehicle.Mass)];

    // Times in the past that were asked for. A report asks for the same ones in each of its plots.
    private readonly Dictionary<double, Knot> recalled = [];

    private readonly ForceModel gravity = forces with { Description = default, Extra = null };
    private readonly Surroundings shared = new(forces);
    private readonly Surroundings surface = new(forces with { Description = vehicle.Surface ?? default, Extra = null });
    private bool isCoast;

    public Spacecraft Vehicle => vehicle;

    /// <summary>The least distance from the centre so far, at any instant, in km.</summary>
    public double LowestRadius { get; private set; } = vehicle.State.Position.Length;

    /// <summary>When the path met the surface; null if it has not.</summary>
    public double? ImpactTime { get; private set; }

    /// <summary>In order of time. An impulse, an ignition and a cut-off each have two knots: before and after.</summary>
    public IReadOnlyList<Knot> Knots => knots;

    private double Tolerance => isCoast ? CoastTolerance : TruthIntegrator.Tolerance;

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
        (coast.knots[0], coast.steps[0], coast.isCoast) = (start, start, true);
        return coast;
    }

    /// <summary>A copy of the path, which goes on as such a coast.</summary>
    public Trajectory WithCoast()
    {
        Trajectory copy = CoastFrom(knots[^1].Time);
        copy.knots.InsertRange(0, knots);
        copy.steps.InsertRange(0, steps);
        return copy;
    }

    /// <summary>The vehicle at the end of each of the integrator's steps before a time that it has reached, and then.</summary>
    public IEnumerable<Knot> StepsUntil(double until) => steps.TakeWhile(step => step.Time < until).Append(Between(steps, until));

    public bool HasImpulseAt(double time) =>
        Find(steps, time) is var first && first + 1 < steps.Count && steps[first + 1].Time == time;

    /// <summary>The times at which the integrator's steps end, up to one that the path has reached, and then that one.</summary>
    public IEnumerable<double> StepTimes(double until) => StepsUntil(until).Select(step => step.Time).Distinct();

    /// <summary>The state at a time, from the step before it. It is cheaper than <see cref="At"/>, in a long span.</summary>
    public State Near(double time) => Between(steps, time).State;

    /// <summary>The state at a past time, on a cubic through the steps, and a bound on its error in km.</summary>
    public (State State, double Error) Roughly(double time)
    {
        int next = Find(steps, time);
        if (next == steps.Count || steps[next].Time == time) return (Near(time), 0);

        (State a, State b, double h) = (steps[next - 1].State, steps[next].State, steps[next].Time - steps[next - 1].Time);
        double s = (time - steps[next - 1].Time) / h, radius = Math.Min(a.Position.Length, b.Position.Length);
        double speed = Math.Max(a.Velocity.Length, b.Velocity.Length);
        double angle = h * Math.Max(speed, Math.Sqrt(forces.Gravity.Mu / radius)) / radius;
        Vec3 chord = b.Position - a.Position, early = h * a.Velocity - chord, late = chord - h * b.Velocity;
        Vec3 position = a.Position + s * chord + s * (1 - s) * ((1 - s) * early + s * late);
        Vec3 velocity = (chord + (1 - s) * (1 - 3 * s) * early + s * (2 - 3 * s) * late) / h;
        return (new(position, velocity), CubicError * radius * angle * angle * angle * angle + NegligibleDip);
    }

    private static double Climb(in Knot knot) => knot.State.Position.Dot(knot.State.Velocity) / knot.State.Position.Length;

    // The first at or after a time.
    private static int Find(List<Knot> known, double time)
    {
        int low = 0, high = known.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = known[middle].Time < time ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private Knot Between(List<Knot> known, double time)
    {
        int next = Find(known, time);
        return next < known.Count && known[next].Time == time ? known[next] : Fly(known[next - 1], time);
    }

    private void Extend(double time)
    {
        Knot start = knots[^1];
        double duration = time - start.Time;
        TruthIntegrator.Fly(start.State, start.Time, duration, new Motion(this, start), Step, Tolerance);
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
        double ground = forces.Gravity.Radius;
        if (stopsAtSurface && Height(lowest) < 0)
        {
            ImpactTime = Crossing.Find(start.Time, Height(start), lowest.Time, Height(lowest), time => Height(Fly(start, time)));
            steps.Add(Fly(start, ImpactTime.Value));
            LowestRadius = ground;
            return false;
        }

        steps.Add(end);
        LowestRadius = Math.Min(LowestRadius, lowest.State.Position.Length);
        return true;

        double Height(in Knot knot) => knot.State.Position.Length - ground;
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
        State = TruthIntegrator.Fly(start.State, start.Time, time - start.Time, new Motion(this, start), null, Tolerance),
        Mass = start.Mass - start.Flow * (time - start.Time),
    };

    private readonly struct Motion(Trajectory path, Knot start) : IEdgedForce
    {
        public bool MayHaveCorners => path.shared.MayHaveCorners || path.surface.MayHaveCorners;

        public double LongestStep(double time, in State state)
        {
            double overstep = path.isCoast ? CoastOverstep : Shadow.Overstep;
            return Math.Min(
                path.shared.LongestStep(time, in state, overstep), path.surface.LongestStep(time, in state, overstep));
        }

        public Vec3 Acceleration(double time, in State state)
        {
            Vec3 push = path.Vehicle.Mass * path.surface.Acceleration(time, in state);
            return path.gravity.Acceleration(time, in state) + path.shared.Acceleration(time, in state)
                + (start.Thrust + push) / (start.Mass - start.Flow * (time - start.Time));
        }
    }
}
