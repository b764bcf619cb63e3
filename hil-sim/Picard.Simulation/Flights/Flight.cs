using Picard.Ground.Sampling;
using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Simulation.Links;
using Picard.Simulation.Scenarios;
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
    private readonly Sensors sensors;
    private readonly Thruster thruster;
    private readonly Timeline timeline;
    private readonly GroundStation station;
    private readonly SafetyMonitor safety;
    private readonly MissionControl control;
    private readonly FlightLog log = new();

    private Flight(Scenario scenario, Conversation conversation)
    {
        this.scenario = scenario;
        chaser = new(scenario.Chaser, scenario.Forces);
        target = scenario.Target is null ? null : new(scenario.Target, scenario.Forces);
        sensors = new(scenario.Sensors, chaser, target, new SeededRandom((ulong)scenario.Seed, Streams.Sensors));
        thruster =
            new(scenario.Settings.Engine, scenario.EngineErrors, chaser, new SeededRandom((ulong)scenario.Seed, Streams.Engine));
        timeline = new(scenario.Events);
        station = new(scenario, conversation);
        safety = new(scenario.Settings);
        control = new(scenario, station, target, log, safety);
    }

    private double Period => scenario.Settings.Period;

    /// <summary>Flies to the time of arrival at least, so that an engine that should stay off is seen to.</summary>
    /// <exception cref="IOException">The link failed.</exception>
    /// <exception cref="InputException">The flight software refused its start-up, or the truth cannot be flown.</exception>
    public static FlightResult Fly(Scenario scenario, Conversation conversation, Pacer? pacer = null)
    {
        try
        {
            var flight = new Flight(scenario, conversation);
            (Ending ending, double time) = flight.Run(pacer);
            long allocated = flight.station.AllocatedBytes();
            return new FlightResult(scenario, flight.control.Plan, ending, time, flight.chaser, flight.target, flight.log)
            {
                AllocatedBytes = allocated,
                DroppedPackets = flight.station.DroppedPackets,
                Breach = flight.safety.Breach,
                TelemetryDigest = conversation.Digest,
            };
        }
        catch (ArithmeticException error)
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
            target?.Reach(time);
            if (chaser.Reach(time).State.Position.Length < scenario.Forces.Gravity.Radius) return (Ending.Impact, time);

            pacer?.Await(time);
            foreach (TimelineEvent due in timeline.Advance(time)) control.Handle(due, time);
            if (!timeline.Holds(EventKind.Restart)) Cycle(time);
            pacer?.Finish(time, Period);

            double arrival = control.Plan.Arrival;
            if (time >= arrival && control.Ending is { } ending) return (ending, time);
            if (time >= arrival + Math.Max(arrival, Overtime)) return (Ending.Unfinished, time);
        }
    }

    private void Cycle(double time)
    {
        control.Revive(time);
        Navigation? navigation = Navigate(time);
        if (station.Step(time, navigation, timeline) is not { } telemetry) return;

        bool safe = safety.Admits(time, navigation, telemetry);
        log.AddCycle(telemetry);
        control.Follow(telemetry);
        if (safe && telemetry.Command.Fires && !timeline.Holds(EventKind.LostReplies))
            log.AddPulse(telemetry, thruster.Fire(telemetry.Command, timeline.ThrustShare));
    }

    private Navigation? Navigate(double time)
    {
        if (timeline.Holds(EventKind.NavigationOutage) || sensors.Read(time, timeline.Jump) is not { } report) return null;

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
