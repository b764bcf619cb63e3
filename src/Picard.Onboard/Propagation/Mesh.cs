using System.Runtime.InteropServices;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// A whole arc cut into segments, with the drift and the gravity offset kept at every node. The cuts are frozen as shares of
/// the arc's fictitious time, so that the end moves smoothly with the start. Each sweep flies the segments in order.
/// </summary>
internal ref struct Mesh
{
    private readonly Grids grids;
    private readonly Span<Cut> cuts;
    private readonly Span<Drift> drifts;
    private readonly Span<double> offsets;
    private readonly Span<Wide3<double>> extra, withExtra;
    private KsSegment segment;
    private int count;
    private WorkMeter meter;

    /// <summary>Takes room for <paramref name="nodes"/> nodes: 11 doubles each, and about one more for the cuts.</summary>
    public Mesh(scoped ref Arena arena, int nodes, Grids grids, long workLimit)
    {
        (this.grids, meter) = (grids, new(workLimit));
        segment = new KsSegment(ref arena, grids.Small);
        cuts = arena.Take<Cut>(nodes / grids.Small.Count);
        drifts = arena.Take<Drift>(nodes / Lanes.Count);
        offsets = arena.Take(3 * nodes);
        extra = arena.Take<Wide3<double>>(KsSegment.MostNodes / Lanes.Count);
        withExtra = arena.Take<Wide3<double>>(KsSegment.MostNodes / Lanes.Count);
    }

    public readonly Span<Cut> Cuts => cuts[..count];

    public readonly double LowestRadius
    {
        get
        {
            double lowest = double.PositiveInfinity;
            foreach (ref Cut cut in Cuts) lowest = Math.Min(lowest, cut.LowestRadius);
            return lowest;
        }
    }

    public readonly Work Work => meter.Spent;

    /// <summary>Whether the limit of work stopped a sweep, whose result then means nothing.</summary>
    public readonly bool IsExhausted => meter.IsExhausted;

    /// <summary>
    /// Cuts the arc while flying it once, with one zonal pass, so that each cut is planned from where it starts. The cuts stay on
    /// the small grid until an evaluation wants more nodes.
    /// </summary>
    /// <param name="start">The first state.</param>
    /// <param name="length">The arc's fictitious time.</param>
    /// <param name="forces">The forces.</param>
    /// <param name="epoch">The force model's time at the start.</param>
    /// <param name="planner">Sizes the segments.</param>
    /// <param name="largest">The own grid of every cut but the last.</param>
    public Status Lay(
        in KsState start, double length, in ForceModel forces, double epoch, in SegmentPlanner planner, SegmentGrid largest)
    {
        count = 0;
        meter.TrySweep();
        KsState state = start;
        for (double left = length; left > 0; count++)
        {
            SegmentPlan plan = planner.Next(in state, 1, largest.Count, left, double.PositiveInfinity);
            if (!(plan.Length > 0)) return Status.NotConverged;

            SegmentGrid grid = grids.With(Math.Min(largest.Count, grids.For(plan.NodesNeeded).Count));
            int first = count == 0 ? 0 : cuts[count - 1].FirstNode + cuts[count - 1].Nodes;
            if (count == cuts.Length || 3 * (first + grid.Count) > offsets.Length) return Status.OverCapacity;

            if (!meter.TryPasses(grids.Small.Count)) return Work.Exhausted;

            segment.Begin(in state, plan.Length, grids.Small, default);
            Pass(in forces, epoch, default);
            cuts[count] = new(plan.Length / length, grid.Count, first, state.Time, plan.Duration)
            {
                NodesInUse = grids.Small.Count,
                LowestRadius = plan.LowestRadius,
            };
            segment.SaveDrift(DriftOf(in cuts[count]));
            state = segment.End();
            left -= plan.Length;
        }

        return count > 0 ? Status.Ok : Status.NotConverged;
    }

    /// <summary>
    /// Flies one pass under J2-J6 and the forces besides gravity. Arcs flown from one drift differ smoothly, so a neighbour does
    /// not keep its own.
    /// </summary>
    public KsState SweepZonal(in KsState start, double length, in ForceModel forces, double epoch, bool keep)
    {
        meter.TrySweep();
        KsState state = start;
        foreach (ref Cut cut in Cuts)
        {
            if (!meter.TryPasses(cut.NodesInUse)) break;

            segment.Begin(in state, cut.Share * length, grids.With(cut.NodesInUse), DriftOf(in cut));
            Pass(in forces, epoch, default);
            if (keep) segment.SaveDrift(DriftOf(in cut));
            state = segment.End();
        }

        return state;
    }

    /// <summary>Evaluates the field with the nodes and fidelity that each cut wants, stores it, and runs passes on it.</summary>
    public KsState SweepEvaluating(in KsState start, double length, in ForceModel forces, double epoch, int passes)
    {
        meter.TrySweep();
        KsState state = start;
        foreach (ref Cut cut in Cuts)
        {
            int nodes = FillIn(ref cut);
            if (!meter.TrySpend(cut.Fidelity.WorkAt(nodes) with { NodePasses = passes * nodes })) break;

            segment.Begin(in state, cut.Share * length, grids.With(nodes), DriftOf(in cut));
            segment.TimeNodes();
            (cut.EvaluatedMiddle, cut.EvaluatedEnd) = (segment.Node(nodes / 2).Position, segment.Node(nodes - 1).Position);
            cut.EvaluatedTime = segment.TimeOf(nodes - 1);
            segment.EvaluateGravity(in forces, epoch, cut.Fidelity, Offset(in cut));
            state = Iterate(ref cut, in forces, epoch, passes, measures: false);
        }

        return state;
    }

    /// <summary>Runs a pass on the stored offsets, and notes in each cut what it shows about the errors.</summary>
    public KsState SweepInspecting(in KsState start, double length, in ForceModel forces, double epoch)
    {
        meter.TrySweep();
        KsState state = start;
        foreach (ref Cut cut in Cuts)
        {
            if (!meter.TryPasses(cut.NodesInUse)) break;

            segment.Begin(in state, cut.Share * length, grids.With(cut.NodesInUse), DriftOf(in cut));
            state = Iterate(ref cut, in forces, epoch, passes: 1, measures: true);
            cut.LowestRadius = segment.Lowest().Radius;
            cut.Unresolved = segment.Unresolved(cut.LowestRadius);
            cut.Aliased = forces.IsGravityAlone ? 0 : cut.Duration * grids.With(cut.Nodes).Aliased(extra);
            cut.Displacement = Math.Abs(forces.Rotation.Rate * (state.Time - cut.EvaluatedTime)) * state.Radius + Math.Max(
                (state.Position - cut.EvaluatedEnd).Length, (segment.Node(cut.Nodes / 2).Position - cut.EvaluatedMiddle).Length);
        }

        return state;
    }

    // Moves a cut up to the nodes that it wants, and returns those in use.
    private int FillIn(ref Cut cut)
    {
        int nodes = Math.Clamp(grids.For(cut.NodesWanted).Count, cut.NodesInUse, cut.Nodes);
        if (nodes > cut.NodesInUse) segment.Interpolate(DriftOf(in cut), grids.Between(cut.NodesInUse, nodes));
        return cut.NodesInUse = nodes;
    }

    private KsState Iterate(ref Cut cut, in ForceModel forces, double epoch, int passes, bool measures)
    {
        for (int pass = 0; pass < passes; pass++) cut.LastShift = Pass(in forces, epoch, Offset(in cut), measures);
        segment.SaveDrift(DriftOf(in cut));
        return segment.End();
    }

    // Forces besides gravity are evaluated in every pass, since nothing says how strong they are or how fast they vary.
    private double Pass(in ForceModel forces, double epoch, Span<Wide3<double>> offset, bool measures = false)
    {
        if (forces.IsGravityAlone) return segment.Pass(in forces.Gravity.ZonalTerms, offset, measures);

        extra.Clear();
        segment.TimeNodes();
        segment.AddExtraForce(in forces, epoch, extra);
        for (int i = 0; i < extra.Length; i++) withExtra[i] = i < offset.Length ? offset[i] + extra[i] : extra[i];
        return segment.Pass(in forces.Gravity.ZonalTerms, withExtra, measures);
    }

    private readonly Span<Drift> DriftOf(scoped in Cut cut) => drifts.Slice(cut.FirstNode / Lanes.Count, cut.Nodes / Lanes.Count);

    private readonly Span<Wide3<double>> Offset(scoped in Cut cut) =>
        MemoryMarshal.Cast<double, Wide3<double>>(offsets.Slice(3 * cut.FirstNode, 3 * cut.Nodes));
}
