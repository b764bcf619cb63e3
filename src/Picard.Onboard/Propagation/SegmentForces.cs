using System.Numerics;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Propagation;

/// <summary>What a shadow left undone on a segment.</summary>
/// <param name="Ripple">The size of the acceleration whose edges the polynomial has rounded, in km/s^2; 0 with no edge.</param>
/// <param name="Error">Of the mean acceleration, in km/s^2.</param>
/// <param name="Penumbra">The mean over the segment of the light that is partly hidden, in km/s^2.</param>
internal readonly record struct Shading(double Ripple, double Error, double Penumbra);

/// <summary>The forces besides the central body's field, at the nodes of one segment after another.</summary>
internal ref struct SegmentForces
{
    private const int Pitch = Column.Pitch;

    // The third bodies are prepared this far ahead at once, in s, and this share beyond both ends, since the nodes' times move.
    private const double Ahead = 2 * 86400, Margin = 0.03;

    // The errors of one and of two rules in the penumbra, as shares of all the light that is lost there. They are four times the
    // worst of 3700 seeded passages, each beside 24 rules.
    private const double OneRuleError = 5e-7, TwoRuleError = 2e-8;

    // The described forces have at worst a jump in their third derivative. Degree 2N is then a sixteenth of degree N, and so a
    // thirty-second of the root sum of squares of the last four.
    private const double SmoothAliasing = 0.05;

    // Operations for each node, from the kernels' times beside that of a pass; and for a segment's edges and shade.
    private const long PerNode = 200, PerBodies = 500, PerDrag = 600, PerThermosphere = 35_000, PerOwn = 3000;
    private const long PerShadow = 100_000;

    private readonly ref readonly ForceModel forces;
    private readonly Span<Wide3<double>> light;
    private readonly Span<double> places, rows;
    private OtherForces others;

    public SegmentForces(scoped ref Arena arena, ref readonly ForceModel forces)
    {
        this.forces = ref forces;
        others = new(in forces);
        light = arena.Take<Wide3<double>>(Pitch / Count);
        places = arena.Take(4 * Pitch);
        rows = arena.Take(4 * Pitch);
    }

    /// <summary>The force model's time at the end of the whole arc.</summary>
    public double EndTime { get; set; }

    /// <summary>Whether a shadow can switch a force.</summary>
    public readonly bool HasShadow => forces.Description.RadiationM2PerKg > 0;

    /// <summary>The operations counted for <see cref="Evaluate"/> at so many nodes.</summary>
    public static long OperationsAt(in ForceModel forces, long nodes)
    {
        if (forces.IsGravityAlone) return 0;

        ForceDescription wanted = forces.Description;
        bool isThermosphere = wanted.Density is DensityModel.Nrlmsise00 or DensityModel.Nrlmsise00Daily;
        long drag = wanted.BallisticM2PerKg == 0 ? 0 : isThermosphere ? PerThermosphere : PerDrag;
        return nodes * (PerNode + drag + (wanted.NeedsBodies() ? PerBodies : 0) + (forces.Extra is null ? 0 : PerOwn));
    }

    /// <summary>Those counted for finding a segment's edges and its shade.</summary>
    public static long ShadowOperations(in ForceModel forces) => forces.Description.RadiationM2PerKg > 0 ? PerShadow : 0;

    /// <summary>Evaluates the forces at the nodes, which must be timed, as if there were no shadow.</summary>
    /// <param name="segment">The nodes.</param>
    /// <param name="epoch">The force model's time when the states' time is 0.</param>
    /// <param name="result">Gets the accelerations.</param>
    public void Evaluate(scoped in KsSegment segment, double epoch, scoped Span<Wide3<double>> result)
    {
        Prepare(in segment, epoch);
        for (int i = 0; i < segment.Width; i++)
        {
            Vector<double> time = All(epoch) + segment.TimesAt(i);
            Wide3<double> position = segment.PositionsAt(i);
            BodyPlaces bodies = others.Bodies(time);
            result[i] = others.Continuous(time, in bodies, in position, segment.VelocitiesAt(i), Count);
            if (!HasShadow) continue;

            Note(i, ShadowPlace.Of(in bodies.Sun, in position));
            result[i] += light[i] = others.FullLight(in bodies, in position);
        }
    }

    /// <summary>Only places the timed nodes in the shadow.</summary>
    public void Locate(scoped in KsSegment segment, double epoch)
    {
        Prepare(in segment, epoch);
        for (int i = 0; i < segment.Width; i++)
            Note(i, ShadowPlace.Of(others.Bodies(All(epoch) + segment.TimesAt(i)).Sun, segment.PositionsAt(i)));
    }

    /// <summary>
    /// Where the nodes that were last placed cross the shadow's edges, as <see cref="ShadowEdges.Find"/> has it.
    /// </summary>
    public readonly int FindEdges(SegmentGrid grid, scoped Span<double> edges) => Shadow(grid).Find(edges);

    /// <summary>Takes away the light that each of those nodes lacks. That is exact on a segment that crosses no edge.</summary>
    public readonly void ShadeNodes(SegmentGrid grid, scoped Span<Wide3<double>> sum)
    {
        ShadowEdges shadow = Shadow(grid);
        for (int i = 0; i * Count < grid.Count; i++)
            sum[i] += (Sunlight.Share(shadow.AtNodes(i * Count), others.ShadowRadius) - Vector<double>.One) * light[i];
    }

    /// <summary>Takes away the light that the segment lacks, so that its end is right across any edges.</summary>
    /// <param name="grid">Of the nodes that were last evaluated.</param>
    /// <param name="allowed">The error of the mean acceleration that may be made, in km/s^2.</param>
    /// <param name="sum">The accelerations to change.</param>
    public readonly Shading ShadeSegment(SegmentGrid grid, double allowed, scoped Span<Wide3<double>> sum)
    {
        // A node in the shadow moves the mean by at most about this share of the light.
        double push = light.Node(0).Length, byNodes = 2.0 / grid.Count;
        if (push * byNodes <= allowed)
        {
            ShadeNodes(grid, sum);
            return new(push, push * byNodes, 0);
        }

        Span<double> edges = stackalloc double[ShadowEdges.Most], shade = stackalloc double[Pitch];
        ShadowEdges shadow = Shadow(grid);
        edges = edges[..shadow.Find(edges)];
        if (edges.IsEmpty)
        {
            ShadeNodes(grid, sum);
            return default;
        }

        // A penumbra seldom takes more than a tenth of a segment.
        bool isCoarse = 0.1 * OneRuleError * push <= allowed;
        double partial = ShadeProjection.Project(ref shadow, edges, grid, others.ShadowRadius, isCoarse ? 1 : 2, shade);
        for (int i = 0; i * Count < grid.Count; i++) sum[i] -= Of(shade)[i] * light[i];
        return new(push, push * partial * (isCoarse ? OneRuleError : TwoRuleError), push * partial);
    }

    /// <summary>A bound on the error that the nodes' spacing leaves in the mean of some accelerations, in km/s^2.</summary>
    /// <remarks>
    /// The quadrature mistakes degree 2N for a constant. Where the forces are smooth that is far smaller than the last degrees
    /// that the nodes show, but behind a corner it is a quarter of them, and behind a jump a half. Those degrees can all but
    /// vanish when such a point lies midway between two nodes, so for a force of the caller's own more of them are summed.
    /// </remarks>
    public readonly double Aliased(SegmentGrid grid, scoped ReadOnlySpan<Wide3<double>> values)
    {
        Span<Vector<double>> tops = Of(places[..Pitch]);
        for (int i = 0; i * Count < grid.Count; i++)
            new Column(ref tops[i]).Put(0, new Wide4(values[i].X, values[i].Y, values[i].Z, default));
        grid.Fit(places, rows);

        bool isKnown = ForceRules.IsSmooth(forces.Extra);
        double sum = 0;
        for (int k = grid.Count - (isKnown ? 4 : 6); k < grid.Count; k++)
            sum += rows[k] * rows[k] + rows[Pitch + k] * rows[Pitch + k] + rows[2 * Pitch + k] * rows[2 * Pitch + k];
        return (isKnown ? SmoothAliasing : 1) * Math.Sqrt(sum);
    }

    private readonly ShadowEdges Shadow(SegmentGrid grid) => new(grid, places, rows, others.ShadowRadius);

    private readonly void Note(int i, scoped in ShadowPlace place) =>
        new Column(ref Of(places[..Pitch])[i]).Put(0, new Wide4(place.Behind, place.AcrossSquared, place.SunDistance, default));

    private void Prepare(scoped in KsSegment segment, double epoch)
    {
        double from = epoch + segment.StartTime, to = epoch + segment.TimeOf(segment.Grid.Count - 1);
        if (others.IsPrepared(from, to)) return;

        double direction = to < from ? -1 : 1, last = to + direction * Math.Clamp(direction * (EndTime - to), 0, Ahead);
        others.Prepare(from - Margin * (last - from), last + Margin * (last - from));
    }
}
