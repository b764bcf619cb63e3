using Picard.Onboard.Memory;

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

/// <summary>Feedback from a user's Jacobian, which it shows one node at a time.</summary>
/// <remarks>
/// With d the Picard correction, K the integral under zero conditions and J the Jacobian, Newton's correction solves
/// c = d + K J c. Each order adds one term of its series. That is the Lagrange multiplier of Wang, Yue, Dai and Atluri (2017)
/// to one more order, integrated by parts so that J is never differentiated.
/// </remarks>
internal readonly ref struct PointwiseFeedback<T> : INodeUpdate
    where T : struct, ILinearisedEquation
{
    private readonly ref T equation;
    private readonly int order;
    private readonly Span<double> point, offset, result, change, varied;

    /// <summary>Takes its rows from <paramref name="arena"/>, which the caller then checks.</summary>
    public PointwiseFeedback(ref T equation, int order, PicardPath path, scoped ref Arena arena)
    {
        this.equation = ref equation;
        this.order = order;
        point = arena.Take(path.Order * path.Dimension);
        offset = arena.Take(point.Length);
        result = arena.Take(path.Dimension);
        change = arena.Take(order > 0 ? point.Length * path.Grid.Stride : 0);
        varied = arena.Take(order > 0 ? result.Length * path.Grid.Stride : 0);
    }

    public void Update(scoped in Collocation nodes, scoped in Conditions conditions)
    {
        nodes.Integrate(nodes.Derivative, conditions, nodes.Next);
        for (int k = 0; k < order; k++)
        {
            for (int i = 0; i < change.Length; i++) change[i] = nodes.Next[i] - nodes.State[i];
            for (int i = 0; i < nodes.Grid.Count; i++) Vary(nodes, i);
            for (int i = 0; i < varied.Length; i++) varied[i] += nodes.Derivative[i];
            nodes.Integrate(varied, conditions, nodes.Next);
        }
    }

    private void Vary(scoped in Collocation nodes, int node)
    {
        NodeRows.Read(nodes.State, node, point);
        NodeRows.Read(change, node, offset);
        result.Fill(double.NaN);
        equation.Vary(nodes.Times[node], point, offset, result);
        NodeRows.Write(result, node, varied);
    }
}
