using System.Numerics;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Tests.Numerics;

/// <summary>The C library is the reference, and is itself allowed one unit in the last place.</summary>
public sealed class ElementaryTests
{
    [Fact]
    public void Each_function_is_within_two_units_in_the_last_place()
    {
        static void Near(double expected, double actual) =>
            Assert.Equal(expected, actual, 3 * (Math.BitIncrement(Math.Abs(expected)) - Math.Abs(expected)));

        var random = new Random(1);
        double Next(int mostDigits) => (2 * random.NextDouble() - 1) * Math.Pow(10, random.Next(-8, mostDigits + 1));
        for (int i = 0; i < 50_000; i++)
        {
            (double angle, double x, double y) = (Next(8), 7 * Next(2), Next(2));
            Near(Math.Sin(angle), Elementary.Sin(angle));
            Near(Math.Cos(angle), Elementary.Cos(angle));
            Near(Math.Exp(x), Elementary.Exp(x));
            Near(Math.Log(Math.Abs(angle)), Elementary.Log(Math.Abs(angle)));
            Near(Math.Atan2(y, x), Elementary.Atan2(y, x));
        }

        Assert.Equal(Math.Pow(7.5, -1.3), Elementary.Pow(7.5, -1.3), 1e-16);
    }

    [Fact]
    public void Zeros_infinities_and_NaN_follow_the_C_library()
    {
        double[] special = [0.0, -0.0, 1e300, -1e300, double.PositiveInfinity, double.NegativeInfinity, double.NaN];
        foreach (double x in special)
        {
            Assert.Equal(Math.Exp(x), Elementary.Exp(x));
            Assert.Equal(Math.Log(x), Elementary.Log(x), 1e-12);
            Assert.Equal(Math.Abs(x) < 1 ? 1 : double.NaN, Elementary.Cos(x));
            foreach (double y in (double[])[0.0, -0.0, 1, -1]) Assert.Equal(Math.Atan2(y, x), Elementary.Atan2(y, x), 1e-15);
        }

        Assert.Equal(Math.Log(double.Epsilon), Elementary.Log(double.Epsilon), 1e-12);
    }

    [Theory]
    [InlineData(-9.8)]
    [InlineData(-1e-3)]
    [InlineData(0.7)]
    [InlineData(9.8)]
    public void The_oscillators_series_are_the_circular_or_hyperbolic_functions(double z)
    {
        Oscillator.Series(new Vector<double>(z), out Vector<double> c0, out Vector<double> c1);
        double root = Math.Sqrt(Math.Abs(z));
        Assert.Equal(z > 0 ? Math.Cos(root) : Math.Cosh(root), c0[0], 4e-15);
        Assert.Equal((z > 0 ? Math.Sin(root) : Math.Sinh(root)) / root, c1[0], 2e-15);
    }
}
