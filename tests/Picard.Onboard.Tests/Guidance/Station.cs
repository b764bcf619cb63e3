using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>Flights near a target under J2 alone, and their least ranges by the Runge-Kutta truth.</summary>
internal static class Station
{
    public const double Rate = 1.1264e-3;

    public static readonly ForceModel J2 = TestFlight.Model with { Gravity = GravityField.Egm96(2).Zonal(2) };
    public static readonly State Orbiter = TestFlight.Circular(6798, 1, 0.9);
    public static readonly Engine Impulsive = new(double.PositiveInfinity, 3, 700);

    public static Mission Leg(Vec3 offset, double arrival, State? target = null) =>
        new(Destination.Orbit(target ?? Orbiter, 0, offset), null, arrival) { Arrival = Arrival.MatchTarget };

    public static TestFlight Flight(State chaser, Mission first, Safety safety, Engine? engine = null) => new()
    {
        Settings = new(1, engine ?? Impulsive) { Safety = safety },
        Truth = J2,
        Onboard = J2,
        Chaser = chaser,
        Mission = first,
    };

    /// <summary>On the target's own path, so many km behind it.</summary>
    public static State Behind(double distance) => TruthIntegrator.Fly(Orbiter, 0, -distance / Orbiter.Velocity.Length, J2);

    public static State Relative(in Navigation truth) => new RicFrame(truth.Target!.Value).ToRelative(truth.State);

    /// <summary>The offsets along a free drift, at steps of a few per cent of the range.</summary>
    public static IEnumerable<Vec3> Drift(Navigation from, double duration)
    {
        (State own, State other) = (from.State, from.Target!.Value);
        for (double time = from.Time, step; time <= from.Time + duration; time += step)
        {
            State relative = new RicFrame(other).ToRelative(own);
            yield return relative.Position;
            step = Math.Min(
                300, (relative.Position.Length < 0.5 ? 0.03 : 0.2) * relative.Position.Length / relative.Velocity.Length);
            (own, other) = (TruthIntegrator.Fly(own, time, step, J2), TruthIntegrator.Fly(other, time, step, J2));
        }
    }

    public static double LeastRange(Navigation from, double duration) => Drift(from, duration).Min(offset => offset.Length);

    /// <summary>The least range if any one burn, and all after it, had been missed; or after the last.</summary>
    public static double LeastRangeIfMissed(this TestFlight.Result flown, double duration) => flown.Pulses
        .DistinctBy(report => report.BurnIndex).Select(report => flown.Truth[flown.Reports.IndexOf(report)])
        .Append(flown.End).Min(truth => LeastRange(truth, duration));
}
