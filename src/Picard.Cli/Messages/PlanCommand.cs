using System.CommandLine;
using Picard.Ground.Ccsds;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static System.FormattableString;

namespace Picard.Cli.Messages;

/// <summary><c>picard plan</c>.</summary>
internal sealed class PlanCommand
{
    private readonly Argument<string> chaser = new("CHASER") { Description = "The message or TLE of the vehicle that burns." };
    private readonly Argument<string> target = new("TARGET") { Description = "That of the vehicle that it joins." };

    private readonly Option<string?> start = CommandOptions.Text(
        "--start", "EPOCH", "From when it may burn, in the time system of the chaser's message. Default: that message's epoch.");

    private readonly Option<string?> arrive =
        CommandOptions.Text("--arrive", "EPOCH", "When to be at the aim point. Default: the last manoeuvre of the chaser's OPM.");

    private readonly Option<string?> output = CommandOptions.Text("--out", "FILE.opm", "Write the chaser with every burn.");
    private readonly Option<string?> scenario = CommandOptions.Text("--scenario", "FILE.toml", "Write a scenario that flies it.");

    private readonly PlanOptions wanted = new();
    private readonly LegOptions later = new();
    private readonly VehicleOptions vehicle = new();
    private readonly GravityOptions gravity = new();
    private readonly FlightOptions flights;

    private PlanCommand() => flights = new(gravity);

    public static Command Create()
    {
        var self = new PlanCommand();
        var command = new Command("plan", "Plan a rendezvous between two orbit messages, as the flight software would.")
        {
            self.chaser, self.target, self.start, self.arrive, self.output, self.scenario,
        };
        foreach (Option option in self.wanted.All.Concat(self.later.All).Concat(self.vehicle.All)) command.Add(option);
        self.gravity.AddTo(command, hasTarget: true);
        foreach (Option option in self.flights.All) command.Add(option);
        return command.Does(self.Run);
    }

    private static TableText Listing(RendezvousPlan plan, Epoch zero, TimeScale scale)
    {
        var table = new TableText();
        foreach (string name in "burn epoch time kind dv_r dv_i dv_c dv range leg".Split(' ')) table.Add(name);
        table.EndRow();
        foreach ((int index, Impulse burn) in plan.Burns.Index())
        {
            Vec3 local = new RicFrame(burn.Before).Axes * burn.DeltaV;
            table.Add(index + 1).Add(burn.Epoch.ToString(scale)).Add(burn.Epoch - zero).Add(Words.Of(burn.Kind))
                .Add(local).Add(burn.DeltaV.Length).Add(burn.Range).Add(burn.Leg + 1).EndRow();
        }

        return table;
    }

    // The OPM of a transfer, such as a porkchop's best, says when to arrive. The plan takes the place of its burns.
    private static (OrbitMessage Chaser, Epoch Arrival) Replanned(OrbitMessage chaser, Epoch start, Terminal terminal)
    {
        if (chaser is not ParameterMessage { Manoeuvres.Count: > 0 } transfer)
            throw new InputException("say when to arrive, with --arrive EPOCH");

        Epoch last = transfer.Manoeuvres.Max(burn => burn.Ignition);
        terminal.Error.WriteLine($"arriving at {last}, as the chaser's last manoeuvre does; the plan replaces its manoeuvres");
        return (transfer with { Manoeuvres = [.. transfer.Manoeuvres.Where(burn => burn.Ignition < start)] }, last);
    }

    private int Run(ParseResult line, Terminal terminal)
    {
        (string? opmPath, string? scenarioPath) = (line.GetValue(output), line.GetValue(scenario));
        FlightOptions.Protect(line, opmPath);
        FlightOptions.Protect(line, scenarioPath);
        if (opmPath is not null && scenarioPath is not null && Path.GetFullPath(opmPath) == Path.GetFullPath(scenarioPath))
            throw new InputException("--out and --scenario must name two files");

        OrbitMessage own = FlightOptions.Read(line.GetRequiredValue(chaser), terminal);
        OrbitMessage other = FlightOptions.Read(line.GetRequiredValue(target), terminal);
        Epoch zero = FlightOptions.EpochOf(line, start, own) ?? own.First.Epoch;
        (own, Epoch end) = FlightOptions.EpochOf(line, arrive, own) is { } asked ? (own, asked) : Replanned(own, zero, terminal);
        if (end - zero is <= 0 or > ScenarioText.LongestSeconds)
            throw new InputException($"--arrive must be after the start, {zero}, and within 30 days of it; it is {end}");
        if (scenarioPath is not null && !zero.HasUtc) throw new InputException("a scenario must start in 1972 or later");

        (MessageFlight flight, string[] comments) = flights.Load(line, terminal, own, zero, PropagatorOptions.Default);
        (double mass, string note) = vehicle.Mass(line, terminal, own, zero);
        PlannedVehicle first = PlannedVehicle.Of(flight, own, zero, flight.Forces.Vehicle, mass);
        PlannedVehicle second = PlannedVehicle.Of(flight, other, zero, flight.Forces.Target, null);
        Mission[] legs = later.After(line, wanted.Leg(line, own, zero, end));
        CycleSettings settings = wanted.Settings(line, mass, vehicle.SpecificImpulse(line));
        flight.LeftOut?.Consider(new(first.State, legs[^1].ArrivalTime, zero - Epoch.J2000, first.Surface));
        if (settings.Safety == default)
            terminal.Warn("without --keep-out-m or --keep-out-axes-m, nothing keeps the plan away from the target");

        var plan = new RendezvousPlan(flight, zero, first, second, mass);
        if (plan.Fly(legs, in settings) is { } fault)
        {
            terminal.Error.WriteLine($"error: there is no plan: {fault}");
            return CommandHost.Failed;
        }

        // With a file on standard output, the list gives way to it.
        Listing(plan, zero, own.First.Metadata.TimeScale)
            .WriteTo(opmPath == "-" || scenarioPath == "-" ? terminal.Error : terminal.Out);
        terminal.Out.Flush();
        ForceOptions.WarnOf(flight.LeftOut, terminal);
        double deltaV = plan.Burns.Sum(burn => burn.DeltaV.Length), used = plan.Burns.Sum(burn => burn.Propellant);
        terminal.Error.WriteLine(Invariant($"{plan.Burns.Count} burns, {1000 * deltaV:F3} m/s and {used:F3} kg in all; ")
            + Invariant($"it ends {1000 * plan.End.FinalMiss:F3} m from the aim"));

        ParameterMessage message = plan.ToMessage(own, other, FlightOptions.Now);
        if (opmPath is not null)
            terminal.Deliver(opmPath, (message with { Header = message.Header with { Comments = [.. comments, note] } }).Write);
        if (scenarioPath is null) return CommandHost.Success;

        var text = new ScenarioText(line, scenarioPath, zero,
            $"{own.First.Metadata.ObjectName} to {other.First.Metadata.ObjectName}");
        text.Forces(flight, first.Surface, second.Surface, RendezvousPlan.Revolutions(legs[^1], in settings));
        text.Vehicle("chaser", own, first, mass, propellant: mass - settings.Engine.DryMass);
        text.Vehicle("target", other, second, (other as ParameterMessage)?.MassAt(zero) ?? 1, propellant: null);
        PlanOptions.Write(text, legs, in settings, vehicle.SpecificImpulse(line));
        terminal.Deliver(scenarioPath, writer => writer.Write(text));
        return CommandHost.Success;
    }
}
