using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Onboard.Tests.Guidance;

namespace Picard.Onboard.Tests.Link;

public class ClientTests
{
    private static readonly FlightOptions Small = new() { MaxDegree = 12, Revolutions = 2 };

    [Fact]
    public void The_client_starts_the_same_flight_as_packets_made_by_hand()
    {
        Bench bench = new Bench(Versions.Latest).Armed();
        LinkClient client = Started(new Cable(new(Small)));
        client.Ask(client.Commands.Mission(Bench.DueNow, [1200]), out _);

        Assert.Equal(Delivery.Answered, client.Ask(client.Commands.Step(0, Bench.AtStart), out Reply reply));
        Assert.True(reply.Telemetry.Command.Fires);
        Assert.Equal(bench.Ask(bench.Ground.Step(0, Bench.AtStart)).Telemetry, reply.Telemetry);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(2, true)]
    public void Whichever_of_the_next_seven_packets_are_lost_a_command_is_obeyed_once_and_a_step_is_told_truly(
        int version, bool isSigned)
    {
        var key = new LinkKey("000102030405060708090a0b0c0d0e0f");
        var program = new Counting();
        var cable = new Cable(new(isSigned ? Small with { Key = key, Boot = 1 } : Small, program));
        LinkClient client = Started(isSigned ? new SignedChannel(cable, key, 1) : cable, version);
        HashSet<Delivery> seen = [];
        for (int pattern = 0; pattern < 128; pattern++)
        {
            int losses = pattern;
            cable.Loses = () => ((losses >>= 1) & 1) == 1;

            (losses, program.Starts) = (2 * pattern, 0);
            client.Ask(client.Commands.Mission(Bench.DueNow), out Reply reply);
            Assert.Equal((1, Outcome.BadValue), (program.Starts, reply.Outcome));

            (losses, program.Steps) = (2 * pattern, 0);
            Delivery delivery = client.Ask(client.Commands.Step(pattern, null), out _);
            Assert.Equal(delivery == Delivery.Lost ? 0 : 1, program.Steps);
            seen.Add(delivery);
        }

        Assert.Equal([Delivery.Answered, Delivery.ReplyLost, Delivery.Lost], seen.Order());
        Assert.Equal(64, client.LostSteps);
    }

    [Fact]
    public void A_start_up_survives_a_fifth_of_all_packets_being_lost()
    {
        var random = new Random(5);
        var client = new LinkClient(new Cable(new(Small)) { Loses = () => random.Next(5) == 0 }) { Attempts = 20 };
        for (int i = 0; i < 20; i++) Assert.True(client.StartUp(Bench.Eager.Settings, TestFlight.Model, out _));

        Assert.True(client is { Resent: > 5, LostReplies: > 5 });
    }

    [Fact]
    public void Uploaded_tables_give_the_bits_of_a_cycle_that_was_handed_them()
    {
        double[] heights = [.. Enumerable.Range(0, 100).Select(i => 10.0 * i)];
        ForceTables tables =
            new ForceTablesBuilder().WithDensity(heights, [.. heights.Select(h => 1e-7 * Math.Exp(-h / 50))]).Build();
        ForceModel forces = TestFlight.Model with
        {
            Description = new() { BallisticM2PerKg = 0.02, Density = DensityModel.Table },
            Tables = tables,
        };
        var cycle = new GuidanceCycle(Bench.Eager.Settings, forces, Picard.Onboard.Memory.Capacity.For(2, 12));
        var client = new LinkClient(new Cable(new(Small)));
        cycle.Start(Bench.DueNow);

        Assert.True(client.StartUp(Bench.Eager.Settings, forces, out _));
        client.Ask(client.Commands.Mission(Bench.DueNow), out _);
        client.Ask(client.Commands.Step(0, Bench.AtStart), out Reply reply);
        Assert.Equal(cycle.Step(0, Bench.AtStart), reply.Telemetry);

        double[] damaged = [.. tables.Numbers[..^1], 1];
        client.Ask(client.Commands.Reset(0), out _);
        client.Ask(client.Commands.Tables(120, damaged), out reply);
        Assert.Equal(Outcome.OutOfOrder, reply.Outcome);
        for (int first = 0; first < damaged.Length; first += 120) client.Ask(client.Commands.Tables(first, damaged), out reply);
        Assert.Contains("checksum", reply.Reason.ToString());
        var cramped = new LinkClient(new Cable(new(Small with { TableNumbers = 100 })));
        Assert.False(cramped.StartUp(Bench.Eager.Settings, forces, out reply));
        Assert.Equal(Outcome.OverCapacity, reply.Outcome);
    }

    [Fact]
    public void Silence_is_not_taken_for_success()
    {
        var client = new LinkClient(new Cable(new(Small)) { Loses = () => true });

        Assert.Equal(Delivery.Silent, client.Ask(client.Commands.Abort(), out Reply reply));
        Assert.Equal(Outcome.NoAnswer, reply.Outcome);
        Assert.False(client.StartUp(Bench.Eager.Settings, TestFlight.Model, out _));
    }

    [Fact]
    public void A_users_program_gives_the_reason_and_the_telemetry()
    {
        LinkClient client = Started(new Cable(new(Small, new Counting())));
        client.Ask(client.Commands.Mission(Bench.DueNow), out Reply refusal);
        client.Ask(client.Commands.Step(3, null), out Reply step);

        Assert.Equal(("Not today.", 42), (refusal.Reason.ToString(), step.Telemetry.CoastMiss));
    }

    [Fact]
    public void Only_the_chosen_APID_is_served()
    {
        var cable = new Cable(new(Small with { Apid = 0x2A7 }));

        Assert.Empty(cable.Deliver(new CommandWriter().Reset(0)));
        Assert.Equal([0x12, 0xA7], new CommandWriter(apid: 0x2A7).Reset(0)[..2].ToArray());
        Assert.Equal([0x02, 0xA7], cable.Deliver(new CommandWriter(apid: 0x2A7).Reset(0))[..2]);
        Assert.Throws<ArgumentOutOfRangeException>(() => new FlightSoftware(Small with { Apid = 2047 }));
    }

    internal static LinkClient Started(ILinkChannel channel, int version = Versions.Latest)
    {
        var client = new LinkClient(channel, new(version));
        Assert.True(client.StartUp(Bench.Eager.Settings, TestFlight.Model, out Reply reply), $"{reply.Reason}");
        return client;
    }

    private sealed class Counting : IFlightProgram
    {
        public int Starts { get; set; }

        public int Steps { get; set; }

        public string? Start(GuidanceCycle cycle, in Mission mission, ReadOnlySpan<double> corrections)
        {
            Starts++;
            return "Not today.";
        }

        public Telemetry Step(GuidanceCycle cycle, double time, in Navigation? navigation)
        {
            Steps++;
            return new() { CoastMiss = 42 };
        }
    }
}
