using Picard.Onboard.Chebyshev;

namespace Picard.Onboard.Tests.Chebyshev;

public sealed class SampleRuleTests
{
    private const int Pitch = SegmentGrid.Pitch;

    [Theory]
    [InlineData(8, 5)]
    [InlineData(24, 38)]
    [InlineData(48, 90)]
    public void A_wave_far_too_fast_to_interpolate_is_projected_on_the_first_two_degrees(int points, double k)
    {
        // The integrals of cos(k x) and x sin(k x) over [-1, 1], by parts.
        double[] c = Project(new(points), x => Math.Cos(k * x) + Math.Sin(k * x));
        Assert.Equal(Math.Sin(k) / k, c[0], 1e-8);
        Assert.Equal(3 * (Math.Sin(k) / (k * k) - Math.Cos(k) / k), c[Pitch + 1], 1e-7);
    }

    [Fact]
    public void The_stated_errors_bound_those_of_waves_between_the_whole_frequencies()
    {
        for (int points = SampleRule.Step; points <= SampleRule.MostPoints; points += SampleRule.Step)
        {
            var rule = new SampleRule(points);
            for (double k = 3.5; k < SampleRule.Reach(points); k++)
            {
                double error = Project(rule, x => Math.Cos(k * x))[0] - Math.Sin(k) / k;
                Assert.InRange(Math.Abs(error), 0, 2 * Math.Sqrt(rule.SquaredErrors[(int)k]) + 1e-12);
            }
        }
    }

    [Fact]
    public void A_smooth_function_comes_back_at_the_nodes()
    {
        var grid = new SegmentGrid(32);
        double[] both = Project(new(48), Math.Exp), values = new double[Pitch];
        grid.SumLegendre([.. Enumerable.Range(0, Pitch).Select(k => both[k % 2 * Pitch + k])], grid.Degrees, values);
        for (int i = 0; i < grid.Count; i++) Assert.Equal(Math.Exp(grid.Nodes[i]), values[i], 1e-5);
    }

    // A row that is right at the even degrees, and one that is right at the odd.
    private static double[] Project(SampleRule rule, Func<double, double> f)
    {
        double[] pairs = new double[2 * Pitch], coefficients = new double[2 * Pitch];
        for (int j = 0; j < rule.Count / 2; j++)
            (pairs[j], pairs[Pitch + j]) = (f(rule.Points[j]) + f(-rule.Points[j]), f(rule.Points[j]) - f(-rule.Points[j]));
        rule.Project(pairs, coefficients);
        return coefficients;
    }
}
