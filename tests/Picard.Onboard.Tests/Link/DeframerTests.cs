using Picard.Onboard.Link;

namespace Picard.Onboard.Tests.Link;

public class DeframerTests
{
    private static readonly byte[] Marker = [0x1A, 0xCF, 0xFC, 0x1D];

    private readonly CommandWriter ground = new();

    [Fact]
    public void A_stream_gives_the_pieces_that_datagrams_would()
    {
        var random = new Random(1);
        List<byte[]> sent = [];
        for (int i = 0; i < 3000; i++)
        {
            byte[] packet =
                ground.Coefficients(i, [.. Enumerable.Range(0, random.Next(121)).Select(_ => random.NextDouble())]).ToArray();
            if (random.Next(4) == 0) packet[random.Next(packet.Length)] ^= (byte)(1 << random.Next(8));
            sent.Add(random.Next(4) == 0 ? packet[..random.Next(packet.Length - 4)] : packet);
        }

        sent.Add(ground.Poll().ToArray());

        Assert.Equal(sent, Pieces(sent.SelectMany(packet => Marker.Concat(packet))));
    }

    [Fact]
    public void A_marker_inside_a_body_does_no_harm()
    {
        byte[] packet = ground.Reset(0x1ACFFC1D).ToArray();

        Assert.Equal([packet], Pieces([.. Marker, .. packet]));
    }

    [Fact]
    public void A_packet_made_whole_by_the_next_marker_does_not_cost_the_next_packet()
    {
        byte[] first = Enumerable.Range(0, 5000).Select(_ => ground.Poll().ToArray()).First(packet => packet[^1] == Marker[0]);
        byte[] second = ground.Poll().ToArray();

        Assert.Equal([first, second], Pieces([.. Marker, .. first[..^1], .. Marker, .. second]));
    }

    [Fact]
    public void After_any_noise_the_next_packet_comes_out_with_its_last_byte()
    {
        var random = new Random(2);
        byte[] packet = ground.Coefficients(0, new double[120]).ToArray();
        for (int trial = 0; trial < 300; trial++)
        {
            int markerOdds = 1 << random.Next(12);
            IEnumerable<byte> noise = Enumerable.Range(0, random.Next(3000))
                .SelectMany(_ => random.Next(markerOdds) == 0 ? Marker[..random.Next(3, 5)] : [(byte)random.Next(256)]);

            Assert.Equal(packet, Pieces([.. noise, .. Marker, .. packet])[^1]);
        }
    }

    [Fact]
    public void A_marker_is_found_across_the_end_of_a_full_buffer()
    {
        byte[] packet = ground.Poll().ToArray();

        for (int noise = 2 * Deframer.MaxFrameBytes - 20; noise <= 2 * Deframer.MaxFrameBytes; noise++)
        {
            List<byte[]> pieces = Pieces([.. new byte[noise], .. Marker, .. packet]);
            Assert.Equal(packet, pieces[^1]);
            Assert.Equal(new byte[noise], pieces[..^1].SelectMany(piece => piece));
        }
    }

    private static List<byte[]> Pieces(IEnumerable<byte> stream)
    {
        var deframer = new Deframer();
        List<byte[]> pieces = [];
        foreach (byte next in stream)
        {
            deframer.Push(next);
            while (deframer.TryTake(out ReadOnlySpan<byte> piece)) pieces.Add(piece.ToArray());
        }

        return pieces;
    }
}
