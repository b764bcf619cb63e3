using System.Numerics;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Propagation;

// The passes under forces besides the field. None of those forces is stored: each sweep evaluates them afresh, and each sweep in
// the field also shades the segment, once.
internal ref partial struct MeshFlight
{
    // The penumbra is at least this share of the radius wide.
    private const double PenumbraWidth = 0.003;

    // The path's error at a shadow's edge changes sign from node to node, so this share of what it could do is left.
    private const double RippleCoherence = 0.02;

    /// <summary>The force model's time at the end of the arc.</summary>
    public double EndTime { set => others.EndTime = value; }

    /// <summary>
    /// A bound on the gradient of weak forces, in 1/s^2. If it is set, they stay out of the zonal sweeps, and any other sweep
    /// evaluates them once. Otherwise every pass does.
    /// </summary>
    public double? WeakGradient { readonly get => weakGradient; set => weakGradient = value; }

    /// <summary>The error that a shadow may leave in a segment's mean acceleration, in km/s^2.</summary>
    public double ShadeAllowance { readonly get => shadeAllowance; set => shadeAllowance = value; }

    /// <summary>The most operations for those forces, in so many passes of single nodes, and sweeps of single segments.</summary>
    public static long MostForceOperations(in ForceModel forces, long nodePasses, long segmentSweeps) =>
        SegmentForces.OperationsAt(in forces, nodePasses + segmentSweeps * KsSegment.MostNodes)
        + segmentSweeps * SegmentForces.ShadowOperations(in forces);

    // With no stored field it is a zonal pass.
    private double Pass(scoped ReadOnlySpan<Wide3<double>> stored, bool measures = false)
    {
        bool isZonal = stored.IsEmpty;
        if (isGravityAlone || (isZonal && WeakGradient.HasValue))
            return segment.Pass(in forces.Gravity.ZonalTerms, stored, measures);

        if (!hasExtra) EvaluateOthers(extra);
        hasExtra = WeakGradient.HasValue;
        if (isZonal) return segment.Pass(in forces.Gravity.ZonalTerms, extra, measures);

        if (!hasShade) Shade();
        for (int i = 0; i < stored.Length; i++) withExtra[i] = stored[i] + (extra[i] + shade[i]);
        return segment.Pass(in forces.Gravity.ZonalTerms, withExtra, measures);
    }

    private void EvaluateOthers(Span<Wide3<double>> result)
    {
        if (!Meter.TrySpend(new() { ForceOperations = SegmentForces.OperationsAt(in forces, segment.Grid.Count) }))
        {
            result.Clear();
            return;
        }

        segment.TimeNodes();
        others.Evaluate(in segment, Epoch, result);
    }

    private void Shade()
    {
        shade.Clear();
        bool shades = others.HasShadow && Meter.TrySpend(new() { ForceOperations = SegmentForces.ShadowOperations(in forces) });
        (shading, hasShade) = (shades ? others.ShadeSegment(segment.Grid, ShadeAllowance, shade) : default, true);
    }

    // Notes their errors on the segment that was just flown. Its nodes have moved by at most so many km in this sweep.
    private void InspectOthers(ref MeshSegment part, double moved)
    {
        if (isGravityAlone) return;

        double duration = part.Plan.Duration, r = part.Plan.LowestRadius;
        part.Aliased = duration * (others.Aliased(segment.Grid, extra) + shading.Error);
        part.ForceLag = duration * (shading.Penumbra / (PenumbraWidth * r) * moved + (WeakGradient * moved ?? MeasuredLag()));
        if (shading.Ripple == 0) return;

        // Near each of up to four edges, the path lacks what the sharp force would do within half a node's spacing. Drag acts on
        // that error for as long, and the field is sampled there.
        double near = duration / (2 * part.Nodes), kick = RippleCoherence * shading.Ripple * near;
        ForceStrength here = ForceStrength.Of(in forces, r, r, Math.Sqrt(2 * forces.Gravity.Mu / r));
        part.Aliased += 4 * near * kick * (here.Gradient * near + here.Damping);
        part.Displacement += kick * near / 4;
    }

    // One more evaluation shows how far the last pass was behind the forces, whatever they are. The passes to come would add less
    // than as much again.
    private double MeasuredLag()
    {
        EvaluateOthers(withExtra);
        for (int i = 0; i < segment.Width; i++)
        {
            Wide3<double> change = withExtra[i] - extra[i];
            Lanes.Of(row)[i] = Vector.SquareRoot(change.Dot(change));
        }

        double mean = segment.Grid.Total(row) / 2;
        return 2 * mean;
    }
}
