using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>The escape that is kept ready, or is being flown.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct EscapeState
{
    /// <summary>The last escape that was found, along the target's RIC axes, in km/s; zero if coasting was safe.</summary>
    public Vec3 Ready;

    /// <summary>The clearance of its drift, in km, and the time that it was found for.</summary>
    public double Clearance, Time;

    public bool IsKnown;

    /// <summary>In flight: the inertial velocity still to be gained, and when its burn may start.</summary>
    public Vec3 ToGain;
    public double Ignition;

    public int Burns;

    /// <summary>The phase that the mission ends in once the vehicle is safe, and the reasons.</summary>
    public Phase Ending;
    public Violations Cause;
}

/// <summary>
/// Keeps an escape ready, and flies one. It fires on the estimate even when that is stale or in doubt, as coasting is then the
/// greater danger; a report outside the gate still has no part in it.
/// </summary>
internal readonly ref struct EscapePilot(
    Dynamics dynamics, in CycleSettings settings, ref FlightState flight, ref EscapeSearch search, double time)
{
    // After each burn the drift is judged again. An engine that has failed so often will not mend.
    private const int MostBurns = 4;

    // The periods that a search is given before its burn, and that navigation is given to show a burn.
    private const int SearchPeriods = 2, SettlingPeriods = 2;

    // A ready escape's coast is judged for this many revolutions, if the free drift is shorter.
    private const double ReadyTurns = 2;

    // It is renewed for each correction of a hold or an approach, and serves for this many.
    private const double ServesHops = 3;

    private readonly ref readonly CycleSettings settings = ref settings;
    private readonly ref FlightState flight = ref flight;
    private readonly ref EscapeSearch search = ref search;

    private ref EscapeState Escape => ref flight.Escape;

    private ref Estimate Estimate => ref flight.Navigator.Estimate;

    /// <summary>Adds a refusal unless an escape from about here has been validated.</summary>
    public static void RequireReady(in FlightState flight, double time, ref Violations found)
    {
        bool isRecent = flight.Escape.IsKnown && time - flight.Escape.Time <= ServesHops * flight.Sequencer.HopTime;
        found.RequireAtLeast(Refusals.NoEscape, isRecent ? flight.Escape.Clearance : double.MinValue, 0);
    }

    /// <summary>Uses what is left of a cycle's allowance to renew the escape.</summary>
    /// <param name="interval">How often, in s.</param>
    public void KeepReady(double interval)
    {
        bool isDue = !Escape.IsKnown || time - Escape.Time >= interval;
        if (!search.IsRunning && !(isDue && !flight.Pulses.HasPulseSince(Estimate.Time) && TryBegin(isReal: false))) return;
        if (search.TryFinish(dynamics, isUrgent: false)) Keep();
    }

    /// <summary>One cycle of an escape. False once it is over.</summary>
    public bool Fly(ref Telemetry report)
    {
        flight.Sequencer.Phase = Phase.Holding;
        if (Escape.ToGain == Vec3.Zero)
        {
            if (Estimate.Vehicle.Exists && flight.Navigator.IsTargetPending) return Wait(ref report, Phase.Holding);
            if (Escape.Burns == MostBurns || !flight.Navigator.HasBothCraft) return false;
            if (!search.IsRunning && !(HasSeenPulses() && TryBegin(isReal: true))) return Wait(ref report, Phase.Settling);
            if (!search.TryFinish(dynamics, isUrgent: true)) return Wait(ref report, Phase.Holding);

            Keep();
            (Escape.ToGain, Escape.Ignition) = (search.DeltaV, search.Ignition);
            Escape.Burns++;
            if (Escape.ToGain.Length < Pulse.Least(settings.Engine, Estimate.Mass)) return false;
        }

        Steer(ref report);
        return true;
    }

    private bool Wait(ref Telemetry report, Phase phase)
    {
        Violations found = default;
        if (phase == Phase.Holding) found.Add(Refusals.Unfinished, dynamics.Operations, dynamics.Allowance);
        (flight.Sequencer.Phase, report) = (phase, report with { Violations = found, Ignition = time });
        return true;
    }

    private void Keep() =>
        (Escape.Ready, Escape.Clearance, Escape.Time, Escape.IsKnown) = (search.RicDeltaV, search.Clearance, search.Time, true);

    // Without navigation, the estimate is carried on by dead reckoning.
    private bool HasSeenPulses()
    {
        double stale = time - settings.Limits.MaxNavigationAge - SettlingPeriods * settings.Period;
        if (Estimate.Time < stale && !TimeUpdate.Advance(ref Estimate, time, in flight.Pulses, settings.Filter, dynamics))
            return false;
        return flight.Navigator.HasBothCraft && !flight.Pulses.HasPulseSince(Estimate.Time);
    }

    private bool TryBegin(bool isReal)
    {
        if (!dynamics.TrySpend(Encounter.Cost + Encounter.ClearanceCost)) return false;

        Engine engine = settings.Engine;
        Zone zone = flight.ZoneFor(in settings) with { Corridor = flight.Itinerary.WayOut };
        var encounter = new Encounter(in dynamics.Body, in Estimate, in zone, settings.Limits.Sigmas);
        double propellant = engine.ExhaustSpeed * Elementary.Log(Math.Max(1, Estimate.Mass / engine.DryMass));
        double horizon = isReal ? EscapeSearch.Horizon : ReadyTurns * encounter.Model.Period;
        var brief = new EscapeBrief(
            engine.Thrust * Estimate.ThrustShare / Estimate.Mass,
            Math.Min(propellant, settings.Limits.MaxDeltaV - (isReal ? flight.Sequencer.Burn.Account.Spent : 0)),
            time - Estimate.Time + SearchPeriods * settings.Period, engine.SlewTime, isReal ? flight.Attitude.Command : default,
            Math.Max(horizon, settings.Safety.FreeDrift), settings.Safety.FreeDrift,
            dynamics.Surface + settings.Limits.MinAltitude);
        search.Begin(in encounter, in Estimate, in brief, Escape.Ready);
        return true;
    }

    private void Steer(ref Telemetry report)
    {
        (Engine engine, Vec3 toGain, double start) = (settings.Engine, Escape.ToGain, Math.Max(time, Escape.Ignition));
        Violations found = default;
        double mass = Estimate.Mass - engine.Propellant(flight.Pulses.Between(Estimate.Time, time).DeltaV, Estimate.Mass);
        Pulse pulse = Pulse.Along(toGain / Estimate.ThrustShare, start, new(time, default, mass), in settings);
        if (!pulse.Command.Fires) flight.Attitude.Point(toGain.Unit(), time, start, in engine);
        pulse = flight.Attitude.Follow(in pulse, time, in engine, mass, ref found);

        ref BurnAccount account = ref flight.Sequencer.Burn.Account;
        bool isSpent = account.Spent + pulse.Command.DeltaV > settings.Limits.MaxDeltaV;
        if (isSpent) (pulse, Escape.Burns) = (default, MostBurns);
        if (isSpent || toGain.Length < Estimate.ThrustShare * Pulse.Least(engine, mass)) Escape.ToGain = default;
        report = report with
        {
            Planned = true,
            VelocityToGain = toGain,
            Ignition = start,
            CutOff = start + engine.Duration(toGain.Length, mass),
            Clearance = Telemetry.Shown(Escape.Clearance),
            Validated = pulse.Command.Fires && Escape.Clearance >= 0,
            Command = pulse.Command,
            Violations = found,
        };
        if (!pulse.Command.Fires) return;

        flight.Sequencer.Phase = Phase.Burning;
        flight.Pulses.Record(pulse.Command);
        account.Charge(in pulse, toGain, margin: 0);
        Escape.ToGain = pulse.IsCutOff ? default : toGain - Estimate.ThrustShare * pulse.Command.DeltaV * pulse.Command.Direction;
    }
}
