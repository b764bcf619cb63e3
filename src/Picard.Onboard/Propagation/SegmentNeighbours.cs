using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// Flies the neighbours of a converged segment, for its state transition matrix. They start from its drift, and take the field
/// beyond J2-J6 from its gradient at the nodes; so the field is evaluated three times in all, and not for each of them.
/// </summary>
internal readonly ref struct SegmentNeighbours(scoped ref Arena arena)
{
    /// <summary>The evaluations of the field, and the most passes of one neighbour.</summary>
    public const int Evaluations = 3, MostPasses = 12;

    // The gradient's differences span this many radians of the shortest wave, which balances their error against the rounding.
    // In floats that error is a thousandth, so they serve only where the gradient is under this share of the central one, and
    // where no later turns magnify it.
    private const double StepInFloats = 2e-3, StepInDoubles = 1e-6, MostShareInFloats = 1.5e-4;

    // The passes stop when what they leave is this share of the neighbour's distance.
    private const double Settled = 1e-8;

    private readonly Span<double> drift = arena.Take(KsSegment.DriftRows * Column.Pitch);
    private readonly Span<double> rows = arena.Take(StoredField.RowsWithGradient * Column.Pitch);
    private readonly Span<Wide3<double>> offset = arena.Take<Wide3<double>>(KsSegment.MostNodes / Lanes.Count);
    private readonly Span<Wide3<double>> beside = arena.Take<Wide3<double>>(KsSegment.MostNodes / Lanes.Count);

    /// <summary>Notes the segment's drift, and the field and its gradient at its nodes.</summary>
    public void Prepare(
        scoped ref SegmentFlight flight, scoped in ForceModel forces, double epoch, double lowestRadius, bool isWithinATurn)
    {
        int degree = flight.Degree;
        double gradient = forces.Gravity.Spectrum.GradientAt(lowestRadius, degree);
        bool inFloats = isWithinATurn
            && gradient * lowestRadius * lowestRadius * lowestRadius < MostShareInFloats * forces.Gravity.Mu;
        double step = (inFloats ? StepInFloats : StepInDoubles) * lowestRadius / (degree + 8);
        Fidelity fidelity = new(degree, inFloats);
        if (!flight.Meter.TrySpend(fidelity.WorkAt(Evaluations * flight.Segment.Grid.Count))) return;

        var field = new StoredField(rows);
        flight.Segment.SaveDrift(drift);
        flight.Segment.TimeNodes();
        flight.Segment.EvaluateGravity(in forces, epoch, fidelity, offset);
        field.Store(in flight.Segment, offset);
        flight.Segment.EvaluateGravity(in forces, epoch, fidelity, offset, step * Vec3.UnitX);
        flight.Segment.EvaluateGravity(in forces, epoch, fidelity, beside, step * Vec3.UnitY);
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
