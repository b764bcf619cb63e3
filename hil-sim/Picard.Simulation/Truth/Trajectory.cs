using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Simulation.Truth;

/// <summary>A vehicle at time 0.</summary>
/// <param name="Name">What reports and messages call it.</param>
/// <param name="State">In km and km/s.</param>
/// <param name="Mass">In kg.</param>
/// <param name="Surface">The forces on its surface at that mass, which grow as it burns; null for none.</param>
internal sealed record Spacecraft(string Name, State State, double Mass, ForceDescription? Surface);

/// <summary>A vehicle at one instant, with the thrust (kN) and the flow of propellant (kg/s) that hold from then on.</summary>
internal readonly record struct Knot(double Time, State State, double Mass, Vec3 Thrust = default, double Flow = 0);

/// <summary>
/// A vehicle's true path. It grows as later times are asked for, and keeps its past for delayed sensors and reports.
/// </summary>
internal sealed class Trajectory(Spacecraft vehicle, ForceModel forces)
{
    private readonly List<Knot> knots = [new(0, vehicle.State, vehicle.Mass)];

    public Spacecraft Vehicle => vehicle;

    /// <summary>In order of time. An impulse, an ignition and a cut-off each have two knots: before and after.</summary>
    public IReadOnlyList<Knot> Knots => knots;

    /// <summary>The vehicle at a time of 0 or more, before any impulse of that instant.</summary>
    public Knot At(double time)
    {
        if (time > knots[^1].Time) knots.Add(Fly(knots[^1], time));

        int low = 0, high = knots.Count - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = knots[middle].Time < time ? (middle + 1, high) : (low, middle);
        }

        return knots[low].Time == time ? knots[low] : Fly(knots[low - 1], time);
    }

    /// <summary>The vehicle at a time, or at the end of the path if that is later: the past cannot be changed.</summary>
    public Knot Reach(double time)
    {
        At(Math.Max(time, knots[^1].Time));
        return knots[^1];
    }

    /// <summary>Changes the vehicle at the end of the path.</summary>
    public void Continue(in Knot changed) => knots.Add(changed);

    private Knot Fly(in Knot start, double time) => start with
    {
        Time = time,
        State = TruthIntegrator.Fly(start.State, start.Time, time - start.Time, new Motion(vehicle, forces, start)),
        Mass = start.Mass - start.Flow * (time - start.Time),
    };

    private readonly struct Motion(Spacecraft vehicle, ForceModel forces, Knot start) : IForce
    {
        private readonly ForceModel surface = forces with { Description = vehicle.Surface ?? default, Extra = null };

        public Vec3 Acceleration(double time, in State state)
        {
            Vec3 push = vehicle.Mass * surface.OtherAcceleration(time, in state);
            return forces.Acceleration(time, in state) + (start.Thrust + push) / (start.Mass - start.Flow * (time - start.Time));
        }
    }
}
