using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>What each approximation of a round adds to the miss, in km.</summary>
/// <param name="Iteration">The last Newton step and the last Picard pass fall short of converging.</param>
/// <param name="Staleness">The arc has moved from where the field was evaluated.</param>
/// <param name="Mesh">The nodes do not resolve the shortest waves.</param>
/// <param name="Model">Degrees were left out, some were summed in floats, and doubles round too.</param>
internal readonly record struct MissEstimate(double Iteration, double Staleness, double Mesh, double Model)
{
    /// <summary>The last three have unrelated causes, so their squares add.</summary>
    public double Total => Iteration + Math.Sqrt(Staleness * Staleness + Mesh * Mesh + Model * Model);
}

/// <summary>Shares the tolerance among the approximations of a round, and estimates what they leave.</summary>
/// <remarks>
/// All is sized by the gain G = max(|Phi|, tof) v_max / |v1|, in s: the miss that a velocity error brings if it is made at the
/// worst place on the arc. Errors on different segments are unrelated, so their squares add. The pure numbers here were fitted
/// to the true misses of seeded transfers of every kind, which the tests fly again.
/// </remarks>
internal readonly struct ErrorBudget
{
    // The omitted degrees may have a root mean square of this times tolerance / (G tof). A steady pull brings half of
    // that, and the pull over one place may be twice the mean.
    private const double Truncation = 0.2;

    // A gradient that oscillates along a segment does about this share of the harm of a steady one.
    private const double Coherence = 0.1, Resonance = 0.7;

    // The omitted degrees move the nodes by about this share of the bound on what they could do, on an arc of 2 rad.
    private const double DraftHarm = 0.05;

    // A draft's nodes for each radian, priced as the planner does. It only has to place the arc, so it needs fewer than the mesh.
    private const double DraftDensity = 1.67, DraftNodesPerWave = 0.167, DraftNodesPerWaveAndBit = 0.033;

    // The share of the tolerance that the noise of floats may take. An arc of many cuts uses up all that it is given, so gets
    // less.
    private const double NoiseShare = 0.35, LongNoiseShare = 0.2;
    private const int FewCuts = 6;

    // The pace from which the error of floats is a bias instead.
    private const double SteadyPace = 0.1;

    // The recurrence rounds too, and adds this factor to what the rounding of the position does.
    private const double NoiseHarm = 1.25;

    // How many times the mean contraction of the Newton steps the last one may have had.
    private const double ContractionMargin = 4;

    // An error in the zonal pull of about 4 J2 times the shift's share of r acts on each segment.
    private const double PassLag = 2;

    // Times J2: the share of a change in the field that the first pass after it leaves undone.
    private const double PassContraction = 15;

    // Up to this degree a draft costs less than the pass that follows it.
    private const int CheapDegree = 10;

    private const double Rounding = 4e-16;

    // What the nodes fail to resolve oscillates, and most of it cancels.
    private const double MeshHarm = 0.05;

    private readonly GravityField gravity;
    private readonly double spin, tolerance, flightTime, gain, speed;
    private readonly bool hasExtra;

    public ErrorBudget(
        in ForceModel forces, double tolerance, double flightTime, in Matrix3 sensitivity, in KsState start, double lowestRadius)
    {
        (gravity, spin, this.tolerance, this.flightTime) = (forces.Gravity, forces.Rotation.Rate, tolerance, flightTime);
        hasExtra = !forces.IsGravityAlone;
        double topSpeed = Math.Sqrt(2 * (gravity.Mu / Math.Min(lowestRadius, 0.999 * start.Radius) - start.Binding));
        speed = Math.Max(topSpeed / 100, Math.Sqrt(Math.Max(0, 2 * (gravity.Mu / start.Radius - start.Binding))));

        // On the shortest arcs a miss says little of the velocity, which callers also need; so G is at least a radian's time.
        gain = Math.Max(Math.Max(sensitivity.Norm, flightTime), lowestRadius / topSpeed) * topSpeed / speed;
    }

    /// <summary>The acceleration that may be left out, in km/s^2.</summary>
    public double Negligible => Truncation * tolerance / (gain * flightTime);

    /// <summary>
    /// Notes each cut's gradient, and returns the miss for each km that the nodes move after the last evaluation.
    /// </summary>
    public double Survey(Span<Cut> cuts)
    {
        double sum = 0, lag = 0;
        foreach (ref Cut cut in cuts)
        {
            cut.Gradient = gravity.Spectrum.GradientAt(cut.LowestRadius, gravity.Degree);
            sum += Square(GainFrom(in cut) * cut.Gradient * cut.Duration);
            lag += Lag(in cut);
        }

        return Coherence * Math.Sqrt(sum) + PassContraction * Math.Abs(gravity.J2) * lag;
    }

    /// <summary>
    /// Sets every cut to a draft in floats. Each later evaluation shrinks what a draft leaves out by the staleness, so the more
    /// there are to come, the fewer degrees and nodes it needs.
    /// </summary>
    public void ChooseDraft(Span<Cut> cuts, double staleness, int evaluationsToCome, bool onAllNodes)
    {
        double allowed = Negligible;
        for (int i = 0; i < evaluationsToCome; i++) allowed /= Math.Min(1, DraftHarm * staleness);
        foreach (ref Cut cut in cuts)
        {
            // The omitted terms cancel more on a longer arc, up to a revolution, and matter less near its end.
            double r = cut.LowestRadius, rate = Math.Sqrt(gravity.Mu / r) / r, radians = Math.Min(Math.Tau, flightTime * rate);
            double here = allowed * radians / 2 * Math.Sqrt(gain / GainFrom(in cut));
            int degree = gravity.Spectrum.DegreeAt(r, here, out int excessBits);
            if (degree < CheapDegree) degree = Math.Max(degree, Math.Min(CheapDegree, gravity.Spectrum.DegreeAt(r, Negligible)));
            cut.Fidelity = new(degree, Single: true);

            double density = DraftDensity + degree * (DraftNodesPerWave + DraftNodesPerWaveAndBit * excessBits);
            cut.NodesWanted = onAllNodes ? cut.Nodes : density * cut.Duration * (rate + Math.Abs(spin));
        }
    }

    /// <summary>Sets every cut to all its nodes and all the degrees that matter, in floats where their noise does not.</summary>
    public void ChooseFull(Span<Cut> cuts)
    {
        // The last cuts, whose errors have the least time to grow, are the first to get floats.
        double allowed = Square((cuts.Length <= FewCuts ? NoiseShare : LongNoiseShare) * tolerance);
        for (int i = cuts.Length - 1; i >= 0; i--)
        {
            ref Cut cut = ref cuts[i];
            double noise = Square(Noise(in cut));
            bool single = Pace(in cut) < SteadyPace && noise < allowed;
            if (single) allowed -= noise;
            cut.Fidelity = new(gravity.Spectrum.DegreeAt(cut.LowestRadius, Negligible), single);
            cut.NodesWanted = cut.Nodes;
        }
    }

    /// <summary>The miss that is left after the last Newton step.</summary>
    /// <param name="cuts">As the inspection left them.</param>
    /// <param name="firstMiss">The largest miss that the steps in the field saw, in km.</param>
    /// <param name="lastMiss">The miss that the last step took up, in km.</param>
    /// <param name="steps">The steps in the field before the last.</param>
    public MissEstimate Estimate(ReadOnlySpan<Cut> cuts, double firstMiss, double lastMiss, int steps)
    {
        double lag = 0, stale = 0, worst = 0, resonant = 0, mesh = 0, aliased = 0, noise = 0, truncated = 0;
        foreach (ref readonly Cut cut in cuts)
        {
            lag += Lag(in cut) * cut.LastShift;
            double harm = GainFrom(in cut) * cut.Gradient * cut.Duration * cut.Displacement;
            (stale, worst) = (stale + Square(harm), Math.Max(worst, harm));
            resonant += harm * Resonance * Pace(in cut);
            mesh += Square(GainFrom(in cut) * cut.Unresolved);
            aliased += GainFrom(in cut) * cut.Aliased;
            noise += cut.Fidelity.Single ? Square(Noise(in cut)) : 0;
            truncated += cut.Fidelity.Degree < gravity.Degree ? cut.Duration / flightTime : 0;
        }

        // Under another force the last miss may be the passes' own lag, which no Newton step takes up.
        bool contracts = lastMiss < firstMiss && !hasExtra;
        double contraction = contracts ? Math.Min(1, ContractionMargin * Elementary.Pow(lastMiss / firstMiss, 1.0 / steps)) : 1;
        return new(
            lastMiss * contraction + PassLag * lag,
            Coherence * (Math.Sqrt(stale) + 2 * worst) + resonant,
            MeshHarm * Math.Sqrt(mesh) + aliased,
            Math.Sqrt(noise + Square(Truncation * tolerance * truncated) + Square(Rounding * gain * speed)));
    }

    // An error made later has less time to grow.
    private double GainFrom(in Cut cut) => gain * Math.Max(1 - cut.StartTime / flightTime, 0.1);

    // The miss for each km that the last pass fell short: the zonal gradient acts on that much.
    private double Lag(in Cut cut)
    {
        double r = cut.LowestRadius;
        return GainFrom(in cut) * Math.Abs(gravity.J2) * Square(gravity.Radius / r) * gravity.Mu / (r * r * r) * cut.Duration;
    }

    // 1 for an orbit that keeps pace with the body, and so meets the same pull, and the same error of it, turn after turn.
    private double Pace(in Cut cut) => Math.Min(1, Square(spin * cut.LowestRadius) * cut.LowestRadius / gravity.Mu);

    private double Noise(in Cut cut) =>
        GainFrom(in cut) * NoiseHarm * Fidelity.SingleRounding * cut.LowestRadius * cut.Gradient
            * cut.Duration / Math.Sqrt(cut.Nodes);

    private static double Square(double x) => x * x;
}
