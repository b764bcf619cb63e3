using System.Numerics;
using Picard.Ground.Sampling;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Tests.Orbits.ConicCase;

namespace Picard.Onboard.Tests.Orbits;

public class KeplerTests
{
    private static readonly State Circle = new(Vec3.UnitX, Vec3.UnitY);

    [Fact]
    public void Known_motions_come_out_right()
    {
        foreach (ConicCase row in Read("Orbits/conic-propagate.csv"))
        {
            Assert.Equal(Status.Ok,
                Kepler.Propagate(row.Number("mu"), new(row.Vector("r"), row.Vector("v")), row.Number("tof"), out State end));
            row.Expect("r", end.Position);
            row.Expect("v", end.Velocity);
        }
    }

    [Fact]
    public void Ellipses_and_hyperbolas_follow_Keplers_equation_both_ways()
    {
        var random = new SeededRandom(3);
        for (int i = 0; i < 20_000; i++)
        {
            bool closed = i % 2 == 0;
            double mu = Decades(random, -3, 12), a = Decades(random, -2, 9);
            double e = closed ? random.Uniform(0, 0.9) : 1 + Decades(random, -1, 4);
            Vec3 x = random.Normal3().Unit(), y = Math.Sqrt(Math.Abs(1 - e * e)) * x.Cross(random.Normal3()).Unit();
            (State State, double Time) At(double w)
            {
                (double sin, double cos, double sign) = closed ? (Math.Sin(w), Math.Cos(w), 1) : (Math.Sinh(w), Math.Cosh(w), -1);
                Vec3 r = a * (sign * (cos - e) * x + sin * y);
                return (new(r, Math.Sqrt(mu * a) / r.Length * (cos * y - sin * x)),
                    sign * (w - e * sin) * Math.Sqrt(a * a * a / mu));
            }

            (State start, double t1) = At(random.Uniform(-12, 12));
            (State wanted, double t2) = At(random.Uniform(-12, 12));
            Assert.Equal(Status.Ok, Kepler.Propagate(mu, start, t2 - t1, out State end));

            // Rounding in the inputs grows with the radius at the start over that at periapsis, and with the time.
            double growth = start.Position.Length / (a * Math.Abs(1 - e)) + (closed ? 30 / Math.Pow(1 - e, 2.5) : 10);
            Assert.InRange(Error(wanted.Position, end.Position) + Error(wanted.Velocity, end.Velocity), 0, 2e-14 * growth);
        }
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(-3)]
    [InlineData(1e5)]
    public void A_parabola_follows_Barkers_equation(double d)
    {
        Assert.Equal(Status.Ok, Kepler.Propagate(2, new(Vec3.UnitX, new(0, 2, 0)), d + d * d * d / 3, out State end));
        Assert.InRange(Error(new(1 - d * d, 2 * d, 0), end.Position), 0, 2e-15);
    }

    [Fact]
    public void A_billion_revolutions_lose_no_digit()
    {
        const double Time = 6.3e9;
        Assert.Equal(Status.Ok, Kepler.Propagate(1, Circle, Time, out State end));
        Assert.InRange(Error(new(Math.Cos(Time), Math.Sin(Time), 0), end.Position), 0, 1e-15);
    }

    [Fact]
    public void A_billion_revolutions_keep_the_part_of_the_energy_that_a_double_drops()
    {
        // From periapsis at radius 1, e = v^2 - 1, and the mean motion is (1 - e)^1.5. The terms in e^2 of the rest are 1e-17.
        double time = Math.ScaleB(1, 32), excess = Math.ScaleB(1, -30), e = 2 * excess + excess * excess;
        Complex mean = Complex.FromPolarCoordinates(1, time) * Complex.FromPolarCoordinates(1, (0.375 * e - 1.5) * e * time);
        Complex wanted = mean * new Complex(1 + e * (1 - mean.Real), 2 * e * mean.Imaginary);
        Assert.Equal(Status.Ok, Kepler.Propagate(1, new(Vec3.UnitX, new(0, 1 + excess, 0)), time, out State end));
        Assert.InRange(Error(new(wanted.Real, wanted.Imaginary, 0), end.Position), 0, 1e-14);
    }

    [Fact]
    public void A_fall_from_rest_follows_the_cycloid_through_the_centre()
    {
        for (double w = 0.1; w < 13; w += 0.37)
        {
            Assert.Equal(Status.Ok, Kepler.Propagate(1, new(new(0, 2, 0), Vec3.Zero), w + Math.Sin(w), out State end));
            Assert.InRange((end.Position - new Vec3(0, 1 + Math.Cos(w), 0)).Length, 0, 1e-13);
        }
    }

    [Fact]
    public void Any_state_settles_and_keeps_its_energy()
    {
        var random = new SeededRandom(4);
        for (int i = 0; i < 100_000; i++)
        {
            Vec3 r = random.Normal3().Unit();
            Vec3 heading = random.Below(2) == 0 ? random.Normal3() : r + Decades(random, -17, 0) * random.Normal3();
            double speed = random.Below(2) == 0
                ? Decades(random, -8, 8)
                : Math.Sqrt(2) + random.Normal() * Decades(random, -16, -1);
            var start = new State(r, (2 * random.Below(2) - 1) * speed * heading.Unit());
            Assert.Equal(Status.Ok, Kepler.Propagate(1, start, random.Normal() * Decades(random, -12, 12), out State end));

            double potential = 2 / end.Position.Length, scale = (2 + speed * speed + potential) * Math.Max(1, potential);
            Assert.InRange(Math.Abs(end.Velocity.Dot(end.Velocity) - potential - (speed * speed - 2)), 0, 1e-13 * scale);
        }
    }

    [Fact]
    public void A_zero_step_returns_its_input_even_in_place()
    {
        var state = new State(new(0.1, 0.2, 0.3), new(-0.7, 0.1, 0.9));
        State before = state;
        Assert.Equal(Status.Ok, Kepler.Propagate(1, state, 0, out state));
        Assert.Equal(before, state);
    }

    [Fact]
    public void Unusable_inputs_are_refused_and_nothing_allocates()
    {
        (double Mu, State Start, double Time)[] inputs =
        [
            (0, Circle, 1), (-1, Circle, 1), (double.NaN, Circle, 1), (double.PositiveInfinity, Circle, 1),
            (1, Circle, double.NaN), (1, Circle, double.NegativeInfinity), (1, Circle, 1e300), (1, Circle, 1e17),
            (1, default, 0), (1, Circle with { Position = new(1e300, 0, 0) }, 1),
            (1, Circle with { Velocity = new(0, double.NaN, 0) }, 0), (1, Circle with { Velocity = new(0, 1e9, 0) }, 1e300),
        ];
        Assert.All(inputs, input =>
            Assert.Equal(Status.BadInput,
                Heap.WithoutAllocating(() => Kepler.Propagate(input.Mu, input.Start, input.Time, out _))));
        State start = Circle;
        Assert.Equal(Status.Ok, Heap.WithoutAllocating(() => Kepler.Propagate(1, start, 9, out _)));
    }
}
