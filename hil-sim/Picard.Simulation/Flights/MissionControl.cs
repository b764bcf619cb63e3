using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Simulation.Judging;
using Picard.Simulation.Truth;
using static System.FormattableString;

namespace Picard.Simulation.Flights;

/// <summary>Plays the operators: sends the timeline's commands, follows the mission, and resumes it after a restart.</summary>
internal sealed class MissionControl(
    Scenario scenario, GroundStation station, Trajectory? target, FlightLog log, SafetyMonitor safety)
{
    private bool departed, isUp;

    /// <summary>The plan in force.</summary>
    public FlightPlan Plan { get; private set; } = scenario.Plan;

    /// <summary>How the mission ended; null while it goes on.</summary>
    public Ending? Ending { get; private set; }

    /// <summary>Until this time no burn is near, and cycles may be sparse.</summary>
    public double QuietUntil { get; private set; }

    // A plan must be seen steady for some cycles before its burn.
    private double Lead => (scenario.Settings.Limits.SteadyCycles + 4) * scenario.Settings.Period + scenario.Sensors.Delay;

    /// <summary>Starts the flight computer and gives it the mission. It cannot be flown if that is refused.</summary>
    public void Start()
    {
        station.StartUp();
        isUp = true;
        string? objection = Upload(Plan, 0, Plan.Departure);
        if (objection is not null) throw new InputException($"the flight computer refused the plan: {objection}");
    }

    /// <summary>
    /// Notes an event and carries it out. A flight computer that is down hears of commands when it is up again.
    /// </summary>
    public void Handle(TimelineEvent due, double time)
    {
        string lasting = due.Duration == 0 ? ""
            : double.IsFinite(due.Duration) ? Invariant($" for {due.Duration:0.###} s")
            : " to the end";
        log.Notes.Add(new(time, Words.Of(due.Kind) + lasting));
        switch (due.Kind)
        {
            case EventKind.Restart:
                isUp = false;
                break;
            case EventKind.Abort:
                safety.Aborted = true;
                if (isUp) Report(time, "abort", station.Abort());
                break;
            case EventKind.BitFlip when isUp:
                Report(time, "bit flip", station.FlipBit(due.Bit));
                break;
            case EventKind.Retarget:
                Retarget(due.Plan!, time);
                break;
        }

        if (!due.Lasts) QuietUntil = Math.Min(QuietUntil, time);
    }

    /// <summary>Brings a flight computer that is down up again, with what is left of the mission.</summary>
    public void Revive(double time)
    {
        if (isUp) return;

        station.StartUp();
        safety.Restart();
        isUp = true;
        if (safety.Aborted) Ending ??= Simulation.Ending.Aborted;
        else if (Ending is null or Simulation.Ending.Corrupt) Resume(time);
    }

    public void Follow(in Telemetry cycle)
    {
        departed |= cycle.Phase is Phase.Coasting or Phase.Burning or Phase.Holding or Phase.Settling
            && cycle.Burn != BurnKind.Departure;
        Ending = cycle.Phase switch
        {
            Phase.Complete => Simulation.Ending.Complete,
            Phase.Cancelled => Simulation.Ending.Cancelled,
            Phase.Missed => Simulation.Ending.Missed,
            Phase.Aborted => Simulation.Ending.Aborted,
            Phase.Corrupt when Ending is null => Simulation.Ending.Corrupt,
            _ => Ending,
        };
        QuietUntil = Ending is not null || cycle is { Phase: Phase.Coasting, Burn: BurnKind.None } ? Plan.Arrival
            : cycle is { Phase: Phase.Coasting, Planned: true } ? cycle.Ignition - Lead
            : cycle.Time;
    }

    private void Retarget(FlightPlan plan, double time)
    {
        bool departs = plan.Departure >= time || !departed;
        string? objection = isUp ? Upload(plan, time, departs ? plan.Departure : null) : null;
        Report(time, "plan", objection);
        if (objection is null) (Plan, departed, safety.Aborted, Ending) = (plan, !departs, false, null);
    }

    private void Resume(double time)
    {
        string? objection = Upload(Plan, time, departed ? null : Math.Max(Plan.Departure, time + Lead));
        Report(time, "plan", objection);
        Ending = objection is null ? null : Simulation.Ending.Cancelled;
    }

    private string? Upload(FlightPlan plan, double time, double? departure)
    {
        Destination aim = plan.Point is { } point
            ? Destination.Point(point.Position, point.Velocity)
            : Destination.Orbit(target!.At(time).State, time, plan.Offset);
        var mission = new Mission(aim, departure, plan.Arrival)
        {
            Revolutions = plan.Revolutions,
            Branch = plan.Branch,
            Normal = plan.Normal,
            Arrival = plan.LastBurn,
            SurfaceVelocity = plan.SurfaceVelocity,
        };
        double[] corrections = [.. plan.Corrections.Where(correction => correction > (departure ?? time))];
        string? objection = station.Upload(mission, corrections);
        if (objection is null)
        {
            log.StartMission();
            safety.Begin(in mission, corrections);
        }

        QuietUntil = time;
        return objection;
    }

    private void Report(double time, string command, string? objection)
    {
        if (objection is not null) log.Notes.Add(new(time, $"the flight computer refused the {command}: {objection}"));
    }
}
