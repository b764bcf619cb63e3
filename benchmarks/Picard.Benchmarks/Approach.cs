using Picard.Ground.Sampling;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Benchmarks;

/// <summary>
/// A rendezvous in low orbit, from 20 km below the target in a quarter of a revolution, flown once with a cycle a second and 1 m
/// of noise in the navigation. Every dispersion is on: both covariances, and the engine's size and pointing. What the cycle was
/// given is kept, so that the flight can be replayed with nothing else to time.
/// </summary>
internal sealed class Approach
{
    public static readonly CycleSettings Settings = new(1, new Engine(1, 3, 700) { SizeError = 0.02, PointingError = 0.01 });

    private static readonly Covariance Noise = Covariance.FromSigmas(1e-3, 1e-6);

    private const int Departure = 10, ArrivalTime = 1400;

    private readonly double[] corrections = [450, 900, 1200];
    private readonly List<Navigation> recorded = [];
    private int next;

    public Approach(GravityField field)
    {
        Forces = new(field, BodyRotation.Earth(0.3));
        new Elements(6778, 0, 0.9, 0, 0, 0).ToState(field.Mu, out State chaser);
        new Elements(6798, 0, 0.9003, 0, 0, 0.006).ToState(field.Mu, out State target);
        Mission = new(Destination.Orbit(target, 0), Departure, ArrivalTime) { Arrival = Arrival.MatchTarget };
        Cycle = new(Settings, Forces, Capacity.For(1, field.Degree));

        var propagator = new Propagator(PropagatorOptions.Default);
        Workspace workspace = new WorkspacePool(Capacity.For(1, field.Degree)).Get();
        State Coast(State state, double from, double until)
        {
            Workloads.Check(propagator.Propagate(state, from, until - from, Forces, workspace, out Arc end));
            return end.State;
        }

        var random = new SeededRandom(5);
        Workloads.Check(Cycle.Start(Mission, corrections));
        for (int time = 0; Cycle.Phase != Phase.Complete; time++)
        {
            if (time > 2 * ArrivalTime) throw new InvalidOperationException($"The rendezvous ended in {Cycle.Phase}.");

            var sensed = new State(chaser.Position + 1e-3 * random.Normal3(), chaser.Velocity + 1e-6 * random.Normal3());
            recorded.Add(new(time, sensed, 1000) { Covariance = Noise, Target = target, TargetCovariance = Noise });
            EngineCommand pulse = Cycle.Step(time, recorded[^1]).Command;
            (double burn, Vec3 kick) =
                pulse.Fires ? (pulse.Start + pulse.Duration / 2, pulse.DeltaV * pulse.Direction) : (time, Vec3.Zero);
            chaser = Coast(chaser, time, burn);
            chaser = Coast(chaser with { Velocity = chaser.Velocity + kick }, burn, time + 1);
            target = Coast(target, time, time + 1);
        }

        next = recorded.Count;
    }

    public ForceModel Forces { get; }

    public Mission Mission { get; }

    public GuidanceCycle Cycle { get; }

    public Navigation First => recorded[0];

    public int Length => recorded.Count;

    /// <summary>Runs the next cycle. After the last, the mission starts afresh.</summary>
    public Telemetry Step()
    {
        if (next == recorded.Count)
        {
            Cycle.Restart(Settings, Forces);
            Workloads.Check(Cycle.Start(Mission, corrections));
            next = 0;
        }

        Navigation navigation = recorded[next++];
        return Cycle.Step(navigation.Time, navigation);
    }
}
