using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>One impulse of a plan.</summary>
/// <param name="Epoch">When it is given.</param>
/// <param name="Kind">What it is for.</param>
/// <param name="DeltaV">In the GCRF, in km/s.</param>
/// <param name="Before">The chaser's state just before it.</param>
/// <param name="Range">From the target, in km.</param>
/// <param name="Propellant">What it uses, in kg.</param>
internal readonly record struct Impulse(Epoch Epoch, BurnKind Kind, Vec3 DeltaV, State Before, double Range, double Propellant);

/// <summary>
/// The burns that the guidance cycle would choose on board, found by running it on the ground with true navigation and an engine
/// that gives impulses. Both vehicles are flown as their messages would be, so the plan's OPM ends where the plan does.
/// </summary>
internal sealed class RendezvousPlan(MessageFlight flight, Epoch start, PlannedVehicle chaser, PlannedVehicle target, double mass)
{
    // In s. Cycles are this far apart while no burn is near, and a period apart from this long before one.
    private const double CoastPeriod = 300, Lead = 8;

    // The period of an orbit at the Earth's surface, in s, and the most turns that a capacity is made for.
    private const int ShortestPeriod = 5060, MostTurns = 500;

    // Far more than the cycles of a month's coast and its burns, and than one plan takes.
    private const int MostCycles = 50_000, MostPlanningCycles = 200;

    private readonly List<Impulse> burns = [];

    public IReadOnlyList<Impulse> Burns => burns;

    /// <summary>The last cycle's telemetry. Its miss is the distance from the aim point.</summary>
    public Telemetry End { get; private set; }

    /// <summary>The turns that the flight software needs room for.</summary>
    public static int Revolutions(in Mission leg, in CycleSettings settings) =>
        (int)Math.Min(Math.Max(leg.ArrivalTime, settings.Safety.FreeDrift) / ShortestPeriod + 2, MostTurns);

    /// <summary>Flies one leg to the target, with time 0 at the start.</summary>
    /// <returns>Why there is no plan; null if it ended complete.</returns>
    /// <exception cref="InputException">The settings or the leg are refused.</exception>
    public string? Fly(in Mission leg, in CycleSettings settings)
    {
        // The real engine decides whether burns are short enough to be taken as impulses at all.
        if (double.IsFinite(settings.Engine.Thrust) && FirstPlanFault(Started(in leg, settings)) is { } fault) return fault;

        Engine ideal = settings.Engine with { Thrust = double.PositiveInfinity };
        GuidanceCycle cycle = Started(in leg, settings with { Engine = ideal });
        var coast = new MessageCoast(flight);
        (Epoch Epoch, State State) own = (start, chaser.State), other = (start, target.State);
        (double time, double left) = (0, mass);
        Telemetry refused = default;
        for (int i = 0; i < MostCycles; i++)
        {
            CoastTo(time);
            End = cycle.Step(time, new Navigation(time, own.State, left) { Target = other.State });
            if (End.Refusals is not (Refusals.None or Refusals.Unsteady) && End.Burn != BurnKind.Escape) refused = End;
            if (End.Phase == Phase.Complete) return null;
            if (End.Phase is not (Phase.Coasting or Phase.Burning or Phase.Holding or Phase.Settling)
                || End.Burn == BurnKind.Escape)
                return $"the mission ends at {time} s, unfinished{Reasons(refused)}";

            if (End.Command is { Fires: true } pulse)
            {
                CoastTo(pulse.Start);
                double used = left * (1 - Elementary.Exp(-pulse.DeltaV / ideal.ExhaustSpeed));
                double range = (own.State.Position - other.State.Position).Length;
                burns.Add(new(own.Epoch, End.Burn, pulse.DeltaV * pulse.Direction, own.State, range, used));
                (own.State, left) = (own.State with { Velocity = own.State.Velocity + burns[^1].DeltaV }, left - used);
            }

            double next = End.Burn == BurnKind.None ? leg.ArrivalTime : End.Ignition;
            bool mayWait = End is { Phase: Phase.Coasting, Planned: true };
            time = mayWait ? Math.Clamp(Math.Floor(next) - Lead, time + 1, time + CoastPeriod) : time + 1;
        }

        return $"the mission has not ended after {MostCycles} cycles{Reasons(refused)}";

        void CoastTo(double until)
        {
            // The areas stay, and the mass falls.
            VehicleSurface surface = flight.Forces.Vehicle.Or(
                new(chaser.Surface.BallisticM2PerKg * mass / left, chaser.Surface.RadiationM2PerKg * mass / left));
            Coast(coast, ref own, start.AddSeconds(until), surface, "chaser");
            Coast(coast, ref other, start.AddSeconds(until), target.Surface, "target");
        }
    }

    /// <summary>An OPM of the chaser at the start, with every burn, in the frame of its message if that is inertial.</summary>
    public ParameterMessage ToMessage(OrbitMessage own, OrbitMessage other, Epoch created)
    {
        (Metadata metadata, Matrix3 turn) = flight.FramesOf(own).InertialLike(own.First.Metadata, start);
        Manoeuvre Written(Impulse burn) =>
            new(burn.Epoch, 0, KvnWriter.Rounded(-Math.Max(burn.Propellant, 1e-15)), metadata.FrameName,
                KvnWriter.Rounded(turn * burn.DeltaV))
            {
                Comments = [$"{burn.Kind}, {burn.Range.ToString("F3", null)} km from {other.First.Metadata.ObjectName}"],
            };

        State state = KvnWriter.Rounded(new State(turn * chaser.State.Position, turn * chaser.State.Velocity));
        return new(MessageHeader.Derived(created, own, other), metadata, start, state)
        {
            Spacecraft = ((own as ParameterMessage)?.Spacecraft ?? default) with { Mass = mass },
            Manoeuvres = [.. burns.Select(Written)],
        };
    }

    private static void Coast(MessageCoast coast, ref (Epoch Epoch, State State) at, Epoch to, VehicleSurface surface,
        string name)
    {
        Status status = coast.Fly(ref at, to, surface);
        if (status != Status.Ok)
            throw new InputException($"the {name} cannot be flown: {MessageFlight.Failure(status, at.Epoch)}");
    }

    private static string Reasons(Telemetry report) => string.Concat(Enum.GetValues<Refusals>()
        .Where(reason => reason is not (Refusals.None or Refusals.Expired) && report.Refusals.HasFlag(reason)).Select(reason =>
        {
            Violation found = report.Violations.Of(reason);
            return reason == Refusals.NotConverged ? $"; planning says {Words.Of(report.PlanStatus)}"
                : FormattableString.Invariant($"; {Words.Of(reason)}: {found.Value:G4} against a limit of {found.Limit:G4}");
        }));

    private GuidanceCycle Started(in Mission leg, CycleSettings settings)
    {
        double reach = leg.ArrivalTime + settings.Safety.FreeDrift + Epoch.SecondsPerDay / 24.0;
        ForceModel forces = flight.Model(start, leg.ArrivalTime, chaser.Surface, reach);
        ForceDescription onTarget = flight.Forces.Kinds == ForceKinds.None ? new()
            : flight.Forces.Describe(flight.Body.Centre!.Value, start - Epoch.J2000, target.Surface, isTarget: true);

        // Tables must serve both vehicles, and the target may feel a force that the chaser does not.
        if (!onTarget.IsEmpty) forces = forces with { Tables = flight.Forces.Tables([onTarget, forces.Description], reach) };
        settings = settings with { TargetForces = onTarget, Screening = new() { BypassFilter = true } };
        GuidanceCycle cycle;
        try
        {
            cycle = new(in settings, in forces, Capacity.For(Revolutions(in leg, in settings), flight.Gravity.Degree));
        }
        catch (ArgumentException error)
        {
            throw new InputException(error.Message);
        }

        Mission aimed = leg with { Target = Destination.Orbit(target.State, 0, leg.Target.Offset) };
        return cycle.Start(in aimed) == Status.Ok ? cycle : throw new InputException(cycle.FindFault(in aimed)!);
    }

    private string? FirstPlanFault(GuidanceCycle cycle)
    {
        var coast = new MessageCoast(flight);
        (Epoch Epoch, State State) own = (start, chaser.State), other = (start, target.State);
        Telemetry report = default;
        for (int time = 0; time < MostPlanningCycles && report is { Planned: false, Phase: Phase.Idle or Phase.Coasting }; time++)
        {
            Coast(coast, ref own, start.AddSeconds(time), chaser.Surface, "chaser");
            Coast(coast, ref other, start.AddSeconds(time), target.Surface, "target");
            report = cycle.Step(time, new Navigation(time, own.State, mass) { Target = other.State });
            if (report.Refusals.HasFlag(Refusals.BurnTooLong)) return $"the engine is too weak{Reasons(report)}";
        }

        return null;
    }
}
