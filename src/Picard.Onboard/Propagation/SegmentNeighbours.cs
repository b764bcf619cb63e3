using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// Flies the neighbours of a converged segment, for its state transition matrix. They start from its drift, and take the field
/// beyond J2-J6 from its gradient at the nodes; so the field is evaluated three times in all, and not for each of them. The
/// matrix needs half the digits that the arc does, so they fly on the small grid unless the field is rough.
/// </summary>
internal readonly ref struct SegmentNeighbours(scoped ref Arena arena, Grids grids)
{
    /// <summary>The evaluations of the field, and the most passes of one neighbour.</summary>
    public const int Evaluations = 3, MostPasses = 12;

    // The gradient's differences span this many radians of the shortest wave, which balances their error against the rounding.
    // In floats that error is a thousandth, so they serve only in a smooth field, and where no later turns magnify it.
    private const double StepInFloats = 2e-3, StepInDoubles = 1e-6;

    // A field is rough where its gradient passes this share of the central one. The Earth's does only near the ground.
    private const double RoughShare = 1.5e-4;

    // The passes stop when what they leave is this share of the neighbour's distance.
    private const double Settled = 1e-8;

    private readonly Span<double> drift = arena.Take(KsSegment.DriftRows * Column.Pitch);
    private readonly Span<double> rows = arena.Take(StoredField.RowsWithGradient * Column.Pitch);
    private readonly Span<Wide3<double>> offset = arena.Take<Wide3<double>>(KsSegment.MostNodes / Lanes.Count);
    private readonly Span<Wide3<double>> beside = arena.Take<Wide3<double>>(KsSegment.MostNodes / Lanes.Count);

    /// <summary>Notes the drift of the segment in hand, and the field and its gradient at the neighbours' nodes.</summary>
    /// <param name="flight">Its segment is left on those nodes.</param>
    /// <param name="forces">The forces.</param>
    /// <param name="epoch">The force model's time at the segment's start.</param>
    /// <param name="start">The state there.</param>
    /// <param name="plan">The segment's.</param>
    /// <param name="share">Of the planned length, up to where the arc ends.</param>
    /// <param name="isWithinATurn">Whether the whole arc is.</param>
    public void Prepare(
        scoped ref SegmentFlight flight, scoped in ForceModel forces, double epoch, in KsState start, in SegmentPlan plan,
        double share, bool isWithinATurn)
    {
        double lowestRadius = plan.LowestRadius;
        int degree = flight.Degree;
        double gradient = forces.Gravity.Spectrum.GradientAt(lowestRadius, degree);
        bool isRough = gradient * lowestRadius * lowestRadius * lowestRadius >= RoughShare * forces.Gravity.Mu;
        (SegmentGrid grid, bool inFloats) = (isRough ? flight.Segment.Grid : grids.Small, isWithinATurn && !isRough);
        double step = (inFloats ? StepInFloats : StepInDoubles) * lowestRadius / (degree + 8);
        Fidelity fidelity = new(degree, inFloats);
        if (!flight.Meter.TrySpend(fidelity.WorkAt(Evaluations * grid.Count))) return;

        var field = new StoredField(rows);
        flight.Segment.SaveDrift(grid, share, drift);
        flight.Segment.Begin(in start, share * plan.Length, grid, drift);
        flight.Segment.TimeNodes();
        flight.Segment.EvaluateGravity(in forces, epoch, fidelity, .., offset);
        field.Store(in flight.Segment, offset);
        flight.Segment.EvaluateGravity(in forces, epoch, fidelity, .., offset, step * Vec3.UnitX);
        flight.Segment.EvaluateGravity(in forces, epoch, fidelity, .., beside, step * Vec3.UnitY);
        field.StoreGradient(offset[..flight.Segment.Width], beside, step);
    }

    /// <summary>Flies a neighbour that starts about <paramref name="distance"/> km away, and says whether it converged.</summary>
    public bool Fly(
        scoped ref SegmentFlight flight, scoped in ForceModel forces, double epoch, in KsState start, double length,
        double distance)
    {
        ref KsSegment segment = ref flight.Segment;
        segment.Begin(in start, length, segment.Grid, drift);
        double before = distance;
        for (int pass = 0; pass < MostPasses && flight.Meter.TryPasses(segment.Grid.Count); pass++)
        {
            segment.TimeNodes();
            new StoredField(rows).LoadMoved(in segment, forces.Rotation.Rate, offset);
            if (!flight.TryAddOthers(epoch, offset)) return false;

            double shift = segment.Pass(in forces.Gravity.ZonalTerms, offset, measures: true);
            if (shift == 0 || (pass > 0 && shift * Math.Min(1, shift / before) <= Settled * distance)) return true;
            before = shift;
        }

        // A force with a jump never settles, and then the matrix is as good as its last pass.
        return before < 1e-3 * distance;
    }
}
