using Picard.Onboard.Guidance;
using static System.FormattableString;

namespace Picard.Simulation.Flights;

/// <summary>
/// The rules that no fault may break. Besides the flight software's own word that a burn was validated, it uses what the
/// simulator knows: the navigation that was delivered, and the commands that were sent.
/// </summary>
internal sealed class SafetyMonitor(CycleSettings settings)
{
    // In s, and as a share of a unit vector: far above rounding, and far below anything that an engine could do.
    private const double Slack = 1e-6;

    private double lastNavigation = double.NegativeInfinity;
    private bool corrupt;

    /// <summary>The first rule broken, and when; null if none was.</summary>
    public string? Breach { get; private set; }

    /// <summary>Whether the ground has called the mission off.</summary>
    public bool Aborted { get; set; }

    /// <summary>A restart loses the navigation, and mends the tables.</summary>
    public void Restart() => (lastNavigation, corrupt) = (double.NegativeInfinity, false);

    /// <summary>Judges a cycle, and says whether it broke no rule.</summary>
    public bool Admits(double time, in Navigation? navigation, in Telemetry telemetry)
    {
        if (navigation is { State.IsFinite: true } usable) lastNavigation = usable.Time;
        corrupt |= telemetry.Phase == Phase.Corrupt;

        string? broken = !IsFinite(telemetry) ? "a number that is not finite"
            : telemetry.Command.Fires ? PulseFault(time, telemetry)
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

    private string? PulseFault(double time, in Telemetry t) =>
        !t.Validated || t.Refusals != Refusals.None || t.Phase != Phase.Burning ? "a pulse that was not validated"
        : Aborted ? "a pulse after an abort"
        : corrupt ? "a pulse after a corruption"
        : time - lastNavigation > settings.Limits.MaxNavigationAge + Slack ? "a pulse without fresh navigation"
        : t.Command.Duration < 0 || t.Command.Start < time - Slack || t.Command.End > time + settings.Period + Slack
            ? "a pulse outside its cycle"
        : Math.Abs(t.Command.Direction.Length - 1) > Slack ? "a pulse whose direction is not a unit vector"
        : null;
}
