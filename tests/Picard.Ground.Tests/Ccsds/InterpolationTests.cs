using Picard.Ground.Ccsds;
using Picard.Ground.Time;
using Picard.Onboard.Orbits;
using static Picard.Ground.Tests.Ccsds.Samples;

namespace Picard.Ground.Tests.Ccsds;

public class InterpolationTests
{
    private static readonly EphemerisMessage Broken = (EphemerisMessage)Parse(Oem);
    private static readonly Epoch Start = Broken.Segments[0].Points[0].Epoch;

    [Theory]
    [InlineData(null, null, 1e-8)]
    [InlineData("Hermite", 5, 1e-6)]
    [InlineData("Hermite", 11, 1e-10)]
    [InlineData("LAGRANGE", 7, 1e-7)]
    [InlineData("LINEAR", 1, 4)]
    public void A_circle_is_followed_to_the_order_of_the_method_up_to_both_ends(string? method, int? degree, double within)
    {
        static State Circle(double t) =>
            new(new(7000 * Math.Cos(t / 1000), 7000 * Math.Sin(t / 1000), 0),
                new(-7 * Math.Sin(t / 1000), 7 * Math.Cos(t / 1000), 0));
        EphemerisPoint[] points =
            [.. Enumerable.Range(0, 21).Select(i => new EphemerisPoint(Start.AddSeconds(60 * i), Circle(60 * i)))];
        var segment =
            new EphemerisSegment(Broken.First.Metadata, points) { Interpolation = method, InterpolationDegree = degree };
        for (int time = 0; time <= 1200; time += 8)
        {
            State state = segment.StateAt(Start.AddSeconds(time));
            Assert.InRange((state.Position - Circle(time).Position).Length, 0, within);
            Assert.InRange((state.Velocity - Circle(time).Velocity).Length, 0, within / 10);
        }
    }

    [Fact]
    public void Nothing_is_interpolated_across_a_boundary_or_outside_the_useable_span()
    {
        double SpeedAt(double time) => Broken.SegmentAt(Start.AddSeconds(time))!.StateAt(Start.AddSeconds(time)).Velocity.Y;
        Assert.Equal(7.3125, SpeedAt(45), 1e-14);
        Assert.Equal(7.75, SpeedAt(60));
        Assert.Null(Broken.SegmentAt(Start.AddSeconds(9)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Broken.Segments[0].StateAt(Start.AddSeconds(61)));
    }
}
