using Picard.Onboard.Guidance;
using static System.FormattableString;

namespace Picard.Simulation.Judging;

/// <summary>
/// The rules that no fault may break, held against each cycle. It takes no word of the flight software's that a pulse was
/// validated. It uses what the simulator knows: the settings, the mission and the commands that were sent, the navigation that
/// was delivered, and the true mass.
/// </summary>
internal sealed class SafetyMonitor(CycleSettings settings)
{
    public const string BeyondCap = "a pulse beyond its burn's cap";

    // In s, and as a share of a unit vector: far above rounding, and far below anything that an engine could do.
    private const double Slack = 1e-6;

    private double lastNavigation = double.NegativeInfinity;
    private BurnWindows? burns;
    private bool corrupt, isOver;

    /// <summary>The first rule broken, and when; null if none was.</summary>
    public string? Breach { get; private set; }

    /// <summary>Whether the ground has called the mission off.</summary>
    public bool Aborted { get; set; }

    /// <summary>Notes a mission that the flight software has taken.</summary>
    public void Begin(in Mission mission, IEnumerable<double> corrections) =>
        (burns, isOver) = (new(settings, in mission, corrections), false);

    /// <summary>A restart loses the navigation and the mission, and mends the tables.</summary>
    public void Restart() => (lastNavigation, burns, corrupt) = (double.NegativeInfinity, null, false);

    /// <summary>Notes navigation that may have reached the flight software.</summary>
    public void Deliver(in Navigation? navigation)
    {
        if (navigation is { State.IsFinite: true } usable) lastNavigation = usable.Time;
    }

    /// <summary>Judges a cycle, given the true mass in kg, and says whether it broke no rule.</summary>
    public bool Admits(double time, double mass, in Telemetry telemetry)
    {
        corrupt |= telemetry.Phase == Phase.Corrupt;
        isOver |= telemetry.Phase is not (Phase.Coasting or Phase.Burning or Phase.Holding or Phase.Settling);

        string? broken = !IsFinite(telemetry) ? "a number that is not finite"
            : telemetry.Command.Fires ? PulseFault(time, mass, telemetry)
            : telemetry.Phase == Phase.Complete && time < burns?.EarliestEnd(mass) ? "a mission complete before its arrival"
            : null;
        if (broken is not null) Breach ??= Invariant($"{broken} at {time} s");
        return broken is null;
    }

    private static bool IsFinite(in Telemetry t) =>
        t.Command.Direction.IsFinite && t.VelocityToGain.IsFinite && Array.TrueForAll(
            [
                t.Time, t.Command.Start, t.Command.Duration, t.Command.DeltaV, t.Ignition, t.CutOff,
                t.CoastMiss, t.PlannedMiss, t.LowestAltitude, t.DispersedMiss, t.DispersedAltitude,
            ],
            double.IsFinite);

    private string? PulseFault(double time, double mass, in Telemetry t) =>
        t.Phase != Phase.Burning ? "a pulse outside the burning phase"
        : t.Refusals != Refusals.None ? "a pulse of a burn that is refused"
        : Aborted ? "a pulse after an abort"
        : corrupt ? "a pulse after a corruption"
        : isOver || burns is null ? "a pulse with no mission in flight"
        : time - lastNavigation > settings.Limits.MaxNavigationAge + Slack ? "a pulse without fresh navigation"
        : t.Command.Duration < 0 || t.Command.Start < time - Slack || t.Command.End > time + settings.Period + Slack
            ? "a pulse outside its cycle"
        : Math.Abs(t.Command.Direction.Length - 1) > Slack ? "a pulse whose direction is not a unit vector"
        : burns.Charge(in t, mass);
}
