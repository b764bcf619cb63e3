namespace Picard.Onboard.Integration;

/// <summary>Shows a user's equation one node at a time.</summary>
internal readonly ref struct PointwiseEquation<T>(ref T equation, int nodes, Span<double> point, Span<double> result)
    : INodeEquation
    where T : struct, IEquation
{
    private readonly ref T equation = ref equation;
    private readonly Span<double> point = point, result = result;

    public void Evaluate(scoped ReadOnlySpan<double> times, scoped ReadOnlySpan<double> state, scoped Span<double> derivative)
    {
        for (int i = 0; i < nodes; i++)
        {
            NodeRows.Read(state, i, point);
            result.Fill(double.NaN); // A component that the equation forgets must not pass for the last node's.
            equation.Evaluate(times[i], point, result);
            NodeRows.Write(result, i, derivative);
        }
    }
}

/// <summary>Shows a user's Jacobian one node at a time.</summary>
internal readonly ref struct PointwiseFeedback<T>(
    ref T equation, int order, int nodes, Span<double> point, Span<double> offset, Span<double> result) : INodeFeedback
    where T : struct, ILinearisedEquation
{
    private readonly ref T equation = ref equation;
    private readonly Span<double> point = point, offset = offset, result = result;

    public int Order => order;

    public void Vary(
        scoped ReadOnlySpan<double> times, scoped ReadOnlySpan<double> state, scoped ReadOnlySpan<double> change,
        scoped Span<double> derivativeChange)
    {
        for (int i = 0; i < nodes; i++)
        {
            NodeRows.Read(state, i, point);
            NodeRows.Read(change, i, offset);
            result.Fill(double.NaN);
            equation.Vary(times[i], point, offset, result);
            NodeRows.Write(result, i, derivativeChange);
        }
    }
}
