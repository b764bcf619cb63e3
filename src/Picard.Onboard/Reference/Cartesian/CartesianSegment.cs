using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>r'' = -mu r / |r|^3 + F over one interval that starts at time 0, in the equatorial frame.</summary>
internal readonly ref struct CartesianSegment : IPerturbedMotion
{
    // A third of an orbit gains a digit a pass from initial values. Near the edge of their domain, boundary values gain one in
    // 40.
    private const int MostInitialPasses = 60, MostBoundaryPasses = 600;

    private readonly NodeForces forces;
    private readonly CorrectionFormula formula;
    private readonly bool hasFeedback;

    /// <summary>
    /// Takes its rows from <paramref name="arena"/>, which the caller then checks. It iterates by the
    /// <see cref="CorrectionFormula"/> of order <paramref name="feedback"/>, or by the cascade if that is null.
    /// </summary>
    public CartesianSegment(
        scoped in ForceModel forces, ChebyshevGrid grid, NodeModel model, int? feedback, Span<Work> work, scoped ref Arena arena)
    {
        Nodes = new(grid, order: 2, dimension: 3, ref arena);
        this.forces = new(forces, grid, model, work, ref arena);
        hasFeedback = feedback.HasValue;
        if (feedback is { } order) formula = new(order, forces.Gravity.Mu, grid, ref arena);
    }

    public Collocation Nodes { get; }

    public State First => this[0];

    public State Last => this[Nodes.Grid.Count - 1];

    /// <summary>The state at a node.</summary>
    public State this[int node]
    {
        get => new(NodeRows.Read(Nodes.State, Stride, node), NodeRows.Read(Nodes.State[(3 * Stride)..], Stride, node));
        set
        {
            NodeRows.Write(value.Position, Stride, node, Nodes.State);
            NodeRows.Write(value.Velocity, Stride, node, Nodes.State[(3 * Stride)..]);
        }
    }

    private int Stride => Nodes.Grid.Stride;

    public void Evaluate(scoped ReadOnlySpan<double> times, scoped ReadOnlySpan<double> state, scoped Span<double> derivative) =>
        forces.Perturbation(times, state, withCentralTerm: true, derivative);

    public void Update(scoped in Collocation nodes, scoped in Conditions conditions)
    {
        if (hasFeedback) formula.Apply(nodes, conditions);
        else nodes.Integrate(nodes.Derivative, conditions, nodes.Next);
    }

    public void Refresh(scoped ReadOnlySpan<double> times, scoped ReadOnlySpan<double> state) => forces.Refresh(times, state);

    /// <summary>The warm start: the conic through a state.</summary>
    public void StartOnConic(in State start, double duration)
    {
        Nodes.SetTimes(0, duration);
        for (int i = 0; i < Stride; i++)
            this[i] = Kepler.Propagate(forces.Mu, start, Nodes.Times[i], out State at) == Status.Ok ? at : start;
    }

    /// <summary>
    /// Solves from an initial state. Without <paramref name="refresh"/>, the offsets stay as the last solve left them.
    /// </summary>
    public Status Fly(in State start, double tolerance, double mostTruncation, bool refresh, out Convergence result)
    {
        (Vec3 r, Vec3 v) = start;
        Conditions conditions = Conditions.Initial(0, Nodes.Times[^1], [r.X, r.Y, r.Z, v.X, v.Y, v.Z]);
        PicardOptions options = new() { Tolerance = tolerance, MaxIterations = MostInitialPasses, LeastScale = r.Length };
        return refresh
            ? forces.Converge(this, Nodes, conditions, options, mostTruncation, out result)
            : NodeForces.Relax(this, Nodes, conditions, options, out result);
    }

    /// <summary>Solves between two positions.</summary>
    public Status Join(Vec3 from, Vec3 to, double tolerance, double mostTruncation, out Convergence result)
    {
        Conditions conditions = Conditions.Boundary(0, Nodes.Times[^1], [from.X, from.Y, from.Z], [to.X, to.Y, to.Z]);
        PicardOptions options =
            new() { Tolerance = tolerance, MaxIterations = MostBoundaryPasses, LeastScale = Math.Max(from.Length, to.Length) };
        return forces.Converge(this, Nodes, conditions, options, mostTruncation, out result);
    }
}
