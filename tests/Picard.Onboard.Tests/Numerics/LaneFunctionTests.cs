using System.Numerics;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Tests.Numerics;

public class LaneFunctionTests
{
    [Fact]
    public void The_functions_in_lanes_agree_with_the_C_library()
    {
        var random = new Random(5);
        for (int i = 0; i < 20_000; i++)
        {
            double x = 1400 * (random.NextDouble() - 0.5), y = random.NextDouble(), big = Math.Exp(x);
            Elementary.SinCos(new Vector<double>(x), out Vector<double> sin, out Vector<double> cos);

            Assert.Equal(1, Elementary.Exp(new Vector<double>(x))[0] / big, 5e-16);
            Assert.Equal(Math.Log(big), Elementary.Log(new Vector<double>(big))[0], 5e-16 * Math.Abs(x));
            Assert.Equal(Math.Log(1 + y), Elementary.Log(new Vector<double>(1 + y))[0], 3e-16);
            Assert.Equal(1, Elementary.Atan2(new Vector<double>(y), new(x / 300))[0] / Math.Atan2(y, x / 300), 1e-15);
            Assert.Equal(Math.Sin(x), sin[0], 2e-15 + 4e-17 * Math.Abs(x));
            Assert.Equal(Math.Cos(x), cos[0], 2e-15 + 4e-17 * Math.Abs(x));
        }
    }

    [Fact]
    public void What_is_not_a_number_stays_so()
    {
        Assert.True(double.IsNaN(Elementary.Exp(new Vector<double>(double.NaN))[0]));
        Assert.All([double.NaN, 0, -1], x => Assert.True(double.IsNaN(Elementary.Log(new Vector<double>(x))[0])));
    }
}
