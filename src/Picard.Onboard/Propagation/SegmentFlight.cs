using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>Iterates one segment of a propagation until it is as accurate as asked.</summary>
/// <remarks>
/// Variable fidelity: passes run on J2-J6 and a stored offset. A draft of the offset, in floats, brings the nodes near the true
/// arc, so that one or two evaluations of the full field are enough.
/// </remarks>
internal ref struct SegmentFlight
{
    // In a planet's field a segment takes 2 or 3 evaluations and 5 or 6 passes. One that needs more than these is cut shorter.
    private const int MostEvaluations = 8, MostPassesEach = 4;

    // The zonal pull's gradient is 4 F / r, and a pass also lags in h; so it contracts by a few times the perturbation's share.
    private const double ContractionPerShare = 10;

    // A gradient that oscillates along the segment does about this share of the harm of a steady one.
    private const double Coherence = 0.3;

    // A node's position is rounded to about this share of its radius, so a smaller shift says nothing.
    private const double Rounding = 1e-15;

    // Above this degree, half the points save more than it costs to sample them apart from the nodes.
    private const int SampledAbove = 18, HalfGrid = KsSegment.MostNodes / 2;

    // Nodes this many times higher than the segment's lowest point sum fewer degrees. There the terms left out oscillate more
    // slowly and act for longer, so they may pull by only this share of what is negligible.
    private const double Higher = 1.1, HigherShare = 0.1;

    // In rad of path. A low orbit takes 0.009 rad or more to cross the penumbra.
    private const double SameEdge = 1e-6;

    public KsSegment Segment;
    public WorkMeter Meter;

    private readonly ref readonly ForceModel forces;
    private readonly ref readonly PropagatorOptions options;
    private readonly Grids grids;
    private readonly FieldSampler sampler;
    private readonly Span<Wide3<double>> offset, extra;
    private SegmentForces others;

    public SegmentFlight(
        scoped ref Arena arena, Grids grids, ref readonly ForceModel forces, ref readonly PropagatorOptions options)
    {
        Segment = new KsSegment(ref arena, grids.Large);
        sampler = new FieldSampler(ref arena);
        this.grids = grids;
        offset = arena.Take<Wide3<double>>(KsSegment.MostNodes / Lanes.Count);
        extra = arena.Take<Wide3<double>>(offset.Length);
        others = new SegmentForces(ref arena, in forces);
        this.forces = ref forces;
        this.options = ref options;
    }

    /// <summary>The highest that the last segment summed.</summary>
    public int Degree { get; private set; }

    /// <summary>The force model's time at the end of the arc.</summary>
    public double EndTime { init => others.EndTime = value; }

    public static Work MostWork(in PropagatorOptions options, int degree)
    {
        long nodes = (long)options.MaxSegments * KsSegment.MostNodes, evaluations = nodes * MostEvaluations;
        return new(1, nodes * (2 + MostEvaluations * MostPassesEach), evaluations, evaluations * HarmonicSeries.TermsTo(degree));
    }

    /// <summary>
    /// The share of a planned segment that lies before the first edge of a shadow, from one pass without the sampled field; 1 if
    /// it meets none. The edge is then good to a few thousandths of the penumbra, in which the light hardly changes.
    /// </summary>
    public double ShareBeforeEdge(in KsState start, double epoch, in SegmentPlan plan)
    {
        SegmentGrid grid = grids.Large;
        Work work = new(0, grid.Count, 0, 0) { ForceOperations = SegmentForces.ShadowOperations(in forces) };
        if (!others.HasShadow || !Meter.TrySpend(work)) return 1;

        Segment.Begin(in start, plan.Length, grid, default);
        Segment.Pass(in forces.Gravity.ZonalTerms, default);
        Segment.TimeNodes();
        others.Locate(in Segment, epoch);
        Span<double> edges = stackalloc double[ShadowEdges.Most];
        foreach (double tau in edges[..others.FindEdges(grid, edges)])
        {
            // The edge at which the last segment ended may show again, just inside this one.
            double share = (tau + 1) / 2;
            if (share * plan.Radians > SameEdge) return share;
        }

        return 1;
    }

    /// <summary>Flies a segment, and says whether it converged.</summary>
    /// <param name="start">The first state, at time 0.</param>
    /// <param name="epoch">The force model's time then.</param>
    /// <param name="plan">Its length has the sign of the direction.</param>
    /// <param name="grid">The nodes.</param>
    /// <param name="negligible">The error of acceleration allowed, in km/s^2.</param>
    /// <param name="end">The last state.</param>
    public bool Fly(in KsState start, double epoch, in SegmentPlan plan, SegmentGrid grid, double negligible, out KsState end)
    {
        GravityField gravity = forces.Gravity;
        double r = plan.LowestRadius, reach = plan.Duration * plan.Duration / 2;
        double within = Math.Max(negligible * reach, Rounding * r / 100);
        int degree = Degree = options.RadialTruncation ? gravity.Spectrum.DegreeAt(r, negligible) : gravity.Degree;
        double gradient = gravity.Spectrum.GradientAt(r, degree), staleness = Coherence * gradient * reach;
        Fidelity full = new(degree, options.VariableFidelity && Fidelity.SingleRounding * r * gradient < negligible);
        Fidelity draft = new(Math.Min(degree, gravity.Spectrum.DegreeAt(r, negligible / staleness)), Single: true);

        end = start;
        if (!Meter.TryPasses(grid.Count)) return false;

        Segment.Begin(in start, plan.Length, grid, default);
        double moved = Segment.Pass(in gravity.ZonalTerms, default, measures: true), before = 0;
        for (int evaluation = 0; evaluation < MostEvaluations; evaluation++)
        {
            bool isDraft = evaluation == 0 && options.VariableFidelity;
            if (!(isDraft ? TryDraft(draft, in plan, epoch) : TryEvaluate(full, negligible, r, epoch))) return false;

            // Until the last evaluation, nodes need only be near enough for the next one.
            double needed = isDraft && forces.IsGravityAlone ? within / Math.Min(1, staleness) : within, shift = 0, left = 0;
            for (int pass = 0; pass < (options.VariableFidelity ? MostPassesEach : 1) && (pass == 0 || left > needed); pass++)
            {
                if (!Meter.TryPasses(grid.Count)) return false;

                double change = Segment.Pass(in gravity.ZonalTerms, offset, measures: true);
                (shift, moved) = (shift + change, Math.Max(moved, change));
                left = change < Rounding * r ? 0 : change * Math.Min(1, ContractionPerShare * moved / r);
            }

            // Nothing says how fast another force varies, so its contraction is measured.
            end = Segment.End();
            double feedback = forces.IsGravityAlone ? staleness : Math.Max(staleness, Math.Min(1, 3 * shift / before));
            if (!isDraft && left <= within && (shift * feedback <= within || shift < Rounding * Math.Max(r, end.Radius)))
                return true;
            if (!double.IsFinite(shift)) return false;
            before = shift;
        }

        return false;
    }

    /// <summary>
    /// A bound on the error of the mean acceleration that corners in a force may leave on the segment just flown, in km/s^2. The
    /// segment's own estimate assumes a force that is smooth throughout.
    /// </summary>
    public readonly double AliasedByCorners() => forces.MayHaveCorners ? others.Aliased(Segment.Grid, extra) : 0;

    /// <summary>
    /// Adds the forces besides the field at the nodes, which must be timed; false if the meter refuses the work.
    /// </summary>
    public bool TryAddOthers(double epoch, scoped Span<Wide3<double>> sum)
    {
        if (forces.IsGravityAlone) return true;
        if (!Meter.TrySpend(new() { ForceOperations = SegmentForces.OperationsAt(in forces, Segment.Grid.Count) })) return false;

        others.Evaluate(in Segment, epoch, extra);
        for (int i = 0; i < Segment.Width; i++) sum[i] += extra[i];
        if (others.HasShadow) others.ShadeNodes(Segment.Grid, sum);
        return true;
    }

    // A draft that leaves its highest degree's ripple rough is as good as one that leaves out the next degree.
    private readonly int DraftPoints(int degree, in SegmentPlan plan, SegmentGrid grid)
    {
        double waves = (degree + 2) * (plan.Radians + Math.Abs(forces.Rotation.Rate) * plan.Duration) / 2;
        return degree > SampledAbove && waves < SampleRule.Reach(HalfGrid) ? Math.Min(HalfGrid, grid.Count) : grid.Count;
    }

    private bool TryDraft(Fidelity fidelity, in SegmentPlan plan, double epoch)
    {
        int points = DraftPoints(fidelity.Degree, in plan, Segment.Grid);
        if (!Meter.TrySpend(fidelity.WorkAt(points))) return false;

        Segment.TimeNodes();
        if (points == Segment.Grid.Count) Segment.EvaluateGravity(in forces, epoch, fidelity, .., offset);
        else sampler.Sample(in Segment, in forces, epoch, grids.Rule(points), new(fidelity.Degree, points, 0), Vec3.Zero, offset);
        return TryAddOthers(epoch, offset);
    }

    // Where a segment rises, each group of nodes keeps only the degrees that matter at its own radius.
    private bool TryEvaluate(Fidelity fidelity, double negligible, double lowest, double epoch)
    {
        Segment.TimeNodes();
        for (int first = 0; first < Segment.Grid.Count; first += Lanes.Widest)
        {
            double r = Math.Min(Segment.Node(first).Radius, Segment.Node(first + Lanes.Widest - 1).Radius);
            int degree = options.RadialTruncation && r > Higher * lowest
                ? Math.Min(fidelity.Degree, forces.Gravity.Spectrum.DegreeAt(r, HigherShare * negligible))
                : fidelity.Degree;
            Fidelity here = fidelity with { Degree = degree };
            if (!Meter.TrySpend(here.WorkAt(Lanes.Widest))) return false;

            Segment.EvaluateGravity(in forces, epoch, here, first..(first + Lanes.Widest), offset);
        }

        return TryAddOthers(epoch, offset);
    }
}
