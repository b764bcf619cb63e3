using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Simulator.Tests.Truth;

/// <summary>Each path is flown in one span, so all that is found lies between its knots.</summary>
public class TrajectoryTests
{
    private const double Mu = 398600.4415, Radius = 6378, Axis = 7000;

    private static readonly ForceModel Sphere = new(new GravityField(Mu, Radius, 0, [1], [0]), BodyRotation.Earth(0));
    private static readonly double Motion = Math.Sqrt(Mu / (Axis * Axis * Axis));

    [Fact]
    public void The_lowest_radius_is_the_periapsis()
    {
        Trajectory path = FromApoapsis(0.05);
        path.Reach(5000);

        Assert.Null(path.ImpactTime);
        Assert.Equal(Axis * 0.95, path.LowestRadius, 1e-8);
    }

    // The second orbit dips 1 m below the surface, for 3 s, which is inside one step of the integrator.
    [Theory]
    [InlineData(0.5)]
    [InlineData(1 - (Radius - 0.001) / Axis)]
    public void An_impact_comes_when_Keplers_equation_says(double eccentricity)
    {
        double anomaly = Math.Acos((1 - Radius / Axis) / eccentricity);
        double expected = (Math.PI - anomaly + eccentricity * Math.Sin(anomaly)) / Motion;
        Trajectory path = FromApoapsis(eccentricity);

        Assert.Equal(expected, path.Reach(5000).Time, 1e-4);
        Assert.Equal(expected, path.ImpactTime!.Value, 1e-4);
        Assert.Equal(Radius, path.At(6000).State.Position.Length, 1e-6);
    }

    // They go opposite ways on circles whose radii differ by 10 m, and pass each other at 15 km/s.
    [Fact]
    public void The_least_range_is_found_in_a_fast_pass()
    {
        var inner = new Trajectory(new("", new(new(Axis, 0, 0), new(0, Math.Sqrt(Mu / Axis), 0)), 1), Sphere);
        var outer = new Trajectory(new("", new(new(-Axis - 0.01, 0, 0), new(0, Math.Sqrt(Mu / (Axis + 0.01)), 0)), 1), Sphere);
        inner.Reach(2000);
        outer.Reach(2000);

        Assert.Equal(0.01, new Separation(inner, outer, 2000).Closest().Range, 1e-8);
        Assert.InRange(new Separation(inner, outer, 1000).Closest().Range, 1000, 14000);
    }

    private static Trajectory FromApoapsis(double e) => new(
        new("", new State(new(Axis * (1 + e), 0, 0), new(0, Axis * Motion * Math.Sqrt((1 - e) / (1 + e)), 0)), 1),
        Sphere, stopsAtSurface: true);
}
