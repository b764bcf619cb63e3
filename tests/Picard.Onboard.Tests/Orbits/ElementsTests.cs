using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Tests.Orbits.ConicCase;

namespace Picard.Onboard.Tests.Orbits;

public class ElementsTests
{
    private const double Mu = 398600.4418;

    [Fact]
    public void Example_2_5_of_Vallado_has_its_printed_elements()
    {
        var state = new State(new(6524.834, 6862.875, 6448.296), new(4.901327, 5.533756, -1.976341));
        Elements elements = default;
        Assert.Equal(Status.Ok, Heap.WithoutAllocating(() => Elements.FromState(Mu, state, out elements)));
        Assert.Equal(11067.79, elements.SemiLatusRectum, 0.01);
        Assert.Equal(36127.34, elements.SemiMajorAxis, 0.01);
        Assert.Equal(36127.34 * (1 - 0.832853), elements.PeriapsisRadius, 0.02);
        Assert.Equal(0.832853, elements.Eccentricity, 1e-6);
        Assert.Equal(87.870, double.RadiansToDegrees(elements.Inclination), 1e-3);
        Assert.Equal(227.898, double.RadiansToDegrees(elements.AscendingNode), 1e-3);
        Assert.Equal(53.38, double.RadiansToDegrees(elements.ArgumentOfPeriapsis), 1e-2);
        Assert.Equal(92.335, double.RadiansToDegrees(elements.TrueAnomaly), 1e-3);
    }

    [Fact]
    public void A_state_survives_the_round_trip_on_and_near_every_singular_orbit()
    {
        double[] eccentricities = [0, 1e-16, 3e-15, 1e-13, 1e-8, 0.5, 1 - 1e-12, 1, 1 + 1e-12, 1.5];
        double[] inclinations = [0, 1e-16, 3e-15, 1e-9, 1, Math.PI / 2, Math.PI - 1e-9, Math.PI - 4e-15, Math.PI];
        double[] angles = [0, 0.4, 2.1, -1.9, -1e-17];
        foreach (Elements given in from e in eccentricities
                                   from i in inclinations
                                   from node in angles
                                   from anomaly in angles
                                   select new Elements(7000, e, i, node, 3 * node, anomaly))
        {
            Assert.Equal(Status.Ok, given.ToState(Mu, out State state));
            Assert.Equal(Status.Ok, Elements.FromState(Mu, state, out Elements found));
            Assert.Equal(Status.Ok, found.ToState(Mu, out State again));
            Assert.InRange(Error(state.Position, again.Position) + Error(state.Velocity, again.Velocity), 0, 3e-14);
            Assert.Equal(given.Inclination, found.Inclination, 1e-14);
            if (given.Eccentricity == 0) Assert.Equal(0, found.ArgumentOfPeriapsis);
            if (given.Inclination is 0 or Math.PI) Assert.Equal(0, found.AscendingNode);
            Assert.All([found.AscendingNode, found.ArgumentOfPeriapsis, found.TrueAnomaly], angle =>
                Assert.True(angle is >= 0 and < Math.Tau));
        }
    }

    [Fact]
    public void A_retrograde_equatorial_circle_counts_its_anomaly_from_x_along_the_motion()
    {
        Assert.Equal(Status.Ok, Elements.FromState(1, new(Vec3.UnitY, Vec3.UnitX), out Elements elements));
        Assert.Equal(new Elements(1, 0, Math.PI, 0, 0, 1.5 * Math.PI), elements);
    }

    [Fact]
    public void A_thin_orbit_keeps_the_digits_of_its_angular_momentum()
    {
        double a = 1 + Math.ScaleB(1, -27), h = Math.ScaleB(1, -26) + Math.ScaleB(1, -54);
        Assert.Equal(Status.Ok, Elements.FromState(1e-6, new(new(a, 1, 0), new(1, a, 0)), out Elements elements));
        Assert.Equal(1, elements.SemiLatusRectum / (h * h / 1e-6), 1e-15);
    }

    [Fact]
    public void What_has_no_elements_or_no_state_is_refused()
    {
        Assert.Equal(Status.Ambiguous, Elements.FromState(1, new(Vec3.UnitX, new(0.5, 1e-10, 0)), out _));
        Assert.Equal(Status.BadInput, Elements.FromState(1, new(Vec3.Zero, Vec3.UnitX), out _));
        Assert.Equal(Status.BadInput, Elements.FromState(0, new(Vec3.UnitY, Vec3.UnitX), out _));
        Assert.Equal(Status.BadInput, Elements.FromState(1, new(Vec3.UnitY, new(double.NaN, 0, 0)), out _));
        Assert.Equal(Status.BadInput, Elements.FromState(1e-200, new(Vec3.UnitY, Vec3.UnitX), out _));
        Elements[] bad =
            [default, new(-1, 0, 0, 0, 0, 0), new(1, -0.1, 0, 0, 0, 0), new(1, 2, 0, 0, 0, 3), new(1, 0, double.NaN, 0, 0, 0)];
        Assert.All(bad, elements => Assert.Equal(Status.BadInput, Heap.WithoutAllocating(() => elements.ToState(1, out _))));
    }
}
