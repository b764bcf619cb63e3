using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Simulation.Judging;
using Picard.Simulation.Links;
using Picard.Simulation.Truth;

namespace Picard.Simulation.Flights;

/// <summary>
/// The closed loop: truth, sensors, link, flight software and engine, one cycle after another on a simulated clock.
/// </summary>
internal sealed class Flight
{
    // A mission that is not over this long after its time of arrival, or twice that time if later, is given up. In s.
    private const double Overtime = 3600;

    private readonly Scenario scenario;
    private readonly Trajectory chaser;
    private readonly Trajectory? target;
    private readonly ISensors sensors;
    private readonly NavigationAudit audit;
    private readonly Thruster thruster;
    private readonly ThrustAxis attitude;
    private readonly Timeline timeline;
    private readonly GroundStation station;
    private readonly SafetyMonitor safety;
    private readonly MissionControl control;
    private readonly FlightLog log = new();

    private Flight(Scenario scenario, FlightSetup setup, Conversation conversation)
    {
        this.scenario = scenario;
        chaser = new(scenario.Chaser, scenario.Forces, stopsAtSurface: true);
        target = scenario.Target is null ? null : new(scenario.Target, scenario.Forces);
        sensors = setup.Sensors?.Invoke(scenario) ?? new Sensors(scenario.Sensors, scenario.Seed);
        audit = new(scenario.Sensors);
        IEngine engine = setup.Engine?.Invoke(scenario) ?? new ErringEngine(scenario.EngineErrors, scenario.Seed, Period);
        thruster = new(scenario.Settings.Engine, engine, chaser);
        attitude = new(scenario.Settings.Engine);
        timeline = new(scenario.Events);
        station = new(scenario, conversation);
        safety = new(scenario.Settings, attitude);
        control = new(scenario, station, target, log, safety);
    }

    private double Period => scenario.Settings.Period;

    /// <summary>Flies to the time of arrival at least, so that an engine that should stay off is seen to.</summary>
    /// <exception cref="IOException">The link failed.</exception>
    /// <exception cref="InputException">The flight software refused its start-up, or the truth cannot be flown.</exception>
    public static FlightResult Fly(Scenario scenario, FlightSetup setup, Conversation conversation)
    {
        try
        {
            var flight = new Flight(scenario, setup, conversation);
            Pacer? pacer = setup.Pace is { } speed ? new(speed, setup.Cancellation) : null;
            (Ending ending, double time) = flight.Run(pacer);
            long allocated = flight.station.AllocatedBytes();
            return new FlightResult(scenario, flight.control.Schedules, ending, time, flight.chaser, flight.log)
            {
                Target = flight.target,
                AllocatedBytes = allocated,
                DroppedPackets = flight.station.DroppedPackets,
                WorkBound = flight.station.Settings.WorkAllowance,
                Losses = conversation.Losses,
                Breach = flight.safety.Breach,
                Navigation = flight.audit,
                TelemetrySha256 = conversation.Digest,
                Pacer = pacer,
            };
        }
        catch (ArithmeticException error) when (error.GetType() == typeof(ArithmeticException))
        {
            throw new InputException($"{scenario.Name}, seed {scenario.Seed}: {error.Message}");
        }
    }

    private (Ending Ending, double Time) Run(Pacer? pacer)
    {
        control.Start();
        for (long tick = 0; ; tick = NextTick(tick))
        {
            double time = tick * Period;
            chaser.Reach(time);
            target?.Reach(chaser.ImpactTime ?? time);
            if (chaser.ImpactTime is { } impact) return (Ending.Impact, impact);

            pacer?.Await(time);
            foreach (TimelineEvent due in timeline.Advance(time)) control.Handle(due, time);
            if (!timeline.Holds(EventKind.Restart)) Cycle(time);
            pacer?.Finish(time, Period);

            double arrival = control.Schedule.End;
            if (time >= arrival && control.Ending is { } ending) return (ending, time);
            if (time >= arrival + Math.Max(arrival, Overtime)) return (Ending.Unfinished, time);
        }
    }

    private void Cycle(double time)
    {
        control.Revive(time);
        Navigation? navigation = Navigate(time);
        if (!timeline.DropsSteps) safety.Deliver(navigation);
        if (station.Step(time, navigation, timeline) is not { } telemetry)
        {
            if (!timeline.DropsSteps) safety.MissReply(time);
            return;
        }

        attitude.Command(time, telemetry.Pointing);
        bool safe = safety.Admits(time, chaser.Reach(time).Mass, telemetry);
        log.AddCycle(telemetry);
        control.Follow(telemetry);
        if (!safe || !telemetry.Command.Fires || timeline.Holds(EventKind.LostReplies)) return;

        // A pulse is short beside a turn, so it is given along the axis as it is in the pulse's middle.
        EngineCommand pulse = telemetry.Command;
        if (!attitude.IsInstant) pulse = pulse with { Direction = attitude.At(pulse.Start + pulse.Duration / 2) };
        log.AddPulse(telemetry, thruster.Fire(pulse, timeline.ThrustShare), thruster.LastDirection, control.Leg);
    }

    private Navigation? Navigate(double time)
    {
        double then = time - scenario.Sensors.Delay;
        if (then < 0 || timeline.Holds(EventKind.NavigationOutage)) return null;

        Knot own = chaser.At(then);
        var truth = new Navigation(then, own.State, own.Mass) { Target = target?.At(then).State };
        if (sensors.Read(in truth) is not { } report) return null;

        report = report with
        {
            State = Sensors.Sum(report.State, timeline.Jump(EventKind.NavigationJump)),
            Target = report.Target is { } seen && !timeline.Holds(EventKind.TargetOutage)
                ? Sensors.Sum(seen, timeline.Jump(EventKind.TargetJump))
                : null,
        };
        audit.Add(time, in report, in truth);

        // One NaN, with a fixed sign and payload: those that arithmetic makes differ between processors.
        return timeline.Holds(EventKind.NavigationInvalid)
            ? report with { State = report.State with { Position = report.State.Position with { X = double.NaN } } }
            : report;
    }

    private long NextTick(long tick)
    {
        double until = Math.Min(tick * Period + scenario.CoastPeriod, Math.Min(control.QuietUntil, timeline.NextChange));
        return Math.Max(tick + 1, (long)Math.Floor(until / Period));
    }
}
