using Picard.Onboard.Chebyshev;
using Picard.Onboard.Memory;

namespace Picard.Onboard.Integration;

/// <summary>
/// Solves any smooth first- or second-order system over one interval, by modified Chebyshev-Picard iteration. Threads may share
/// a solver, each with its own path and workspace.
/// </summary>
public sealed class PicardSolver
{
    private const int MostDimensions = 4096;

    private readonly ChebyshevGrid grid;

    /// <summary>Computes the operators.</summary>
    /// <param name="nodes">From 3 to 256. The solution is a polynomial through that many points.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count is outside its range.</exception>
    public PicardSolver(int nodes) => grid = new ChebyshevGrid(nodes);

    /// <summary>How many nodes an interval has.</summary>
    public int Nodes => grid.Count;

    /// <summary>Allocates room for a solution. For start-up.</summary>
    /// <param name="order">1 for x' = f(t, x), 2 for x'' = f(t, x, x').</param>
    /// <param name="dimension">The components of x, from 1 to 4096.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public PicardPath CreatePath(int order, int dimension)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(order, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, 2);
        ArgumentOutOfRangeException.ThrowIfLessThan(dimension, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(dimension, MostDimensions);
        return new PicardPath(grid, order, dimension);
    }

    /// <summary>The least capacity whose workspaces can solve for <paramref name="path"/>, with or without feedback.</summary>
    /// <exception cref="ArgumentNullException">There is no path.</exception>
    public Capacity CapacityFor(PicardPath path)
    {
        ArgumentNullException.ThrowIfNull(path);
        int rows = (3 * path.Order + 2) * path.Dimension + 1;
        return new(Math.Max(ChebyshevGrid.MostNodes, rows * (grid.Stride + 1) / Capacity.DoublesPerNode));
    }

    /// <summary>The time of a node, counted from 0, in an interval; NaN if there is no such node.</summary>
    public double NodeTime(int node, double start, double end) =>
        node >= 0 && node < Nodes ? Collocation.TimeAt(grid.Nodes[node], start, end) : double.NaN;

    /// <summary>Solves by plain Picard iteration. The path takes the solution only if the status is ok.</summary>
    /// <returns>
    /// Besides the usual: <see cref="Status.Diverged"/> where the iterates grow or f is not finite, so that the interval is too
    /// long; <see cref="Status.NotConverged"/> where the iterations ran out, or rounding stands above the tolerance;
    /// <see cref="Status.OverCapacity"/> where the nodes are too few for the tolerance, or the workspace too small.
    /// </returns>
    public Status Solve<T>(
        ref T equation, scoped in Conditions conditions, in PicardOptions options, Workspace workspace, PicardPath path,
        out Convergence convergence)
        where T : struct, IEquation
    {
        convergence = Convergence.None;
        Status status = Admit(conditions, options, workspace, path, out Arena arena);
        return status != Status.Ok
            ? status
            : Run(ref equation, default(PicardUpdate), conditions, options, arena, path, out convergence);
    }

    /// <summary>
    /// Solves with feedback of order 0 (plain Picard iteration), 1 or 2. Each order applies the Jacobian once more at each node
    /// in each iteration, in place of an evaluation of f.
    /// </summary>
    /// <inheritdoc cref="Solve{T}" path="/returns"/>
    public Status SolveWithFeedback<T>(
        ref T equation, int feedbackOrder, scoped in Conditions conditions, in PicardOptions options, Workspace workspace,
        PicardPath path, out Convergence convergence)
        where T : struct, ILinearisedEquation
    {
        convergence = Convergence.None;
        Status status = Admit(conditions, options, workspace, path, out Arena arena);
        if (status != Status.Ok) return status;
        if (feedbackOrder is < 0 or > 2) return Status.BadInput;

        PointwiseFeedback<T> feedback = new(ref equation, feedbackOrder, path, ref arena);
        return Run(ref equation, feedback, conditions, options, arena, path, out convergence);
    }

    private Status Admit(
        scoped in Conditions conditions, in PicardOptions options, Workspace workspace, PicardPath? path, out Arena arena)
    {
        path?.Invalidate();
        Status status = Workspace.Open(workspace, out arena);
        bool isValid = path is not null && path.Grid == grid && options.IsValid && conditions.Suit(path.Order, path.Dimension);
        return status == Status.Ok && !isValid ? Status.BadInput : status;
    }

    private Status Run<T, TUpdate>(
        ref T equation, scoped TUpdate update, scoped in Conditions conditions, in PicardOptions options, Arena arena,
        PicardPath path, out Convergence convergence)
        where T : struct, IEquation
        where TUpdate : INodeUpdate, allows ref struct
    {
        convergence = Convergence.None;
        PointwiseEquation<T> pointwise = new(
            ref equation, Nodes, arena.Take(path.Order * path.Dimension), arena.Take(path.Dimension));
        Collocation nodes = new(grid, path.Order, path.Dimension, ref arena);
        if (arena.IsExhausted) return Status.OverCapacity;

        nodes.StartCold(conditions);
        bool guessed = options.FirstIterate != FirstIterate.Cold;
        if (guessed) path.Begin(options.FirstIterate == FirstIterate.Hot, nodes.State);

        Status status = nodes.Iterate(pointwise, update, conditions, options, out convergence);
        if (status != Status.Ok) return status;
        if (!(convergence.TruncationError <= options.Tolerance)) return Status.OverCapacity;

        path.Keep(conditions, guessed, nodes.State);
        return Status.Ok;
    }
}
