using Picard.Onboard.Chebyshev;

namespace Picard.Onboard.Integration;

/// <summary>
/// A solution over one interval, or a guess at one. It is made at start-up by <see cref="PicardSolver.CreatePath"/>, and
/// serves one call at a time.
/// </summary>
public sealed class PicardPath
{
    private readonly double[] values, series, departure, ends;
    private double start, end;
    private bool isSolved;

    internal PicardPath(ChebyshevGrid grid, int order, int dimension)
    {
        Grid = grid;
        Order = order;
        Dimension = dimension;
        values = new double[order * dimension * grid.Stride];
        series = new double[values.Length];
        departure = new double[values.Length];
        ends = new double[2 * order * dimension];
    }

    /// <summary>The order of the equation, 1 or 2.</summary>
    public int Order { get; }

    /// <summary>The components of x. The state has <see cref="Order"/> times as many.</summary>
    public int Dimension { get; }

    internal ChebyshevGrid Grid { get; }

    /// <summary>
    /// Sets the guess at one node, for a warm or a hot start. <see cref="PicardSolver.NodeTime"/> gives its time.
    /// </summary>
    public Status SetGuess(int node, ReadOnlySpan<double> state)
    {
        if (node < 0 || node >= Grid.Count || state.Length != Order * Dimension || !Conditions.AreFinite(state))
            return Status.BadInput;
        NodeRows.Write(state, node, values);
        return Status.Ok;
    }

    /// <summary>The state at any time of the interval, from the Chebyshev series.</summary>
    /// <returns>
    /// <see cref="Status.NotConverged"/> unless the last solve was ok; <see cref="Status.BadInput"/> outside the interval, or for
    /// a span of the wrong length.
    /// </returns>
    public Status Evaluate(double time, Span<double> state)
    {
        if (!isSolved) return Status.NotConverged;
        if (state.Length != Order * Dimension || !(time >= Math.Min(start, end) && time <= Math.Max(start, end)))
            return Status.BadInput;

        double tau = start == end ? -1 : 2 * ((time - start) / (end - start)) - 1;
        for (int k = 0; k < state.Length; k++)
        {
            // The ends are nodes, and hold the conditions to the last bit.
            state[k] = Math.Abs(tau) == 1
                ? ends[tau < 0 ? k : state.Length + k]
                : ChebyshevSeries.Evaluate(series.AsSpan(k * Grid.Stride, Grid.Count), tau);
        }

        return Status.Ok;
    }

    internal void Invalidate() => isSolved = false;

    internal void Begin(bool hot, Span<double> state)
    {
        for (int i = 0; i < values.Length; i++) state[i] = hot ? values[i] + departure[i] : values[i];
    }

    internal void Keep(in Conditions conditions, bool guessed, ReadOnlySpan<double> state)
    {
        for (int i = 0; i < values.Length; i++) departure[i] = guessed ? state[i] - values[i] : 0;
        state.CopyTo(values);
        Grid.Fit(values, series);
        NodeRows.Read(values, 0, ends.AsSpan(0, Order * Dimension));
        NodeRows.Read(values, Grid.Count - 1, ends.AsSpan(Order * Dimension));
        (start, end, isSolved) = (conditions.Start, conditions.End, true);
    }
}
