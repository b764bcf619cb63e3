using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Onboard.Memory;
using Picard.Onboard.Tests.Guidance;

namespace Picard.Onboard.Tests.Link;

public class FlightSoftwareTests
{
    private readonly Bench bench = new();

    private CommandWriter Ground => bench.Ground;

    [Fact]
    public void Over_the_link_the_cycle_says_what_it_says_when_called()
    {
        var cycle = new GuidanceCycle(Bench.Eager.Settings, TestFlight.Model, Capacity.For(2, 12));
        cycle.Start(Bench.DueNow, [1200]);
        Navigation navigation = Bench.AtStart with { Covariance = Covariance.FromSigmas(0.01, 1e-5) };

        Bench latest = new Bench(version: 2).Armed();
        Reply reply = latest.Ask(latest.Ground.Step(0, navigation));

        Assert.True(reply.Telemetry.Command.Fires);
        Assert.Equal(latest.Ground.Sequence, reply.Answers);
        Assert.Equal(cycle.Step(0, navigation), reply.Telemetry);
        Assert.Equal(cycle.MostWork, latest.Ask(latest.Ground.Poll()).Health.MostWork);
    }

    [Fact]
    public void A_step_with_any_bit_flipped_or_any_end_cut_off_is_dropped()
    {
        byte[] step = bench.Armed().Ground.Step(0, Bench.AtStart).ToArray();
        for (int bit = 0; bit < 8 * step.Length; bit++)
        {
            byte[] damaged = [.. step];
            damaged[bit / 8] ^= (byte)(1 << (bit % 8));
            Assert.Empty(bench.Send(damaged));
        }

        for (int length = 0; length < step.Length; length++) Assert.Empty(bench.Send(step.AsSpan(0, length)));
        Reply reply = bench.Ask(step);

        Assert.True(reply.Telemetry.Command.Fires);
        Assert.Equal(9L * step.Length, reply.Counters.Cut + reply.Counters.Damaged);
    }

    [Fact]
    public void Each_fault_has_its_own_counter()
    {
        byte[] reset = Ground.Reset(0).ToArray(), first = Ground.Poll().ToArray();
        byte[] lost = Ground.Poll().ToArray(), third = Ground.Poll().ToArray();
        bench.Ask(reset);
        bench.Ask(first);
        bench.Ask(third);
        byte[][] dropped = [third, lost, first, third[..5], third[..^1], [], [.. third, 0], [.. third[..^1], (byte)~third[^1]]];

        Assert.All(dropped, packet => Assert.Empty(bench.Send(packet)));
        Assert.Equal(Outcome.OutOfOrder, bench.Ask(Ground.Abort()).Outcome);
        Assert.Equal(new(Accepted: 4, Refused: 1, Cut: 3, Damaged: 2, Repeated: 1, Late: 2, Unknown: 0, Lost: 1),
            bench.Counters);
    }

    [Theory]
    [InlineData(0, 0x30)] // another packet version
    [InlineData(0, 0x00)] // telemetry
    [InlineData(1, 0xC6)] // another application
    [InlineData(2, 0x40)] // a first segment
    [InlineData(6, 0)] // no such version
    [InlineData(6, Versions.Latest + 1)] // a later one
    [InlineData(7, 100)] // no such kind
    [InlineData(7, 11)] // a kind of a later version
    [InlineData(7, 6)] // an abort with a body
    [InlineData(7, 5)] // too short for a mission
    [InlineData(16, 2)] // a flag that is neither 0 nor 1
    public void An_intact_packet_that_is_not_understood_is_dropped(int offset, byte value)
    {
        byte[] step = bench.Armed().Ground.Step(0, null).ToArray();
        step[offset] = value;

        Assert.Empty(bench.Send(Bench.Resealed(step)));
        Assert.Equal(1u, bench.Counters.Unknown);
    }

    [Fact]
    public void Its_own_replies_echoed_back_are_dropped() => Assert.Empty(bench.Send(bench.Send(Ground.Poll())));

    [Fact]
    public void Sequence_counts_wrap()
    {
        for (int i = 0; i < 20_000; i++) bench.Send(Ground.Poll());

        Assert.Equal(new LinkCounters { Accepted = 20_001 }, bench.Counters);
    }

    [Theory]
    [InlineData(8191, true)]
    [InlineData(8192, false)]
    public void A_count_is_new_up_to_half_the_range_ahead(int ahead, bool isNew)
    {
        bench.Ask(Ground.Poll());
        for (int i = 1; i < ahead; i++) Ground.Poll();

        Assert.Equal(isNew, bench.Send(Ground.Poll()).Length > 0);
    }

    [Fact]
    public void Replies_count_from_each_reset()
    {
        byte[][] packets =
            [Ground.Poll().ToArray(), Ground.Reset(0).ToArray(), Ground.Poll().ToArray(), Ground.Abort().ToArray()];

        Assert.Equal([0, 0, 1, 2], packets.Select(packet => bench.Send(packet)[3]));
    }

    [Theory]
    [InlineData(1024, 0, 1)]
    [InlineData(1025, 1, 0)]
    public void A_packet_over_the_greatest_length_is_damaged(int length, int damaged, int unknown)
    {
        bench.Send(Bench.Resealed([.. Ground.Poll(), .. new byte[length - 12]]));
        LinkCounters counters = bench.Counters;

        Assert.Equal((damaged, unknown), ((int)counters.Damaged, (int)counters.Unknown));
    }

    [Fact]
    public void Flips_stop_at_the_tables_end_and_at_sixteen()
    {
        Assert.Equal(Outcome.BadValue, bench.Armed().Ask(Ground.FlipBit(uint.MaxValue)).Outcome);
        for (uint bit = 0; bit < 16; bit++) Assert.Equal(Outcome.Done, bench.Ask(Ground.FlipBit(bit)).Outcome);

        Assert.Equal(Outcome.OverCapacity, bench.Ask(Ground.FlipBit(16)).Outcome);
    }

    [Fact]
    public void Start_up_is_refused_out_of_order_and_with_bad_values()
    {
        void Expect(Outcome outcome, ReadOnlySpan<byte> packet) => Assert.Equal(outcome, bench.Ask(packet).Outcome);

        Expect(Outcome.OutOfOrder, Ground.Step(0, Bench.AtStart));
        Expect(Outcome.OutOfOrder, Ground.Mission(Bench.DueNow, []));
        Expect(Outcome.OutOfOrder, Ground.Coefficients(0, [1, 0]));
        Expect(Outcome.Done, Ground.Field(new(398600, 6378, 12)));
        Expect(Outcome.OverCapacity, Ground.Field(new(398600, 6378, 13)));
        Expect(Outcome.BadValue, Ground.Field(new(double.NaN, 6378, 1)));
        Expect(Outcome.Done, Ground.Field(new(398600, 6378, 1)));
        Expect(Outcome.OutOfOrder, Ground.Coefficients(1, [0, 0]));
        Expect(Outcome.BadValue, Ground.Coefficients(0, [1, 0, 0]));
        Expect(Outcome.BadValue, Ground.Coefficients(0, new double[8]));
        Expect(Outcome.BadValue, Ground.Coefficients(0, [1, 0, 0, 0, double.NaN, 0]));
        Expect(Outcome.OutOfOrder, Ground.Configure(Bench.Eager));
        Expect(Outcome.Done, Ground.Field(new(398600, 0, 0)));
        Expect(Outcome.Done, Ground.Coefficients(0, [1, 0]));
        Expect(Outcome.BadValue, Ground.Configure(Bench.Eager with { Rotation = default }));
        Expect(Outcome.BadValue, Ground.Configure(Bench.Eager with { Settings = Bench.Eager.Settings with { Trims = 258 } }));
        Expect(Outcome.Done, Ground.Configure(Bench.Eager with { AllowBitFlips = false }));
        Expect(Outcome.OutOfOrder, Ground.Configure(Bench.Eager));
        Expect(Outcome.OutOfOrder, Ground.Field(new(398600, 0, 0)));
        Expect(Outcome.BadValue, Ground.Mission(Bench.DueNow, [.. Enumerable.Range(1, 300)]));
        Expect(Outcome.Forbidden, Ground.FlipBit(0));
    }

    [Fact]
    public void A_reset_is_a_power_cycle_even_after_a_corruption()
    {
        Assert.Equal(Outcome.BadValue, bench.Armed().Ask(Ground.FlipBit(uint.MaxValue)).Outcome);
        bench.Ask(Ground.FlipBit(8 * (uint)Bench.TableBytes - 2));
        for (int time = 0; time < 7; time++) bench.Ask(Ground.Step(time, Bench.AtStart));
        Assert.Equal(Phase.Corrupt, bench.Ask(Ground.Step(7, null)).Telemetry.Phase);
        Assert.Equal(Outcome.OutOfOrder, bench.Ask(Ground.Mission(Bench.DueNow, [])).Outcome);

        var ground = new CommandWriter();
        var fresh = new Bench();
        byte[][] packets =
            [.. Bench.StartUp(ground), .. Enumerable.Range(0, 9).Select(time => ground.Step(time, Bench.AtStart).ToArray())];

        Assert.Equal(packets.Select(packet => fresh.Send(packet)), packets.Select(packet => bench.Send(packet)));
    }

    [Fact]
    public void A_reset_of_this_session_or_an_earlier_one_is_dropped()
    {
        bench.Armed(session: 5);

        Assert.Empty(bench.Send(Ground.Reset(5)));
        Assert.Empty(bench.Send(Ground.Reset(4)));
        Reply reply = bench.Ask(Ground.Step(0, Bench.AtStart));

        Assert.Equal((true, 1u, 1u), (reply.Telemetry.Command.Fires, reply.Counters.Repeated, reply.Counters.Late));
        Assert.Equal(new LinkCounters { Accepted = 1 }, bench.Ask(Ground.Reset(0)).Counters);
    }

    [Fact]
    public void An_abort_ends_the_burn()
    {
        Assert.Equal(Outcome.Done, bench.Armed().Ask(Ground.Abort()).Outcome);

        Telemetry report = bench.Ask(Ground.Step(0, Bench.AtStart)).Telemetry;
        Assert.Equal((Phase.Aborted, BurnKind.None, default), (report.Phase, report.Burn, report.Command));
    }
}
