using Picard.Ground.Sampling;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Flights;
using Picard.Simulation.Scenarios;

namespace Picard.Simulation;

/// <summary>What differs from one run of a campaign to the next: standard deviations on each axis, and random faults.</summary>
public sealed record Dispersions
{
    // The gravity tables hold at least this many bits at any degree.
    private const int TableBits = 5000;

    // And the cycle's state, in its two copies.
    private const int StateBits = 150_000;

    /// <summary>Of the chaser's starting position, in km.</summary>
    public double Position { get; init; }

    /// <summary>Of its starting velocity, in km/s.</summary>
    public double Velocity { get; init; }

    /// <summary>Added to the engine's size bias, as a share.</summary>
    public double EngineSize { get; init; }

    /// <summary>Added to its pointing bias, in rad.</summary>
    public double EnginePointing { get; init; }

    /// <summary>Added to navigation's bias, in km.</summary>
    public double PositionBias { get; init; }

    /// <summary>Added to navigation's bias, in km/s.</summary>
    public double VelocityBias { get; init; }

    /// <summary>A run has from <see cref="LeastFaults"/> to this many random faults.</summary>
    public int MostFaults { get; init; }

    /// <summary>The fewest random faults of a run.</summary>
    public int LeastFaults { get; init; }

    /// <summary>The kinds that they are drawn from; every fault, unless set.</summary>
    public IReadOnlyList<EventKind> Faults { get; init; } =
        [.. Enum.GetValues<EventKind>().Except([EventKind.Go, EventKind.AcceptNavigation])];

    /// <summary>
    /// The run of a campaign that has the scenario's seed. With random faults, its expectations are not judged.
    /// </summary>
    internal static Scenario Apply(Scenario scenario)
    {
        Dispersions d = scenario.Dispersions;
        var random = new SeededRandom((ulong)scenario.Seed, Streams.Dispersions);
        TimelineEvent[] faults = d.DrawFaults(scenario, new SeededRandom((ulong)scenario.Seed, Streams.Faults));
        return scenario with
        {
            Chaser = scenario.Chaser with { State = Scatter(scenario.Chaser.State, d.Position, d.Velocity) },
            Sensors = scenario.Sensors with { Bias = Scatter(scenario.Sensors.Bias, d.PositionBias, d.VelocityBias) },
            EngineErrors = scenario.EngineErrors with
            {
                SizeBias = scenario.EngineErrors.SizeBias + d.EngineSize * random.Normal(),
                PointingBias = scenario.EngineErrors.PointingBias + d.EnginePointing * random.Normal3(),
            },
            Events = [.. scenario.Events.Concat(faults).OrderBy(e => e.Time)],
            Expectations = faults.Length == 0 ? scenario.Expectations : null,
        };

        State Scatter(State mean, double position, double velocity) =>
            new(mean.Position + position * random.Normal3(), mean.Velocity + velocity * random.Normal3());
    }

    private TimelineEvent[] DrawFaults(Scenario scenario, SeededRandom random) =>
        [.. Enumerable.Range(0, LeastFaults + random.Below(MostFaults - LeastFaults + 1))
            .Select(_ => DrawFault(scenario, random))];

    private TimelineEvent DrawFault(Scenario scenario, SeededRandom random)
    {
        FlightPlan plan = scenario.Plan;
        double period = scenario.Settings.Period, time = DrawTime(scenario, random);
        var fault = new TimelineEvent(time, Faults[random.Below(Faults.Count)]);
        if (fault.Lasts) fault = fault with { Duration = period * Decades(1, 100) };
        return fault.Kind switch
        {
            EventKind.Retarget => fault with { Plan = Moved(plan, time, period, random) },
            EventKind.BitFlip => fault with { Bit = DrawBit(random) },
            EventKind.WeakEngine => fault with { ThrustShare = random.Uniform(0.2, 1) },
            EventKind.NavigationJump or EventKind.TargetJump =>
                fault with { Jump = new(Decades(1e-3, 1e3) * random.Normal3(), Decades(1e-6, 1) * random.Normal3()) },
            _ => fault,
        };

        double Decades(double low, double high) => low * Elementary.Pow(high / low, random.Uniform());
    }

    // Faults do the most harm around burns, which are a small part of a flight, so three in four are put there. Guidance times
    // the burns of other legs than timed transfers, so such a leg takes them anywhere, and a short one as many as a long one.
    private static double DrawTime(Scenario scenario, SeededRandom random)
    {
        var schedule = new Schedule(scenario.Plan, 0);
        foreach (TimelineEvent go in scenario.Events.Where(due => due.Kind == EventKind.Go).OrderBy(due => due.Time))
            schedule.Go(go.Time);
        if (random.Below(4) == 0) return random.Uniform(0, schedule.End);

        int leg = schedule.Legs.Count == 1 ? 0 : random.Below(schedule.Legs.Count);
        if (!schedule.Legs[leg].IsTimed && random.Below(3) > 0)
            return random.Uniform(leg == 0 ? 0 : schedule.EndOf(leg - 1), schedule.EndOf(leg));

        double[] burns =
            schedule.Legs[leg].IsTimed ? [.. schedule.BurnsOf(leg).Select(burn => burn.Time)] : [schedule.EndOf(leg)];
        return Math.Max(0, burns[random.Below(burns.Length)] + scenario.Settings.Period * random.Uniform(-20, 10));
    }

    private static uint DrawBit(SeededRandom random) => random.Below(2) == 0
        ? (uint)random.Below(TableBits)
        : GuidanceCycle.FirstStateBit + (uint)random.Below(StateBits);

    // A later arrival, some hundreds of metres from the old aim, with a new departure burn soon after the command.
    private static FlightPlan Moved(FlightPlan plan, double time, double period, SeededRandom random)
    {
        if (!plan.IsTimed || plan.Legs.Count > 0) return Recalled(plan, time, random);

        double departure = Math.Max(plan.Departure, time + period * random.Uniform(5, 60));
        double arrival = Math.Max(plan.Arrival, departure) + period * random.Uniform(1, 200);
        Vec3 shift = 0.2 * random.Normal3();
        return plan with
        {
            Departure = departure,
            Arrival = arrival,
            Corrections = [.. plan.Corrections.Where(correction => correction > departure)],
            Revolutions = (int)(plan.Revolutions * Math.Min(1, (arrival - departure) / (plan.Arrival - plan.Departure))),
            Offset = plan.Offset + shift,
            Point = plan.Point is { } point ? point with { Position = point.Position + shift } : null,
        };
    }

    // A mission of legs, or with burns of guidance's choice, is sent back to near its first aim, with an hour or so to spare.
    private static FlightPlan Recalled(FlightPlan plan, double time, SeededRandom random)
    {
        FlightPlan first = plan.AllLegs.FirstOrDefault(leg => leg.Kind == LegKind.Transfer) ?? plan;
        return new(time, Math.Max(first.Arrival, time) + random.Uniform(2000, 5000), [])
        {
            AutoBurns = true,
            Offset = first.Offset + 0.2 * random.Normal() * Vec3.UnitY,
            CurvedOffset = first.CurvedOffset,
        };
    }
}
