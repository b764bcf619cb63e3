using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// Flies a state forward or backward through the full field, on any conic, by Modified Chebyshev-Picard Iteration in
/// Kustaanheimo-Stiefel variables. It holds one segment at a time, so a span of any length runs in the smallest workspace.
/// </summary>
/// <remarks>
/// Times are on the force model's clock, in s. An arc that meets the surface ends there, with <see cref="Status.Impact"/>; one
/// that needs more than <see cref="PropagatorOptions.MaxSegments"/> ends early, with <see cref="Status.OverCapacity"/>.
/// </remarks>
public sealed class Propagator : IPropagator
{
    private readonly Grids grids;

    /// <summary>Computes the operators.</summary>
    /// <exception cref="ArgumentException">The options are not valid.</exception>
    public Propagator(PropagatorOptions options)
        : this(options, new Grids())
    {
    }

    internal Propagator(PropagatorOptions options, Grids grids)
    {
        if (!options.IsValid)
            throw new ArgumentException(
                "The tolerance must be from 1e-16 to 1e-4, and at least one segment allowed.", nameof(options));
        (Options, this.grids) = (options, grids);
    }

    /// <summary>The tolerance and the limit on work.</summary>
    public PropagatorOptions Options { get; }

    /// <summary>The bytes that the operators hold.</summary>
    public long Bytes => grids.Bytes;

    /// <summary>
    /// The most work that one call can do in a field of this degree; with the transition matrix, 6 times as much.
    /// </summary>
    public Work MostWork(int degree) => SegmentFlight.MostWork(Options, degree);

    /// <summary>Flies for a <paramref name="duration"/> in s of either sign. A zero step returns its input.</summary>
    public Status Propagate(
        in State start, double startTime, double duration, in ForceModel forces, Workspace workspace, out Arc end) =>
        Propagate(in start, startTime, duration, in forces, Options, workspace, WorkMeter.Unlimited, out end);

    /// <summary>
    /// The same, with the state transition matrix in the full field. It is good to about 1e-7 of its size over one revolution,
    /// and to 1e-5 over thirty.
    /// </summary>
    public Status Propagate(
        in State start, double startTime, double duration, in ForceModel forces, Workspace workspace, out Arc end,
        out Transition transition) =>
        Propagate(in start, startTime, duration, in forces, Options, workspace, out end, out transition);

    /// <summary>Flies to the last of <paramref name="times"/>, and reads the state at each from the Chebyshev series.</summary>
    /// <param name="start">The first state; it may be one of <paramref name="states"/>.</param>
    /// <param name="startTime">Its time.</param>
    /// <param name="times">In order, away from <paramref name="startTime"/>, forward or backward.</param>
    /// <param name="forces">The forces.</param>
    /// <param name="workspace">Scratch space.</param>
    /// <param name="states">Gets a state for each time, and zeros for the times past where the arc ended.</param>
    /// <param name="end">Where the arc ended.</param>
    public Status Sample(
        in State start, double startTime, ReadOnlySpan<double> times, in ForceModel forces, Workspace workspace,
        Span<State> states, out Arc end) =>
        Sample(start, startTime, times, in forces, Options, workspace, states, out end);

    /// <summary>
    /// Flies, and shows each segment to an observer. Before <see cref="Work.Operations"/> would pass the limit it says
    /// <see cref="Work.Exhausted"/>, and the arc ends with the last whole segment.
    /// </summary>
    internal Status Observe<T>(
        in State start, double startTime, double duration, in ForceModel forces, in PropagatorOptions options,
        Workspace workspace, long workLimit, scoped T observer, out Arc end)
        where T : IArcObserver, allows ref struct
    {
        scoped ArcFlight flight = new(workspace, grids, in forces, in options, in start, startTime, duration, workLimit);
        while (flight.NextSegment()) observer.Observe(ref flight);
        return flight.End(out end);
    }

    // The overloads that take options serve a flight computer that gets them after start-up.
    internal Status Propagate(
        in State start, double startTime, double duration, in ForceModel forces, in PropagatorOptions options,
        Workspace workspace, long workLimit, out Arc end) =>
        Observe(in start, startTime, duration, in forces, in options, workspace, workLimit, default(NoObserver), out end);

    internal Status Propagate(
        in State start, double startTime, double duration, in ForceModel forces, in PropagatorOptions options,
        Workspace workspace, out Arc end, out Transition transition)
    {
        transition = Transition.Identity;
        var observer = new TransitionObserver(ref transition);
        return Observe(in start, startTime, duration, in forces, in options, workspace, WorkMeter.Unlimited, observer, out end);
    }

    // The start is passed by value, since the caller's may be one of the states about to be written.
    internal Status Sample(
        State start, double startTime, ReadOnlySpan<double> times, in ForceModel forces, in PropagatorOptions options,
        Workspace workspace, Span<State> states, out Arc end)
    {
        end = new(start, startTime, start.Position.Length, default);
        if (states.Length < times.Length) return Status.OverCapacity;

        states[..times.Length].Clear();
        if (!AreInOrder(startTime, times)) return Status.BadInput;

        double duration = times.IsEmpty ? 0 : times[^1] - startTime;
        var observer = new SampleObserver(in start, startTime, times, states);
        return Observe(in start, startTime, duration, in forces, in options, workspace, WorkMeter.Unlimited, observer, out end);
    }

    /// <summary>Whether the times lead away from the start without turning back.</summary>
    internal static bool AreInOrder(double startTime, ReadOnlySpan<double> times)
    {
        double direction = times.IsEmpty || times[^1] >= startTime ? 1 : -1, before = startTime;
        foreach (double time in times)
        {
            if (!(direction * (time - before) >= 0)) return false;
            before = time;
        }

        return true;
    }
}
