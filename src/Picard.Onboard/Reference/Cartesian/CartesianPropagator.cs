using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// The propagator in Cartesian form: the second-order cascade on segments of true anomaly about perigee, started from the conic
/// and from the orbit before. It shares no equation with the <see cref="Propagator"/>, which is faster and rounds less, and so
/// serves to check it.
/// </summary>
public sealed class CartesianPropagator : IPropagator
{
    // Central differences over this share of the state are good to its square, and to rounding over it: 1e-10 both.
    private const double Nudge = 4e-6;

    private readonly ChebyshevGrid[] grids;
    private readonly CartesianTuning tuning;

    /// <summary>Computes the operators.</summary>
    /// <exception cref="ArgumentException">An option is outside its range.</exception>
    public CartesianPropagator(PropagatorOptions options)
        : this(options, movedNodes: false)
    {
    }

    /// <summary>Computes the operators.</summary>
    /// <param name="options">The tolerance and the limit on work.</param>
    /// <param name="movedNodes">
    /// Whether to evaluate the forces at other points, by one node fewer in each segment. Use it for the way home of
    /// <see cref="Invariants.RoundTrip"/>: on the nodes of the way out, the error of the series is undone and goes unseen.
    /// </param>
    /// <exception cref="ArgumentException">An option is outside its range.</exception>
    public CartesianPropagator(PropagatorOptions options, bool movedNodes)
        : this(options, default, movedNodes)
    {
    }

    internal CartesianPropagator(PropagatorOptions options, CartesianTuning tuning, bool movedNodes)
    {
        if (!options.IsValid)
            throw new ArgumentException("The tolerance or the most segments is outside its range.", nameof(options));
        (Options, this.tuning, grids) = (options, tuning, CartesianFlight.CreateGrids(movedNodes));
    }

    /// <summary>The tolerance and the limit on work.</summary>
    public PropagatorOptions Options { get; }

    /// <inheritdoc/>
    public Status Propagate(
        in State start, double startTime, double duration, in ForceModel forces, Workspace workspace, out Arc end) =>
        Fly(start, startTime, duration, forces, workspace, default, default, default, out end);

    /// <inheritdoc/>
    public Status Propagate(
        in State start, double startTime, double duration, in ForceModel forces, Workspace workspace, out Arc end,
        out Transition transition)
    {
        Span<State> columns = stackalloc State[6];
        for (int k = 0; k < columns.Length; k++) columns[k] = Transition.Unit(k);
        Status status = Fly(start, startTime, duration, forces, workspace, default, default, columns, out end);
        transition = Transition.FromColumns(columns);
        return status;
    }

    /// <inheritdoc/>
    public Status Sample(
        in State start, double startTime, ReadOnlySpan<double> times, in ForceModel forces, Workspace workspace,
        Span<State> states, out Arc end)
    {
        // A copy, since the start may be one of the states about to be written.
        State first = start;
        end = new(first, startTime, first.Position.Length, default);
        if (states.Length < times.Length) return Status.OverCapacity;

        states[..times.Length].Clear();
        if (!Propagator.AreInOrder(startTime, times)) return Status.BadInput;

        return Fly(
            first, startTime, times.IsEmpty ? 0 : times[^1] - startTime, forces, workspace, times, states, default, out end);
    }

    private Status Fly(
        in State start, double startTime, double duration, in ForceModel forces, Workspace workspace,
        scoped ReadOnlySpan<double> times, scoped Span<State> states, scoped Span<State> columns, out Arc end)
    {
        double radius = start.Position.Length;
        end = new(start, startTime, radius, default);
        Status status = Workspace.Open(workspace, out Arena arena);
        if (status != Status.Ok) return status;
        if (!forces.IsValid || !start.IsFinite || !double.IsFinite(startTime + duration)) return Status.BadInput;
        if (!(radius > 0 && double.IsFinite(radius + start.Velocity.Length))) return Status.BadInput;

        int sampled = 0;
        for (; sampled < times.Length && times[sampled] == startTime; sampled++) states[sampled] = start;
        if (radius < forces.Gravity.Radius) return Status.Impact;
        if (duration == 0) return Status.Ok;

        Matrix3 turn = forces.Rotation.Orientation, back = turn.Transpose();
        CartesianFlight flight = new(grids, forces, Options, tuning, Turn(turn, start), startTime, duration, arena);
        foreach (ref State column in columns) column = Turn(turn, column);
        while (status == Status.Ok && !flight.IsDone)
        {
            status = flight.Advance();
            if (status is not (Status.Ok or Status.Impact)) break;

            for (; sampled < times.Length && Math.Abs(times[sampled] - startTime) <= Math.Abs(flight.Elapsed); sampled++)
                states[sampled] = Turn(back, flight.At(times[sampled] - startTime));
            if (!Carry(flight, forces.Gravity.Mu, columns)) status = Status.NotConverged;
        }

        foreach (ref State column in columns) column = Turn(back, column);
        end = new(Turn(back, flight.State), startTime + flight.Elapsed, flight.LowestRadius, flight.Work);
        return status;
    }

    // The neighbours start afresh on each segment, so that they stay near however far the columns grow.
    private static bool Carry(scoped in CartesianFlight flight, double mu, scoped Span<State> columns)
    {
        (Vec3 r, Vec3 v) = flight.Before;
        double time = PerigeeMesh.TimeScale(mu, flight.Before);
        foreach (ref State column in columns)
        {
            double k = Nudge * r.Length / (column.Position.Length + time * column.Velocity.Length);
            State ahead = new(r + k * column.Position, v + k * column.Velocity);
            State behind = new(r - k * column.Position, v - k * column.Velocity);
            if (flight.FlyNeighbour(ref ahead, inFullField: true) != Status.Ok) return false;
            if (flight.FlyNeighbour(ref behind, inFullField: true) != Status.Ok) return false;
            column = new((ahead.Position - behind.Position) / (2 * k), (ahead.Velocity - behind.Velocity) / (2 * k));
        }

        return true;
    }

    private static State Turn(in Matrix3 by, in State state) => new(by * state.Position, by * state.Velocity);
}
