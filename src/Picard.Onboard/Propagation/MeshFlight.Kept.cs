using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

// The sweeps over a mesh that has the field's gradient, and so serves arcs near its own with no new sample.
internal ref partial struct MeshFlight
{
    /// <summary>The share of a small move that the gradient leaves uncorrected: half its step.</summary>
    public const double GradientError = 0.004;

    // The gradient's differences span this many radians of the shortest wave.
    private const double GradientStep = 0.008;

    // Two under J2-J6 place the head's nodes for the field, and two more follow it.
    private const int HeadPasses = 2;

    /// <summary>The work of the gradients, the head, and so many of <see cref="SweepMoved"/>.</summary>
    public static Work WorkToKeep(ReadOnlySpan<MeshSegment> segments, int sweeps)
    {
        const int HeadNodes = KsSegment.MostNodes / 2;
        Work head = segments[0].Sampling.Fidelity.WorkAt(HeadNodes);
        Work work = head with { Sweeps = sweeps + 1, NodePasses = 2 * HeadPasses * HeadNodes };
        foreach (ref readonly MeshSegment part in segments)
            work += part.Sampling.Fidelity.WorkAt(2 * part.Sampling.Points) with { NodePasses = (sweeps + 1) * part.Nodes };
        return work;
    }

    /// <summary>Samples the field twice more, beside the path, and stores its gradient.</summary>
    public void SampleGradients(KsState state, double length)
    {
        Meter.TrySweep();
        for (int i = 0; i < Mesh.Count && TryBegin(i, in state, length, passes: 1); i++)
        {
            ref MeshSegment part = ref Mesh.Segments[i];
            (double step, Sampling inFloats) = (StepOf(in part), part.Sampling with { Doubles = 0 });
            if (!TrySample(inFloats, step * Vec3.UnitX, extra) || !TrySample(inFloats, step * Vec3.UnitY, withExtra)) break;

            Mesh.Field(i).StoreGradient(extra[..segment.Width], withExtra, step);
            PassMoved(i, passes: 1, measures: false);
            state = Finish(i, keep: true);
        }
    }

    /// <summary>Flies the arc's first stretch in the true field, at its nodes.</summary>
    public void FlyHead(in KsState start, double length, Fidelity fidelity, ref ArcHead head)
    {
        if (!Meter.TrySpend(fidelity.WorkAt(grids.Small.Count) with { NodePasses = 2 * HeadPasses * grids.Small.Count })) return;

        Begin(in start, length, grids.Small, default);
        for (int pass = 0; pass < HeadPasses; pass++) Pass(default);
        segment.TimeNodes();
        segment.EvaluateGravity(in forces, Epoch, fidelity, .., offset);
        for (int pass = 0; pass < HeadPasses; pass++) Pass(Offset);
        segment.TimeNodes();
        head.Fit(in segment, length, Offset);
    }

    /// <summary>Flies back through the head to the mesh's start, and says how far the last pass moved a node, in km.</summary>
    public (KsState State, double LastShift) FlyBack(in KsState from, double length, in ArcHead head, int passes)
    {
        if (!Meter.TryPasses(passes * grids.Small.Count)) return (from, 0);

        double shift = 0;
        Begin(in from, -length, grids.Small, default);
        head.OffsetBackFrom(length, grids.Small, offset);
        for (int pass = 1; pass <= passes; pass++) shift = Pass(Offset, measures: pass == passes);
        return (segment.End(), shift);
    }

    /// <summary>One pass from the stored drift, which it leaves alone, on the stored field moved to the new path.</summary>
    public KsState SweepMoved(KsState state, double length)
    {
        Meter.TrySweep();
        for (int i = 0; i < Mesh.Count && TryBegin(i, in state, length, passes: 1); i++)
        {
            segment.TimeNodes();
            PassMoved(i, passes: 1, measures: false);
            state = segment.End();
        }

        return state;
    }

    /// <summary>The same with more passes, which notes in each segment what they show about the errors.</summary>
    /// <param name="state">The first state.</param>
    /// <param name="length">The arc's fictitious time.</param>
    /// <param name="passes">On each segment.</param>
    /// <param name="passed">The vehicle's radius, and the fictitious time that lies behind it.</param>
    public KsState SweepMovedInspecting(KsState state, double length, int passes, (double Radius, double Length) passed)
    {
        Meter.TrySweep();
        for (int i = 0; i < Mesh.Count && TryBegin(i, in state, length, passes); i++)
        {
            ref MeshSegment part = ref Mesh.Segments[i];
            segment.TimeNodes();
            double moved = Mesh.Field(i).Displacement(in segment, forces.Rotation.Rate, row);
            part.LastShift = PassMoved(i, passes, measures: true);

            // The gradient takes up all of the move but its own error and the second order. The passes then moved the nodes on.
            double gradientError = GradientError + (part.Displacement + GradientStep * moved) / StepOf(in part);
            part.Displacement = gradientError * moved + part.LastShift;
            InspectOthers(ref part, moved);
            LowestRadius = i == 0
                ? segment.Lowest((passed.Radius, 2 * passed.Length / (part.Share * length) - 1)).Radius
                : Math.Min(LowestRadius, segment.Lowest().Radius);
            state = segment.End();
        }

        return state;
    }

    private static double StepOf(in MeshSegment part) => GradientStep * part.Plan.LowestRadius / (part.Sampling.Degree + 8);

    // The nodes must be timed.
    private double PassMoved(int i, int passes, bool measures)
    {
        double shift = 0;
        for (int pass = 1; pass <= passes; pass++)
        {
            if (pass > 1) segment.TimeNodes();
            Mesh.Field(i).LoadMoved(in segment, forces.Rotation.Rate, offset);
            shift = Pass(Offset, measures && pass == passes);
        }

        return shift;
    }
}
