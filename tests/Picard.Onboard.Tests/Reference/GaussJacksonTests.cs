using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Forces;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Reference;

public sealed class GaussJacksonTests
{
    private static readonly GaussJackson Method = new();
    private static readonly State Low = new(new(6800, 300, 500), new(-0.4, 4.6, 6.1));

    // Gravity is made too weak to count. The acceleration 90 t^8 gives v = 10 t^9 and r = t^10.
    [Theory]
    [InlineData(4)]
    [InlineData(11)]
    public void An_acceleration_of_the_eighth_degree_is_integrated_exactly_and_every_evaluation_is_counted(int steps)
    {
        var push = new Push();
        ForceModel forces = new(GravityField.PointMass(1e-20), Fields.Earth.Rotation) { Extra = push };
        foreach (bool twice in new[] { false, true })
        {
            push.Calls = 0;
            State start = new(Vec3.UnitY, Vec3.UnitZ);
            Assert.Equal(Status.Ok, Method.Fly(start, 0, 1, steps, twice, forces, out State end, out var count));
            Assert.InRange(Invariants.RelativeError(end, new(new(1, 1, 1), new(10, 0, 1))), 0, 1e-13);
            Assert.Equal(push.Calls, count.Total);
        }
    }

    [Theory]
    [InlineData(6000, false)]
    [InlineData(-6000, true)]
    public void It_follows_the_truth_in_a_turning_field_with_drag(double duration, bool twice)
    {
        ForceModel forces =
            Fields.Earth with { Gravity = Fields.Egm96.Truncate(8), Extra = new Drag(0.5, Fields.Earth.Rotation) };
        Assert.Equal(Status.Ok, Method.Fly(Low, 50, duration, 600, twice, forces, out State end, out _));
        Assert.InRange(Invariants.RelativeError(end, TruthIntegrator.Fly(Low, 50, duration, forces)), 0, 1e-12);
    }

    [Fact]
    public void Half_the_step_leaves_under_a_256th_of_the_error_on_a_circle()
    {
        ForceModel forces = new(GravityField.PointMass(1), Fields.Earth.Rotation);
        double Error(int steps)
        {
            State start = new(Vec3.UnitX, Vec3.UnitY);
            Assert.Equal(Status.Ok, Method.Fly(start, 0, Math.Tau, steps, false, forces, out State end, out _));
            return Invariants.RelativeError(end, start);
        }

        Assert.InRange(Error(30) / Error(60), 256, 8192);
    }

    [Fact]
    public void Every_outcome_has_its_status_and_none_allocates()
    {
        (ForceModel earth, State low, GaussJackson method) = (Fields.Earth, Low, Method);
        ForceModel broken = earth with { Extra = new Push { Size = double.NaN } };
        Status Fly(double duration, int steps, ForceModel forces) =>
            Heap.WithoutAllocating(() => method.Fly(low, 0, duration, steps, false, forces, out _, out _));

        Assert.Equal(Status.Ok, Fly(300, 10, earth));
        Assert.Equal(Status.NotConverged, Fly(300, 10, broken));
        Assert.Equal(Status.BadInput, Fly(300, 3, earth));
        Assert.Equal(Status.BadInput, Fly(double.NaN, 10, earth));
        Assert.Equal(Status.BadInput, Fly(300, 10, default));
    }

    private sealed class Push : IForce
    {
        public double Size { get; init; } = 90;

        public long Calls { get; set; }

        public Vec3 Acceleration(double time, in State state)
        {
            Calls++;
            return Size * Math.Pow(time, 8) * Vec3.UnitX;
        }
    }
}
