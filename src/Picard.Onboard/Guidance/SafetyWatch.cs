using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Looks, in every cycle, for a reason to give up the mission: a bound that is broken, or the zone close ahead.
/// </summary>
internal static class SafetyWatch
{
    /// <summary>The operations counted for one look.</summary>
    public const long Cost = Encounter.Cost + (Samples + 1) * (Encounter.ClearanceCost + RelativeModel.PlaceCost);

    private const int Samples = 12;

    // An escape is lit within this many periods, and within this many more once navigation is known to be lost.
    private const int ReactionPeriods = 8, BlindPeriods = 15;

    // In a drift the cycles may be far apart, so it looks ahead by this angle, in rad.
    private const double DriftAngle = 0.7;

    /// <param name="dynamics">The force models and the meter.</param>
    /// <param name="settings">The zone and the engine.</param>
    /// <param name="flight">The leg and the estimate.</param>
    /// <param name="time">This cycle's.</param>
    /// <param name="isBlind">Whether navigation is stale or in doubt.</param>
    /// <param name="found">Gets the reason.</param>
    public static void Look(
        Dynamics dynamics, in CycleSettings settings, in FlightState flight, double time, bool isBlind, ref Violations found)
    {
        ref readonly Estimate estimate = ref flight.Navigator.Estimate;
        if (!flight.Navigator.HasBothCraft) return;

        State relative = new RicFrame(in estimate.Target.State).ToRelative(in estimate.Vehicle.State);
        if (!isBlind) CheckBounds(in flight, in relative, dynamics.Mu, ref found);
        if (!settings.Safety.IsOn) return;

        // A burn that is on time is validated, and will change the path, so the look ends at its ignition.
        double stopping = relative.Velocity.Length * estimate.Mass / settings.Engine.Thrust;
        double until = time + settings.Engine.SlewTime + 0.75 * stopping
            + (ReactionPeriods + (isBlind ? BlindPeriods : 0)) * settings.Period;
        ref readonly Sequencer sequencer = ref flight.Sequencer;
        if (flight.Mission.Leg == LegKind.Drift)
            until += DriftAngle * estimate.Target.State.Position.Length / estimate.Target.State.Velocity.Length;
        bool isOnTime = !isBlind && sequencer.Phase != Phase.Holding && sequencer.Burn.Kind != BurnKind.None;
        if (isOnTime && !sequencer.Burn.IsSettled && !sequencer.IsChoosing)
            until = Math.Min(until, Math.Max(time, sequencer.Burn.Ignition));

        Zone zone = flight.ZoneFor(in settings);
        double reach = zone.Longest + 2 * relative.Velocity.Length * (until - estimate.Time);
        if (relative.Position.Length > 2 * reach || !dynamics.TrySpend(Cost)) return;

        var encounter = new Encounter(in dynamics.Body, in estimate, in zone, settings.Limits.Sigmas);
        RelativeModel model = encounter.Model;
        State own = estimate.Vehicle.State.Plus(1, flight.Pulses.Between(estimate.Time, until).EffectAt(estimate.Time - until));
        RelativeElements elements = model.Between(in own, in estimate.Target.State, estimate.Time);
        for (int i = 0; i <= Samples && model.IsValid; i++)
        {
            double then = time + (until - time) * i / Samples;
            Vec3 offset = model.Position(model.Drift(in elements, then - estimate.Time), model.PlaceAt(then));
            found.RequireAtLeast(Refusals.KeepOut, encounter.Clearance(then, offset), 0);
        }
    }

    private static void CheckBounds(in FlightState flight, in State relative, double mu, ref Violations found)
    {
        ref readonly Itinerary legs = ref flight.Itinerary;
        if (legs.Corridor.Exists)
        {
            found.RequireAtLeast(Refusals.OutOfBounds, legs.Corridor.Depth(relative.Position), 0);
            found.RequireAtMost(Refusals.OverSpeed, relative.Velocity.Length, legs.SpeedLimit);
        }

        if (flight.Mission.Leg != LegKind.Hold) return;

        State target = flight.Navigator.Estimate.Target.State;
        Vec3 off = relative.Position - new RicFrame(in target).ToRelative(flight.Mission.AimBeside(mu, in target)).Position;
        Vec3 room = flight.Mission.Box - new Vec3(Math.Abs(off.X), Math.Abs(off.Y), Math.Abs(off.Z));
        found.RequireAtLeast(Refusals.OutOfBounds, Math.Min(room.X, Math.Min(room.Y, room.Z)), 0);
    }
}
