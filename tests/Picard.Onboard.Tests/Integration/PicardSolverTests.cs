using Picard.Onboard.Integration;
using Picard.Onboard.Memory;

namespace Picard.Onboard.Tests.Integration;

public sealed class PicardSolverTests
{
    private static readonly PicardSolver Solver = new(32);
    private static readonly PicardOptions Options = PicardOptions.Default;

    private readonly Workspace workspace = new WorkspacePool(new Capacity(256)).Get();
    private readonly PicardPath second = Solver.CreatePath(2, 1), first = Solver.CreatePath(1, 2);
    private Spring spring = new(1);
    private Rotation rotation;

    [Theory]
    [InlineData(3.0)]
    [InlineData(-3.0)]
    public void Both_orders_follow_the_sine_between_the_nodes_either_way_in_time(double end)
    {
        Assert.Equal(Status.Ok, Solver.Solve(ref spring, Conditions.Initial(0, end, [0, 1]), Options, workspace, second, out _));
        Assert.Equal(Status.Ok, Solver.Solve(ref rotation, Conditions.Initial(0, end, [0, 1]), Options, workspace, first, out _));
        AssertIsSine(second, end);
        AssertIsSine(first, end);
    }

    [Fact]
    public void Final_split_and_boundary_values_give_the_same_sine()
    {
        double sin = Math.Sin(1), cos = Math.Cos(1);
        Assert.Equal(Status.Ok, Solver.Solve(ref spring, Conditions.Final(0, 1, [sin, cos]), Options, workspace, second, out _));
        AssertIsSine(second, 1);
        Assert.Equal(
            Status.Ok, Solver.Solve(ref spring, Conditions.Boundary(0, 1, [0], [sin]), Options, workspace, second, out _));
        AssertIsSine(second, 1);
        Assert.Equal(Status.Ok, Solver.Solve(ref spring, Conditions.Split(0, 1, [0], [cos]), Options, workspace, second, out _));
        AssertIsSine(second, 1);
        Assert.Equal(Status.Ok, Solver.Solve(ref rotation, Conditions.Split(0, 1, [0], [cos]), Options, workspace, first, out _));
        AssertIsSine(first, 1);
    }

    [Fact]
    public void A_nonlinear_equation_that_depends_on_time_meets_its_closed_form()
    {
        Riccati riccati = default;
        PicardPath path = Solver.CreatePath(1, 1);
        Assert.Equal(Status.Ok, Solver.Solve(ref riccati, Conditions.Initial(0, 1, [1]), Options, workspace, path, out _));
        Assert.Equal(1 / 1.49, At(path, 0.7)[0], 1e-13);
    }

    [Fact]
    public void The_cascade_halves_the_iterations()
    {
        Solver.Solve(ref spring, Conditions.Initial(0, 3, [0, 1]), Options, workspace, second, out Convergence cascade);
        Solver.Solve(ref rotation, Conditions.Initial(0, 3, [0, 1]), Options, workspace, first, out Convergence plain);
        Assert.InRange((double)cascade.Iterations / plain.Iterations, 0.45, 0.55);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Feedback_of_order_k_does_the_work_of_k_plus_one_iterations(int order)
    {
        Conditions initial = Conditions.Initial(0, 3, [0, 1]), boundary = Conditions.Boundary(0, 2, [0], [Math.Sin(2)]);
        Solver.SolveWithFeedback(ref rotation, 0, initial, Options, workspace, first, out Convergence plain);
        Assert.Equal(
            Status.Ok, Solver.SolveWithFeedback(ref rotation, order, initial, Options, workspace, first, out Convergence fed));
        AssertIsSine(first, 3);
        Assert.InRange(fed.Iterations, plain.Iterations / (order + 1), plain.Iterations / (order + 1) + 2);

        Solver.Solve(ref spring, boundary, Options, workspace, second, out plain);
        Assert.Equal(Status.Ok, Solver.SolveWithFeedback(ref spring, order, boundary, Options, workspace, second, out fed));
        AssertIsSine(second, 2);
        Assert.InRange(fed.Iterations, plain.Iterations / (order + 1), plain.Iterations / (order + 1) + 2);
    }

    [Fact]
    public void A_warm_start_beats_a_cold_one_and_a_hot_start_beats_both()
    {
        int Iterations(double stiffness, FirstIterate start)
        {
            for (int i = 0; i < Solver.Nodes; i++)
            {
                (double sin, double cos) = Math.SinCos(Solver.NodeTime(i, 0, 3));
                Assert.Equal(Status.Ok, second.SetGuess(i, [sin, cos]));
            }

            Spring stiffer = new(stiffness);
            PicardOptions options = Options with { FirstIterate = start };
            Assert.Equal(
                Status.Ok,
                Solver.Solve(ref stiffer, Conditions.Initial(0, 3, [0, 1]), options, workspace, second, out var result));
            Assert.Equal(Math.Cos(3 * Math.Sqrt(stiffness)), At(second, 3)[1], 1e-13);
            return result.Iterations;
        }

        int cold = Iterations(1.001, FirstIterate.Cold), warm = Iterations(1.001, FirstIterate.Warm);
        int hot = Iterations(1.001001, FirstIterate.Hot);
        Assert.True(hot < warm && warm < cold, $"{cold}, {warm}, {hot}");
    }

    // The first eigenvalue of x'' = -x with both ends held is (T / pi)^2.
    [Theory]
    [InlineData(3.0, Status.Ok)]
    [InlineData(3.16, Status.Diverged)]
    [InlineData(6.0, Status.Diverged)]
    public void Boundary_values_converge_up_to_half_a_period_and_are_said_to_diverge_beyond(double end, Status expected)
    {
        Conditions conditions = Conditions.Boundary(0, end, [0], [Math.Sin(end)]);
        PicardOptions patient = new() { Tolerance = 1e-12, MaxIterations = 500 };
        Assert.Equal(expected, Solver.Solve(ref spring, conditions, patient, workspace, second, out _));
        if (expected == Status.Ok) Assert.Equal(Math.Sin(1.5), At(second, 1.5)[0], 2e-12);
        else Assert.Equal(Status.NotConverged, second.Evaluate(1, new double[2]));
    }

    [Fact]
    public void A_solution_that_blows_up_is_divergence()
    {
        Riccati riccati = default;
        PicardPath path = Solver.CreatePath(1, 1);
        Assert.Equal(Status.Diverged, Solver.Solve(ref riccati, Conditions.Initial(0, 2, [-1]), Options, workspace, path, out _));
    }

    [Fact]
    public void Growing_iterates_end_a_two_point_problem_early_but_not_an_initial_value_problem()
    {
        PicardSolver solver = new(64);
        PicardPath path = solver.CreatePath(2, 1);
        PicardOptions options = new() { Tolerance = 1e-5 };
        Conditions ends = Conditions.Boundary(0, 6, [0], [1]);
        Assert.Equal(Status.Diverged, solver.Solve(ref spring, ends, options, workspace, path, out Convergence result));
        Assert.InRange(result.Iterations, 2, 20);
        Assert.Equal(Status.Ok, solver.Solve(ref spring, Conditions.Initial(0, 23, [1, 0]), options, workspace, path, out _));
        Assert.Equal(Math.Cos(23), At(path, 23)[0], 1e-5);
    }

    [Fact]
    public void Noise_above_the_tolerance_ends_the_iteration_early_unless_the_least_scale_hides_it()
    {
        (Noise noise, PicardPath path) = (new(new(5)), Solver.CreatePath(1, 1));
        PicardOptions options = new() { Tolerance = 1e-15, MaxIterations = 500 };
        Conditions conditions = Conditions.Initial(0, 1, [1]);
        Assert.Equal(Status.NotConverged, Solver.Solve(ref noise, conditions, options, workspace, path, out Convergence result));
        Assert.InRange(result.Iterations, 2, 50);
        Assert.Equal(Status.Ok, Solver.Solve(ref noise, conditions, options with { LeastScale = 1e4 }, workspace, path, out _));
    }

    [Fact]
    public void The_units_of_time_and_of_x_do_not_change_the_estimates()
    {
        Convergence Solve(double time, double length)
        {
            Spring slow = new(1 / (time * time));
            Conditions conditions = Conditions.Initial(0, 9 * time, [0, length / time]);
            Solver.Solve(ref slow, conditions, Options, workspace, second, out Convergence result);
            return result;
        }

        Assert.Equal(Solve(1, 1), Solve(Math.ScaleB(1, 20), Math.ScaleB(1, -40)));
    }

    // Half of such a function's Chebyshev coefficients are zero, however few the nodes.
    [Theory]
    [InlineData(0)]
    [InlineData(Math.PI / 2)]
    public void Too_few_nodes_are_seen_on_an_even_and_on_an_odd_function(double phase)
    {
        (Wave wave, PicardPath path) = (new(phase), Solver.CreatePath(1, 1));
        Assert.Equal(
            Status.OverCapacity, Solver.Solve(ref wave, Conditions.Initial(-1, 1, [1]), Options, workspace, path, out _));
    }

    [Fact]
    public void A_component_that_the_equation_forgets_is_never_ok()
    {
        Wave wave = default;
        Assert.Equal(
            Status.Diverged, Solver.Solve(ref wave, Conditions.Initial(0, 0.1, [1, 1]), Options, workspace, first, out _));
    }

    [Fact]
    public void A_hot_start_after_a_cold_one_has_nothing_to_add()
    {
        Conditions conditions = Conditions.Initial(0, 3, [0, 1]);
        Solver.Solve(ref spring, conditions, Options, workspace, second, out _);
        Solver.Solve(ref spring, conditions, new() { FirstIterate = FirstIterate.Hot }, workspace, second, out Convergence hot);
        Assert.Equal(1, hot.Iterations);
    }

    [Fact]
    public void The_end_nodes_are_the_ends_of_the_interval_to_the_last_bit() =>
        Assert.Equal([double.NaN, -1, 1e-17, double.NaN], new[] { -1, 0, 31, 32 }.Select(i => Solver.NodeTime(i, -1, 1e-17)));

    [Fact]
    public void Too_few_iterations_nodes_or_bytes_each_have_their_status()
    {
        Conditions conditions = Conditions.Initial(0, 3, [0, 1]);
        Assert.Equal(
            Status.NotConverged,
            Solver.Solve(ref spring, conditions, new() { MaxIterations = 3 }, workspace, second, out var few));
        Assert.Equal(3, few.Iterations);

        PicardSolver coarse = new(8);
        Assert.Equal(
            Status.OverCapacity,
            coarse.Solve(ref spring, conditions, Options, workspace, coarse.CreatePath(2, 1), out var result));
        Assert.InRange(result.TruncationError, 1e-7, 1e-3);

        PicardPath wide = Solver.CreatePath(2, 300);
        conditions = Conditions.Initial(0, 1, new double[600]);
        Workspace roomy = new WorkspacePool(Solver.CapacityFor(wide)).Get();
        Assert.Equal(Status.OverCapacity, Solver.Solve(ref spring, conditions, Options, workspace, wide, out _));
        Assert.Equal(Status.Ok, Solver.SolveWithFeedback(ref spring, 2, conditions, Options, roomy, wide, out _));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Conditions good = Conditions.Initial(0, 1, [0, 1]);
        Assert.Equal(Status.BadInput, Solver.Solve(ref spring, Conditions.Initial(0, 1, [0]), Options, workspace, second, out _));
        Assert.Equal(
            Status.BadInput,
            Solver.Solve(ref spring, Conditions.Final(0, 1, [0, double.NaN]), Options, workspace, second, out _));
        Assert.Equal(
            Status.BadInput, Solver.Solve(ref spring, Conditions.Boundary(1, 1, [0], [1]), Options, workspace, second, out _));
        Assert.Equal(
            Status.BadInput, Solver.Solve(ref rotation, Conditions.Boundary(0, 1, [0], [1]), Options, workspace, first, out _));
        Assert.Equal(Status.BadInput, Solver.Solve(ref spring, good, default, workspace, second, out _));
        Assert.Equal(Status.BadInput, Solver.Solve(ref spring, good, Options, workspace, null!, out _));
        Assert.Equal(Status.BadInput, new PicardSolver(8).Solve(ref spring, good, Options, workspace, second, out _));
        Assert.Equal(Status.BadInput, Solver.SolveWithFeedback(ref spring, 3, good, Options, workspace, second, out _));
        Assert.Equal(Status.BadInput, second.SetGuess(32, [0, 1]));
        Assert.Equal(Status.Ok, Solver.Solve(ref spring, good, Options, workspace, second, out _));
        Assert.Equal(Status.BadInput, second.Evaluate(1.001, new double[2]));
        Assert.Equal(Status.BadInput, second.Evaluate(-0.001, new double[2]));
        Assert.Equal(Status.BadInput, second.SetGuess(0, [0, double.NaN]));

        foreach ((double end, double x) in new[] { (double.PositiveInfinity, 0.0), (1.0, double.NaN) })
        {
            Conditions bad = Conditions.Initial(0, end, [x, 1]);
            Assert.Equal(Status.BadInput, Solver.Solve(ref spring, bad, Options, workspace, second, out _));
        }

        Assert.Equal(Status.NotConverged, second.Evaluate(0.5, new double[2]));
        Assert.All<PicardOptions>(
            [new() { Tolerance = 0 }, new() { Tolerance = 1 }, new() { MaxIterations = 0 }, new() { LeastScale = double.NaN }],
            options => Assert.False(options.IsValid));
    }

    [Fact]
    public void An_empty_interval_returns_its_input()
    {
        Assert.Equal(
            Status.Ok, Solver.Solve(ref spring, Conditions.Initial(2, 2, [0.1, 0.3]), Options, workspace, second, out _));
        Assert.Equal([0.1, 0.3], At(second, 2));
    }

    [Fact]
    public void Solving_allocates_nothing_and_ignores_what_the_workspace_held()
    {
        double[] start = [0, 1], state = new double[2];
        PicardSolver solver = new(21);
        PicardPath path = solver.CreatePath(2, 1);
        double Run()
        {
            solver.SolveWithFeedback(ref spring, 2, Conditions.Initial(0, 2, start), new(), workspace, path, out _);
            return path.Evaluate(0.3, state) == Status.Ok ? state[0] : 0;
        }

        double fresh = Heap.WithoutAllocating(Run);
        workspace.Memory.Fill(double.NaN);
        Assert.Equal(Math.Sin(0.3), fresh, 1e-14);
        Assert.Equal(fresh, Run());
    }

    private static double[] At(PicardPath path, double time)
    {
        double[] state = new double[path.Order * path.Dimension];
        Assert.Equal(Status.Ok, path.Evaluate(time, state));
        return state;
    }

    private static void AssertIsSine(PicardPath path, double end)
    {
        foreach (double time in new[] { 0, 0.123 * end, 0.77 * end, end })
        {
            Assert.Equal(Math.Sin(time), At(path, time)[0], 1e-13);
            Assert.Equal(Math.Cos(time), At(path, time)[1], 1e-13);
        }
    }

    private readonly struct Spring(double stiffness) : ILinearisedEquation
    {
        public void Evaluate(double time, ReadOnlySpan<double> state, Span<double> derivative)
        {
            for (int k = 0; k < derivative.Length; k++) derivative[k] = -stiffness * state[k];
        }

        public void Vary(double time, ReadOnlySpan<double> state, ReadOnlySpan<double> change, Span<double> derivativeChange) =>
            Evaluate(time, change, derivativeChange);
    }

    private readonly struct Rotation : ILinearisedEquation
    {
        public void Evaluate(double time, ReadOnlySpan<double> state, Span<double> derivative) =>
            (derivative[0], derivative[1]) = (state[1], -state[0]);

        public void Vary(double time, ReadOnlySpan<double> state, ReadOnlySpan<double> change, Span<double> derivativeChange) =>
            Evaluate(time, change, derivativeChange);
    }

    private readonly struct Noise(Random random) : IEquation
    {
        public void Evaluate(double time, ReadOnlySpan<double> state, Span<double> derivative) =>
            derivative[0] = 1e-12 * random.NextDouble();
    }

    private readonly struct Wave(double phase) : IEquation
    {
        public void Evaluate(double time, ReadOnlySpan<double> state, Span<double> derivative) =>
            derivative[0] = Math.Sin(25 * time + phase);
    }

    // x' = -2 t x^2 is solved by 1 / (t^2 + 1 / x(0)).
    private readonly struct Riccati : IEquation
    {
        public void Evaluate(double time, ReadOnlySpan<double> state, Span<double> derivative) =>
            derivative[0] = -2 * time * state[0] * state[0];
    }
}
