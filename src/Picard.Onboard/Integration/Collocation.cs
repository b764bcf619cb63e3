using Picard.Onboard.Chebyshev;
using Picard.Onboard.Memory;

namespace Picard.Onboard.Integration;

/// <summary>
/// Modified Chebyshev-Picard iteration on one interval: the state at the nodes, a padded row for each component, and the passes
/// that improve it. The second order is the cascade: the new x' is integrated at once to give the new x.
/// </summary>
internal readonly ref struct Collocation
{
    // Two units in the last place: a change this small is the rounding of the pass itself.
    private const double Rounding = 4.5e-16;

    // A change this small that has set no new low for so many passes is noise, which more passes only stir.
    private const double NoiseBelow = 1e-11;
    private const int StalledAfter = 6;

    // Iterates of an initial value problem swell like the terms of exp(x) before they shrink, and recover unless every digit is
    // lost. Those of a two-point problem follow one eigenvalue almost from the first.
    private const double OnePointGrowth = 1e16, TwoPointGrowth = 1e6;

    private readonly int order, dimension;
    private readonly Span<double> derivative, next;

    /// <summary>Takes the rows from <paramref name="arena"/>, which the caller then checks.</summary>
    public Collocation(ChebyshevGrid grid, int order, int dimension, scoped ref Arena arena)
    {
        Grid = grid;
        this.order = order;
        this.dimension = dimension;
        Times = arena.Take(grid.Stride);
        State = arena.Take(order * dimension * grid.Stride);
        next = arena.Take(State.Length);
        derivative = arena.Take(dimension * grid.Stride);
    }

    public ChebyshevGrid Grid { get; }

    public Span<double> Times { get; }

    public Span<double> State { get; }

    /// <summary>f at the nodes, as last evaluated.</summary>
    public Span<double> Derivative => derivative;

    /// <summary>Where an <see cref="INodeUpdate"/> writes the next iterate.</summary>
    public Span<double> Next => next;

    public Span<double> Row(int component) => RowOf(State, component);

    /// <summary>The time of a node, exact at both ends.</summary>
    public static double TimeAt(double tau, double start, double end) =>
        tau >= 1 ? end : Math.FusedMultiplyAdd(0.5 * (end - start), tau + 1, start);

    public void SetTimes(double start, double end)
    {
        for (int i = 0; i < Times.Length; i++) Times[i] = TimeAt(Grid.Nodes[i], start, end);
    }

    /// <summary>Sets the times, and the state to the solution with f = 0.</summary>
    public void StartCold(scoped in Conditions conditions)
    {
        SetTimes(conditions.Start, conditions.End);
        derivative.Clear();
        Integrate(derivative, conditions, State);
    }

    /// <summary>Iterates from the state in hand. The status speaks of the iteration alone, and not of the truncation.</summary>
    public Status Iterate<T, TUpdate>(
        scoped T equation, scoped TUpdate update, scoped in Conditions conditions, in PicardOptions options,
        out Convergence result)
        where T : INodeEquation, allows ref struct
        where TUpdate : INodeUpdate, allows ref struct
    {
        double firstStep = 0, step = 0, error = 0, moved = 0, last = double.PositiveInfinity, beforeLast = last, least = last;
        double mostGrowth = conditions.IsTwoPoint ? TwoPointGrowth : OnePointGrowth;
        int iterations = 0, leastAt = 0;
        bool converged = false, stalled = false;
        while (iterations < options.MaxIterations && !converged && !stalled)
        {
            equation.Evaluate(Times, State, derivative);
            update.Update(this, conditions);
            (step, double share) = Advance(conditions.HalfLength, options.LeastScale);

            if (++iterations == 1) firstStep = step;
            if (!double.IsFinite(step) || (step > mostGrowth * firstStep && share > NoiseBelow))
            {
                result = Convergence.None with { Iterations = iterations };
                return Status.Diverged;
            }

            // A contraction by q leaves q / (1 - q) of its last step. Two steps give q, since single ones often alternate.
            double q = Math.Min(0.99, Math.Sqrt(share / beforeLast));
            error = share <= Rounding ? share : share * Math.Max(1, q / (1 - q));
            (beforeLast, last, moved) = (last, share, moved + share);
            if (share < least) (least, leastAt) = (share, iterations);
            converged = error <= Math.Max(options.Tolerance, Rounding);
            stalled = share < NoiseBelow && iterations - leastAt >= StalledAfter;
        }

        result = new(iterations, stalled ? last : error, Truncation(conditions.HalfLength, options.LeastScale)) { Moved = moved };
        if (converged || (stalled && last <= options.Tolerance)) return Status.Ok;
        return last > NoiseBelow && step > firstStep && conditions.IsTwoPoint ? Status.Diverged : Status.NotConverged;
    }

    /// <summary>Writes the state that has these rows as its highest derivative, and meets the conditions.</summary>
    public void Integrate(scoped ReadOnlySpan<double> highest, scoped in Conditions conditions, scoped Span<double> state)
    {
        for (int level = order - 1; level >= 0; level--)
        {
            Span<double> rows = state.Slice(level * highest.Length, highest.Length);
            Grid.Integrate(level == order - 1 ? highest : state[highest.Length..], rows);
            for (int k = 0; k < dimension; k++)
            {
                Span<double> row = RowOf(rows, k);
                if (!conditions.IsBoundary) Anchor(row, level * dimension + k, conditions);
                else if (level == 1) ScaleAndShift(row, conditions.HalfLength, 0, 0);
                else Pin(row, RowOf(state, dimension + k), conditions.AtStart[k], conditions.AtEnd[k], conditions.HalfLength);
            }
        }
    }

    private void Anchor(scoped Span<double> integral, int component, scoped in Conditions conditions)
    {
        int trailing = component - conditions.AtStart.Length;
        if (trailing < 0) ScaleAndShift(integral, conditions.HalfLength, 0, conditions.AtStart[component]);
        else ScaleAndShift(integral, conditions.HalfLength, integral[Grid.Count - 1], conditions.AtEnd[trailing]);
    }

    private static void ScaleAndShift(Span<double> row, double scale, double from, double to)
    {
        foreach (ref double value in row) value = Math.FusedMultiplyAdd(scale, value - from, to);
    }

    // The two constants of integration are the straight line that puts x on both its ends.
    private void Pin(scoped Span<double> x, scoped Span<double> rate, double first, double last, double half)
    {
        double rise = 0.5 * (last - first - half * x[Grid.Count - 1]), slope = rise / half;
        for (int i = 0; i < Grid.Count; i++)
        {
            x[i] = first + Math.FusedMultiplyAdd(half, x[i], rise * (Grid.Nodes[i] + 1));
            rate[i] += slope;
        }

        x[(Grid.Count - 1)..].Fill(last);
    }

    // Takes the new iterate, and gives its largest change, outright and as a share. An x' counts by how far it would move x.
    private (double Step, double Share) Advance(double half, double leastScale)
    {
        double largest = 0, largestShare = 0;
        for (int k = 0; k < dimension; k++)
        {
            double step = 0;
            for (int level = 0; level < order; level++)
            {
                Span<double> old = Row(level * dimension + k), fresh = RowOf(next, level * dimension + k);
                double most = 0;
                for (int i = 0; i < Grid.Count; i++) most = Math.Max(most, Math.Abs(fresh[i] - old[i]));
                step = Math.Max(step, level == 0 ? most : most * Math.Abs(half));
                fresh.CopyTo(old);
            }

            largest = Math.Max(largest, step);
            if (step > 0) largestShare = Math.Max(largestShare, step / Math.Max(step, Scale(k, half, leastScale)));
        }

        return (largest, largestShare);
    }

    // The integral of T_n is under 1/n, so the last two coefficients of f bound what the series leaves out.
    private double Truncation(double half, double leastScale)
    {
        double worst = 0, reach = (order == 1 ? Math.Abs(half) : half * half) / Grid.Count;
        Span<double> scratch = RowOf(next, 0);
        for (int k = 0; k < dimension; k++)
        {
            Grid.Fit(RowOf(derivative, k), scratch);
            double tail = reach * (Math.Abs(scratch[Grid.Count - 1]) + Math.Abs(scratch[Grid.Count - 2]));
            if (tail > 0) worst = Math.Max(worst, tail / Scale(k, half, leastScale));
        }

        return worst;
    }

    private double Scale(int k, double half, double leastScale)
    {
        double scale = Math.Max(leastScale, Largest(Row(k)));
        return order == 1 ? scale : Math.Max(scale, Math.Abs(half) * Largest(Row(dimension + k)));
    }

    private double Largest(scoped ReadOnlySpan<double> row)
    {
        double most = 0;
        foreach (double value in row[..Grid.Count]) most = Math.Max(most, Math.Abs(value));
        return most;
    }

    private Span<double> RowOf(Span<double> rows, int index) => rows.Slice(index * Grid.Stride, Grid.Stride);
}
