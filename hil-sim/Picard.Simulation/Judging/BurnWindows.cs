using Picard.Onboard.Guidance;

namespace Picard.Simulation.Judging;

/// <summary>
/// The burns of the mission that was uploaded, each with its cap and the time in which it may fire. A pulse says which burn it
/// belongs to; whether that can be true, and what the burn has been asked for, is worked out here.
/// </summary>
internal sealed class BurnWindows
{
    // The flight software reckons the mass that it sizes a pulse for, and a weak engine leaves more than it reckons.
    private const double MassSlack = 1e-3;

    // Cycles fall on whole periods, so a deadline is seen up to a period late, and a pulse may lie anywhere in the next.
    private const int SlackPeriods = 2;

    private readonly CycleSettings settings;
    private readonly (BurnKind Kind, double Time)[] burns;
    private int index;
    private double spent, lastPulseEnd = double.NegativeInfinity;

    public BurnWindows(CycleSettings settings, in Mission mission, IEnumerable<double> corrections)
    {
        this.settings = settings;
        burns =
        [
            .. mission.DepartureTime is { } departure ? new[] { (BurnKind.Departure, departure) } : [],
            .. corrections.Select(time => (BurnKind.Correction, time)),
            (mission.Arrival == Arrival.FlyBy ? BurnKind.None : BurnKind.Arrival, mission.ArrivalTime),
        ];
    }

    /// <summary>The mission cannot be complete before this time.</summary>
    public double EarliestEnd(double mass) => Opens(burns[^1], mass);

    /// <summary>Adds a cycle's pulse to its burn, and says which rule it breaks; null for none.</summary>
    /// <param name="cycle">It has a pulse.</param>
    /// <param name="mass">The true mass, in kg.</param>
    public string? Charge(in Telemetry cycle, double mass)
    {
        bool isPlanned = cycle.BurnIndex >= index && cycle.BurnIndex < burns.Length
            && cycle.Burn != BurnKind.None && cycle.Burn == burns[cycle.BurnIndex].Kind;
        if (!isPlanned) return "a pulse of no burn that is left in the mission";

        if (cycle.BurnIndex > index) (index, spent, lastPulseEnd) = (cycle.BurnIndex, 0, double.NegativeInfinity);
        EngineCommand pulse = cycle.Command;
        double closes = Math.Max(burns[index].Time, lastPulseEnd) + settings.Limits.MaxHold + SlackPeriods * settings.Period;

        // A finite engine obeys the duration, whatever change of velocity the pulse claims.
        bool isFinite = double.IsFinite(settings.Engine.Thrust);
        double deltaV = isFinite ? settings.Engine.Reach(pulse.Duration, mass) : pulse.DeltaV;
        double impulse = isFinite ? settings.Engine.Thrust * pulse.Duration : mass * pulse.DeltaV;
        (spent, lastPulseEnd) = (spent + deltaV, pulse.End);

        return pulse.Start < Opens(burns[index], mass) ? "a pulse before its burn is due"
            : pulse.Start > closes ? "a pulse after its burn has expired"
            : spent > Cap(cycle.Burn) * (1 + MassSlack) ? SafetyMonitor.BeyondCap
            : impulse < settings.Engine.LeastImpulse * (1 - 10 * MassSlack) ? "a pulse under the minimum impulse bit"
            : null;
    }

    private double Cap(BurnKind kind) => kind switch
    {
        BurnKind.None => 0,
        BurnKind.Correction => settings.Limits.MaxCorrection,
        _ => settings.Limits.MaxDeltaV,
    };

    // The largest burn that the cap allows, at the lowest throttle, starts no earlier than its whole duration before its time.
    private double Opens((BurnKind Kind, double Time) burn, double mass) =>
        burn.Time - settings.Engine.Duration(Cap(burn.Kind), mass) / settings.BrakingThrottle - SlackPeriods * settings.Period;
}
