namespace Picard.Onboard.Integration;

/// <summary>
/// A system x' = f(t, x) or x'' = f(t, x, x'), in any units. Its state is x, followed in the second order by x'. It keeps the
/// flight rules only if it neither allocates nor throws.
/// </summary>
public interface IEquation
{
    /// <summary>Writes every component of f.</summary>
    /// <param name="time">The independent variable.</param>
    /// <param name="state">x, then x' in the second order.</param>
    /// <param name="derivative">x' in the first order, x'' in the second.</param>
    void Evaluate(double time, ReadOnlySpan<double> state, Span<double> derivative);
}

/// <summary>An equation that can also apply its Jacobian, which feedback needs.</summary>
public interface ILinearisedEquation : IEquation
{
    /// <summary>
    /// Writes (df/dstate) <paramref name="change"/>. A rough Jacobian will do: it sets how fast the iteration converges, and
    /// not what it converges to.
    /// </summary>
    /// <param name="time">The independent variable.</param>
    /// <param name="state">Where the Jacobian is taken.</param>
    /// <param name="change">A change of the state.</param>
    /// <param name="derivativeChange">What it does to f, to first order.</param>
    void Vary(double time, ReadOnlySpan<double> state, ReadOnlySpan<double> change, Span<double> derivativeChange);
}

/// <summary>An equation evaluated at all nodes at once. Each component is a padded row.</summary>
internal interface INodeEquation
{
    void Evaluate(scoped ReadOnlySpan<double> times, scoped ReadOnlySpan<double> state, scoped Span<double> derivative);
}

/// <summary>A rule that makes the next iterate from the state in hand and from f at its nodes.</summary>
internal interface INodeUpdate
{
    /// <summary>Writes <see cref="Collocation.Next"/>.</summary>
    void Update(scoped in Collocation nodes, scoped in Conditions conditions);
}

/// <summary>Plain Picard iteration.</summary>
internal readonly struct PicardUpdate : INodeUpdate
{
    public void Update(scoped in Collocation nodes, scoped in Conditions conditions) =>
        nodes.Integrate(nodes.Derivative, conditions, nodes.Next);
}
