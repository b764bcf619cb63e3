using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Picard.Onboard.Link;
using Picard.Transport;

namespace Picard.Simulator.Tests.FlightComputer;

public class TransportTests
{
    private readonly CommandWriter ground = new(version: 1);
    private readonly FlightSoftware software = new(maxDegree: 2, revolutions: 1);

    [Fact]
    public async Task UDP_answers_the_first_to_reset_it_and_no_other()
    {
        using var transport = new UdpTransport("127.0.0.1", 0, quietMilliseconds: int.MaxValue);
        using UdpClient peer = Client(transport), stranger = Client(transport);
        stranger.Send(ground.Poll());
        peer.Send(ground.Reset(0));
        stranger.Send(ground.Reset(0));
        stranger.Send(ground.Poll());
        peer.Send([]);
        peer.Send(new byte[5000]);
        peer.Send(ground.Poll());

        await Serve(transport, packets: 4);

        Assert.Equal(PacketKind.Ack, Read(peer).Kind);
        Reply health = Read(peer);
        Assert.Equal(new LinkCounters { Accepted = 2, Cut = 1, Damaged = 1, Lost = 2 }, health.Counters);
        Assert.Equal((0, 0), (health.Health.AllocatedBytes, stranger.Available));
    }

    [Fact]
    public async Task A_reset_takes_over_from_a_quiet_peer()
    {
        using var transport = new UdpTransport("127.0.0.1", 0, quietMilliseconds: 0);
        using UdpClient first = Client(transport), second = Client(transport);
        first.Send(ground.Reset(0));
        second.Send(ground.Reset(0));
        first.Send(ground.Poll());
        second.Send(ground.Poll());

        await Serve(transport, packets: 3);

        Assert.Equal([PacketKind.Ack, PacketKind.Ack, PacketKind.Health],
            [Read(first).Kind, Read(second).Kind, Read(second).Kind]);
        Assert.Equal(0, first.Available);
    }

    [Fact]
    public async Task A_stray_copy_of_an_old_reset_does_not_take_the_link()
    {
        using var transport = new UdpTransport("127.0.0.1", 0, quietMilliseconds: 0);
        using UdpClient peer = Client(transport), stranger = Client(transport);
        peer.Send(ground.Reset(2));
        stranger.Send(ground.Reset(1));
        peer.Send(ground.Poll());

        await Serve(transport, packets: 3);

        Assert.Equal([PacketKind.Ack, PacketKind.Health], [Read(peer).Kind, Read(peer).Kind]);
        Assert.Equal(0, stranger.Available);
    }

    [SkippableFact]
    public async Task A_datagram_that_cannot_be_sent_allocates_nothing()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs Linux.");
        using var transport = new UdpTransport("127.0.0.1", 0);
        using UdpClient peer = Client(transport);
        peer.Send(ground.Reset(0));
        await Serve(transport, packets: 1);
        Read(peer);

        byte[] tooLong = new byte[70_000];
        long taken = Heap.BytesTakenBy(() => transport.Send(tooLong));

        Assert.Equal((0, 0), (taken, peer.Available));
    }

    [Fact]
    public void A_port_in_use_is_named()
    {
        using var taken = new UdpTransport("127.0.0.1", 0);

        Assert.Contains(taken.Address, Assert.Throws<UsageException>(Options.Parse(["--link", taken.Address]).OpenLink).Message);
    }

    [SkippableFact]
    public async Task A_serial_line_finds_its_place_after_a_cut_packet_and_reports_a_pulled_cable()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs Linux's pseudo-terminals.");
        int master = Posix.Open("/dev/ptmx", Posix.ReadWrite | Posix.NoControllingTerminal | Posix.CloseOnExec);
        using var cable = new FileStream(new SafeFileHandle(master, ownsHandle: true), FileAccess.ReadWrite, bufferSize: 0);
        Assert.Equal(0, unlockpt(master));
        using var transport = new SerialTransport(Marshal.PtrToStringUTF8(ptsname(master))!, 115200);

        // The session's bytes are those that a terminal would change or swallow if it were not raw.
        byte[] room = new byte[Deframer.MaxFrameBytes], replies = new byte[4 + 47 + 4 + 94];
        cable.Write(Deframer.Frame(ground.Reset(0x0D0A1103), room));
        cable.Write(Deframer.Frame(ground.Coefficients(0, new double[120])[..20], room));
        cable.Write(Deframer.Frame(ground.Poll(), room));
        await Serve(transport, packets: 3);
        cable.ReadExactly(replies);

        Assert.True(Reply.TryRead(replies.AsSpan(^94), out Reply health));
        Assert.Equal((new LinkCounters { Accepted = 2, Cut = 1, Lost = 1 }, 0), (health.Counters, health.Health.AllocatedBytes));

        cable.Dispose();
        Assert.Contains("is gone", (await Assert.ThrowsAsync<IOException>(() => Serve(transport, packets: 1))).Message);
    }

    // The constants are those of Linux's asm-generic/termbits.h.
    [SkippableTheory]
    [InlineData(50, 0x1u)]
    [InlineData(9600, 0xDu)]
    [InlineData(115200, 0x1002u)]
    [InlineData(921600, 0x1007u)]
    [InlineData(4000000, 0x100Fu)]
    public void A_line_gets_the_B_constant_of_its_rate(int baud, uint constant)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs Linux's pseudo-terminals.");
        int master = Posix.Open("/dev/ptmx", Posix.ReadWrite | Posix.NoControllingTerminal | Posix.CloseOnExec);
        using var cable = new SafeFileHandle(master, ownsHandle: true);
        Assert.Equal(0, unlockpt(master));
        string device = Marshal.PtrToStringUTF8(ptsname(master))!;
        using var transport = new SerialTransport(device, baud);
        Posix.Termios settings = default;

        Assert.Equal((0, constant), (Posix.GetAttributes(master, ref settings), settings.Control & 0x100F));
        Assert.Equal(constant, Posix.SpeedConstant(baud));
        Assert.Contains("not a speed", Assert.Throws<UsageException>(() => new SerialTransport(device, baud + 1)).Message);
    }

    [Fact]
    public async Task With_a_key_a_strangers_reset_is_counted_and_takes_nothing()
    {
        var key = new LinkKey("000102030405060708090a0b0c0d0e0f");
        var keyed = new FlightSoftware(new() { MaxDegree = 2, Revolutions = 1, Key = key, Boot = 1, Apid = 7 });
        using var transport = new UdpTransport("127.0.0.1", 0, quietMilliseconds: 0);
        using UdpClient stranger = Client(transport);
        using var channel = new UdpChannel("127.0.0.1", IPEndPoint.Parse(transport.Address[4..]).Port, TimeSpan.FromSeconds(30));
        var client = new LinkClient(new SignedChannel(channel, key, challenge: 1, apid: 7), new(apid: 7));
        Task serving = Task.Run(() => FlightHost.Serve(transport, keyed, packets: 4));

        Assert.Equal(Delivery.Answered, client.Ask(client.Commands.Reset(0), out _));
        stranger.Send(new CommandWriter(apid: 7).Reset(0));
        client.Ask(client.Commands.Poll(), out Reply health);
        await serving.WaitAsync(TimeSpan.FromSeconds(30));

        Assert.Equal(new LinkCounters { Accepted = 2, NotSigned = 1 }, health.Counters);
        Assert.Equal((0, 0), (health.Health.AllocatedBytes, stranger.Available));
    }

    [Theory]
    [InlineData("", "from 16 to 128 bytes")]
    [InlineData("0123456789abcdef0123456789abcdef0", "two hexadecimal digits")]
    [InlineData("0123456789abcdef0123456789abcdeg", "only hexadecimal digits")]
    [InlineData("00000000000000000000000000000000", "must be random")]
    public void A_key_file_that_holds_no_key_is_named_and_not_shown(string text, string explanation)
    {
        string file = Path.GetTempFileName();
        File.WriteAllText(file, text);
        string message = Assert.Throws<UsageException>(Options.Parse(["--key", file]).ForSoftware).Message;
        File.Delete(file);

        Assert.Contains(explanation, message);
        Assert.Contains(file, message);
        Assert.DoesNotContain("0123", message.Replace(file, ""));
    }

    [SkippableFact]
    public void A_device_that_is_missing_or_no_terminal_is_named()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs Linux.");
        string file = Path.GetTempFileName();
        Assert.Contains("not a terminal", Assert.Throws<UsageException>(() => new SerialTransport(file, 115200)).Message);
        File.Delete(file);
        Assert.Contains($"cannot open serial:{file}",
            Assert.Throws<UsageException>(() => new SerialTransport(file, 115200)).Message);
    }

    [Theory]
    [InlineData("", "is required")]
    [InlineData("--link", "needs a value")]
    [InlineData("--link --baud 9600", "--link needs a value")]
    [InlineData("--revolutions 2 --revolutions 3", "given twice")]
    [InlineData("--link udp:127.0.0.1:0 --baud 9600", "serial link only")]
    [InlineData("--lnik x", "'--lnik' is not an option")]
    [InlineData("--link=tcp:127.0.0.1:0", "not 'tcp:127.0.0.1:0'")]
    [InlineData("--link udp:0", "udp:HOST:PORT")]
    [InlineData("--link udp::0", "udp:HOST:PORT")]
    [InlineData("--link serial:", "serial:DEVICE")]
    [InlineData("--link udp:127.0.0.1:65536", "from 0 to 65535")]
    [InlineData("--apid 0x7FF", "from 0 to 2046")]
    [InlineData("--max-degree 361", "from 0 to 360")]
    public void A_wrong_command_line_is_explained(string line, string explanation) =>
        Assert.Contains(explanation, Assert.Throws<UsageException>(
            () => Options.Parse(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).OpenLink()).Message);

    [DllImport("libc")]
    private static extern int unlockpt(int file);

    [DllImport("libc")]
    private static extern nint ptsname(int file);

    private static UdpClient Client(UdpTransport transport)
    {
        var client = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0)) { Client = { ReceiveTimeout = 30_000 } };
        client.Connect(IPEndPoint.Parse(transport.Address["udp:".Length..]));
        return client;
    }

    private static Reply Read(UdpClient client)
    {
        IPEndPoint? sender = null;
        Assert.True(Reply.TryRead(client.Receive(ref sender), out Reply reply));
        return reply;
    }

    private Task Serve(ITransport transport, int packets) =>
        Task.Run(() => FlightHost.Serve(transport, software, packets)).WaitAsync(TimeSpan.FromSeconds(30));
}
