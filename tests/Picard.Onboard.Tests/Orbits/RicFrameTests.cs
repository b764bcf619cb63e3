using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Tests.Orbits;

public class RicFrameTests
{
    // At +y and moving towards -x at a milliradian a second.
    private static readonly RicFrame Frame = new(new(new(0, 7000, 0), new(-7, 0, 0)));

    [Fact]
    public void The_axes_point_up_ahead_and_along_the_orbit_normal() =>
        Assert.Equal(new(Vec3.UnitY, -Vec3.UnitX, Vec3.UnitZ), Frame.Axes);

    [Fact]
    public void A_point_at_rest_above_the_body_moves_faster_than_it()
    {
        State above = Frame.ToInertial(new(new(1, 0, 0), default));

        Assert.Equal(new(0, 7001, 0), above.Position);
        Assert.Equal(0, (above.Velocity - new Vec3(-7.001, 0, 0)).Length, 1e-14);
    }

    [Fact]
    public void A_body_ahead_with_the_same_inertial_velocity_seems_to_rise()
    {
        State relative = Frame.ToRelative(new(new(-2, 7000, 0), new(-7, 0, 0)));

        Assert.Equal(new(0, 2, 0), relative.Position);
        Assert.Equal(0, (relative.Velocity - new Vec3(0.002, 0, 0)).Length, 1e-14);
    }
}
