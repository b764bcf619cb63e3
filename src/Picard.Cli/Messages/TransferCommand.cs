using System.CommandLine;
using Picard.Ground.Ccsds;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Cli.Messages;

/// <summary><c>picard transfer</c>.</summary>
internal sealed class TransferCommand
{
    // The sine of about 6 degrees; a share of the burn; and 1 m/s in km/s.
    private const double NearALine = 0.1, MostlyAcross = 0.9, LeastNotableBurn = 1e-3;

    private readonly Argument<string> chaser = new("CHASER") { Description = "The message or TLE of the vehicle that burns." };
    private readonly Argument<string> target = new("TARGET") { Description = "That of the vehicle that it joins." };

    private readonly Option<string?> depart = CommandOptions.Text(
        "--depart", "EPOCH", "The first burn, like 2026-03-01T12:10:00, in the time system of the chaser's message.");

    private readonly Option<string?> arrive = CommandOptions.Text("--arrive", "EPOCH", "The second burn, likewise.");

    private readonly Option<string?> output =
        CommandOptions.Text("--out", "FILE.opm", "Write the chosen transfer, with both burns.");

    private readonly Option<int?> choose =
        CommandOptions.Whole("--choose", "RANK", "Which one to write. Default: 1, the cheapest.", 1, 100_000);

    private readonly Option<double?> cap =
        CommandOptions.Number("--max-delta-v", "KM/S", "Leave out transfers that need more in all.", 0);

    private readonly Option<double?> allowedMiss = CommandOptions.Number(
        "--allowed-miss", "KM", "End up to this far from the target, for a smaller first burn.", 0);

    private readonly VehicleOptions vehicle = new();
    private readonly GravityOptions gravity = new();
    private readonly FlightOptions flights;

    private TransferCommand() => flights = new(gravity);

    public static Command Create()
    {
        var self = new TransferCommand();
        var command = new Command("transfer", "List the two-burn transfers between two orbit messages, by delta-v.")
        {
            self.chaser, self.target, self.depart, self.arrive, self.output, self.choose, self.cap, self.allowedMiss,
        };
        self.depart.Required = self.arrive.Required = true;
        foreach (Option option in self.vehicle.All) command.Add(option);
        self.gravity.AddTo(command, hasTarget: true);
        foreach (Option option in self.flights.All) command.Add(option);
        return command.Does(self.Run);
    }

    private static TableText Listing(TransferPlan plan)
    {
        var table = new TableText();
        foreach (string name in "rank revs branch sense dv1 dv2 dv lowest_radius miss".Split(' ')) table.Add(name);
        table.EndRow();
        (State from, State to, _) = plan.Rendezvous;
        foreach ((int index, (Transfer transfer, Solution solution, double deltaV)) in plan.Routes.Index())
        {
            bool along = from.Position.Cross(from.Velocity).Dot(from.Position.Cross(solution.DepartureVelocity)) >= 0;
            table.Add(index + 1).Add(transfer.Revolutions).Add(transfer.Revolutions > 0 ? Words.Of(transfer.Branch) : "")
                .Add(along ? "with-orbit" : "against-orbit")
                .Add((solution.DepartureVelocity - from.Velocity).Length).Add((to.Velocity - solution.ArrivalVelocity).Length)
                .Add(deltaV).Add(solution.LowestRadius).Add(solution.Miss).EndRow();
        }

        return table;
    }

    // Ends near one line through the centre force the plane, so that a small offset across it takes a large burn.
    private static bool PaysForItsPlane(TransferPlan plan)
    {
        (State from, State to, _) = plan.Rendezvous;
        Vec3 burn = plan.Routes[0].Solution.DepartureVelocity - from.Velocity, normal = from.Position.Cross(from.Velocity).Unit();
        return from.Position.Unit().Cross(to.Position.Unit()).Length < NearALine
            && Math.Abs(burn.Dot(normal)) > Math.Max(MostlyAcross * burn.Length, LeastNotableBurn);
    }

    private int Run(ParseResult line, Terminal terminal)
    {
        (string first, string second, string? path) =
            (line.GetRequiredValue(chaser), line.GetRequiredValue(target), line.GetValue(output));
        FlightOptions.Protect(line, path);
        OrbitMessage own = FlightOptions.Read(first, terminal);
        OrbitMessage other = second == first ? own : FlightOptions.Read(second, terminal);
        Epoch departure = FlightOptions.EpochOf(line, depart, own)!.Value;
        Epoch arrival = FlightOptions.EpochOf(line, arrive, own)!.Value;
        (MessageFlight flight, string[] comments) = flights.Load(line, terminal, own, departure, PropagatorOptions.Default);
        double mostDeltaV = line.GetValue(cap) ?? double.PositiveInfinity;
        var plan = new TransferPlan(flight, own, other, departure, arrival, mostDeltaV, line.GetValue(allowedMiss) ?? 0);

        // With the OPM on standard output, the list gives way to it.
        Listing(plan).WriteTo(path == "-" ? terminal.Error : terminal.Out);
        terminal.Out.Flush();
        ForceOptions.WarnOf(flight.LeftOut, terminal);
        (int feasible, int impacts, int escapes, int costly, int unsolved) = plan.Tally;
        string tally =
            $"{impacts} below the surface, {escapes} escaping, {costly} over the delta-v cap, {unsolved} not converged";
        terminal.Error.WriteLine(
            feasible > 0 ? $"{feasible} feasible; left out: {tally}" : $"error: no transfer is feasible: {tally}");
        if (feasible == 0) return CommandHost.Failed;
        if (unsolved > 0) terminal.Warn($"{unsolved} transfer(s) did not converge, and a cheaper one may be among them");
        if (PaysForItsPlane(plan))
        {
            terminal.Warn("the ends lie near one line through the centre, so the first transfer is mostly a change of plane; "
                + "another time, or more --allowed-miss, may be far cheaper");
        }

        int rank = line.GetValue(choose) ?? 1;
        if (rank > feasible) throw new InputException($"--choose {rank}, but the list ends at {feasible}");
        if (path is null) return CommandHost.Success;

        (double kilograms, string note) = vehicle.Mass(line, terminal, own, departure);
        double seconds = vehicle.SpecificImpulse(line);
        ParameterMessage message = plan.ToMessage(plan.Routes[rank - 1], kilograms, seconds, FlightOptions.Now);
        comments = [.. comments, note];
        terminal.Deliver(path, (message with { Header = message.Header with { Comments = comments } }).Write);
        return CommandHost.Success;
    }
}
