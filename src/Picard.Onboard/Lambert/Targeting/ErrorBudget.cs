using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>Shares the tolerance among a round's approximations, and chooses the cheapest sampling within each share.</summary>
internal struct ErrorBudget(in ArcErrors errors, GravityField gravity, Grids grids, double tolerance)
{
    // Shares of the tolerance. Their squares add to less than the square of what a round accepts.
    private const double TruncationShare = 0.1, RippleShare = 0.3, AliasingShare = 0.15, NoiseShare = 0.42, StalenessShare = 0.3;

    // A band counts as resolved where its tail is down by exp(-this).
    private const double ResolvedLogs = 3;

    // The path moves by this share of what the omitted pull and the sway allow. It sets only how good the drafts are: the
    // inspection measures the displacement that they leave.
    private const double DraftReach = 0.18;

    // Up to this degree a draft costs less than the pass that follows it.
    private const int CheapDegree = 10;

    // From this synchrony on, the error of floats is a bias that comes back every turn.
    private const double MostSynchronyInFloats = 0.1;

    private readonly ArcErrors errors = errors;
    private double allowedDisplacement, contraction, firstDisplacement, negligiblePull;

    /// <summary>The miss from the degrees left out.</summary>
    public readonly double Truncation => TruncationShare * tolerance;

    /// <summary>What a segment may leave out of the field.</summary>
    public readonly SampledField Negligible => new(
        errors.Spin, Truncation / (errors.Gains.Gain * errors.Gains.FlightTime), RippleShare * tolerance / errors.RippleGain);

    /// <summary>Notes what the field does on each segment, and so how near the true arc the drafts must bring the path.</summary>
    public void Survey(Span<MeshSegment> segments)
    {
        double stale = 0, recurring = 0, kick = 0;
        foreach (ref MeshSegment part in segments)
        {
            part.Gains = errors.On(in part);
            stale += Square(part.Gains.Staleness);
            recurring += part.Gains.Staleness * part.Gains.Synchrony;
            kick += Square(part.Gains.Pull * part.Plan.Exposure);
        }

        double staleness = Math.Sqrt(stale) + recurring;
        allowedDisplacement = StalenessShare * tolerance / staleness;
        firstDisplacement = DraftReach * Math.Sqrt(kick) * errors.Gains.Sway;
        negligiblePull = Negligible.Pull;

        // A step leaves a share of the displacement because its samples are stale, and because its drift is a pass behind.
        contraction = Math.Min(1, Math.Max(staleness * errors.Gains.Sway / errors.Gains.Gain, errors.Gains.PassContraction));
    }

    /// <summary>The drafts that bring the path near enough for the full field, from <paramref name="least"/> to most.</summary>
    public readonly int DraftsNeeded(int least, int most)
    {
        int drafts = 0;
        for (double left = firstDisplacement; drafts < most && (drafts < least || left > allowedDisplacement); drafts++)
            left *= contraction;
        return drafts;
    }

    /// <summary>
    /// Sets every segment to a draft in floats. Each later draft shrinks what this one leaves, so the more there are to come, the
    /// fewer degrees and points it needs.
    /// </summary>
    public readonly void ChooseDraft(Span<MeshSegment> segments, int draftsToCome)
    {
        double displacement = allowedDisplacement;
        for (int i = 0; i < draftsToCome; i++) displacement /= contraction;
        double kick = displacement / (DraftReach * errors.Gains.Sway * Math.Sqrt(segments.Length));
        foreach (ref MeshSegment part in segments)
        {
            // The first degree left out pulls hardest, and its mean cancels least.
            double r = part.Plan.LowestRadius, mean = kick / part.Plan.Exposure;
            double cancelling = Math.Sqrt(Math.Max(1, CheapDegree * part.Plan.Radians));
            int degree = gravity.Spectrum.DegreeAt(r, mean * cancelling, out int bits);
            if (degree < CheapDegree) (degree, bits) = (Math.Min(CheapDegree, gravity.Spectrum.DegreeAt(r, negligiblePull)), 0);

            // The last draft must give the path the ripple that the full field will.
            SegmentGrid grid = draftsToCome == 0 ? FinalGrid(in part, segments.Length) : GridFor(in part, grids.Small, mean);
            int points = draftsToCome == 0 ? FewestPoints(in part, degree, grid, mean) : SampleRule.Step;
            double highest = part.Plan.Waves.Highest(degree, 0.7 * bits + 1) + bits;
            while (points < SampleRule.MostPoints && !Serves(in part, points, highest, mean)) points += SampleRule.Step;
            part.Sampling = new(degree, points, grid.Count);
        }
    }

    /// <summary>Sets every segment to all the degrees that matter, in floats where their noise does not.</summary>
    public readonly void ChooseFull(Span<MeshSegment> segments)
    {
        // The last points, whose errors have the least time to grow, are the first to get floats.
        double noiseLeft = Square(NoiseShare * tolerance);
        for (int i = segments.Length - 1; i >= 0; i--)
        {
            ref MeshSegment part = ref segments[i];
            SegmentGrid grid = FinalGrid(in part, segments.Length);
            double allowed = AllowedMean(in part, segments.Length);
            int degree = gravity.Spectrum.DegreeAt(part.Plan.LowestRadius, negligiblePull);
            int points = FewestPoints(in part, degree, grid, allowed);
            double aliasing = errors.Aliasing(in part, degree, grids.Rule(points));
            while (!(aliasing <= allowed) && points < SampleRule.MostPoints)
            {
                points += SampleRule.Step;
                aliasing = errors.Aliasing(in part, degree, grids.Rule(points));
            }

            int degrees = Math.Min(points, grid.Degrees);
            part.Sampling = new(degree, points, grid.Count);
            part.Aliasing = part.Gains.Kick * part.Plan.Exposure * (aliasing + ArcErrors.Projection(in part, degrees));
            part.Ripple = errors.Ripple(in part, degrees);

            int doubles = part.Gains.Synchrony < MostSynchronyInFloats ? 0 : points;
            part.SquaredNoise = errors.SquaredNoise(in part, grids.Rule(points), doubles);
            while (!(Square(part.Roughness) * part.SquaredNoise <= noiseLeft) && doubles < points)
            {
                doubles += SampleRule.Step;
                part.SquaredNoise = errors.SquaredNoise(in part, grids.Rule(points), doubles);
            }

            part.Sampling = part.Sampling with { Doubles = doubles };
            noiseLeft -= Square(part.Roughness) * part.SquaredNoise;
        }
    }

    private static double Square(double x) => x * x;

    private static bool Serves(in MeshSegment part, int points, double frequency, double allowed) =>
        SampleRule.Reach(points) >= frequency && ArcErrors.Projection(in part, points) <= allowed;

    // A rule must reach the highest degree. It must also fill the grid's polynomials, unless the field needs fewer.
    private static int FewestPoints(in MeshSegment part, int degree, SegmentGrid grid, double allowed)
    {
        double resolving = part.Plan.Waves.Highest(degree, ResolvedLogs) + ResolvedLogs;
        int points = SampleRule.Step;
        while (points < grid.Degrees && !(points >= resolving && ArcErrors.Projection(in part, points) <= allowed))
            points += SampleRule.Step;
        while (points < SampleRule.MostPoints && SampleRule.Reach(points) < degree * part.Plan.Waves.Rate)
            points += SampleRule.Step;
        return points;
    }

    private readonly double AllowedMean(in MeshSegment part, int segments) =>
        AliasingShare * tolerance / (Math.Sqrt(segments) * part.Gains.Kick * part.Plan.Exposure);

    private readonly SegmentGrid FinalGrid(in MeshSegment part, int segments) =>
        GridFor(in part, grids.For(part.Plan.NodesNeeded), AllowedMean(in part, segments));

    // A segment never goes back to fewer nodes.
    private readonly SegmentGrid GridFor(in MeshSegment part, SegmentGrid least, double allowed) =>
        part.Nodes <= least.Count && ArcErrors.Projection(in part, least.Degrees) <= allowed ? least : grids.Large;
}
