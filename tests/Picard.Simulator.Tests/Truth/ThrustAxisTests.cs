using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Simulation.Truth;

namespace Picard.Simulator.Tests.Truth;

public class ThrustAxisTests
{
    private const double Degree = Math.PI / 180;

    private readonly ThrustAxis attitude = new(new Engine(1, 3, 100) { SlewRate = 2 * Degree, SettlingTime = 5 });

    [Fact]
    public void The_axis_starts_opposite_its_first_command_and_turns_at_the_slew_rate()
    {
        attitude.Command(10, Vec3.UnitX);

        Assert.Equal(-Vec3.UnitX, attitude.At(10));
        Assert.Equal(-0.5, attitude.At(40).X, 1e-12);
        Assert.Equal(Vec3.UnitX, attitude.At(101));
    }

    [Fact]
    public void A_new_command_turns_it_from_where_it_is_and_zero_keeps_the_last()
    {
        attitude.Command(0, Vec3.UnitX);
        attitude.Command(100, Vec3.UnitY);
        attitude.Command(105, Vec3.Zero);
        attitude.Command(115, Vec3.UnitX);

        Assert.Equal(0, (attitude.At(120) - new Vec3(Math.Cos(20 * Degree), Math.Sin(20 * Degree), 0)).Length, 1e-12);
    }

    // Half a turn comes within 3 degrees after 88.5 s, and has settled 5 s later.
    [Theory]
    [InlineData(80, false)]
    [InlineData(93, false)]
    [InlineData(94, true)]
    public void A_pulse_must_wait_for_the_turn_and_its_settling(double start, bool isReady)
    {
        for (int time = 0; time <= start; time++) attitude.Command(time, Vec3.UnitX);

        Assert.Equal(isReady, attitude.IsReadyFor(new(start, 1, Vec3.UnitX, 1e-3)));
        Assert.False(attitude.IsReadyFor(new(start, 1, new Vec3(1, 0.06, 0).Unit(), 1e-3)));
    }
}
