using System.CommandLine;
using Picard.Cli.Messages;
using Picard.Ground.Ccsds;
using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Surveys;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Cli;

/// <summary>A porkchop's refined transfer, as an OPM and as a scenario.</summary>
internal sealed class BestTransfer
{
    // In s: guidance has this long before the first burn. In m: the scenario stops this far behind the target.
    private const double Lead = 300, StandOff = 100;

    // The simulator's usual limits, in m/s and km, which the scenario widens where the transfer needs it.
    private const double UsualDeltaV = 5000, UsualAltitude = 100;

    // Of the delta-v, for corrections and for an engine's errors.
    private const double Reserve = 1.25;

    private readonly Porkchop porkchop;
    private readonly Passage best;
    private readonly MessageFlight? flight;
    private readonly ParameterMessage chaser, target;
    private readonly Epoch departure, arrival;
    private readonly double mass, impulse;
    private readonly string comment;

    public BestTransfer(Porkchop porkchop, Passage best, VehicleOptions vehicle, ParseResult line, Terminal terminal)
    {
        (this.porkchop, this.best, flight) = (porkchop, best, porkchop.World.Flight);
        Epoch zero = porkchop.World.Given.Epoch ?? default;
        (departure, arrival) = (zero.AddSeconds(best.Transfer.StartTime), zero.AddSeconds(best.Transfer.StartTime + Time));

        // Each vehicle is taken where the transfer meets it, so that a flight of either is the same transfer.
        chaser = MessageOf(porkchop.Settings.FromMessage, "CHASER", departure, Leaving, porkchop.World.Given.Choice.Vehicle);
        target = MessageOf(porkchop.Settings.ToMessage, "TARGET", arrival, Joining, porkchop.World.Given.Choice.Target);

        // The warning of a nominal mass is about the OPM, which only a survey with a date has.
        if (flight is null) terminal = terminal with { Error = TextWriter.Null };
        ((mass, comment), impulse) = (vehicle.Mass(line, terminal, chaser, departure), vehicle.SpecificImpulse(line));
    }

    // Why there is no scenario, or null.
    private string? NoScenario =>
        porkchop.Gravity.Body == KnownBody.Sun ? "the simulator does not fly about the Sun"
        : Lead + Time > ScenarioText.LongestSeconds ? "the simulator flies for 30 days at most"
        : flight is null && porkchop.World.Given.Choice.Kinds != ForceKinds.None ? "with other forces it needs epoch in the file"
        : null;

    private double Time => best.Transfer.FlightTime;

    private State Leaving => new(best.Transfer.From, best.DepartureVelocity - best.DepartureBurn);

    private State Joining => new(best.Transfer.To, best.ArrivalVelocity + best.ArrivalBurn);

    /// <summary>The OPM; null for a survey without a date.</summary>
    public string? Message(string[] comments)
    {
        if (flight is null) return null;
        ParameterMessage message = TransferPlan.Between(flight, chaser, target, departure, arrival)
            .ToMessage(best.DepartureVelocity, best.Sensitivity, mass, impulse, FlightOptions.Now);
        using var text = new StringWriter();
        (message with { Header = message.Header with { Comments = [.. comments, comment] } }).Write(text);
        return text.ToString();
    }

    public string Scenario(ParseResult line, string path)
    {
        if (NoScenario is { } cause) throw new InputException(cause);

        string name = porkchop.Settings.Title is { } title && !string.IsNullOrWhiteSpace(title) ? title : "Best of a porkchop";
        Epoch? zero = flight is null ? null : departure.AddSeconds(-Lead);
        var text = new ScenarioText(line, path, zero, name);
        (PlannedVehicle own, PlannedVehicle other) = flight is null ? Undated(text) : Dated(text, flight, zero!.Value);
        double needed = 1 - Elementary.Exp(-Reserve * best.DeltaV / (impulse * TransferPlan.StandardGravity));
        text.Vehicle("chaser", chaser, own, mass, propellant: Math.Clamp(needed, 0.5, 0.999) * mass);
        text.Vehicle("target", target, other, target.MassAt(arrival) is > 0 and var known ? known : 1, propellant: null);

        // The correction comes a quarter of a turn before arrival, where a burn moves the end in every direction.
        double quarter = Math.PI / 2 * best.Transfer.To.Length / best.ArrivalVelocity.Length;
        text.Table("plan");
        text.Key("departure_s", Lead);
        text.Key("corrections_s", [Lead + Math.Round(Time - Math.Min(quarter, Time / 2), 3)]);
        text.Key("arrival_s", Lead + Time);
        text.Key("revolutions", best.Transfer.Revolutions);
        text.Key("branch", best.Transfer.Revolutions > 0 ? Words.Of(best.Transfer.Branch) : null);
        text.Key("normal", best.Transfer.From.Cross(best.DepartureVelocity).Unit());
        text.Key("offset_m", [0, -StandOff, 0]);
        text.Table("engine");
        text.Key("specific_impulse_s", impulse);
        text.Table("limits");
        text.Key("max_delta_v_m_s", Math.Max(UsualDeltaV, Math.Ceiling(1000 * Reserve * best.DeltaV)));
        text.Key("min_altitude_km", Math.Clamp(Math.Floor(0.9 * best.LowestAltitude), 0, UsualAltitude));
        return text.ToString();
    }

    private (PlannedVehicle Own, PlannedVehicle Other) Dated(ScenarioText text, MessageFlight real, Epoch zero)
    {
        PlannedVehicle own = PlannedVehicle.Of(real, chaser, zero, real.Forces.Vehicle, mass);
        PlannedVehicle other = PlannedVehicle.Of(real, target, zero, real.Forces.Target, null);
        text.Forces(real, own.Surface, other.Surface, revolutions: null);
        return (own, other);
    }

    private (PlannedVehicle Own, PlannedVehicle Other) Undated(ScenarioText text)
    {
        (Transfer transfer, ForceModel forces) = (best.Transfer, porkchop.Forces);
        double start = transfer.StartTime - Lead, angle = (forces.Rotation.Angle + forces.Rotation.Rate * start) % Math.Tau;
        text.Field(forces.Gravity);
        text.Key("spin_rad_s", forces.Rotation.Rate);
        text.Key("meridian_deg", double.RadiansToDegrees(angle));

        Workspace workspace = new WorkspacePool(Capacity.For(1, forces.Gravity.Degree)).Get();
        PlannedVehicle AtStart(State state, double time) =>
            new(new FlownTrack(state, time, forces, fate => new($"flown back, an orbit {fate}")).At([start], workspace)[0],
                default);
        return (AtStart(Leaving, transfer.StartTime), AtStart(Joining, transfer.StartTime + Time));
    }

    // Without its manoeuvres, which the state has been flown through or which the transfer replaces.
    private ParameterMessage MessageOf(OrbitMessage? given, string name, Epoch epoch, in State state, VehicleSurface surface) =>
        given is not null
            ? flight!.Quiet(surface).MessageAt(given, epoch) with { Manoeuvres = [] }
            : new(MessageHeader.Derived(FlightOptions.Now),
                new(name, Keywords.Unknown, porkchop.Gravity.Body?.Keyword ?? Keywords.Unknown, "GCRF", TimeScale.Utc), epoch,
                    state);
}
