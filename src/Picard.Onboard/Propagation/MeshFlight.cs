using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// Sweeps over a <see cref="Mesh"/>. Each flies the segments in order, from a first state and over a fictitious time, and gives
/// the last state. Once the meter is exhausted the results mean nothing.
/// </summary>
internal ref partial struct MeshFlight
{
    // Beyond this the samples show the tilt of J2 under polar motion, and not the field.
    private const double MostRoughness = 5;

    public Mesh Mesh;
    public WorkMeter Meter;

    private readonly ref readonly ForceModel forces;
    private readonly Grids grids;
    private readonly FieldSampler sampler;
    private readonly Span<Wide3<double>> offset, extra, shade, withExtra;
    private readonly Span<double> row;
    private readonly bool isGravityAlone;
    private KsSegment segment;
    private SegmentForces others;
    private Shading shading;

    // Whether the other forces, and the shade, have been evaluated for the next pass on the segment in hand.
    private bool hasExtra, hasShade;

    private double? weakGradient;
    private double shadeAllowance;

    public MeshFlight(scoped ref Arena arena, ref readonly ForceModel forces, Grids grids, long workLimit)
    {
        this.forces = ref forces;
        (this.grids, Meter, isGravityAlone) = (grids, new(workLimit), forces.IsGravityAlone);
        segment = new KsSegment(ref arena, grids.Small);
        sampler = new FieldSampler(ref arena);
        offset = arena.Take<Wide3<double>>(KsSegment.MostNodes / Lanes.Count);
        extra = arena.Take<Wide3<double>>(offset.Length);
        withExtra = arena.Take<Wide3<double>>(offset.Length);
        shade = arena.Take<Wide3<double>>(offset.Length);
        row = arena.Take(KsSegment.MostNodes);
        others = new SegmentForces(ref arena, in forces);
    }

    /// <summary>The force model's time when the states' time is 0.</summary>
    public double Epoch { get; set; }

    /// <summary>As planned when the mesh was laid, and as flown after an inspection, in km.</summary>
    public double LowestRadius { get; private set; }

    /// <summary>As the last inspection flew it, in rad.</summary>
    public double SweptAngle { get; private set; }

    private readonly Span<Wide3<double>> Offset => offset[..segment.Width];

    /// <summary>
    /// Cuts the arc while flying it under J2-J6, so that each segment is planned from where it starts. The segments stay on the
    /// small grid until a sampling wants the large one.
    /// </summary>
    public Status Lay(in KsState start, double length, in SegmentPlanner planner, int nodesOffered, out KsState end)
    {
        Meter.TrySweep();
        bool wasWhole = Mesh.Count == 1;
        (Mesh.Count, LowestRadius) = (0, double.PositiveInfinity);
        end = start;
        for (double left = length; left > 0;)
        {
            SegmentPlan plan = planner.Next(in end, 1, nodesOffered, left, double.PositiveInfinity);
            if (!(plan.Length > 0)) return Status.NotConverged;
            if (Mesh.Count == Mesh.Room) return Status.OverCapacity;

            int i = Mesh.Count++;
            Mesh.Segments[i] = new()
            {
                Plan = plan,
                Share = plan.Length / length,
                StartTime = end.Time,
                Nodes = grids.Small.Count,
                Roughness = 1,
            };
            LowestRadius = Math.Min(LowestRadius, plan.LowestRadius);

            // An arc that was one segment, and is one again, keeps its drift.
            if (wasWhole && plan.Length == length) break;
            if (!Meter.TryPasses(grids.Small.Count)) return Work.Exhausted;

            Begin(in end, plan.Length, grids.Small, default);
            Pass(default);
            end = Finish(i, keep: true);
            left -= plan.Length;
        }

        return Mesh.Count > 0 ? Status.Ok : Status.NotConverged;
    }

    /// <summary>
    /// One pass under J2-J6 and any strong forces besides. Arcs flown from one drift differ smoothly, so a neighbour does not
    /// keep its own.
    /// </summary>
    public KsState SweepZonal(KsState state, double length, bool keep)
    {
        Meter.TrySweep();
        for (int i = 0; i < Mesh.Count && TryBegin(i, in state, length, passes: 1); i++)
        {
            Pass(default);
            state = Finish(i, keep);
        }

        return state;
    }

    /// <summary>Samples the field as each segment asks, stores it, and runs passes on it.</summary>
    public KsState SweepSampling(KsState state, double length, int passes, bool isFull)
    {
        Meter.TrySweep();
        for (int i = 0; i < Mesh.Count; i++)
        {
            ref MeshSegment part = ref Mesh.Segments[i];
            if (part.Sampling.Nodes > part.Nodes)
            {
                segment.Interpolate(Mesh.Drift(i), grids.SmallToLarge);
                part.Nodes = grids.Large.Count;
            }

            if (!TryBegin(i, in state, length, passes) || !TrySample(part.Sampling, Vec3.Zero, Offset)) break;

            // A draft with enough points shows the ground's roughness, so that the full sampling can allow for it.
            part.Roughness = isFull || part.Sampling.Points > SampleRule.MostDegrees ? Roughness(in part) : 1;
            if (isFull) Mesh.Field(i).Store(in segment, Offset);

            for (int pass = 0; pass < passes; pass++) Pass(Offset);
            state = Finish(i, keep: true);
        }

        return state;
    }

    /// <summary>Runs passes on the stored field, and notes in each segment what they show about the errors.</summary>
    public KsState SweepInspecting(KsState state, double length, int passes)
    {
        Meter.TrySweep();
        (LowestRadius, SweptAngle) = (double.PositiveInfinity, 0);
        for (int i = 0; i < Mesh.Count && TryBegin(i, in state, length, passes); i++)
        {
            ref MeshSegment part = ref Mesh.Segments[i];
            Mesh.Field(i).Load(Offset);
            for (int pass = 1; pass <= passes; pass++) part.LastShift = Pass(Offset, measures: pass == passes);
            KsState end = Finish(i, keep: true);
            (SweptAngle, state) = (SweptAngle + state.AngleTo(in end), end);

            double lowest = segment.Lowest().Radius;
            LowestRadius = Math.Min(LowestRadius, lowest);
            part.Unresolved = segment.Unresolved(lowest);
            segment.TimeNodes();
            part.Displacement = Mesh.Field(i).Displacement(in segment, forces.Rotation.Rate, row);
            InspectOthers(ref part, part.Displacement + part.LastShift);
        }

        return state;
    }

    private bool TryBegin(int i, in KsState state, double length, int passes)
    {
        ref MeshSegment part = ref Mesh.Segments[i];
        SegmentGrid grid = grids.With((int)part.Nodes);
        if (!Meter.TryPasses(passes * grid.Count)) return false;

        Begin(in state, part.Share * length, grid, Mesh.Drift(i));
        return true;
    }

    private bool TrySample(Sampling sampling, Vec3 shift, scoped Span<Wide3<double>> result)
    {
        SampleRule rule = grids.Rule(sampling.Points);
        if (!Meter.TrySpend(sampling.Fidelity.WorkAt(rule.Count))) return false;

        segment.TimeNodes();
        sampler.Sample(in segment, in forces, Epoch, rule, sampling, shift, result);
        return true;
    }

    // Over mountains or mass concentrations every error of the sampled field is larger than the spectrum says.
    private readonly double Roughness(in MeshSegment part)
    {
        (int degree, int points, _, _) = part.Sampling;
        double spacing = 2 * part.Plan.Waves.Rate / points;
        double expected = forces.Gravity.Spectrum.SecondDifferenceAt(part.Plan.LowestRadius, degree, spacing);
        return expected > 0 && points > SampleRule.Step
            ? Math.Clamp(sampler.SecondDifference(points) / expected, 1, MostRoughness)
            : 1;
    }

    private void Begin(in KsState from, double length, SegmentGrid grid, scoped ReadOnlySpan<double> drift)
    {
        segment.Begin(in from, length, grid, drift);
        hasExtra = hasShade = false;
    }

    private readonly KsState Finish(int i, bool keep)
    {
        if (keep) segment.SaveDrift(Mesh.Drift(i));
        return segment.End();
    }
}
