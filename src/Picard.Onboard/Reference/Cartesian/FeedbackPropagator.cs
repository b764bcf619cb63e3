using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// Feedback-accelerated Picard iteration (Wang, Yue, Dai and Atluri, 2017): the Cartesian equations as six of the first order,
/// iterated by a formula of that paper's Table 1. The segments, the starts and the tests of accuracy are those of the
/// <see cref="CartesianPropagator"/>.
/// </summary>
public sealed class FeedbackPropagator : IPropagator
{
    private readonly CartesianPropagator flight;

    /// <summary>Computes the operators.</summary>
    /// <param name="options">The tolerance and the limit on work.</param>
    /// <param name="order">Of the formula: 0, which is plain Picard iteration, 1 as in the paper's results, or 2.</param>
    /// <exception cref="ArgumentException">An option or the order is outside its range.</exception>
    public FeedbackPropagator(PropagatorOptions options, int order = CorrectionFormula.PaperOrder)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(order);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, CorrectionFormula.HighestOrder);
        flight = new(options, new CartesianTuning { Feedback = order }, movedNodes: false);
    }

    /// <inheritdoc/>
    public Status Propagate(
        in State start, double startTime, double duration, in ForceModel forces, Workspace workspace, out Arc end) =>
        flight.Propagate(start, startTime, duration, forces, workspace, out end);

    /// <inheritdoc/>
    public Status Propagate(
        in State start, double startTime, double duration, in ForceModel forces, Workspace workspace, out Arc end,
        out Transition transition) => flight.Propagate(start, startTime, duration, forces, workspace, out end, out transition);

    /// <inheritdoc/>
    public Status Sample(
        in State start, double startTime, ReadOnlySpan<double> times, in ForceModel forces, Workspace workspace,
        Span<State> states, out Arc end) => flight.Sample(start, startTime, times, forces, workspace, states, out end);
}
