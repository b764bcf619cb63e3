using Picard.Onboard.Chebyshev;

namespace Picard.Onboard.Tests.Chebyshev;

public sealed class SegmentGridTests
{
    private const int Pitch = SegmentGrid.Pitch;

    // An odd number of rows leaves the last without a partner.
    [Theory]
    [InlineData(16, 16)]
    [InlineData(24, 23)]
    [InlineData(32, 32)]
    public void Every_power_that_the_nodes_hold_is_integrated_exactly(int count, int powers)
    {
        var grid = new SegmentGrid(count);
        double[] rows = Rows(grid, powers, Math.Pow), integrals = new double[rows.Length];
        grid.Integrate(rows, integrals);
        for (int power = 0; power < powers; power++)
        {
            double Exact(double x) => (Math.Pow(x, power + 1) - Math.Pow(-1, power + 1)) / (power + 1);
            Assert.Equal(0, integrals[power * Pitch]);
            for (int i = 1; i < count; i++)
                Assert.Equal(Exact(-Math.Cos(Math.PI * i / (count - 1))), integrals[power * Pitch + i], 2e-15);
            Assert.Equal(Exact(1), grid.Total(rows.AsSpan(power * Pitch, Pitch)), 2e-15);
        }
    }

    [Fact]
    public void The_tail_is_the_size_of_the_last_two_coefficients()
    {
        var grid = new SegmentGrid(16);
        Assert.Equal(5, grid.TailOfFour(Rows(grid, 4, (x, row) => (row + 1) * Math.Cos((12 + row) * Math.Acos(x)))), 1e-13);
    }

    [Theory]
    [InlineData(8)]
    [InlineData(20)]
    [InlineData(40)]
    public void A_size_that_the_kernel_would_overrun_is_refused(int count) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new SegmentGrid(count));

    // What lies past a row's nodes must never be read.
    private static double[] Rows(SegmentGrid grid, int count, Func<double, double, double> value) =>
        [.. Enumerable.Range(0, count * Pitch)
            .Select(k => k % Pitch < grid.Count ? value(grid.Nodes[k % Pitch], k / Pitch) : double.NaN)];
}
