using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Simulation.Flights;

/// <summary>Which of a scenario's events are due, and which faults hold, in the present cycle.</summary>
internal sealed class Timeline(IEnumerable<TimelineEvent> events)
{
    private readonly Queue<TimelineEvent> ahead = new(events.OrderBy(e => e.Time));
    private readonly List<TimelineEvent> holding = [];

    /// <summary>When the next event starts or a fault ends; infinite if never.</summary>
    public double NextChange => holding.Select(e => e.Time + e.Duration)
        .Append(ahead.TryPeek(out TimelineEvent? next) ? next.Time : double.PositiveInfinity).Min();

    /// <summary>The share of its thrust that the engine gives.</summary>
    public double ThrustShare =>
        Holds(EventKind.EngineStop) ? 0
        : holding.Where(e => e.Kind == EventKind.WeakEngine).Aggregate(1.0, (share, e) => share * e.ThrustShare);

    /// <summary>Whether the cycle's packet fails to arrive intact.</summary>
    public bool DropsSteps => Holds(EventKind.LostPackets) || Holds(EventKind.DamagedPackets) || Holds(EventKind.CutPackets);

    /// <summary>The sum of the jumps of one kind that hold.</summary>
    public State Jump(EventKind kind) =>
        holding.Where(e => e.Kind == kind).Aggregate(default(State), (sum, e) => Sensors.Sum(sum, e.Jump));

    public bool Holds(EventKind kind) => holding.Exists(e => e.Kind == kind);

    /// <summary>Moves on to a cycle, and returns the events that start in it.</summary>
    public List<TimelineEvent> Advance(double time)
    {
        holding.RemoveAll(e => e.Time + e.Duration <= time);
        List<TimelineEvent> due = [];
        while (ahead.TryPeek(out TimelineEvent? next) && next.Time <= time) due.Add(ahead.Dequeue());
        holding.AddRange(due.Where(e => e.Lasts));
        return due;
    }
}
