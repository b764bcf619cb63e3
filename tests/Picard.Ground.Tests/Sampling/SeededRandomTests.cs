using Picard.Ground.Sampling;

namespace Picard.Ground.Tests.Sampling;

public class SeededRandomTests
{
    private const int Draws = 100_000;

    [Fact]
    public void The_bits_are_the_published_ones_of_SplitMix64()
    {
        var random = new SeededRandom(1234567);
        Assert.Equal((6457827717110365317UL, 3203168211198807973UL), (random.Bits(), random.Bits()));
    }

    [Fact]
    public void The_first_normals_of_neighbouring_streams_are_normal_and_unrelated()
    {
        double[] x = [.. Enumerable.Range(0, Draws).Select(stream => new SeededRandom(1, (ulong)stream).Normal())];
        double fourSigma = 4 / Math.Sqrt(Draws);

        Assert.Equal(0, x.Average(), fourSigma);
        Assert.Equal(1, x.Average(v => v * v), Math.Sqrt(2) * fourSigma);
        Assert.Equal(3, x.Average(v => v * v * v * v), Math.Sqrt(96) * fourSigma);
        Assert.Equal(0, x.Zip(x.Skip(1), (a, b) => a * b).Average(), fourSigma);
    }

    [Fact]
    public void Whole_numbers_cover_their_range_evenly()
    {
        var random = new SeededRandom(2);
        int[] counts = new int[10];
        for (int i = 0; i < Draws; i++) counts[random.Below(counts.Length)]++;

        Assert.All(counts, count => Assert.InRange(count, 9600, 10400));
    }
}
