using Picard.Onboard.Guidance;
using Picard.Simulation.Flights;
using Picard.Simulation.Truth;
using static System.FormattableString;

namespace Picard.Simulation.Judging;

/// <summary>
/// The rules that no fault may break, held against each cycle. It takes no word of the flight software's that a pulse was
/// validated. It uses what the simulator knows: the settings, the mission and the commands that were sent, the navigation that
/// was delivered, the true mass and the true attitude.
/// </summary>
internal sealed class SafetyMonitor(CycleSettings settings, ThrustAxis attitude)
{
    public const string BeyondCap = "a pulse beyond its burn's cap";

    // In s, and as a share of a unit vector: far above rounding, and far below anything that an engine could do.
    private const double Slack = 1e-6;

    private double lastNavigation = double.NegativeInfinity, lastMissedReply = double.NegativeInfinity;
    private BurnWindows? burns;
    private bool corrupt, isOver;

    /// <summary>The first rule broken, and when; null if none was.</summary>
    public string? Breach { get; private set; }

    /// <summary>Whether the ground has called the mission off.</summary>
    public bool Aborted { get; set; }

    /// <summary>Notes a mission that the flight software has taken.</summary>
    public void Begin(Schedule schedule) => (burns, isOver) = (new(settings, schedule), false);

    /// <summary>A restart with no saved state loses the navigation and the mission, and mends the tables.</summary>
    public void Restart() => (lastNavigation, burns, corrupt) = (double.NegativeInfinity, null, false);

    /// <summary>Notes navigation that may have reached the flight software.</summary>
    public void Deliver(in Navigation? navigation)
    {
        if (navigation is { State.IsFinite: true } usable) lastNavigation = usable.Time;
    }

    /// <summary>Notes a cycle whose reply may have been lost, and with it a turn that the flight software counts on.</summary>
    public void MissReply(double time) => lastMissedReply = time;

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
        t.Command.Direction.IsFinite && t.VelocityToGain.IsFinite && t.Pointing.IsFinite && Array.TrueForAll(
            [
                t.Time, t.Command.Start, t.Command.Duration, t.Command.DeltaV, t.Ignition, t.CutOff,
                t.CoastMiss, t.PlannedMiss, t.LowestAltitude, t.DispersedMiss, t.DispersedAltitude,
            ],
            double.IsFinite);

    // An escape is there for an abort and for the loss of navigation.
    private string? PulseFault(double time, double mass, in Telemetry t) =>
        t.Phase != Phase.Burning ? "a pulse outside the burning phase"
        : t.Refusals != Refusals.None ? "a pulse of a burn that is refused"
        : Aborted && t.Burn != BurnKind.Escape ? "a pulse after an abort"
        : corrupt ? "a pulse after a corruption"
        : isOver || burns is null ? "a pulse with no mission in flight"
        : time - lastNavigation > settings.Limits.MaxNavigationAge + Slack && t.Burn != BurnKind.Escape
            ? "a pulse without fresh navigation"
        : t.Command.Duration < 0 || t.Command.Start < time - Slack || t.Command.End > time + settings.Period + Slack
            ? "a pulse outside its cycle"
        : Math.Abs(t.Command.Direction.Length - 1) > Slack ? "a pulse whose direction is not a unit vector"
        : !attitude.IsReadyFor(t.Command) && time - lastMissedReply > BurnWindows.LongestTurn(settings.Engine)
            ? "a pulse before the vehicle has turned and settled"
        : burns.Charge(in t, mass);
}
