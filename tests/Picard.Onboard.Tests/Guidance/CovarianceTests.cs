using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Tests.Guidance;

public class CovarianceTests
{
    [Fact]
    public void The_factor_of_any_rank_gives_the_covariance_back()
    {
        var random = new Random(4);
        Vec3 Draw(double size) =>
            size * new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        for (int trial = 0; trial < 2100; trial++)
        {
            State[] sources = [.. Enumerable.Range(0, trial % 7).Select(_ => new State(Draw(1), Draw(1e-3)))];
            var columns = new State[6];

            Assert.True(Of(sources).TryFactor(columns), $"Trial {trial}");
            (Vec3 a, Vec3 b) = (Draw(1), Draw(1e3));
            double Variance(State[] errors) => errors.Sum(error => Math.Pow(a.Dot(error.Position) + b.Dot(error.Velocity), 2));
            Assert.Equal(Variance(sources), Variance(columns), 1e-5);
        }
    }

    [Theory]
    [InlineData(1, 1.001)]
    [InlineData(0, 0.1)]
    [InlineData(1, double.NaN)]
    [InlineData(double.PositiveInfinity, 0)]
    public void What_is_no_covariance_has_no_factor(double variance, double covariance) =>
        Assert.False(new Covariance(new(new(variance, 0, 0), new(covariance, 1, 0), Vec3.UnitZ), Matrix3.Identity)
            .TryFactor(new State[6]));

    private static Covariance Of(State[] sources)
    {
        Matrix3 Block(Func<State, Vec3> row, Func<State, Vec3> column) => sources.Aggregate(default(Matrix3), (sum, s) =>
            new(sum.X + row(s).X * column(s), sum.Y + row(s).Y * column(s), sum.Z + row(s).Z * column(s)));
        return new(Block(s => s.Position, s => s.Position), Block(s => s.Velocity, s => s.Velocity),
            Block(s => s.Velocity, s => s.Position));
    }
}
