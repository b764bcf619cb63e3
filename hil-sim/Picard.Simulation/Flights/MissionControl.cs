using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Onboard.Orbits;
using Picard.Simulation.Judging;
using Picard.Simulation.Truth;
using static System.FormattableString;

namespace Picard.Simulation.Flights;

/// <summary>Plays the operators: sends the timeline's commands, follows the mission, and resumes it after a restart.</summary>
internal sealed class MissionControl(
    Scenario scenario, GroundStation station, Trajectory? target, FlightLog log, SafetyMonitor safety)
{
    private readonly List<Schedule> schedules = [];

    // What the ground said while the flight computer was down.
    private readonly Queue<TimelineEvent> unheard = [];
    private byte[]? saved;
    private bool departed, isUp, awaitsGo;
    private int leg;

    /// <summary>Every mission that was taken, in order.</summary>
    public IReadOnlyList<Schedule> Schedules => schedules;

    /// <summary>The mission in force.</summary>
    public Schedule Schedule => schedules[^1];

    /// <summary>The kind of the leg that is being flown.</summary>
    public LegKind Leg => Schedule.Legs[leg].Kind;

    /// <summary>How the mission ended; null while it goes on.</summary>
    public Ending? Ending { get; private set; }

    /// <summary>Until this time no burn is near, and cycles may be sparse.</summary>
    public double QuietUntil { get; private set; }

    // A plan must be seen steady for some cycles before its burn, and the vehicle must have turned.
    private double Lead => (scenario.Settings.Limits.SteadyCycles + 4) * scenario.Settings.Period + scenario.Sensors.Delay
        + BurnWindows.LongestTurn(scenario.Settings.Engine);

    /// <summary>Starts the flight computer and gives it the mission. It cannot be flown if that is refused.</summary>
    public void Start()
    {
        station.StartUp();
        isUp = true;
        if (Upload(scenario.Plan, 0, departs: true) is { } objection)
            throw new InputException($"the flight computer refused the plan: {objection}");
    }

    /// <summary>Notes an event and carries it out. A flight computer that is down hears of commands once it is up.</summary>
    public void Handle(TimelineEvent due, double time)
    {
        string lasting = due.Duration == 0 ? ""
            : double.IsFinite(due.Duration) ? Invariant($" for {due.Duration:0.###} s")
            : " to the end";
        log.Notes.Add(new(time, (due.IsCold ? "cold " : "") + Words.Of(due.Kind) + lasting));
        if (due.Kind == EventKind.Restart) ShutDown(due.IsCold);
        if (due.Lasts) return;

        if (isUp) Send(due, time);
        else if (due.Kind != EventKind.BitFlip) unheard.Enqueue(due);
        QuietUntil = Math.Min(QuietUntil, time);
    }

    /// <summary>Brings a flight computer that is down up again, with its saved state or the rest of the mission.</summary>
    public void Revive(double time)
    {
        if (isUp) return;

        station.StartUp();
        isUp = true;
        if (saved is null || !Report(time, "saved state", station.Restore(saved))) StartCold(time);
        while (unheard.TryDequeue(out TimelineEvent? due)) Send(due, time);
        QuietUntil = time;
    }

    public void Follow(in Telemetry cycle)
    {
        bool isFlying = cycle.Phase is Phase.Coasting or Phase.Burning or Phase.Holding or Phase.Settling;
        if (isFlying) FollowLeg(in cycle);
        departed |= isFlying && cycle.Burn != BurnKind.Departure;
        Ending = cycle.Phase switch
        {
            Phase.Complete => Simulation.Ending.Complete,
            Phase.Cancelled => Simulation.Ending.Cancelled,
            Phase.Missed => Simulation.Ending.Missed,
            Phase.Aborted => Simulation.Ending.Aborted,
            Phase.Corrupt when Ending is null => Simulation.Ending.Corrupt,
            _ => Ending,
        };

        // At a gate the leg goes on past its end, until the ground's word.
        double legEnd = cycle.AwaitsGo && cycle.Time >= Schedule.EndOf(leg) ? double.PositiveInfinity : Schedule.EndOf(leg);
        bool isQuiet = cycle.Phase == Phase.Coasting
            && (cycle.Planned || (cycle.Burn == BurnKind.None && Schedule.Legs[leg].IsTimed));
        QuietUntil = Ending is not null ? Schedule.End
            : !isQuiet ? cycle.Time
            : cycle.Burn == BurnKind.None ? legEnd
            : cycle.Ignition - Lead;
    }

    private void FollowLeg(in Telemetry cycle)
    {
        if (cycle.AwaitsGo && !awaitsGo) log.Notes.Add(new(cycle.Time, "waiting for the ground's word"));
        awaitsGo = cycle.AwaitsGo;
        if (cycle.LegIndex <= leg || cycle.LegIndex >= Schedule.Legs.Count) return;

        (leg, departed) = (cycle.LegIndex, false);
        log.LegStarts.Add(cycle.Time);
        log.Notes.Add(new(cycle.Time, $"leg {leg + 1} begins: {Words.Of(Leg)}"));
    }

    // The state is taken at the moment of failure, as from memory that a reset spares. A corrupt cycle has none to give.
    private void ShutDown(bool isCold)
    {
        saved = isCold ? null : !isUp ? saved : Ending is null ? station.Save() : null;
        isUp = false;
    }

    private void Send(TimelineEvent command, double time)
    {
        switch (command.Kind)
        {
            case EventKind.Abort:
                safety.Aborted = true;
                Report(time, "abort", station.Abort());
                break;
            case EventKind.BitFlip:
                Report(time, "bit flip", station.FlipBit(command.Bit));
                break;
            case EventKind.Go when Report(time, "go", station.Proceed()):
                Schedule.Go(time);
                break;
            case EventKind.AcceptNavigation:
                Report(time, "word on navigation", station.AcceptNavigation());
                break;
            case EventKind.Retarget:
                Retarget(command.Plan!, time, departs: command.Plan!.Departure >= command.Time || !(departed || leg > 0));
                break;
        }
    }

    private void Retarget(FlightPlan plan, double time, bool departs)
    {
        if (departs && plan.IsTimed && plan.Departure < time) plan = plan with { Departure = time + Lead };
        if (Report(time, "plan", Upload(plan, time, departs))) (safety.Aborted, Ending) = (false, null);
    }

    // An approach cannot begin a mission, so one that was in an approach is lost.
    private void StartCold(double time)
    {
        safety.Restart();
        if (safety.Aborted) Ending ??= Simulation.Ending.Aborted;
        if (safety.Aborted || Ending is not (null or Simulation.Ending.Corrupt)) return;

        FlightPlan left = Schedule.From(leg);
        if (left.IsTimed && !departed) left = left with { Departure = Math.Max(left.Departure, time + Lead) };
        Ending = Report(time, "plan", Upload(left, time, departs: !departed)) ? null : Simulation.Ending.Cancelled;
    }

    // A later leg that is refused leaves a part of the mission in force, so that is aborted.
    private string? Upload(FlightPlan plan, double time, bool departs)
    {
        QuietUntil = time;
        State? seen = target?.At(time).State;
        double? departure = departs && plan.IsTimed ? plan.Departure : null;
        plan = plan with { Corrections = [.. plan.Corrections.Where(correction => correction > (departure ?? time))] };
        if (station.Upload(plan.ToMission(seen, time, departure), [.. plan.Corrections]) is { } objection) return objection;

        schedules.Add(new(plan, time) { HasDeparted = !departs });
        (leg, departed) = (0, !departs);
        log.StartMission();
        safety.Begin(Schedule);
        foreach ((int index, FlightPlan next) in plan.Legs.Index())
        {
            Mission mission = next.ToMission(seen, time, next.IsTimed ? next.Departure : null);
            if (station.AddLeg(mission, [.. next.Corrections]) is not { } why) continue;

            station.Abort();
            return $"leg {index + 2}: {why}";
        }

        return null;
    }

    // Whether the command was obeyed.
    private bool Report(double time, string command, string? objection)
    {
        if (objection is not null) log.Notes.Add(new(time, $"the flight computer refused the {command}: {objection}"));
        return objection is null;
    }
}
