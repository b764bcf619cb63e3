using System.Security.Cryptography;
using System.Text;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;

namespace Picard.Onboard.Tests.Link;

public class AuthenticationTests
{
    private static readonly byte[] Secret = [.. Enumerable.Range(1, 32).Select(i => (byte)i)];
    private static readonly LinkKey Key = new(Secret);

    private readonly Cable cable = new(Boot(1));
    private readonly SignedChannel channel;
    private readonly LinkClient client;

    public AuthenticationTests()
    {
        channel = new(cable, Key, challenge: 100);
        client = ClientTests.Started(channel);
    }

    public static TheoryData<byte[], byte[], string> Rfc4231 => new()
    {
        { Many(0x0B, 20), Text("Hi There"), "b0344c61d8db38535ca8afceaf0bf12b881dc200c9833da726e9376c2e32cff7" },
        { Text("Jefe"), Text("what do ya want for nothing?"),
            "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843" },
        { Many(0xAA, 20), Many(0xDD, 50), "773ea91e36800e46854db8ebd09181a72959098b3ef8c122d9635514ced565fe" },
        { Secret[..25], Many(0xCD, 50), "82558a389a443c0ea4cc819899f2083a85f0faa3e578f8077a2e3ff46729665b" },
        { Many(0x0C, 20), Text("Test With Truncation"), "a3b6167473100ee06e0c796c2955552b" },
        {
            Many(0xAA, 131), Text("Test Using Larger Than Block-Size Key - Hash Key First"),
            "60e431591ee0b67f0d8a26aacbf5b77f8e0bc6213728c5140546040f0ee37f54"
        },
        {
            Many(0xAA, 131),
            Text("This is a test using a larger than block-size key and a larger than block-size data. The key needs to be "
                + "hashed before being used by the HMAC algorithm."),
            "9b09ffa71b942fcb27635fbcd5b0e944bfdc63644f0713938a7f51535c3a35e2"
        },
    };

    private LinkCounters Counters => Ask(client.Commands.Poll()).Counters;

    private Phase Phase => Ask(client.Commands.Step(-50, null)).Telemetry.Phase;

    [Theory]
    [MemberData(nameof(Rfc4231))]
    public void The_HMAC_gives_the_vectors_of_RFC_4231(byte[] key, byte[] message, string expected) =>
        Assert.StartsWith(expected, Convert.ToHexStringLower(Hmac(key, message)));

    [Fact]
    public void The_HMAC_agrees_with_the_runtimes_at_every_length_about_a_block()
    {
        var random = new Random(1);
        for (int length = 0; length < 200; length++)
        {
            byte[] key = new byte[199 - length], message = new byte[length];
            random.NextBytes(key);
            random.NextBytes(message);
            Assert.Equal(HMACSHA256.HashData(key, message), Hmac(key, message));
        }
    }

    [Fact]
    public void A_signature_is_laid_out_as_the_manual_says()
    {
        Ask(client.Commands.Abort());
        byte[] signed = cable.Commands[^1];

        Assert.Equal((52, 0x82, 6), (signed.Length, signed[6], signed[7]));
        Assert.Equal($"{1:X16}{1:X16}{cable.Commands.Count - 1:X16}", Convert.ToHexString(signed[8..32]));
        Assert.Equal(HMACSHA256.HashData(Secret, signed[..32])[..16], signed[32..48]);
    }

    [Fact]
    public void The_replies_are_the_same_with_a_key_as_without()
    {
        LinkClient open = ClientTests.Started(new Cable(new(12, 2)));
        foreach (LinkClient each in new[] { open, client }) each.Ask(each.Commands.Mission(Bench.DueNow), out _);
        open.Ask(open.Commands.Step(0, Bench.AtStart), out Reply expected);

        Assert.True(expected.Telemetry.Command.Fires);
        Assert.Equal(expected, Ask(client.Commands.Step(0, Bench.AtStart)));
    }

    [Fact]
    public void Unsigned_commands_of_either_version_are_counted_and_change_nothing()
    {
        Ask(client.Commands.Mission(Bench.DueNow));
        Assert.Empty(cable.Deliver(new CommandWriter(1).Reset(0)));
        Assert.Empty(cable.Deliver(client.Commands.Abort()));

        Assert.Equal((2u, Phase.Coasting), (Counters.NotSigned, Phase));
    }

    [Fact]
    public void A_command_with_any_one_bit_changed_and_its_CRC_put_right_is_dropped()
    {
        Ask(client.Commands.Mission(Bench.DueNow));
        byte[] abort = Withheld(client.Commands.Abort());
        for (int bit = 0; bit < 8 * (abort.Length - 4); bit++)
        {
            byte[] changed = [.. abort];
            changed[bit / 8] ^= (byte)(1 << (bit % 8));
            if (bit / 8 is not (4 or 5)) Assert.Empty(cable.Deliver(Bench.Resealed(changed)));
        }

        Assert.Equal((8u * 46 - 1, 1u, Phase.Coasting), (Counters.Forged, Counters.NotSigned, Phase));
    }

    [Fact]
    public void Another_key_gets_no_answer()
    {
        var stranger = new LinkClient(new SignedChannel(cable, new(Secret.AsSpan(1)), 1));

        Assert.Equal(Delivery.Silent, stranger.Ask(stranger.Commands.Reset(0), out _));
        Assert.True(Counters is { Forged: > 0, Accepted: > 3 });
    }

    [Fact]
    public void An_old_mission_does_not_undo_an_abort_when_the_count_has_come_half_way_round()
    {
        Ask(client.Commands.Mission(Bench.DueNow));
        byte[] mission = cable.Commands[^1];
        Ask(client.Commands.Abort());
        for (int i = 0; i < 8200; i++) Ask(client.Commands.Poll());

        Assert.Empty(cable.Deliver(mission));
        Assert.Equal((1u, Phase.Aborted), (Counters.Replayed, Phase));
    }

    [Fact]
    public void A_whole_recording_played_again_gets_only_a_welcome_before_and_after_a_restart()
    {
        byte[][] recording = [.. cable.Commands];
        foreach (FlightSoftware software in new[] { cable.Software, Boot(2) })
        {
            cable.Software = software;
            Assert.Equal([PacketKind.Welcome], recording.Select(packet => cable.Deliver(packet))
                .Where(reply => reply.Length > 0).Select(reply => (PacketKind)reply[7]));
        }

        // The ground's own first two Polls are of the old start-up too. It then opens a new session.
        Assert.Equal((uint)recording.Length - 1 + 2, Counters.Replayed);
    }

    [Fact]
    public void A_command_withheld_from_an_earlier_ground_station_is_dead_once_a_new_one_has_spoken()
    {
        for (int i = 0; i < 50; i++) Ask(client.Commands.Poll());
        byte[] reset = Withheld(client.Commands.Reset(0));
        ClientTests.Started(new SignedChannel(cable, Key, challenge: 200));

        Assert.Empty(cable.Deliver(reset));
    }

    [Fact]
    public void The_ground_takes_no_reply_that_is_old_unsigned_or_its_own_command()
    {
        byte[][] offered =
            [cable.Replies[0], cable.Replies[^1], cable.Commands[^1], new Bench().Send(new CommandWriter().Reset(0))];
        foreach (byte[] packet in offered) cable.Offer(packet);

        Assert.True(channel.Receive().IsEmpty);
        Assert.Equal(4, channel.Rejected);
    }

    [Fact]
    public void A_key_needs_a_boot_number_and_an_open_link_drops_a_signed_command()
    {
        Assert.Throws<ArgumentException>(() => Boot(0));
        Assert.All(cable.Commands, packet => Assert.Empty(new Bench().Send(packet)));
    }

    private static FlightSoftware Boot(long boot) => new(new() { MaxDegree = 12, Revolutions = 2, Key = Key, Boot = boot });

    private static byte[] Many(byte value, int count) => [.. Enumerable.Repeat(value, count)];

    private static byte[] Text(string text) => Encoding.ASCII.GetBytes(text);

    private static byte[] Hmac(byte[] key, byte[] message)
    {
        byte[] tag = new byte[32];
        Picard.Onboard.Link.Sha256.Hmac(key, message, tag);
        return tag;
    }

    private Reply Ask(ReadOnlySpan<byte> command)
    {
        Assert.Equal(Delivery.Answered, client.Ask(command, out Reply reply));
        return reply;
    }

    private byte[] Withheld(ReadOnlySpan<byte> command)
    {
        cable.Loses = () => true;
        channel.Send(command);
        cable.Loses = () => false;
        return cable.Commands[^1];
    }
}
