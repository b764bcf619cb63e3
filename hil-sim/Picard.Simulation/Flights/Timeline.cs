using Picard.Onboard.Orbits;
using Picard.Simulation.Scenarios;

namespace Picard.Simulation.Flights;

/// <summary>Which of a scenario's events are due, and which faults hold, in the present cycle.</summary>
internal sealed class Timeline(IEnumerable<TimelineEvent> events)
{
    private readonly Queue<TimelineEvent> ahead = new(events);
    private readonly List<TimelineEvent> holding = [];

    /// <summary>When the next event starts or a fault ends; infinite if never.</summary>
    public double NextChange => holding.Select(e => e.Time + e.Duration)
        .Append(ahead.TryPeek(out TimelineEvent? next) ? next.Time : double.PositiveInfinity).Min();

    /// <summary>The share of its thrust that the engine gives.</summary>
    public double ThrustShare =>
        holding.Where(e => e.Kind is EventKind.WeakEngine or EventKind.EngineStop)
            .Aggregate(1.0, (share, e) => share * e.ThrustShare);

    /// <summary>The sum of the navigation jumps that hold.</summary>
    public State Jump =>
        holding.Aggregate(default(State), (sum, e) => new(sum.Position + e.Jump.Position, sum.Velocity + e.Jump.Velocity));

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
