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
/// <param name="Leg">Counted from 0.</param>
internal readonly record struct Impulse(
    Epoch Epoch, BurnKind Kind, Vec3 DeltaV, State Before, double Range, double Propellant, int Leg);

/// <summary>
/// The burns that the guidance cycle would choose on board, found by running it on the ground with true navigation and an engine
/// that gives impulses. Both vehicles are flown as their messages would be, so the plan's OPM ends where the plan does.
/// </summary>
internal sealed class RendezvousPlan(MessageFlight flight, Epoch start, PlannedVehicle chaser, PlannedVehicle target, double mass)
{
    // In s. Cycles are this far apart while no burn is near, and a period apart from this long before its slew.
    private const double CoastPeriod = 300, Lead = 8;

    // The period of an orbit at the Earth's surface, in s, and the most turns that a capacity is made for.
    private const int ShortestPeriod = 5060, MostTurns = 500;

    // Far more than the cycles of a month's coast and its burns.
    private const int MostCycles = 200_000;

    // Reasons that go by themselves.
    private const Refusals Passing = Refusals.Unsteady | Refusals.Unfinished | Refusals.Slewing;

    private readonly List<Impulse> burns = [];

    public IReadOnlyList<Impulse> Burns => burns;

    /// <summary>The last cycle's telemetry. Its miss is the distance from the aim point.</summary>
    public Telemetry End { get; private set; }

    /// <summary>The turns that the flight software needs room for, up to the end of a leg.</summary>
    public static int Revolutions(in Mission leg, in CycleSettings settings) =>
        (int)Math.Min(Math.Max(leg.ArrivalTime, settings.Safety.FreeDrift) / ShortestPeriod + 2, MostTurns);

    /// <summary>Flies the legs, with time 0 at the start. Every gate is opened in time.</summary>
    /// <returns>Why there is no plan; null if it ended complete.</returns>
    /// <exception cref="InputException">The settings or a leg are refused.</exception>
    public string? Fly(Mission[] legs, in CycleSettings settings)
    {
        (GuidanceCycle cycle, CycleSettings real) = Started(legs, settings);
        CycleSettings ideal = real with { Engine = real.Engine with { Thrust = double.PositiveInfinity } };
        double slew = (real.Engine.SlewRate > 0 ? Math.PI / real.Engine.SlewRate : 0) + real.Engine.SettlingTime;
        bool isReal = true;
        var coast = new MessageCoast(flight);
        (Epoch Epoch, State State) own = (start, chaser.State), other = (start, target.State);
        (double time, double left) = (0, mass);
        Telemetry refused = default;
        for (int i = 0; i < MostCycles; i++)
        {
            // Burns are chosen for the real engine, so that they are short enough for it, and are then flown as impulses.
            bool isChoosing = legs[End.LegIndex].AutoBurns && cycle.CopyBurns([]) == 0;
            if (isChoosing != isReal) cycle.Reconfigure((isReal = isChoosing) ? real : ideal);
            if (End.AwaitsGo) cycle.Proceed();

            CoastTo(time);
            End = cycle.Step(time, new Navigation(time, own.State, left) { Target = other.State });
            if ((End.Refusals & ~Passing) != Refusals.None && End.Burn != BurnKind.Escape) refused = End;
            if (End.Phase == Phase.Complete) return null;
            if (End.Phase is not (Phase.Coasting or Phase.Burning or Phase.Holding or Phase.Settling)
                || End.Burn == BurnKind.Escape)
            {
                string where = legs.Length > 1 ? $" in leg {End.LegIndex + 1}" : "";
                return refused.Refusals.HasFlag(Refusals.BurnTooLong)
                    ? $"the engine is too weak{where}{Reasons(refused)}"
                    : $"the mission ends at {time} s{where}, unfinished{Reasons(refused)}";
            }

            if (End.Command is { Fires: true } pulse)
            {
                CoastTo(pulse.Start);
                double used = left * (1 - Elementary.Exp(-pulse.DeltaV / real.Engine.ExhaustSpeed));
                double range = (own.State.Position - other.State.Position).Length;
                burns.Add(new(own.Epoch, End.Burn, pulse.DeltaV * pulse.Direction, own.State, range, used, End.LegIndex));
                (own.State, left) = (own.State with { Velocity = own.State.Velocity + burns[^1].DeltaV }, left - used);
            }

            double next = End.Burn == BurnKind.None ? legs[End.LegIndex].ArrivalTime : End.Ignition - slew;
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
        .Where(reason => (reason & report.Refusals & ~(Passing | Refusals.Expired)) != Refusals.None).Select(reason =>
        {
            Violation found = report.Violations.Of(reason);
            return reason == Refusals.NotConverged ? $"; planning says {Words.Of(report.PlanStatus)}"
                : FormattableString.Invariant($"; {Words.Of(reason)}: {found.Value:G4} against a limit of {found.Limit:G4}");
        }));

    private (GuidanceCycle Cycle, CycleSettings Settings) Started(Mission[] legs, CycleSettings settings)
    {
        Mission leg = legs[^1];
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

        foreach ((int index, Mission given) in legs.Index())
        {
            Mission aimed = given with { Target = Destination.Orbit(target.State, 0, given.Target.Offset) };
            string? fault = index > 0 ? cycle.AddLeg(in aimed)
                : cycle.Start(in aimed) == Status.Ok ? null : cycle.FindFault(in aimed);
            if (fault is not null) throw new InputException(index > 0 ? $"leg {index + 1}: {fault}" : fault);
        }

        return (cycle, settings);
    }
}
