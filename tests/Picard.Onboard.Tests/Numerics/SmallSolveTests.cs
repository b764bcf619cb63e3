using Picard.Onboard.Numerics;

namespace Picard.Onboard.Tests.Numerics;

public sealed class SmallSolveTests
{
    [Fact]
    public void The_least_norm_solution_of_a_regular_system_is_its_solution()
    {
        Matrix3 a = new(new(2, 1, -1), new(-3, -1, 2), new(-2, 1, 2));
        Assert.InRange((LeastNorm.Solve(a, new(8, -11, -3), 1e-9) - new Vec3(2, 3, -1)).Length, 0, 1e-13);
    }

    // The matrix is p q', whose pseudo-inverse is q p' / (|p|^2 |q|^2).
    [Fact]
    public void The_least_norm_solution_has_no_part_that_the_matrix_cannot_see()
    {
        Vec3 p = new(1, 2, 2), q = new(3, 0, 4), b = new(1, 1, 3);
        Vec3 x = LeastNorm.Solve(new(p.X * q, p.Y * q + new Vec3(0, 1e-12, 0), p.Z * q), b, 1e-9);
        Assert.InRange((x - p.Dot(b) / 225 * q).Length, 0, 1e-12);
    }

    [Fact]
    public void Secant_steps_solve_a_linear_system_in_twice_its_size_where_plain_iteration_diverges()
    {
        Secant secant = new(2, new double[Secant.Doubles(2)]);
        Span<double> x = [0, 0];
        for (int step = 0; step < 4; step++) secant.Step(x, [3 * x[0] + x[1] - 5, x[0] - x[1] + 1], 100);
        Assert.Equal(1, x[0], 1e-12);
        Assert.Equal(2, x[1], 1e-12);
    }
}
