using Picard.Onboard.Chebyshev;

namespace Picard.Onboard.Tests.Chebyshev;

public sealed class ChebyshevGridTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(16)]
    [InlineData(21)]
    [InlineData(32)]
    public void Every_power_that_the_nodes_hold_is_integrated_exactly(int count)
    {
        var grid = new ChebyshevGrid(count);
        double[] rows = Rows(grid, count, Math.Pow), integrals = new double[rows.Length];
        grid.Integrate(rows, integrals);
        for (int power = 0; power < count; power++)
        {
            double Exact(double x) => (Math.Pow(x, power + 1) - Math.Pow(-1, power + 1)) / (power + 1);
            for (int i = 0; i < count; i++)
                Assert.Equal(Exact(-Math.Cos(Math.PI * i / (count - 1))), integrals[power * grid.Stride + i], 2e-15);
        }
    }

    [Fact]
    public void A_fitted_series_holds_between_the_nodes()
    {
        var grid = new ChebyshevGrid(24);
        double[] coefficients = new double[grid.Stride];
        grid.Fit(Rows(grid, 1, (x, _) => Math.Exp(x)), coefficients);
        Assert.Equal(1.2660658777520084, coefficients[0], 1e-15); // The Bessel function I0(1).
        foreach (double x in (double[])[-1, -0.37, 0, 0.81, 1])
            Assert.Equal(Math.Exp(x), ChebyshevSeries.Evaluate(coefficients, x), 1e-14);
    }

    [Fact]
    public void The_least_value_is_found_between_two_nodes()
    {
        double[] nodes = [-1, -0.2, 0.9, 1];
        double[] values = [.. nodes.Select(x => x * x * x + x * x - x)], slopes = [.. nodes.Select(x => 3 * x * x + 2 * x - 1)];
        Assert.Equal(-5 / 27.0, SeriesSearch.RoughLeast(nodes, values, slopes, (values[0], nodes[0])).Value, 1e-15);
    }

    private static double[] Rows(ChebyshevGrid grid, int count, Func<double, double, double> value) =>
        [.. Enumerable.Range(0, count * grid.Stride).Select(k => value(grid.Nodes[k % grid.Stride], k / grid.Stride))];
}
