using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Onboard.Tests.Guidance;

namespace Picard.Onboard.Tests.Link;

public class InFlightTests
{
    private readonly Cable cable = new(new(12, 2));
    private readonly LinkClient client;

    public InFlightTests()
    {
        client = ClientTests.Started(cable);
        Assert.Equal(Outcome.Done, Ask(client.Commands.Mission(Bench.DueNow, [1200])).Outcome);
    }

    [Fact]
    public void A_new_limit_and_a_new_engine_act_on_the_mission_in_hand()
    {
        CycleSettings usual = Bench.Eager.Settings;
        Ask(client.Commands.Reconfigure(usual with { Limits = usual.Limits with { MaxDeltaV = 1e-6 } }));
        Assert.True(Step(0).Refusals.HasFlag(Refusals.DeltaV));

        Ask(client.Commands.Reconfigure(usual with { Engine = usual.Engine with { Thrust = 0.25 } }));
        Assert.Equal(0.25 / TestFlight.FullMass, Step(1).Command.DeltaV, 1e-7);
    }

    [Fact]
    public void A_refused_change_names_the_field_and_changes_nothing()
    {
        Reply reply =
            Ask(client.Commands.Reconfigure(Bench.Eager.Settings with { Engine = TestFlight.Finite with { SizeError = 2 } }));

        Assert.Equal(Outcome.BadValue, reply.Outcome);
        Assert.StartsWith("Engine.SizeError", reply.Reason.ToString());
        Assert.True(Step(0).Command.Fires);
    }

    [Fact]
    public void Settings_that_only_the_cycle_can_judge_are_refused_by_Configure()
    {
        Assert.False(client.StartUp(Bench.Eager.Settings with { WorkAllowance = 1 }, TestFlight.Model, out Reply reply));
        Assert.Contains("WorkAllowance", reply.Reason.ToString());
        Assert.Equal(Outcome.OutOfOrder, Ask(client.Commands.Step(0, Bench.AtStart)).Outcome);
    }

    [Fact]
    public void A_mission_in_the_past_is_refused_with_the_reason()
    {
        Telemetry report = Step(0);
        Reply refusal = Ask(client.Commands.Mission(Bench.DueNow with { DepartureTime = -900, ArrivalTime = -100 }));

        Assert.Contains("past", refusal.Reason.ToString());
        Assert.InRange(report.Operations, 1, Ask(client.Commands.Poll()).Health.WorkAllowance);
    }

    [Fact]
    public void A_state_saved_in_a_burn_carries_on_in_a_new_computer_though_packets_are_lost()
    {
        byte[] state = new byte[Ask(client.Commands.Poll()).Health.SavedBytes];
        var random = new Random(2);
        Step(0);
        cable.Loses = () => random.Next(10) == 0;
        Assert.True(client.Save(state, out Reply saved));
        state = state[..saved.Total];
        cable.Loses = () => false;
        Telemetry expected = Step(1);

        cable.Software = new(12, 2);
        cable.Loses = () => random.Next(10) == 0;
        Assert.True(client.StartUp(Bench.Eager.Settings, TestFlight.Model, out _) && client.Restore(state, out _));
        cable.Loses = () => false;

        Assert.True(expected.Command.Fires && client.LostReplies > 0);
        Assert.Equal(expected, Step(1));
    }

    [Fact]
    public void A_damaged_or_partial_state_changes_nothing()
    {
        byte[] state = new byte[Ask(client.Commands.Poll()).Health.SavedBytes];
        Assert.Equal(Outcome.OutOfOrder, Ask(client.Commands.Save(Chunk.Bytes)).Outcome);
        Assert.False(client.Save(state.AsSpan(0, 100), out _));
        Assert.True(client.Save(state, out Reply saved));
        state = state[..saved.Total];
        Ask(client.Commands.Abort());

        Assert.Equal(Outcome.OutOfOrder, Ask(client.Commands.Restore(Chunk.Bytes, state)).Outcome);
        Assert.False(client.Restore([], out _));
        state[5000] ^= 1;
        Assert.False(client.Restore(state, out Reply reply));
        Assert.Contains("checksum", reply.Reason.ToString());
        Assert.Equal(Phase.Aborted, Step(0).Phase);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_jump_of_navigation_is_taken_up_at_once_only_on_the_grounds_word(bool isVouchedFor)
    {
        Ask(client.Commands.Mission(Bench.DueNow with { DepartureTime = 500 }));
        Step(0);
        if (isVouchedFor) Ask(client.Commands.AcceptNavigation());
        Navigation jumped = Bench.AtStart with { Time = 1, Target = null };

        Assert.Equal(isVouchedFor, Ask(client.Commands.Step(1, jumped)).Telemetry.Refusals == Refusals.None);
    }

    // The CRC is put right after each change, so that the changes reach the decoder and the checks behind it.
    [Fact]
    public void No_changed_packet_of_version_2_gives_a_crash_an_allocation_or_a_reply_that_cannot_be_read()
    {
        var random = new Random(7);
        byte[] state = new byte[Ask(client.Commands.Poll()).Health.SavedBytes];
        Assert.True(client.Save(state, out _));
        HashSet<Outcome> seen = [];
        for (int i = 0; i < 3000; i++)
        {
            if (i % 100 == 0) Assert.True(client.StartUp(Bench.Eager.Settings, TestFlight.Model, out _));
            if (i % 100 == 50) Ask(client.Commands.Reset(0));
            byte[] packet = (i % 4) switch
            {
                0 => client.Commands.Reconfigure(Bench.Eager.Settings).ToArray(),
                1 => client.Commands.Save(0).ToArray(),
                2 => client.Commands.Restore(0, state.AsSpan(0, 1 + random.Next(2000))).ToArray(),
                _ => client.Commands.Tables(0, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]).ToArray(),
            };
            packet[8 + random.Next(Math.Min(packet.Length - 12, i % 4 == 0 ? 1000 : 10))] ^= (byte)(1 << random.Next(8));

            if (cable.Deliver(Bench.Resealed(packet)) is not { Length: > 0 } bytes) continue;
            Assert.True(Reply.TryRead(bytes, out Reply reply));
            Assert.Equal(reply.Outcome == Outcome.Done, reply.Reason == default);
            seen.Add(reply.Outcome);
        }

        Assert.Equal([Outcome.Done, Outcome.BadValue, Outcome.OutOfOrder, Outcome.OverCapacity], seen.Order());
    }

    private Telemetry Step(double time) => Ask(client.Commands.Step(time, time == 0 ? Bench.AtStart : null)).Telemetry;

    private Reply Ask(ReadOnlySpan<byte> command)
    {
        Assert.Equal(Delivery.Answered, client.Ask(command, out Reply reply));
        return reply;
    }
}
